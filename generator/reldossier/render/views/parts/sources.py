"""The libraries and models that rates were taken from."""

from dataclasses import dataclass

from reldossier.render.views import Subject
from reldossier.render.views.parts.statements import said


@dataclass(frozen=True)
class Sources:
    citations: tuple[str, ...]


def view(subject: Subject) -> Sources:
    parts, t = subject.results.parts, subject.voice.t
    citations = []
    for basis in parts.bases if parts else ():
        for library in basis.libraries:
            if library not in basis.citations:
                citations.append(t("parts.company_source", file=library))
            elif key := basis.citations[library].source:
                citations.append(t(key))
        citations += [
            said(subject.voice, each) for model in basis.statements.values() for each in model.sources
        ]
    basis_of_stress = studies.part_stress if (studies := subject.results.studies) else None
    for wording in basis_of_stress.wordings if basis_of_stress else ():
        # The handbook's two methods are one work.
        citations.append(t("parts.handbook_source" if wording == "stress" else f"{wording}.source"))
    return Sources(tuple(dict.fromkeys(citations)))
