"""The indexes give what fnmatch gives when it tries every pair."""

import random
from fnmatch import fnmatchcase

from reldossier.parts.wildcards import Names, Wildcards


def words(letters, count, seed):
    draw = random.Random(seed)
    return list(dict.fromkeys("".join(draw.choices(letters, k=draw.randint(1, 7))) for _ in range(count)))


NAMES, PATTERNS = words("aab1[]", 300, seed=1), words("aaab1***?[]!", 400, seed=2)


def test_names_by_pattern_with_brackets_as_text():
    index = Names(NAMES)
    for pattern in PATTERNS:
        assert index.matching(pattern) == [
            name for name in NAMES if fnmatchcase(name, pattern.replace("[", "[[]"))
        ]


def test_patterns_by_name_in_their_order():
    index = Wildcards(PATTERNS)
    for name in NAMES:
        assert index.matching(name) == [pattern for pattern in PATTERNS if fnmatchcase(name, pattern)]
