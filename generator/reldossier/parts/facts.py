"""A described part's package, pins, values, ratings and stresses, each with its origin.

They are read when they are asked for, as most of them bear on few kinds of part and few methods.
"""

from typing import Any, NamedTuple

from reldossier.parts.markings import read_marking
from reldossier.records.parts import Description, Origin, RowText, Stresses
from reldossier.records.text import Text

# Part numbers and footprints are full of digits and letters that only look like ratings.
_FROM_WORDS_ONLY = {"capacitance", "rated_voltage", "rated_power", "rated_current", "rated_temperature"}
# What is usual for a package or a dielectric, and need not hold for this part.
_USUAL = {"chip_power", "package_power", "class_temperature"}


class Fact(NamedTuple):
    value: Any
    origin: Origin


def fact(description: Description, name: str) -> Fact | None:
    """`name` is a key of `stresses`, or a marking such as package, pins, capacitance or rated_voltage."""
    stresses = description.stresses
    if name in stresses.stated:
        return Fact(stresses.stated[name], "stated")
    if (value := marked(name, description.text, stresses)) is None:
        return None
    noted = read_marking(name, stresses.notes) is not None
    return Fact(value, "guessed" if name in _USUAL else "stated" if noted else "read")


def marked(name: str, text: RowText, stresses: Stresses) -> Any:
    """A marking's value alone, or None. The rules' notes overrule the row's text."""
    own = str(Text(text.names)) if text.names else ""
    if name in _FROM_WORDS_ONLY:
        return read_marking(name, (*stresses.notes, text.value, text.description, own))
    texts = (text.value, text.footprint, text.description, own, text.symbol, text.part_number)
    return read_marking(name, stresses.notes + texts)
