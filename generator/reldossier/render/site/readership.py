"""Who reads a site, and so what it may hold."""

from typing import NamedTuple

from reldossier.records.catalogue import Edition, Settings
from reldossier.render.site.addresses import INSIDE


class Readership(NamedTuple):
    """`prefix` leads the paths of the site's generated files."""

    is_public: bool
    editions: tuple[Edition, ...]
    prefix: str = ""

    @property
    def shown(self) -> Edition:
        """The edition of the pages and downloads."""
        return "internal" if "internal" in self.editions else "customer"


def sites_of(settings: Settings) -> list[Readership]:
    """A public site has an internal one beside it, as `site: internal` would build it."""
    own = [Readership(True, ("customer",))] if settings.site == "public" else []
    return [*own, internal_site(settings)]


def internal_site(settings: Settings) -> Readership:
    return Readership(False, settings.editions, INSIDE if settings.site == "public" else "")


def has_customer_edition(settings: Settings) -> bool:
    return any("customer" in site.editions for site in sites_of(settings))
