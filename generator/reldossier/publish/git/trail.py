"""Each product's figures at its last commits, put into its internal pages. Each commit is read once."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, get_args

from pydantic import TypeAdapter

from reldossier.problems import SetupError
from reldossier.publish.cache.fingerprints import digest_of, folder_digest
from reldossier.publish.cache.store import Tree
from reldossier.publish.generation.jobs import Basis, Pdfs, Rendered, Setting
from reldossier.publish.generation.workers import spread
from reldossier.publish.git.earlier import results_at
from reldossier.publish.git.history import COMMIT_DIGITS, Commit
from reldossier.render.exports.results_file import plain
from reldossier.render.language.voice import Voice
from reldossier.render.site.history import Row, with_history
from reldossier.render.site.page import product_page
from reldossier.render.site.readership import internal_site
from reldossier.render.views.site.history import Step, step_view
from reldossier.results.changes import compare
from reldossier.results.product import Results

MOST_COMMITS = 6
PRODUCTS_FOR_A_WORKER = 4


@dataclass(frozen=True)
class _Reading:
    """A commit in each language, set `against` an earlier one. No `steps`: it cannot be read."""

    against: str | None
    steps: dict[str, Step]


class _Trail(NamedTuple):
    """`commits` begin with the newest. `pages` are by language, and as yet without their history."""

    id: str
    basis: Basis
    commits: list[Commit]
    is_cut: bool
    pages: Tree
    tools: str

    @property
    def key(self) -> str:
        return digest_of(self.tools, [each.id for each in self.commits], self.is_cut, self.pages)


_READINGS = TypeAdapter(dict[str, _Reading])


def history_notes(product_ids: Iterable[str]) -> list[str]:
    """The names of the notes that the cache should keep."""
    return [_note(name, part) for name in product_ids for part in ("commits", *get_args(Pdfs))]


def pages_with_history(setting: Setting, products: Mapping[str, Rendered], jobs: int) -> Tree:
    """To take the place of the pages of those `products` that have more than one commit."""
    catalogue, cache = setting.catalogue, setting.cache
    # Earlier figures were never released, and their causes name parts.
    if internal_site(catalogue.settings).shown != "internal" or not setting.history.changes:
        return {}
    tools = digest_of(setting.tool, folder_digest(catalogue.root / "templates"), catalogue.settings.languages)
    files: Tree = {}
    stale = []
    for trail in filter(None, (_trail(setting, name, each, tools) for name, each in products.items())):
        note = cache.note(_note(trail.id, setting.pdfs))
        if note and note["key"] == trail.key and cache.holds(note["files"].values()):
            files |= note["files"]
        else:
            stale.append(trail)
    for _, pages in spread(_pages, setting, stale, min(jobs, len(stale) // PRODUCTS_FOR_A_WORKER)):
        files |= pages
    return files


def _note(product_id: str, part: str) -> str:
    return f"history/{product_id}/{part}"


def _page_path(setting: Setting, product_id: str, language: str) -> str:
    return internal_site(setting.catalogue.settings).prefix + product_page(product_id, language)


def _trail(setting: Setting, name: str, rendered: Rendered, tools: str) -> _Trail | None:
    history, basis = setting.history, rendered.whole
    main_file = setting.catalogue.product_file(name).file
    commits = history.commits(main_file, basis.inputs, basis.folders)[:MOST_COMMITS]
    if len(commits) < 2:
        return None
    paths = {each: _page_path(setting, name, each) for each in setting.catalogue.settings.languages}
    pages = {language: rendered.files[path] for language, path in paths.items() if path in rendered.files}
    return _Trail(name, basis, commits, history.shallow and not commits[-1].parents, pages, tools)


def _pages(setting: Setting, trail: _Trail) -> Tree:
    cache = setting.cache
    try:
        readings = _readings(setting, trail)
    except SetupError:  # as in a partial clone that cannot reach its remote; the next build tries again
        return {}
    earliest = next((each.id for each in reversed(trail.commits) if readings[each.id].steps), None)
    files = {}
    for language, content in trail.pages.items():
        rows = []
        for commit in trail.commits:
            step, is_earliest = readings[commit.id].steps.get(language), commit.id == earliest
            shown = step.as_earliest() if step and is_earliest else step
            rows.append(Row(commit.id[:COMMIT_DIGITS], commit.date, shown, is_earliest))
        voice = Voice(language, setting.catalogue)
        page = with_history(cache.read(content).decode(), rows, trail.is_cut, voice)
        files[_page_path(setting, trail.id, language)] = cache.put(page.encode())
    cache.keep_note(_note(trail.id, setting.pdfs), {"key": trail.key, "files": files})
    return files


def _readings(setting: Setting, trail: _Trail) -> dict[str, _Reading]:
    """Each commit against the last one before it that can be read."""
    catalogue, basis = setting.catalogue, trail.basis

    @lru_cache(maxsize=2)
    def read(commit: str) -> Results | None:
        return results_at(catalogue.root, commit, trail.id, basis.inputs, basis.folders)

    note = setting.cache.note(_note(trail.id, "commits"))
    known = _READINGS.validate_python(note["commits"]) if note and note["tools"] == trail.tools else {}
    readings: dict[str, _Reading] = {}
    earlier = None
    for commit in (each.id for each in reversed(trail.commits)):
        reading = known.get(commit)
        if reading is None or (reading.steps and earlier and reading.against != earlier):
            before = read(earlier) if earlier else None
            reading = _Reading(earlier, _steps(setting, before, read(commit)))
        readings[commit] = reading
        earlier = commit if reading.steps else earlier
    kept = {"tools": trail.tools, "commits": _READINGS.dump_python(readings, mode="json")}
    setting.cache.keep_note(_note(trail.id, "commits"), kept)
    return readings


def _steps(setting: Setting, before: Results | None, after: Results | None) -> dict[str, Step]:
    if after is None:
        return {}
    change = compare(before, after, (plain(before), plain(after))) if before else None
    return {
        language: step_view(before, after, change, Voice(language, setting.catalogue, after))
        for language in setting.catalogue.settings.languages
    }
