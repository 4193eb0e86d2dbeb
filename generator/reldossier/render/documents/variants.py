"""Which editions of a dossier are made, in which languages."""

from typing import NamedTuple

from reldossier.records.catalogue import Edition, Settings
from reldossier.render.site.readership import sites_of


class Variant(NamedTuple):
    """One edition in one language. Each can be rendered without the others."""

    language: str
    edition: Edition


def variants_of(settings: Settings, pdf: bool) -> list[Variant]:
    """The long internal ones come first, so that the cores finish together."""
    wanted = {each for site in sites_of(settings) for each in (site.editions if pdf else (site.shown,))}
    editions = sorted(wanted, key=lambda edition: edition != "internal")
    return [Variant(language, edition) for edition in editions for language in settings.languages]
