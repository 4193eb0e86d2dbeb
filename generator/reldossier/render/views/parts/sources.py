"""The libraries that rates were taken from."""

from dataclasses import dataclass

from reldossier.records.parts import HANDBOOK
from reldossier.render.views import Subject

# None: the library's paper is cited for every prediction.
_BUILT_IN = {HANDBOOK: "parts.handbook_source", "acheng-pgl-64": "sources.paper_b", "acheng-pmh-40": None}


@dataclass(frozen=True)
class Sources:
    citations: tuple[str, ...]


def view(subject: Subject) -> Sources:
    parts, t = subject.results.parts, subject.voice.t
    libraries = [library for basis in (parts.bases if parts else ()) for library in basis.libraries]
    citations = []
    for library in libraries:
        if library not in _BUILT_IN:
            citations.append(t("parts.company_source", file=library))
        elif key := _BUILT_IN[library]:
            citations.append(t(key))
    return Sources(tuple(citations))
