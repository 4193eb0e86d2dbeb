"""Warnings for withheld strings in what a customer gets: first where an author wrote them, then anywhere."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache

from reldossier.problems import Location, Problem
from reldossier.records.catalogue import Catalogue
from reldossier.records.product import SourceFile
from reldossier.records.tender import Tender
from reldossier.render.documents.readable import readable_text
from reldossier.resources import TEMPLATES
from reldossier.results.editions import for_customer
from reldossier.results.leaks import Leak, Search
from reldossier.results.product import Results
from reldossier.results.secrets import numbered_assemblies, secrets_of
from reldossier.results.strings import strings_in

_CALLED = {
    "customer_notes": "notes.customer.md",
    "prediction.assemblies": "an assembly's name",
    "prediction.assemblies.name": "an assembly's name",
    "studies.scenarios.open_name": "a scenario's name",
    "parts.bases": "a contained product's name",
}
_WRITTEN = (".yaml", ".md")


class Inspection:
    """Of one product's customer edition, or of a tender with its products."""

    def __init__(self, products: Sequence[Results], catalogue: Catalogue, tender: Tender | None = None):
        self._products, self._catalogue, self._tender = products, catalogue, tender
        self._origin = Location(tender.source.path) if tender else catalogue.product_file(products[0].id)
        self.secrets = sorted({secret for results in products for secret in secrets_of(results)})
        self._search = Search(self.secrets)

    def of_inputs(self) -> list[Problem]:
        """Needs nothing rendered: it reads every string that the templates are given."""
        catalogue, settings, tender = self._catalogue, self._catalogue.settings, self._tender
        cover = {"title": settings.title, "organisation": settings.organisation}
        written = [(_by_place(text, name), catalogue.inputs, self._origin) for name, text in cover.items()]
        if tender:
            written.append((_by_place(tender.spec), (tender.source,), self._origin))
        problems: list[Problem] = []
        for results in self._products:
            origin = catalogue.product_file(results.id)
            written.append((_by_place(for_customer(results)), results.inputs, origin))
            problems += _unnamed_boards(results, origin)
        told = []
        for texts, inputs, origin in written:
            for leak in worth_telling(self._search.leaks(texts)):
                told.append(leak.secret)
                problems.append(leak_warning(leak, _line_of(leak, inputs, origin)))
        self._search.forget(told)
        return problems

    def of_files(self, files: Mapping[str, bytes]) -> list[Problem]:
        """Every finished file, of whatever kind. What `of_inputs` has told is not told again."""
        texts = {path: readable_text(path, data) for path, data in files.items()}
        found = worth_telling(self._search.leaks(texts, numbers=False))
        first = {leak.secret: leak for leak in reversed(found)}
        return [leak_warning(leak, self._origin) for leak in first.values()]


def leak_warning(leak: Leak, location: Location) -> Problem:
    shown = leak.found if len(leak.found) <= 60 else f"{leak.found[:60]}…"
    message = f"{leak.place} holds {shown!r}, which the customer edition should withhold"
    return Problem("warning", location, message)


def worth_telling(leaks: Sequence[Leak]) -> list[Leak]:
    """A site called Test or Other gives nothing away, and stands in every dossier."""
    if not leaks:
        return []
    common = {leak.secret for leak in Search(leak.secret.lower() for leak in leaks).leaks(_own_words())}
    return [leak for leak in leaks if leak.secret.lower() not in common]


@cache
def _own_words() -> dict[str, str]:
    paths = list((TEMPLATES / "wording").glob("*.yaml"))
    return {"wording": "\n".join(path.read_text("utf-8") for path in paths)}


def _by_place(record: object, *path: str) -> dict[str, str]:
    """A text that several fields repeat is laid to the first."""
    first: dict[str, str] = {}
    for held in strings_in(record, path=path):
        first.setdefault(held.text, ".".join(held.path).removeprefix("about."))
    places = defaultdict(list)
    for text, place in first.items():
        places[_CALLED.get(place, place)].append(text)
    return {place: " | ".join(texts) for place, texts in places.items()}


def _line_of(leak: Leak, inputs: Iterable[SourceFile], origin: Location) -> Location:
    """The line that holds the string: at best one with the key too, and in the product's own folder."""
    key, folder = leak.place.rpartition(".")[2], origin.file.rpartition("/")[0]
    lines = [
        (
            not path.endswith(leak.place),
            f"{key}:" not in line,
            not path.startswith(f"{folder}/"),
            path,
            number,
        )
        for path, data in inputs
        if path.endswith(_WRITTEN) and (not path.endswith(".md") or ".customer." in path)
        for number, line in enumerate(data.decode(errors="replace").split("\n"), 1)
        if leak.found in line
    ]
    return Location(*min(lines)[-2:]) if lines else origin


def _unnamed_boards(results: Results, origin: Location) -> Iterator[Problem]:
    assemblies = results.prediction.assemblies if results.prediction else {}
    if unnamed := [name for name in numbered_assemblies(results) if not assemblies[name].name]:
        yield Problem(
            "warning",
            origin,
            f"the customer edition withholds part numbers, so it only numbers the assemblies "
            f"{', '.join(unnamed)}; name them, as in `assemblies: {{{unnamed[0]}: {{name: …}}}}`",
        )
