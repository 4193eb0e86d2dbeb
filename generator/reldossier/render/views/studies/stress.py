"""What a part-stress prediction rests on, and the working of its largest rows."""

from dataclasses import dataclass

from reldossier.compute.part_rates import RowRate
from reldossier.compute.studies.basis import PlacedRow, StressBasis
from reldossier.render.language.numbers import Column
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import NO_BREAK, Phrase, separated, worded
from reldossier.render.views.studies.cells import PlacedPart, conditions, on_one_line, placed_part

MOST_DEFAULTS = 6


@dataclass(frozen=True)
class Share:
    rests_on: str
    share: str


@dataclass(frozen=True)
class WorkedRow:
    part: PlacedPart
    working: Phrase
    inputs: Phrase
    rate: str


@dataclass(frozen=True)
class StressView:
    intro: Phrase
    shares: tuple[Share, ...]
    defaults: Phrase
    beyond_tables: Phrase
    largest_heads: tuple[str, ...]
    largest: tuple[WorkedRow, ...]


def view(subject: Subject) -> StressView | None:
    studies, voice, t = subject.results.studies, subject.voice, subject.voice.t
    if not (studies and (basis := studies.part_stress)):
        return None
    rated_at = conditions(voice, studies.response.temperature, studies.response.environment)
    intro: list[str | Phrase] = [t(f"{wording}.intro") for wording in basis.wordings]
    if rated_at:
        intro.append((t("stress.conditions"), *rated_at, t("studies.full_stop")))
    if basis.default_temperature:
        intro.append(t(f"{basis.wordings[0]}.default_temperature"))
    shares = {
        "known_inputs": basis.known_inputs,
        "with_defaults": basis.with_defaults,
        "parts_count": basis.parts_count,
        "stated": basis.stated,
    }
    rows = tuple(
        Share(t(f"stress.bases.{name}"), voice.n.share(each)) for name, each in shares.items() if each
    )
    if len(rows) == 1:
        intro.append(t("stress.only_basis", basis=rows[0].rests_on))
    rate = voice.n.rates(each.row.rate for each in basis.largest)
    return StressView(
        intro=separated(intro, t("parts.space")),
        shares=rows if len(rows) > 1 else (),
        defaults=_defaults(voice, basis) if basis.by_default else (),
        beyond_tables=_beyond_tables(voice, basis) if basis.beyond_tables else (),
        largest_heads=(t("stress.part"), t("stress.working"), on_one_line(t("terms.rate"))),
        largest=tuple(_worked_row(voice, each, rate) for each in basis.largest),
    )


def unit_of(voice: Voice, key: str) -> Phrase:
    """To follow the value of a stress or setting; empty for a ratio."""
    return (NO_BREAK, voice.t(f"stress.units.{key}")) if voice.t.has(f"stress.units.{key}") else ()


def _defaults(voice: Voice, basis: StressBasis) -> Phrase:
    t = voice.t
    shares = (
        t("stress.default_share", name=t(f"stress.keys.{name}"), share=voice.n.share(share))
        for name, share in list(basis.by_default.items())[:MOST_DEFAULTS]
    )
    return (
        t(f"{basis.wordings[0]}.defaults"),
        *separated(shares, t("format.list_separator")),
        t("studies.full_stop"),
    )


def _beyond_tables(voice: Voice, basis: StressBasis) -> Phrase:
    t = voice.t
    share = t(f"{basis.wordings[0]}.beyond", share=voice.n.share(basis.beyond_tables))
    if not basis.beyond:
        return (share,)
    parts = [each.row.part for each in basis.beyond]
    names = (voice.text(part.row.name or (part.entry.description if part.entry else "")) for part in parts)
    end = " …" if basis.beyond_rows > len(parts) else t("studies.full_stop")
    return (
        share,
        t("parts.space"),
        t("stress.beyond_parts"),
        *separated(names, t("format.list_separator")),
        end,
    )


def _worked_row(voice: Voice, placed: PlacedRow, rate: Column) -> WorkedRow:
    row = placed.row
    factors = [_term(voice, name, value) for name, value in row.factors]
    return WorkedRow(
        part=placed_part(voice, row.part, placed.product),
        working=separated([voice.n.count(row.part.row.quantity), _base(voice, row), *factors], " × "),
        inputs=_inputs(voice, placed),
        rate=rate(row.rate),
    )


def _base(voice: Voice, row: RowRate) -> Phrase:
    if not row.summands:
        return _term(voice, "base", row.base)
    products = (separated([_term(voice, *term) for term in each], " × ") for each in row.summands)
    return "(", *separated(products, " + "), ")"


def _inputs(voice: Voice, placed: PlacedRow) -> Phrase:
    """The model's section, the inputs that the working does not show, and which were assumed."""
    t, rating = voice.t, placed.row.part.rating
    assert rating, "only rows that a model rated are worked out"
    comma = t("format.list_separator")
    worked = {name for each in rating.summands for name in each}
    inputs = [
        (*_term(voice, name, value), *unit_of(voice, name))
        for name, value in placed.row.inputs
        if name not in worked
    ]
    known = separated([t(f"{rating.wording}.section", number=rating.section), *inputs], comma)
    if not placed.defaults:
        return known
    assumed = separated((t(f"stress.keys.{name}") for name in placed.defaults), comma)
    return *known, t("format.clause_separator"), t("stress.assumed"), *assumed


def _term(voice: Voice, name: str, value: float) -> Phrase:
    return worded(voice.t, "stress.inputs", name), NO_BREAK, voice.n.number(value)
