"""The signs that a file is cut short. PCF marks no end, so a file is compared with itself and with others."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from checker.readers.models import keywords
from checker.readers.models.records import Record, is_attribute
from checker.records.models import Doubt, FileEnd, Pipeline
from checker.sources.problems import Problem

# It takes this many others that agree to tell what is usual.
_ENOUGH_ALIKE = 2
_KEYWORDS = (*keywords.READ_ATTRIBUTES, *keywords.COMPONENTS, keywords.MATERIALS, keywords.CONNECTION)


def is_cut_in_a_word(lines: list[str]) -> bool:
    """For a file with no line break at its end. An editor may save a whole file so, and so it takes a second sign."""
    *earlier, last = (" ".join(line.upper().split()) for line in lines)
    if not last:
        return False
    keyword, *values = last.split()
    if not values and keyword != keywords.CONTINUATION and any(other.startswith(keyword) for other in _KEYWORDS):
        return True
    before = earlier[-1].split() if earlier else []
    if keyword == keywords.END and before[:1] == [keyword] and len(values) == 4 and len(before) > 4:
        return before[4] != values[3] and before[4].startswith(values[3])
    rests = {line[len(last) :] for line in earlier if line.startswith(last)}
    return bool(rests) and all(rest[:1].isalnum() for rest in rests)


def lost_attribute(lines: list[str], last: Record, earlier: Sequence[Record]) -> str:
    """The attribute with which all earlier components of its kind go on, where the last of the file stops."""
    own = _keywords(lines[last.line :])
    alike = [record for record in earlier if record.keyword == last.keyword and record is not last]
    starts = {tuple(_keywords(lines[record.line : record.line + len(own) + 1])) for record in alike}
    if len(alike) < _ENOUGH_ALIKE or len(starts) > 1 or not (start := [*starts.pop()]):
        return ""
    # To state no insulation is ordinary, and is already unknown.
    is_lost = start[:-1] == own and start[-1] not in (keywords.INSULATION, keywords.INSULATION_CODE)
    return start[-1] if is_lost and is_attribute(start[-1]) else ""


def _keywords(lines: list[str]) -> list[str]:
    return [line.split()[0].upper() for line in lines if line.strip()]


def compared_with_others(pipelines: list[Pipeline]) -> list[Pipeline]:
    """A file that looks whole is cut short, or is in doubt, if it does not end as the others do."""
    is_table_usual = any(one.has_materials for one in pipelines)
    # Item codes tell the files of one exporter from those of another.
    ends = [(one.has_item_codes, one.end) for one in pipelines if one.end]
    files = Counter(has_codes for has_codes, _ in ends)
    in_component = Counter(has_codes for has_codes, end in ends if end.is_in_component)
    is_line_break_usual = 2 * sum(end.has_line_break for _, end in ends) >= len(ends)

    def doubt(one: Pipeline, end: FileEnd) -> Doubt | None:
        if is_line_break_usual and not end.has_line_break and (end.is_in_component or end.is_in_pipe_description):
            return Doubt("the file seems cut short: unlike others, it has no line break at its end", end.location)
        if end.is_in_component and in_component[one.has_item_codes] == 1 and files[one.has_item_codes] > _ENOUGH_ALIKE:
            return Doubt("the file seems cut short: unlike others, it ends with a component", end.location)
        return None

    def compared(one: Pipeline) -> Pipeline:
        if one.lacks_table and is_table_usual:
            message = f"the file seems cut short: it has item codes but, unlike others, no {keywords.MATERIALS} table"
            return replace(one, problems=(Problem(message, one.location, code="syntax"),))
        return replace(one, doubt=doubt(one, one.end)) if one.end and not one.doubt else one

    return [compared(one) for one in pipelines]
