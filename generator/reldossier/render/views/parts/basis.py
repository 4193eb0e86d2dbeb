"""The method, library, environment and quality level that parts were rated under."""

from collections import defaultdict
from collections.abc import Sequence

from reldossier.compute.parts_summary import Basis
from reldossier.records.statement import titles_of
from reldossier.render.language.voice import Voice
from reldossier.render.language.wording import Wording
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import paragraph, quality_level, worded
from reldossier.render.views.parts.statements import model_summary, model_title


def rated_under(t: Wording, basis: Basis) -> str:
    libraries = t.listed(worded(t, "parts.libraries", library) for library in basis.libraries)
    environment = worded(t, "parts.environments", basis.environment) if basis.environment else None
    quality = quality_level(t, basis.quality)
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
    contained = contained_models(subject.voice, parts.bases)
    if not parts.bases or parts.bases[0].product:
        return paragraph(t, t("summary.own_rates"), *contained) if parts.has_rows else None
    own = parts.bases[0]
    joints = t("parts.joints.left-out") if parts.joints == "left-out" else None
    return paragraph(t, model_summary(subject.voice, own.statements), rated_under(t, own), joints, *contained)


def contained_models(voice: Voice, bases: Sequence[Basis]) -> list[str]:
    """A sentence for each other model by which contained products are rated."""
    own = next((titles_of(basis.statements) for basis in bases if not basis.product), ())
    products = defaultdict(list)
    for basis in bases:
        if titles_of(basis.statements) not in (own, ()):
            products[model_title(voice, basis.statements)].append(basis.product)
    return [
        voice.t("models.contained", count=len(names), products=voice.t.listed(names), model=model)
        for model, names in products.items()
    ]
