"""A user's picture as an SVG figure that holds the picture and nothing else."""

import base64
import io
import re
from functools import lru_cache
from xml.etree import ElementTree

LONGEST_SIDE = 1000
"""In pixels, which is 300 to the inch at the size that it is printed."""
# PDF/A forbids interpolation, which any `image-rendering` but auto turns off; browsers still smooth this one.
_FRAME = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
    'viewBox="0 0 {width} {height}"><image width="{width}" height="{height}" '
    'image-rendering="optimizeQuality" href="data:{kind};base64,{data}"/></svg>'
)
_SHOWN_SIDE = 300


@lru_cache(maxsize=2)
def framed(picture: bytes) -> bytes:
    """Inside the frame, a drawing's scripts cannot run. A photograph loses its metadata."""
    is_photograph = picture.startswith((b"\x89PNG", b"\xff\xd8"))
    kind, data, (width, height) = _photograph(picture) if is_photograph else _drawing(picture)
    scale = _SHOWN_SIDE / max(width, height)
    size = {"width": max(1, round(width * scale)), "height": max(1, round(height * scale))}
    return _FRAME.format(**size, kind=kind, data=base64.b64encode(data).decode()).encode()


def _photograph(picture: bytes) -> tuple[str, bytes, tuple[float, float]]:
    """Upright, on white and in RGB, as PDF/A allows no CMYK without a profile."""
    from PIL import Image, ImageOps

    image = ImageOps.exif_transpose(Image.open(io.BytesIO(picture))).convert("RGBA")
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    plain = Image.new("RGB", image.size, "white")
    plain.paste(image, mask=image)
    plain.save(written := io.BytesIO(), "JPEG", quality=88)
    return "image/jpeg", written.getvalue(), plain.size


def _drawing(picture: bytes) -> tuple[str, bytes, tuple[float, float]]:
    root = ElementTree.fromstring(picture)
    stated = root.get("viewBox") or f"{root.get('width')} {root.get('height')}"
    size = [float(each) for each in re.findall(r"\d+(?:\.\d+)?", stated)][-2:]
    return "image/svg+xml", picture, (size[0], size[1]) if len(size) == 2 and all(size) else (4, 3)
