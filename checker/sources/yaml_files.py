"""Parse YAML and JSON to trees. Nothing is typed or constructed here."""

from collections.abc import Iterator
from pathlib import Path

from checker.sources.files import marked_encoding, read_bytes
from checker.sources.limits import DOCUMENT_BYTES
from checker.sources.problems import Location, input_error
from checker.sources.trees import Mapping, Node


def read_text(path: Path, limit: int = DOCUMENT_BYTES) -> str:
    """The text of a file in Unicode or, as older Windows programs save it, in a code page."""
    data = read_bytes(path, limit)
    encoding = marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding or b"\0" in data:
            raise input_error("this is not a text file", Location(str(path)), code="file") from None
        text = _code_page_text(data, path)
    if "\0" in text:
        raise input_error("this is not a text file", Location(str(path)), code="file")
    return text


def _code_page_text(data: bytes, path: Path) -> str:
    from checker.sources.code_pages import likely_encoding

    try:
        return data.decode(likely_encoding(data, ()))
    except UnicodeDecodeError as error:
        where = Location(str(path), data.count(b"\n", 0, error.start) + 1)
        message = "this line is not in the same encoding as the rest; retype it, and save the file as UTF-8"
        raise input_error(message, where, code="file") from None


def parse_documents(text: str, file: str) -> Iterator[Node]:
    """Each document in turn. A syntax error is raised when it is reached, so those before it can be used."""
    from checker.sources.composing import compose

    return compose(text, file)


def parse_mapping(text: str, file: str, what: str) -> Mapping:
    """The one document of a file that must be one mapping."""
    return sole_mapping(list(parse_documents(text, file)), file, what)


def sole_mapping(documents: list[Node], file: str, what: str) -> Mapping:
    if len(documents) != 1 or not isinstance(documents[0], Mapping):
        raise input_error(f"{what} must be one mapping of keys to values", Location(file, 1, 1), code="file")
    return documents[0]
