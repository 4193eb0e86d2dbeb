"""The one-page declaration: what is offered, what is declared, on what evidence, and who signs."""

from dataclasses import dataclass

from reldossier.records.text import Text
from reldossier.render.views import Subject
from reldossier.render.views.remarks import Notice
from reldossier.render.views.summary import notices


@dataclass(frozen=True)
class Declaration:
    product: str
    maker: str
    notices: tuple[Notice, ...]


def declaration_view(subject: Subject, organisation: Text) -> Declaration:
    results, voice = subject.results, subject.voice
    return Declaration(
        product=voice.text(results.about.name),
        maker=voice.text(results.about.manufacturer or organisation),
        notices=tuple(notices(results, voice)),
    )
