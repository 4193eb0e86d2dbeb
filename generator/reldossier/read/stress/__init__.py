from reldossier.problems import Problems
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part


def attach_stress(parts: tuple[Part, ...], settings: PredictionSpec, problems: Problems) -> tuple[Part, ...]:
    return parts  # PLACEHOLDER
