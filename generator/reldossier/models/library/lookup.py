"""Each row's description, its entry in a library and its quality level."""

from collections.abc import Hashable, Sequence
from functools import cache
from typing import NamedTuple

from reldossier.models.library import tabled
from reldossier.models.library.boards import board_rows
from reldossier.models.library.warnings import warn_of_parts
from reldossier.models.mapping import Library, Mapped, key_of
from reldossier.models.mil_hdbk_217f.table import HANDBOOK, handbook
from reldossier.parts.recognition import Recognised, designator_stems, recognise
from reldossier.parts.rules import UNDECIDED, Decision, decide
from reldossier.problems import Location, Problems, did_you_mean
from reldossier.read.tables import fold
from reldossier.records.bom import BomRow
from reldossier.records.parts import (
    Choice,
    Description,
    LibraryEntry,
    Origin,
    Part,
    PartType,
    RowText,
    text_cells,
)
from reldossier.records.rules import COMMERCIAL, NO_RATE, RateSettings

_COMMERCIAL_NAMES = {COMMERCIAL, "商用", "商业级", "民用", "民品"}


class _Found(NamedTuple):
    """`seen` is what recognition made of the row, where the type rests on that."""

    type: PartType
    choice: Choice
    entry: LibraryEntry | None = None
    seen: Recognised | None = None


class Lookup:
    """`named` are the product's libraries, or None if one cannot be read; `brought` are the models' own."""

    def __init__(
        self, settings: RateSettings, named: list[Library] | None, brought: list[Library], problems: Problems
    ) -> None:
        self.settings, self.problems, self.readable = settings, problems, named is not None
        self.libraries = [*(named or ()), *brought]
        self.known_ids = [name for library in (handbook(), *brought) for name in library.by_id]
        self._brought = {library.name for library in brought}
        self._listing = [each for each in self.libraries if each.by_number or each.wildcards or each.by_name]
        self._levels: dict[tuple[LibraryEntry, str], str] = {}
        self._unknown: set[str] = set()
        self._by_type = cache(self._entry_of_type)

    def parts(self, rows: Sequence[BomRow]) -> list[Part]:
        """Like rows are looked up once."""
        if not self.readable:
            return [Part(row, "unrated" if row.fitted else "not-fitted") for row in rows]
        self._check_settings()
        alike: dict[Hashable, Part] = {}
        parts = []
        for row, decision in decide(rows, self.settings.rules, self.problems):
            stated = (row.fitted, row.failure_rate is None, row.rate_id, row.quality)
            key = (designator_stems(row.designators), text_cells(row), stated, decision)
            if like := alike.get(key):
                parts.append(like.on(row))
            else:
                parts.append(alike.setdefault(key, self.part(row, decision)))
        if self.settings.count_boards and self.libraries:
            for row, guess in list(board_rows(parts, self.settings.at("count_boards"))):
                added = self.part(row)
                choice = Choice(row.rate_id, "added", guess=guess) if added.entry else added.choice
                parts.append(added._replace(choice=choice))
        warn_of_parts(parts, bool(self.libraries), self.problems)
        return parts

    def part(self, row: BomRow, decision: Decision = UNDECIDED) -> Part:
        text = RowText(*text_cells(row))
        found = self._find(row, text, decision)
        description = Description(found.type, *_origins(found.seen), text, decision.rules)
        choice, entry = found.choice, found.entry
        if not row.fitted:
            return Part(row, "not-fitted", description, choice)
        if row.failure_rate is not None:
            return Part(row, "rated", description, choice)
        if entry and entry.evidence == "company" and not entry.rates:
            return Part(row, "unrated", description, choice._replace(reason="blank", matched=entry.library))
        if entry is None:
            return Part(
                row, "no-rate-by-design" if choice.rate_id == NO_RATE else "unrated", description, choice
            )
        stated = (decision.quality.quality if decision.quality else row.quality) or ""
        if (level := self._levels.get((entry, stated))) is None:
            self._check_environment(entry, row)
            place = decision.quality.at("quality") if decision.quality else row.location
            level = self._levels[entry, stated] = self._level(entry, stated, place)
        return Part(row, "rated", description, choice, entry, level, tabled(entry, level))

    def _find(self, row: BomRow, text: RowText, decision: Decision) -> _Found:
        """In order: a stated rate, a stated id, a rule's id, a library's part number or name, recognition."""
        rule = decision.rate
        rate_id = row.rate_id or (rule.rate_id if rule else "") or ""
        key = rate_id and key_of(rate_id)
        named = handbook().types.types.get(key) if key else None
        if row.failure_rate is not None and named:
            return _Found(named, Choice(key, "stated"))
        if rate_id and row.failure_rate is None:
            choice = Choice(rate_id, "rule" if rule else "rate-id")
            if key == NO_RATE:
                return _Found(PartType("mechanical", "mechanical"), choice._replace(rate_id=NO_RATE))
            entry = self._by_id(rate_id, rule.at("rate_id") if rule else row.location) if row.fitted else None
            choice = choice._replace(rate_id=entry.id) if entry else choice
            if entry and entry.type and entry.type.kind:
                return _Found(entry.type, choice, entry)
            seen = recognise(row.designators, text)
            return _described(choice, entry, seen, named)
        seen = recognise(row.designators, text)
        electrical = seen._replace(type=PartType()) if seen.type.family == "mechanical" else seen
        if row.failure_rate is not None:
            return _Found(electrical.type, Choice(_released_id(seen.type).rate_id, "stated"), seen=seen)
        if self._listing and (listed := self._listed(text)):
            entry, name = listed
            return _described(Choice(entry.id, "library", name), entry, electrical)
        mapped, entry = self._by_type(seen.type)
        guess = seen.guess or mapped.guess or ("conflict" if seen.conflict else "")
        return _Found(seen.type, Choice(mapped.rate_id, seen.reason, seen.matched, guess), entry, seen)

    def _listed(self, text: RowText) -> tuple[LibraryEntry, str] | None:
        numbers = text.numbers()
        for library in self._listing:
            for name in numbers:
                if entry := library.numbered(name):
                    return entry, name
        for library in self.libraries:
            if library.name == HANDBOOK:
                break
            for _, name in text.names:
                if entry := library.by_name.get(key_of(name)):
                    return entry, name
        return None

    def ids_for(self, wanted: PartType) -> list[str]:
        """The ids by which a rule can name a type. The handbook's comes first, as it suits every model."""
        mapped, entry = self._entry_of_type(wanted)
        ids = (_released_id(wanted).rate_id, mapped.rate_id, entry.id) if entry else ()
        return list(dict.fromkeys(filter(None, ids)))

    def _entry_of_type(self, wanted: PartType) -> tuple[Mapped, LibraryEntry | None]:
        for library in self.libraries:
            mapped = library.types.row_for(wanted)
            if entry := library.entry(mapped.rate_id):
                covering = key_of(entry.id) != mapped.rate_id
                return Mapped(entry.id, mapped.guess or "nearest") if covering else mapped, entry
        # A stand-in's id would name a part that the row is not.
        released = _released_id(wanted)
        return Mapped() if released.guess == "stand-in" else released, None

    def _by_id(self, rate_id: str, location: Location) -> LibraryEntry | None:
        """A library with ids of its own is also searched for the type that a handbook id describes."""
        key, released = key_of(rate_id), handbook().types
        for library in self.libraries:
            foreign = library.types is not released and key in released.types and not library.entry(key)
            if entry := library.entry(library.types.row_for(released.types[key]).rate_id if foreign else key):
                return entry
        if rate_id not in self._unknown:
            self._unknown.add(rate_id)
            names = " or ".join(each.name for each in self.libraries)
            known = [each.id for library in self.libraries for each in library.by_id.values()]
            hint = did_you_mean(rate_id, known) if len(self._unknown) < 100 else ""
            needs = f"it needs `prediction: {{library: {HANDBOOK}}}`"
            expected = f"expected an id of {names}{hint}" if names else needs
            self.problems.error(location, f"rate_id: found {rate_id!r}; {expected}")
        return None

    def _check_settings(self) -> None:
        settings = self.settings
        entries = (entry for library in self.libraries for entry in library.by_id.values())
        known = {level: None for entry in entries for level in entry.quality_factors}
        if known and fold(settings.quality) not in {*_COMMERCIAL_NAMES, NO_RATE, *map(fold, known)}:
            hint = did_you_mean(settings.quality, [COMMERCIAL, *known])
            expected = f"expected {COMMERCIAL} or a level of the library{hint}"
            self.problems.error(settings.at("quality"), f"quality: found {settings.quality!r}; {expected}")
        for rule in settings.rules:
            # A catalogue's rule may name a row of a library that this product does not use.
            if rule.rate_id and key_of(rule.rate_id) != NO_RATE and not rule.is_from_catalogue():
                self._by_id(rule.rate_id, rule.at("rate_id"))

    def _check_environment(self, entry: LibraryEntry, row: BomRow) -> None:
        environment = self.settings.environment
        if (environment or "") in entry.rates or entry.library in self._brought:
            return
        if environment is None and entry.rates:
            if not self.settings.states("environment"):
                message = f"the key 'environment' is missing; {entry.library} needs one, such as GB or GF"
                self.problems.error(self.settings.at("library"), message)
            return
        self.problems.error(
            row.location,
            f"{entry.library} gives no rate for {entry.id} in the environment {environment or 'stated'}; "
            "state this part's failure_rate or another rate_id",
        )

    def _level(self, entry: LibraryEntry, stated: str, location: Location) -> str:
        """The key of the entry's quality factor, or "" where no factor applies."""
        levels = {fold(level): level for level in entry.quality_factors if level != "not-applicable"}
        wanted = fold(stated or self.settings.quality)
        if not levels or wanted == NO_RATE:
            return ""
        if wanted in levels:
            return levels[wanted]
        # The handbook's groups end with their commercial level; the paper's rates have screened parts alone.
        has_commercial = entry.evidence != "paper"
        if has_commercial and (wanted in _COMMERCIAL_NAMES or not stated):
            return list(levels.values())[-1]
        known = dict.fromkeys([*([COMMERCIAL] if has_commercial else []), *levels.values(), NO_RATE])
        subject = entry.id if stated else entry.library
        self.problems.error(
            location if stated else self.settings.at("quality"),
            f"quality: found {stated or self.settings.quality!r}; for {subject}, expected {', '.join(known)}",
        )
        return ""


def _released_id(wanted: PartType) -> Mapped:
    return Mapped(NO_RATE) if wanted.family == "mechanical" else handbook().types.row_for(wanted)


def _described(
    choice: Choice, entry: LibraryEntry | None, seen: Recognised, named: PartType | None = None
) -> _Found:
    """The entry's own type; failing that, what its id or the row's text says within the entry's family."""
    own = entry.type if entry else None
    family = (own or seen.type).family
    for stated in (own, named):
        if stated and stated.kind and stated.family == family:
            return _Found(stated, choice, entry)
    return (
        _Found(seen.type, choice, entry, seen)
        if seen.type.family == family
        else _Found(PartType(family), choice, entry)
    )


def _origins(seen: Recognised | None) -> tuple[Origin, Origin]:
    """Of the type, and of its size."""
    if seen is None:
        return "stated", "stated"
    if not seen.reason or seen.conflict or seen.guess not in ("", "size"):
        return "guessed", "guessed"
    return "read", "guessed" if seen.guess else "read"
