"""`scenarios:` to variants of the design."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from reldossier.problems import Problems, did_you_mean
from reldossier.read.files import Files
from reldossier.read.rates import rate_rows
from reldossier.read.stress.attaching import Attacher
from reldossier.read.stress.conditions import check_environment
from reldossier.read.stress.facts import level_of
from reldossier.read.stress.selection import precedence, select
from reldossier.read.tables import collector_paused
from reldossier.records.design import Assembly, Design, PredictionSpec
from reldossier.records.parts import NO_RATE, Choice, Part
from reldossier.records.product import ProductSpec
from reldossier.records.scenarios import PartChange, Scenario, ScenarioSpec
from reldossier.records.text import NO_TEXT


def read_scenarios(spec: ProductSpec, design: Design | None, files: Files) -> tuple[Scenario, ...]:
    problems = files.problems
    if design is None:
        if spec.scenarios and not problems.has_errors:
            problems.error(spec.at("scenarios"), "scenarios: there is no prediction to vary; expected a BOM")
        return ()
    scenarios = []
    for name, scenario in spec.scenarios.items():
        check_environment(scenario, problems)
        if not any(scenario.states(key) for key in ScenarioSpec.model_fields if key != "name"):
            expected = "temperature, environment, quality, parts or assemblies"
            problems.error(spec.at("scenarios", name), f"the scenario {name!r} is empty; expected {expected}")
        with collector_paused():
            assemblies = _with_parts_changed(design, scenario, files)
        assemblies = _with_structure_changed(assemblies, scenario, problems)
        scenarios.append(Scenario(name, scenario, replace(design, assemblies=assemblies)))
    return tuple(scenarios)


def _with_parts_changed(design: Design, scenario: ScenarioSpec, files: Files) -> tuple[Assembly, ...]:
    changes = list(scenario.parts)
    if scenario.quality:
        everywhere = PartChange(quality=scenario.quality)
        everywhere._source = scenario._source
        changes.append(everywhere)
    if not changes:
        return design.assemblies
    settings, problems = design.settings, files.problems
    parts = [part for assembly in design.assemblies for part in assembly.parts]
    if not parts and not problems.has_errors:
        message = "a scenario changes only the product's own BOM rows, and there are none"
        problems.error(changes[0].at(), message)
    rules = [*settings.stresses, *changes]
    first = len(settings.stresses)
    attacher, swapper = Attacher(settings, rules, problems, len(changes)), _Swapper(settings, files)
    grouped = defaultdict(list)
    for part, numbers in select(parts, rules, problems):
        own = sorted((n - first for n in numbers if n >= first), key=lambda n: (precedence(changes[n]), -n))
        if own:
            part = attacher.part(_changed(part, [changes[n] for n in own], swapper), numbers)
        grouped[part.row.assembly].append(part)
    attacher.report()
    return tuple(replace(assembly, parts=tuple(grouped[assembly.id])) for assembly in design.assemblies)


def _changed(part: Part, changes: Sequence[PartChange], swapper: "_Swapper") -> Part:
    """What a change does to the row itself, weakest change first. Stresses are attached afterwards."""
    for change in changes:
        if change.rate_id or change.failure_rate:
            part = swapper.swapped(part, change)
    for change in changes:
        row = part.row
        if change.derating is not None:
            row = row._replace(derating=change.derating)
        if change.pi_q is not None:
            others = tuple(factor for factor in row.factors if factor[0] != "pi_q")
            row, part = row._replace(factors=(("pi_q", change.pi_q), *others)), part._replace(quality="")
        if change.quantity is not None:
            row = row._replace(quantity=change.quantity)
        part = part._replace(row=row)
    return part if part.row.quantity else part._replace(status="not-fitted")


class _Swapper:
    """A new part has none of the old one's factors. It keeps the stresses and, in one family, the quality."""

    def __init__(self, settings: PredictionSpec, files: Files) -> None:
        self.settings = settings.model_copy(update={"rules": (), "count_boards": False})
        self.files = files
        self.types: dict[str, Part] = {}

    def swapped(self, part: Part, change: PartChange) -> Part:
        row = part.row._replace(
            failure_rate=change.failure_rate, rate_id=change.rate_id or "", factors=(), source=NO_TEXT
        )
        if change.rate_id is None:
            return Part(row._replace(derating=None), "rated", part.family, choice=Choice("", "stated"))
        if change.rate_id not in self.types:
            sample = row._replace(location=change.at("rate_id"), quality="", not_fitted_mark="")
            scratch = Files(self.files.root, Problems())
            scratch.inputs = self.files.inputs
            self.types[change.rate_id] = rate_rows([sample], self.settings, scratch)[0]
            self.files.problems.extend(each for each in scratch.problems if each.severity == "error")
        new = self.types[change.rate_id]._replace(row=row)
        if new.choice.rate_id == NO_RATE or new.family != part.family:
            return new
        return new._replace(quality=level_of(new, None, part.quality) or new.quality)


def _with_structure_changed(
    assemblies: tuple[Assembly, ...], scenario: ScenarioSpec, problems: Problems
) -> tuple[Assembly, ...]:
    by_id = {assembly.id: assembly for assembly in assemblies}
    for name, change in scenario.assemblies.items():
        if name not in by_id:
            message = f"assemblies: found {name!r}; expected an assembly's name{did_you_mean(name, by_id)}"
            problems.error(scenario.at("assemblies", name), message)
            continue
        group, spec = change.redundancy, by_id[name].spec
        if group and spec.degraded:
            problems.error(change.at("redundancy"), f"redundancy: {name!r} already has degraded operation")
        if group and group.need < group.of and group.common_cause is None:
            message = "no `common_cause` is stated, so the copies are taken never to fail together"
            problems.warning(change.at("redundancy"), message)
        update = {
            key: value for key, value in (("quantity", change.quantity), ("redundancy", group)) if value
        }
        by_id[name] = replace(by_id[name], spec=spec.model_copy(update=update))
    return tuple(by_id.values())
