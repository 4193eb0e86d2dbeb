"""Claims that are not met, as problems at the line that makes the claim."""

from reldossier.compute.claims import Claim
from reldossier.problems import Location, Problem
from reldossier.records.product import Product
from reldossier.results.product import Results


def shortfalls(product: Product, results: Results) -> list[Problem]:
    return [
        shortfall(f"the claimed {name}", claim, product.spec.claims.at(name))
        for name, claim in results.claims.items()
        if not claim.is_met
    ]


def shortfall(subject: str, claim: Claim, location: Location) -> Problem:
    state = {"open": "is not shown to be met", "conflicting": "has evidence for and against"}.get(
        claim.verdict, "is not met"
    )
    predicted = "" if claim.predicted is None else f" at {claim.predicted:.8g}"
    predicted += " with life-limited parts not assessed" if claim.qualifier == "not-assessed" else ""
    cause = " because of wear-out" if claim.open_for_wear_out else ""
    evidence = f"prediction {claim.prediction}{predicted}, field {claim.field}{cause}, test {claim.test}"
    return Problem("warning", location, f"{subject}, {claim.target:.12g}, {state} ({evidence})")
