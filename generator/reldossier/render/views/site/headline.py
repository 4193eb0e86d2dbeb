"""A product's headline figures, as its card, the home table and its history show them."""

from collections.abc import Iterator
from dataclasses import dataclass

from reldossier.compute.lab.verdicts import EnduranceResult, LabTestResult
from reldossier.render.language.voice import Voice
from reldossier.render.views.claims import AT_LEAST, predicted_figure
from reldossier.render.views.key_figures import fit_of
from reldossier.render.views.lab_tests.phrases import anchored
from reldossier.render.views.parts.phrases import worded
from reldossier.render.views.parts.statements import said
from reldossier.render.views.service_life import shortest_life
from reldossier.results.product import Results


@dataclass(frozen=True)
class Figure:
    """`marks` qualify it, and go wherever it goes. `see` is the anchor of its section.

    It names no part, site or file, so any reader may see it.
    """

    label: str
    value: float | None
    shown: str
    see: str
    basis: str = ""
    marks: tuple[str, ...] = ()
    other_units: str = ""


@dataclass(frozen=True)
class Headline:
    """The first three are MTBFs. `other_tests` are the bounds of tests that do not measure one."""

    predicted: Figure | None
    field: Figure | None
    test: Figure | None
    other_tests: tuple[Figure, ...]
    availability: Figure | None
    service_life: Figure | None

    @property
    def figures(self) -> tuple[Figure, ...]:
        each = (
            self.predicted,
            self.field,
            self.test,
            *self.other_tests,
            self.availability,
            self.service_life,
        )
        return tuple(filter(None, each))


def headline(results: Results, voice: Voice) -> Headline:
    return Headline(
        predicted=_predicted(results, voice),
        field=_field(results, voice),
        test=_mtbf_test(results, voice),
        other_tests=tuple(_other_tests(results, voice)),
        availability=_availability(results, voice),
        service_life=_service_life(results, voice),
    )


def best_test(results: Results) -> LabTestResult | None:
    """The test with the highest bound on the MTBF. As for a claim, one that speaks against outweighs it."""
    tests = [test for test in results.lab_tests if "mtbf" in test.evidence]
    claim = results.claims.get("mtbf")
    if claim and claim.test in ("refuted", "rejected"):
        return next(test for test in tests if test.evidence["mtbf"] == claim.tested)
    if rejected := [test for test in tests if test.verdict == "reject"]:
        return min(rejected, key=_mtbf_bound)
    return max(tests, key=_mtbf_bound, default=None)


def _mtbf_bound(test: LabTestResult) -> float:
    return test.evidence["mtbf"].lower or 0


def _predicted(results: Results, voice: Voice) -> Figure | None:
    """The figure on which claims are judged: the confidence limit, where there is one."""
    t, n, prediction = voice.t, voice.n, results.prediction
    if prediction is None or (mtbf := prediction.judged["mtbf"]) is None:
        return None
    marks = [t("site.draft_limit")] if results.is_draft else []
    if prediction.is_judged_on_limit:
        marks.append(t("site.figures.limit", confidence=_confidence(results, voice)))
    if prediction.takes_derating_credit:
        marks.append(t("site.figures.derated"))
    fit = fit_of(voice, mtbf, "up" if prediction.is_judged_on_limit else "nearest")
    return Figure(
        label=t("site.figures.predicted"),
        value=mtbf,
        shown=predicted_figure(voice, "mtbf", mtbf, results.is_draft),
        see="prediction",
        basis=t.listed(_conditions(results, voice)),
        marks=tuple(marks),
        other_units="" if results.is_draft else f"{n.years(mtbf, 'down')} · {fit}\u00a0FIT",
    )


def _conditions(results: Results, voice: Voice) -> Iterator[str]:
    t, parts = voice.t, results.parts
    own = next((basis for basis in parts.bases if not basis.product), None) if parts else None
    statements = list(own.statements.values()) if own else []
    titles = [each.title for each in statements if each.title]
    if own is None or not titles:
        yield t("site.figures.given_rates")
        return
    # That title names the user's library files, which may give a supplier away.
    yield t("models.title_separator").join(
        t("site.figures.parts_count") if title.key == "models.parts_count" else said(voice, title)
        for title in titles
    )
    if own.environment and own.libraries and not any(each.has_own_conditions for each in statements):
        yield worded(t, "parts.environments", own.environment)
    stated = (dict(each.summary.values) for each in statements if each.title and each.summary)
    for temperature in dict.fromkeys(each["temperature"] for each in stated if "temperature" in each):
        yield t("site.figures.celsius", value=said(voice, temperature))


def _field(results: Results, voice: Voice) -> Figure | None:
    t, n, field = voice.t, voice.n, results.field
    if field is None or field.mtbf_lower is None:
        return None
    return Figure(
        label=t("site.figures.field"),
        value=field.mtbf_lower,
        shown=AT_LEAST + n.mtbf(field.mtbf_lower),
        see="field",
        basis=_exposure(results, voice, field.failures or 0, field.hours),
        marks=(t("site.figures.not_constant"),) if field.constant_rate_rejected else (),
        other_units=n.years(field.mtbf_lower, "down"),
    )


def _mtbf_test(results: Results, voice: Voice) -> Figure | None:
    t, n = voice.t, voice.n
    if (test := best_test(results)) is None:
        return None
    lower = test.evidence["mtbf"].lower
    return Figure(
        label=t("site.figures.test"),
        value=lower,
        shown=AT_LEAST + n.mtbf(lower) if lower else t("site.figures.no_bound"),
        see=next(anchor for anchor, each in anchored(results.lab_tests).items() if each is test),
        basis=_exposure(results, voice, test.failures, test.accumulated) if lower else "",
        marks=_test_marks(test, voice),
        other_units=n.years(lower, "down") if lower else "",
    )


def _other_tests(results: Results, voice: Voice) -> Iterator[Figure]:
    """Of each figure the highest bound and every rejected test; and the last grade that still stands."""
    t, n = voice.t, voice.n
    found: dict[tuple[str, str], Figure] = {}
    for see, test in anchored(results.lab_tests).items():
        marks, grade = _test_marks(test, voice), test.grade if isinstance(test, EnduranceResult) else None
        apart = see if test.verdict == "reject" else ""
        for name, seen in test.evidence.items():
            best = found.get((name, apart))
            if name != "mtbf" and seen.lower and not (best and best.value and best.value >= seen.lower):
                label = t("site.figures.tested", name=t(f"claims.names.{name}"))
                basis = t("site.at_confidence", confidence=_confidence(results, voice))
                shown = AT_LEAST + n.claimed(name, seen.lower)
                found[name, apart] = Figure(label, seen.lower, shown, see, basis, marks)
        if grade and test.verdict == "accept":
            basis = t("site.at_confidence", confidence=n.percent(test.confidence, digits=6))
            if grade.maintenance_due and not grade.followed_by:
                marks += (t("site.figures.retest", date=n.date(grade.maintenance_due)),)
            found["grade", ""] = Figure(t("site.figures.grade"), None, grade.name, see, basis, marks)
        if grade and grade.followed_by and grade.followed_by.verdict == "reject":
            found.pop(("grade", ""), None)
    yield from found.values()


def _test_marks(test: LabTestResult, voice: Voice) -> tuple[str, ...]:
    marks = []
    if test.acceleration:
        marks.append(voice.t("site.figures.accelerated", factor=voice.n.number(test.acceleration_factor, 3)))
    if test.verdict in ("reject", "continue"):
        marks.append(voice.t(f"site.tests.{test.verdict}"))
    return tuple(marks)


def _availability(results: Results, voice: Voice) -> Figure | None:
    t, prediction = voice.t, results.prediction
    if prediction is None or (value := prediction.judged["availability"]) is None:
        return None
    limit = t("site.figures.limit", confidence=_confidence(results, voice))
    return Figure(
        label=t("site.availability"),
        value=value,
        shown=predicted_figure(voice, "availability", value, results.is_draft),
        see="predicted-availability",
        basis=t("summary.mttr_basis", mttr=voice.n.claimed("mttr", prediction.outage_time)),
        marks=(limit,) if prediction.is_judged_on_limit else (),
    )


def _service_life(results: Results, voice: Voice) -> Figure | None:
    life = results.service_life
    if life is None or not life.life:
        return None
    return Figure(voice.t("life.without_replacement"), life.life, shortest_life(life, voice), "service-life")


def _exposure(results: Results, voice: Voice, failures: int, hours: float) -> str:
    exposure = voice.t("summary.exposure", count=failures, hours=voice.n.hours(hours, "down"))
    return voice.t("site.figures.bound", confidence=_confidence(results, voice), exposure=exposure)


def _confidence(results: Results, voice: Voice) -> str:
    return voice.n.percent(results.about.confidence, digits=6)
