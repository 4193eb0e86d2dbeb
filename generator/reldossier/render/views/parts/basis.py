"""The method, library, environment and quality level that parts were rated under."""

from reldossier.compute.parts_summary import Basis
from reldossier.render.language.wording import Wording
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import paragraph, worded


def rated_under(t: Wording, basis: Basis) -> str:
    libraries = t.listed(worded(t, "parts.libraries", library) for library in basis.libraries)
    environment = worded(t, "parts.environments", basis.environment) if basis.environment else None
    quality = t("parts.commercial") if basis.quality == "commercial" else basis.quality
    return paragraph(
        t,
        t("parts.library", libraries=libraries),
        t("parts.environment", environment=environment) if environment else None,
        t("parts.quality", quality=quality),
        t("parts.other_quality") if basis.other_quality else None,
    )


def prediction_basis(subject: Subject) -> str | None:
    """For the summary. None where the prediction rests on no BOM rows."""
    parts, t = subject.results.parts, subject.voice.t
    if not (subject.results.prediction and parts):
        return None
    if not parts.bases or parts.bases[0].product:
        return t("summary.own_rates") if parts.has_rows else None
    joints = [t("parts.joints.left-out")] if parts.joints == "left-out" else []
    return " ".join([_method(subject), rated_under(t, parts.bases[0]), *joints])


def _method(subject: Subject) -> str:
    studies, t, n = subject.results.studies, subject.voice.t, subject.voice.n
    if studies and studies.part_stress and studies.response.temperature is not None:
        return t("summary.part_stress", temperature=n.number(studies.response.temperature))
    return t("summary.parts_count")
