"""YAML text to maps and lists that know their lines. Scalars stay the text that was typed."""

import re
import unicodedata
from typing import Any

import yaml

from reldossier.problems import Location, Problems
from reldossier.read.files import decode_text
from reldossier.records.product import SourceFile
from reldossier.records.spec import LocatedList, LocatedMap

DEEPEST = 32
MOST_VALUES = 200_000  # counted with every alias written out
_NULLS = ("", "~", "null", "Null", "NULL")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class _RefusedError(Exception):
    def __init__(self, event: Any, message: str) -> None:
        super().__init__(message)
        self.line = event.start_mark.line + 1


class _Builder:
    """Works on parser events, since composing nodes first would recurse before any limit applies."""

    def __init__(self, file: str, text: str, problems: Problems) -> None:
        self.file, self.problems = file, problems
        self.events = yaml.parse(text, _LOADER)
        self.anchors: dict[str, tuple[object, int]] = {}
        self.values = 0

    def document(self) -> object:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                documents.append(self._value(event, 0))
                if any(document is not None for document in documents[1:]):
                    raise _RefusedError(event, "found a second YAML document; expected one")
        return documents[0] if documents else None

    def _at(self, event: Any) -> Location:
        return Location(self.file, event.start_mark.line + 1)

    def _value(self, event: Any, depth: int) -> object:
        if depth > DEEPEST:
            raise _RefusedError(event, f"values are nested deeper than the limit of {DEEPEST}")
        before = self.values
        value: object
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise _RefusedError(event, f"the alias *{event.anchor} names no finished anchor")
            value, size = self.anchors[event.anchor]
            self.values += size
        elif event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise _RefusedError(
                event, f"found the tag {event.tag}; expected a plain value (quote text with '!')"
            )
        elif isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._list(event, depth)
        else:
            value = self._map(event, depth)
        self.values += 1
        if self.values > MOST_VALUES:
            raise _RefusedError(event, f"with its aliases, the file passes the limit of {MOST_VALUES} values")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = value, self.values - before
        return value

    def _list(self, start: Any, depth: int) -> LocatedList:
        items = LocatedList(self._at(start))
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self._value(event, depth + 1))
            items.locations.append(self._at(event))
        return items

    def _map(self, start: Any, depth: int) -> LocatedMap:
        entries = LocatedMap(self._at(start))
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise _RefusedError(event, "expected a key; put quotes around text that starts with { or [")
            key, value = event.value, self._value(next(self.events), depth + 1)
            if key in entries:
                first = entries.locations[key].line
                self.problems.error(
                    self._at(event), f"the key {key!r} is repeated; it is first on line {first}"
                )
            else:
                entries[key], entries.locations[key] = value, self._at(event)
        if "<<" in entries:
            self._merge(entries, start)
        return entries

    def _merge(self, entries: LocatedMap, start: Any) -> None:
        merged = entries.pop("<<")
        del entries.locations["<<"]
        for other in merged if isinstance(merged, list) else [merged]:
            if not isinstance(other, LocatedMap):
                raise _RefusedError(start, "expected a mapping after the merge key '<<'")
            for key in [key for key in other if key not in entries]:
                entries[key], entries.locations[key] = other[key], other.locations[key]


def read_yaml(source: SourceFile, problems: Problems) -> LocatedMap | None:
    """The file's top mapping, which is empty for an empty file; None after an error."""
    text = decode_text(source, problems)
    if text is None:
        return None
    try:
        tree = _Builder(source.path, unicodedata.normalize("NFC", text), problems).document()
    except _RefusedError as refusal:
        problems.error(Location(source.path, refusal.line), str(refusal))
    except yaml.MarkedYAMLError as fault:
        line = fault.problem_mark.line + 1 if fault.problem_mark else 1
        problems.error(Location(source.path, line), f"this is not valid YAML: {fault.problem}; {_cure(text)}")
    except yaml.reader.ReaderError as fault:
        line = text.encode().count(b"\n", 0, fault.position) + 1
        problems.error(Location(source.path, line), "found a control character; save the file as plain UTF-8")
    else:
        if tree is None or isinstance(tree, LocatedMap):
            return tree or LocatedMap(Location(source.path))
        problems.error(Location(source.path), f"expected lines of 'key: value'; {_cure(text)}")
    return None


def _cure(text: str) -> str:
    """The likeliest cause of a syntax error, among the slips that are hard to see."""
    for pattern, cure in (
        (r"^ *\t", "indent with spaces, not tabs"),
        (r"^ *[\u00a0\u3000]|:[\u00a0\u3000]", "found a no-break or full-width space; type a plain one"),
        (r"^[ -]*[a-z_]+：", "found the full-width colon '：' after a key; type ': '"),
        (r"^```", "take out the lines of ```"),
    ):
        if match := re.search(pattern, text, re.MULTILINE):
            line = text.count("\n", 0, match.start()) + 1
            return f"on line {line}, {cure}"
    return "check the indentation and the space after each colon, and quote text that holds ': '"
