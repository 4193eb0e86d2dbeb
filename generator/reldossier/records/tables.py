"""How to read a table file, where the file itself leaves room for doubt."""

import codecs
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, Field, GetJsonSchemaHandler, ValidationInfo, model_validator
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from reldossier.problems import Location
from reldossier.records.spec import Names, Spec, Typed

DateOrder = Literal["day-first", "month-first"]
Precision = Literal["day", "week", "month", "quarter", "year"]
SkipReason = Literal[
    "title",
    "comment",
    "header",
    "total",
    "note",
    "parent",
    "repeat",
    "alternative",
    "material",
    "unselected",
    "zero",
    "ticket",
    "passed",
    "event",
]
ColumnUse = Literal["header", "content", "stated", "selects", "ignored", "no-bearing", "in-doubt"]
"""A column is read on the ground of its header, its content or what was stated; or it is not read."""


def _encoding(name: str) -> str:
    try:
        b"\0\0\0\0".decode(name)
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        raise ValueError("expected an encoding such as utf-8, gbk, big5 or windows-1252") from None


class TableOptions(Spec):
    """A table file: its name alone, or a mapping that also says how to read it."""

    file: str | None = None
    sheet: Typed | None = None
    """The name of the workbook's sheet that holds the table."""
    encoding: Annotated[str, AfterValidator(_encoding)] | None = None
    """The encoding of a text file, such as gbk, big5 or windows-1252."""
    decimal: Literal["point", "comma"] | None = None
    """The decimal mark, where the numbers do not show it."""
    columns: dict[str, Typed | None] = Field(default_factory=dict)
    """Column names with the header that each has in the file; null for one that the file does not have."""
    ignore: Names = ()
    """Headers of columns that are left unread on purpose."""
    select: dict[str, Names] = Field(default_factory=dict)
    """Headers, each with the values that a row must have under it. Other rows are skipped."""
    totals: Literal["by-label", "by-sum"] | None = None
    """Whether a row that holds the sums of others is a total even without a label."""

    def faults(self) -> Iterator[tuple[str, str]]:
        headers = [header for header in self.columns.values() if header]
        for header in sorted({header for header in headers if headers.count(header) > 1}):
            yield "columns", f"found {header!r} twice; expected each header once"
        for header in sorted(set(headers).intersection(self.ignore)):
            yield "ignore", f"found {header!r} under `columns` too; expected it in only one of them"

    @model_validator(mode="wrap")
    @classmethod
    def _from_name(cls, data: Any, handler: Any, info: ValidationInfo) -> Any:
        return handler({"file": data} if isinstance(data, str) else data)

    @classmethod
    def __get_pydantic_json_schema__(cls, core: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        schema = handler(core)
        handler.resolve_ref_schema(schema)["type"] = ["object", "string"]
        return schema


class SkippedLine(NamedTuple):
    """A line that is no data."""

    location: Location
    reason: SkipReason
    text: str


@dataclass(frozen=True)
class ColumnReading:
    """`column` is None for one that is not read. Its bare numbers are in `unit`, times `multiplier`."""

    header: str
    column: str | None
    use: ColumnUse
    unit: str | None
    multiplier: float


@dataclass(frozen=True)
class TableReading:
    """How one table was read. `rows` were taken as data, and `skipped` counts the other lines."""

    file: str
    sheet: str | None
    format: str
    encoding: str | None
    header_line: int
    rows: int
    skipped: Mapping[SkipReason, int]
    columns: tuple[ColumnReading, ...]
