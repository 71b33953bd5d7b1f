"""Frames whose rows are lines with a class and a system that are only being tried."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.audit.design.lines import Lines, overlaid
from checker.audit.design.systems import System
from checker.evaluation.frames import Frame
from checker.language.columns import Array, Column
from checker.records.columns import Records, assemble
from checker.records.parsed import ParsedRecord


class TrialFrames:
    """Row i of each frame is the line rows[i] with the class options[i].

    What no system can change, such as the bare pipe's noise, is worked out once for all the frames.
    """

    def __init__(self, lines: Lines, rows: Array, options: Array) -> None:
        self._lines, self._rows = lines, rows
        records, plan = lines.records.take(rows), lines.plan
        # The length is the design's to give, so a stated one that is too short rules out no system.
        cells = {path: some for path, some in records.cells.items() if path != plan.length_field}
        self._records = replace(records, cells=cells | {plan.raises.path: lines.class_cells(rows, options)})
        self._shared = Frame(self._records)

    def without_system(self) -> Frame:
        """With no build-up at all, so that only the class counts."""
        nothing = assemble(self._records.schema, [ParsedRecord()], np.zeros(len(self._rows), np.intp))
        plan = self._lines.plan
        return Frame(overlaid(self._records, nothing, (*plan.replaces, *plan.replaces_if_given)))

    def with_system(self, system: System) -> Frame:
        lines, (examples, group_of) = self._lines, self._groups
        others = (path for path in lines.kind.schema.order if "." not in path and path not in lines.varied)
        base = system.base._replace(left_out=(*system.base.left_out, *others))
        tried = lines.own.restated(lines.batch, examples, [base], np.zeros(len(examples), np.intp), {}).records
        cells = {path: some for path, some in tried.cells.items() if path != lines.plan.length_field}
        records = overlaid(self._records, replace(tried, cells=cells).take(group_of), lines.varied)
        return _SharingFrame(records, self._shared, lines)

    @cached_property
    def _groups(self) -> tuple[Array, Array]:
        """Lines that state the same about all that systems give are laid over each system just once."""
        lines = self._lines
        paths = lines.varied - {*lines.plan.replaces}
        _, firsts, group_of = np.unique(lines.own.groups(paths)[self._rows], return_index=True, return_inverse=True)
        return self._rows[firsts], group_of


class _SharingFrame(Frame):
    def __init__(self, records: Records, shared: Frame, lines: Lines) -> None:
        super().__init__(records)
        self._shared, self._lines = shared, lines

    def column(self, path: str) -> Column:
        if self._lines.dependence.is_fixed(path, self._lines.varied):
            return self._shared.column(path)
        return super().column(path)
