"""Read a drawing, a photograph or a scan for a report, refusing one that is damaged or holds a script."""

import zlib
from pathlib import Path
from typing import NamedTuple
from xml.parsers import expat

from checker.sources import limits
from checker.sources.files import read_bytes
from checker.sources.problems import Location, input_error

_PNG_START = b"\x89PNG\r\n\x1a\n"
_JPEG_START, _JPEG_END, _JPEG_SCAN = b"\xff\xd8\xff", b"\xff\xd9", 0xDA
# The markers of the frames that browsers can show.
_JPEG_FRAMES = (0xC0, 0xC1, 0xC2)
_SVG_ROOT = "http://www.w3.org/2000/svg svg"
SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")


class Picture(NamedTuple):
    media_type: str
    data: bytes


class _UnusableError(Exception):
    """Says what is wrong with a picture."""


def read_picture(path: Path) -> Picture:
    """The content tells the format. Raises InputError."""
    data = read_bytes(path, limits.PICTURE_BYTES)
    try:
        if data.startswith(_PNG_START):
            _check_png(data)
            return Picture("image/png", data)
        if data.startswith(_JPEG_START):
            _check_jpeg(data)
            return Picture("image/jpeg", data)
        if path.suffix.lower() != ".svg":
            raise _UnusableError("this is not a PNG, JPEG or SVG picture")
        _check_svg(data)
    except _UnusableError as error:
        raise input_error(str(error), Location(str(path)), code="file") from None
    return Picture("image/svg+xml", data)


def _check_png(data: bytes) -> None:
    at, names = len(_PNG_START), list[bytes]()
    while b"IEND" not in names[-1:]:
        end = at + 8 + int.from_bytes(data[at : at + 4])
        if end + 4 > len(data) or zlib.crc32(data[at + 4 : end]) != int.from_bytes(data[end : end + 4]):
            raise _UnusableError("the PNG picture is damaged or cut short")
        names.append(data[at + 4 : at + 8])
        at = end + 4
    if names[0] != b"IHDR" or b"IDAT" not in names:
        raise _UnusableError("the PNG picture is damaged or cut short")


def _check_jpeg(data: bytes) -> None:
    at, has_frame = 2, False
    while at + 4 <= len(data) and data[at] == 0xFF:
        marker = data[at + 1]
        if marker == _JPEG_SCAN:
            if has_frame and data.find(_JPEG_END, at) > 0:
                return
            break
        has_frame = has_frame or marker in _JPEG_FRAMES
        # A marker may have fill bytes before it.
        at += 1 if marker == 0xFF else 2 + int.from_bytes(data[at + 2 : at + 4])
    raise _UnusableError("the JPEG picture is damaged or cut short")


def _check_svg(data: bytes) -> None:
    is_root = True

    def check_element(name: str, attributes: dict[str, str]) -> None:
        nonlocal is_root
        if is_root and name != _SVG_ROOT:
            raise _UnusableError("this is not an SVG picture: it must start with <svg> in the SVG namespace")
        is_root, tag = False, _local(name)
        links = ["".join(text.split()).lower() for key, text in attributes.items() if _local(key) == "href"]
        has_handler = any(key.lower().startswith("on") and " " not in key for key in attributes)
        if tag == "script" or has_handler or any(link.startswith("javascript:") for link in links):
            raise _UnusableError("the SVG picture holds a script; save it without one, or as PNG")
        if tag in ("image", "use") and not all(link.startswith(("#", "data:")) for link in links):
            raise _UnusableError("the SVG picture shows another file, which a report cannot load; embed it, or use PNG")

    def refuse_entity(*_: object) -> None:
        raise _UnusableError("the SVG picture declares entities; save it as plain SVG, or as PNG")

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler, parser.EntityDeclHandler = check_element, refuse_entity
    try:
        parser.Parse(data, True)
    except (expat.ExpatError, LookupError, ValueError) as error:
        raise _UnusableError(f"the SVG picture is damaged or cut short ({error})") from None


def _local(name: str) -> str:
    return name.rpartition(" ")[2].lower()
