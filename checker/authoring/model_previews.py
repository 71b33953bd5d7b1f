"""How a project's piping models are read: which line each belongs to, and which insulation codes they use."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from checker.authoring.model_starter import lists_in, model_starter
from checker.readers.models.line_ids import ids_by_pattern
from checker.sources.problems import InputError, Location
from checker.sources.trees import Scalar


class Reference(NamedTuple):
    """A pipeline's name in a model, with the id that the project's pattern finds in it."""

    text: str
    id: str
    is_listed: bool


class ModelPreview(NamedTuple):
    """`proposal` is a pattern for the ids. `codes` counts the components that have each insulation code."""

    references: list[Reference]
    proposal: str
    codes: dict[str, int]


def model_preview(files: Sequence[Path], pattern: str, folder: Path) -> ModelPreview:
    """`folder` holds the lists. A faulty pattern finds no ids; the check says what is wrong with it."""
    listed = [name for ids in lists_in(folder, None).values() for name in ids]
    starter, known = model_starter(files, listed), {name.casefold() for name in listed}
    references = list(starter.examples)
    ids = [""] * len(references)
    with suppress(InputError):
        ids = ids_by_pattern(Scalar(pattern, Location("")), references) if pattern else references
    found = (Reference(text, name, name.casefold() in known) for text, name in zip(references, ids, strict=True))
    return ModelPreview(sorted(found, key=lambda one: one.is_listed), starter.line_id, starter.codes)
