"""What each chapter of a dossier says: which rows, which caveats, which rounding.

A template asks for `view("field.ageing")`, and gets what `view(subject)` of field/ageing.py returns.
One that is included for each of several things passes the thing on: `view("lab_tests.rows", test)`.
"""

import datetime
import importlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

from reldossier.records.catalogue import Revision
from reldossier.records.product import Section
from reldossier.records.values import HOURS_PER_YEAR
from reldossier.render.language.voice import Voice
from reldossier.results.editions import chosen_sections
from reldossier.results.product import Results


@dataclass(frozen=True)
class Subject:
    """One edition of a dossier in one language. `results` holds nothing that the edition must withhold.

    Field data that ends more than `stale_after` hours before the document's date is called old.
    """

    results: Results
    voice: Voice
    internal: bool
    revision: Revision
    stale_after: float = HOURS_PER_YEAR

    def shows(self, section: Section) -> bool:
        return self.internal or section in chosen_sections(self.results)

    @property
    def date(self) -> datetime.date | None:
        return self.results.about.document.date or self.revision.date

    @property
    def confidence(self) -> str:
        return self.voice.n.percent(self.results.about.confidence, digits=6)


def view_of(subject: Subject, name: str, *about: object) -> object:
    return importlib.import_module(f"{__name__}.{name}").view(subject, *about)


def views_of(subject: Subject) -> Callable[..., object]:
    """A template's `view`. A chapter's section, findings and sources share one."""
    shared = cache(partial(view_of, subject))
    return lambda name, *about: view_of(subject, name, *about) if about else shared(name)
