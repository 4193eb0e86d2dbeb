"""Which part each line of a filled-in worksheet is about. Names are taken as they stand, not as patterns."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from reldossier.problems import Problems
from reldossier.read.bom.designators import split_designators
from reldossier.read.worksheet import Entry, plain
from reldossier.records.bom import BomRow


class _Key(NamedTuple):
    """A part by its designator or, without one, by its name and number. A blank assembly is any."""

    assembly: str
    designator: str = ""
    part: str = ""
    part_number: str = ""


class Entries:
    def __init__(self, entries: Sequence[Entry], rows: Sequence[BomRow], problems: Problems) -> None:
        self.problems = problems
        self._by_key: dict[_Key, list[Entry]] = defaultdict(list)
        self._used: set[_Key] = set()
        known = {plain(name) for row in rows for name in row.designators} if entries else set()
        for entry in entries:
            assembly = plain(entry.assembly)
            keys = [_Key(assembly, plain(name)) for name in self._designators(entry, known)]
            for key in keys or [_Key(assembly, "", plain(entry.part), plain(entry.part_number))]:
                self._by_key[key].append(entry)

    def of(self, row: BomRow, designator: str, modes: Collection[str]) -> dict[str, Entry]:
        """By mode, the lines about one designator of the row, or about a row that has none."""
        if not self._by_key:
            return {}
        names = [plain(name) for _, name in row.name.versions] or [""]
        by_plain_name = {plain(mode): mode for mode in modes}
        found: dict[str, Entry] = {}
        for key in self._keys(row, designator, names):
            for entry in self._by_key.get(key, ()):
                self._used.add(key)
                mode = by_plain_name.get(plain(entry.mode))
                if mode is None:
                    message = f"mode: found {entry.mode!r}; the modes of this part are {', '.join(modes)}"
                    self.problems.error(entry.location, message)
                elif (first := found.setdefault(mode, entry)).judgement != entry.judgement:
                    message = f"this mode of {designator or row.name} is judged otherwise in row"
                    self.problems.error(entry.location, f"{message} {first.location.line}")
                elif entry.part and plain(entry.part) not in names:
                    message = f"{designator} was judged as {entry.part!r}, and is now {str(row.name)!r}"
                    self.problems.warning(entry.location, f"{message}; check the effect, and mend the name")
        return found

    def report_unused(self) -> None:
        for key, entries in self._by_key.items():
            for entry in () if key in self._used else entries:
                where = f" of {entry.assembly!r}" if entry.assembly else ""
                name = key.designator.upper() or entry.part
                self.problems.warning(
                    entry.location, f"no fitted part{where} is {name!r}, so this is not used"
                )

    @staticmethod
    def _keys(row: BomRow, designator: str, names: Sequence[str]) -> list[_Key]:
        assemblies = (plain(row.assembly), "")
        if designator:
            return [_Key(assembly, plain(designator)) for assembly in assemblies]
        numbers = dict.fromkeys((plain(row.part_number), ""))
        return [
            _Key(assembly, "", name, number)
            for assembly in assemblies
            for name in names
            for number in numbers
        ]

    def _designators(self, entry: Entry, known: Collection[str]) -> list[str]:
        """A name that the BOM has stays whole, even if it looks like a range."""
        names: list[str] = []
        for name in filter(None, map(str.strip, entry.designators.split(","))):
            try:
                names += [name] if plain(name) in known else split_designators(name) or [name]
            except ValueError as fault:
                self.problems.error(entry.location, f"designators: found {name[:60]!r}; {fault}")
        return names
