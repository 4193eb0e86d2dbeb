"""Where the methods of the studies are published."""

from dataclasses import dataclass

from reldossier.render.views import Subject


@dataclass(frozen=True)
class Sources:
    citations: tuple[str, ...]


def view(subject: Subject) -> Sources:
    studies, t = subject.results.studies, subject.voice.t
    citations = []
    if studies and studies.part_stress:
        citations += [t(f"{wording}.source") for wording in studies.part_stress.wordings]
    if studies and studies.derating:
        citations.append(t("sources.paper_b"))
    return Sources(tuple(citations))
