"""The buyer's two tables. Both add up to the predicted rate, and neither names a part."""

from dataclasses import dataclass

from reldossier.compute.parts_summary import PartsSummary
from reldossier.compute.prediction import Prediction
from reldossier.compute.type_shares import FamilyShare
from reldossier.render.language.numbers import ABSENT
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.prediction.section import rate_column

MOST_FAMILIES = 10


@dataclass(frozen=True)
class SummedTable:
    heads: tuple[str, ...]
    align: str
    rows: tuple[tuple[str, ...], ...]
    total: tuple[str, ...]


def by_assembly(subject: Subject, prediction: Prediction, parts: PartsSummary) -> SummedTable | None:
    if len(prediction.ranked) < 2:
        return None
    voice, t, n = subject.voice, subject.voice.t, subject.voice.n
    rate, rows = rate_column(subject, prediction), []
    for name, _ in prediction.ranked:
        each = prediction.assemblies[name]
        copies = f" ×\u00a0{n.count(each.quantity)}" if each.quantity > 1 else ""
        largest = (
            _largest(voice, parts, name) if each.basis == "parts" else t(f"prediction.bases.{each.basis}")
        )
        rows.append((voice.assembly(name) + copies, rate(each.failure_rate), n.share(each.share), largest))
    return SummedTable(
        heads=(t("terms.assembly"), t("terms.rate"), t("plots.share"), t("brief.largest_type")),
        align="lrrl",
        rows=tuple(rows),
        total=(t("terms.total"), rate(prediction.failure_rate), n.share(1), ""),
    )


def by_family(subject: Subject, prediction: Prediction, parts: PartsSummary) -> SummedTable | None:
    """The smallest families are gathered with the parts of no known family, in the last row."""
    if len(parts.families) < 2 or not parts.has_rows:
        return None
    voice, t, n = subject.voice, subject.voice.t, subject.voice.n
    named = [each for each in parts.families if each.family != "other"][:MOST_FAMILIES]
    groups = [(_name(voice, each.family), [each]) for each in named]
    if rest := [each for each in parts.families if each not in named]:
        groups.append((_name(voice, rest[0].family if len(rest) == 1 else "other"), rest))
    rates = [sum(each.rate for each in own) for _, own in groups]
    rate = n.rates([prediction.failure_rate, *rates])
    rows = (
        (name, _quantity(voice, own), rate(summed), n.share(summed / prediction.failure_rate))
        for (name, own), summed in zip(groups, rates, strict=True)
    )
    return SummedTable(
        heads=(t("parts.type"), t("parts.quantity"), t("terms.rate"), t("plots.share")),
        align="lrrr",
        rows=tuple(rows),
        total=(
            t("terms.total"),
            _quantity(voice, list(parts.families)),
            rate(prediction.failure_rate),
            n.share(1),
        ),
    )


def _quantity(voice: Voice, families: list[FamilyShare]) -> str:
    return voice.n.count(sum(each.quantity for each in families))


def _name(voice: Voice, family: str) -> str:
    t = voice.t
    name = t(f"brief.whole.{family}" if family in ("item", "similar") else f"studies.families.{family}")
    return name[:1].upper() + name[1:]


def _largest(voice: Voice, parts: PartsSummary, assembly: str) -> str:
    held = [each for each in parts.families if assembly in each.within]
    if not held:
        return ABSENT
    largest = max(held, key=lambda each: each.within[assembly])
    share = voice.n.share(largest.within[assembly])
    return voice.t("stress.default_share", name=_name(voice, largest.family), share=share)
