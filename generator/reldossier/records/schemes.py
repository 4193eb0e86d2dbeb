from reldossier.records.spec import Spec


class SchemesSpec(Spec):
    """`schemes:` in product.yaml."""
