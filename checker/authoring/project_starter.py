"""A first project file for a table, with a field or `ignore` suggested for each column."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from checker.audit.project import NO_PROJECT
from checker.audit.settings import settings_of
from checker.authoring.reference import expects
from checker.authoring.starters import flattened, scalar, schema_line, starter_example
from checker.readers.grids.reading import read_grids
from checker.readers.reading import Reading
from checker.readers.tables.project_columns import ID, IGNORE
from checker.readers.tables.reader import tables_of
from checker.readers.tables.suggestions import Suggestion, suggestions
from checker.readers.tables.unread import project_meaning
from checker.reports.terminal import escape_control_characters
from checker.rulesets.loading import TABLE_RULESET
from checker.rulesets.model import Field, Kind
from checker.sources.problems import Location, input_error


@dataclass(frozen=True, slots=True)
class ProjectStarter:
    """`lacking` are the usual fields that no column holds."""

    kind: Kind
    columns: list[Suggestion]
    lacking: list[Field]

    @property
    def matched(self) -> list[Suggestion]:
        return [column for column in self.columns if column.sure and column.target != IGNORE]

    @property
    def ignored(self) -> list[Suggestion]:
        return [column for column in self.columns if column.sure and column.target == IGNORE]

    @property
    def unsure(self) -> list[Suggestion]:
        return [column for column in self.columns if not column.sure]

    def text(self, table: str, ruleset: str, schema_file: str) -> str:
        lines = [schema_line(schema_file), f"files: [{scalar(table)}]", f"ruleset: {scalar(ruleset)}", ""]
        return "\n".join([*lines, *self._columns(), *self._rows(), *self._defaults()]) + "\n"

    def _columns(self) -> Iterator[str]:
        yield "columns:"
        yield from (f"  {_column_line(column)}" for column in self.columns if column.sure)
        if self.unsure:
            yield "  # Look at each of these. Correct it if need be, and take the # away. One may have codes, as in"
            yield '  #   Some header: {field: NAME, codes: {"CODE": VALUE}}'
            yield from (f"  # {_column_line(column)}" for column in self.unsure)

    def _rows(self) -> Iterator[str]:
        if not any(column.target == ID for column in self.columns):
            yield ""
            yield "# No column holds the id. Map one to id above, or list the columns that make it up."
            yield "# id_columns: [First header, Second header]"
        if marking := [column for column in self.columns if column.deleted]:
            yield ""
            yield "# Some rows seem to be marked as deleted. To leave them out, take the # away."
            yield "# skip_rows:"
            yield from (f"#   {column.key}: [{', '.join(map(scalar, column.deleted))}]" for column in marking)

    def _defaults(self) -> Iterator[str]:
        if not self.lacking:
            return
        subject = self.kind.schema.name
        yield ""
        yield f"# No column holds these. Name a column above, or give here what is true of every {subject}."
        yield "# defaults:"
        opened: list[str] = []
        for field in self.lacking:
            *groups, name = field.name.split(".")
            for depth, group in enumerate(groups, 1):
                if opened[:depth] != groups[:depth]:
                    yield f"# {'  ' * depth}{group}:"
            yield f"# {'  ' * (len(groups) + 1)}{name}:  # {expects(field)}"
            opened = groups


def project_starter(table: Path, ruleset: str | None) -> ProjectStarter:
    context = tables_of(settings_of(NO_PROJECT, ruleset).context, Reading())
    columns = suggestions(read_grids(table), context)
    if not columns:
        raise input_error("no row looks like a header", Location(str(table)), code="usage")
    fields = context.kind.schema.by_name()
    held = {column.target for column in columns if column.sure}
    usual = (name for name, _ in flattened(starter_example(ruleset or TABLE_RULESET, context.kind), ""))
    return ProjectStarter(context.kind, columns, [fields[name] for name in usual if name in fields.keys() - held])


def _column_line(column: Suggestion) -> str:
    line = f"{column.key}: {project_meaning(column.target, column.unit, optional=column.optional)}"
    return f"{line}  # {escape_control_characters(column.remark)}" if column.remark else line
