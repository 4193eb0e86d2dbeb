"""The only way in for input files: it keeps paths inside the catalogue and remembers what was read."""

import posixpath
import re
from pathlib import Path, PureWindowsPath

from reldossier.problems import Location, Problems, did_you_mean
from reldossier.records.product import SourceFile
from reldossier.records.tables import TableReading

LARGEST_FILE = 256 * 2**20
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".bom")
LFS_POINTER = b"version https://git-lfs.github.com/spec/"
_UNDECODED = re.compile(r"[\ud800-\udfff]")


class Files:
    def __init__(self, root: Path, problems: Problems) -> None:
        self.root = root.resolve()
        self.problems = problems
        self.inputs: dict[str, SourceFile] = {}
        self.readings: list[TableReading] = []

    def read(self, path: str, cited_at: Location | None = None) -> SourceFile | None:
        """The file at a path relative to the catalogue, or None after an error."""
        path = posixpath.normpath(path)
        if path not in self.inputs:
            try:
                self.inputs[path] = SourceFile(path, self._bytes(path))
            except (OSError, RuntimeError, ValueError) as fault:
                reason = getattr(fault, "strerror", None) or fault
                self.problems.error(cited_at or Location(path), f"cannot read {path!r}: {reason}")
                return None
        return self.inputs[path]

    def named(self, name: str, cited_at: Location) -> SourceFile | None:
        """The file that a YAML key names, relative to the YAML file."""
        if PureWindowsPath(name).anchor:
            self.problems.error(cited_at, f"found {name!r}; expected a relative path inside the catalogue")
            return None
        return self.read(posixpath.join(posixpath.dirname(cited_at.file), name.replace("\\", "/")), cited_at)

    def listing(self, folder: str) -> list[str]:
        """Names in a folder, without hidden files and spreadsheet locks; none if it is absent."""
        place = (self.root / folder).resolve()
        if not place.is_relative_to(self.root):
            self.problems.error(Location(folder), "this folder is a link that leaves the catalogue")
            return []
        names = [entry.name for entry in place.iterdir()] if place.is_dir() else []
        names = [name for name in names if not name.startswith((".", "~$"))]
        for name in filter(_UNDECODED.search, names):
            shown = _UNDECODED.sub("?", name)
            self.problems.error(Location(f"{folder}/{shown}"), "this file's name is not UTF-8; rename it")
        return sorted(name for name in names if not _UNDECODED.search(name))

    def tables(self, folder: str) -> list[str]:
        """Paths of the table files in a folder."""
        names = [name for name in self.listing(folder) if name.lower().endswith(TABLE_SUFFIXES)]
        return [posixpath.normpath(f"{folder}/{name}") for name in names]

    def find_table(self, folder: str, stem: str) -> SourceFile | None:
        """The table called `stem.*` in a folder, if there is one. Two of them are an error."""
        found = [path for path in self.tables(folder) if Path(path).stem.lower() == stem]
        if len(found) > 1:
            self.problems.error(
                Location(found[1]), f"found beside {found[0]}; expected only one {stem} table"
            )
        return self.read(found[0]) if found else None

    def _bytes(self, path: str) -> bytes:
        place = (self.root / path).resolve()
        if not place.is_relative_to(self.root):
            raise ValueError("the path leaves the catalogue")
        if not place.is_file():
            beside = self.listing(posixpath.dirname(path))
            raise ValueError(f"there is no such file{did_you_mean(place.name, beside)}")
        if place.stat().st_size > LARGEST_FILE:
            raise ValueError(f"the file is larger than the limit of {LARGEST_FILE // 2**20} MiB")
        data = place.read_bytes()
        if data.startswith(LFS_POINTER):
            raise ValueError("it is only a pointer of Git LFS; install git-lfs and run `git lfs pull`")
        return data


def decode_text(source: SourceFile, problems: Problems) -> str | None:
    """YAML and Markdown, which have no header words to tell a legacy code page by."""
    encoding = "utf-16" if source.data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    try:
        return source.data.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeDecodeError as fault:
        line = source.data.count(b"\n", 0, fault.start) + 1
        problems.error(Location(source.path, line), "this is not UTF-8 text; save the file as UTF-8")
        return None
