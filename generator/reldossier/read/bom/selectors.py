"""What rules on rates and on stresses share: naming rows by designator, and splitting a row among rules."""

import re
from collections.abc import Sequence

from reldossier.problems import Location, Problems
from reldossier.read.bom.designators import split_designators
from reldossier.records.bom import BomRow


def designator_patterns(cells: Sequence[str], location: Location, problems: Problems) -> list[str]:
    """Lists and ranges written out; patterns with wildcards as they are."""
    names: list[str] = []
    for cell in cells:
        try:
            names += re.split(r"[\s,]+", cell) if "*" in cell else split_designators(cell) or [cell]
        except ValueError as fault:
            problems.error(location, f"designators: found {cell[:60]!r}; {fault}")
            names.append(cell)
    return names


def part_of_row(row: BomRow, designators: Sequence[str], problems: Problems) -> BomRow:
    """Some of a row's designators, with their share of its quantity."""
    each = row.quantity / len(row.designators)
    if each % 1:
        message = "a rule names some of these designators, but the quantity cannot be shared out among them"
        problems.error(row.location, message)
    return row._replace(designators=tuple(designators), quantity=each * len(designators))
