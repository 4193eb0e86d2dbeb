"""The constants of FIDES 2022, in FIT. docs/manual/fides.md names the transcriptions behind `sources`."""

import math
from dataclasses import dataclass, fields
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple, cast

from reldossier.models.mapping import Library, TypeMap
from reldossier.models.mil_hdbk_217f.table import csv_rows
from reldossier.records.parts import Citation, Family, LibraryEntry, PartType
from reldossier.records.text import Text

FIDES = "fides"
FOLDER = Path(__file__).parent
# fmt: off
Formula = Literal[
    "resistor", "capacitor", "film-capacitor", "magnetic", "piezo", "fuse", "connector", "pcb", "relay",
    "switch", "ic", "discrete", "power", "led", "optocoupler",
]
SEMICONDUCTORS: tuple[Formula, ...] = ("ic", "discrete", "power", "led", "optocoupler")
# By the first word of an id.
_FAMILIES: dict[str, Family] = {
    "r": "resistor", "c": "capacitor", "l": "inductor", "t": "transformer", "x": "crystal", "fuse": "fuse",
    "j": "connector", "pcb": "board", "k": "relay", "s": "switch", "ic": "ic", "d": "diode",
    "q": "transistor", "led": "opto", "opto": "opto",
}
# fmt: on
_MECHANISMS = ("rh", "case", "solder", "mech")


@dataclass(frozen=True, eq=False)
class TypeRow:
    """A row of parts.csv or dies.csv. `g_*` weigh the mechanisms; a blank cell is 0."""

    id: str
    formula: Formula
    name: Text
    single_source: bool
    rh_when: str
    c_sensitivity: float
    lambda0: float = 0.0
    lambda0_th: float = 0.0
    lambda0_tcy_chip: float = 0.0
    lambda0_mech_chip: float = 0.0
    ea: float = 0.0
    ea_rh: float = 0.0
    t_ref: float = 20.0
    s_ref: float = 0.0
    s_exp: float = 0.0
    rise_a: float = 0.0
    delta_t: float = 0.0
    g_th: float = 0.0
    g_el: float = 0.0
    g_tcy: float = 0.0
    g_mech: float = 0.0
    g_rh: float = 0.0
    g_chem: float = 0.0


class Package(NamedTuple):
    """A semiconductor package's rates by mechanism. `resistance` is from junction to air, in K/W."""

    id: str
    rh: float
    case: float
    solder: float
    mech: float
    resistance: float | None = None


@cache
def type_rows() -> dict[str, TypeRow]:
    figures = [field.name for field in fields(TypeRow) if field.type is float]
    rows = {}
    for row in (*csv_rows(FOLDER / "parts.csv"), *csv_rows(FOLDER / "dies.csv")):
        cells: dict[str, Any] = {name: float(row[name]) for name in figures if row.get(name)}
        rows[row["id"]] = TypeRow(
            id=row["id"],
            name=Text.of({"en": row["description"], "zh": row["description_zh"]}),
            single_source=row["evidence"] != "two-sources",
            rh_when=row.get("rh_when", ""),
            formula=cast(Formula, row["family"]),
            **cells,
        )
    return rows


@cache
def library() -> Library:
    """The guide's rows, and the broader classes of mapping.yaml, which have no rate of their own."""
    own = Library(FIDES, TypeMap(FOLDER / "mapping.yaml"))
    for row in type_rows().values():
        family = "potentiometer" if row.id == "r-potentiometer" else _FAMILIES[row.id.partition("-")[0]]
        own.add(_entry(row.id, row.name, family))
    for name, described in own.types.types.items():
        own.add(_entry(name, Text.of(name), described.family))
    return own


def _entry(name: str, description: Text, family: Family) -> LibraryEntry:
    source = Text.of("FIDES 2022")
    return LibraryEntry(FIDES, name, description, {}, {}, "model", source, PartType(family), Citation())


@cache
def plain_packages() -> dict[str, Package]:
    """Of discrete semiconductors and LEDs."""
    return {
        row["id"]: Package(row["id"], *(float(row[f"lambda0_{name}"]) for name in _MECHANISMS))
        for row in csv_rows(FOLDER / "packages.csv")
    }


@cache
def named_packages() -> dict[str, Package]:
    """By a name such as SOT-23, with its thermal resistance on a board that conducts poorly."""
    named: dict[str, Package] = {}
    for row in csv_rows(FOLDER / "package-names.csv"):
        resistance = float(row["rth_ja_low_k"]) if row["rth_ja_low_k"] else None
        package = plain_packages()[row["package_id"]]._replace(resistance=resistance)
        named |= dict.fromkeys([row["name"], *row["aliases"].split()], package)
    return named


@cache
def ic_bands() -> dict[str, list[dict[str, str]]]:
    bands: dict[str, list[dict[str, str]]] = {}
    for row in csv_rows(FOLDER / "ic-packages.csv"):
        bands.setdefault(row["id"], []).append(row)
    return bands


@cache
def ic_package(name: str, pins: int) -> tuple[Package, bool]:
    """λ = exp(−a) · pins^b, and whether the table covers so many pins. If not, the nearest band is taken."""
    bands = ic_bands()[name]
    band = next((each for each in bands if pins <= float(each["pins_max"] or math.inf)), bands[-1])
    rates = (
        math.exp(-float(band[f"a_{x}"])) * pins ** float(band[f"b_{x}"]) if band[f"a_{x}"] else 0.0
        for x in _MECHANISMS
    )
    # 1.15 is for a board that conducts below 15 W/(m·K), the warmer of the guide's two cases (p. 119).
    resistance = float(band["rth_c"]) * pins**-0.58 * 1.15 if band["rth_c"] else None
    covered = float(band["pins_min"] or 0) <= pins <= float(band["pins_max"] or math.inf)
    return Package(name, *rates)._replace(resistance=resistance), covered
