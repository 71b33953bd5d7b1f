"""Waive a finding, for just the subjects that the user saw."""

import datetime
import hashlib
from fnmatch import fnmatchcase

from checker.authoring.yaml_editing import as_list
from checker.results.causes import Group, by_cause
from checker.sources.problems import input_error
from checker.sources.wording import quoted
from checker.web.worker.workspace import Workspace


def waive(workspace: Workspace, rule: str, cause: str, reason: str, until: str = "", subject: str = "") -> None:
    """For the `cause` with this fingerprint, or else for one `subject`. Subjects are listed, and never a pattern."""
    if not reason.strip():
        raise input_error("give the reason why this is accepted", code="usage")
    if until and not _is_a_day_to_come(until):
        raise input_error("the last day must be today or later", code="usage")
    details = workspace.snapshot.details
    groups = by_cause(one for one in details.causes if one.rule.id == rule and one.outcome == "fail")
    fitting = (group for group in groups if fingerprint(group) == cause)
    names = [subject] if subject else list(dict.fromkeys(name for group in fitting for name in group.names(None)))
    if not (names and groups):
        raise input_error("this finding has changed; look at it again", code="usage")
    _refuse_patterns(names, {name for section in details.sections for name in section.ids})
    waivers = as_list(workspace.data().get("waivers"))
    waiver = {"rule": rule, "subjects": names, "reason": reason.strip()} | ({"until": until} if until else {})
    workspace.put(["waivers"], [*waivers, waiver])


def _is_a_day_to_come(text: str) -> bool:
    try:
        return datetime.date.fromisoformat(text) >= datetime.date.today()
    except ValueError:
        return False


def fingerprint(group: Group) -> str:
    """It changes if the finding does, or comes to be about other subjects."""
    return hashlib.sha256(ascii([group.first.message, group.names(None)]).encode()).hexdigest()


def _refuse_patterns(names: list[str], ids: set[str]) -> None:
    """In a waiver, * and ? match any text, and there is no way to say that they are meant as they stand."""
    others = ids - {*names}
    for name in (name for name in names if "*" in name or "?" in name):
        if also := next((other for other in others if fnmatchcase(other, name.replace("[", "[[]"))), None):
            message = f"a waiver for {quoted(name)} would cover {quoted(also)} too; take the * or ? out of the id"
            raise input_error(message, code="usage")
