"""What a project file says of its tables' columns: `columns`, `id_columns` and `skip_rows`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from checker.quantities.errors import NotationError
from checker.quantities.notation import narrowed
from checker.readers.tables.header_units import notation_of
from checker.records.entries import Notation
from checker.records.grid import column_letters
from checker.rulesets.model import Field, Kind
from checker.sources.problems import Location, input_error
from checker.sources.trees import Mapping
from checker.sources.wording import did_you_mean, quoted

ID, IGNORE = "id", "ignore"
# Where several columns claim a field, the surest has it. An alias that ends in ? is only a hint.
HINT, ALIAS, BY_HEADER, BY_LETTER = 1, 2, 3, 4

_BY_LETTER = re.compile(r"column\s+([A-Z]{1,3})", re.IGNORECASE)


class Meaning(NamedTuple):
    """`target` is a field's name, the id, the preset field or IGNORE. With a `fault` the column cannot be read."""

    target: str
    sureness: int
    notation: Notation = Notation()
    codes: dict[str, str] | None = None
    fault: str = ""
    # What the reader settled from the cells, because the header does not say.
    assumption: str = ""
    # The place of its alias in the ruleset. Of several hints at one field, the first is read.
    rank: int = 0

    @property
    def is_sure(self) -> bool:
        return self.sureness > HINT


class NamedColumn(NamedTuple):
    """A column as the project file names it: by its header, or as "column F"."""

    name: str
    location: Location

    @property
    def letters(self) -> str:
        found = _BY_LETTER.fullmatch(self.name.strip())
        return found[1].upper() if found else ""

    def by_header(self, labels: Sequence[str]) -> list[int]:
        wanted = squashed(self.name)
        return [position for position, label in enumerate(labels) if label and squashed(label) == wanted]

    def positions(self, labels: Sequence[str]) -> list[int]:
        by_letter = (position for position in range(len(labels)) if column_letters(position) == self.letters)
        return self.by_header(labels) or list(by_letter)


class MappedColumn(NamedTuple):
    column: NamedColumn
    meaning: Meaning
    optional: bool


class ProjectColumns(NamedTuple):
    """`skip_rows` has, for each column, the cells that mark a row to leave out, by their folded text."""

    mapped: tuple[MappedColumn, ...] = ()
    id_columns: tuple[NamedColumn, ...] = ()
    skip_rows: tuple[tuple[NamedColumn, dict[str, str]], ...] = ()

    @property
    def texts(self) -> list[str]:
        """What the project expects to find in its tables, which tells their encoding."""
        columns = [*(one.column for one in self.mapped), *self.id_columns, *(column for column, _ in self.skip_rows)]
        cells = [*(one.meaning.codes or () for one in self.mapped), *(marks for _, marks in self.skip_rows)]
        return [*(column.name for column in columns), *(text for some in cells for text in some)]


def read_project_columns(project: Mapping, kind: Kind, fields: dict[str, Field]) -> ProjectColumns:
    columns, skips = project.mapping("columns"), project.mapping("skip_rows")
    return ProjectColumns(
        tuple(_mapped(name, columns, kind, fields) for name in columns.values),
        tuple(NamedColumn(name.text, name.location) for name in project.scalars("id_columns")),
        tuple(
            (NamedColumn(name, skips.keys[name]), {squashed(text): text for text in skips.texts(name)})
            for name in skips.values
        ),
    )


def squashed(text: str) -> str:
    """The form in which a project's texts are compared with a table's."""
    return "".join(narrowed(text).casefold().split())


def _mapped(name: str, columns: Mapping, kind: Kind, fields: dict[str, Field]) -> MappedColumn:
    node, where = columns.mapping(name), columns.values[name].location
    target = columns.text(name) or node.text("field")
    known = list(filter(None, [ID, IGNORE, kind.preset_field, *fields]))
    if target not in known:
        raise input_error(f"unknown field {quoted(target)}{did_you_mean(target, known)}", where, code="project")
    notation = Notation()
    if node.text("unit"):
        try:
            if target not in fields:
                raise NotationError(f"{target} has no unit")
            notation = notation_of(fields[target], node.text("unit"))
        except NotationError as error:
            raise input_error(str(error), node.values["unit"].location, code="project") from None
    listed = node.mapping("codes")
    codes = {code.strip().casefold(): listed.text(code, "none") for code in listed.values}
    meaning = Meaning(target, BY_HEADER, notation, codes or None)
    return MappedColumn(NamedColumn(name, columns.keys[name]), meaning, node.flag("optional"))
