"""The kinds of content that data/columns/bom.yaml names, by which the table reader accounts for columns.

Most count only where the list lacks that column: beside a quantity, other whole numbers have no bearing.
"""

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from reldossier.read.bom.designators import count_of
from reldossier.read.bom.vocabulary import ALONE, MARK, cued, listed, pattern
from reldossier.read.tables import Table, fold
from reldossier.read.tables.accounting import Probes, Relation
from reldossier.read.tables.contents import is_number, mostly
from reldossier.read.tables.headers import Heading
from reldossier.read.tables.schema import words

_SAMPLE = 200
_MOST_OPTIONS = 6  # more different cells than this are text, and no choice among marks
_USUAL_MOST = 20  # of the median quantity in a list
_NAME = r"[A-Z]{1,5}\$?\d{1,4}(?:[:.]?[A-Z])?"
_LIST = re.compile(rf"[>\s]*{_NAME}(?:(?:[\s,;~+，、–-]+|\.\.\.?){_NAME}|[-~]\d+)*,?")
_USUAL = re.compile(r"[>\s]*(?:[CDJKLPQRUX]|IC|LED|SW|V[DT]|D[AD])\d{1,3}(?![A-Za-z\d]|-[A-Za-z]{3})")
_WORD = re.compile(r"[^\W\d]{2}.*[^\W\d]$|\w \w")
_COUNT = re.compile(r"(\d{1,4})(?:[.,]0+)?")
_TELLING = ("part", "value", "description", "part_number", "rate_id", "failure_rate", "symbol")


def _sample(table: Table, heading: Heading) -> list[str]:
    return table.cells[heading.position][:_SAMPLE]


def _filled(table: Table, heading: Heading) -> list[str]:
    return [cell for cell in _sample(table, heading) if cell.lower() not in ("", *words()["nothing"])]


def _named(table: Table, *names: str) -> list[Heading]:
    return [
        each
        for each in table.headings
        if each.name.removesuffix("_zh").removesuffix("_en") in names and any(table.cells[each.position])
    ]


def _are_lists(cells: Sequence[str]) -> bool:
    lists = [cell for cell in cells if _LIST.fullmatch(cell[:2000])]
    return len(lists) > 0.6 * len(cells) and 3 * sum(bool(_USUAL.match(cell)) for cell in lists) >= len(lists)


def _named_freely(table: Table, cells: list[str]) -> bool:
    """Beside a column of values, names such as C1_M2, RESET and +12V that each stand once."""
    single = all(" " not in cell.replace(", ", ",") for cell in cells) and len(set(cells)) == len(cells)
    usual = sum(bool(_USUAL.match(cell)) for cell in cells)
    return bool(_named(table, "value")) and single and 4 * usual > len(cells)


def _could_be_designators(table: Table, heading: Heading) -> bool:
    cells, quantity = _filled(table, heading), _named(table, "quantity")
    if not quantity:
        return _are_lists(cells) or (heading.name == "part" and _named_freely(table, cells))
    if not _are_lists(cells):
        return False
    # One name in each row could be a value such as R47, or a bin.
    return any(count_of(cell) > 1 for cell in cells) or (
        len(set(cells)) == len(cells) > 1 and _agreement(table, heading, quantity[0]) > 0.7
    )


def _designator_column(table: Table) -> Heading | None:
    """The one so headed, unless it holds none and another plainly does."""
    headed = _named(table, "designators")
    if "designators" in table.options.columns or any(
        _USUAL.match(cell) or _LIST.fullmatch(cell[:2000]) for each in headed for cell in _filled(table, each)
    ):
        return next((each for each in headed if _are_lists(_filled(table, each))), next(iter(headed), None))
    free = (
        each
        for each in table.headings
        if each.basis == "header"
        and each.name in ("", "part", "item")
        and not table.schema.is_quiet(each.text)
    )
    return next((each for each in free if _could_be_designators(table, each)), next(iter(headed), None))


def _designators(table: Table, heading: Heading) -> bool:
    found = _designator_column(table)
    return found is not None and found.position == heading.position


def _beside_designators(table: Table, heading: Heading) -> bool:
    """In French and Spanish lists a "reference" is often the part number."""
    found, cells = _designator_column(table), _filled(table, heading)
    return (
        found is not None
        and found.position != heading.position
        and _are_lists(_filled(table, found))
        and not any(map(_USUAL.match, cells))
    )


def _further_designators(table: Table, heading: Heading) -> bool:
    if not _are_lists(_filled(table, heading)) or cued("omission_cues", heading.text):
        return False
    # A column that lacks only single names may be one of codes; one of lists is not.
    return "designators" not in table or any(count_of(cell) > 1 for cell in _filled(table, heading))


def _pairs(table: Table, names: Heading, numbers: Heading) -> list[tuple[int, int]]:
    """The number of designators and the whole number of each row that has the latter."""
    rows = zip(_sample(table, names), map(_COUNT.fullmatch, _sample(table, numbers)), strict=True)
    return [(count_of(cell), int(number[1])) for cell, number in rows if number]


def _agreement(table: Table, names: Heading, numbers: Heading) -> float:
    agree = [count == number for count, number in _pairs(table, names, numbers) if count]
    return sum(agree) / max(len(agree), 1)


def _counts_of_designators(table: Table, heading: Heading) -> bool:
    names = None if _named(table, "quantity") else _designator_column(table)
    if names is None or table.cells.index(table.cells[heading.position]) < heading.position:
        return False
    several = [count == number for count, number in _pairs(table, names, heading) if count > 1]
    is_sure = sum(several) > 0.7 * len(several) and _agreement(table, names, heading) > 0.7
    return is_sure and not (len(several) < 2 and _numbers_rows(table, heading) and len(table) > 2)


def _quantities(table: Table, heading: Heading) -> bool:
    if _designator_column(table) or _named(table, "quantity"):
        return _counts_of_designators(table, heading)
    cells = _filled(table, heading)
    numbers = [int(found[1]) for found in map(_COUNT.fullmatch, cells) if found]
    if fold(heading.text) not in listed("maybe_quantity") or len(numbers) <= 0.8 * len(cells):
        return False
    # Numbers that name rows or parts rise, or are large.
    return (
        numbers != sorted(set(numbers))
        and median(numbers) <= _USUAL_MOST
        and not _numbers_rows(table, heading)
    )


def _counts(table: Table, heading: Heading) -> bool:
    """Numbers that would change the count if they were the quantity."""
    cells, names = _filled(table, heading), _designator_column(table)
    if _named(table, "quantity") or "quantity" in table.options.columns or not cells:
        return False
    if not mostly(_COUNT.fullmatch)(cells) or (len(cells) > 2 and _numbers_rows(table, heading)):
        return False
    pairs = _pairs(table, names, heading) if names else [(0, 1)]
    if any(number and not count for count, number in pairs):
        return True
    multiples = all(number % count == 0 for count, number in pairs if count)
    ratios = {number / count for count, number in pairs if count}
    several = len({count for count, _ in pairs}) > 1
    agreement = _agreement(table, names, heading) if names else 0
    return 0.4 <= agreement < 1 or (multiples and several and len(ratios) == 1 and ratios != {1})


def _numbers_rows(table: Table, heading: Heading) -> bool:
    cells = _filled(table, heading)
    numbers = [int(cell) for cell in cells if _COUNT.fullmatch(cell) and cell.isdecimal()]
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    if not steps:
        return cells == ["1"]
    rising = sum(step > 0 for step in steps) >= 0.8 * len(steps)
    even = steps.count(1) >= len(steps) / 2 or set(steps) == {10} == {numbers[0]}
    return rising and even and numbers[0] < 1000 and 2 * len(numbers) >= len(cells)


def _row_numbers(table: Table, heading: Heading) -> bool:
    """They stay the name where nothing else tells the rows apart, or where `parent` refers to them."""
    others = [each for each in _named(table, *_TELLING, "designators") if each.position != heading.position]
    return bool(others) and _numbers_rows(table, heading) and not _named(table, "parent")


def _item_names(table: Table, heading: Heading) -> bool:
    cells = _filled(table, heading)
    return not _named(table, "part") and 2 * sum(bool(_WORD.search(cell[:200])) for cell in cells) > len(
        cells
    )


def _part_names(table: Table, heading: Heading) -> bool:
    """Text in the rows of which nothing that is read says what they are."""
    telling = [_sample(table, each) for each in _named(table, *_TELLING)]
    cells = _sample(table, heading)
    untold = [
        cell
        for row, cell in enumerate(cells)
        if cell and not is_number(cell) and not any(column[row] for column in telling)
    ]
    return len(untold) >= 0.3 * len(cells) and len(set(untold)) > 1 and not _are_lists(untold)


def _part_kinds(table: Table, heading: Heading) -> bool:
    def share(each: Heading) -> float:
        cells = _filled(table, each)
        return sum(bool(pattern("<part_kinds>").match(cell)) for cell in cells) / max(len(cells), 1)

    read = _named(table, "part", "value", "description", "symbol")
    told = _named(table, "description", "symbol") or any(share(each) > 0.3 for each in read)
    return not told and share(heading) >= 0.5


def _options(table: Table, heading: Heading) -> set[str]:
    return {cell.lower() for cell in set(table.cells[heading.position])} - {""}


def _says_unfitted(cell: str) -> bool:
    return cell in listed("excluded") or bool(pattern(ALONE).fullmatch(cell[:80]))


def _fitting_marks(table: Table, heading: Heading) -> bool:
    """Yes and no settle it only under a word such as Place: "Hand assembly: no" is still fitted."""
    header = fold(heading.text)
    is_plain = header in listed("maybe_fitted")
    if not is_plain and (not cued("fitting_cues", heading.text) or cued("omission_cues", heading.text)):
        return False
    options, yes, no = _options(table, heading), words()["yes"], words()["no"]
    if header == "fit" and options <= {"0", "1"} and (heading.text == "FIT" or "0" not in options):
        return False  # a rate
    if is_plain:
        known = {*yes, *no, "fit", "fitted", heading.text.lower()}
        return all(cell in known or _says_unfitted(cell) for cell in options)
    known = {*yes, *listed("fitted"), *words()["nothing"]}
    rest = options - known
    return bool(rest) and all(map(_says_unfitted, rest)) and not cued("elsewhere_cues", heading.text)


def _possible_marks(table: Table, heading: Heading) -> bool:
    """Rows with a mark such as DNP get warnings of their own."""
    options = _options(table, heading)
    if len(options) > _MOST_OPTIONS or (
        options and all(pattern(MARK).search(cell[:200]) for cell in options)
    ):
        return False
    if any(cell in listed("excluded") for cell in options):
        return True
    if not cued("fitting_cues", heading.text) or cued("elsewhere_cues", heading.text):
        return False
    if any(is_number(cell) and cell not in ("0", "1") for cell in options):
        return False
    technology = pattern("<technologies>")
    rest = {cell for cell in options if not technology.search(cell) and cell not in listed("fitted")}
    return any(
        cell in words()["no"] or len(cell) < 16 for cell in rest - {*words()["nothing"], *words()["yes"]}
    ) or (bool(rest) and "" in table.cells[heading.position] and rest <= {*words()["yes"]})


def _omissions(table: Table, heading: Heading) -> bool:
    return cued("omission_cues", heading.text) and any(
        cell in words()["yes"] or _LIST.fullmatch(cell[:2000].upper()) for cell in _options(table, heading)
    )


def _units(cells: Sequence[str]) -> bool:
    pieces = [
        cell for cell in cells if pattern("<pieces>").fullmatch(cell) and cell.lower() not in ("x", "off")
    ]
    return bool(pieces) and all(cell in pieces or pattern("<measures>").fullmatch(cell) for cell in cells)


def _reliability_figures(table: Table, heading: Heading) -> bool:
    cells = _filled(table, heading)
    has_figures = bool(cells) and mostly(lambda cell: cell[0].isdigit())(cells)
    return cued("reliability_cues", heading.text) and has_figures and not _named(table, "failure_rate")


PROBES: Probes = {
    "designator lists": _are_lists,
    "designators": Relation(_designators),
    "further designators": Relation(_further_designators),
    "text beside designators": Relation(_beside_designators),
    "row numbers beside designators": Relation(
        lambda table, heading: _numbers_rows(table, heading) and _beside_designators(table, heading)
    ),
    "quantities": Relation(_quantities),
    "counts": Relation(_counts),
    "row numbers": Relation(_row_numbers),
    "item names": Relation(_item_names),
    "part names": Relation(_part_names),
    "part kinds": Relation(_part_kinds),
    "fitting marks": Relation(_fitting_marks),
    "possible marks": Relation(_possible_marks),
    "omissions": Relation(_omissions),
    "units": _units,
    "reliability figures": Relation(_reliability_figures),
}
