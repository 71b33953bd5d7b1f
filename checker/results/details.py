"""What reports need beyond the public fields of a result. Each part is computed on first use."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from checker.evaluation.runs import Run
from checker.results import overview
from checker.results.causes import CauseInfo
from checker.results.rules import RuleInfo, rule_info
from checker.results.sections import Section

if TYPE_CHECKING:
    from checker.results.derived import KindValues
    from checker.results.isometrics import Isometrics
    from checker.results.laboratory import LaboratoryReport


class Details:
    """With `everything`, reports show all outcomes and leave nothing out for the sake of size."""

    def __init__(self, run: Run, *, everything: bool) -> None:
        self._run, self.everything = run, everything
        self.strict, self.allow_incomplete = run.strict, run.allow_incomplete
        self.counts, self.title, self.tally = run.counts, overview.title_of(run), overview.tally(run)
        self.workbooks = run.workbooks
        self.meaning = overview.meaning_of(run)
        # A run that found nothing to check must not be shown as a pass.
        self.has_verdict = bool(run.audits or run.errors)
        self.sections = [Section(audit, number, run) for number, audit in enumerate(run.audits)]
        unlisted = (Section(audit, number, run) for number, audit in enumerate(run.unlisted, len(run.audits)))
        self.sections_with_findings = [*self.sections, *unlisted]

    @cached_property
    def causes(self) -> list[CauseInfo]:
        return [cause for section in self.sections_with_findings for cause in section.causes]

    @cached_property
    def rules(self) -> dict[tuple[str, str], RuleInfo]:
        """The rules that were checked, keyed by a finding's `standard` and `rule`."""
        rules = dict.fromkeys(rule for audit in (*self._run.audits, *self._run.unlisted) for rule in audit.outcomes)
        return {(rule.citation.standard, rule.id): rule_info(rule) for rule in rules}

    @cached_property
    def checklist(self) -> list[tuple[RuleInfo, int]]:
        """Each rule that a person must still confirm, and for how many subjects."""
        return [(rule_info(rule), number) for rule, number in self._run.checklist]

    @cached_property
    def inputs(self) -> list[Path]:
        """The files that were read, and those that could not be."""
        data = (Path(section.file) for section in self.sections)
        faulty = (
            Path(problem.location.file) for problem in self._run.errors if problem.location and problem.location.file
        )
        return list(dict.fromkeys([*data, *self._run.files, *faulty]))

    def reservations(self) -> list[str]:
        return list(overview.reservations(self._run))

    def main_causes(self) -> list[overview.MainCause]:
        return overview.main_causes(self.causes)

    def values_by_kind(self) -> list["KindValues"]:
        """Kinds that have a laboratory report show their values there."""
        from checker.results.derived import KindValues

        kinds = dict.fromkeys(audit.batch.kind for audit in self._run.audits)
        return [KindValues(kind, self._run) for kind in kinds if not kind.test_report]

    def isometrics(self) -> "Isometrics":
        from checker.results.isometrics import Isometrics

        return Isometrics(self._run.audits, self.sections)

    @property
    def test_count(self) -> int:
        return sum(audit.batch.records.size for audit in self._run.audits if audit.batch.kind.test_report)

    def laboratory_reports(self, most: int | None) -> list["LaboratoryReport"]:
        from checker.results.laboratory import laboratory_report

        pairs = zip(self._run.audits, self.sections, strict=True)
        tests = [
            (audit, row, section)
            for audit, section in pairs
            if audit.batch.kind.test_report
            for row in range(section.size)
        ]
        return [laboratory_report(audit, row, section.causes, self._run) for audit, row, section in tests[:most]]
