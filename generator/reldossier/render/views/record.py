"""What the dossier was made from, so that it can be made again."""

from dataclasses import dataclass

from reldossier.render.views import Subject
from reldossier.render.views.remarks import sentences
from reldossier.version import VERSION


@dataclass(frozen=True)
class Input:
    name: str
    digest: str


@dataclass(frozen=True)
class Record:
    provenance: str
    inputs: tuple[Input, ...]


def view(subject: Subject) -> Record:
    """A file's name may give a supplier or a site away, so the customer edition numbers the inputs."""
    results, revision, t = subject.results, subject.revision, subject.voice.t
    if subject.internal:
        names = [source.path for source in results.inputs]
    else:
        names = [t("record.input", number=number) for number, _ in enumerate(results.fingerprints, 1)]
    date = subject.voice.n.date(revision.date)
    provenance = sentences(
        t("record.tool", version=VERSION),
        t(f"record.states.{revision.state}", commit=revision.commit or "", date=date),
        t("record.attached") if subject.internal else t("record.attached_customer"),
    )
    return Record(provenance, tuple(map(Input, names, results.fingerprints)))
