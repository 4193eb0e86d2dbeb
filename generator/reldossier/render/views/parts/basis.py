"""The method, library, environment and quality level that parts were rated under."""

from reldossier.compute.parts_summary import Basis
from reldossier.render.language.wording import Wording
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import paragraph, worded
from reldossier.render.views.parts.statements import said


def rated_under(t: Wording, basis: Basis) -> str:
    libraries = t.listed(worded(t, "parts.libraries", library) for library in basis.libraries)
    environment = worded(t, "parts.environments", basis.environment) if basis.environment else None
    quality = t("parts.commercial") if basis.quality == "commercial" else basis.quality
    looked_up = t("parts.library", libraries=libraries) if libraries else None
    if not libraries or any(each.has_own_conditions for each in basis.statements.values()):
        return looked_up or ""
    return paragraph(
        t,
        looked_up,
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
    own = parts.bases[0]
    methods = [said(subject.voice, each.summary) for each in own.statements.values() if each.summary]
    return paragraph(t, *methods, rated_under(t, own), *joints)
