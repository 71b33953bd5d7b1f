"""Which errors and findings stand beside which field of a form."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from checker.authoring.field_forms import FormField, FormGroup, Way
from checker.authoring.yaml_editing import steps_by_place
from checker.results.causes import CauseInfo, by_cause, by_missing_value
from checker.sources.problems import Location
from checker.sources.wording import as_words, sentence
from checker.web.worker.workspace import Workspace

_MOST_A_FIELD = 3


class Remark(NamedTuple):
    severity: str
    text: str
    detail: str = ""


class Form(NamedTuple):
    """A form of one file, with the remarks on each of its members, by their steps."""

    file: str
    root: FormGroup
    remarks: dict[Way, list[Remark]]

    def within(self, group: FormGroup) -> list[Remark]:
        return [remark for member in group.walk() for remark in self.remarks.get(member.steps, ())]

    def is_wanted(self, member: FormField | FormGroup, usual: Collection[str]) -> bool:
        """Whether it, or anything within it, is filled in, has a remark or is one of the `usual` fields."""
        return any(
            one.steps in self.remarks or one.name in usual or (one.text if isinstance(one, FormField) else one.word)
            for one in (member.walk() if isinstance(member, FormGroup) else [member])
        )


def remarked(workspace: Workspace, file: str, root: FormGroup, causes: list[CauseInfo]) -> Form:
    places = steps_by_place(workspace.text(file), str(Path(file)))
    members = {_plain(member.steps): member for member in root.walk()}
    remarks: dict[Way, list[Remark]] = defaultdict(list)
    for place, remark in _placed(workspace, causes):
        steps = _plain(places.get(place, ()))
        owners = (members[steps[:end]] for end in range(len(steps), 0, -1) if steps[:end] in members)
        if owner := next(owners, None):
            fault = owner.fault if isinstance(owner, FormField) else ""
            remarks[owner.steps].append(Remark("error", sentence(fault)) if fault else remark)
    for missing, group in by_missing_value(causes).items():
        if missing.column >= 0:
            continue
        severity = "incomplete" if any(cause.severity == "incomplete" for cause in group.causes) else "unknown"
        word = "Missing" if severity == "incomplete" else "Optional, but missing"
        extent = f"{word} for {group.extent}" if group.size > 1 else word
        for member in (one for one in root.walk() if one.name == missing.field and one.name):
            if isinstance(member, FormField) and member.text and missing.note:
                remarks[member.steps].append(Remark(severity, sentence(missing.note)))
            elif not missing.note and _is_blank(member):
                remarks[member.steps].append(Remark(severity, extent, group.clauses))
        for member in root.fields if not missing.note and severity == "incomplete" else ():
            if member.name == missing.alternative and not member.text:
                remarks[member.steps].append(
                    Remark("unknown", f"This will do in place of the {as_words(missing.field)}")
                )
    return Form(file, root, {steps: list(dict.fromkeys(own))[:_MOST_A_FIELD] for steps, own in remarks.items()})


def _placed(workspace: Workspace, causes: list[CauseInfo]) -> Iterator[tuple[Location, Remark]]:
    for problem in workspace.snapshot.result.errors:
        if problem.location:
            yield problem.location, Remark("error", sentence(problem.message))
    for group in by_cause(cause for cause in causes if cause.outcome == "fail"):
        cause = group.first
        detail = " · ".join(filter(None, (sentence(cause.fix), cause.rule.citation)))
        for place in dict.fromkeys(cause.locations(50)):
            yield place, Remark(cause.severity, sentence(cause.message), detail)


def _is_blank(member: FormField | FormGroup) -> bool:
    """The spare field at the end of a list is not one that is missing."""
    if isinstance(member, FormField):
        return not member.text and not (isinstance(member.steps[-1], int) and member.steps[-1] > 0)
    return not any(field.text for field in member.fields)


def _plain(steps: Way) -> Way:
    """The same for a lone value as for the first of a list."""
    return tuple(step for step in steps if step != 0)
