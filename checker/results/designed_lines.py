"""The lines of one designed document or sheet. Each is put into words only if it is asked for."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from checker.evaluation.causes import Cause
from checker.evaluation.frames import Frame
from checker.evaluation.outcomes import ERROR, MANUAL, PASSES, VERDICTS
from checker.evaluation.subject_tables import SubjectTable
from checker.language.columns import Array
from checker.records.columns import Records
from checker.results.designed_batches import DesignedBatch, Reason
from checker.results.designs import DesignedLine, Nearest
from checker.results.findings import findings_of_cause
from checker.results.subjects import Finding
from checker.results.values import Value, headlines, plain
from checker.rulesets import model

if TYPE_CHECKING:
    from checker.results.sheet_copies import SheetCopy
    from checker.results.sheet_layouts import SheetLayout

_NO_REASON = Reason("")


class Obstacle(NamedTuple):
    """Lines that have no proposal for the same reason. `row` is that of the first."""

    section: "DesignSection"
    row: int
    ids: list[str]


class DesignSection:
    """`aim` is the value that is minimised."""

    def __init__(self, designed: DesignedBatch, minimise: str) -> None:
        self.designed, self.batch = designed, designed.checked.batch
        assert self.batch.kind.design
        self.plan, self.aim = self.batch.kind.design, self.batch.kind.design.minimise[minimise]
        self.passes: Array = designed.verdicts == PASSES
        self.insulated: Array = self.passes & (designed.system_of >= 0)
        self.is_a_table, self.has_lines = self.batch.account is not None, bool(self.batch.ids or self.batch.skipped)
        self.sheet = grid.sheet if (grid := self.batch.records.grid) else None

    @cached_property
    def proposed(self) -> Frame:
        """The lines that are to be insulated, with their proposals."""
        return Frame(self.designed.final.batch.records.take(self.designed.places[self.insulated]))

    def sheet_layout(self) -> "SheetLayout":
        from checker.results.sheet_layouts import sheet_layout

        return sheet_layout(self.batch)

    def sheet_copy(self) -> "SheetCopy":
        from checker.results.sheet_copies import sheet_copy

        return sheet_copy(self.designed.checked.table)

    def unresolved(self) -> dict[int, DesignedLine]:
        """The lines that have no proposal, by row."""
        rows = np.flatnonzero(~self.passes)
        return dict(zip(rows.tolist(), self.lines(rows), strict=True))

    def lines(self, rows: Array, *, with_findings: bool = True) -> Iterator[DesignedLine]:
        designed = self.designed
        picked = rows[designed.places[rows] >= 0]
        with_pick = self._values(designed.final.batch.records.take(designed.places[picked]), list(self.plan.shows))
        others = rows[~self.passes[rows] & (designed.verdicts[rows] != ERROR)]
        unchanging = self._values(designed.stated.take(others), designed.unchanging)
        as_stated = dict(zip(others.tolist(), unchanging, strict=True))
        values = dict(zip(picked.tolist(), with_pick, strict=True))
        findings = self._findings(picked) if with_findings else {}
        for row in rows.tolist():
            yield self._line(row, values.get(row, {}), as_stated.get(row, {}), tuple(findings.get(row, ())))

    def _values(self, records: Records, names: list[str]) -> list[dict[str, Value]]:
        """For each row, under the names and the titles that the design gives them."""
        shown = {self.plan.shows[name].name: (name, self.plan.shows[name].title) for name in names}
        found = headlines(SubjectTable(self.batch, records), tuple(shown), records.size)
        rows: list[dict[str, Value]] = [{} for _ in range(records.size)]
        for row, values in found.items():
            for own_name, value in values.items():
                name, title = shown[own_name]
                rows[row][name] = value if value.title == title else replace(value, title=title)
        return rows

    def _line(
        self, row: int, with_pick: dict[str, Value], as_stated: dict[str, Value], findings: tuple[Finding, ...]
    ) -> DesignedLine:
        designed, passes = self.designed, bool(self.passes[row])
        reason, picked_class = designed.reasons.get(row, _NO_REASON), designed.picked_classes[row]
        system, runner_up = self._name(designed.system_of[row]), self._name(designed.runners_up[row])
        lacking = (name for finding in findings if finding.level == "shall" and not passes for name in finding.missing)
        return DesignedLine(
            self.batch.ids[row],
            VERDICTS[designed.verdicts[row]],
            self.batch.location(row),
            needed_class=designed.needed_classes[row],
            stated_class=designed.stated_classes[row],
            system=system if passes else None,
            runner_up=runner_up if passes else None,
            runner_up_value=self._measure(float(designed.runner_up_measures[row])) if passes and runner_up else None,
            values=with_pick if passes else as_stated,
            estimate=any(value.estimate for value in (*with_pick.values(), *as_stated.values())),
            message=reason.message,
            missing=tuple(dict.fromkeys((*reason.missing, *lacking))),
            nearest=Nearest(picked_class, system, with_pick)
            if picked_class and not passes and (system or findings)
            else None,
            findings=findings,
        )

    def proposed_system(self, row: int) -> str | None:
        """What a line that has a proposal is to name as its system, or None if that stays as it is."""
        return self._name(self.designed.system_of[row]) or ("none" if self.designed.has_open_system[row] else None)

    def replaced_paths(self, row: int) -> tuple[str, ...]:
        """Where the line's own values make way for its system."""
        number = self.designed.system_of[row]
        return self.designed.systems[number].replaces if number >= 0 else ()

    def _name(self, number: int) -> str | None:
        return self.designed.systems[number].name if number >= 0 else None

    def _measure(self, number: float) -> Value:
        return Value(plain(number, self.aim.type), self.aim.type.unit.spelling, self.aim.title)

    @cached_property
    def causes(self) -> list[tuple[Cause, Array]]:
        """Each with the line of each of its rows. Advice, and what must follow, is given only for a proposal."""
        line_of, found = np.flatnonzero(self.designed.places >= 0), []
        for cause in (*self.designed.final.causes, *self.designed.to_follow):
            rows = line_of[cause.table.roots(cause.rows)]
            kept = self.passes[rows] | (cause.rule.level != "should" and cause.rule.id not in self.plan.followed_by)
            if kept.any():
                found.append((cause if kept.all() else replace(cause, rows=cause.rows[kept]), rows[kept]))
        return found

    def _findings(self, rows: Array) -> Mapping[int, list[Finding]]:
        wanted, found = np.zeros(len(self.passes), bool), defaultdict(list)
        wanted[rows] = True
        for cause, lines in self.causes:
            if (kept := wanted[lines]).any():
                some = cause if kept.all() else replace(cause, rows=cause.rows[kept])
                for row, finding in zip(lines[kept].tolist(), findings_of_cause(some), strict=True):
                    found[row].append(finding)
        return found

    def to_confirm(self) -> Iterator[tuple[model.Rule, Array]]:
        """The checklist items that could call for another system, each with the insulated lines that leave it open."""
        final, line_of = self.designed.final, np.flatnonzero(self.designed.places >= 0)
        for rule in (rule for rule in final.outcomes if rule.id in self.plan.to_confirm):
            rows = line_of[final.table.along(rule.path).roots(np.flatnonzero(final.outcomes[rule] == MANUAL))]
            if (rows := np.unique(rows[self.insulated[rows]])).size:
                yield rule, rows

    def obstacles(self) -> Iterator[Obstacle]:
        """Lines with errors are not among them: the errors name those."""
        designed, causes = self.designed, defaultdict(list)
        for number, (cause, rows) in enumerate(self.causes):
            for row in rows[~self.passes[rows]].tolist() if not cause.waiver else ():
                causes[row].append(number)
        groups: dict[object, list[int]] = defaultdict(list)
        for row in np.flatnonzero(~self.passes & (designed.verdicts != ERROR)).tolist():
            # Lines that only lack the same data are one entry, whatever each would get.
            has_failed = any(self.causes[number][0].outcome == "fail" for number in causes[row]) or not causes[row]
            pick = (designed.picked_classes[row], designed.system_of[row]) if has_failed else None
            groups[designed.reasons[row], pick, *causes[row]].append(row)
        return (Obstacle(self, rows[0], [self.batch.ids[row] for row in rows]) for rows in groups.values())

    def skipped(self) -> Iterator[DesignedLine]:
        """Those that ask for no class and give no noise. Rows that the list itself withdraws are no lines."""
        for some in self.batch.read_skipped():
            place = replace(self.batch, records=some.records).location
            for row, name in enumerate(() if some.withdrawn else some.ids):
                yield DesignedLine(name, "skipped", place(row), needed_class="none", message=some.reason)

    def all_lines(self) -> list[DesignedLine]:
        """In the order of the file."""
        lines = [*self.lines(np.arange(len(self.passes))), *self.skipped()]
        return sorted(lines, key=lambda line: (line.location.line or 0, line.location.column or 0))


def heading_of(value: model.Value) -> Value:
    """What a column of this value is headed with."""
    return Value({} if value.type.spectrum else None, value.type.unit.spelling, value.title, value.citation.clause)
