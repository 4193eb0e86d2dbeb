"""The least whole number that is enough: of trials, failures, operations or spares."""

import math
from collections.abc import Callable


def least_whole(holds: Callable[[int], bool], start: int = 0, limit: float = math.inf) -> int:
    """The first number from `start` for a condition that, once it holds, goes on holding; at most `limit`."""

    def enough(number: int) -> bool:
        return number >= limit or holds(number)

    low, high = start, start
    while not enough(high):
        low, high = high + 1, 2 * high + 1
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if enough(middle) else (middle + 1, high)
    return low
