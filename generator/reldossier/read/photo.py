"""A product's picture."""

import io
import posixpath
import re
import warnings
from xml.etree import ElementTree

from reldossier.read.catalogue import LOGO_TYPES
from reldossier.read.files import Files
from reldossier.records.product import ProductSpec, SourceFile

_OTHER_FILE = re.compile(rb"""(?:href\s*=\s*["']|url\(\s*["']?|@import\s+["'])(?!#|data:|["'])""")


def read_photo(spec: ProductSpec, files: Files) -> SourceFile | None:
    if spec.photo is None:
        return None
    suffix = posixpath.splitext(spec.photo)[1].lower()
    if suffix in LOGO_TYPES:
        source = files.named(spec.photo, spec.at("photo"))
        if source is None or (_is_drawing if suffix == ".svg" else _is_photograph)(source.data):
            return source
    message = f"photo: found {spec.photo!r}; expected a sound PNG or JPEG, or an SVG that names no other file"
    files.problems.error(spec.at("photo"), message)
    return None


def _is_drawing(data: bytes) -> bool:
    try:
        return ElementTree.fromstring(data).tag.endswith("svg") and not _OTHER_FILE.search(data)
    except (ElementTree.ParseError, ValueError, LookupError):
        return False


def _is_photograph(data: bytes) -> bool:
    from PIL import Image

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image,
        ):
            image.draft(None, (1, 1))
            image.load()
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        return False
    return True
