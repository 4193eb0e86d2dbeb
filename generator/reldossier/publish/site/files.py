"""The site's files. MkDocs passes over the pages of products and the manual whose HTML is in the cache."""

import datetime
import json
import os
import re
from collections.abc import Collection
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import TypeAdapter

from reldossier.problems import Problem
from reldossier.publish.cache.fingerprints import digest_of, file_digest, tool_digest, walk
from reldossier.publish.cache.store import Tree
from reldossier.publish.site.mkdocs_runs import run_mkdocs
from reldossier.publish.workspace import Workspace
from reldossier.render.site.addresses import GENERATED, product_folder
from reldossier.resources import MANUAL, TEMPLATES

LEAST_PAGES_FOR_A_RUN = 50
"""Below this, starting one more MkDocs costs more than it saves."""
_SEARCH_INDEX = "search/search_index.json"
_SEARCH_SCRIPT = "search/search_index.js"
_PRODUCTS = f"{GENERATED}/{product_folder('')}"
_PROBLEMS = TypeAdapter(list[Problem])


class Site(NamedTuple):
    """`folder` is mkdocs.yml's site_dir, from the catalogue."""

    folder: str
    files: Tree
    warnings: list[Problem]


class NoteNames(NamedTuple):
    whole: str
    by_page: str


def note_names(pdf: bool, beside: bool = False) -> NoteNames:
    variant = ("pdf" if pdf else "no-pdf") + (" beside" if beside else "")
    return NoteNames(f"site/{variant}", f"site pages/{variant}")


class SiteMaker:
    """A `public` site leaves out the manual, which is for the catalogue's authors."""

    def __init__(
        self,
        root: Path,
        generated: Tree,
        date: datetime.date | None,
        workspace: Workspace,
        public: bool = False,
    ) -> None:
        self.root, self.date, self.workspace, self.cache = root, date, workspace, workspace.cache
        own_manual = (root / "docs" / "manual").resolve() == MANUAL
        self.manual = "manual/" if own_manual else f"{GENERATED}/manual/"
        self.left_out = self.manual if public else None
        self.generated = {f"{GENERATED}/{path}": content for path, content in generated.items()}
        self.names = [path for path, _ in walk(root / "docs")]
        text = (root / "mkdocs.yml").read_bytes().decode(errors="replace")
        variables = [
            os.environ.get(word) for line in re.findall(r"!ENV.*", text) for word in re.findall(r"\w+", line)
        ]
        self.config = digest_of(tool_digest(), text, variables, self.left_out)
        own_theme = root / "templates" / "site" / "theme"
        self.may_reuse = not re.search(r"^\W*INHERIT|!ENV\s*(\[[^\]]*)?$", text, re.MULTILINE) and (
            not own_theme.is_dir() or own_theme.resolve().is_relative_to(TEMPLATES)
        )
        self.keys = self._page_keys()
        self.pages: dict[str, Any] = {}

    def make(self, notes: NoteNames, jobs: int) -> Site:
        whole, by_page = notes
        sources = sorted(self.generated.items()), self.names, self.keys
        key = digest_of(self.config, self.may_reuse, self.date, sources, bool(self.workspace.residents))
        note = self.cache.note(whole)
        if (
            note
            and note["key"] == key
            and self._reads_alike(note["read"])
            and self.cache.holds(note["files"].values())
        ):
            return Site(note["folder"], note["files"], _PROBLEMS.validate_python(note["warnings"]))
        self.pages = {
            path: page
            for path, page in (self.cache.note(by_page) or {}).get("pages", {}).items()
            if page["key"] == self.keys.get(path) and self.cache.holds([page["html"], page["search"]])
        }
        report = self._last_run(jobs)
        files = self._assembled(report)
        self._keep_pages(report)
        listed = {
            f"{path}#{part}": page[part] for path, page in self.pages.items() for part in ("html", "search")
        }
        self.cache.keep_note(by_page, {"pages": self.pages, "files": listed})
        warnings = _PROBLEMS.dump_python(report["warnings"], mode="json")
        note = {"folder": report["site_dir"], "files": files, "read": report["read"], "warnings": warnings}
        self.cache.keep_note(whole, {"key": report["plain"] and key, **note})
        return Site(report["site_dir"], files, report["warnings"])

    def _page_keys(self) -> dict[str, str]:
        """A page's links are checked against the files there are, so their names are part of its key."""
        theme = sorted(item for item in self.generated.items() if item[0].startswith(f"{GENERATED}/.theme/"))
        own_files: dict[str, list[str]] = {}
        shared = []
        for path in self.names:
            if path.startswith(_PRODUCTS) and not path.endswith(".md"):
                own_files.setdefault(_product_of(path), []).append(path)
            elif "/." not in f"/{path}":
                shared.append(path)
        common = digest_of(self.config, theme, shared)
        manual = {
            path: digest_of(common, file_digest(self.root / "docs" / path))
            for path in shared
            if path.startswith(self.manual) and path.endswith(".md") and not self.left_out
        }
        return manual | {
            path: digest_of(common, content, own_files.get(_product_of(path)))
            for path, content in self.generated.items()
            if path.startswith(_PRODUCTS) and path.endswith(".md")
        }

    def _reads_alike(self, read: dict[str, str | None]) -> bool:
        return all(file_digest(self.root / path) == content for path, content in read.items())

    def _last_run(self, jobs: int) -> dict[str, Any]:
        """The run that renders all that is left, after others have shared the bulk of the product pages."""
        missing = sorted(self.keys.keys() - self.pages.keys())
        runs = min(jobs, len(missing) // LEAST_PAGES_FOR_A_RUN)
        if runs > 1 and self.may_reuse:
            others = [self.keys.keys() - missing[first::runs] for first in range(runs)]
            with ThreadPoolExecutor(runs) as pool:
                for report in pool.map(self._share, others):
                    self._keep_pages(report)
        report = self._run(self.pages)
        if any(page["navigation"] != report.get("navigation") for page in self.pages.values()):
            self.pages = {}
            if not self.keys.keys().isdisjoint(report["passed_over"]):
                return self._run({})
        return report

    def _share(self, others: Collection[str]) -> dict[str, Any]:
        return self._run(dict.fromkeys(others), only_if_plain=True)

    def _run(self, pages: dict[str, Any], only_if_plain: bool = False) -> dict[str, Any]:
        files = [path for path in self.generated if not path.endswith(".md")]
        order = {"pages": pages, "files": files, "may_reuse": self.may_reuse, "only_if_plain": only_if_plain}
        return run_mkdocs(self.root, self.workspace, self.date, order | {"left_out": self.left_out})

    def _keep_pages(self, report: dict[str, Any]) -> None:
        """A page that drew a warning is not kept, so that it draws it again."""
        index = _search_index(report)
        entries = _by_page(index["docs"]) if index else {}
        passed_over = set(report["passed_over"])
        warned = {problem.location.file.removeprefix("docs/") for problem in report["warnings"]}
        for path, page in report["pages"].items():
            if path in self.keys and page["apart"] and path not in passed_over and path not in warned:
                self.pages[path] = page | {
                    "key": self.keys[path],
                    "navigation": report["navigation"],
                    "html": self.cache.put((report["output"] / page["output"]).read_bytes()),
                    "search": self.cache.put(json.dumps(entries.get(page["url"], [])).encode()),
                }

    def _assembled(self, report: dict[str, Any]) -> Tree:
        """The run's output, with what it passed over."""
        reused = {path: self.pages[path] for path in report["passed_over"] if path in report["pages"]}
        files = {path: self.generated[path] for path in report["passed_over"] if path not in reused}
        files |= {page["output"]: page["html"] for page in reused.values()}
        files |= {path: self.cache.put(Path(entry).read_bytes()) for path, entry in walk(report["output"])}
        if reused and (index := _search_index(report)):
            entries = _by_page(index["docs"])
            entries |= {page["url"]: json.loads(self.cache.read(page["search"])) for page in reused.values()}
            index["docs"] = [
                entry for page in report["pages"].values() for entry in entries.get(page["url"], ())
            ]
            files[_SEARCH_INDEX] = self.cache.put(json.dumps(index, separators=(",", ":")).encode())
        if _SEARCH_INDEX in files:
            # A page opened from disk may not fetch JSON; the theme then loads the index as a script.
            files[_SEARCH_SCRIPT] = self.cache.put(b"var __index = " + self.cache.read(files[_SEARCH_INDEX]))
        return files


def _search_index(report: dict[str, Any]) -> Any:
    path = report["output"] / _SEARCH_INDEX
    return json.loads(path.read_bytes()) if report["plain"] and path.is_file() else None


def _by_page(entries: list[dict[str, Any]]) -> dict[str, list[dict[str, Any]]]:
    pages: dict[str, list[dict[str, Any]]] = {}
    for entry in entries:
        pages.setdefault(entry["location"].partition("#")[0], []).append(entry)
    return pages


def _product_of(path: str) -> str:
    return path.removeprefix(_PRODUCTS).partition("/")[0]
