"""One item added to a list in a YAML file, with every other byte left as it was.

Loading and dumping would lay the whole file out anew, so ruamel.yaml finds the place and writes the item.
"""

import codecs
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_LINE_END = re.compile(r"\r\n|\n|\r")
_NULLS = ("", "~", "null", "Null", "NULL")
_PLAIN_WORD = re.compile(r"(?!(?:y|n|yes|no|on|off)$)[a-z][\w-]*", re.IGNORECASE | re.ASCII)
_INDENT = 2


class CannotEdit(Exception):
    """The message says what stands in the way."""


@dataclass
class _Node:
    """`filled_to` is where its last key or item ends, before any comment or closing bracket."""

    event: Any
    end: int
    filled_to: int
    children: list["_Node"] = field(default_factory=list)

    @property
    def is_null(self) -> bool:
        event = self.event
        return isinstance(event, events.ScalarEvent) and not event.style and event.value in _NULLS

    @property
    def is_flow(self) -> bool:
        return bool(getattr(self.event, "flow_style", False))


def with_item(data: bytes, path: Sequence[str], item: Mapping[str, Any], remark: str = "") -> bytes:
    """The file with `item` at the end of the list under the keys of `path`, which are added if absent."""
    mark = next((each for each in _BYTE_ORDER_MARKS if data.startswith(each)), b"")
    encoding = _BYTE_ORDER_MARKS.get(mark, "utf-8")
    try:
        text = data.removeprefix(mark).decode(encoding)
        stream = iter(YAML().parse(text))
        first = next((each for each in stream if isinstance(each, events.NodeEvent)), None)
        top = _node(first, stream) if first else None
    except (UnicodeDecodeError, YAMLError) as fault:
        raise CannotEdit("it is not valid YAML") from fault
    edited = _added(text, top, path, on_one_line(item), " ".join(remark.split()))
    return mark + edited.encode(encoding)


def on_one_line(item: Mapping[str, Any]) -> str:
    yaml, out = YAML(), io.StringIO()
    yaml.default_flow_style, yaml.width = True, 2**31
    yaml.representer.add_representer(
        _Quoted, lambda dumper, text: dumper.represent_scalar("tag:yaml.org,2002:str", str(text), style='"')
    )
    yaml.dump({key: _safe(value) for key, value in item.items()}, out)
    return out.getvalue().strip()


class _Quoted(str):
    pass


def _safe(value: Any) -> Any:
    """Only plain words go without quotes, since versions of YAML differ on the rest."""
    if isinstance(value, list):
        return [_safe(each) for each in value]
    return _Quoted(value) if isinstance(value, str) and not _PLAIN_WORD.fullmatch(value) else value


def _node(event: Any, stream: Iterator[Any]) -> _Node:
    node = _Node(event, event.end_mark.index, event.end_mark.index)
    if isinstance(event, events.CollectionStartEvent):
        while not isinstance(inner := next(stream), events.CollectionEndEvent):
            child = _node(inner, stream)
            if child.is_null and not inner.value and node.children and not node.is_flow:
                child.end = node.children[-1].end  # an empty value is placed after the comments below its key
            node.children.append(child)
            node.filled_to = child.end
        node.end = inner.end_mark.index if node.is_flow else node.filled_to
    return node


def _added(text: str, top: _Node | None, path: Sequence[str], item: str, remark: str) -> str:
    if top is None or top.is_null:
        return _with_lines(text, len(text), _block(path, item, remark, 0))
    node, rest = top, list(path)
    while rest:
        if not isinstance(node.event, events.MappingStartEvent):
            raise CannotEdit(f"the keys around `{rest[0]}` are not written out there")
        pairs = zip(node.children[::2], node.children[1::2], strict=True)
        found = next(((k, v) for k, v in pairs if getattr(k.event, "value", None) == rest[0]), None)
        if found is None:
            if node.is_flow:
                return _in_brackets(text, node, f"{rest[0]}: {_flow(rest[1:], item)}")
            column = node.children[0].event.start_mark.column
            at = (
                len(text)
                if node is top and not re.search(r"(?m)^(\.\.\.|---)", text[node.end :])
                else node.end
            )
            return _with_lines(text, at, _block(rest, item, remark, column))
        (key, value), rest = found, rest[1:]
        if value.is_null:
            colon = text.index(":", key.end) + 1
            text = text[:colon] + text[value.end if value.event.value else colon :]
            if node.is_flow:
                return f"{text[:colon]} {_flow(rest, item)}{text[colon:]}"
            return _with_lines(text, colon, _block(rest, item, remark, key.event.start_mark.column + _INDENT))
        node = value
    if not isinstance(node.event, events.SequenceStartEvent):
        raise CannotEdit(f"`{path[-1]}` is not written out as a list there")
    if node.is_flow:
        return _in_brackets(text, node, item)
    dash = re.compile(r"(?m)(?:^|(?<=\r))( *)-(?=\s)").search(text, key.end)
    return _with_lines(text, node.end, _block((), item, remark, len(dash[1]) if dash else 0))


def _block(keys: Sequence[str], item: str, remark: str, column: int) -> list[str]:
    lines = [*(f"{key}:" for key in keys), f"- {item}  # {remark}" if remark else f"- {item}"]
    return [" " * (column + _INDENT * depth) + line for depth, line in enumerate(lines)]


def _flow(keys: Sequence[str], item: str) -> str:
    return f"{{{keys[0]}: {_flow(keys[1:], item)}}}" if keys else f"[{item}]"


def _in_brackets(text: str, node: _Node, entry: str) -> str:
    return text[: node.filled_to] + (f", {entry}" if node.children else entry) + text[node.filled_to :]


def _with_lines(text: str, after: int, lines: Sequence[str]) -> str:
    """Below the line in which the text up to `after` ends."""
    first = _LINE_END.search(text)
    line_end = first[0] if first else "\n"
    added = "".join(line + line_end for line in lines)
    if not text:
        return added
    if close := _LINE_END.search(text, max(0, after - 1)):
        return text[: close.end()] + added + text[close.end() :]
    return text + line_end + added
