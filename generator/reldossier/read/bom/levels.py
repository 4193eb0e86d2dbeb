"""Multi-level lists, whose quantities multiply down the levels."""

import re
from collections.abc import Sequence

from reldossier.read.bom.designators import prefix_of
from reldossier.read.tables import Table
from reldossier.records.bom import BomRow, SkippedLine
from reldossier.records.design import MAIN_ASSEMBLY
from reldossier.records.values import LARGEST

DEEPEST = 50
_NO_LEVELS = "`columns: {level: null}`"
_ASSEMBLY_PREFIXES = ("", "A", "ASSY", "PCB", "PCBA")


def read_depths(table: Table, designators: Sequence[tuple[str, ...]]) -> list[int] | None:
    """Each row's depth, from a level column or from item numbers such as 2.1; None for a flat list."""
    depths: list[int] = []
    if any(table.raw("level")):
        outline = any(re.match(r"\d+\.[1-9]", cell) for cell in set(table.raw("level")))
        found = table.parsed("level", lambda cell: _depth(cell, outline))
        for row, depth in enumerate(found):
            if depth is None and row and row not in table.refused:
                table.problems.error(
                    table.location(row), "the level is missing; expected one such as 2 or ..2"
                )
            elif depth and row and depth > depths[-1] + 1 and not table.refused:
                message = f"the level jumps from {depths[-1]} to {depth}; mend it, or state {_NO_LEVELS}"
                table.problems.error(table.location(row), message)
            depths.append(depth or 0)
    elif any(re.fullmatch(r"\d+(\.\d+)*\.[1-9]\d*", cell) for cell in table.raw("item") if "." in cell):
        items = table.raw("item")
        depths = [item.count(".") for item in items]
        parents = [row for row in range(len(table) - 1) if depths[row + 1] > depths[row]]
        # Numbers such as 7.1 also mark rows that were put in later.
        if not all(
            items[row + 1].startswith(f"{items[row]}.") and _is_assembly(designators[row]) for row in parents
        ):
            return None
    return depths if len(set(depths)) > 1 else None


def _depth(cell: str, outline: bool) -> int:
    if outline and re.fullmatch(r"\d+(\.\d+)*", cell):
        depth = 0 if cell == "0" else cell.count(".") + 1
    elif match := re.fullmatch(r"[-.+*_· …]*[Ll第]?(\d{1,9})(?:\.0+|[级层阶])?", cell):
        depth = int(match[1])
    elif re.fullmatch(r"[.+*]+", cell):
        depth = len(cell)
    else:
        raise ValueError(f"expected a level such as 2, ..2 or 1.3; or state {_NO_LEVELS}")
    if depth > DEEPEST:
        raise ValueError(f"expected a level within the limit of {DEEPEST}")
    return depth


def _is_assembly(designators: tuple[str, ...]) -> bool:
    return not designators or prefix_of(designators[0]) in _ASSEMBLY_PREFIXES


def parents_of(depths: Sequence[int]) -> list[int]:
    """The index of the row that each row belongs to, or -1."""
    above: list[int] = []
    parents = []
    for row, depth in enumerate(depths):
        while above and depths[above[-1]] >= depth:
            above.pop()
        parents.append(above[-1] if above else -1)
        above.append(row)
    return parents


def flatten(rows: Sequence[BomRow], parents: Sequence[int], table: Table) -> list[BomRow]:
    """The parts, each with its quantity in the whole product and the name of its top assembly."""
    holders = set(parents)
    root = 0 if parents.count(-1) == 1 else -1
    whole: list[BomRow] = []
    parts = []
    for index, (own, above) in enumerate(zip(rows, parents, strict=True)):
        row = own
        if above >= 0:
            parent = whole[above]
            row = row._replace(
                quantity=row.quantity * parent.quantity, assembly=row.assembly or parent.assembly
            )
            if above != root:
                row = row._replace(boards=(*parent.boards, parent))
            if not parent.fitted:
                row = row._replace(fitted=False, not_fitted_mark=parent.not_fitted_mark)
        is_assembly = index in holders and _is_assembly(row.designators)
        if is_assembly and index != root and not row.assembly:
            row = row._replace(assembly=str(row.name))
        whole.append(row)
        if row.quantity > LARGEST:
            table.problems.error(row.location, "multiplied down the levels, the quantity passes 1e15")
            return []
        if not is_assembly:
            if index in holders and own.quantity > 1 and "level" not in table.options.columns:
                message = (
                    "this part multiplies the rows below it; confirm that with `columns: {level: HEADER}`"
                )
                table.problems.warning(row.location, f"{message}, or state {_NO_LEVELS}")
            parts.append(row)
            continue
        table.skipped.append(SkippedLine(row.location, "parent", f"{row.name} × {own.quantity:g}"))
        if row.failure_rate is not None or row.rate_id or row.factors:
            message = "this row has a rate or a factor and also parts below it; expected only one of the two"
            table.problems.error(row.location, message)
    if any(part.assembly for part in parts):
        return [part if part.assembly else part._replace(assembly=MAIN_ASSEMBLY) for part in parts]
    return parts
