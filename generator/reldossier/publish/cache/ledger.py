"""Which products and tenders in the cache are still what a clean build would make."""

import posixpath
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, get_args

from pydantic import TypeAdapter, ValidationError

from reldossier.problems import Problems
from reldossier.publish.cache.fingerprints import digest_of, folder_digest, tool_digest, walk
from reldossier.publish.generation.jobs import Basis, Job, Pdfs, Rendered, Setting
from reldossier.read.files import Files
from reldossier.render.site.page import has_own_manual
from reldossier.render.site.readership import sites_of

_RENDERED = TypeAdapter(Rendered)


class LastGood(NamedTuple):
    rendered: Rendered
    note: Any


def note_names(job: Job) -> list[str]:
    return [_note_name(job, pdfs) for pdfs in get_args(Pdfs)]


def _note_name(job: Job, pdfs: Pdfs) -> str:
    """A build without PDFs keeps its own notes, so that it does not cost the next full build its PDFs."""
    return f"{job.kind}/{job.id}/{pdfs}"


class Ledger:
    """Folders are listed before any job starts, so a file that appears during a build shows in the next."""

    def __init__(self, setting: Setting) -> None:
        self.setting = setting
        catalogue = setting.catalogue
        self._files = Files(catalogue.root, Problems())
        self._files.inputs.update({source.path: source for source in catalogue.inputs})
        self.common = digest_of(
            tool_digest(),
            folder_digest(catalogue.root / "templates"),
            [(source.path, source.sha256) for source in catalogue.inputs],
            has_own_manual(catalogue),
        )
        self._audience = digest_of(
            catalogue.settings.site, sites_of(catalogue.settings), catalogue.settings.languages
        )
        folders = (f"{catalogue.products}/{name}" for name in setting.product_ids)
        self._within = {folder: _visible_files(catalogue.root / folder) for folder in folders}
        self._beside = cache(self._files_beside)

    def fresh(self, job: Job) -> Rendered | None:
        """A preview is glad of PDFs that a build has made."""
        made = self._fresh(job, "made") if self.setting.pdfs == "on request" else None
        return made or self._fresh(job, self.setting.pdfs)

    def record(self, job: Job, rendered: Rendered) -> None:
        note = _RENDERED.dump_python(rendered, mode="json")
        note |= {"common": self.common, "audience": self._audience, "listing": self._listing(rendered)}
        self.setting.cache.keep_note(_note_name(job, self.setting.pdfs), note)

    def last_good(self, job: Job) -> LastGood | None:
        """What was last rendered, from whatever data, provided that it was for the same readers."""
        note = self.setting.cache.note(_note_name(job, self.setting.pdfs))
        if note is None or note.get("audience") != self._audience:
            return None
        try:
            rendered = _RENDERED.validate_python(note)
        except ValidationError:  # of another release
            return None
        return LastGood(rendered, note) if self.setting.cache.holds(rendered.files.values()) else None

    def restore(self, job: Job, last_good: LastGood) -> None:
        self.setting.cache.keep_note(_note_name(job, self.setting.pdfs), last_good.note)

    def _fresh(self, job: Job, pdfs: Pdfs) -> Rendered | None:
        note = self.setting.cache.note(_note_name(job, pdfs))
        if note is None or note["common"] != self.common:
            return None
        rendered = _RENDERED.validate_python(note)
        if note["listing"] != self._listing(rendered) or not all(map(self._stands, rendered.bases)):
            return None
        return rendered if self.setting.cache.holds(rendered.files.values()) else None

    def _stands(self, basis: Basis) -> bool:
        inputs = [source for path in basis.inputs if (source := self._files.read(path))]
        if {source.path: source.sha256 for source in inputs} != basis.inputs:
            return False
        return self.setting.history.revision(inputs, basis.folders) == basis.revision

    def _listing(self, rendered: Rendered) -> str:
        """Which files there are matters too: in a product's folder, and beside a file that it names."""
        whole = rendered.whole
        inside = tuple(f"{folder}/" for folder in whole.folders)
        others = {posixpath.dirname(path) for path in whole.inputs if not path.startswith(inside)}
        # Tenders are read one by one, so a new one does not touch the rest.
        others -= {f"{self.setting.catalogue.products}/tenders"}
        return digest_of(
            [self._within.get(folder) for folder in whole.folders], list(map(self._beside, sorted(others)))
        )

    def _files_beside(self, folder: str) -> list[str]:
        return [name for name in self._files.listing(folder) if (self._files.root / folder / name).is_file()]


def _visible_files(folder: Path) -> list[str]:
    return [path for path, entry in walk(folder) if not entry.name.startswith((".", "~$"))]
