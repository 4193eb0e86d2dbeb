"""Part types, the origin of their rates, and what is guessed or left out (papers A and B).

Shares are of the predicted rate, like those of the assemblies. Contained products count part by part.
"""

import heapq
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, get_args

from reldossier.compute.assemblies import RatedDesign
from reldossier.compute.part_lines import Amount, Line, Place, amount_of, designs_in, lines_of
from reldossier.compute.type_shares import FamilyShare, TypeShare, ranked_families, ranked_types
from reldossier.records.audience import withheld
from reldossier.records.decisions import is_guessed
from reldossier.records.parts import Citation, LibraryEntry
from reldossier.records.rating import Evidence
from reldossier.records.statement import ConstantsCheck, Statements
from reldossier.records.tables import SkippedLine
from reldossier.records.text import Text

__all__ = ["Amount", "Basis", "Line", "PartsSummary", "Place", "TypeShare", "summarise_parts"]

MOST_GUESSES = 10
WHOLE_TABLE_UP_TO = 90
MAIN_CONTRIBUTORS = 40
EVIDENCE: tuple[Evidence, ...] = get_args(Evidence)


class Basis(NamedTuple):
    """How one product's rows were rated. `other_quality` is whether some rows have a level of their own."""

    product: Text
    libraries: tuple[str, ...]
    environment: str | None
    quality: str
    other_quality: bool
    citations: Mapping[str, Citation]
    """Of the built-in libraries."""
    statements: Statements
    checks: Mapping[str, ConstantsCheck]
    assemblies: Mapping[str, Text]
    """The names of a contained product's assemblies, where its models' choices may mention them."""


@dataclass(frozen=True)
class PartsSummary:
    """`table` is the calculation table: every line with a rate, or the main ones and then `remainder`.

    `rate` is the sum of that table: every copy counts, with no credit for redundancy.
    """

    rate: float
    evidence: tuple[tuple[str, float], ...]
    bases: tuple[Basis, ...]
    guessed_share: float
    unrated: int
    not_fitted: float
    by_design: float
    joints: Literal["listed", "estimated", "included", "left-out"]
    has_boards: bool
    has_rows: bool
    families: tuple[FamilyShare, ...]
    types: tuple[TypeShare, ...] = withheld(())
    connections: Amount | None = withheld()
    entries: tuple[tuple[LibraryEntry, str], ...] = withheld(())
    """Each library row that `table` uses, with its evidence."""
    lines: tuple[Line, ...] = withheld(())
    table: tuple[Line, ...] = withheld(())
    remainder: Amount | None = withheld()
    guesses: tuple[Line, ...] = withheld(())
    guessed_rows: int = withheld(0)
    unrated_lines: tuple[Line, ...] = withheld(())
    left_out: tuple[Line, ...] = withheld(())
    skipped: tuple[SkippedLine, ...] = withheld(())


def summarise_parts(rated: RatedDesign) -> PartsSummary:
    total, designs = rated.total.high, designs_in(rated)
    lines = lines_of(designs)
    by_evidence = defaultdict(list)
    for line in lines:
        by_evidence[line.evidence].append(line)
    counted = [line for line in lines if line.evidence in EVIDENCE]
    parts = [(line, line.part) for line in counted if line.part]
    guesses = [line for line, part in parts if is_guessed(part) or part.choice.guess == "estimate"]
    connections = [line for line, part in parts if part.description.type.family == "connection"]
    joints = {line.part.choice.guess for line in connections if line.part and line.part.is_solder_joint}
    included = any(each.includes_joints for each in rated.design.statements.values())
    without_rows: Literal["included", "left-out"] = "included" if included else "left-out"
    table, rest = _main_lines(counted)
    entries = {(part.entry, line.evidence) for line in table if (part := line.part) and part.entry}
    return PartsSummary(
        rate=rated.total.all_parts,
        evidence=tuple(
            (code, amount_of(by_evidence[code], total).share) for code in EVIDENCE if by_evidence[code]
        ),
        bases=tuple(basis for each in designs if (basis := _basis(each.name, each.design))),
        guessed_share=amount_of(guesses, total).share,
        unrated=rated.unrated,
        not_fitted=amount_of(by_evidence["not-fitted"], total).quantity,
        by_design=amount_of(by_evidence["no-rate-by-design"], total).quantity,
        joints="estimated" if "estimate" in joints else "listed" if joints else without_rows,
        has_boards=any(part.description.type.family == "board" for _, part in parts),
        has_rows=any(line.part for line in lines),
        families=ranked_families(counted, rated),
        types=ranked_types(counted, rated),
        connections=amount_of(connections, total) if connections else None,
        entries=tuple(
            sorted(entries, key=lambda each: (each[0].library, each[0].id, str(each[0].source), each[1]))
        ),
        lines=tuple(lines),
        table=tuple(table),
        remainder=amount_of(rest, total) if rest else None,
        guesses=tuple(heapq.nlargest(MOST_GUESSES, guesses, key=lambda line: line.contribution)),
        guessed_rows=len(guesses),
        unrated_lines=tuple(by_evidence["unrated"]),
        left_out=(*by_evidence["not-fitted"], *by_evidence["no-rate-by-design"]),
        skipped=tuple(line for each in designs for line in each.design.design.skipped),
    )


def _main_lines(lines: list[Line]) -> tuple[list[Line], list[Line]]:
    """The lines to show, in their order, and the rest."""
    if len(lines) <= WHOLE_TABLE_UP_TO:
        return lines, []
    main = set(heapq.nlargest(MAIN_CONTRIBUTORS, range(len(lines)), key=lambda index: lines[index].rate))
    return [lines[index] for index in sorted(main)], [
        line for index, line in enumerate(lines) if index not in main
    ]


def _basis(product: Text, design: RatedDesign) -> Basis | None:
    used = {(terms.part.entry, terms.part.quality) for each in design.assemblies for terms in each.rows}
    entries = [(entry, level) for entry, level in used if entry]
    statements = design.design.statements
    if not (entries or statements):
        return None
    settings = design.design.settings
    quality = settings.quality
    differs = any(
        len(entry.quality_factors) > 1
        and level != (quality.lower() if quality.lower() != "commercial" else list(entry.quality_factors)[-1])
        for entry, level in entries
    )
    libraries = tuple(sorted({entry.library for entry, _ in entries}))
    citations = {entry.library: entry.citation for entry, _ in entries if entry.citation}
    has_choices = product and any(each.settings for each in statements.values())
    named = {each.id: each.spec.name for each in design.design.assemblies if has_choices and each.spec.name}
    return Basis(
        product,
        libraries,
        settings.environment,
        quality,
        differs,
        citations,
        statements,
        design.design.checks,
        named,
    )
