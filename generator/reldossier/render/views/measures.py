"""What the maker does for reliability in design and in manufacturing."""

from dataclasses import dataclass

from reldossier.render.views import Subject


@dataclass(frozen=True)
class Group:
    title: str
    measures: tuple[str, ...]


def view(subject: Subject) -> tuple[Group, ...]:
    stated, voice = subject.results.about.measures, subject.voice
    groups = (
        Group(voice.t("measures.design"), tuple(map(voice.text, filter(None, stated.design)))),
        Group(voice.t("measures.manufacturing"), tuple(map(voice.text, filter(None, stated.manufacturing)))),
    )
    return tuple(group for group in groups if group.measures)
