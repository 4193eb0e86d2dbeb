"""The main figures of the service life and the FMEDA, for the terminal."""

from collections.abc import Iterator

from reldossier.render.language.voice import Voice
from reldossier.render.views.fmeda import fraction, sil_name
from reldossier.render.views.service_life import shortest_life
from reldossier.results.product import Results


def analysis_rows(results: Results, voice: Voice) -> Iterator[tuple[str, str]]:
    t, n, life, fmeda = voice.t, voice.n, results.service_life, results.fmeda
    if life and life.life:
        yield t("life.without_replacement"), shortest_life(life, voice)
    if life and life.not_assessed:
        yield t("diff.figures.service_life.not_assessed"), n.count(life.not_assessed)
    if fmeda is None:
        return
    yield t("diff.figures.fmeda.dangerous_undetected"), n.rate(fmeda.dangerous_undetected)
    yield t("fmeda.sff"), fraction(voice, fmeda.safe_failure_fraction)
    yield t("diff.figures.fmeda.diagnostic_coverage"), fraction(voice, fmeda.diagnostic_coverage)
    if fmeda.unassessed_share:
        yield t("diff.figures.fmeda.unassessed_share"), n.percent(fmeda.unassessed_share, "up")
    if fmeda.hardware_limit:
        yield t("fmeda.limit.title"), sil_name(voice, fmeda.hardware_limit.sil)
