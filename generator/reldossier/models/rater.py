"""BOM rows through the libraries, the stresses and every model that applies, to rated parts."""

import copy
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from operator import attrgetter
from typing import NamedTuple

from reldossier.models.base import Fault, name_of
from reldossier.models.library import Libraries
from reldossier.models.library.lookup import Lookup
from reldossier.models.library.tables import built_in, read_libraries
from reldossier.models.registry import MODELS
from reldossier.parts.stress_rules import StressRules
from reldossier.parts.stresses import Overstressed, with_stresses
from reldossier.problems import Location, Problems
from reldossier.read.bom.quantities import warn_of_each
from reldossier.read.files import Files
from reldossier.records.bom import BomRow
from reldossier.records.design import AssemblySpec, PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.rules import PartRule
from reldossier.records.statement import Statements

MOST_ERRORS = 100
_stress_cells = attrgetter("derating", "stress", "dissipation", "temperature_rise")
_BLANK = (None, None, None, None)


class _Rated(NamedTuple):
    part: Part
    faults: tuple[Fault, ...]


class Rater:
    """Rates the rows of one product."""

    def __init__(
        self, settings: PredictionSpec, files: Files, assemblies: Mapping[str, AssemblySpec] | None = None
    ) -> None:
        self._named = read_libraries(settings, files)
        self._choose(settings, files.problems)
        self._assembly_keys = {
            name: keys
            for name, spec in (assemblies or {}).items()
            if (keys := spec.keys_beyond(AssemblySpec))
        }

    def _choose(self, settings: PredictionSpec, problems: Problems) -> None:
        self.settings, self.problems = settings, problems
        self._chosen = [model(settings) for model in MODELS if model.applies(settings)]
        self._models = [Libraries(settings), *self._chosen]
        brought = [library for model in self._chosen for library in model.libraries()]
        self.lookup = Lookup(settings, self._named, brought, problems)

    def on_trial(self, settings: PredictionSpec) -> "Rater":
        """For the same product under other settings. Its problems are its own, and it reads no file."""
        other = copy.copy(self)
        if settings.library != self.settings.library:
            other._named = [built_in(str(name)) for name in settings.library]
        other._choose(settings, Problems())
        return other

    def parts(self, rows: Sequence[BomRow]) -> tuple[Part, ...]:
        """A part for each row, in order; more where a rule splits a row or `count_boards` adds some."""
        rules = StressRules(self.settings.stresses, self.problems)
        parts = tuple(self.lookup.parts(rows))
        for model in self._chosen:
            parts = tuple(model.prepare(parts, self.problems))
        if self._chosen or rules.rules or set(map(_stress_cells, rows)) != {_BLANK}:
            parts = self.rated(rules.select(parts, self.lookup.known_ids), rules)
        for model in () if self.problems.has_errors else self._chosen:
            model.check(parts, self.problems)
        return parts

    def statements(self, parts: Sequence[Part]) -> Statements:
        """What each model that rated some of `parts` says of itself."""
        found = {name_of(type(model)): model.statement(parts) for model in self._models}
        return {name: statement for name, statement in found.items() if statement}

    def rated(self, selected: Iterable[tuple[Part, tuple[int, ...]]], rules: StressRules) -> tuple[Part, ...]:
        """Each part under the rules whose numbers come with it. Like parts are rated once.

        A scenario rates only the parts that it changes.
        """
        known: dict[Hashable, _Rated] = {}
        parts, faulty = [], []
        for part, numbers in selected:
            row = part.row
            if not part.is_counted or (rules.in_scenario and not rules.changes(numbers)):
                parts.append(part)
                continue
            assembly = row.assembly if row.assembly in self._assembly_keys else ""
            key = (part.description, part.quality, row.failure_rate, _stress_cells(row), numbers, assembly)
            rated = known.get(key) or known.setdefault(key, self._rate(part, numbers, rules))
            parts.append(rated.part.on(row))
            if rated.faults:
                faulty.append((_Rated(parts[-1], rated.faults), numbers))
        self._report(faulty, rules)
        rules.report_idle_keys(self.settings.method)
        return tuple(parts)

    def _rate(self, part: Part, numbers: tuple[int, ...], rules: StressRules) -> _Rated:
        layers = [
            self._assembly_keys.get(part.row.assembly, {}),
            *(rule.keys_beyond(PartRule) for rule in reversed(part.description.rules)),
            *rules.layers(part.row, numbers),
        ]
        try:
            if any(layers):
                part = part._replace(description=with_stresses(part.description, layers))
        except Overstressed as fault:
            return _Rated(part, (Fault("error", f"is overstressed: {fault}"),))
        for model in self._models:
            part = model.rate(part)
        rules.note_use(
            part, numbers, lambda *asked: {k for model in self._models for k in model.takes(*asked)}
        )
        return _Rated(part, tuple([fault for model in self._models for fault in model.faults(part)]))

    def _report(self, faulty: Sequence[tuple[_Rated, tuple[int, ...]]], rules: StressRules) -> None:
        """A scenario's errors stand at its change, and it does not repeat the baseline's warnings."""
        errors: list[tuple[Location, str]] = []
        warnings: defaultdict[str, list[tuple[Location, str]]] = defaultdict(list)
        for (part, faults), numbers in faulty:
            changes = rules.changes(numbers)
            place = min(change.at() for change in changes) if changes else part.row.location
            for fault in faults:
                found = errors if fault.severity == "error" else warnings[fault.topic]
                found.append((place, f"{part.called} {fault.message}"))
        for place, message in errors[:MOST_ERRORS]:
            self.problems.error(place, message)
        for found in () if rules.in_scenario else warnings.values():
            warn_of_each(self.problems, found)
