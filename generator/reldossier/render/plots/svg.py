"""matplotlib's SVG with fewer elements, since each costs the PDF renderer half a millisecond."""

import re
from xml.etree import ElementTree

from reldossier.render.typesetting.fonts import FAMILIES

_SVG = "http://www.w3.org/2000/svg"
_FONT = re.compile(r"font-family:[^;]*;? ?")
_LONG_NUMBER = re.compile(r"(\.\d\d)\d+")


def slim(svg: bytes) -> bytes:
    """The same picture, without idle groups and transforms, and with the fonts named once."""
    root = ElementTree.fromstring(svg)
    _unwrap(root)
    for element in root.iter():
        element.tag, element.tail = element.tag.removeprefix(f"{{{_SVG}}}"), None
        if target := element.attrib.pop("{http://www.w3.org/1999/xlink}href", None):
            element.set("href", target)
        if "d" in element.attrib:
            element.set("d", _LONG_NUMBER.sub(r"\1", " ".join(element.attrib["d"].split())))
        if element.tag == "text":
            element.set("style", _FONT.sub("", element.get("style", "")))
            if element.get("transform", "").startswith("rotate(-0 "):
                del element.attrib["transform"]
    root.attrib |= {
        "xmlns": _SVG,
        "stroke-linejoin": "round",
        "font-family": f"{', '.join(FAMILIES)}, sans-serif",
    }
    return ElementTree.tostring(root, encoding="unicode").encode()


def _unwrap(parent: ElementTree.Element) -> None:
    children: list[ElementTree.Element] = []
    for child in parent:
        _unwrap(child)
        kind = child.tag.removeprefix(f"{{{_SVG}}}")
        if kind == "g" and child.attrib.keys() <= {"id"}:
            children += child
        elif kind not in ("metadata", "style"):
            children.append(child)
    parent[:] = children
