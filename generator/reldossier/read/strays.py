"""Files under products/ that nothing reads, although they look like input."""

import posixpath
import re
from collections.abc import Callable, Iterator
from functools import cache

from reldossier.problems import Location
from reldossier.read.files import Files
from reldossier.read.tables.schema import read_data

_DEEPEST = 6
_MOST_NAMED = 20
_SET_APART = "a folder whose name starts with _"


@cache
def _pattern(name: str) -> re.Pattern[str]:
    return re.compile("|".join(read_data("strays.yaml")[name]), re.IGNORECASE)


def name_product_strays(folder: str, files: Files) -> None:
    """Call it once everything has been read."""
    strays = [path for path in _walk(folder, files) if path not in files.inputs and _looks_like_input(path)]
    _warn(strays, files, lambda path: _cure(posixpath.relpath(path, folder)))


def name_catalogue_strays(products: str, ids: list[str], files: Files) -> None:
    """What lies outside every product. A file that a YAML file names, such as a library, counts as read."""
    outside = [
        path
        for name in files.listing(products)
        if name not in ids and not name.startswith("_")
        for path in _walk(f"{products}/{name}", files)
        if _looks_like_input(path) and not _is_settings(posixpath.relpath(path, products))
    ]
    if not outside:
        return
    yaml_files = [*(f"{products}/{name}/product.yaml" for name in ids), *_settings(products, files)]
    named = "\n".join(
        (files.root / path).read_text("utf-8", "replace")
        for path in yaml_files
        if (files.root / path).is_file()
    )
    _warn(
        [path for path in outside if posixpath.basename(path) not in named or _is_yaml(path)],
        files,
        _cure_outside,
    )


def _settings(products: str, files: Files) -> list[str]:
    return [f"{products}/{name}" for name in files.listing(products) if _is_settings(name)]


def _is_settings(path: str) -> bool:
    """The settings and the tenders, and misnamed settings, which get a message of their own."""
    return bool(re.fullmatch(r"(?i:catalog(?:ue)?\.ya?ml.*)|tenders/[^/]+\.ya?ml", path))


def _is_yaml(path: str) -> bool:
    return bool(re.search(r"\.ya?ml(\.txt)?$", path, re.IGNORECASE))


def _walk(path: str, files: Files, depth: int = 0) -> Iterator[str]:
    place = files.root / path
    if not place.is_dir():
        yield posixpath.normpath(path)
    elif depth < _DEEPEST and not (depth and place.is_symlink()):
        for name in files.listing(path):
            if not (name.startswith("_") and (place / name).is_dir()):
                yield from _walk(f"{path}/{name}", files, depth + 1)


def _looks_like_input(path: str) -> bool:
    name = posixpath.basename(path)
    return bool(_pattern("input").fullmatch(name)) and not _pattern("no_input").fullmatch(name)


def _cure(path: str) -> str:
    name = posixpath.basename(path).lower()
    if _is_yaml(name):
        return "a product's keys stand in its product.yaml, and the settings in products/catalogue.yaml"
    if re.search(r"\.\w{3,4}\.txt$", name):
        return "its name ends in .txt, which Windows may hide; rename it"
    if name.startswith("notes"):
        return "expected notes.md, notes.zh.md or notes.customer.md beside product.yaml"
    if path.lower().startswith("field/") or name.startswith(("event", "fleet")):
        return f"name it in product.yaml, as in `field: {{events: [{path}, …]}}`, or move it to {_SET_APART}"
    return f"name it in product.yaml, or move it to {_SET_APART}"


def _cure_outside(path: str) -> str:
    if posixpath.basename(path).lower().startswith("product."):
        return "a product's folder lies directly in products/; move it there"
    if _is_yaml(path):
        return "tenders are products/tenders/<name>.yaml, and the settings products/catalogue.yaml"
    return f"it belongs to no product; name it in one, or move it to {_SET_APART}"


def _warn(paths: list[str], files: Files, cure: Callable[[str], str]) -> None:
    for number, path in enumerate(paths[:_MOST_NAMED], 1):
        kind = "file" if _is_yaml(path) or path.lower().endswith(".md") else "table"
        more = f" (and so for {len(paths) - number} more)" if number == _MOST_NAMED < len(paths) else ""
        files.problems.warning(Location(path), f"this {kind} is not read{more}; {cure(path)}")
