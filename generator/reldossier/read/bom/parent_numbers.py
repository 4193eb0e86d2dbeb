"""Multi-level lists in which each row gives the number of its parent."""

from collections import defaultdict
from collections.abc import Sequence

from reldossier.read.bom.levels import DEEPEST
from reldossier.read.tables import Table
from reldossier.records.bom import BomRow

MOST_EXPANDED = 1_000_000
_NO_PARENTS = "`columns: {parent: null}`"


def child_numbers(table: Table) -> list[str]:
    """The column that the parents' numbers refer to; empty where no row is the parent of another."""
    parents = set(table.raw("parent")) - {""}
    for name in ("item_number", "part_number", "part", "item") if parents else ():
        if not parents.isdisjoint(table.raw(name)):
            return table.raw(name)
    return []


def by_parent_numbers(table: Table, rows: Sequence[BomRow]) -> tuple[list[BomRow], list[int]] | None:
    """The rows from the top down, once for each use of their parent, and the index of each one's parent."""
    if not (numbers := child_numbers(table)):
        return None
    children, listed = defaultdict(list), set(numbers) - {""}
    for index, parent in enumerate(table.raw("parent")):
        children[parent if parent in listed and parent != numbers[index] else None].append(index)
    waiting = [(index, -1, 0) for index in reversed(children[None])]
    order: list[int] = []
    parents = []
    while waiting and waiting[-1][2] <= DEEPEST and len(order) + len(waiting) <= MOST_EXPANDED:
        index, above, depth = waiting.pop()
        waiting.extend((child, len(order), depth + 1) for child in reversed(children.get(numbers[index], ())))
        order.append(index)
        parents.append(above)
    if faulty := [index for index, _, _ in waiting[-1:]] or sorted(set(range(len(rows))) - set(order)):
        table.problems.error(
            rows[faulty[0]].location,
            f"this row's parents form a loop, or pass the limit of {DEEPEST} levels or {MOST_EXPANDED} rows; "
            f"mend them, or state {_NO_PARENTS}",
        )
        return None
    _check_listed_once(table, numbers)
    return [rows[index] for index in order], parents


def _check_listed_once(table: Table, numbers: list[str]) -> None:
    """An exploded list repeats an assembly's rows at each use, and those would be counted at every use."""
    uses: defaultdict[str, int] = defaultdict(int)
    for number in filter(None, numbers):
        uses[number] += 1
    seen = set()
    for row, pair in enumerate(zip(table.raw("parent"), numbers, strict=True)):
        if pair in seen and uses[pair[0]] > 1:
            table.problems.error(
                table.location(row),
                f"{pair[1]!r} is listed again under {pair[0]!r}, which is used more than once; "
                "list each assembly's rows once, or export the list with a level column",
            )
            return
        seen.add(pair)
