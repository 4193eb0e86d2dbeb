"""The MTTR as it is rolled up from the assemblies, with the field's beside it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from reldossier.compute.repair import AssemblyRepair, Repair
from reldossier.render.language.numbers import ABSENT, Column
from reldossier.render.language.voice import Voice
from reldossier.render.views import Subject
from reldossier.render.views.remarks import sentences
from reldossier.results.claims import field_mttr


class RepairRow(NamedTuple):
    assembly: str
    rate: str
    share: str
    time: str


@dataclass(frozen=True)
class RepairTime:
    conclusion: str
    rows: tuple[RepairRow, ...]


def view(subject: Subject) -> RepairTime:
    repair, voice = subject.results.repair, subject.voice
    assert repair
    ranked = sorted(repair.assemblies.items(), key=lambda each: -each[1].share)
    rate = voice.n.column(each.failure_rate for _, each in ranked)
    hours = voice.n.column((each.repair_time for _, each in ranked), 3)
    return RepairTime(
        conclusion=sentences(*_conclusions(repair, subject)),
        rows=tuple(_row(name, each, voice, rate, hours) for name, each in ranked),
    )


def _conclusions(repair: Repair, subject: Subject) -> Iterator[str]:
    results, t, n = subject.results, subject.voice.t, subject.voice.n
    yield t("repair.result", mttr=n.claimed("mttr", repair.mttr)) if repair.mttr else t("repair.unknown")
    if (outage := n.claimed("mttr", results.about.mttr)) != n.claimed("mttr", repair.mttr):
        yield t("repair.outages", mttr=outage)
    if repair.time_for_95_percent:
        time = n.claimed("mttr", repair.time_for_95_percent)
        yield t("repair.percentile", time=time, spread=n.number(repair.spread))
    if results.is_draft:
        yield t("repair.draft")
    if results.field and (seen := field_mttr(results.field, results.about.confidence)):
        yield t(
            "repair.field",
            count=results.field.downtime.repairs,
            mttr=n.claimed("mttr", seen.value),
            upper=n.claimed("mttr", seen.upper),
            confidence=subject.confidence,
        )
        if repair.mttr and seen.lower and seen.lower > repair.mttr:
            yield t("repair.field_is_longer")


def _row(name: str, repair: AssemblyRepair, voice: Voice, rate: Column, hours: Column) -> RepairRow:
    time = voice.t("format.hours", value=hours(repair.repair_time)) if repair.repair_time else ABSENT
    return RepairRow(
        assembly=voice.assembly(name),
        rate=rate(repair.failure_rate),
        share=voice.n.share(repair.share),
        time=time if repair.is_own or time == ABSENT else voice.t("repair.of_the_product", time=time),
    )
