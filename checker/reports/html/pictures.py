"""The pictures that a test's document names, numbered and ready to embed."""

import base64
from dataclasses import dataclass

from markupsafe import Markup

from checker.results.laboratory import Stated
from checker.results.values import Statement
from checker.sources.pictures import Picture
from checker.sources.wording import sentence


@dataclass(frozen=True, slots=True)
class Attachment:
    name: str
    caption: str
    file: str
    picture: Picture

    @property
    def address(self) -> Markup:
        """A browser runs no script in a picture that an <img> shows."""
        return Markup(f"data:{self.picture.media_type};base64,{base64.b64encode(self.picture.data).decode()}")


def attachments_of(stated: list[Stated]) -> tuple[list[Attachment], set[str]]:
    """Each picture once, and the names of the statements that the annex shows in full."""
    captions: dict[Picture, dict[str, None]] = {}
    files: dict[Picture, str] = {}
    in_annex = set()
    for own in stated:
        for statement in own.statements:
            if statement.picture:
                beside = [
                    one for one in own.statements if one.picture_role == "caption" and _owner(one) == _owner(statement)
                ]
                caption = "; ".join(one.text for one in beside)
                if caption or statement.picture_role == "required":
                    in_annex |= {statement.name, *(one.name for one in beside)}
                else:
                    caption = sentence(statement.title)
                captions.setdefault(statement.picture, {})[caption] = None
                files.setdefault(statement.picture, statement.text)
    attachments = [
        Attachment(f"Attachment {number}", "; ".join(filter(None, texts)), files[picture], picture)
        for number, (picture, texts) in enumerate(captions.items(), 1)
    ]
    return attachments, in_annex


def picture_text(statement: Statement, attachments: list[Attachment]) -> str:
    """Where to find the picture that a statement names, if it names one."""
    return next((f"See {one.name}" for one in attachments if one.picture == statement.picture), "")


def _owner(statement: Statement) -> str:
    return statement.name.rpartition(".")[0]
