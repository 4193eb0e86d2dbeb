"""Bare boards and solder joints, for `count_boards: true`."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from reldossier.problems import Location
from reldossier.records.bom import BomRow
from reldossier.records.parts import Guess, Part

# Joints of a part whose footprint shows no pin count; any other has two.
USUAL_PINS = {
    "ic": 16,
    "module": 16,
    "connector": 10,
    "transformer": 8,
    "relay": 6,
    "switch": 4,
    "transistor": 3,
    "potentiometer": 3,
}
_GRID = re.compile(r"(?<![\d.])(0?[1-4])x(\d{1,2})(?![\d.]|mm)", re.IGNORECASE)
_PINS = re.compile(
    r"(?:qf[pn]|dfn|bga|sop|soic|so|son|dip|sip|plcc|lga|sot-?23(?=[-_]))[-_ ]?(\d{1,3})(?![\dp.])"
    r"|(?<![\d.])(\d{1,3})[-_ ]?(?:p|pins?|pos|way)(?![a-z\d.])|-(\d{1,3})n$",
    re.IGNORECASE,
)


def pins_of(part: Part) -> int:
    footprint = part.row.footprint[:200]
    if part.family == "connector" and (grid := _GRID.search(footprint)):
        return int(grid[1]) * int(grid[2])
    if pins := _PINS.search(footprint):
        return int(pins[pins.lastindex or 1])
    return USUAL_PINS.get(part.family, 2)


def board_rows(parts: Sequence[Part], location: Location) -> Iterator[tuple[BomRow, Guess]]:
    """Rows to add, each with its guess: a board and its joints for each assembly that does not list them."""
    assemblies = defaultdict(list)
    for part in parts:
        if part.is_counted:
            assemblies[part.row.assembly].append(part)
    for name, own in assemblies.items():
        families = {part.family for part in own}
        if "board" not in families:
            yield BomRow(location, 1.0, name, rate_id="board-pth"), "nearest"
        soldered = [part for part in own if part.family not in ("board", "connection")]
        if soldered and not any(part.is_solder_joint for part in own):
            joints = sum(part.row.quantity * pins_of(part) for part in soldered)
            yield BomRow(location, joints, name, rate_id="connection-reflow"), "estimate"
