"""A claim or a tender's requirement against its evidence, as the summary, a tender and the site show it."""

from dataclasses import dataclass
from typing import Literal

from reldossier.compute.bounds import Estimate
from reldossier.compute.claims import GREATEST, Claim, Tested, Verdict
from reldossier.compute.claims import Evidence as Kind
from reldossier.compute.lab.course import Verdict as TestVerdict
from reldossier.render.language.voice import Voice
from reldossier.results.product import Results

Tone = Literal["good", "open", "bad"]
AT_MOST, AT_LEAST = "≤\u00a0", "≥\u00a0"
FROM_THE_RATE = ("mtbf", "availability")
"""The claims that a failure rate decides. Only these assume it constant."""

_TONES: dict[Verdict | TestVerdict, Tone] = {
    "demonstrated": "good",
    "predicted": "good",
    "accept": "good",
    "open": "open",
    "continue": "open",
    "conflicting": "bad",
    "not-met": "bad",
    "reject": "bad",
}


@dataclass(frozen=True)
class ClaimRow:
    """`rate_rejected`: the field decides the claim, and the same data rejects a constant rate."""

    name: str
    label: str
    target: str
    claim: Claim
    draft: bool
    rate_rejected: bool


@dataclass(frozen=True)
class Evidence:
    """A cell: a figure, where there is one, above what it means for the claim, unless that is plain."""

    outcome: str
    figure: str | None = None
    sign: Literal["≤", "≥"] | None = None
    goes_without_saying: bool = False


@dataclass(frozen=True)
class ClaimCells:
    """What the macros of macros.md.j2 print."""

    voice: Voice

    def tone(self, verdict: Verdict | TestVerdict) -> Tone:
        return _TONES[verdict]

    def verdict(self, verdict: Verdict) -> str:
        return self.voice.t(f"claims.verdicts.{verdict}")

    def sign(self, name: str) -> Literal["≤", "≥"]:
        return "≤" if name in GREATEST else "≥"

    def caveat(self, name: str, rate_rejected: bool) -> str | None:
        return self.voice.t("claims.if_constant") if rate_rejected and name in FROM_THE_RATE else None

    def predicted(self, name: str, claim: Claim, draft: bool) -> Evidence | None:
        outcome = self.voice.t(f"claims.outcomes.{claim.prediction}")
        if claim.on_limit:
            outcome = self.voice.t("limit.outcome", outcome=outcome)
        if self.if_replaced(claim):
            outcome = self.voice.t("claims.first_replacement")
        elif claim.qualifier:
            outcome = self.voice.t(f"claims.qualifiers.{claim.qualifier}", outcome=outcome)
        if claim.predicted is None:
            return Evidence(outcome) if claim.qualifier else None
        is_limit = draft if name in FROM_THE_RATE else claim.qualifier == "not-assessed"
        is_the_verdict = claim.prediction == claim.verdict and not (claim.observed or claim.tested)
        is_plain = (claim.prediction == "met" or is_the_verdict) and not (claim.on_limit or claim.qualifier)
        figure = predicted_figure(self.voice, name, claim.predicted, is_limit)
        return Evidence(outcome, figure, goes_without_saying=is_plain)

    def counted(self, name: str, claim: Claim, evidence: Kind) -> str | None:
        """The other bound, where the outcome of this evidence turns on events that were excluded."""
        exclusions = claim.with_excluded.exclusions if claim.with_excluded else ()
        for each in (each for each in exclusions if each.evidence == evidence):
            cell = self.observed(name, each.counted, each.outcome)
            if cell and cell.figure:
                return self.voice.t("claims.counted", bound=f"{cell.sign}\u00a0{cell.figure}")
        return None

    def if_counted(self, claim: Claim) -> str | None:
        again = claim.with_excluded
        if again is None or again.verdict == claim.verdict:
            return None
        if claim.is_met and again.verdict not in ("demonstrated", "predicted"):
            return self.voice.t("claims.only_with_exclusions")
        return self.voice.t("claims.if_counted", verdict=self.verdict(again.verdict))

    def if_replaced(self, claim: Claim) -> str | None:
        needs_them = claim.is_met and claim.needs_replacements
        return self.voice.t("claims.only_with_replacements") if needs_them else None

    def observed(self, name: str, estimate: Estimate | None, outcome: Tested) -> Evidence | None:
        """The bound that decides: the upper one where it refutes the claim, and otherwise the lower.

        For a greatest value it is the other way round.
        """
        if estimate is None:
            return None
        n, words = self.voice.n, self.voice.t(f"claims.outcomes.{outcome}")
        if (outcome == "refuted") != (name in GREATEST):
            return Evidence(words, n.claimed(name, estimate.upper, "up"), "≤", outcome == "demonstrated")
        if estimate.lower is None:
            return Evidence(words)
        return Evidence(words, n.claimed(name, estimate.lower, "down"), "≥", outcome == "demonstrated")


def claim_row(voice: Voice, results: Results, name: str, claim: Claim) -> ClaimRow:
    rejected = results.field is not None and results.field.constant_rate_rejected
    return ClaimRow(
        name=name,
        label=voice.t(f"claims.names.{name}"),
        target=voice.n.target(name, claim.target),
        claim=claim,
        draft=results.is_draft,
        rate_rejected=rejected and claim.field != "open",
    )


def predicted_figure(voice: Voice, name: str, value: float | None, draft: bool) -> str:
    """A draft leaves parts out, so its figure is only an upper limit."""
    return AT_MOST + voice.n.claimed(name, value, "up") if draft else voice.n.claimed(name, value)
