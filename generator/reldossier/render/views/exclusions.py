"""Exclusions on which a verdict turns, in sentences for the summary, the declaration and a tender."""

from reldossier.compute.bounds import Estimate
from reldossier.compute.claims import GREATEST, Claim, Exclusion
from reldossier.render.language.voice import Voice
from reldossier.render.views.causes import causes_in_words
from reldossier.render.views.lab_tests.phrases import Phrases, anchored
from reldossier.render.views.remarks import Remark, sentences
from reldossier.results.product import Results

OPERATION_INDICES = ("correct_operation", "correct_trip")


def deciding_exclusions(results: Results, voice: Voice, name: str, claim: Claim) -> Remark | None:
    """What was left out and why, both bounds, and what counting it would do. None where nothing turns on it.

    `claim` is one of `results.claims`, or a tender's requirement as it was judged.
    """
    if (again := claim.with_excluded) is None:
        return None
    said = [_exclusion(results, voice, name, each) for each in again.exclusions]
    key = "same" if again.verdict == claim.verdict else again.verdict
    consequence = voice.t(f"field.excluded.verdicts.{key}", target=voice.n.target(name, claim.target))
    place = again.exclusions[0].test
    see = "not-counted" if place is None else list(anchored(results.lab_tests))[place]
    return Remark(sentences(*said, consequence), see)


def _exclusion(results: Results, voice: Voice, name: str, exclusion: Exclusion) -> str:
    t, n = voice.t, voice.n
    test = None if exclusion.test is None else results.lab_tests[exclusion.test]
    kind = "test" if test else "operations" if name in OPERATION_INDICES else "removals"
    left_out = t(
        f"field.excluded.{kind}",
        count=exclusion.events,
        figure=t(f"field.excluded.figures.{name}"),
        causes=causes_in_words(exclusion.causes, voice),
        name=Phrases(voice).title(test) if test else "",
    )
    side, other = ("upper", "lower") if name in GREATEST else ("lower", "upper")

    def bound(estimate: Estimate | None, side: str) -> str:
        value = getattr(estimate, side) if estimate else None
        rounded = n.claimed(name, value, "up" if side == "upper" else "down")
        return t("field.excluded.no_bound") if value is None else rounded

    bounds = t(
        f"field.excluded.bounds.{side}",
        count=exclusion.events,
        confidence=n.percent(results.about.confidence, digits=6),
        without=bound(exclusion.as_judged, side),
        counted=bound(exclusion.counted, side),
    )
    beyond = t(f"field.excluded.refuting.{other}", value=bound(exclusion.counted, other))
    return sentences(
        left_out,
        bounds,
        beyond if exclusion.outcome == "refuted" else None,
        t("field.excluded.rejected") if exclusion.outcome == "rejected" else None,
    )
