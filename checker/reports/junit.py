"""JUnit XML: a suite for each file, and a case for each subject."""

from collections import defaultdict
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.reports.annotations import INPUT_RULE, described, described_problem, level_of, remarks_of
from checker.reports.terminal import escape_control_characters
from checker.results.details import Details
from checker.results.result import Result, details_of
from checker.results.sections import Section
from checker.results.subjects import Finding


def junit_report(result: Result) -> str:
    root = Element("testsuites", name="acoustilint")
    suites: dict[str, Element] = {}
    details = details_of(result)
    remarks = "\n".join(map(escape_control_characters, (f"{details.tally}.", *remarks_of(result))))
    # A modelled line that is not listed has no verdict, unless the check is strict.
    for section in details.sections_with_findings if details.strict else details.sections:
        if section.file not in suites:
            suites[section.file] = SubElement(root, "testsuite", name=escape_control_characters(section.file))
        _add_cases(suites[section.file], section, details)
    if result.errors:
        suite = SubElement(root, "testsuite", name="input")
        for problem in result.errors:
            case = SubElement(
                suite, "testcase", name=escape_control_characters(problem.location or "input"), classname=INPUT_RULE
            )
            SubElement(
                case, "error", message=described_problem(problem), type=INPUT_RULE
            ).text = escape_control_characters(problem)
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


def _add_cases(suite: Element, section: Section, details: Details) -> None:
    """A case is red just when its subject makes the exit status other than 0."""
    rules = details.rules
    by_subject: dict[str, list[Finding]] = defaultdict(list)
    for finding in section.findings():
        by_subject[finding.subject].append(finding)
    subjects = list(section.subjects(with_values=False))
    for part in reversed(subjects):
        if part.parent is not None:
            by_subject[part.parent] += by_subject[part.id]
    for subject in (subject for subject in subjects if subject.parent is None):
        place, findings = subject.location, by_subject[subject.id]
        case = SubElement(
            suite,
            "testcase",
            name=escape_control_characters(subject.id),
            classname=subject.standard,
            file=escape_control_characters(place.file),
        )
        case.set("line", str(place.line or 1))
        lines = [
            f"{escape_control_characters(f.location)}: {f.outcome}: {described(f, rules[f.standard, f.rule])}"
            for f in findings
        ]
        failed = [f for f in findings if level_of(f, strict=details.strict) == "error"]
        unknown = [f for f in findings if (f.outcome, level_of(f, strict=details.strict)) == ("unknown", "warning")]
        if subject.verdict == "error":
            detail = SubElement(case, "error", message="its input has errors", type=INPUT_RULE)
        elif failed:
            message = described(failed[0], rules[failed[0].standard, failed[0].rule])
            detail = SubElement(case, "failure", message=message, type=failed[0].rule)
        elif unknown or (details.strict and subject.verdict == "incomplete"):
            message = "incomplete: " + (
                escape_control_characters(unknown[0].message) if unknown else "the checklist is open"
            )
            detail = SubElement(case, "skipped" if details.allow_incomplete else "failure", message=message)
        elif lines:
            detail = SubElement(case, "system-out")
        else:
            continue
        detail.text = "\n".join(lines)
