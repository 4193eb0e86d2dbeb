"""BOM rows to parts: each row's type, its entry in a library and its quality level."""

from collections.abc import Sequence
from operator import attrgetter

from reldossier.problems import Location, Problems, did_you_mean
from reldossier.read.files import Files
from reldossier.read.rates.boards import board_rows
from reldossier.read.rates.libraries import Library, built_in, key_of, read_libraries
from reldossier.read.rates.recognition import designator_stems, recognise
from reldossier.read.rates.rules import UNDECIDED, Decision, decide, names_of
from reldossier.read.rates.warnings import warn_of_parts
from reldossier.read.tables import fold
from reldossier.records.bom import BomRow
from reldossier.records.parts import COMMERCIAL, HANDBOOK, NO_RATE, Choice, LibraryEntry, Part, RateSettings

_RATED_BY = attrgetter(
    *("fitted", "part.versions", "value", "description", "footprint", "part_number", "rate_id", "quality"),
    *("symbol", "other_numbers"),
)
_COMMERCIAL_NAMES = {COMMERCIAL, "商用", "商业级", "民用", "民品"}


def rate_rows(rows: Sequence[BomRow], settings: RateSettings, files: Files) -> tuple[Part, ...]:
    """A part for each row, in order; more where a rule splits a row or `count_boards` adds some."""
    libraries = read_libraries(settings, files)
    if libraries is None:
        return tuple(Part(row, "unrated" if row.fitted else "not-fitted") for row in rows)
    rater = _Rater(settings, libraries, files.problems)
    rules = settings.rules
    for rule in rules:
        # A catalogue's rule may name a row of a library that this product does not use.
        if rule.rate_id and key_of(rule.rate_id) != NO_RATE and not rule.at().file.endswith("catalogue.yaml"):
            rater.entry_by_id(rule.rate_id, rule.at("rate_id"))
    parts = [
        rater.undecided_part(row) if decision is UNDECIDED else rater.part(row, decision)
        for row, decision in decide(rows, rules, files.problems)
    ]
    if settings.count_boards and libraries:
        for row, guess in list(board_rows(parts, settings.at("count_boards"))):
            added = rater.part(row, UNDECIDED)
            parts.append(added._replace(choice=Choice(row.rate_id, "added", "", guess)))
    warn_of_parts(parts, bool(libraries), files.problems)
    return tuple(parts)


class _Rater:
    def __init__(self, settings: RateSettings, libraries: list[Library], problems: Problems) -> None:
        self.settings, self.libraries, self.problems = settings, libraries, problems
        self.listing = [each for each in libraries if each.by_number or each.wildcards or each.by_name]
        self.of_type: dict[str, LibraryEntry | None] = {}
        self.levels: dict[tuple[LibraryEntry, str], str] = {}
        self.rated: dict[object, tuple[object, ...]] = {}
        self.unknown: set[str] = set()
        known = {
            level: None
            for each in libraries
            for entry in each.by_id.values()
            for level in entry.quality_factors
        }
        if known and fold(settings.quality) not in {*_COMMERCIAL_NAMES, NO_RATE, *map(fold, known)}:
            hint = did_you_mean(settings.quality, [COMMERCIAL, *known])
            message = (
                f"quality: found {settings.quality!r}; expected {COMMERCIAL} or a level of the library{hint}"
            )
            problems.error(settings.at("quality"), message)

    def undecided_part(self, row: BomRow) -> Part:
        """Like rows are rated once."""
        key = (designator_stems(row), row.failure_rate is None, _RATED_BY(row))
        if key not in self.rated:
            self.rated[key] = self.part(row, UNDECIDED)[1:]
        return Part._make((row, *self.rated[key]))

    def part(self, row: BomRow, decision: Decision) -> Part:
        if decision.fitted:
            fitted = bool(decision.fitted.fitted)
            quantity = row.quantity or float(len(row.designators) * fitted)
            row = row._replace(
                fitted=fitted, not_fitted_mark="" if fitted else "fitted: false", quantity=quantity
            )
        if decision.rate and decision.rate.failure_rate:
            row = row._replace(failure_rate=decision.rate.failure_rate, source=decision.rate.source)
        family, choice, entry = self._type(row, decision)
        if not row.fitted:
            return Part(row, "not-fitted", family, choice=choice)
        if row.failure_rate is not None:
            return Part(row, "rated", family, choice=choice)
        if entry is None:
            return Part(
                row, "no-rate-by-design" if choice.rate_id == NO_RATE else "unrated", family, choice=choice
            )
        stated = decision.quality.quality if decision.quality else row.quality
        level = self.levels.get((entry, stated or ""))
        if level is None:
            self._check_environment(entry, row)
            place = decision.quality.at("quality") if decision.quality else row.location
            level = self.levels[entry, stated or ""] = self._level(entry, stated or "", place)
        return Part(row, "rated", family, entry, level, None, choice)

    def _type(self, row: BomRow, decision: Decision) -> tuple[str, Choice, LibraryEntry | None]:
        """In order: a stated rate, a stated id, a rule's id, a library's part number or name, recognition."""
        rule = decision.rate
        rate_id = row.rate_id or (rule.rate_id if rule else None)
        if row.failure_rate is not None:
            known = built_in(HANDBOOK).by_id.get(key_of(rate_id)) if rate_id else None
            family, choice = (known.family, Choice(known.id)) if known else recognise(row)
            return "other" if family == "mechanical" else family, Choice(choice.rate_id, "stated"), None
        if rate_id:
            reason = "rule" if rule else "rate-id"
            if key_of(rate_id) == NO_RATE:
                return "mechanical", Choice(NO_RATE, reason), None
            entry = (
                self.entry_by_id(rate_id, rule.at("rate_id") if rule else row.location)
                if row.fitted
                else None
            )
            family = (entry.family if entry else "") or recognise(row).family
            return family, Choice(entry.id if entry else rate_id, reason), entry
        family, choice = recognise(row)
        if self.listing and (listed := self._listed(row)):
            entry, name = listed
            family = entry.family or ("other" if family == "mechanical" else family)
            return family, Choice(entry.id, "library", name), entry
        entry = self._of_type(choice.rate_id)
        if entry and key_of(entry.id) != choice.rate_id:
            choice = choice._replace(rate_id=entry.id, guess=choice.guess or "nearest")
        return family, choice, entry

    def _listed(self, row: BomRow) -> tuple[LibraryEntry, str] | None:
        names = names_of(row)
        for library in self.listing:
            for name in names:
                if entry := library.numbered(name):
                    return entry, name
        for library in self.libraries:
            if library.name == HANDBOOK:
                break
            for _, name in row.part.versions:
                if entry := library.by_name.get(key_of(name)):
                    return entry, name
        return None

    def _of_type(self, rate_id: str) -> LibraryEntry | None:
        if rate_id not in self.of_type:
            found = (each.by_id.get(rate_id) or each.covered.get(rate_id) for each in self.libraries)
            self.of_type[rate_id] = next(filter(None, found), None)
        return self.of_type[rate_id]

    def entry_by_id(self, rate_id: str, location: Location) -> LibraryEntry | None:
        entry = self._of_type(key_of(rate_id))
        if entry is None and rate_id not in self.unknown:
            self.unknown.add(rate_id)
            names = " or ".join(each.name for each in self.libraries)
            known = [each.id for library in self.libraries for each in library.by_id.values()]
            hint = did_you_mean(rate_id, known) if len(self.unknown) < 100 else ""
            expected = (
                f"expected an id of {names}{hint}"
                if names
                else f"it needs `prediction: {{library: {HANDBOOK}}}`"
            )
            self.problems.error(location, f"rate_id: found {rate_id!r}; {expected}")
        return entry

    def _check_environment(self, entry: LibraryEntry, row: BomRow) -> None:
        environment = self.settings.environment
        if (environment or "") in entry.rates:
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
