"""What the dossier says of FIDES: every choice for the whole product, and the life profile."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reldossier.models.fides.inputs import HUMIDITY_STAND_IN, keys_taken
from reldossier.models.fides.keys import FidesSpec, LifePhase
from reldossier.models.fides.rating import ACTIVE_PM, DEFAULTS, OWN_FACTORS, PASSIVE_PM, FidesRating
from reldossier.models.fides.reading import STAND_IN
from reldossier.models.fides.tables import type_rows
from reldossier.records.design import MAIN_ASSEMBLY
from reldossier.records.parts import Part
from reldossier.records.statement import Setting, SmallTable, Statement, Value, Words, words

_ROWS = [key for key in LifePhase.model_fields if key != "name"]
_PHASES_IN_A_TABLE = 6


class Rated(NamedTuple):
    part: Part
    rating: FidesRating


def statement_of(rated: Sequence[Rated], spec: FidesSpec, temperature: float) -> Statement:
    assumed = {name for _, rating in rated for name in rating.defaults}
    caveats = ["calendar", *(["approximated"] if assumed & {STAND_IN, HUMIDITY_STAND_IN} else [])]
    remarks = [name for name in (STAND_IN, HUMIDITY_STAND_IN, *OWN_FACTORS.values()) if name in assumed]
    return Statement(
        title=words("fides.title"),
        summary=words("fides.summary", temperature=temperature),
        has_own_conditions=True,
        includes_joints=True,
        powered_share=_powered_share(spec),
        settings=tuple(_settings(rated, spec, temperature)),
        tables=tuple(_profile_tables(spec, temperature - spec.temperature)),
        caveats=tuple(words(f"fides.caveats.{name}") for name in caveats),
        remarks=tuple(words(f"fides.caveats.{name}") for name in (*remarks, "single_source")),
        provenance=words("fides.provenance"),
    )


def _powered_share(spec: FidesSpec) -> float:
    phases = spec.life_profile
    return sum(each.hours for each in phases if each.powered) / sum(each.hours for each in phases)


def _label(key: str) -> Words:
    return words(f"fides.choices.{key}")


def _settings(rated: Sequence[Rated], spec: FidesSpec, temperature: float) -> Iterator[Setting]:
    yield Setting(
        _label("life_profile"), words("fides.cabinet" if spec.is_ready_made else "fides.own_profile")
    )
    yield Setting(_label("temperature"), words("studies.celsius", value=temperature))
    for key in ("process", "ruggedising"):
        stated = getattr(spec, key)
        yield Setting(_label(key), stated or DEFAULTS[key], is_default=stated is None)
    for key in ("part_manufacturing", "placement", *OWN_FACTORS.values()):
        yield from _by_assembly(key, rated, spec)
    yield Setting(_label("audit"), spec.audit or words("fides.no_audit"))


def _by_assembly(key: str, rated: Sequence[Rated], spec: FidesSpec) -> Iterator[Setting]:
    """The product's factor if any part takes it, and then those that assemblies and rules state."""
    taken: defaultdict[str, set[float | None]] = defaultdict(set)
    takers = {row for row in type_rows().values() if key in keys_taken(row)}
    for part, rating in rated:
        if rating.row in takers:
            taken[part.row.assembly].add(part.description.stresses.stated.get(key))
    if any(None in values for values in taken.values()):
        stated = getattr(spec, key)
        usual = DEFAULTS.get(key) or words("fides.usual_pm", active=ACTIVE_PM, passive=PASSIVE_PM)
        yield Setting(_label(key), stated or usual, is_default=stated is None)
    for assembly, values in taken.items():
        if own := sorted(filter(None, values)):
            listed: Value = own[0]
            for value in own[1:]:
                listed = words("fides.and", first=listed, second=value)
            where = "fides.by_part" if assembly in ("", MAIN_ASSEMBLY) else "fides.by_assembly"
            yield Setting(words(where, factor=_label(key), assembly=assembly), listed)


def _profile_tables(spec: FidesSpec, shift: float) -> Iterator[SmallTable]:
    """One column for each phase, as it was used."""
    heads, columns = [], []
    for number, phase in enumerate(spec.life_profile, 1):
        cells: dict[str, Value] = {key: getattr(phase, key) for key in _ROWS}
        cells["powered"] = words("fides.on" if phase.powered else "fides.off")
        cells |= {"temperature": round(phase.temperature + shift, 6), "peak": round(phase.peak + shift, 6)}
        heads.append(phase.name or words("fides.phase", number=number))
        columns.append(cells)
    for start in range(0, len(columns), _PHASES_IN_A_TABLE):
        shown = slice(start, start + _PHASES_IN_A_TABLE)
        rows = tuple(
            (words(f"fides.profile.{key}"), *(each[key] for each in columns[shown])) for key in _ROWS
        )
        yield SmallTable(words("fides.profile_table"), (words("fides.condition"), *heads[shown]), rows)
