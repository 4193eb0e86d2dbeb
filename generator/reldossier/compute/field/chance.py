"""Whether a count differs from what was expected by more than chance allows."""

from typing import Literal, NamedTuple

SIGNIFICANCE = 0.1
"""Two-sided. It does not follow the product's confidence, which would let a claim choose its own check."""

Difference = Literal["more", "fewer"]


class Tails(NamedTuple):
    at_most: float
    at_least: float


def poisson_tails(count: int, expected: float) -> Tails:
    """The probabilities of at most and of at least that count."""
    from scipy.special import gammainc, gammaincc

    return Tails(float(gammaincc(count + 1, expected)), float(gammainc(count, expected)) if count else 1.0)


def share_differs(count: int, total: int, share: float, comparisons: int) -> Difference | None:
    """An exact binomial test, with the significance divided among the comparisons (Bonferroni)."""
    from scipy.special import betainc

    level, share = SIGNIFICANCE / 2 / comparisons, min(share, 1.0)
    if count and betainc(count, total - count + 1, share) < level:
        return "more"
    if count < total and betainc(total - count, count + 1, 1 - share) < level:
        return "fewer"
    return None
