"""What else a part may be, by alternatives.yaml."""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from reldossier.parts.recognition import recognise
from reldossier.parts.vocabulary import is_a, part_type
from reldossier.read.bom.designators import prefix_of
from reldossier.records.parts import Guess, Part, PartType, RowText
from reldossier.resources import shipped_yaml

_ANY_IC = "ic"


@cache
def _data() -> dict[str, Any]:
    return dict(shipped_yaml(Path(__file__).with_name("alternatives.yaml")))


def alternatives(part: Part) -> list[PartType]:
    """The likeliest first. The guessed type itself may be among them."""
    described, guess = part.description, part.choice.guess
    found = list(_like(described.type, guess))
    if guess and described.origin == "guessed":
        found += _like(described.type, "cautious")  # more than the size is open
    if guess == "conflict":  # the text overruled the designators, which may still be right
        for name in {prefix_of(name): name for name in part.row.designators}.values():
            lettered = recognise([name], RowText()).type
            if lettered.kind and lettered.family not in (described.type.family, "mechanical"):
                found += [lettered, *_like(lettered, "cautious")]
    return list(dict.fromkeys(found))


@cache
def _like(guessed: PartType, guess: Guess) -> tuple[PartType, ...]:
    data = _data()
    if not guessed.kind:
        return _types(data["unknown"])
    # Where a library's sizes end below the part's, it is the size that is open, too.
    if guess == "size" or (guess == "nearest" and guessed.size and guessed.kind in data["size"]["steps"]):
        return tuple(guessed._replace(size=size) for size in _sizes(guessed))
    return _listed(guessed, data["any"]) + _listed(guessed, data.get(guess, {}))


def most_parts_in(guessed: PartType) -> float:
    """How many parts a thing of this type may amount to."""
    return float(_data()["parts_in_a_module"]) if guessed.family == "module" else 1.0


def _sizes(guessed: PartType) -> list[int]:
    table = _data()["size"]
    steps: list[int] | None = table["steps"].get(guessed.kind)
    if steps is None or not guessed.size:
        return steps or list(table["bits"])
    own = min(guessed.size, steps[-1])
    return [size for size in steps if own / table["within"] <= size <= own * table["within"]]


def _listed(guessed: PartType, lines: Mapping[str, list[str]]) -> tuple[PartType, ...]:
    for words, phrases in lines.items():
        if guessed.family == _ANY_IC if words == _ANY_IC else is_a(guessed, part_type(words)):
            return _types(phrases)
    return ()


def _types(phrases: Iterable[str]) -> tuple[PartType, ...]:
    return tuple(map(part_type, phrases))
