from reldossier.read.files import Files
from reldossier.records.design import Design
from reldossier.records.product import ProductSpec
from reldossier.records.scenarios import Scenario


def read_scenarios(spec: ProductSpec, design: Design | None, files: Files) -> tuple[Scenario, ...]:
    return ()  # PLACEHOLDER
