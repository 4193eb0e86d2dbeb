"""The cells that the tables of parts share."""

from dataclasses import dataclass
from pathlib import PurePosixPath

from reldossier.compute.parts_summary import Place
from reldossier.problems import Location
from reldossier.records.design import MAIN_ASSEMBLY
from reldossier.records.parts import Part
from reldossier.render.language.voice import Voice
from reldossier.render.views.parts.phrases import Phrase, separated

_NOT_WORTH_CUTTING = 5


@dataclass(frozen=True)
class PartCell:
    name: str
    details: Phrase


def shortened(text: str, length: int = 100) -> str:
    return text if len(text) <= length + _NOT_WORTH_CUTTING else f"{text[: length - 1]}…"


def part_cell(voice: Voice, part: Part) -> PartCell:
    """The details are the value, the part number and the designators, with nothing said twice."""
    row = part.row
    name = voice.text(row.name) or (voice.text(part.entry.description) if part.entry else "")
    distinct: dict[str, str] = {}
    for detail in (row.value, row.part_number):
        if detail and detail != name:
            distinct.setdefault(detail.lower(), shortened(detail))
    designators = [row.designator_runs] if row.designators else []
    return PartCell(shortened(name), separated([*distinct.values(), *designators], " · "))


def place_name(voice: Voice, place: Place) -> Phrase:
    unnamed = voice.t("terms.main_assembly") if place.id == MAIN_ASSEMBLY else place.id
    name = voice.text(place.name) or unnamed
    return (voice.text(place.product), " / ", name) if place.product else (name,)


def file_name(location: Location) -> str:
    return PurePosixPath(location.file).name
