from reldossier.read.files import Files
from reldossier.records.design import Design
from reldossier.records.field import FieldData
from reldossier.records.product import ProductSpec


def read_field(spec: ProductSpec, folder: str, design: Design | None, files: Files) -> FieldData | None:
    return None  # PLACEHOLDER
