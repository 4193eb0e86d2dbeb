"""products/catalogue.yaml, and a catalogue with its settings read."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from reldossier.problems import Location
from reldossier.records.product import FORMAT, ProductDefaults, SourceFile
from reldossier.records.spec import Duration, LocatedMap, PositiveCount, Spec, Wording
from reldossier.records.statement import ConstantsCheck
from reldossier.records.text import NO_TEXT

Edition = Literal["internal", "customer"]


def _colour(value: str) -> str:
    if len(value) != 7 or value[0] != "#" or value[1:].lower().strip("0123456789abcdef"):
        raise ValueError('expected a colour in quotes, such as "#1f4e79"')
    return value


class Settings(Spec):
    """Settings for the whole catalogue."""

    format: PositiveCount = FORMAT
    title: Wording = NO_TEXT
    organisation: Wording = NO_TEXT
    logo: str | None = None
    """A PNG, JPEG or SVG file."""
    colour: Annotated[str, AfterValidator(_colour)] = "#1f4e79"
    languages: tuple[str, ...] = ("en",)
    editions: tuple[Edition, ...] = ("internal",)
    """Which PDFs each product gets."""
    site: Literal["internal", "public"] | None = None
    """Who can read site/. A public one holds customer material alone; the rest goes to internal-site/."""
    stale_after: Duration = 8760.0
    """Field data that ends this long before the catalogue's last commit needs attention."""
    constants_checked: dict[str, ConstantsCheck] = Field(default_factory=dict)
    """By model: who has compared its constants with their own copy of the standard."""
    defaults: ProductDefaults = Field(default_factory=ProductDefaults)

    def faults(self) -> Iterator[tuple[str, str]]:
        for key, values in (("languages", self.languages), ("editions", self.editions)):
            if not values or len(set(values)) < len(values):
                yield key, f"found [{', '.join(values)}]; expected at least one, and each only once"


@dataclass(frozen=True)
class Catalogue:
    """`products` is the folder of product folders, relative to `root`; `defaults` is as it was typed."""

    root: Path
    products: str
    settings: Settings
    defaults: LocatedMap | None
    logo: SourceFile | None
    inputs: tuple[SourceFile, ...]

    def product_file(self, product_id: str) -> Location:
        return Location(f"{self.products}/{product_id}/product.yaml".removeprefix("./"))


@dataclass(frozen=True)
class Revision:
    """The last commit that touched a document's inputs. `commit` and `date` are None where unknown."""

    state: Literal["committed", "uncommitted", "shallow", "no-git", "unreadable"] = "no-git"
    commit: str | None = None
    date: datetime.date | None = None
