"""Assemblies that are more than the sum of their parts."""

from dataclasses import dataclass

from reldossier.compute.prediction import AssemblyPrediction, Similarity
from reldossier.records.design import Degraded, Redundancy
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.prediction.section import WORKED_DIGITS


@dataclass(frozen=True)
class MarkovModel:
    """`caption` is for the diagram of `plotted`."""

    caption: str
    plotted: Degraded | Redundancy
    worked: str
    caveat: str | None = None


@dataclass(frozen=True)
class KnownAssembly:
    name: str
    grade: str
    rate: str


@dataclass(frozen=True)
class SimilarAssembly:
    caption: str
    known: tuple[KnownAssembly, ...]
    worked: str
    worked_sum: str | None


@dataclass(frozen=True)
class Structures:
    bought_in: tuple[str, ...]
    degraded: tuple[MarkovModel, ...]
    redundant: tuple[MarkovModel, ...]
    similar: tuple[SimilarAssembly, ...]


def view(subject: Subject) -> Structures:
    voice, prediction = subject.voice, subject.results.prediction
    assemblies = prediction.assemblies if prediction else {}
    named = [(voice.assembly(name), each) for name, each in assemblies.items()]
    return Structures(
        bought_in=tuple(
            _bought_in(subject, name, each) for name, each in named if each.basis in ("product", "stated")
        ),
        degraded=tuple(_degraded(voice, name, each, each.degraded) for name, each in named if each.degraded),
        redundant=tuple(
            _redundant(voice, name, each, each.redundancy) for name, each in named if each.redundancy
        ),
        similar=tuple(
            _similar(voice, name, each, each.similarity) for name, each in named if each.similarity
        ),
    )


def _bought_in(subject: Subject, name: str, assembly: AssemblyPrediction) -> str:
    t, n = subject.voice.t, subject.voice.n
    rate = n.rate(assembly.item_rate)
    said = [t(f"structures.{assembly.basis}", name=name, product=assembly.product or "", rate=rate)]
    if assembly.source:
        said.append(t("structures.source", source=assembly.source))
    elif assembly.basis == "stated" and subject.internal:
        said.append(t("structures.no_source"))
    if worked_sum := _worked_sum(subject.voice, assembly):
        said.append(worked_sum)
    return " ".join(said)


def _worked_sum(voice: Voice, assembly: AssemblyPrediction) -> str | None:
    """None where the assembly is one item and nothing else."""
    if not (assembly.own_rate or assembly.quantity > 1):
        return None
    return voice.t(
        "structures.sum",
        quantity=assembly.quantity,
        rate=voice.n.rate(assembly.item_rate),
        own=voice.n.rate(assembly.own_rate),
        total=voice.n.rate(assembly.unit_rate),
    )


def _degraded(voice: Voice, name: str, assembly: AssemblyPrediction, channels: Degraded) -> MarkovModel:
    t, n = voice.t, voice.n
    worked = t(
        "structures.degraded_worked",
        name=name,
        rate=n.number(assembly.unit_rate, WORKED_DIGITS),
        channels=channels.channels,
        tolerated=channels.tolerated,
        repair=n.hours(channels.repair),
        total=n.rate(assembly.failure_rate),
    )
    return MarkovModel(t("structures.markov", name=name), channels, worked)


def _redundant(voice: Voice, name: str, assembly: AssemblyPrediction, group: Redundancy) -> MarkovModel:
    t, n = voice.t, voice.n
    repair = (
        t("structures.repaired", time=n.hours(group.repair))
        if group.repair
        else t("structures.never_repaired")
    )
    worked = t(
        "structures.redundancy_worked",
        name=name,
        rate=n.number(assembly.unit_rate, WORKED_DIGITS),
        need=group.need,
        of=group.of,
        repair=repair,
        beta=n.count(group.common_cause or 0),
        total=n.rate(assembly.failure_rate),
    )
    caveat = t("structures.no_common_cause") if not group.common_cause and group.need < group.of else None
    return MarkovModel(t("structures.markov", name=name), group, worked, caveat)


def _similar(
    voice: Voice, name: str, assembly: AssemblyPrediction, similarity: Similarity
) -> SimilarAssembly:
    t, n = voice.t, voice.n
    return SimilarAssembly(
        caption=t("structures.similar_table", name=name),
        known=tuple(
            KnownAssembly(voice.assembly(other), n.number(grade), n.rate(rate))
            for other, grade, rate in similarity.known
        ),
        worked=t(
            "structures.similar_worked",
            first=n.rate(similarity.graded_mean),
            second=n.rate(similarity.from_mean_mtbf),
            taken=n.rate(assembly.item_rate),
        ),
        worked_sum=_worked_sum(voice, assembly),
    )
