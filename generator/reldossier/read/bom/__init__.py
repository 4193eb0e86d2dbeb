"""An exported parts list to BOM rows. Every line ends up as a row or as a skipped line."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import repeat

from reldossier.problems import Location, Problems
from reldossier.read.bom import fitting
from reldossier.read.bom.designators import shapes_of
from reldossier.read.bom.levels import flatten, parents_of, read_depths
from reldossier.read.bom.lines import keep_parts
from reldossier.read.bom.measures import in_pieces, set_materials_aside
from reldossier.read.bom.packages import join_units
from reldossier.read.bom.parent_numbers import by_parent_numbers, child_numbers
from reldossier.read.bom.partly import Split, find_omissions, settle, with_omitted
from reldossier.read.bom.probes import PROBES
from reldossier.read.bom.quantities import (
    check_quantities,
    check_repeats,
    read_designators,
    read_quantities,
    without_second_listing,
)
from reldossier.read.bom.subtotals import set_subtotals_aside
from reldossier.read.tables import Table, collector_paused, load_schema, read_table
from reldossier.read.tables.reading import reading_of
from reldossier.records.bom import Bom, BomRow, BomSource, Layout
from reldossier.records.product import SourceFile
from reldossier.records.tables import TableReading
from reldossier.records.text import Text

_BLANKS = frozenset("-—/~")
_FITTED = fitting.Mark("", False)
# A spreadsheet takes the zero off a chip size.
_CHIP_SIZES = {size: f"0{size}" for size in ("201", "402", "603", "805")}


def read_bom(source: SourceFile, options: BomSource, problems: Problems, assembly: str = "") -> Bom | None:
    """None where the file holds no table. After other errors the rows are those that could be read.

    A flat list that names no assemblies has its rows put in `assembly`.
    """
    table = read_table(source, load_schema("bom"), options, problems, PROBES)
    if table is None:
        return None
    if missing := _missing(table):
        shown = ", ".join(repr(each.text[:40]) for each in table.headings[:15] if each.text)
        problems.error(
            table.header,
            f"found the headers {shown}, but no column for {' or '.join(missing)}. "
            f"Rename the header, or state `columns: {{{missing[0]}: HEADER}}` under `bom` in product.yaml",
        )
        return None
    with collector_paused():
        rows = _parts(table, options, assembly)
    if not rows and not problems.has_errors:
        problems.error(table.header, "found no parts below this header; expected at least one")
    unread = {each for each in table.headings if table.schema.kind(each.name).figure} - {
        *table.columns.values()
    }
    columns = tuple((each.text, "" if each in unread else each.name) for each in table.headings if each.text)
    layout = Layout(table.kind, table.encoding, table.delimiter, table.header, columns)
    skipped = tuple(sorted(table.skipped, key=lambda line: line.location.line))
    return Bom(source.path, tuple(rows), skipped, layout, _assembly_names(table), _reading(table))


def _reading(table: Table) -> TableReading:
    """Parents and second listings are known only once the rows are read, and are still in the table."""
    late = {line.location.line for line in table.skipped if line.reason in ("parent", "repeat")}
    table.set_aside({row: None for row, line in enumerate(table.lines if late else ()) if line in late})
    return reading_of(table)


def _missing(table: Table) -> tuple[str, ...]:
    """The schema lets Part and Item stand in for these, until their cells are seen."""
    if "quantity" not in table and "designators" not in table:
        return "quantity", "designators"
    telling = set(table.schema.needs[1]) - {"item"}
    if not any(name in telling or name.startswith("part_") for name in table.columns):
        return "part", "value", "description", "part_number"
    return ()


def _parts(table: Table, options: BomSource, assembly: str) -> list[BomRow]:
    under_heading = keep_parts(table)
    set_subtotals_aside(table)
    set_materials_aside(table)
    shapes = shapes_of(table.raw("designators"))
    join_units(table, options, shapes)
    marks = {row: under_heading[line] for row, line in enumerate(table.lines) if line in under_heading}
    stated = in_pieces(table, read_quantities(table, marks))
    designators, marked_lists = read_designators(table, stated, shapes)
    own, splits = _own_marks(table, designators, stated, marked_lists)
    marks.update((row, mark) for row, mark in own.items() if not marks.get(row, _FITTED).clear)
    for row, split in splits.items():
        stated[row] = split.quantity
        designators[row] = tuple(name for name in designators[row] if name not in split.names)
    rows = _counted(table, assembly, stated, designators, marks)
    return with_omitted(rows, {table.lines[row]: split for row, split in splits.items()})


def _own_marks(
    table: Table,
    designators: Sequence[tuple[str, ...]],
    stated: Sequence[float | None],
    marked_lists: dict[int, fitting.Mark],
) -> tuple[dict[int, fitting.Mark], dict[int, Split]]:
    """The marks of whole rows, and the rows that are fitted in part."""
    omissions = find_omissions(table, designators, list(marked_lists))
    # A note on some of a row's designators is no mark of the whole row.
    found = [
        (row, mark)
        for row, mark in (*marked_lists.items(), *fitting.marks(table, designators))
        if not any(each.mark.text in mark.text for each in omissions.get(row, ()))
    ]
    marks: dict[int, fitting.Mark] = {}
    splits = {}
    for row, each in omissions.items():
        settled = settle(each, designators[row], stated[row])
        if isinstance(settled, Split):
            splits[row] = settled
        else:
            found.append((row, settled))
    found += [
        (row, fitting.Mark(f"{table.columns['quantity'].text}: 0", True))
        for row, each in enumerate(stated)
        if each == 0
    ]
    for row, mark in found:
        if row not in marks or (mark.clear and not marks[row].clear):
            marks[row] = mark
    return marks, splits


def _counted(
    table: Table,
    assembly: str,
    stated: list[float | None],
    designators: Sequence[tuple[str, ...]],
    marks: dict[int, fitting.Mark],
) -> list[BomRow]:
    """The rows with their quantities in the whole product."""
    quantities = [
        float(len(names) or 1) if quantity is None else quantity
        for quantity, names in zip(stated, designators, strict=True)
    ]
    if "base_quantity" in table:
        bases = table.numbers(
            "base_quantity", lambda x: x >= 1, "the number of parents that the quantity is for"
        )
        stated = [each and each / (base or 1) for each, base in zip(stated, bases, strict=True)]
        quantities = [own if each is None else each for own, each in zip(quantities, stated, strict=True)]
    depths = read_depths(table, designators)
    assemblies = _assemblies(table)
    if not depths and not any(assemblies) and not child_numbers(table):
        assemblies = [assembly] * len(table)
    each_mark = [marks.get(row, _FITTED) for row in range(len(table))]
    rows = list(_rows(table, quantities, assemblies, designators, each_mark))
    parents = parents_of(depths) if depths else [-1] * len(rows)
    check_quantities(table, rows, stated, set(parents))
    if depths:
        check_repeats(table, rows, parents)
        return flatten(rows, parents, table)
    if tree := by_parent_numbers(table, rows):
        check_repeats(table, *tree)
        return flatten(*tree, table)
    rows = without_second_listing(table, rows)
    check_repeats(table, rows, parents[: len(rows)])
    return rows


def _rows(
    table: Table,
    quantities: Sequence[float],
    assemblies: Sequence[str],
    designators: Sequence[tuple[str, ...]],
    marks: Sequence[fitting.Mark],
) -> Iterator[BomRow]:
    exponents = table.numbers(
        "derating_exponent", lambda x: 0 < x <= 10, "an exponent above 0 and at most 10"
    )
    columns: dict[str, Iterable[object]] = {
        "location": map(Location._make, zip(repeat(table.file), table.lines, repeat(table.sheet))),
        "quantity": quantities,
        "assembly": assemblies,
        "part": table.wordings("part"),
        "designators": designators,
        "fitted": [not mark.clear for mark in marks],
        "not_fitted_mark": [mark.text for mark in marks],
        "value": _filled(table, "value"),
        "description": _descriptions(table),
        "footprint": [_CHIP_SIZES.get(cell, cell) for cell in _filled(table, "footprint")],
        "part_number": _filled(table, "part_number"),
        "failure_rate": table.rates("failure_rate"),
        "rate_id": _words(table, "rate_id"),
        "quality": _words(table, "quality"),
        "factors": _factors(table),
        "derating": table.numbers(
            "derating", lambda x: 1e-6 <= x <= 1, "applied over rated stress, above 0 and at most 1"
        ),
        "derating_exponent": [5.0 if exponent is None else exponent for exponent in exponents],
        "source": table.wordings("source"),
        "stress": table.numbers("stress", expected="applied over rated stress, such as 0.5"),
        "dissipation": table.numbers("dissipation", expected="a power of 0 W or more"),
        "temperature_rise": table.numbers("temperature_rise", expected="a rise of 0 K or more"),
        "symbol": _filled(table, "symbol"),
        "other_numbers": _other_numbers(table),
        "boards": [()] * len(table),
    }
    return map(BomRow._make, zip(*(columns[name] for name in BomRow._fields), strict=True))


def _words(table: Table, name: str) -> list[str]:
    cells = table.texts(name)
    if name not in table or _BLANKS.isdisjoint(cells):
        return cells
    return ["" if cell in _BLANKS else cell for cell in cells]


def _filled(table: Table, name: str) -> list[str]:
    """A text column, its blanks filled from other columns of the same meaning, such as Comment for Value."""
    cells = _words(table, name)
    for heading in sorted(table.headings, key=lambda each: each.rank):
        if heading.name == name and heading != table.columns[name]:
            others = table.cells[heading.position]
            cells = [own or other.strip("~") for own, other in zip(cells, others, strict=True)]
    return cells


def _descriptions(table: Table) -> list[str]:
    """Beside a Value column, Altium's and EasyEDA's Comment often names the part."""
    cells = _words(table, "description")
    for heading in table.headings:
        if heading.name == "description" and heading != table.columns["description"]:
            pairs = zip(cells, table.cells[heading.position], strict=True)
            cells = [own if other in own else f"{own}; {other}".lstrip("; ") for own, other in pairs]
        if heading.name == "value" and heading != table.columns["value"]:
            rows = zip(cells, table.raw("value"), table.cells[heading.position], strict=True)
            cells = [own or (other if value and other != value else "") for own, value, other in rows]
    return cells


def _other_numbers(table: Table) -> list[tuple[str, ...]]:
    columns = [
        table.cells[heading.position]
        for heading in table.headings
        if heading.name in ("item_number", "supplier_number", "part_number")
        and heading != table.columns.get("part_number")
    ]
    return [tuple(filter(None, cells)) for cells in zip(*columns, strict=True)] or [()] * len(table)


def _factors(table: Table) -> list[tuple[tuple[str, float], ...]]:
    names = [
        each.name for each in table.headings if each.name.startswith("pi_") and each in table.columns.values()
    ]
    columns = [
        table.numbers(name, lambda x: 1e-6 <= x <= 1e6, "a factor above 0, from 1e-6 to 1e6")
        for name in names
    ]
    if len(names) > 20:
        table.problems.error(table.header, f"found {len(names)} pi_* columns; expected at most 20")
    return [
        tuple((name, value) for name, value in zip(names, values, strict=True) if value is not None)
        for values in zip(*columns, strict=True)
    ] or [()] * len(table)


def _assemblies(table: Table) -> list[str]:
    """Merged cells that were saved as text leave each name on the first row of its group alone."""
    cells = table.raw(next((name for name in ("assembly", "assembly_en") if name in table), "assembly_zh"))
    named = [cell for cell in cells if cell]
    if len(named) == len(cells) or not named or not cells[0] or len(set(named)) < len(named):
        return (
            [re.sub(r"\s+", " ", cell) for cell in cells]
            if any("\n" in cell for cell in set(named))
            else cells
        )
    table.problems.warning(
        table.location(cells.index("")),
        "each assembly is named only once, so rows without one are taken to belong to the one above; "
        "fill in the column to confirm it",
    )
    filled: list[str] = []
    for cell in cells:
        filled.append(" ".join(cell.split()) or filled[-1])
    return filled


def _assembly_names(table: Table) -> dict[str, Text]:
    if "assembly" not in table or not any(name.startswith("assembly_") for name in table.columns):
        return {}
    pairs = zip(table.raw("assembly"), table.wordings("assembly"), strict=True)
    return {name: text for name, text in pairs if len(text.versions) > 1}
