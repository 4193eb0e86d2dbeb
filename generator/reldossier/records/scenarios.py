from reldossier.records.spec import Spec


class ScenarioSpec(Spec):
    """An entry of `scenarios:`."""


Scenario = ScenarioSpec
