from dataclasses import dataclass

from reldossier.records.spec import Date, Spec


class FieldSpec(Spec):
    """`field:` in product.yaml."""

    as_of: Date | None = None


@dataclass(frozen=True)
class FieldData:
    """The fleet and its events."""
