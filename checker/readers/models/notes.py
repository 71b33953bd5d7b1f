"""What every report says of how the models were read."""

from collections import Counter
from collections.abc import Iterator, Sequence

from checker.records.models import Pipeline
from checker.sources.problems import Location
from checker.sources.wording import counted, listed, quoted

_MOST_KEYWORDS = 30


def notes_on(pipelines: Sequence[Pipeline], repeats: int) -> Iterator[str]:
    files = counted(len({one.location.file for one in pipelines}), "PCF file")
    components = sum(facts.is_counted for one in pipelines for facts in one.facts)
    left_out = [f"{repeats:,} as repeated"] if repeats else []
    if continuations := sum(one.continuations for one in pipelines):
        left_out.append(f"{continuations:,} as of a neighbouring line")
    read = f"Read {counted(components, 'component')} of {counted(len(pipelines), 'pipeline')} in {files}"
    yield f"{read}; left out {listed(left_out)}." if left_out else f"{read}."

    if in_doubt := {one.location.file: None for one in pipelines if one.lacks_table}:
        yield f"Item codes have no MATERIALS table in {listed(in_doubt, most=3)}. Check that nothing is cut short."

    numbers: Counter[str] = Counter()
    firsts: dict[str, Location] = {}
    for pipeline in pipelines:
        for keyword, line in pipeline.unknown_records:
            numbers[keyword] += 1
            firsts.setdefault(keyword, Location(pipeline.location.file, line))
    if numbers:
        each = (f"{quoted(name)} ({number:,}, first at {firsts[name]})" for name, number in numbers.most_common())
        yield f"{counted(numbers.total(), 'unknown record')} in the PCF files: {listed(each, most=_MOST_KEYWORDS)}."
