"""The figures of the prediction, the field and the tests side by side, each with what it rests on."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.records.product import Claims
from reldossier.records.values import MILLION
from reldossier.render.language.numbers import ABSENT, Rounding
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.claims import AT_LEAST, AT_MOST, FROM_THE_RATE, predicted_figure
from reldossier.render.views.fmeda import fraction
from reldossier.render.views.lab_tests.phrases import Phrases, anchored
from reldossier.render.views.parts.phrases import worded
from reldossier.render.views.parts.statements import model_title
from reldossier.render.views.service_life import shortest_life

FIT_IN_A_RATE = 1000


@dataclass(frozen=True)
class FigureRow:
    """Each `aside` gives an MTBF in years and as a failure rate in FIT."""

    label: str
    evidence: str
    estimate: str
    lower: str
    basis: str
    see: str
    estimate_aside: str = ""
    lower_aside: str = ""


def key_figures(subject: Subject) -> Iterator[FigureRow]:
    """A buyer is not shown again what the table of declared values holds, except the MTBF."""
    repeated = set() if subject.internal else set(subject.results.claims) - {"mtbf"}
    for name in (name for name in Claims.model_fields if name not in repeated):
        for rows in (_predicted, _in_field, _tested):
            yield from rows(subject, name)
    results, voice, t = subject.results, subject.voice, subject.voice.t
    life, repair, fmeda = results.service_life, results.repair, results.fmeda

    def calculated(label: str, figure: str, basis: str, see: str) -> FigureRow:
        return FigureRow(label, t("terms.prediction"), figure, ABSENT, basis, see)

    if life and life.life and "service_life" not in results.claims:
        basis = t("summary.life_basis")
        yield calculated(t("life.without_replacement"), shortest_life(life, voice), basis, "service-life")
    if repair and repair.mttr and "mttr" not in results.claims:
        figure = voice.n.claimed("mttr", repair.mttr)
        yield calculated(t("claims.names.mttr"), figure, t("summary.repair_basis"), "repair-time")
    if fmeda and fmeda.safe_failure_fraction is not None:
        basis = t("summary.fmeda_draft" if fmeda.draft else "summary.fmeda_basis")
        yield calculated(t("fmeda.sff"), fraction(voice, fmeda.safe_failure_fraction), basis, "fmeda")


def fit_of(voice: Voice, mtbf: float, rounding: Rounding) -> str:
    """Without the unit, and with the digits of the rate per 10⁶ h."""
    rate = MILLION / mtbf
    return voice.n.number(rate * FIT_IN_A_RATE, 5 if rate >= 100 else 4, rounding)


def method_in_short(subject: Subject) -> str:
    """The model, environment and temperature of the prediction."""
    results, voice, t = subject.results, subject.voice, subject.voice.t
    own = next((each for each in results.parts.bases if not each.product), None) if results.parts else None
    if own is None or not (title := model_title(voice, own.statements)):
        return t("summary.given_rates")
    said = [title]
    if (
        own.environment
        and own.libraries
        and not any(each.has_own_conditions for each in own.statements.values())
    ):
        said.append(worded(t, "parts.environments", own.environment))
    if results.studies and (temperature := results.studies.response.temperature) is not None:
        said.append(t("summary.air", temperature=voice.n.number(temperature)))
    return t("format.clause_separator").join(said)


def _aside(voice: Voice, name: str, mtbf: float | None, fit: Rounding = "nearest") -> str:
    """`fit` is up for a lower bound of the MTBF, and down for an upper limit."""
    if name != "mtbf" or not mtbf:
        return ""
    sign = {"nearest": "", "up": AT_MOST, "down": AT_LEAST}[fit]
    rate = sign + voice.t("format.fit", value=fit_of(voice, mtbf, fit))
    return rate if fit == "down" else f"{voice.n.years(mtbf, 'down')}\u00a0·\u00a0{rate}"


def _predicted(subject: Subject, name: str) -> Iterator[FigureRow]:
    results, voice, t, n = subject.results, subject.voice, subject.voice.t, subject.voice.n
    prediction, draft = results.prediction, results.is_draft
    if prediction is None or name not in FROM_THE_RATE:
        return
    if name == "mtbf":
        value, bound, basis = prediction.mtbf, prediction.mtbf_lower, method_in_short(subject)
    else:
        mttr = n.claimed("mttr", results.about.mttr) if results.repair else n.hours(results.about.mttr)
        value, bound = prediction.availability, prediction.availability_lower
        basis = t("summary.mttr_basis", mttr=mttr)
    if value is not None:
        yield FigureRow(
            label=t(f"claims.names.{name}"),
            evidence=t("terms.prediction"),
            estimate=predicted_figure(voice, name, value, draft),
            lower=predicted_figure(voice, name, bound, draft) if bound else ABSENT,
            basis=basis,
            see="predicted-figures" if name == "mtbf" else "predicted-availability",
            estimate_aside=_aside(voice, name, value, "down" if draft else "nearest"),
            lower_aside=_aside(voice, name, bound, "down" if draft else "up"),
        )


def _in_field(subject: Subject, name: str) -> Iterator[FigureRow]:
    voice, t, n, field = subject.voice, subject.voice.t, subject.voice.n, subject.results.field
    if not (field and (seen := field.evidence.get(name)) and seen.lower is not None):
        return
    if name == "mtbf":
        basis = t("summary.exposure", count=field.failures, hours=n.hours(field.hours))
    elif name == "availability":
        basis = t("summary.devices", count=field.devices)
    else:
        index = field.correct_trip if name == "correct_trip" else field.correct_operation
        basis = t("summary.operations", count=index.count, of=index.of)
    yield FigureRow(
        label=t(f"claims.names.{name}"),
        evidence=t("terms.field"),
        estimate=n.claimed(name, seen.value),
        lower=n.claimed(name, seen.lower),
        basis=basis,
        see=f"field-{name}" if name in FROM_THE_RATE else "field-operations",
        estimate_aside=_aside(voice, name, seen.value),
        lower_aside=_aside(voice, name, seen.lower, "up"),
    )


def _tested(subject: Subject, name: str) -> Iterator[FigureRow]:
    voice, t, n = subject.voice, subject.voice.t, subject.voice.n
    for see, test in anchored(subject.results.lab_tests).items():
        if seen := test.evidence.get(name):
            yield FigureRow(
                label=t(f"claims.names.{name}"),
                evidence=t("terms.test"),
                estimate=n.claimed(name, seen.value),
                lower=n.claimed(name, seen.lower),
                basis=Phrases(voice).basis(test),
                see=see,
                estimate_aside=_aside(voice, name, seen.value),
                lower_aside=_aside(voice, name, seen.lower, "up"),
            )
