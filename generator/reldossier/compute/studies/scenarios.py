"""Named scenarios beside the baseline."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from reldossier.compute.assemblies import RatedDesign, rate_design
from reldossier.compute.exponential import inherent_availability, mtbf_of
from reldossier.compute.studies.sketch import Sketch, sketch_of
from reldossier.records.audience import detail, withheld
from reldossier.records.scenarios import AssemblyChange, PartChange, Scenario
from reldossier.records.text import NO_TEXT, Text


@dataclass(frozen=True)
class ScenarioResult:
    """`change` is that of the MTBF. A scenario that changes parts may name them, so it has no `open_name`."""

    failure_rate: float
    mtbf: float | None
    availability: float | None
    change: float
    meets_claim: bool | None
    assemblies: Mapping[str, float]
    moved: tuple[tuple[str, float, float], ...] = detail()
    """Assembly, baseline rate and new rate, where the conditions stay and the rate does not."""
    temperature: float | None = detail()
    environment: str | None = detail()
    structure: tuple[tuple[str, AssemblyChange], ...] = detail()
    open_name: Text = detail()
    id: str | None = withheld(published=True)
    name: Text = withheld(NO_TEXT)
    changes: tuple[PartChange, ...] = withheld(())
    quality: str | None = withheld()


def scenario_sketch(scenario: Scenario, baseline: Sketch) -> Sketch:
    if not (scenario.spec.parts or scenario.spec.quality or scenario.spec.assemblies):
        return baseline
    contained = {id(each.design): each for each in baseline.nested()[1:]}
    return sketch_of(scenario.design, rate_design(scenario.design), contained)


def scenario_result(
    scenario: Scenario, rated: RatedDesign, baseline: Sketch, mttr: float | None, allowed: float | None
) -> ScenarioResult:
    spec, rate = scenario.spec, rated.total.high
    mtbf = mtbf_of(rate)
    rates = {each.assembly.id: each.total.high for each in rated.assemblies}
    before = {block.rated.assembly.id: block.rated.total.high for block in baseline.blocks}
    moved = [(name, old, rates[name]) for name, old in before.items() if not math.isclose(old, rates[name])]
    name = spec.name or Text.of(scenario.id)
    return ScenarioResult(
        failure_rate=rate,
        mtbf=mtbf,
        availability=inherent_availability(mtbf, mttr) if mtbf and mttr else None,
        change=baseline.total / rate - 1 if moved else 0.0,
        meets_claim=None if allowed is None else rate <= allowed * (1 + 1e-14),
        assemblies=rates,
        moved=tuple(moved) if spec.temperature is None and spec.environment is None else (),
        temperature=spec.temperature,
        environment=spec.environment,
        structure=tuple(spec.assemblies.items()),
        open_name=NO_TEXT if spec.parts or spec.quality else name,
        id=scenario.id,
        name=name,
        changes=spec.parts,
        quality=spec.quality,
    )
