"""Assemblies that are more than the sum of their parts."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from reldossier.compute.prediction import AssemblyPrediction, Similarity
from reldossier.records.design import Degraded, Redundancy
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.parts.phrases import paragraph
from reldossier.render.views.prediction.section import WORKED_DIGITS, mttr_text


@dataclass(frozen=True)
class MarkovModel:
    """`caption` is for the diagram of `plotted`; it is empty where a like diagram has been shown."""

    caption: str
    plotted: Degraded | Redundancy
    worked: str
    caveat: str = ""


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
        degraded=_drawn_once(
            _degraded(subject, name, each, each.degraded) for name, each in named if each.degraded
        ),
        redundant=_drawn_once(
            _redundant(subject, name, each, each.redundancy) for name, each in named if each.redundancy
        ),
        similar=tuple(
            _similar(voice, name, each, each.similarity) for name, each in named if each.similarity
        ),
    )


def repair_times(subject: Subject, repair: float | None) -> str | None:
    """Tells the repair of one copy from the product's MTTR, where the two differ."""
    mttr, t, n = subject.results.about.mttr, subject.voice.t, subject.voice.n
    if not (repair and mttr) or n.hours(repair) == (shown := mttr_text(subject)):
        return None
    return t("structures.two_repair_times", repair=n.hours(repair), mttr=shown)


def _drawn_once(models: Iterable[MarkovModel]) -> tuple[MarkovModel, ...]:
    drawn, shown = set(), []
    for model in models:
        each = model.plotted
        shape: tuple[object, ...] = (
            (each.tolerated,)
            if isinstance(each, Degraded)
            else (each.need, each.of, bool(each.repair), bool(each.common_cause))
        )
        shown.append(replace(model, caption="") if shape in drawn else model)
        drawn.add(shape)
    return tuple(shown)


def _product_name(subject: Subject, product: str | None) -> str:
    prediction = subject.results.prediction
    for each in prediction.rated.assemblies if prediction and prediction.rated else ():
        if each.assembly.inner and each.assembly.spec.product == product:
            return subject.voice.text(each.assembly.inner.name)
    return product or ""


def _bought_in(subject: Subject, name: str, assembly: AssemblyPrediction) -> str:
    t, n = subject.voice.t, subject.voice.n
    rate = n.rate(assembly.item_rate)
    product = _product_name(subject, assembly.product)
    said = [t(f"structures.{assembly.basis}", name=name, product=product, rate=rate)]
    if assembly.source:
        said.append(t("structures.source", source=assembly.source))
    elif assembly.basis == "stated" and subject.internal:
        said.append(t("structures.no_source"))
    if worked_sum := _worked_sum(subject.voice, assembly):
        said.append(worked_sum)
    return paragraph(t, *said)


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


def _degraded(subject: Subject, name: str, assembly: AssemblyPrediction, channels: Degraded) -> MarkovModel:
    t, n = subject.voice.t, subject.voice.n
    worked = t(
        "structures.degraded_worked",
        name=name,
        rate=n.number(assembly.unit_rate, WORKED_DIGITS),
        channels=channels.channels,
        tolerated=channels.tolerated,
        repair=n.hours(channels.repair),
        total=n.rate(assembly.failure_rate),
    )
    caveat = paragraph(t, subject.voice.text(channels.condition), repair_times(subject, channels.repair))
    return MarkovModel(t("structures.markov", name=name), channels, worked, caveat)


def _redundant(subject: Subject, name: str, assembly: AssemblyPrediction, group: Redundancy) -> MarkovModel:
    t, n = subject.voice.t, subject.voice.n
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
    on_cause = t("structures.no_common_cause") if group.need < group.of else None
    if group.common_cause:
        rate = group.common_cause * assembly.unit_rate
        share = n.share(rate / assembly.failure_rate) if assembly.failure_rate else n.share(0)
        on_cause = t("structures.common_cause", rate=n.rate(rate), share=share)
    caveat = paragraph(t, on_cause, repair_times(subject, group.repair))
    return MarkovModel(t("structures.markov", name=name), group, worked, caveat)


def _similar(
    voice: Voice, name: str, assembly: AssemblyPrediction, similarity: Similarity
) -> SimilarAssembly:
    t, n = voice.t, voice.n
    grades = n.column((grade for _, grade, _ in similarity.known), 2)
    rates = n.rates(rate for _, _, rate in similarity.known)
    return SimilarAssembly(
        caption=t("structures.similar_table", name=name),
        known=tuple(
            KnownAssembly(voice.assembly(other), grades(grade), rates(rate))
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
