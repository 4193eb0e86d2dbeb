"""A proposed test plan for the terminal, in English, and as JSON."""

from collections.abc import Iterator
from typing import Any

from reldossier.compute.lab.plans import Plan
from reldossier.compute.lab.schedule import Proposal, Schedule
from reldossier.render.exports.results_file import plain
from reldossier.render.language.numbers import Numbers
from reldossier.render.language.wording import Wording
from reldossier.render.terminal.product import PlainTable


def plan_figures(proposal: Proposal) -> dict[str, Any]:
    """The plan's and the schedule's keys at the top, where a script looks for `required` and `samples`."""
    figures = plain(proposal)
    schedule = figures.pop("schedule") or dict.fromkeys(Schedule.__dataclass_fields__)
    schedule["operations" if proposal.plan.kind == "grade" else "duration"] = schedule.pop("each")
    return {**figures.pop("plan"), **schedule, **figures}


def plan_report(proposal: Proposal) -> tuple[list[str], PlainTable]:
    t = Wording("en")
    n, plan = Numbers(t), proposal.plan

    def level(value: float) -> str:
        if plan.kind == "success-ratio":
            return n.percent(value, digits=6)
        return n.number(value, 3) if plan.kind == "grade" else n.hours(value)

    def row(each: Plan) -> tuple[str, ...]:
        name = t("lab.plan.this") if each is plan else ""
        return (
            f"{t('lab.plan.number', number=each.number)} {name}".strip() if each.number else name,
            n.fixed(each.required, 0, "up") if each.required >= 100 else n.number(each.required, 3, "up"),
            n.count(each.accept_at_most),
            n.percent(each.consumer_risk),
            n.percent(each.producer_risk),
            level(each.acceptable),
        )

    subject = t(f"lab.subjects.{plan.unit}")
    lines = [
        t("lab.plan.rule", required=_amount(plan, plan.required, t), count=plan.accept_at_most),
        t(
            "lab.risks",
            subject=subject,
            target=level(plan.target),
            beta=n.percent(plan.consumer_risk),
            acceptable=level(plan.acceptable),
            alpha=n.percent(plan.producer_risk),
        ),
        *_acceleration_lines(proposal, t),
        *_schedule_lines(proposal, t),
        *_advice(proposal, t),
    ]
    heads = ("", t(f"lab.accumulated.{plan.unit}"), *t("lab.plan.heads", subject=subject).split(" | "))
    plans = sorted((plan, *proposal.neighbours), key=lambda each: each.required)
    table = PlainTable(t("lab.plan.neighbours"), heads, "lrrrrr", [row(each) for each in plans])
    return [line.replace("\u00a0", " ") for line in lines], table


def _amount(plan: Plan, value: float, t: Wording) -> str:
    n = Numbers(t)
    return (
        n.hours(value, "up")
        if plan.unit == "hours"
        else t(f"lab.amounts.{plan.unit}", value=n.fixed(value, 0, "up"))
    )


def _acceleration_lines(proposal: Proposal, t: Wording) -> Iterator[str]:
    n = Numbers(t)
    if proposal.acceleration_factor in (None, 1):
        return
    factor, hours = n.number(proposal.acceleration_factor), n.hours(proposal.test_hours, "up")
    yield t("lab.plan.accelerated", factor=factor, hours=hours)
    if lower := proposal.at_lower_energy:
        factor, hours = n.number(lower.factor), n.hours(lower.test_hours, "up")
        yield t("lab.plan.lower_energy", energy=n.count(lower.activation_energy), factor=factor, hours=hours)
    if proposal.equivalent_age:
        yield t("lab.plan.age", years=n.years(proposal.equivalent_age, "down"))


def _schedule_lines(proposal: Proposal, t: Wording) -> Iterator[str]:
    plan, schedule, n = proposal.plan, proposal.schedule, Numbers(t)
    if schedule is None:
        yield t(f"lab.plan.hint.{plan.unit}") if proposal.trials is None else _trials_line(proposal, t)
        return
    yield t("lab.plan.samples", count=schedule.samples, each=_amount(plan, schedule.each, t))
    if schedule.shortfall:
        yield t("lab.plan.shortfall", amount=_amount(plan, schedule.shortfall, t))
    if schedule.each_at_most is None:
        yield t("lab.plan.too_few")
    elif schedule.each_at_most > schedule.each and not schedule.shortfall:
        yield t("lab.plan.longer", each=_amount(plan, schedule.each_at_most, t))
    if schedule.inspections:
        times = "; ".join(map(n.count, schedule.inspections))
        yield t("lab.plan.inspections", times=times, half=n.hours(schedule.half_time))


def _trials_line(proposal: Proposal, t: Wording) -> str:
    if proposal.trials_allow is None:
        return t("lab.plan.trials_too_few", trials=proposal.trials)
    return t("lab.plan.trials_allow", trials=proposal.trials, count=proposal.trials_allow)


def _advice(proposal: Proposal, t: Wording) -> Iterator[str]:
    if proposal.least_samples and (
        not proposal.schedule or proposal.schedule.samples <= proposal.least_samples
    ):
        yield t("lab.least_samples", least=proposal.least_samples)
    if proposal.advised_samples:
        least, most = proposal.advised_samples
        yield t("lab.plan.lot", samples=least if least == most else f"{least} to {most}")
    if proposal.advised_failures:
        least, most = proposal.advised_failures
        if not least <= proposal.plan.accept_at_most <= most:
            yield t("lab.advised_failures", least=least, most=most)
