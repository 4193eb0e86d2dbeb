"""Many patterns with * and ? against many names, without trying every pair.

A name can match only if it holds each run of the pattern's plain text. So both are indexed by short pieces
of text, and only the pairs that share a rare piece are tried.
"""

import fnmatch
import re
from collections import Counter, defaultdict
from collections.abc import Iterable

_PIECE = 4
_NOT_PLAIN = re.compile(r"\[!?\]?[^\]]*\]|[*?]")
_EDGE = "\0"  # marks both ends, so that even R1* has a piece


def _pieces_of_name(name: str) -> set[str]:
    marked = _EDGE * (_PIECE - 1) + name + _EDGE * (_PIECE - 1)
    return {marked[start : start + _PIECE] for start in range(len(marked) - _PIECE + 1)}


def _pieces_of_pattern(pattern: str) -> list[str]:
    runs = _NOT_PLAIN.split(_EDGE * (_PIECE - 1) + pattern + _EDGE * (_PIECE - 1))
    return [run[start : start + _PIECE] for run in runs for start in range(len(run) - _PIECE + 1)]


def _matches(name: str, pattern: str) -> bool:
    """fnmatch compiles each pattern, which costs more than all the rest. One with * alone needs none."""
    if "?" in pattern or "[" in pattern or "*" not in pattern:
        return fnmatch.fnmatchcase(name, pattern)
    first, *middle, last = pattern.split("*")
    if not name.startswith(first):
        return False
    rest = name.removeprefix(first)
    for run in middle:
        if run not in rest:
            return False
        rest = rest[rest.index(run) + len(run) :]
    return rest.endswith(last)


class Names:
    """Names to search with one pattern after another. Brackets are plain text, as in part numbers."""

    def __init__(self, names: Iterable[str]) -> None:
        self._names = list(names)
        self._holding: defaultdict[str, list[str]] = defaultdict(list)
        for name in self._names:
            for piece in _pieces_of_name(name):
                self._holding[piece].append(name)

    def matching(self, pattern: str) -> list[str]:
        pattern = pattern.replace("[", "[[]")
        holders = (self._holding.get(piece, []) for piece in _pieces_of_pattern(pattern))
        candidates = min(holders, key=len, default=self._names)
        return [name for name in candidates if _matches(name, pattern)]


class Wildcards:
    """Patterns to try on one name after another."""

    def __init__(self, patterns: Iterable[str]) -> None:
        self._patterns = list(patterns)
        pieces = [_pieces_of_pattern(pattern) for pattern in self._patterns]
        uses = Counter(piece for own in pieces for piece in own)
        self._by_piece: defaultdict[str, list[int]] = defaultdict(list)
        for position, own in enumerate(pieces):
            self._by_piece[min(own, key=uses.__getitem__, default="")].append(position)

    def matching(self, name: str) -> list[str]:
        """In the order in which the patterns were given."""
        positions = (each for piece in ("", *_pieces_of_name(name)) for each in self._by_piece.get(piece, ()))
        return [self._patterns[each] for each in sorted(positions) if _matches(name, self._patterns[each])]
