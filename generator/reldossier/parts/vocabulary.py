"""Phrases such as `ceramic chip capacitor` to part types."""

from functools import cache
from pathlib import Path
from typing import Any

from reldossier.records.parts import PartType
from reldossier.resources import shipped_yaml

TERMS = ("kind", "function", "technology", "style")


@cache
def _terms_by_word() -> dict[str, dict[str, Any]]:
    data = shipped_yaml(Path(__file__).with_name("vocabulary.yaml"))
    words = {word: {"technology": word} for word in data["technologies"]}
    words |= {word: {"style": word} for word in data["styles"]}
    for family, kinds in data["kinds"].items():
        for kind, functions in kinds.items():
            words[kind] = {"family": family, "kind": kind}
            words |= {function: {**words[kind], "function": function} for function in functions}
    return words


@cache
def part_type(phrase: str) -> PartType:
    """Raises KeyError for a word that vocabulary.yaml lacks."""
    terms: dict[str, Any] = {}
    for word in phrase.split():
        terms |= {"size": int(word)} if word.isdecimal() else _terms_by_word()[word]
    return PartType(**terms)


def is_a(described: PartType, broader: PartType) -> bool:
    """Whether a type has all the words of another. Sizes are not compared."""
    return all(getattr(broader, term) in ("", getattr(described, term)) for term in TERMS)
