"""What a sheet's rows would be if a column that is not read held a field."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.language.columns import Array
from checker.language.grouping import distinct_rows
from checker.readers.tables.answers import is_yes_or_no, says_one_of
from checker.readers.tables.cells import used_codes
from checker.readers.tables.guesses import guess
from checker.readers.tables.preset_cells import Bases, read_presets
from checker.readers.tables.project_columns import HINT, Meaning
from checker.readers.tables.rows import inherits, parse_rows
from checker.readers.tables.unknown_headers import Possibilities
from checker.readers.tables.unread import SheetValues, project_key, project_meaning
from checker.records.batches import Trial
from checker.records.columns import assemble
from checker.records.entries import Entry
from checker.records.grid import cell_text, column_letters
from checker.records.parsed import TableCells
from checker.rulesets.model import Field
from checker.sources.wording import quoted


@dataclass(frozen=True, slots=True, eq=False)
class OpenColumn:
    """An unread column whose header leaves it open that it holds a field."""

    sheet: SheetValues
    position: int
    header: Possibilities

    def trials(self, rows: Array) -> Iterator[Trial]:
        column, context = self.sheet.grid.columns[self.position], self.sheet.context
        filled = rows[column.codes[self.sheet.rows[rows]] != 0]
        if self._is_an_answer():
            yield from self._denials(filled)
            return
        for target in filter(self._may_count, self.header.targets):
            declared = context.headers.fields.get(target)
            is_unstated = self._is_unstated(target, self.sheet.rows[filled])
            own = filled[is_unstated]
            if trial := self._as_field(declared, own) if declared else self._as_preset(target, own):
                yield trial
            if declared and (trial := self._as_rival(declared, filled[~is_unstated])):
                yield trial

    def advice(self, field: str) -> str:
        grid, layout, context, *_ = self.sheet
        declared, label = context.headers.fields.get(field), layout.labels[self.position]
        read = declared and guess(grid, self.position, declared, self.header, self.sheet.rows)
        key = project_key(layout.labels, self.position)
        column = f"column {column_letters(self.position)} {quoted(label) if label else '(no header)'}"
        if self._is_an_answer():
            way_out = f"correct the row, or write `{key}: ignore` under 'columns' in acoustilint.yaml"
            return f"{column} is not read, but says that there is none; {way_out}"
        lines = f"`{key}: {project_meaning(field, read.unit if read else '')}` or `{key}: ignore`"
        doubt = f"{column} is not read, but may hold this or another value that changes the verdict"
        return f"{doubt}; under 'columns' in acoustilint.yaml, write {lines}"

    def _is_an_answer(self) -> bool:
        """Whether it only says yes or no to something that fields describe."""
        grid, _, context, _, _, rows = self.sheet
        column, fields = grid.columns[self.position], context.headers.fields
        if not any(name in fields and fields[name].field_type != "boolean" for name in self.header.asked):
            return False
        return is_yes_or_no((column.cells[code] for code in used_codes(column, rows)), context)

    def _may_count(self, target: str) -> bool:
        """A quick look, which spares the work on each row for the many fields that nothing gives."""
        _, layout, context, _, bases, _ = self.sheet
        schema = context.kind.schema
        if target not in context.headers.fields or target in self.header.named or target in schema.fallbacks:
            return True
        return layout.column_of(target) is not None or any(inherits(schema, base, target) for base in bases.parsed)

    def _is_unstated(self, target: str, grid_rows: Array) -> Array:
        """Which rows have no cell for the target, or have one only in a column that is itself a guess."""
        grid, layout, context, cells, *_ = self.sheet
        position = layout.column_of(target)
        if position is None or layout.sureness_of(target) == HINT:
            return np.ones(len(grid_rows), bool)
        if target not in context.headers.fields:
            return np.asarray(grid.columns[position].codes[grid_rows] == 0)
        column = cells[context.headers.fields[target]]
        return np.asarray(np.array([entry.state == "blank" for entry in column.entries])[column.codes[grid_rows]])

    def _as_field(self, declared: Field, rows: Array) -> Trial | None:
        grid, layout, context, cells, bases, grid_rows = self.sheet
        schema, name = context.kind.schema, declared.name
        is_inherited = np.array([inherits(schema, base, name) for base in bases.parsed])[bases.of_row[grid_rows[rows]]]
        stands_in = is_inherited | (name in schema.fallbacks) | (layout.sureness_of(name) == HINT)
        is_named = name in self.header.named
        if not (rows.size and (is_named or stands_in.any())):
            return None
        if (read := guess(grid, self.position, declared, self.header, grid_rows)) is None:
            return None
        states = np.array([entry.state for entry in read.cells.entries])[read.cells.codes[grid_rows[rows]]]
        # Where nothing is inherited, a cell that is no value of the field takes nothing away.
        differs = np.where(
            is_inherited | declared.or_range, states != "blank", (states == "given") & (stands_in | is_named)
        )
        return self._trial(name, rows[differs], cells | {declared: read.cells}, bases)

    def _as_rival(self, declared: Field, rows: Array) -> Trial | None:
        """The key field sets what is demanded, so a second column for it counts even where the row states one."""
        grid, _, context, cells, bases, grid_rows = self.sheet
        if not (
            rows.size
            and declared.name == context.key_field
            and declared.name in (*self.header.named, *self.header.about)
        ):
            return None
        if (read := guess(grid, self.position, declared, self.header, grid_rows)) is None:
            return None
        is_given = np.array([entry.state == "given" for entry in read.cells.entries])[read.cells.codes[grid_rows[rows]]]
        return self._trial(declared.name, rows[is_given], cells | {declared: read.cells}, bases)

    def _denials(self, rows: Array) -> Iterator[Trial]:
        """A row that is "not insulated" has none of what it states or inherits for that."""
        grid, _, context, cells, bases, grid_rows = self.sheet
        column = grid.columns[self.position]
        denies = says_one_of(column, context.ruleset.other_columns.denials)
        nothing = TableCells([Entry(None, "", "pending")] * len(column.cells), column.codes)
        for target in self.header.asked:
            if target != context.key_field and (declared := context.headers.fields.get(target)):
                denied = rows[denies[column.codes[grid_rows[rows]]]]
                if trial := self._trial(target, denied, cells | {declared: nothing}, bases):
                    yield trial

    def _as_preset(self, target: str, rows: Array) -> Trial | None:
        grid, _, context, cells, _, grid_rows = self.sheet
        column, presets = grid.columns[self.position], context.inherited.presets
        if not presets:
            return None
        rows = rows[np.array([cell_text(cell) in presets for cell in column.cells])[column.codes[grid_rows[rows]]]]
        bases = read_presets(grid, self.position, Meaning(target, HINT), context.inherited, grid_rows[rows])
        return self._trial(target, rows, cells, bases)

    def _trial(self, target: str, rows: Array, cells: dict[Field, TableCells], bases: Bases) -> Trial | None:
        """Rows that read alike are tried once."""
        if not rows.size:
            return None
        schema, grid_rows = self.sheet.context.kind.schema, self.sheet.rows[rows]
        keys = [bases.of_row[grid_rows], *(column.codes[grid_rows] for column in cells.values())]
        examples, record_of = distinct_rows(keys, len(rows))
        tried = grid_rows[examples]
        parsed, parsed_of = parse_rows(schema, cells, bases.parsed, bases.of_row[tried], tried)
        return Trial(target, rows, assemble(schema, parsed, parsed_of, self.sheet.grid, tried), record_of)
