"""Running text that several chapters put together in the same way."""

from dataclasses import dataclass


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
