"""What the views of the field and of the outlook are made of. chapters/field/macros.md.j2 prints these."""

from dataclasses import dataclass

from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.language.numbers import ABSENT, Rounding
from reldossier.render.views import Subject
from reldossier.results.field import FieldResults

Sentences = tuple[str, ...]
AT_LEAST, AT_MOST = "≥\u00a0", "≤\u00a0"
_FAR_TAIL = 0.001
_LAST_DIGIT = 0.001  # per cent; less than this must not print as zero


@dataclass(frozen=True)
class Table:
    """`align` has l or r for each column. A table without rows is not printed."""

    caption: str
    heads: tuple[str, ...]
    align: str
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class Figure:
    """`plot` is module.function under render/plots, which is called with `data`."""

    plot: str
    caption: str
    alternative: str
    data: tuple[object, ...]


@dataclass(frozen=True)
class Formula:
    latex: str
    spoken: str


def field_of(subject: Subject) -> FieldResults:
    assert subject.results.field, "the chapter is only written for a product with field data"
    return subject.results.field


def chance(subject: Subject, probability: float) -> str:
    """The probability of a chance result. Far in the tail its digits mean nothing."""
    t, n = subject.voice.t, subject.voice.n
    if probability < _FAR_TAIL:
        return t("field.below", limit=n.number(_FAR_TAIL))
    return n.probability(probability, digits=2)


def life_symbol(subject: Subject) -> str:
    """MTBF or MTTF, in LaTeX."""
    return rf"\mathrm{{{subject.voice.t('claims.names.mtbf_short')}}}"


def device_years(subject: Subject, hours: float) -> str:
    return subject.voice.t("field.device_years", value=subject.voice.n.number(hours / HOURS_PER_YEAR, 3))


def ratio(subject: Subject, value: float | None, rounding: Rounding) -> str:
    """An operation index. All have three decimals, so that those near 0 and near 100 % line up."""
    if value is None:
        return ABSENT
    percent = 100 * value
    if percent < _LAST_DIGIT and rounding == "nearest":
        rounding = "up"
    return subject.voice.t("format.percent", value=subject.voice.n.fixed(percent, 3, rounding))


def operating_hours(subject: Subject, hours: float) -> str:
    """In a worked formula: as the text gives them, without the unit."""
    n = subject.voice.n
    return n.fixed(hours, 0) if hours >= 1000 else n.number(hours)
