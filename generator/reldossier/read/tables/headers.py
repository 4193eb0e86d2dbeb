"""Which column each header cell stands for."""

import difflib
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from reldossier.problems import did_you_mean
from reldossier.read.tables.dates import looks_like_date, month_named
from reldossier.read.tables.header_units import multiplier_in, unit_in, without_multiplier
from reldossier.read.tables.schema import Schema, fold, header_words, words
from reldossier.records.tables import ColumnUse, TableOptions

_BRACKETED = re.compile(r"(.+?)\s*[(\[【](.*)[)\]】]\W*", re.DOTALL)
_BILINGUAL = re.compile(r"([^\x00-\x7f]+)[\s/|-]*([A-Za-z][ -~]*)|([ -~]+?)[\s/|-]*([^\x00-\x7f]+)")
_LONGEST_HEADER = 80
SIDE = 999  # the rank of a header for one side of a column
_LOOSE = 1000  # added to the rank of a header that matches only in part
BY_CONTENT = 5000  # the rank of a header that needed its cells to be understood


class Heading(NamedTuple):
    """`name` is the canonical column, or "" for a header that stands for none.

    `cues` are the columns that its words point to; `vague_cues` count only where the table has no better.
    """

    position: int
    text: str
    name: str = ""
    rank: int = 0
    unit: str = ""
    basis: ColumnUse = "header"
    cues: tuple[str, ...] = ()
    vague_cues: tuple[str, ...] = ()

    @property
    def names_a_period(self) -> bool:
        """As the columns of a table of months do."""
        return looks_like_date(self.text) or month_named(self.text) is not None


def headings(cells: Sequence[str], schema: Schema, options: TableOptions) -> list[Heading]:
    chosen = {fold(header) or header: name for name, header in options.columns.items() if header}
    ignored = {fold(header) or header for header in options.ignore}
    found = []
    for position, cell in enumerate(cells):
        text = " ".join(cell.split())
        heading = _known(text, schema)._replace(position=position)
        if own := chosen.get(fold(text) or text):
            heading = _stated(heading, own, schema)
        elif (fold(text) or text) in ignored or heading.name in options.columns:
            heading = Heading(position, text, basis="ignored")
        found.append(heading)
    return found


def _stated(heading: Heading, name: str, schema: Schema) -> Heading:
    """Naming a column does not change the unit that its header gives."""
    unit = heading.unit
    if heading.name != name:
        bracketed = _BRACKETED.fullmatch(unicodedata.normalize("NFKC", heading.text))
        unit = _bracketed_unit(bracketed[2], name, schema) if bracketed else ""
        if not unit or schema.kind(name).factor(unit) is None:
            unit = unit_in(heading.text, schema.kind(name)) or unit
    return Heading(heading.position, heading.text, name, -1, unit, "stated")


def _bracketed_unit(text: str, name: str, schema: Schema) -> str:
    kind = schema.kind(name)
    if kind.factor(text) is not None or kind.unit not in ("duration", "duty"):
        return text
    return unit_in(text, kind) or (without_multiplier(text) if multiplier_in(text) > 1 else text)


@lru_cache(maxsize=4096)
def _known(text: str, schema: Schema) -> Heading:
    if not 0 < len(text) <= _LONGEST_HEADER:
        return Heading(0, text)
    name, rank, unit = _meaning(text, schema)
    spaced = header_words(text)
    suited = {each: kind for each, kind in schema.columns.items() if not kind.not_with.search(spaced)}
    if name in schema.columns and name not in suited:
        name = ""
    return Heading(
        0,
        text,
        name,
        rank,
        _bracketed_unit(unit, name, schema),
        cues=tuple(each for each, kind in suited.items() if kind.cues.search(spaced)),
        vague_cues=tuple(each for each, kind in suited.items() if kind.vague_cues.search(spaced)),
    )


@lru_cache(maxsize=4096)
def _meaning(text: str, schema: Schema) -> tuple[str, int, str]:
    text = unicodedata.normalize("NFKC", text)
    if fold(text) in schema.ignore:
        return "", 0, ""
    bracketed = _BRACKETED.fullmatch(text)
    if whole := _named(text, schema):
        return whole[0], whole[1], whole[2] or ("%" if "%" in text else "")
    if side := _side(fold(text), schema):
        return side, SIDE, ""
    if bracketed and (stem := _named(bracketed[1], schema) or _bilingual(bracketed[1], schema)):
        name, rank, unit = stem
        again = schema.names.get(fold(bracketed[2]), ("",))[0] == name
        known = schema.kind(name).factor(bracketed[2]) is not None
        return (name, rank, bracketed[2]) if known else (name, rank + _LOOSE, unit if again else bracketed[2])
    if mended := re.fullmatch(r"(.+)\s(?:part\s*)?#", text, re.IGNORECASE):
        return _named(f"{mended[1]} no", schema) or ("", 0, "")
    for cut in range(len(text) - 1, 0, -1):
        name, rank = schema.names.get(fold(text[:cut]), ("", 0))
        apart = not (text[cut - 1 : cut + 1].isascii() and text[cut - 1 : cut + 1].isalpha())
        for unit in (text[cut:].strip(" _,"), text[cut:].strip(" _,/")) if name and apart else ():
            if unit and schema.kind(name).factor(unit.replace("_", " ")) is not None:
                return name, rank, unit.replace("_", " ")
    found = _bilingual(text, schema) or _patterned(text, schema) or _containing(fold(text), schema)
    return found if found[0] else _either(text, schema)


def _side(folded: str, schema: Schema) -> str:
    for name, kind in schema.columns.items():
        for side in kind.sides:
            if schema.names.get(folded.removeprefix(side).removesuffix(side), ("",))[0] == name:
                return name
    return ""


def _either(text: str, schema: Schema) -> tuple[str, int, str]:
    """A header of text such as "MPN / SKU" goes by its first name. In "Qty / reel" the slash means per."""
    first = _named(text.partition("/")[0], schema)
    if first and not schema.kind(first[0]).figure:
        return first[0], first[1] + _LOOSE, ""
    return "", 0, ""


def _named(text: str, schema: Schema) -> tuple[str, int, str] | None:
    folded = fold(text)
    if folded in schema.names:
        name, rank = schema.names[folded]
        return name, rank, schema.columns[name].implies.get(folded, "")
    for language, marks in words()["languages"].items():
        for mark in marks:
            name, rank = schema.names.get(folded.removesuffix(mark).removeprefix(mark), ("", 0))
            if name and schema.columns[name].twins:
                return f"{name}_{language}", rank, ""
    twin = re.fullmatch(r"(\w+)_([a-z]{2})", text)
    if twin and twin[2] not in ("id", "no", "nr", "pn") and twin[1] in schema.columns:
        return (text, 0, "") if schema.columns[twin[1]].twins else None
    return None


def _bilingual(text: str, schema: Schema) -> tuple[str, int, str] | None:
    """A header in two languages, such as "数量 Qty". Both halves must agree."""
    halves = _BILINGUAL.fullmatch(text)
    meanings = [_named(half, schema) for half in halves.groups() if half] if halves else []
    known = [meaning for meaning in meanings if meaning]
    return known[0] if len(known) == 2 and known[0][0] == known[1][0] else None


def _patterned(text: str, schema: Schema) -> tuple[str, int, str] | None:
    name = re.sub(r"[\s_-]+", "_", re.sub(r"^π[\s_]*", "pi_", text.lower()))
    if re.fullmatch(r"[Pp]i[A-Z]\w{0,3}", text):
        name = f"pi_{name[2:]}"
    return (name, 0, "") if any(pattern.fullmatch(name) for pattern in schema.patterns) else None


def _containing(folded: str, schema: Schema) -> tuple[str, int, str]:
    if len(folded) < 30 and not any(word in folded for word in words()["others"]):
        for name, kind in schema.columns.items():
            if any(word in folded for word in kind.containing):
                return name, 2 * _LOOSE, ""
    return "", 0, ""


def score(found: Sequence[Heading], schema: Schema) -> float:
    """How many columns a row names, a mere cue being half of one; 0 unless it has those that are needed."""
    names = {heading.name for heading in found if heading.rank != 2 * _LOOSE} - {""}
    stems = names | {name.rpartition("_")[0] for name in names if name not in schema.columns}
    cued = [heading for heading in found if not heading.name and (heading.cues or heading.vague_cues)]
    stems.update(name for heading in found for name in (*heading.cues, *heading.vague_cues))
    across = schema.dates_across and sum(heading.names_a_period for heading in found) > len(found) / 2 > 1
    complete = across or all(stems.intersection(group) for group in schema.needs)
    return len(names) + min(len(cued), 3) / 2 + across if complete else 0


def near_miss(heading: Heading, schema: Schema, present: set[str]) -> str | None:
    """The figure that the table lacks, and that an unknown header looks like."""
    wanted = {
        spelling: name
        for spelling, (name, _) in schema.names.items()
        if schema.columns[name].figure
        and name not in present
        and len(spelling) > (4 if spelling.isascii() else 2)
    }
    folded = fold(re.sub(r"[(\[（].*", "", heading.text))
    if folded in schema.ignore or folded in schema.unlike:
        return None
    close = difflib.get_close_matches(folded, wanted, n=1, cutoff=0.82)
    within = [
        each for each in wanted if each in folded and (schema.names[each][1] == 0 or not each.isascii())
    ]
    return next((wanted[each] for each in close + within), None) or _by_unit(heading, schema, present)


def _by_unit(heading: Heading, schema: Schema, present: set[str]) -> str | None:
    """The absent column of rates, for a header with the word FIT in it."""
    if not re.search(r"(?<![A-Za-z])(?:FITs?|FPMH|fpmh)(?![A-Za-z])", heading.text):
        return None
    rates = [name for name, kind in schema.columns.items() if kind.unit == "rate"]
    return rates[0] if rates and present.isdisjoint(rates) else None


def unknown_names(schema: Schema, stated: Mapping[str, str | None]) -> Iterator[tuple[str, str]]:
    """Each key of `columns:` that is no column, with a message."""
    for name, header in stated.items():
        if name not in schema.columns and _meaning(name, schema)[0] != name:
            hint = f"; write it as `{header}: {name}`" if header in schema.columns else ""
            hint = hint or did_you_mean(name, schema.columns) or f": {', '.join(schema.columns)}"
            yield name, f"columns: found {name!r}; expected a column of {schema.what}{hint}"
