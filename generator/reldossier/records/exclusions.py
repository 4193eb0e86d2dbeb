"""Why an event is not held against the product, in terms that a customer may read."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Literal, get_args

Cause = Literal[
    "no-fault-found",
    "setting-error",
    "installation",
    "external-cause",
    "misuse",
    "transport",
    "test-equipment",
    "other",
    "not-stated",
]
CAUSES: tuple[Cause, ...] = get_args(Cause)
Causes = Mapping[Cause, int]
"""How many events were excluded for each cause."""


def tally(counts: Iterable[tuple[Cause, int]]) -> Causes:
    """The commonest cause first."""
    total: Counter[Cause] = Counter()
    for cause, count in counts:
        total[cause] += count
    return dict(sorted(total.items(), key=lambda pair: (-pair[1], CAUSES.index(pair[0]))))
