"""Drawings, photographs and certificates in a test report. All data here is synthetic."""

import base64
import zlib

import pytest
import yaml

import checker
from checker.sources import limits
from tests.reports.test_html import LABORATORY, report, section


def chunk(name: bytes, data: bytes) -> bytes:
    return len(data).to_bytes(4) + name + data + zlib.crc32(name + data).to_bytes(4)


def segment(marker: int, data: bytes) -> bytes:
    return bytes([0xFF, marker]) + (len(data) + 2).to_bytes(2) + data


def svg(content: str = '<circle r="4"/>') -> bytes:
    return f'<svg xmlns="http://www.w3.org/2000/svg">{content}</svg>'.encode()


# Each is one grey pixel.
PNG = b"\x89PNG\r\n\x1a\n" + b"".join(
    [
        chunk(b"IHDR", bytes([0, 0, 0, 1, 0, 0, 0, 1, 8, 0, 0, 0, 0])),
        chunk(b"IDAT", zlib.compress(b"\0\x80")),
        chunk(b"IEND", b""),
    ]
)
JPEG = b"".join(
    [
        b"\xff\xd8",
        segment(0xDB, bytes([0, *[1] * 64])),
        segment(0xC0, bytes([8, 0, 1, 0, 1, 1, 1, 0x11, 0])),
        segment(0xC4, bytes([0, 1, *[0] * 16, 0x10, 1, *[0] * 16])),
        segment(0xDA, bytes([1, 1, 0, 0, 63, 0])),
        b"\x3f\xff\xd9",
    ]
)


def document(**fields: object) -> str:
    return LABORATORY + yaml.safe_dump({"report": fields})


@pytest.mark.parametrize(
    ("name", "data", "media_type"),
    [("a.png", PNG, "png"), ("a.JPG", JPEG, "jpeg"), ("a.jpg", PNG, "png"), ("room plan.svg", svg(), "svg+xml")],
    ids=["png", "jpeg", "misnamed", "svg"],
)
def test_a_picture_is_embedded_as_an_image(tmp_path, name, data, media_type):
    (tmp_path / name).write_bytes(data)
    page = report(tmp_path, document(room_sketch=name))
    assert f'<img src="data:image/{media_type};base64,{base64.b64encode(data).decode()}"' in page
    assert "img-src data:;" in page
    assert "Room sketch See Attachment 1" in section(page, "tests")
    assert name in section(page, "basis")


def test_captions_stay_text_and_a_picture_is_embedded_once(tmp_path):
    (tmp_path / "a.png").write_bytes(PNG)
    page = report(tmp_path, document(attachments=[{"file": "a.png", "caption": '"><b>Rig'}, "a.png"]))
    assert page.count("<img") == 1
    assert "<b>Rig" not in page
    assert "See Attachment" not in page
    assert 'Attachment 1: "><b>Rig' in section(page, "tests")


@pytest.mark.parametrize("text", ["Drawing 12", "certificate.pdf", "Sent by post as plan.png"])
def test_plain_text_stays_plain_text(tmp_path, text):
    page = report(tmp_path, document(certificate=text))
    assert f"Certificate {text}" in section(page, "tests")
    assert "Errors in the input" not in page


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("a.png", b"", "the file is empty"),
        ("a.png", PNG[:-5], "damaged or cut short"),
        ("a.png", PNG[:42] + b"x" + PNG[43:-20] + b"xx" + PNG[-18:], "damaged or cut short"),
        ("a.jpg", JPEG[:-2], "damaged or cut short"),
        ("a.png", b"%PDF-1.7", "not a PNG, JPEG or SVG picture"),
        ("a.svg", svg()[:-3], "damaged or cut short"),
        ("a.svg", b"<html/>", "not an SVG picture"),
        ("a.svg", svg("<script>1</script>"), "holds a script"),
        ("a.svg", svg('<g onclick="1"/>'), "holds a script"),
        ("a.svg", svg('<image href="photo.png"/>'), "shows another file"),
        ("a.svg", b'<!DOCTYPE svg [<!ENTITY a "b">]>' + svg(), "declares entities"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusable_picture_is_an_error_where_it_is_named(tmp_path, name, data, message):
    (tmp_path / name).write_bytes(data)
    (tmp_path / "test.yaml").write_text(document(certificate=name))
    result = checker.check(tmp_path / "test.yaml")
    (error,) = result.errors
    assert message in error.message
    assert error.location.file.endswith("test.yaml")
    assert error.location.line == LABORATORY.count("\n") + 2
    assert result.verdict == "error"


def test_a_missing_file_is_an_error_only_as_an_attachment(tmp_path):
    (tmp_path / "test.yaml").write_text(document(certificate="a.png"))
    assert checker.check(tmp_path / "test.yaml").errors == ()
    (tmp_path / "test.yaml").write_text(document(attachments=["a.png"]))
    (error,) = checker.check(tmp_path / "test.yaml").errors
    assert "no such file" in error.message


def test_a_large_picture_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "PICTURE_BYTES", len(PNG) - 1)
    (tmp_path / "a.png").write_bytes(PNG)
    assert "larger than the limit" in section(report(tmp_path, document(attachments=["a.png"])), "summary")


def test_an_attachment_must_be_a_file_on_this_machine(tmp_path):
    page = report(tmp_path, document(attachments=["file:///a.png"]))
    assert "give a path, not a network address" in section(page, "summary")
