"""Withheld names in the author's own prose, which the customer edition prints as written."""

import re
from collections.abc import Iterator

from reldossier.problems import Location, Problem
from reldossier.results.product import Results

SHORTEST_NAME = 4  # shorter serials, such as 12, stand in any text by chance
_PART_NUMBER = re.compile(r"(?=.*\d)(?!\d+[.\d]*[a-zµ]{0,2}\d?[FHVAW]?(/|$))[A-Z\d][\w./#+-]{4,}", re.ASCII)


def part_numbers(results: Results) -> list[str]:
    """Those of every row, in contained products too. A value that looks like one counts."""
    found: set[str] = set()
    for row in (line.part.row for line in results.parts.lines if line.part) if results.parts else ():
        found.add(row.part_number)
        found.update(text for text in (row.value, str(row.part)) if _PART_NUMBER.fullmatch(text))
    return sorted(found - {""})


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
