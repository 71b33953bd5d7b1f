"""JUnit XML: a suite for each file, and a case for each subject."""

from collections import defaultdict
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.evaluation.audits import Audit
from checker.evaluation.results import Finding, findings_of, subjects_of
from checker.evaluation.runs import Run
from checker.reports.accounts import whole_account
from checker.reports.annotations import INPUT_RULE, described, described_problem, level_of, rules_by_name
from checker.reports.phrases import qualifications, tally
from checker.reports.terminal import harmless
from checker.rulesets.model import Rule


def junit_report(run: Run) -> str:
    root = Element("testsuites", name="acoustilint")
    suites: dict[str, Element] = {}
    rules, remarks = (
        rules_by_name(run),
        "\n".join(map(harmless, (f"{tally(run)}.", *qualifications(run), *whole_account(run)))),
    )
    for audit in run.audits:
        if audit.batch.file not in suites:
            suites[audit.batch.file] = SubElement(root, "testsuite", name=harmless(audit.batch.file))
        _add_cases(suites[audit.batch.file], audit, run, rules)
    if run.errors:
        suite = SubElement(root, "testsuite", name="input")
        for problem in run.errors:
            case = SubElement(suite, "testcase", name=harmless(problem.location or "input"), classname=INPUT_RULE)
            SubElement(case, "error", message=described_problem(problem), type=INPUT_RULE).text = harmless(problem)
    for suite in root:
        SubElement(suite, "system-out").text = remarks
    for holder in (root, *root):
        for attribute, tag in (
            ("tests", "testcase"),
            ("failures", "failure"),
            ("errors", "error"),
            ("skipped", "skipped"),
        ):
            if holder is not root or tag != "skipped":
                holder.set(attribute, str(sum(1 for _ in holder.iter(tag))))
    indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, encoding="unicode") + "\n"


def _add_cases(suite: Element, audit: Audit, run: Run, rules: dict[tuple[str, str], Rule]) -> None:
    """A case is red just when its subject makes the exit status other than 0."""
    options = run.options
    by_subject: dict[str, list[Finding]] = defaultdict(list)
    for finding in findings_of(audit):
        by_subject[finding.subject].append(finding)
    subjects = list(subjects_of(audit, run, with_values=False))
    for part in reversed(subjects):
        if part.parent is not None:
            by_subject[part.parent] += by_subject[part.id]
    for subject in (subject for subject in subjects if subject.parent is None):
        place, findings = subject.location, by_subject[subject.id]
        case = SubElement(
            suite, "testcase", name=harmless(subject.id), classname=subject.standard, file=harmless(place.file)
        )
        case.set("line", str(place.line or 1))
        lines = [f"{harmless(f.location)}: {f.outcome}: {described(f, rules[f.standard, f.rule])}" for f in findings]
        failed = [f for f in findings if level_of(f, strict=options.strict) == "error"]
        unknown = [f for f in findings if (f.outcome, level_of(f, strict=options.strict)) == ("unknown", "warning")]
        if subject.verdict == "error":
            detail = SubElement(case, "error", message="its input has errors", type=INPUT_RULE)
        elif failed:
            message = described(failed[0], rules[failed[0].standard, failed[0].rule])
            detail = SubElement(case, "failure", message=message, type=failed[0].rule)
        elif unknown or (options.strict and subject.verdict == "incomplete"):
            message = "incomplete: " + (harmless(unknown[0].message) if unknown else "the checklist is open")
            detail = SubElement(case, "skipped" if options.allow_incomplete else "failure", message=message)
        elif lines:
            detail = SubElement(case, "system-out")
        else:
            continue
        detail.text = "\n".join(lines)
