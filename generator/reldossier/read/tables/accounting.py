"""Every column is accounted for: read, plainly of no bearing, or named in a warning.

A header that the schema does not list is still read where its words and its cells point to one column alone.
"""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import NamedTuple

from reldossier.read.tables.contents import Contents, Probe
from reldossier.read.tables.header_units import unit_in
from reldossier.read.tables.headers import BY_CONTENT, Heading, near_miss
from reldossier.read.tables.schema import header_words
from reldossier.read.tables.selection import selected_heading
from reldossier.read.tables.table import Table

_FIGURES = ("dates", "durations", "numbers")


class Relation(NamedTuple):
    """A kind of content that shows only beside the other columns, as counts of designators do."""

    holds: Callable[[Table, Heading], bool]


Probes = Mapping[str, Probe | Relation]


class Accounts:
    def __init__(self, table: Table, probes: Probes) -> None:
        self.table, self.schema = table, table.schema
        self.probes = {kind: each for kind, each in probes.items() if not isinstance(each, Relation)}
        self.relations = {kind: each for kind, each in probes.items() if isinstance(each, Relation)}
        self._offered: set[str] = set()
        self._contents: dict[int, Contents] = {}

    def name_by_content(self) -> None:
        """Takes the name from a column whose cells belie it, and names those that leave no doubt."""
        table = self.table
        for heading in list(table.headings):
            self._take_other_meaning(heading)
        table.headings = [each._replace(name="") if self._belied(each) else each for each in table.headings]
        claims = {each: names[0] for each in self._unnamed() if len(names := self._sure_names(each)) == 1}
        rivals, taken = Counter(claims.values()), self._taken()
        for heading, name in claims.items():
            if name not in taken and rivals[name] == 1:
                self._name(heading, name)
        for group in self.schema.needs:
            vague = [
                (heading, name)
                for heading in self._unnamed()
                for name in group
                if name in heading.vague_cues
                and name not in self.table.options.columns
                and self._fits(heading, name)
            ]
            if len(vague) == 1 and self._present().isdisjoint(group):
                self._name(*vague[0])

    def warn_of_unread(self) -> None:
        table, selecting = (
            self.table,
            {selected_heading(self.table, each) for each in self.table.options.select},
        )
        for heading in self._unnamed():
            if heading not in selecting and (message := self._doubt(heading)):
                table.problems.warning(table.header, message)
                table.headings[heading.position] = heading._replace(basis="in-doubt")

    def contents(self, heading: Heading) -> Contents:
        if heading.position not in self._contents:
            self._contents[heading.position] = Contents(self.table.cells[heading.position], self.probes)
        return self._contents[heading.position]

    def _holds(self, heading: Heading, kind: str) -> bool:
        if kind in self.relations:
            return any(self.table.cells[heading.position]) and self.relations[kind].holds(self.table, heading)
        return self.contents(heading).holds(kind)

    def _take_other_meaning(self, heading: Heading) -> None:
        """Eagle's "Part" holds designators, and KiBoM's "Component" numbers the rows."""
        others = self.schema.kind(heading.name).instead if heading.basis != "stated" else {}
        for kind, name in others.items():
            if name not in self.table.options.columns and self._holds(heading, kind):
                self._name(heading, name)
                return

    def _unnamed(self) -> list[Heading]:
        return [each for each in self.table.headings if not each.name and each.basis == "header"]

    def _present(self) -> set[str]:
        return {
            each.name for each in self.table.headings if each.name and any(self.table.cells[each.position])
        }

    def _taken(self) -> set[str]:
        return self._present() | set(self.table.options.columns)

    def _name(self, heading: Heading, name: str) -> None:
        unit = unit_in(heading.text, self.schema.kind(name))
        self.table.headings[heading.position] = heading._replace(
            name=name, rank=BY_CONTENT, unit=unit, basis="content"
        )

    def _fits(self, heading: Heading, name: str) -> bool:
        holds = self.schema.kind(name).holds
        return not holds or any(self._holds(heading, kind) for kind in holds)

    def _belied(self, heading: Heading) -> bool:
        """A header with one meaning keeps it, so that each bad cell gets its error."""
        kind, contents = self.schema.kind(heading.name), self.contents(heading)
        if not heading.name or heading.basis == "stated" or not kind.holds:
            return False
        if kind.only_if_stated:
            return True
        others = [name for name in heading.cues if name != heading.name]
        if not (others or kind.yields) or not contents.different:
            return False
        others = [name for name in others if self._fits(heading, name)]
        if not self._fits(heading, heading.name):
            return bool(others) or (
                kind.yields and heading.rank > 0 and (not kind.unit or contents.holds("dates"))
            )
        # 24000 under "Shipped" is a quantity if the dates stand elsewhere.
        numbers_as_dates = "date numbers" in kind.holds and not contents.holds("dates")
        return (
            numbers_as_dates
            and any(name not in self._taken() for name in others)
            and any(self._dates_beside(heading, other) for other in self.table.headings)
        )

    def _dates_beside(self, heading: Heading, other: Heading) -> bool:
        stands_in = heading.name in (other.name, *other.cues, *other.vague_cues)
        return other != heading and stands_in and self._fits(other, heading.name)

    def _cued(self, heading: Heading) -> list[str]:
        """The columns that both the header's words and the cells suit."""
        names = [name for name in heading.cues if self._fits(heading, name)]
        undated = [name for name in names if "date numbers" not in self.schema.kind(name).holds]
        return undated if undated and not self.contents(heading).holds("dates") else names

    def _told_by_cells(self, heading: Heading) -> list[str]:
        return [
            name
            for name, kind in self.schema.columns.items()
            if kind.told_by and self._holds(heading, kind.told_by)
        ]

    def _sure_names(self, heading: Heading) -> list[str]:
        if self.schema.is_quiet(heading.text) or self._harmless(heading):
            return []
        names = [name for name in self._cued(heading) if not self.schema.kind(name).only_if_stated]
        told = self._told_by_cells(heading)
        return (
            [name for name in told if name in names or name in heading.vague_cues]
            or names
            or [name for name in told if self.schema.kind(name).cells_suffice]
        )

    def _harmless(self, heading: Heading) -> bool:
        contents, text = self.contents(heading), header_words(heading.text)
        return any(
            pattern.search(text) and contents.holds(kind) for kind, pattern in self.schema.harmless.items()
        )

    def _doubt(self, heading: Heading) -> str | None:
        """What to tell the author of an unread column; None if it cannot bear on a figure."""
        table, contents, taken = self.table, self.contents(heading), self._taken()
        if self.schema.is_quiet(heading.text):
            return None
        if (
            (name := near_miss(heading, self.schema, taken))
            and self._fits(heading, name)
            and not heading.cues
        ):
            return (
                f"the column {heading.text!r} is not read; did you mean {name!r}? Rename it, or state "
                f"`columns: {{{name}: {heading.text}}}`, or `columns: {{{name}: null}}` if it is not"
            )
        if not self.schema.bears or not contents.different or self._repeats_another(heading):
            return None
        held = next((kind for kind in self.schema.bears if self._holds(heading, kind)), None)
        denied = {name for name, header in table.options.columns.items() if header is None}
        pointed = [*self._cued(heading), *self._told_by_cells(heading)]
        if held != "dates" and not contents.is_uniform:
            # Its header promises words that decide a figure, and its cells hold others.
            pointed += [
                name for name in heading.cues if self.schema.kind(name).cells_suffice and name not in taken
            ]
        pointed = [name for name in pointed if self.schema.kind(name).means and name not in denied]
        free = [name for name in pointed if name not in taken]
        if not free and (self._harmless(heading) or contents.numbers_rows or not (held or pointed)):
            return None
        if not pointed and held not in _FIGURES and contents.is_uniform:
            return None
        suited = [
            name
            for name, kind in self.schema.columns.items()
            if kind.means and held in kind.holds and name not in taken and not kind.only_if_stated
        ]
        met = {name for group in self.schema.needs if taken.intersection(group) for name in group}
        suited.sort(key=met.__contains__)
        if held in self.relations:  # such columns add to one another, so each is offered a name of its own
            suited.sort(key=self._offered.__contains__)
            self._offered.update(suited[:1])
        return self._message(heading, [*free, *pointed, *suited])

    def _repeats_another(self, heading: Heading) -> bool:
        cells = self.table.cells
        return any(
            each.name and cells[each.position] == cells[heading.position] for each in self.table.headings
        )

    def _message(self, heading: Heading, names: list[str]) -> str:
        table, header = self.table, heading.text
        shown = ", ".join(repr(cell[:30]) for cell in self.contents(heading).different[:3])
        called = f"the column {heading.text!r}" if heading.text else f"column {heading.position + 1}"
        if not heading.text:
            return f"{called} ({shown}) has no header and is not read; give it one, or clear it"
        ignore = table.yaml_to_ignore(header)
        if not names:
            return f"{called} ({shown}) is not read; name it under `columns`, or state {ignore}"
        use = table.yaml_to_read(header, names[0])
        return (
            f"{called} ({shown}) is not read; if {self.schema.kind(names[0]).means}, state {use}, "
            f"and if it has no bearing, {ignore}"
        )
