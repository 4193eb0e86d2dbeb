"""What the user has to know of a product that is rated by FIDES."""

import math
from collections import defaultdict
from collections.abc import Sequence

from reldossier.models.fides.keys import CABINET, COLDEST, FidesSettings
from reldossier.models.fides.profile import Profile
from reldossier.models.fides.rating import DEFAULTS
from reldossier.models.fides.statement import Rated
from reldossier.problems import Problems
from reldossier.records.parts import Part
from reldossier.records.rules import COMMERCIAL

YEAR = 8760.0
LEADING_SHARE = 0.2
_DISPUTED = {
    "pi_pw": "for ΠPW, on which the sources differ (one has 2.5); state `pi_pw` (1 to 30) under `fides` "
    "or in a rule, or the maker's failure_rate",
    "pi_film": "for Πfilm, from a single source, and follow the sixth power of their voltage stress; "
    "check that stress, and state `pi_film` (1 to 4) under `fides` or in a rule",
}


def check_profile(settings: FidesSettings, profile: Profile | None, problems: Problems) -> None:
    spec, stated = settings.fides, settings.temperature
    if profile is None:
        # A profile that was refused has its own error.
        if not (problems.has_errors and spec.states("life_profile")):
            message = (
                f"FIDES needs a life profile; under `fides`, state `life_profile: {CABINET}` for equipment "
                "that is always on in an indoor cabinet, or list the phases of a year"
            )
            problems.error(settings.at("fides" if settings.states("fides") else "method"), message)
        return
    if not math.isclose(profile.hours, YEAR, rel_tol=0.01) and not problems.has_errors:
        message = f"life_profile: its hours add up to {profile.hours:g}, and not to the {YEAR:g} of a year"
        problems.warning(spec.at("life_profile"), message)
    shift = 0.0 if stated is None else stated - profile.temperature
    if profile.lowest + shift < COLDEST:
        message = (
            f"temperature: this takes a phase of the life profile below {COLDEST:g} °C, where FIDES ends"
        )
        problems.error(settings.at("temperature"), message)
    elif spec.is_ready_made and not settings.states("temperature"):
        message = f"no `temperature` is stated, so the ready profile's {profile.temperature:g} °C is used"
        problems.warning(spec.at("life_profile"), message)
    elif abs(shift) > 0.5 and not spec.is_ready_made:
        message = (
            f"temperature: found {stated:g}, but the powered phases of the life profile average "
            f"{profile.temperature:g} °C, so every phase is moved by {shift:+.3g} K; make the two agree"
        )
        problems.warning(settings.at("temperature"), message)


def warn_of_idle_keys(
    settings: FidesSettings, rated: Sequence[Rated], parts: Sequence[Part], problems: Problems
) -> None:
    others = [part.rating for part in parts if part.rating and part.status == "rated"]
    idle = {
        "environment": settings.environment and not any(each.follows_environment for each in others),
        "quality": settings.quality != COMMERCIAL and not any(each.levels for each in others),
    }
    instead = {"environment": "the life profile", "quality": "`part_manufacturing`"}
    for key in idle:
        if rated and idle[key] and not settings.library and not settings.is_from_catalogue(key):
            problems.warning(settings.at(key), f"{key}: this has no effect, as FIDES takes {instead[key]}")


def warn_of_leading_defaults(rated: Sequence[Rated], temperature: float, problems: Problems) -> None:
    """A disputed default leads if its parts outweigh every other type, or make up a fifth of the rate."""
    rates = []
    for part, rating in rated:
        terms = rating.terms(temperature, None)
        each = terms.base * math.prod(value for _, value in terms.factors) if terms else 0.0
        rates.append((part.row.quantity * each, part, rating))
    total = math.fsum(rate for rate, _, _ in rates)
    for key, advice in _DISPUTED.items():
        own = [(rate, part) for rate, part, rating in rates if key in rating.defaults]
        rivals: defaultdict[str, float] = defaultdict(float)
        for rate, _, rating in rates:
            rivals[rating.row.id] += 0 if key in rating.defaults else rate
        amount = math.fsum(rate for rate, _ in own)
        if amount and amount >= min(LEADING_SHARE * total, max(rivals.values())):
            largest = max(own, key=lambda each: each[0])[1]
            message = (
                f"{largest.called} and its like give {amount / total:.0%} of the rate of the listed parts. "
                f"They take the default of {DEFAULTS[key]:g} {advice}"
            )
            problems.warning(largest.row.location, message)
