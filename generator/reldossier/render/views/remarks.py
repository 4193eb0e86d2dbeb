"""Running text that several chapters put together in the same way."""

from collections.abc import Iterable
from dataclasses import dataclass

from reldossier.render.language.wording import Wording


@dataclass(frozen=True)
class Remark:
    """One bullet. `see` is the anchor of the section that it points to."""

    text: str
    see: str | None = None


@dataclass(frozen=True)
class Notice:
    title: str
    text: str


@dataclass(frozen=True)
class Labelled:
    label: str
    value: str


def sentences(*parts: str | None) -> str:
    """Those that are said, with a space between them. A Chinese full stop has its space in it."""
    return " ".join(filter(None, parts)).replace("。 ", "。")


def all_of(t: Wording, items: Iterable[str]) -> str:
    """A list within a sentence: A, B and C."""
    *others, last = list(items) or [""]
    return t("format.last_in_list", others=t.listed(others), last=last) if others else last
