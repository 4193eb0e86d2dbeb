"""What stands out among the parts."""

from dataclasses import dataclass

from reldossier.render.views import Subject
from reldossier.render.views.parts.cells import shortened
from reldossier.render.views.parts.section import connections_sentence

NOTABLE_CONNECTIONS = 0.1


@dataclass(frozen=True)
class Findings:
    sentences: tuple[str, ...]


def view(subject: Subject) -> Findings:
    parts, voice = subject.results.parts, subject.voice
    sentences = []
    largest = parts.types[0] if parts and parts.has_rows and len(parts.types) > 1 else None
    # A bought-in item is an assembly too, and the findings on those name it.
    if largest and largest.name and not largest.item:
        name = shortened(voice.text(largest.name))
        sentences.append(voice.t("parts.largest", name=name, share=voice.n.share(largest.share)))
    if parts and parts.connections and parts.connections.share >= NOTABLE_CONNECTIONS:
        sentences.append(connections_sentence(voice, parts.connections))
    return Findings(tuple(sentences))
