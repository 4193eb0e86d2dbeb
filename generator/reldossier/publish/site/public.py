"""A last search of a public site, for the withheld strings of all its products."""

import json
from collections.abc import Iterator, Sequence

from pydantic import TypeAdapter

from reldossier.problems import Location, Problem
from reldossier.publish.cache.fingerprints import digest_of, tool_digest
from reldossier.publish.cache.store import Cache, Tree
from reldossier.publish.generation.generate import Generated
from reldossier.render.documents.inspection import leak_warning, worth_telling
from reldossier.render.documents.readable import UnreadableError, readable_text
from reldossier.render.site.addresses import GENERATED, product_folder
from reldossier.results.leaks import Search

SEARCHED = "public site searched"
_INDEX = "search/search_index.json"
# A product's files were searched as they were made, and the index holds the text of its pages.
_PASSED_OVER = (f"{GENERATED}/{product_folder('')}", "search/", "sitemap.xml")
_THEME = ("assets/javascripts/", "assets/stylesheets/", f"{GENERATED}/catalogue.")
_PROBLEMS = TypeAdapter(list[Problem])


def search_public_site(
    files: Tree, generated: Generated, cache: Cache, told: Sequence[Problem]
) -> list[Problem]:
    """Finds what no single product can: a name on another's page, or in the author's own pages and files."""
    key = digest_of(tool_digest(), sorted(files.items()), sorted(generated.secrets.items()), told)
    if (note := cache.note(SEARCHED)) and note["key"] == key:
        return _PROBLEMS.validate_python(note["warnings"])
    warnings = list(_warnings(files, generated, cache, "\n".join(problem.message for problem in told)))
    cache.keep_note(SEARCHED, {"key": key, "warnings": _PROBLEMS.dump_python(warnings, mode="json")})
    return warnings


def _warnings(files: Tree, generated: Generated, cache: Cache, told: str) -> Iterator[Problem]:
    texts = _indexed(json.loads(cache.read(files[_INDEX]))) if _INDEX in files else {}
    for path, content in files.items():
        if not path.startswith((*_PASSED_OVER, *_THEME)):
            try:
                texts[path] = f"{texts.get(path, '')}\n{readable_text(path, cache.read(content))}"
            except UnreadableError:
                if path.lower().endswith((".pdf", ".xls", ".doc", ".csv", ".xlsx", ".docx", ".zip")):
                    message = "this file goes on the public site, and cannot be searched for withheld names"
                    yield Problem("warning", Location(f"docs/{path}"), message)
    search = Search(
        {secret for each in generated.secrets.values() for secret in json.loads(cache.read(each))}
    )
    # One product may be a part in another's list, and is still called by its name.
    names = [f"{card.id} {wording}" for card in generated.cards for _, wording in card.name.versions]
    search.forget([leak.secret for leak in search.leaks({"names": " | ".join(names)})])
    first = {leak.secret: leak for leak in reversed(worth_telling(search.leaks(texts, numbers=False)))}
    for leak in first.values():
        if repr(leak.found[:60])[:-1] not in told:
            yield leak_warning(leak._replace(place=f"the public site's {leak.place}"), _source_of(leak.place))


def _indexed(index: dict[str, list[dict[str, str]]]) -> dict[str, str]:
    pages: dict[str, list[str]] = {}
    for entry in index["docs"]:
        page = entry["location"].partition("#")[0] or "index.html"
        pages.setdefault(page, []).extend((entry["title"], entry["text"]))
    return {page: readable_text("page.html", "\n".join(texts).encode()) for page, texts in pages.items()}


def _source_of(path: str) -> Location:
    products = f"{GENERATED}/{product_folder('')}"
    if path.startswith(products):
        return Location(f"products/{path.removeprefix(products).partition('/')[0]}/product.yaml")
    return Location(f"docs/{path.removesuffix('.html')}.md" if path.endswith(".html") else f"docs/{path}")
