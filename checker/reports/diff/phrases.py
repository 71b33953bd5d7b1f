"""Words that the text and the HTML of a comparison share."""

from checker.results.diffs import Diff, FindingChange, Stated
from checker.sources.wording import counted, listed

# The colour of each word, as one of the verdicts or severities of a check.
TONES = {"same": "pass", "changed": "advice", "review": "incomplete", "worse": "fail", "error": "error"}
TONES |= {"new": "fail", "hidden": "incomplete", "waived": "waived", "baselined": "waived", "different": "incomplete"}
TONES |= {"better": "advice", "resolved": "pass"}

_MEANINGS = {
    "same": "The two revisions mean the same.",
    "changed": "Nothing got worse.",
    "review": "Nothing is known to be worse, but something needs review.",
    "worse": "The new revision is worse.",
    "error": "Some of the input could not be used, so there is no verdict on the revision.",
}
_WHY_HIDDEN = {
    None: "the rule is no longer checked",
    "unknown": "data for the rule is missing",
    "manual": "it is no longer stated, and so is left to the checklist",
    "pass": "it passes only because data or a requirement was taken away",
    "not-applicable": "the rule no longer applies, because data or a requirement was taken away",
}


def meaning(diff: Diff) -> str:
    """A removed line is no fault, but the verdict must not hide it."""
    checked = sum(line.verdict != "skipped" for line in diff.removed_lines)
    if diff.verdict == "changed" and checked:
        lines = counted(checked, f"checked {diff.noun}")
        return f"Nothing that remains got worse, but {lines} {'was' if checked == 1 else 'were'} removed."
    return _MEANINGS[diff.verdict]


def with_origin(stated: Stated) -> str:
    return f"{stated.text} (from {stated.origin})" if stated.origin else stated.text


def state_word(finding: FindingChange) -> str:
    """Such as "new failure", "resolved advice" or "new gap"."""
    is_gap = (finding.after if finding.state in ("new", "worse", "waived") else finding.before) == "unknown"
    return f"{finding.state} {'gap' if is_gap else 'failure' if finding.level == 'shall' else 'advice'}"


def finding_tone(finding: FindingChange) -> str:
    if TONES[finding.state] != "fail":
        return TONES[finding.state]
    return "advice" if finding.level != "shall" else "incomplete" if finding.after == "unknown" else "fail"


def finding_facts(finding: FindingChange) -> list[tuple[str, str]]:
    """What stands under a finding's headline, which is its new message if it has one."""
    was = finding.old_message if finding.message not in ("", finding.old_message) else ""
    now = _WHY_HIDDEN[finding.after] if finding.state == "hidden" and not finding.message else ""
    facts = {"was": was, "now": now, "waiver": finding.waiver, "fix": "" if finding.waiver else finding.fix}
    return [(label, text) for label, text in facts.items() if text]


def reference(finding: FindingChange) -> str:
    first, *others = finding.rules
    return f"{finding.citation} ({first})" + (f"; also {listed(others, most=4)}" if others else "")
