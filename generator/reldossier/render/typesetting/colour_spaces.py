"""Logos and photos, in the colours that a PDF/A with an sRGB profile may hold."""

import base64
import contextlib
import io
import re

_JPEG = b"\xff\xd8\xff"
_EMBEDDED = re.compile(r"(data:image/[\w+]+;base64,)([\w+/=]+)")


def in_rgb(markup: str) -> str:
    """HTML or SVG with every CMYK JPEG in it converted, also within an embedded SVG."""

    def converted(match: re.Match[str]) -> str:
        try:
            data = base64.b64decode(match[2])
        except ValueError:
            return match[0]
        if data.startswith(_JPEG):
            data = _rgb_jpeg(data)
        elif "svg" in match[1] and b"data:image/" in data:
            data = in_rgb(data.decode("latin-1")).encode("latin-1")
        else:
            return match[0]
        return match[1] + base64.b64encode(data).decode()

    return _EMBEDDED.sub(converted, markup)


def _rgb_jpeg(data: bytes) -> bytes:
    """By the picture's own colour profile if it has one. A broken picture is left for the PDF to refuse."""
    from PIL import Image, ImageCms

    try:
        with Image.open(io.BytesIO(data)) as picture:
            if picture.mode != "CMYK":
                return data
            rgb = picture.convert("RGB")
            if profile := picture.info.get("icc_profile"):
                with contextlib.suppress(ImageCms.PyCMSError):
                    srgb = ImageCms.createProfile("sRGB")
                    rgb = (
                        ImageCms.profileToProfile(picture, io.BytesIO(profile), srgb, outputMode="RGB") or rgb
                    )
            output = io.BytesIO()
            rgb.save(output, "JPEG", quality=95, subsampling=0, exif=picture.getexif())
    except (OSError, Image.DecompressionBombError):
        return data
    return output.getvalue()
