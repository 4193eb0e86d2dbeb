"""A semiconductor's package, from its footprint and text."""

import re
from functools import cache

from reldossier.models.fides.reading import STAND_IN, Reading, name_in
from reldossier.models.fides.tables import (
    Package,
    TypeRow,
    ic_bands,
    ic_package,
    named_packages,
    plain_packages,
)

_USUAL_PINS = {
    "ic-analogue": 8,
    "ic-flash": 8,
    "ic-sram": 44,
    "ic-dram": 54,
    "ic-processor": 64,
    "ic-fpga": 256,
}
_LARGE_DIES = ("d-rectifier-power", "d-tvs-power", "d-thyristor", "q-bipolar-power", "q-mos-power", "q-igbt")
_MEDIUM_DIES = ("d-rectifier", "d-zener-power", "d-tvs")
SURGE_ARRESTERS = ("varistor", "gas-discharge-tube")
POWER_LED = 0.15
"""The least rated current of a power LED, in A."""


@cache
def _outlines() -> tuple[re.Pattern[str], dict[str, Package]]:
    """The longest name is tried first. SMAJ5.0A and SMD are no packages, but SOD-123F is."""
    names = sorted(named_packages(), key=len, reverse=True)
    patterns = [name.replace("-", "[- ]?") + (r"(?!\d)" if "-" in name else r"(?![a-z])") for name in names]
    by_plain_name = {_plain(name): package for name, package in named_packages().items()}
    return re.compile(rf"(?<![a-z])(?:{'|'.join(patterns)})", re.IGNORECASE | re.ASCII), by_plain_name


def _plain(name: str) -> str:
    return name.upper().replace("-", "").replace(" ", "")


def _in_text(text: str) -> Package | str | None:
    pattern, packages = _outlines()
    match = pattern.search(text)
    return packages[_plain(match[0])] if match else name_in("ic-packages", text)


def outline(part: Reading) -> str:
    """The group of the package that is stated or read; empty if none is."""
    found = part.stated.get("package_group") or next(filter(None, map(_in_text, part.texts)), None)
    return found.id if isinstance(found, Package) else found or part.named("nearest-packages") or ""


def package_of(part: Reading, row: TypeRow) -> tuple[Package, int | None]:
    """With the pins, where the package's rates depend on them."""
    found = part.stated.get("package_group")
    if not found and row.formula == "led":
        found = _led_package(part)
    if not found and part.type.function in SURGE_ARRESTERS:
        found = part.assume(STAND_IN, "tht-power")
    found = found or next(filter(None, map(_in_text, part.texts)), None)
    if isinstance(found, Package):
        return found, None
    found = found or part.assume("package", part.named("nearest-packages") or _usual(part, row))
    if found not in ic_bands():
        return plain_packages()[found], None
    pins = part.given("pins", _usual_pins(row))
    package, is_covered = ic_package(found, pins)
    return package if is_covered else part.assume("package", package), pins


def _led_package(part: Reading) -> str:
    if (part.known("rated_current") or 0) >= POWER_LED:
        return part.assume("package", "led-power-plastic")
    return str(part.named("led-packages") or part.assume("package", "led-other-plastic"))


def _usual_pins(row: TypeRow) -> int:
    return _USUAL_PINS.get(row.id, {"ic": 16, "optocoupler": 4}.get(row.formula, 8))


def _usual(part: Reading, row: TypeRow) -> str:
    if row.formula in ("ic", "optocoupler"):
        pins = part.known("pins") or _usual_pins(row)
        return "so" if pins <= 32 else "lqfp" if pins <= 208 else "pbga-1.0"
    return "tht-power" if row.id in _LARGE_DIES else "smd-c-lead" if row.id in _MEDIUM_DIES else "smd-signal"
