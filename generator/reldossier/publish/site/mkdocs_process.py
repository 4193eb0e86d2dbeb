"""One run of MkDocs, as a program: `python -m reldossier.publish.site.mkdocs_process ORDER REPORT`.

It has a process to itself because it needs the catalogue as its working directory and takes over logging.
The order names pages and files whose output is known already. MkDocs passes over them as in `--dirty` mode,
but still knows of them, so links, anchors and the sitemap come out as in a full run.
`serve` keeps one such process, and has it `carry_out` one order after another.
"""

import gc
import importlib
import json
import logging
import os
import re
import sys
import threading
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
import markdown.extensions
from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.nav import Navigation

from reldossier.publish.cache.fingerprints import digest_of, file_digest
from reldossier.render.site.addresses import GENERATED

_DICTIONARIES = ("jieba_dict", "jieba_dict_user")
_MADE_ON_REQUEST = re.compile(rf"'{GENERATED}/(products|tenders)/[^']+\.(pdf|xlsx|docx)'.* is not found")


class _Compiled(jinja2.BytecodeCache):
    """The theme's templates, from one run to the next. Jinja checks each against its source."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        bucket.bytecode_from_string(self._code.get(bucket.key, b""))

    def dump_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _Compiled()


class Run(logging.Handler):
    def __init__(self, order: dict[str, Any]) -> None:
        super().__init__(logging.WARNING)
        self.order = order
        self.report: dict[str, Any] = {
            "messages": [],
            "read": {},
            "pages": {},
            "passed_over": [],
            "plain": False,
        }
        self._files = Files([])
        self._in_nav: list[Any] = []

    def emit(self, record: logging.LogRecord) -> None:
        text = record.getMessage()
        awaited = self.order["previewing"] and _MADE_ON_REQUEST.search(text)
        if not awaited and not text.startswith("A 'dirty' build"):
            self.report["messages"].append([record.levelno >= logging.ERROR, text])

    def build(self) -> None:
        config = load_config("mkdocs.yml")
        self.report["site_dir"], config.site_dir = os.path.relpath(config.site_dir), self.order["output"]
        # The caller counts the warnings; MkDocs would count its own remark on dirty builds.
        self.report["strict"], config.strict = config.strict, False
        if self.order["left_out"]:
            config.plugins.events["files"].append(self._leave_out)
        self.report["plain"] = plain = self.order["may_reuse"] and _is_plain(config)
        if plain:
            config.plugins.events["nav"].append(self._pass_over_known)
            config.plugins.events["env"].append(self._restore_anchors)
            config.plugins.events["env"].append(_with_compiled_templates)
            self._watch_reads()
        elif self.order["only_if_plain"]:
            return
        config.plugins.on_startup(command="build", dirty=False)
        try:
            build(config, dirty=plain)
        finally:
            config.plugins.on_shutdown()
        self.report["pages"] = {file.src_uri: self._about(file) for file in self._files.documentation_pages()}

    def _leave_out(self, files: Files, config: MkDocsConfig) -> Files:
        config.nav = _without(self.order["left_out"], config.nav)
        return Files([file for file in files if not file.src_uri.startswith(self.order["left_out"])])

    def _pass_over_known(self, nav: Navigation, config: MkDocsConfig, files: Files) -> None:
        self._files, self._in_nav = files, nav.pages
        known = {*self.order["pages"], *self.order["files"]}
        # Every page shows the titles of these.
        for page in nav.pages:
            if kept := self.order["pages"].get(page.file.src_uri):
                page.title = kept["title"]
            else:
                known.discard(page.file.src_uri)
        for file in files:
            passed_over = file.src_uri in known and file.inclusion.value > InclusionLevel.DRAFT.value
            file.is_modified = (lambda: False) if passed_over else (lambda: True)  # type: ignore[method-assign]
            if passed_over:
                self.report["passed_over"].append(file.src_uri)

    def _restore_anchors(self, env: object, config: MkDocsConfig, files: Files) -> None:
        """By now the pages of the navigation have their titles, which every other page shows."""
        self.report["navigation"] = digest_of([(page.url, page.title, page.meta) for page in self._in_nav])
        for file in files.documentation_pages():
            known = self.order["pages"].get(file.src_uri)
            if known and file.page and not file.is_modified():
                file.page.present_anchor_ids = set(known["anchors"])
                file.page.links_to_anchors = {
                    files.src_uris[path]: links for path, links in known["links"].items()
                }

    def _about(self, file: File) -> dict[str, Any]:
        assert file.page
        shows_on_others = file.page in self._in_nav and bool(file.page.meta)
        return {
            "title": str(file.page.title),
            "output": file.dest_uri,
            "url": file.page.url,
            "anchors": sorted(file.page.present_anchor_ids or ()),
            "links": {target.src_uri: links for target, links in (file.page.links_to_anchors or {}).items()},
            "apart": not shows_on_others and "--8<--" not in (file.page.markdown or ""),
        }

    def _watch_reads(self) -> None:
        """A snippet can draw any file into a page."""
        read, here = self.report["read"], os.path.join(os.getcwd(), "")
        # A Python environment inside the catalogue is covered by the versions of its packages.
        environment = os.path.join(sys.prefix, "")
        settled = (self.order["output"], *([] if here.startswith(environment) else [environment]))

        def note_read(arguments: tuple[Any, ...]) -> None:
            if isinstance(arguments[0], str | Path) and str(arguments[1]).startswith("r"):
                path = os.path.abspath(arguments[0])
                inside = path.startswith(here) and not path.startswith(settled) and not path.endswith(".pyc")
                if inside and (name := os.path.relpath(path)) not in read:
                    read[name] = None  # first, as taking the digest opens the file too
                    read[name] = file_digest(path)

        _watchers_of_opening().append(note_read)


@cache
def _watchers_of_opening() -> list[Callable[[tuple[Any, ...]], None]]:
    """One hook for all runs, as a hook cannot be removed."""
    watchers: list[Callable[[tuple[Any, ...]], None]] = []

    def tell(event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open":
            for watcher in watchers:
                watcher(arguments)

    sys.addaudithook(tell)
    return watchers


def _with_compiled_templates(env: jinja2.Environment, config: MkDocsConfig, files: Files) -> None:
    env.bytecode_cache = _COMPILED


def _without(folder: str, nav: Any) -> Any:
    """The navigation without the folder's pages, and without the sections that this leaves empty."""
    if isinstance(nav, list):
        return [rest for item in nav if (rest := _without(folder, item))]
    if isinstance(nav, dict):
        return {title: rest for title, item in nav.items() if (rest := _without(folder, item))}
    return None if isinstance(nav, str) and nav.startswith(folder) else nav


def _is_plain(config: MkDocsConfig) -> bool:
    """Whether a page depends on nothing but its own text, the navigation and which files there are."""
    theme = config.theme
    snippets = config.mdx_configs.get("pymdownx.snippets", {})
    own_theme = Path("docs", GENERATED, ".theme").resolve()
    return (
        set(config.plugins) <= {"material/search", "material/offline"}
        and not any(plugin.config.get(key) for plugin in config.plugins.values() for key in _DICTIONARIES)
        and theme.name == "material"
        and (theme.custom_dir is None or Path(theme.custom_dir).resolve() == own_theme)
        and Path(config.docs_dir).resolve() == Path("docs").resolve()
        and not config.extra_templates
        and not (snippets.get("auto_append") or snippets.get("url_download"))
        and snippets.get("restrict_base_path", True)
        and all(
            Path(base).resolve().is_relative_to(Path.cwd())
            for base in _listed(snippets.get("base_path", "."))
        )
        and all(map(_is_known_extension, config.markdown_extensions))
    )


def _listed(value: Any) -> list[str]:
    return [str(each) for each in (value if isinstance(value, list) else [value])]


def _is_known_extension(name: str) -> bool:
    if name.startswith("pymdownx."):
        return name != "pymdownx.b64"
    return (
        Path(markdown.extensions.__file__)
        .with_name(f"{name.removeprefix('markdown.extensions.')}.py")
        .is_file()
    )


def _end_with_parent() -> None:
    os.read(0, 1)
    os._exit(1)


def settle_in() -> None:
    """For a process that stays: it keeps out of the terminal, and loads the search's dictionary ahead."""
    silence = os.open(os.devnull, os.O_WRONLY)
    os.dup2(silence, 1)
    os.dup2(silence, 2)
    importlib.import_module("jieba").initialize()


def carry_out(order: dict[str, Any]) -> str:
    """The report, as JSON."""
    gc.set_threshold(100_000, 5, 5)
    run = Run(order)
    logger = logging.getLogger("mkdocs")
    logger.addHandler(run)
    logger.setLevel(logging.INFO)
    logger.propagate = False
    try:
        run.build()
    except OSError as fault:
        run.report["os_error"] = str(fault)
    except (Exception, SystemExit) as fault:
        if not any(is_error for is_error, _ in run.report["messages"]):
            run.report["messages"].append([True, str(getattr(fault, "message", None) or fault)])
    logger.removeHandler(run)
    _watchers_of_opening().clear()
    return json.dumps(run.report)


def main(order: str, report: str) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    Path(report).write_text(carry_out(json.loads(Path(order).read_bytes())), "ascii")


if __name__ == "__main__":
    main(*sys.argv[1:])
