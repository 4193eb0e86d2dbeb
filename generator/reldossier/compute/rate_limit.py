"""The upper confidence limit of a predicted rate, from the standard deviations of its parts' rates.

The doubt is about the mean rate of a kind of part. So all parts of a kind err together, in whichever row,
assembly, copy or contained product they stand, and different kinds err independently.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass

from reldossier.compute.assemblies import RatedAssembly, RatedDesign, headline_with

# Relative, for central differences: small against a structure's curvature, and large against rounding.
_STEP = 1e-4
Deviations = Mapping[Hashable, float]
"""Standard deviations per 10⁶ h, by kind of part."""


@dataclass(frozen=True)
class RateLimit:
    """`without_sigma` is the share of the rate that has no standard deviation, and so enters as exact."""

    rate: float
    confidence: float
    sigma: float
    without_sigma: float
    is_approximate: bool
    """True where the product's rate is not a plain sum of its parts' rates."""


def gamma_quantile(mean: float, sigma: float, confidence: float) -> float:
    """Of the gamma distribution with this mean and standard deviation: shape (λ/σ)², scale σ²/λ."""
    from scipy.special import gammaincinv

    return float(gammaincinv((mean / sigma) ** 2, confidence)) * sigma**2 / mean if sigma else mean


def rate_limit(top: RatedDesign, confidence: float) -> RateLimit | None:
    """None unless a part's rate has a standard deviation.

    The product is linearised about its means, and the gamma quantile of that sum is shared out among the
    kinds by their variances. The true structure is then run at those rates. For parts in series this is the
    quantile itself, and for one redundant group its formula at the limit of one copy.
    """
    doubted = [(each, own) for each in _assemblies(top, set()) if (own := _deviations(each))]
    if not (doubted and top.total.high):
        return None
    by_kind: defaultdict[Hashable, float] = defaultdict(float)
    covered = 0.0
    for assembly, deviations in doubted:
        slope = _slope(top, assembly)
        covered += slope * math.fsum(r.rate for r in assembly.rows if r.part.rating and r.part.rating.doubt)
        for kind, deviation in deviations.items():
            by_kind[kind] += slope * deviation
    mean = (headline_with(top, {}, 1 + _STEP) - headline_with(top, {}, 1 - _STEP)) / (2 * _STEP)
    sigma = math.hypot(*by_kind.values())
    per_variance = (gamma_quantile(mean, sigma, confidence) - mean) / sigma**2 if sigma else 0.0
    added = {
        id(assembly): per_variance * math.fsum(by_kind[kind] * each for kind, each in deviations.items())
        for assembly, deviations in doubted
    }
    return RateLimit(
        rate=headline_with(top, added) if sigma else top.total.high,
        confidence=confidence,
        sigma=sigma,
        without_sigma=max(0.0, round(1 - covered / mean, 6)),
        is_approximate=not math.isclose(mean, top.total.high, rel_tol=1e-9),
    )


def judged_rate(top: RatedDesign, confidence: float) -> float:
    """The rate on which claims are judged: the upper limit where there is one, and never below the mean."""
    limit = rate_limit(top, confidence)
    return max(top.total.high, limit.rate) if limit else top.total.high


def _assemblies(design: RatedDesign, seen: set[int]) -> Iterator[RatedAssembly]:
    """With those of contained products, each once."""
    seen.add(id(design))
    for each in design.assemblies:
        yield each
        if each.inner and id(each.inner) not in seen:
            yield from _assemblies(each.inner, seen)


def _deviations(assembly: RatedAssembly) -> Deviations:
    """Of one copy of the assembly's own rows."""
    found: defaultdict[Hashable, float] = defaultdict(float)
    for row in assembly.rows:
        if (rating := row.part.rating) and rating.doubt and row.rate:
            found[rating.doubt.kind] += rating.doubt.relative * row.rate
    return found


def _slope(top: RatedDesign, assembly: RatedAssembly) -> float:
    """How far the product's rate moves with that of the assembly's own rows."""
    step = _STEP * assembly.own.high
    return (headline_with(top, {id(assembly): step}) - headline_with(top, {id(assembly): -step})) / (2 * step)
