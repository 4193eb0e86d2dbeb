"""A product's main figures as plain tables for the terminal."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reldossier.render.exports.results_file import plain
from reldossier.render.language.numbers import Rounding
from reldossier.render.language.voice import Voice
from reldossier.render.terminal.analyses import analysis_rows
from reldossier.render.views.claims import ClaimCells
from reldossier.render.views.prediction.models import compared
from reldossier.results.product import Results


class PlainTable(NamedTuple):
    title: str
    heads: Sequence[str]
    align: str
    rows: Sequence[Sequence[str]]


def terminal_report(results: Results) -> tuple[list[str], list[PlainTable]]:
    """Opening lines and tables, in English."""
    voice = Voice("en", results=results)
    t = voice.t
    lines = [f"{results.about.name} ({results.id})"]
    if results.made_up:
        lines.append(f"{t('notices.made_up_title')} {t('notices.made_up')}")
    if results.prediction and results.is_draft:
        lines.append(f"{t('notices.draft_title')} {t('notices.draft', count=results.prediction.unrated)}")
    if results.field and results.field.constant_rate_rejected:
        lines.append(t("summary.not_constant"))
    analyses = PlainTable("", (t("summary.figure"), ""), "lr", list(analysis_rows(results, voice)))
    return lines, [
        *_prediction(results, voice),
        *_models(results, voice),
        analyses,
        *_evidence(results, voice),
        _claims(results, voice),
    ]


def _prediction(results: Results, voice: Voice) -> Iterator[PlainTable]:
    t, n, prediction = voice.t, voice.n, results.prediction
    if prediction is None:
        return
    toward: Rounding = "up" if results.is_draft else "down"
    rows = [(t("terms.total"), n.rate(prediction.failure_rate), n.life(prediction.mtbf, toward), "")]
    if limit := prediction.limit:
        label = t("limit.terminal", confidence=n.percent(limit.confidence, digits=6))
        rows.append((label, n.rate(limit.rate), n.life(prediction.mtbf_lower, toward), ""))
    if prediction.has_range:
        low = prediction.failure_rate_range[0]
        rows.append((t("terminal.low_end"), n.rate(low), n.life(prediction.mtbf_high, toward), ""))
    if prediction.takes_derating_credit:
        rate, mtbf = prediction.failure_rate_without_derating, prediction.mtbf_without_derating
        rows.append((t("prediction.derating_title"), n.rate(rate), n.life(mtbf, toward), ""))
    for name, _ in prediction.ranked:
        own = prediction.assemblies[name]
        rows.append(
            (f"  {voice.assembly(name)}", n.rate(own.failure_rate), n.life(own.mtbf), n.percent(own.share))
        )
    yield PlainTable(
        t("prediction.title"), ("", t("terms.rate"), t("terms.life_hours"), t("plots.share")), "lrrr", rows
    )
    if prediction.availability:
        row = (n.hours(results.about.mttr), n.availability(prediction.availability, toward))
        yield PlainTable("", ("MTTR", t("claims.names.availability")), "rr", [row])


def _models(results: Results, voice: Voice) -> Iterator[PlainTable]:
    if models := compared(results, voice):
        heads = ("", voice.t("terms.rate"), voice.t("terms.life_hours"))
        rows = [(row.name, row.rate, row.life) for row in models.rows]
        yield PlainTable(voice.t("models.title"), heads, "lrr", rows)


def _evidence(results: Results, voice: Voice) -> Iterator[PlainTable]:
    t, n, field = voice.t, voice.n, results.field
    bound = t("summary.lower_bound", confidence=n.percent(results.about.confidence, digits=6))
    if field:
        hours = n.hours(field.hours)
        title = f"{t('terms.field')}: {t('summary.devices', count=field.devices)}, " + (
            f"{hours}. {t('field.no_count')}"
            if field.failures is None
            else t("summary.exposure", count=field.failures, hours=hours)
        )
        rows = [
            (t(f"claims.names.{name}"), n.claimed(name, seen.value), n.claimed(name, seen.lower))
            for name, seen in field.evidence.items()
            if seen.lower is not None
        ]
        yield PlainTable(
            title,
            (t("summary.figure"), t("summary.estimate"), bound),
            "lrr",
            rows,
        )
    tests = [
        (
            test["kind"],
            test["verdict"] or n.number(None),
            *(n.number(test[key], 7) for key in ("required", "accumulated", "failures")),
        )
        for test in plain(results.lab_tests)
    ]
    yield PlainTable(t("terms.test"), t("terminal.test_heads").split(", "), "llrrr", tests)
    keys = (
        "availability",
        "failure_to_trip",
        "unselective_in_zone",
        "unselective_out_of_zone",
        "reliability",
        "soundness",
    )
    schemes = plain(results.schemes) or {}
    figures = [
        (name, *(n.probability(schemes[name][key], digits=6) for key in keys))
        for name in ("single", "1oo2", "2oo3")
        if schemes.get(name)
    ]
    yield PlainTable(t("terminal.schemes"), ("", "A", "J", "W_E", "W_F", "R", "H"), "lrrrrrr", figures)


def _claims(results: Results, voice: Voice) -> PlainTable:
    t = voice.t
    heads = (
        "claims.claim",
        "claims.required",
        "terms.prediction",
        "terms.field",
        "terms.test",
        "claims.verdict",
    )
    rows = [
        (
            t(f"claims.names.{'life_with_replacements' if claim.needs_replacements else name}"),
            f"{ClaimCells(voice).sign(name)} {voice.n.target(name, claim.target)}",
            claim.prediction,
            claim.field,
            claim.test,
            t(f"claims.verdicts.{claim.verdict}"),
        )
        for name, claim in results.claims.items()
    ]
    return PlainTable(t("terminal.claims"), [t(head) for head in heads], "lrllll", rows)
