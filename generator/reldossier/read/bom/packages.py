"""The units of one package, listed as U1A and U1B or as U1:A and U1:B, are one part."""

import re
from collections import defaultdict
from collections.abc import Iterable

from reldossier.read.bom.designators import split_designators
from reldossier.read.bom.vocabulary import pattern
from reldossier.read.tables import Table
from reldossier.records.bom import BomSource
from reldossier.records.tables import SkipReason

_SUFFIXED = re.compile(r"\d(?:[-:.]?[A-Za-z]|[:.]\d\d?|G\$\d)(?![A-Za-z\d])")
_UNIT = re.compile(
    r"(?P<package>(?P<prefix>[A-Za-z]+)\d+)(?:(?P<sure>[:.][A-Za-z]|:\d\d?|G\$\d)|-?[A-Za-z]|\.\d\d?)"
)
_SAME = ("assembly", "parent", "level", "value", "part_number", "footprint", "fitted", "not_fitted")

_Package = tuple[str, ...]
"""Its designator, and the cells that its units have in common."""


def join_units(table: Table, options: BomSource, shapes: Iterable[str]) -> None:
    """Puts each package's designator in place of its units, on the first row that has one of them."""
    if not any(map(_SUFFIXED.search, shapes)):
        return
    lists = {row: _names(cell) for row, cell in enumerate(table.raw("designators")) if _SUFFIXED.search(cell)}
    packages = _packages(table, lists, options)
    cells, quantities = table.raw("designators"), table.raw("quantity")
    renamed: dict[int, dict[str, str]] = defaultdict(dict)
    for package, units in packages.items():
        for place, (row, name) in enumerate(units):
            renamed[row][name] = "" if place else package[0]
    emptied: dict[int, SkipReason] = {}
    for row, new in renamed.items():
        names = [kept for name in lists[row] if (kept := new.get(name, name))]
        if not names:
            emptied[row] = "repeat"
            continue
        cells[row] = ", ".join(names)
        if _counts_units(quantities[row], lists[row]):
            quantities[row] = str(len(names))
    table.set_aside(emptied)


def _names(cell: str) -> tuple[str, ...]:
    try:
        return split_designators(cell)
    except ValueError:  # reported when the designators are read
        return ()


def _counts_units(quantity: str, names: tuple[str, ...]) -> bool:
    return bool(re.fullmatch(rf"{len(names)}([.,]0+)?", quantity))


def _packages(
    table: Table, lists: dict[int, tuple[str, ...]], options: BomSource
) -> dict[_Package, list[tuple[int, str]]]:
    """The row and name of each unit. Letters also mark the copies of a part in repeated channels."""
    same, quantities = [table.raw(name) for name in _SAME if name in table], table.raw("quantity")
    found: dict[_Package, list[tuple[int, str]]] = defaultdict(list)
    matches = {name: match for names in lists.values() for name in names if (match := _UNIT.fullmatch(name))}
    for row, names in lists.items():
        for name in filter(matches.__contains__, names):
            found[matches[name]["package"], *(column[row] for column in same)].append((row, name))
    has_channels = any(
        len(units) > 1
        and matches[units[0][1]]["prefix"].upper() in ("R", "C", "L")
        and not matches[units[0][1]]["sure"]
        for units in found.values()
    )
    joined, doubts = {}, {}
    for package, units in found.items():
        row, name = units[0]
        if len(units) < 2 or len({name for _, name in units}) < len(units):
            continue
        may_have_units = pattern("<multi_unit_prefixes>").fullmatch(matches[name]["prefix"])
        counts_packages = len(lists[row]) > 1 and _counts_units(
            quantities[row],
            tuple({matches[each]["package"] if each in matches else each for each in lists[row]}),
        )
        if matches[name]["sure"] or counts_packages or (may_have_units and options.lettered == "units"):
            joined[package] = units
        elif may_have_units and not has_channels and options.lettered is None:
            doubts[package] = units
    as_one = {package: units for package, units in doubts.items() if not quantities[units[0][0]]}
    _warn(table, list(as_one.values()), "once for each package", "units", "parts")
    _warn(
        table,
        [units for package, units in doubts.items() if package not in as_one],
        "as the quantity says",
        "parts",
        "units",
    )
    return joined | as_one


def _warn(table: Table, packages: list[list[tuple[int, str]]], counted: str, taken: str, other: str) -> None:
    if packages:
        senses = {"units": "units of one package", "parts": "parts of their own"}
        shown = "; ".join(", ".join(name for _, name in units[:4]) for units in packages[:5]) + "; …" * (
            len(packages) > 5
        )
        table.problems.warning(
            table.location(packages[0][0][0]),
            f"{shown} are taken for {senses[taken]}, and counted {counted}; state "
            f"{table.yaml(f'lettered: {taken}')} to confirm it, "
            f"or `lettered: {other}` if they are {senses[other]}",
        )
