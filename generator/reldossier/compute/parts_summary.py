"""Part types, the origin of their rates, and what is guessed or left out (papers A and B).

Shares are of the all-parts rate: every copy and contained product counts, with no credit for redundancy.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, get_args

from reldossier.compute.assemblies import RatedAssembly, RatedDesign
from reldossier.compute.part_rates import RowRate
from reldossier.records.audience import withheld
from reldossier.records.decisions import is_guessed
from reldossier.records.parts import Citation, LibraryEntry, Part, Status
from reldossier.records.rating import Evidence
from reldossier.records.statement import ConstantsCheck, Statements
from reldossier.records.tables import SkippedLine
from reldossier.records.text import NO_TEXT, Text

MOST_TYPES = 12
MOST_GUESSES = 10
WHOLE_TABLE_UP_TO = 90
MAIN_CONTRIBUTORS = 40
EVIDENCE: tuple[Evidence, ...] = get_args(Evidence)


class Place(NamedTuple):
    """An assembly. `product` names a contained product; `copies` is how often its rows stand in the whole."""

    order: int
    product: Text
    id: str
    name: Text
    copies: int


class Line(NamedTuple):
    """A BOM row, or without a `part` a bought-in item. `quantity` and `rate` take in every copy."""

    place: Place
    part: Part | None
    terms: RowRate | None
    quantity: float
    rate: float
    evidence: Evidence | Status
    source: Text = NO_TEXT

    @property
    def base(self) -> float:
        return self.terms.base if self.terms else self.rate / self.quantity


class TypeShare(NamedTuple):
    """`item` is set for a bought-in item. `others` counts the types that a remainder row stands for."""

    name: Text
    item: Place | None
    quantity: float
    rate: float
    share: float
    cumulative: float
    others: int = 0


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


class Amount(NamedTuple):
    rows: int
    quantity: float
    rate: float
    share: float


@dataclass(frozen=True)
class PartsSummary:
    """`table` is the calculation table: every line with a rate, or the main ones and then `remainder`."""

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
    total = rated.total.all_parts
    designs = _designs(rated)
    assemblies = [(name, each, copies) for name, design, copies in designs for each in design.assemblies]
    lines = [line for order, each in enumerate(assemblies) for line in _lines(order, *each)]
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
        rate=total,
        evidence=tuple(
            (code, _amount(by_evidence[code], total).share) for code in EVIDENCE if by_evidence[code]
        ),
        bases=tuple(basis for name, design, _ in designs if (basis := _basis(name, design))),
        guessed_share=_amount(guesses, total).share,
        unrated=rated.unrated,
        not_fitted=_amount(by_evidence["not-fitted"], total).quantity,
        by_design=_amount(by_evidence["no-rate-by-design"], total).quantity,
        joints="estimated" if "estimate" in joints else "listed" if joints else without_rows,
        has_boards=any(part.description.type.family == "board" for _, part in parts),
        has_rows=any(line.part for line in lines),
        types=_ranked_types(counted, total),
        connections=_amount(connections, total) if connections else None,
        entries=tuple(
            sorted(entries, key=lambda each: (each[0].library, each[0].id, str(each[0].source), each[1]))
        ),
        lines=tuple(lines),
        table=tuple(table),
        remainder=_amount(rest, total) if rest else None,
        guesses=tuple(heapq.nlargest(MOST_GUESSES, guesses, key=lambda line: line.rate)),
        guessed_rows=len(guesses),
        unrated_lines=tuple(by_evidence["unrated"]),
        left_out=(*by_evidence["not-fitted"], *by_evidence["no-rate-by-design"]),
        skipped=tuple(line for _, each, _ in designs for line in each.design.skipped),
    )


def _designs(top: RatedDesign) -> list[tuple[Text, RatedDesign, int]]:
    """Each design once, before those that it contains, with its name and its copies in the whole."""
    order: list[RatedDesign] = []
    names = {id(top): NO_TEXT}

    def visit(design: RatedDesign) -> None:
        for each in reversed(design.assemblies):
            if each.inner and each.assembly.inner and id(each.inner) not in names:
                names[id(each.inner)] = each.assembly.inner.name
                visit(each.inner)
        order.insert(0, design)

    visit(top)
    copies = dict.fromkeys(names, 0) | {id(top): 1}
    for design in order:
        for each in design.assemblies:
            if each.inner:
                copies[id(each.inner)] += copies[id(design)] * each.item_copies
    return [(names[id(design)], design, copies[id(design)]) for design in order]


def _lines(order: int, product: Text, rated: RatedAssembly, outer_copies: int) -> Iterator[Line]:
    spec = rated.assembly.spec
    place = Place(order, product, rated.assembly.id, spec.name, outer_copies * rated.row_copies)
    if rated.item and not rated.inner:
        items = outer_copies * rated.item_copies
        evidence: Evidence = "similar" if spec.similar_to else "item"
        yield Line(place, None, None, items, items * rated.item.all_parts, evidence, spec.source)
    copies = place.copies
    rates = {id(terms.part): terms for terms in rated.rows}
    for part in rated.assembly.parts:
        row, terms = part.row, rates.get(id(part))
        if terms is None:
            status = "unrated" if part.status == "rated" else part.status
            yield Line(place, part, None, (row.quantity or len(row.designators)) * copies, 0.0, status)
            continue
        if part.rating:
            evidence, source = part.rating.evidence, part.rating.source
        else:
            evidence, source = "stated" if row.source.versions else "unsourced", row.source
        yield Line(place, part, terms, row.quantity * copies, terms.rate * copies, evidence, source)


def _amount(lines: Sequence[Line], total: float) -> Amount:
    rate = math.fsum([line.rate for line in lines])
    share = min(1.0, round(rate / total, 12)) if total else 0.0
    return Amount(len(lines), math.fsum([line.quantity for line in lines]), rate, share)


def _ranked_types(lines: Iterable[Line], total: float) -> tuple[TypeShare, ...]:
    """A type is a library's row; for stated rates, the rows of one name."""
    groups: defaultdict[LibraryEntry | Text | Place, list[Line]] = defaultdict(list)
    for line in lines:
        groups[(line.part.entry or line.part.row.name) if line.part else line.place].append(line)
    ranked = sorted(
        ((_amount(own, total), key) for key, own in groups.items()), key=lambda each: -each[0].rate
    )
    shown = len(ranked) if len(ranked) <= MOST_TYPES else MOST_TYPES - 1
    types, running = [], 0.0
    for amount, key in ranked[:shown] if total else ():
        running += amount.rate
        name = (
            key.description if isinstance(key, LibraryEntry) else key if isinstance(key, Text) else key.name
        )
        item = key if isinstance(key, Place) else None
        types.append(
            TypeShare(
                name, item, amount.quantity, amount.rate, amount.share, min(1.0, round(running / total, 12))
            )
        )
    if types and ranked[shown:]:
        rest = _amount([line for _, key in ranked[shown:] for line in groups[key]], total)
        types.append(TypeShare(NO_TEXT, None, rest.quantity, rest.rate, rest.share, 1.0, len(ranked) - shown))
    return tuple(types)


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
    return Basis(
        product,
        libraries,
        settings.environment,
        quality,
        differs,
        citations,
        statements,
        design.design.checks,
    )
