"""How to read a table file, where the file itself leaves room for doubt."""

import codecs
from collections.abc import Iterator
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, Field, GetJsonSchemaHandler, ValidationInfo, model_validator
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from reldossier.problems import Location
from reldossier.records.spec import Spec, Typed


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

    def faults(self) -> Iterator[tuple[str, str]]:
        headers = [header for header in self.columns.values() if header]
        for header in sorted({header for header in headers if headers.count(header) > 1}):
            yield "columns", f"found {header!r} twice; expected each header once"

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
    """A line that is no data. `reason` is title, comment, header, total, note, parent or repeat."""

    location: Location
    reason: str
    text: str
