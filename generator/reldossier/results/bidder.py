"""Who signs a tender, and what its statement leaves blank."""

from collections.abc import Iterable, Iterator

from reldossier.problems import Problem
from reldossier.records.text import NO_TEXT, Text
from reldossier.results.tender import Compliance


def bidder_of(compliance: Compliance, organisation: Text) -> tuple[Text, Text]:
    """Name and address. An agent who bids for a maker does not get the maker's address."""
    bidder, abouts = compliance.tender.spec.bidder, [each.about for each in compliance.products]
    name = bidder.name or organisation or _only(each.manufacturer for each in abouts)
    own = (each for each in abouts if _wordings(each.manufacturer or organisation) & _wordings(name))
    return name, bidder.address or _only(each.address for each in own if each.address)


def left_blank(compliance: Compliance, organisation: Text) -> Iterator[Problem]:
    """Notes for the author. They fail no strict check, since a blank may be meant for the pen."""
    spec = compliance.tender.spec
    for key, value in zip(("name", "address"), bidder_of(compliance, organisation), strict=True):
        if not value:
            message = f"the statement leaves the bidder's {key} blank; state `bidder: {{{key}: …}}`"
            yield Problem("note", spec.at("bidder"), message)
    for place, product in enumerate(compliance.products):
        if not product.about.revision:
            message = f"the statement leaves blank which revision of {product.id} is offered"
            yield Problem(
                "note", spec.at("products", place), f"{message}; state `revision` in its product.yaml"
            )


def _wordings(text: Text) -> set[str]:
    return {wording for _, wording in text.versions}


def _only(texts: Iterable[Text]) -> Text:
    different = set(texts)
    return different.pop() if len(different) == 1 else NO_TEXT
