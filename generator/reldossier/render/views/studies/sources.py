"""Where the derating limits are published."""

from dataclasses import dataclass

from reldossier.records.stress import DeratingLimits
from reldossier.render.views import Subject


@dataclass(frozen=True)
class Sources:
    citations: tuple[str, ...]


def view(subject: Subject) -> Sources:
    studies, t = subject.results.studies, subject.voice.t
    check = studies.derating if studies else None
    # Limits that are all the company's own owe nothing to the paper.
    is_from_paper = check and any(
        DeratingLimits.model_fields[kind].default == most for kind, most in check.limits
    )
    return Sources((t("sources.paper_b"),) if is_from_paper else ())
