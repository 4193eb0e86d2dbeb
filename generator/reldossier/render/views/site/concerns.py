"""What an engineer would act on in one product. Nothing here depends on today's date."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from reldossier.compute.claims import Claim, Verdict
from reldossier.compute.lab.verdicts import EnduranceResult
from reldossier.render.language.voice import Voice
from reldossier.render.views.lab_tests.phrases import Phrases, anchored
from reldossier.render.views.parts.cells import shortened
from reldossier.results.product import Results

MOST_NAMED = 5
Topic = Literal[
    "out_of_date",
    "claims",
    "tenders",
    "tests",
    "exclusions",
    "drafts",
    "overstressed",
    "failing",
    "optimistic",
    "not_constant",
    "due",
    "decisions",
    "stale",
    "warnings",
]
"""In order of weight. Each is a key under `attention` in the wording."""
Premise = Literal["exclusions", "acceleration"]


@dataclass(frozen=True)
class Concern:
    """`see` is an anchor of the internal edition. `due` is set where something is to be done by a date."""

    topic: Topic
    text: str
    see: str | None = None
    due: datetime.date | None = None


def rests_on(claim: Claim) -> tuple[Premise, ...]:
    """Without any one of these, the claim would have another verdict."""
    otherwise: dict[Premise, Verdict | None] = {
        "exclusions": claim.with_excluded.verdict if claim.with_excluded else None,
        "acceleration": claim.verdict_without_acceleration,
    }
    return tuple(premise for premise, verdict in otherwise.items() if verdict not in (None, claim.verdict))


def concerns_of(results: Results, voice: Voice, internal: bool) -> tuple[Concern, ...]:
    """Beside customer pages, only what those pages say themselves."""
    found = [*_of_tests(results, voice), *_of_claims(results, voice)]
    if results.prediction and results.is_draft:
        unrated = voice.t("attention.unrated", count=results.prediction.unrated)
        found.append(Concern("drafts", unrated, "part-decisions"))
    if results.field and results.field.constant_rate_rejected:
        trend = voice.t("attention.trend")
        found.append(Concern("not_constant", trend, "constant-rate"))
    if internal:
        found += [*_overstressed(results, voice), *_failing(results, voice), *_decisions(results, voice)]
    if results.warnings:
        found.append(Concern("warnings", voice.t("attention.warning_count", count=len(results.warnings))))
    return tuple(found)


def _of_tests(results: Results, voice: Voice) -> Iterator[Concern]:
    t = voice.t
    for see, test in anchored(results.lab_tests).items():
        if test.verdict in ("reject", "continue"):
            verdict = t(f"summary.tests.{test.verdict}")
            text = t("summary.other_test", kind=Phrases(voice).title(test), verdict=verdict)
            yield Concern("tests", text, see)
        grade = test.grade if isinstance(test, EnduranceResult) else None
        if grade and test.verdict == "accept" and not grade.followed_by:
            date, months = voice.n.date(grade.maintenance_due), grade.maintenance_months
            key = "attention.falls_due" if grade.maintenance_due else "attention.falls_due_undated"
            yield Concern(
                "due", t(key, grade=grade.name, date=date, months=months), see, grade.maintenance_due
            )


def _of_claims(results: Results, voice: Voice) -> Iterator[Concern]:
    t = voice.t
    for name, claim in results.claims.items():
        if (again := claim.with_excluded) and again.verdict != claim.verdict:
            verdict = t(f"claims.verdicts.{again.verdict}")
            text = t("attention.rests_on_exclusions", claim=t(f"claims.names.{name}"), verdict=verdict)
            yield Concern("exclusions", text, "summary")


def _overstressed(results: Results, voice: Voice) -> Iterator[Concern]:
    t, n = voice.t, voice.n
    parts = results.studies.derating.parts if results.studies and results.studies.derating else ()
    for each in parts[:MOST_NAMED]:
        name = " ".join(filter(None, (each.source.row.designator_runs, voice.text(each.part))))
        text = t(
            "attention.beyond_limit",
            part=shortened(name or each.source.row.part_number, 80),
            place=voice.text(each.product) or voice.assembly(each.assembly),
            kind=t(f"studies.derating.kinds.{each.kind}"),
            stress=n.number(each.stress, 3, "up"),
            limit=n.number(each.limit),
        )
        yield Concern("overstressed", text, "derating-check")
    if rest := parts[MOST_NAMED:]:
        yield Concern("overstressed", t("attention.more_beyond_limit", count=len(rest)), "derating-check")


def _failing(results: Results, voice: Voice) -> Iterator[Concern]:
    t, n, field = voice.t, voice.n, results.field
    if field is None:
        return
    by_assembly = field.breakdown.assemblies.rows if field.breakdown.assemblies else ()
    for row in by_assembly:
        if row.differs == "more" and not row.pooled:
            text = t(
                "attention.assembly",
                name=voice.assembly(row.id),
                failures=row.failures,
                total=sum(each.failures for each in by_assembly),
                predicted=n.share(row.predicted_share),
            )
            yield Concern("failing", text, "field-breakdown")
    for kind, groups in (("revision", field.breakdown.revisions), ("site", field.breakdown.sites)):
        for group in groups:
            if group.differs == "more" and group.name:
                rest = [each for each in groups if each is not group]
                own, others = (
                    t("summary.exposure", count=failures, hours=n.hours(hours))
                    for failures, hours in (
                        (group.failures, group.hours),
                        (sum(each.failures for each in rest), sum(each.hours for each in rest)),
                    )
                )
                text = t(f"attention.{kind}", name=group.name, own=own, others=others)
                yield Concern("failing", text, "field-breakdown")
    if field.comparison and field.comparison.verdict == "optimistic":
        expected = n.number(field.comparison.decisive.expected, 3)
        yield Concern("optimistic", t("attention.expected", seen=field.failures, expected=expected), "field")


def _decisions(results: Results, voice: Voice) -> Iterator[Concern]:
    t, n, guesses = voice.t, voice.n, results.guesses
    if guesses is None or not guesses.open_decisions:
        return
    said = [t("attention.open", count=guesses.open_decisions)]
    if results.parts and results.parts.guessed_share:
        said.append(t("attention.guessed", share=n.share(results.parts.guessed_share)))
    if guesses.has_spread and not guesses.open_ended:
        shortest, longest = guesses.mtbf_range
        said.append(t("attention.range", low=n.mtbf(shortest), high=n.mtbf(longest, "up")))
    said.append(t("attention.review"))
    yield Concern("decisions", t("format.clause_separator").join(said), "part-decisions")
