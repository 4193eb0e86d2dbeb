"""What the dossier was made from, so that it can be made again, and how it has been revised."""

from dataclasses import dataclass

from reldossier.render.views import Subject
from reldossier.render.views.remarks import sentences
from reldossier.version import VERSION


@dataclass(frozen=True)
class Input:
    name: str
    digest: str


@dataclass(frozen=True)
class Change:
    revision: str
    date: str
    change: str


@dataclass(frozen=True)
class Record:
    """Only the internal edition has inputs: a file's name may give a supplier or a site away."""

    history: tuple[Change, ...]
    provenance: str
    inputs: tuple[Input, ...]


def view(subject: Subject) -> Record:
    results, revision, voice, t = subject.results, subject.revision, subject.voice, subject.voice.t
    history = results.about.document.history
    provenance = sentences(
        t("record.tool", version=VERSION),
        t(f"record.states.{revision.state}", commit=revision.commit or "", date=voice.n.date(revision.date)),
        t("record.attached"),
    )
    return Record(
        history=tuple(
            Change(each.revision, voice.n.date(each.date), voice.text(each.change)) for each in history
        ),
        provenance=provenance,
        inputs=tuple(Input(source.path, source.sha256) for source in results.inputs),
    )
