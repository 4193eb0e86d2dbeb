"""KiCad's XML export, the input of its BOM tools, as a table with a row for each component."""

import re
from xml.parsers import expat

from reldossier.read.tables.encodings import Reading
from reldossier.read.tables.grid import HEAD_ROWS, Grid, TableError, check_size
from reldossier.read.tables.schema import fold

_EXPORT = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)*<export[\s>]")
_COMPONENT = ["export", "components", "comp"]
_ELEMENTS = {"value": "Value", "footprint": "Footprint", "description": "Description"}
_FLAGS = {"dnp": "DNP", "exclude_from_bom": "Exclude from BOM"}


def is_kicad(text: str) -> bool:
    return bool(_EXPORT.match(text[:2000]))


def kicad_grid(reading: Reading) -> Grid:
    export = _Export()
    try:
        export.parser.Parse(reading.text.lstrip(), True)
    except expat.ExpatError as fault:
        raise TableError(
            f"this XML is damaged ({expat.ErrorString(fault.code)}); export it again", fault.lineno
        ) from None
    if not export.components:
        raise TableError("found no components in this XML; expected KiCad's export of a schematic")
    check_size(len(export.components), len(export.headers))
    rows = [list(export.headers.values())]
    rows += [[cells.get(key, "") for key in export.headers] for cells in export.components]
    return Grid(
        "KiCad XML", rows[:HEAD_ROWS], lambda: iter([(export.lines, rows)]), encoding=reading.encoding
    )


class _Export:
    """`headers` and each component are keyed by the folded name of a field."""

    def __init__(self) -> None:
        self.headers = {"reference": "Reference", "value": "Value"}
        self.components: list[dict[str, str]] = []
        self.lines = [1]
        self._path: list[str] = []
        self._field = ""
        self._text: list[str] = []
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self.parser.CharacterDataHandler = self._text.append

    def _start(self, tag: str, given: dict[str, str]) -> None:
        self._path.append(tag)
        self._text.clear()
        if self._path[:3] != _COMPONENT:
            return
        match self._path[3:]:
            case []:
                # Rows are told apart by their lines, also in a file without line breaks.
                self.lines.append(max(self.parser.CurrentLineNumber, self.lines[-1] + 1))
                self.components.append({"reference": given.get("ref", "")})
            case ["fields", "field"]:
                self._field = given.get("name", "")
            case ["libsource"]:
                self._put("LibPart", given.get("part", ""))
                self._put("Description", given.get("description", ""))
            case ["property"] if given.get("name") in _FLAGS and "value" not in given:
                header = _FLAGS[given["name"]]
                self.components[-1].pop(fold(header), None)
                self._put(header, "yes")
            case [name]:
                self._field = _ELEMENTS.get(name, "")

    def _end(self, _: str) -> None:
        if self._field:
            self._put(self._field, "".join(self._text).strip())
        self._field = ""
        self._path.pop()

    def _put(self, header: str, text: str) -> None:
        if text not in ("", "~"):
            self.headers.setdefault(fold(header), header)
            self.components[-1].setdefault(fold(header), text)
