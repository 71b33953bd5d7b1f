"""SARIF 2.1.0, within what GitHub's code scanning reads of it."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from checker.reports.alerts import MOST_KEPT, Alert, Alerts, alerts_of
from checker.reports.annotations import INPUT_RULE, LEVELS, described, described_problem, remarks_of
from checker.reports.json_report import dumped
from checker.reports.repository_paths import RepositoryPaths
from checker.reports.terminal import escape_control_characters
from checker.results.result import Result, details_of
from checker.results.rules import RuleInfo
from checker.sources.problems import Location, Problem
from checker.sources.version import __version__
from checker.sources.wording import counted, listed

Json = dict[str, Any]

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"error": "error", "warning": "warning", "notice": "note"}
# In SARIF's plain text, square brackets make links and braces make placeholders.
_ESCAPES = str.maketrans({"\\": "\\\\", "[": "\\[", "]": "\\]", "{": "{{", "}": "}}"})
_LONGEST_DESCRIPTION = 1_000
_LEFT_OUT_RULE = "findings-left-out"
# For each, its title, its description and its help.
_OWN_RULES = {
    INPUT_RULE: (
        "The input can be read",
        "A file, a value, a project file or a ruleset cannot be used, so what rests on it has no verdict.",
        "Mend the input as the message says, and check again. Until then, nothing that rests on it has passed.",
    ),
    _LEFT_OUT_RULE: (
        "The report has room for every finding",
        f"Code scanning keeps {MOST_KEPT:,} results of a run. This run has more, so the least grave were left out.",
        "The exit status counts every finding. To see them all, use --format json, html or xlsx.",
    ),
}


def sarif_report(result: Result) -> str:
    alerts, writer = alerts_of(result), _Writer(details_of(result).inputs)
    results = [*map(writer.finding, alerts.findings), *map(writer.error, alerts.errors)]
    if alerts.left_out:
        results.append(writer.left_out(alerts.left_out))
    rules: dict[str, dict[RuleInfo, None]] = defaultdict(dict)
    for alert in alerts.findings:
        rules[alert.cause.rule.id][alert.cause.rule] = None
    indices = {name: at for at, name in enumerate(dict.fromkeys(one["ruleId"] for one in results))}
    descriptors = [_descriptor(list(rules[name])) if name in rules else _own_descriptor(name) for name in indices]
    invocation = {
        "executionSuccessful": not result.errors,
        "exitCode": result.exit_status,
        "toolConfigurationNotifications": list(_notifications(result, alerts, writer)),
    }
    driver = {"name": "acoustilint", "version": __version__, "semanticVersion": __version__, "rules": descriptors}
    body = {
        "tool": {"driver": driver},
        "invocations": [invocation],
        "columnKind": "unicodeCodePoints",
        "results": [{"ruleId": one["ruleId"], "ruleIndex": indices[one["ruleId"]], **one} for one in results],
    }
    return dumped({"$schema": _SCHEMA, "version": "2.1.0", "runs": [body]})


class _Writer:
    """Gives each result a location, and a fingerprint that no other has."""

    def __init__(self, inputs: Sequence[Path]) -> None:
        self._paths = RepositoryPaths()
        self._identities: Counter[str] = Counter()
        # GitHub shows no result that has no file.
        self._anywhere = Location(str(inputs[0]) if inputs else "acoustilint.yaml")

    def finding(self, alert: Alert) -> Json:
        first, cause = alert.findings[0], alert.cause
        where = first.location if alert.size > 1 else first.subject_location
        what = (cause.origin, cause.message) if alert.size > 1 else (first.subject, cause.item)
        # No line number is in it, so that an alert stays the same when rows move.
        identity = (self._uri(where.file), where.sheet, first.standard, first.rule, first.outcome, *what)
        by_subject = _digest(Path(first.subject_location.file).as_posix(), first.subject, first.rule)
        subjects = list(dict.fromkeys(one.subject for one in alert.findings))
        result: Json = {
            "ruleId": first.rule,
            "level": _LEVELS[alert.level],
            "message": _message(_sentence(alert)),
            "locations": [self.location(first.location) | {"logicalLocations": [{"name": name} for name in subjects]}],
            "partialFingerprints": self._fingerprint(*identity) | {"subjectAndRule/v1": by_subject},
            "properties": {
                "subject": first.subject,
                "outcome": first.outcome,
                "clause": first.clause,
                "standard": first.standard,
                "findings": alert.size,
            },
        }
        places = dict.fromkeys(one.subject_location if cause.origin else one.location for one in alert.findings)
        if alert.size == 1:
            places = {first.listed_location or first.subject_location: None}
        places |= dict.fromkeys(one.listed_location for one in alert.findings if one.listed_location)
        if others := [one for one in places if (one.file, one.line) != (first.location.file, first.location.line)]:
            result["relatedLocations"] = [self.location(one) | {"id": at} for at, one in enumerate(others, 1)]
        # If any result says whether it is suppressed, all must.
        reason = first.waiver or ("in the baseline" if first.baselined else "")
        suppressions = [{"kind": "external", "status": "accepted", "justification": reason}] if reason else []
        return result | {"suppressions": suppressions}

    def error(self, problem: Problem) -> Json:
        place = problem.location if problem.location and problem.location.file else self._anywhere
        identity = (self._uri(place.file), place.sheet, problem.message, *problem.subjects[:1])
        return self._own(INPUT_RULE, "error", described_problem(problem), place, identity)

    def left_out(self, counts: Counter[tuple[str, str]]) -> Json:
        level = min((level for level, _ in counts), key=LEVELS.index)
        each = (f"{number:,} of {rule} ({_LEVELS[level]})" for (level, rule), number in counts.items())
        text = f"This report has no room for {counted(counts.total(), 'more finding')}: {listed(each, most=30)}."
        return self._own(_LEFT_OUT_RULE, level, f"{text} --format json lists them all.", self._anywhere, ())

    def _own(self, rule: str, level: str, text: str, place: Location, identity: tuple[object, ...]) -> Json:
        return {
            "ruleId": rule,
            "level": _LEVELS[level],
            "message": _message(text),
            "locations": [self.location(place)],
            "partialFingerprints": self._fingerprint(rule, *identity),
            "suppressions": [],
        }

    def _fingerprint(self, *identity: object) -> dict[str, str]:
        """The one that GitHub reads. Left to itself, it gives all findings on a line the same."""
        digest = _digest(*identity)
        self._identities[digest] += 1
        return {"primaryLocationLineHash": f"{digest}:{self._identities[digest]}"}

    def location(self, place: Location) -> Json:
        region = {"startLine": place.line or 1}
        # In a table the column counts cells, not characters.
        if place.line and place.column and not place.cell:
            region["startColumn"] = place.column
        return {"physicalLocation": {"artifactLocation": {"uri": self._uri(place.file)}, "region": region}}

    def _uri(self, file: str) -> str:
        path = self._paths(file)
        return path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")


def _digest(*parts: object) -> str:
    return hashlib.sha256("\0".join(map(str, parts)).encode(errors="replace")).hexdigest()[:32]


def _sentence(alert: Alert) -> str:
    first, cause = alert.findings[0], alert.cause
    if alert.size == 1:
        return described(first, cause.rule)
    subject = f"{first.subject} and {alert.size - 1:,} more"
    if cause.origin:
        subject = f"{cause.origin}, on {counted(alert.size, cause.noun)}"
    names = [one.subject for one in alert.findings]
    if alert.size > len(names):
        names.append(f"{alert.size - len(names):,} more")
    return f"{described(first, cause.rule, subject)} On: {listed(names)}."


def _notifications(result: Result, alerts: Alerts, writer: _Writer) -> Iterator[Json]:
    for stale in result.stale_waivers:
        text = f"stale waiver of {stale.rule}: {stale.message}"
        yield {"level": "warning", "message": _message(text), "locations": [writer.location(stale.location)]}
    remarks = [f"{details_of(result).tally}.", *remarks_of(result)]
    if number := sum(alert.size for alert in alerts.waived):
        remarks.append(
            f"Not among the results, as code scanning would raise them: {counted(number, 'waived finding')}."
        )
    yield from ({"level": "note", "message": _message(text)} for text in remarks)
    for alert in alerts.waived[:MOST_KEPT]:
        place = writer.location(alert.findings[0].location)
        yield {"level": "note", "message": _message(_sentence(alert)), "locations": [place]}


def _message(text: str) -> dict[str, str]:
    return {"text": escape_control_characters(text).translate(_ESCAPES)}


def _description(text: str) -> dict[str, str]:
    text = " ".join(text.split())[: _LONGEST_DESCRIPTION + 1]
    while len(_message(text)["text"]) > _LONGEST_DESCRIPTION:
        text = f"{text[:-2]}…"
    return _message(text)


def _descriptor(rules: Sequence[RuleInfo]) -> Json:
    """An id stands once, so rules that share one, as in two editions, share a descriptor."""
    first = rules[0]
    helps = dict.fromkeys(f"{rule.reference}. Requires: {rule.requirement}. {rule.note}" for rule in rules)
    descriptions = dict.fromkeys(f"{rule.title}. {rule.reference}." for rule in rules)
    return {
        "id": first.id,
        "shortDescription": _description("; ".join(dict.fromkeys(rule.title or rule.id for rule in rules))),
        "fullDescription": _description(" ".join(descriptions)),
        "help": _message(" ".join(" ".join(helps).split())),
        "defaultConfiguration": {"level": "error" if any(rule.level == "shall" for rule in rules) else "warning"},
        "properties": {"standard": first.standard, "clause": first.clause, "source": first.source},
    }


def _own_descriptor(name: str) -> Json:
    title, description, advice = map(_message, _OWN_RULES[name])
    return {"id": name, "shortDescription": title, "fullDescription": description, "help": advice}
