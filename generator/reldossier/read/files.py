"""The only way in for input files: it keeps paths inside the catalogue and remembers what was read."""

import posixpath
import re
import unicodedata
from pathlib import Path, PureWindowsPath

from reldossier.problems import Location, Problems, did_you_mean
from reldossier.records.product import SourceFile
from reldossier.records.tables import TableReading

LARGEST_FILE = 256 * 2**20
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".bom")
MARKUP_SUFFIXES = (".md", ".html", ".htm", ".xml")  # tables only where they turn out to hold one
_CONFLICT = re.compile(rb"^(?:\xef\xbb\xbf)?<{7}[ \r\n].*?^={7}\r?$.*?^>{7}", re.MULTILINE | re.DOTALL)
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
        path = self._as_on_disk(posixpath.normpath(path))
        if path not in self.inputs:
            try:
                data = self._bytes(path)
            except (OSError, RuntimeError, ValueError) as fault:
                reason = getattr(fault, "strerror", None) or fault
                self.problems.error(cited_at or Location(path), f"cannot read {path!r}: {reason}")
                return None
            if b"<<<<<<<" in data and (conflict := _CONFLICT.search(data)):
                place = Location(path, data.count(b"\n", 0, conflict.start()) + 1)
                self.problems.error(
                    place, "found git's conflict markers; keep one version, and take them out"
                )
                return None
            self.inputs[path] = SourceFile(path, data)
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

    def child(self, folder: str, name: str) -> str:
        """The path of a file or folder whose name may be in any case, as on Windows."""
        names = self.listing(folder)
        found = name if name in names else next((each for each in names if each.lower() == name), name)
        return posixpath.normpath(f"{folder}/{found}")

    def matching(self, folder: str, name: str) -> list[str]:
        """The paths within a folder that a name stands for, * being any text."""
        paths = [folder]
        for step in name.replace("\\", "/").split("/"):
            pattern = re.compile(".*".join(map(re.escape, _composed(step).split("*"))))
            paths = [
                f"{path}/{each}"
                for path in paths
                for each in self.listing(path)
                if pattern.fullmatch(_composed(each))
            ]
        return [posixpath.normpath(path) for path in paths if (self.root / path).is_file()]

    def find_table(self, folder: str, stem: str) -> SourceFile | None:
        """The table called `stem.*` in a folder, if there is one. Two of them are an error."""
        named = [
            posixpath.normpath(f"{folder}/{each}")
            for each in self.listing(folder)
            if Path(each).stem.lower() == stem
        ]
        found = [path for path in named if path.lower().endswith(TABLE_SUFFIXES)] or [
            path for path in named if path.lower().endswith(MARKUP_SUFFIXES) and self._holds_table(path, stem)
        ]
        if len(found) > 1:
            self.problems.error(
                Location(found[1]), f"found beside {found[0]}; expected only one {stem} table"
            )
        return self.read(found[0]) if found else None

    def _holds_table(self, path: str, schema: str) -> bool:
        """bom.html may as well be an interactive viewer, and bom.md a note."""
        from reldossier.read.tables.layout import holds_table
        from reldossier.read.tables.schema import load_schema

        source = Files(self.root, Problems()).read(path)
        return source is None or holds_table(source, load_schema(schema))

    def _as_on_disk(self, path: str) -> str:
        """macOS stores é as two characters, where an editor types one."""
        if path.isascii() or "*" in path or path.startswith(".."):
            return path
        return next(iter(self.matching(".", path)), path)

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


def _composed(name: str) -> str:
    return unicodedata.normalize("NFC", name)


def decode_text(source: SourceFile, problems: Problems) -> str | None:
    """YAML and Markdown, which have no header words to tell a legacy code page by."""
    encoding = "utf-16" if source.data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    try:
        return source.data.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeDecodeError as fault:
        line = source.data.count(b"\n", 0, fault.start) + 1
        problems.error(Location(source.path, line), "this is not UTF-8 text; save the file as UTF-8")
        return None
