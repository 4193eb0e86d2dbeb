"""What an accelerated test assumes and what turns on that, for its chapter, the summary and a tender."""

from dataclasses import dataclass

from reldossier.compute.claims import Claim
from reldossier.compute.lab.verdicts import SHORT_AGE, Acceleration, Case, LabTestResult
from reldossier.render.language.voice import Voice
from reldossier.render.views.lab_tests.phrases import Phrases
from reldossier.render.views.remarks import sentences


@dataclass(frozen=True)
class Sensitivity:
    """The same record under each assumption."""

    heads: tuple[str, ...]
    alignment: str
    rows: tuple[tuple[str, ...], ...]
    text: str


def sensitivity(test: LabTestResult, voice: Voice) -> Sensitivity | None:
    t, n, found = voice.t, voice.n, test.acceleration
    if found is None:
        return None

    def row(key: str, case: Case) -> tuple[str, ...]:
        label = t(f"lab.acceleration.cases.{key}", energy=n.count(case.activation_energy))
        verdict = (t(f"lab.verdicts.{case.verdict}"),) if case.verdict else ()
        return (
            label,
            n.number(case.factor),
            n.fixed(case.accumulated, 0, "down"),
            n.mtbf(case.lower),
            *verdict,
        )

    cases = {
        "stated" if found.model == "stated" else "assumed": found.assumed,
        "lower": found.at_lower_energy,
        "without": found.without,
    }
    heads = (
        *(t(f"lab.acceleration.{key}") for key in ("case", "factor", "accumulated")),
        t("lab.rows.lower", confidence=Phrases(voice).confidence(test)),
        *((t("claims.verdict"),) if test.verdict else ()),
    )
    text = sentences(
        turning(found, voice),
        _least(found, voice),
        _other_temperature(found, voice),
        t("lab.acceleration.limits"),
        wear_out(found, voice),
    )
    rows = tuple(row(key, case) for key, case in cases.items() if case)
    return Sensitivity(heads, "lrrrl" if test.verdict else "lrrr", rows, text)


def assumption(found: Acceleration, voice: Voice) -> str:
    n = voice.n
    return voice.t(
        f"lab.acceleration.models.{found.model}",
        factor=n.number(found.assumed.factor),
        temperature=n.count(found.temperature),
        use_temperature=n.count(found.use_temperature),
        energy=n.count(found.activation_energy),
        humidity=n.count(found.humidity),
        use_humidity=n.count(found.use_humidity),
        exponent=n.count(found.humidity_exponent),
    )


def turning(found: Acceleration, voice: Voice) -> str | None:
    """Says so where the test's own verdict turns on the assumption."""
    t, lower = voice.t, found.at_lower_energy
    if not found.turns_verdict:
        return None
    others = []
    if lower and lower.verdict != found.assumed.verdict:
        energy, verdict = voice.n.count(lower.activation_energy), t(f"lab.verdicts.{lower.verdict}")
        if lower.verdict == found.without.verdict:
            either = t("lab.acceleration.if_either", energy=energy, verdict=verdict)
            return t("lab.acceleration.test_turns", others=either)
        others.append(t("lab.acceleration.if_energy", energy=energy, verdict=verdict))
    if found.without.verdict != found.assumed.verdict:
        others.append(t("lab.acceleration.if_none", verdict=t(f"lab.verdicts.{found.without.verdict}")))
    return t("lab.acceleration.test_turns", others=t("format.clause_separator").join(others))


def wear_out(found: Acceleration, voice: Voice) -> str:
    key = "reached"
    if found.too_young:
        key = "below_claim" if found.claimed_life else "short"
    age, life = voice.n.years(found.equivalent_age, "down"), voice.n.years(found.claimed_life or SHORT_AGE)
    return voice.t(f"lab.acceleration.age.{key}", age=age, life=life)


def claim_turns(name: str, claim: Claim, voice: Voice) -> str | None:
    others, label = _other_verdicts(claim, voice), voice.t(f"claims.names.{name}")
    return voice.t("lab.acceleration.claim_turns", name=label, others=others) if others else None


def rests_on(test: LabTestResult, found: Acceleration, voice: Voice) -> str:
    t, n, lower = voice.t, voice.n, found.at_lower_energy
    bounds = None
    if found.without.lower is not None:
        bounds = t(
            "lab.acceleration.bounds" if lower else "lab.acceleration.bound",
            energy=n.count(lower.activation_energy if lower else None),
            lower=n.mtbf(lower.lower if lower else None),
            without=n.mtbf(found.without.lower),
        )
    opening = t(
        "lab.acceleration.rests_on", name=Phrases(voice).title(test), assumption=assumption(found, voice)
    )
    return sentences(opening, bounds, _other_temperature(found, voice))


def _other_verdicts(claim: Claim, voice: Voice) -> str:
    t = voice.t
    verdicts = {"if_lower": claim.verdict_at_lower_energy, "if_none": claim.verdict_without_acceleration}
    return t("format.clause_separator").join(
        t(f"lab.acceleration.{key}", verdict=t(f"claims.verdicts.{verdict}"))
        for key, verdict in verdicts.items()
        if verdict
    )


def _least(found: Acceleration, voice: Voice) -> str | None:
    if found.least_factor is None:
        return None
    key = "least_energy" if found.least_activation_energy else "least_factor"
    factor, energy = (
        voice.n.number(found.least_factor, 3, "up"),
        voice.n.number(found.least_activation_energy, 2, "up"),
    )
    return voice.t(f"lab.acceleration.{key}", factor=factor, energy=energy)


def _other_temperature(found: Acceleration, voice: Voice) -> str | None:
    if not found.differs_from_prediction:
        return None
    use, predicted = voice.n.count(found.use_temperature), voice.n.count(found.predicted_at)
    return voice.t("lab.acceleration.other_temperature", use=use, predicted=predicted)
