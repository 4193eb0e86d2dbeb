"""Withheld names in the author's own prose, which the customer edition prints as written."""

import re
from collections.abc import Iterator

from reldossier.compute.assemblies import RatedDesign
from reldossier.problems import Location, Problem
from reldossier.results.product import Results

SHORTEST_NAME = 4  # shorter serials, such as 12, stand in any text by chance


def part_numbers(results: Results) -> list[str]:
    """Those of every row, in contained products too. A value that looks like one counts."""
    found: set[str] = set()
    seen: set[int] = set()

    def gather(design: RatedDesign | None) -> None:
        if design is None or id(design) in seen:
            return
        seen.add(id(design))
        for rated in design.assemblies:
            for row in (part.row for part in rated.assembly.parts):
                found.add(row.part_number)
                found.update(text for text in (row.value, str(row.part)) if _PART_NUMBER.fullmatch(text))
            gather(rated.inner)

    gather(results.prediction.rated if results.prediction else None)
    return sorted(found - {""})


_PART_NUMBER = re.compile(r"(?=.*\d)(?!\d+[.\d]*[a-zµ]{0,2}\d?[FHVAW]?(/|$))[A-Z\d][\w./#+-]{4,}", re.ASCII)


def leaks(results: Results, origin: Location) -> Iterator[Problem]:
    about = results.about
    prose = {
        "name": [about.name],
        "description": [about.description],
        "source": [about.source],
        "intended_use": [about.intended_use],
        "failure_definition": [about.failure_definition],
        "assumptions": list(about.assumptions),
        "notes.customer.md": [about.customer_notes],
        "an assembly's name": [each.name for each in results.prediction.assemblies.values()]
        if results.prediction
        else [],
    }
    named = [*part_numbers(results), *(results.field.named if results.field else ())]
    withheld = [name for name in named if len(name.encode()) >= SHORTEST_NAME]
    for place, texts in prose.items():
        written = " ".join(wording for text in texts for _, wording in text.versions)
        for name in withheld:
            if name in written and re.search(rf"(?<![A-Za-z\d]){re.escape(name)}(?![A-Za-z\d])", written):
                yield Problem(
                    "warning", origin, f"{place} holds {name!r}, which the customer edition should withhold"
                )
