from reldossier.read.files import Files
from reldossier.records.field import FieldData
from reldossier.records.lab_tests import LabTest
from reldossier.records.product import ProductSpec


def read_lab_tests(spec: ProductSpec, field: FieldData | None, files: Files) -> tuple[LabTest, ...]:
    return ()  # PLACEHOLDER
