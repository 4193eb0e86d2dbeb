"""The record by year, revision, site and assembly."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from reldossier.compute.field.breakdown import TALLIED, Group, Period
from reldossier.compute.field.chance import Difference
from reldossier.compute.field.comparison import AssemblyFailures, ByAssembly
from reldossier.render.language.numbers import ABSENT
from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import Figure, Sentences, Table, field_of


@dataclass(frozen=True)
class Years:
    table: Table
    remark: str
    figure: Figure


@dataclass(frozen=True)
class Breakdown:
    title: str
    years: Years | None
    groups: tuple[Table, ...]
    groups_plot: Figure | None
    tally: Table | None
    assemblies: Table | None
    remarks: Sentences
    notes: Sentences


def view(subject: Subject) -> Breakdown | None:
    t, text, field = subject.voice.t, subject.voice.text, field_of(subject)
    parts, notes = field.breakdown, field.coverage.notes
    several_years = len(parts.years) > 1
    if field.failures is None or not (
        several_years or parts.revisions or parts.sites or parts.assemblies or notes
    ):
        return None
    plotted = _plotted(subject)
    caption = t("field.breakdown.groups_plot", confidence=subject.confidence)
    plot = Figure("field.groups", caption, caption, (plotted, field.mtbf))
    remarks = list(_on_assemblies(subject, parts.assemblies)) if parts.assemblies else []
    if plotted or (parts.assemblies and _is_predicted(parts.assemblies)):
        remarks.append(t("field.breakdown.rule", level=subject.voice.n.number(field.ageing.significance)))
    return Breakdown(
        title=t("field.breakdown.title"),
        years=_years(subject, parts.years) if several_years else None,
        groups=(_groups(subject, parts.revisions, "revisions"), _groups(subject, parts.sites, "sites")),
        groups_plot=plot if plotted and field.failures > 1 else None,
        tally=_tally(subject, parts.sites),
        assemblies=_assemblies(subject, parts.assemblies) if parts.assemblies else None,
        remarks=tuple(remarks),
        notes=tuple(
            t("field.breakdown.note", name=name, note=note) if name else text(note) for name, note in notes
        ),
    )


def _years(subject: Subject, periods: Sequence[Period]) -> Years:
    t, n = subject.voice.t, subject.voice.n
    lower = t("summary.lower_bound", confidence=subject.confidence)
    heads = (t("field.heads.year"), t("field.heads.hours"), t("field.heads.failures"))
    heads_of_lives = (t("terms.life_hours"), lower, t("field.heads.cumulative"), lower)
    rows = tuple(
        (
            f"{each.first}–{each.last}" if each.first < each.last else str(each.last),
            n.fixed(each.hours, 0),
            n.count(each.failures),
            *map(n.life, (each.mtbf.value, each.mtbf.lower, each.cumulative.value, each.cumulative.lower)),
        )
        for each in periods
    )
    title, caption = (
        t("field.breakdown.years"),
        t("field.breakdown.years_plot", confidence=subject.confidence),
    )
    return Years(
        Table(title, (*heads, *heads_of_lives), "lrrrrrr", rows),
        t("field.breakdown.years_spread"),
        Figure("field.years", caption, title, (periods,)),
    )


def _name(subject: Subject, group: Group) -> str:
    t = subject.voice.t
    if group.pooled:
        return t("plots.others", count=group.pooled)
    return subject.voice.text(group.name) or t("field.breakdown.not_stated")


def _differs(subject: Subject, side: Difference | None) -> str:
    return subject.voice.t(f"field.breakdown.differs.{side}") if side else ABSENT


def _plotted(subject: Subject) -> list[tuple[str, Group]]:
    """A lone revision or site is the whole fleet over again."""
    t, parts = subject.voice.t, field_of(subject).breakdown
    revisions = [(t("field.breakdown.revision", name=_name(subject, each)), each) for each in parts.revisions]
    sites = [(_name(subject, each), each) for each in parts.sites]
    return [named for kind in (revisions, sites) if len(kind) > 1 for named in kind]


def _groups(subject: Subject, groups: Sequence[Group], kind: Literal["revisions", "sites"]) -> Table:
    t, n = subject.voice.t, subject.voice.n
    dated = ("since",) if any(each.since for each in groups) else ()
    heads = (
        *(t(f"field.heads.{head}") for head in (kind, *dated, "devices", "hours", "failures")),
        t("terms.life_hours"),
        t("summary.lower_bound", confidence=subject.confidence),
        t("field.heads.differs"),
    )
    rows = tuple(
        (
            _name(subject, each),
            *(n.date(each.since) for _ in dated),
            n.count(each.devices),
            n.fixed(each.hours, 0),
            n.count(each.failures),
            n.life(each.mtbf.value),
            n.life(each.mtbf.lower),
            _differs(subject, each.differs),
        )
        for each in groups
    )
    return Table(t(f"field.breakdown.{kind}"), heads, "l".ljust(len(heads), "r"), rows)


def _tally(subject: Subject, sites: Sequence[Group]) -> Table | None:
    """Paper A's table. A count of outages alone would only repeat the failures."""
    t, n = subject.voice.t, subject.voice.n
    columns = [name for name in TALLIED if any(name in site.tally for site in sites)]
    if columns in ([], ["outages"]):
        return None

    def total(name: str) -> float | None:
        return sum(site.tally[name] for site in sites) if all(name in site.tally for site in sites) else None

    whole = {name: all(site.tally.get(name, 0) % 1 == 0 for site in sites) for name in columns}

    def cell(name: str, value: float | None) -> str:
        return n.fixed(value, 0 if whole[name] else 1)

    recorded = [site for site in sites if site.tally]
    rows = [
        (_name(subject, site), *(cell(name, site.tally.get(name)) for name in columns)) for site in recorded
    ]
    if len(recorded) > 1:
        rows.append((t("field.tally.total"), *(cell(name, total(name)) for name in columns)))
    heads = (t("field.heads.sites"), *(t(f"field.tally.heads.{name}") for name in columns))
    return Table(t("field.tally.caption"), heads, "l".ljust(len(heads), "r"), tuple(rows))


def _is_predicted(assemblies: ByAssembly) -> bool:
    return assemblies.rows[0].predicted_share is not None


def _assemblies(subject: Subject, assemblies: ByAssembly) -> Table:
    t, n = subject.voice.t, subject.voice.n
    predicted = _is_predicted(assemblies)
    expected = n.column((each.expected for each in assemblies.rows), 3)

    def row(each: AssemblyFailures) -> tuple[str, ...]:
        name = t("plots.others", count=each.pooled) if each.pooled else subject.voice.assembly(each.id)
        seen = (name, n.count(each.failures), n.share(each.share))
        if not predicted:
            return seen
        return (
            *seen,
            n.share(each.predicted_share),
            t(f"field.breakdown.share_differs.{each.differs}") if each.differs else ABSENT,
            expected(each.expected),
        )

    heads = [t("terms.assembly"), t("field.heads.failures"), t("plots.share")]
    if predicted:
        heads += [t("field.heads.predicted_share"), t("field.heads.differs"), t("field.heads.expected")]
    align = "l".ljust(len(heads), "r")
    return Table(t("field.breakdown.assemblies"), tuple(heads), align, tuple(map(row, assemblies.rows)))


def _on_assemblies(subject: Subject, assemblies: ByAssembly) -> Iterator[str]:
    t = subject.voice.t
    if _is_predicted(assemblies):
        yield t("field.breakdown.draft") if subject.results.is_draft else t("field.breakdown.shares")
        yield t("field.breakdown.expected")
    if assemblies.unassigned:
        yield t("field.breakdown.unassigned", count=assemblies.unassigned)
    if assemblies.foreign:
        yield t("field.breakdown.foreign", count=assemblies.foreign)
