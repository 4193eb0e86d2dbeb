"""Notes on what a product's customer documents go without. They are no warnings: the documents are sound."""

from collections.abc import Iterator

from reldossier.problems import Problem
from reldossier.records.catalogue import Catalogue
from reldossier.records.product import Product


def unstated(product: Product, catalogue: Catalogue) -> Iterator[Problem]:
    spec, top = product.spec, catalogue.product_file(product.id)
    if str(spec.name) == product.id:
        message = f"name: {product.id!r} is the folder's name, and a buyer sees it as the title"
        yield Problem("note", spec.at("name"), message)
    stated = {
        "manufacturer": spec.manufacturer or catalogue.settings.organisation,
        "address": spec.address,
        "model": spec.model,
        "revision": spec.revision,
        "description": spec.description,
        "claims": spec.claims.targets() or spec.lab_tests,
        "document.number": spec.document.number,
    }
    if missing := [key for key, value in stated.items() if not value]:
        message = f"not stated, so left out of the customer's documents or blank: {', '.join(missing)}"
        if not spec.failure_definition:
            message += "; without a failure_definition, a general one is printed"
        yield Problem("note", top, message)
    elif not spec.failure_definition:
        yield Problem(
            "note", top, "without a failure_definition, the customer's documents print a general one"
        )
    written = {
        "scenarios": spec.scenarios,
        "fmeda": spec.fmeda,
        "schemes": spec.schemes and (product.design or product.field or product.lab_tests),
        "reconciliation": spec.printed,
    }
    if not spec.states("sections") and (names := ", ".join(name for name, value in written.items() if value)):
        message = (
            f"the customer edition leaves out {names}; state `sections: [{names}]` to add, or `[]` to confirm"
        )
        yield Problem("note", top, message)
