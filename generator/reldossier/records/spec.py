"""The base of every YAML schema, and the types of its values.

YAML scalars arrive as the text that was typed, so `1.10` and `0012` survive; these types convert them.
"""

import datetime
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Annotated, Any, Self, get_args

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    ModelWrapValidatorHandler,
    PlainSerializer,
    PlainValidator,
    PrivateAttr,
    ValidationInfo,
    WithJsonSchema,
    model_validator,
)

from reldossier.problems import Location, Problems, did_you_mean
from reldossier.records.text import MISTAKEN_CODES, Text, language_code
from reldossier.records.values import (
    doubt_about_rate,
    doubt_about_thousands,
    parse_duration,
    parse_number,
    parse_rate,
)

NOWHERE = Location("<arguments>")
LANGUAGE_CODE = re.compile(r"[a-z]{2,3}(-[A-Za-z]{2,8}){0,2}")


class LocatedMap(dict[str, Any]):
    """A YAML mapping that knows where it starts and where each key stands."""

    def __init__(self, location: Location) -> None:
        super().__init__()
        self.location = location
        self.locations: dict[str, Location] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.location,), self.__dict__, None, iter(self.items())


class LocatedList(list[Any]):
    def __init__(self, location: Location) -> None:
        super().__init__()
        self.location = location
        self.locations: list[Location] = []


class Spec(BaseModel):
    """A frozen mapping from a YAML file. Attribute docstrings become the editor's help."""

    model_config = ConfigDict(frozen=True, extra="forbid", use_attribute_docstrings=True, defer_build=True)
    _source: LocatedMap | None = PrivateAttr(default=None)

    def at(self, *path: str | int) -> Location:
        """Where the key or item at `path` stands; failing that, the nearest thing that holds it."""
        return NOWHERE if self._source is None else locate(self._source, path)

    def states(self, key: str) -> bool:
        """Whether the key was written, even with a value that was refused."""
        return key in (self.model_fields_set if self._source is None else self._source.locations)

    def keys_beyond(self, base: type["Spec"]) -> dict[str, Any]:
        """What is given of the keys that `base` lacks, such as those that a model has added to it."""
        names = [name for name in type(self).model_fields if name not in base.model_fields]
        return {name: value for name in names if (value := getattr(self, name)) is not None}

    def is_from_catalogue(self, *path: str) -> bool:
        """What catalogue.yaml sets for all products need not apply to each."""
        return self.at(*path).file.endswith("catalogue.yaml")

    def faults(self) -> Iterator[tuple[str, str]]:
        """Key and message for each rule across keys that is broken."""
        return iter(())

    @model_validator(mode="wrap")
    @classmethod
    def _validate(cls, data: Any, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo) -> Self:
        problems = info.context
        if not isinstance(data, LocatedMap) or not isinstance(problems, Problems):
            spec = handler({} if data is None else data)
            if faults := [f"{key}: {message}" for key, message in spec.faults()]:
                raise ValueError("; ".join(faults))
            return spec
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key in data:
            if key not in known:
                hint = did_you_mean(key, known) or f"; expected one of {', '.join(known)}"
                problems.error(data.locations[key], f"unknown key {key!r}{hint}")
        spec = handler({key: value for key, value in data.items() if key in known})
        spec._source = data
        for name, field in cls.model_fields.items():
            if (key := field.alias or name) in data:
                for doubt in _doubts(
                    data[key], getattr(spec, name), _doubt_of((field.annotation, *field.metadata))
                ):
                    problems.warning(data.locations[key], f"{key}: {doubt}")
        # A refused value has been taken out; rules across keys would only echo its error.
        if len(data) == len(data.locations):
            for key, message in spec.faults():
                problems.error(spec.at(key), f"{key}: {message}")
        return spec


Doubt = Callable[[str], str | None]


@dataclass(frozen=True)
class _Numeric(PlainValidator):
    doubt: Doubt | None = None
    """What to ask about a value that is valid, but may have been meant otherwise."""


def _doubt_of(annotations: Iterable[object]) -> Doubt | None:
    for each in annotations:
        if doubt := each.doubt if isinstance(each, _Numeric) else _doubt_of(get_args(each)):
            return doubt
    return None


def _doubts(typed: object, value: object, doubt: Doubt | None) -> Iterator[str]:
    if isinstance(typed, list) and isinstance(value, tuple):
        for pair in zip(typed, value, strict=False):
            yield from _doubts(*pair, doubt)
    elif isinstance(typed, dict) and isinstance(value, Text):
        for code in (code for code in typed if code.lower() in MISTAKEN_CODES):
            yield f"{code!r} is no code of a language, and is read as {language_code(code)!r}; write that"
    elif isinstance(typed, str) and doubt and (message := doubt(typed)):
        yield message


def locate(node: LocatedMap | LocatedList, path: tuple[str | int, ...]) -> Location:
    location, current = node.location, node
    for step in path:
        if isinstance(current, LocatedMap) and isinstance(step, str) and step in current.locations:
            location, current = current.locations[step], current.get(step)  # type: ignore[assignment]
        elif isinstance(current, LocatedList) and isinstance(step, int) and step < len(current):
            location, current = current.locations[step], current[step]
    return location


def numeric(parse: Callable[[str], float], accepts: Callable[[float], bool], expected: str) -> PlainValidator:
    """A validator for a typed number within a range."""

    def validate(value: object) -> float:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise ValueError(f"expected {expected}")
        number = parse(str(value))
        if not accepts(number):
            raise ValueError(f"expected {expected}")
        return number

    doubts: dict[object, Doubt] = {parse_duration: doubt_about_thousands, parse_rate: doubt_about_rate}
    return _Numeric(validate, json_schema_input_type=float | str, doubt=doubts.get(parse))


def whole(least: int) -> PlainValidator:
    check: Any = numeric(
        parse_number, lambda x: x >= least and x % 1 == 0, f"a whole number of {least} or more"
    )
    return _Numeric(
        lambda value: int(check.func(value)), json_schema_input_type=int | str, doubt=doubt_about_thousands
    )


def _text(value: object) -> Text:
    if isinstance(value, Text):
        return value
    if isinstance(value, str):
        return Text.of(value)
    if isinstance(value, dict) and value:
        for language, wording in value.items():
            if not LANGUAGE_CODE.fullmatch(language_code(language)) or not isinstance(wording, str):
                raise ValueError(
                    f"expected a language code and its text, as in 'en: Relay', at {language!r} "
                    "(put quotes around text that holds a comma or a colon)"
                )
        return Text.of(value)
    raise ValueError("expected text, or text by language as in {en: Relay, zh: 继电器}")


def _date(value: object) -> datetime.date:
    if isinstance(value, datetime.date):
        return value
    match = re.fullmatch(r"(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?", str(value).strip())
    try:
        return datetime.date(*map(int, match.groups() if match else (0, 0, 0)))
    except ValueError:
        raise ValueError("expected a date such as 2026-06-30") from None


_SCALAR_SCHEMA = {"type": ["string", "number"]}

Number = Annotated[float, numeric(parse_number, lambda _: True, "a number")]
Positive = Annotated[float, numeric(parse_number, lambda x: x > 0, "a number above 0")]
NonNegative = Annotated[float, numeric(parse_number, lambda x: x >= 0, "a number of 0 or more")]
Probability = Annotated[float, numeric(parse_number, lambda x: 0 <= x <= 1, "a share from 0 to 1")]
OpenProbability = Annotated[float, numeric(parse_number, lambda x: 0 < x < 1, "a share above 0 and below 1")]
Ratio = Annotated[float, numeric(parse_number, lambda x: 0 < x <= 1, "a ratio above 0 and at most 1")]
Confidence = Annotated[
    float, numeric(parse_number, lambda x: 0.5 <= x < 1, "a confidence from 0.5 to below 1")
]
Duration = Annotated[float, numeric(parse_duration, lambda x: x > 0, "a duration above 0, such as 2 h")]
Elapsed = Annotated[float, numeric(parse_duration, lambda x: x >= 0, "a duration of 0 or more, such as 2 h")]
Rate = Annotated[float, numeric(parse_rate, lambda x: x > 0, "a failure rate above 0, such as 120 FIT")]
Count = Annotated[int, whole(0)]
PositiveCount = Annotated[int, whole(1)]
Date = Annotated[datetime.date, PlainValidator(_date, json_schema_input_type=str)]
Typed = Annotated[str, WithJsonSchema(_SCALAR_SCHEMA)]
Names = Annotated[
    tuple[Typed, ...],
    BeforeValidator(
        lambda value: (value,) if isinstance(value, str) else value,
        json_schema_input_type=Typed | list[Typed],
    ),
]
"""One name, or a list of them."""
Wording = Annotated[
    Text,
    PlainValidator(_text),
    PlainSerializer(str),
    WithJsonSchema({"anyOf": [_SCALAR_SCHEMA, {"type": "object", "additionalProperties": _SCALAR_SCHEMA}]}),
]
