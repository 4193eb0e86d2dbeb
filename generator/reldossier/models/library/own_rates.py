"""What the models that work on a user's own rates have in common."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TypeVar

from reldossier.models.base import Fault
from reldossier.models.library.tables import is_built_in
from reldossier.problems import Problems, did_you_mean
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import LibraryEntry, Part

Value = TypeVar("Value")
RISES = {"temperature_rise", "ambient_rise"}
# Watts. Above it a part is noticeably warmer than the air.
_WARM = 0.1


class UnusableRow(ValueError):
    """The message completes "its library row …"."""

    def fault(self, entry: LibraryEntry) -> Fault:
        return Fault("error", f"cannot be rated: the row {entry.id!r} of {entry.library} {self}")


def has_own_library(settings: PredictionSpec) -> bool:
    return not all(map(is_built_in, settings.library))


def is_makers_figure(entry: LibraryEntry) -> bool:
    """Such a row is moved to the part's temperature, and takes no factor of any method."""
    stated = entry.constants
    return "activation_energy" in stated and (
        "reference_temperature" in stated or "test_temperature" in stated
    )


def generic_entry(part: Part) -> LibraryEntry | None:
    """The part's row of a user's library, unless that is a maker's figure."""
    entry = part.entry
    return entry if entry and entry.evidence == "company" and not is_makers_figure(entry) else None


def uses_product_conditions(parts: Sequence[Part]) -> bool:
    """Whether a library's rate or factor was chosen by the product's `environment` or `quality`."""
    entries = {part.entry for part in parts if part.entry}
    return any("" not in entry.rates or len(entry.quality_factors) > 1 for entry in entries)


def named_in(entry: LibraryEntry, column: str, known: Mapping[str, Value], *rivals: str) -> Value | None:
    """What the row's word in `column` stands for. `rivals` state the same as numbers. Raises UnusableRow."""
    if (word := entry.labels.get(column)) is None:
        return None
    if both := [name for name in rivals if name in entry.constants]:
        raise UnusableRow(f"has both {column} and {both[0]}; expected only one of them")
    if word not in known:
        raise UnusableRow(
            f"has the {column} {word!r}; expected one of {', '.join(known)}{did_you_mean(word, known)}, "
            f"or else {', '.join(rivals)}"
        )
    return known[word]


def unstated_heat(part: Part) -> Iterator[Fault]:
    if part.rating and "temperature_rise" in part.rating.defaults:
        watts = part.description.stresses.stated.get("dissipation", 0)
        if watts > _WARM:
            message = f"dissipates {watts:g} W, and takes a default rise; state its temperature_rise"
            yield Fault("warning", message, "warm")


def check_basis(settings: PredictionSpec, parts: Sequence[Part], usual: float, problems: Problems) -> None:
    """That there are rates for the method to work on, and a temperature to move them to."""
    method = settings.method
    if not any(map(generic_entry, parts)):
        if any(part.entry or part.status == "unrated" for part in parts):
            problems.warning(
                settings.at("method"),
                f"method: no part is rated by {method}, which works on a library of your own; "
                f"`reldossier library {method} PRODUCT_DIR` writes the table to fill in",
            )
    elif not settings.states("temperature"):
        message = f"no `temperature` is stated, so the reference of {usual:g} °C is used"
        problems.warning(settings.at("method"), message)
