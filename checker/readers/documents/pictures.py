"""The picture that a text field of a document names."""

from contextlib import suppress
from pathlib import Path

from checker.rulesets.model import Field
from checker.sources.files import admitted, referred_path
from checker.sources.pictures import SUFFIXES, Picture, read_picture
from checker.sources.problems import InputError, Location, input_error
from checker.sources.trees import Scalar
from checker.sources.wording import quoted


def named_picture(declared: Field, node: Scalar, files: list[Path], known: dict[Path, Picture]) -> Picture | None:
    """None for plain text. The file is added to `files`, and is read only once however often it is named."""
    text, folder = node.text.strip(), Path(node.location.file).parent
    if declared.picture == "optional" and not _names_a_file(text, folder, node.location):
        return None
    path = referred_path(text, folder, node.location)
    if path not in known:
        files.append(path)
        try:
            known[path] = read_picture(path)
        except InputError as error:
            problem = error.problems[0]
            message = f"{declared.name}: {quoted(text)}: {problem.message}"
            raise input_error(message, node.location, code=problem.code) from None
    return known[path]


def _names_a_file(text: str, folder: Path, cited_at: Location) -> bool:
    """Only a file that exists is named. The name of a drawing that is kept elsewhere is text."""
    if not text.lower().endswith(SUFFIXES) or "://" in text or text.startswith(("//", "\\\\")):
        return False
    with suppress(OSError, ValueError):
        return admitted(folder / text.replace("\\", "/"), cited_at).exists()
    return False
