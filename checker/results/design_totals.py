"""What a design says of its systems: the totals for each, and what each lacks."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence

import numpy as np

from checker.evaluation.data import format_gaps
from checker.evaluation.estimates import estimated
from checker.language.columns import Array, Gap
from checker.results.designed_batches import SystemFacts
from checker.results.designed_lines import DesignSection
from checker.results.designs import IncompleteSystem, SystemTotal
from checker.results.values import Value, plain
from checker.rulesets import model
from checker.sources.problems import Location
from checker.sources.wording import counted

# For each value's name: the value, its number for each line, and whether any of those is an estimate.
Shares = dict[str, list[tuple[model.Value, Array, bool]]]


def labels_of(sections: Sequence[DesignSection]) -> dict[Hashable, str]:
    """Each system's name, with its place if another system has that name too."""
    systems: dict[Hashable, SystemFacts] = {}
    for system in (system for section in sections for system in section.designed.systems):
        systems.setdefault(system.key, system)
    uses = Counter(system.name for system in systems.values())
    return {key: f"{one.name} ({one.location})" if uses[one.name] > 1 else one.name for key, one in systems.items()}


def totals_of(sections: Sequence[DesignSection]) -> tuple[list[SystemTotal], SystemTotal]:
    """For each system that is proposed, and for all together."""
    shares: dict[Hashable, Shares] = defaultdict(lambda: defaultdict(list))
    counts: Counter[Hashable] = Counter()
    for section in (section for section in sections if section.insulated.any()):
        designed, rows = section.designed, np.flatnonzero(section.insulated)
        frame, systems = section.proposed, designed.system_of[rows]
        counts.update(designed.systems[number].key for number in systems.tolist())
        for name, value in section.plan.totals.items():
            numbers = np.broadcast_to(frame.column(value.name).data[:, 0], len(rows))
            estimates = np.broadcast_to(estimated(frame, value.formula, value.name), len(rows)) & ~np.isnan(numbers)
            for number in np.unique(systems).tolist():
                share = value, numbers[systems == number], bool(estimates[systems == number].any())
                shares[designed.systems[number].key][name].append(share)
                shares[None][name].append(share)
    used = [_total(label, counts[key], shares[key]) for key, label in labels_of(sections).items() if counts[key]]
    return used, _total("", counts.total(), shares[None])


def _total(label: str, lines: int, shares: Shares) -> SystemTotal:
    values = {}
    for name, some in shares.items():
        value, numbers = some[0][0], np.concatenate([numbers for _, numbers, _ in some])
        if known := numbers[~np.isnan(numbers)].tolist():
            lacking = lines - len(known)
            values[name] = Value(
                plain(math.fsum(known), value.type),
                value.type.unit.spelling,
                value.title,
                note=f"It is not known for {counted(lacking, 'line')}." if lacking else "",
                estimate=any(is_estimate for *_, is_estimate in some),
                bound="lower" if lacking else "",
            )
    return SystemTotal(label, lines, values)


def lacking_lengths(sections: Sequence[DesignSection]) -> Iterator[str]:
    """What to give so that the totals have every line."""
    gaps: list[Gap] = []
    for section in (section for section in sections if section.insulated.any()):
        gaps += (gap for gap, rows in section.proposed.column(section.plan.length.name).gaps.items() if rows.any())
    if gaps:
        text = f"The totals lack the length of some lines: {format_gaps(list(dict.fromkeys(gaps)))}."
        has_table = any(section.is_a_table for section in sections)
        yield f"{text} If a column has it, name that under 'columns' in acoustilint.yaml." if has_table else text


def incomplete_systems(sections: Sequence[DesignSection]) -> Iterator[IncompleteSystem]:
    gaps: dict[Hashable, list[Gap]] = defaultdict(list)
    lines: Counter[Hashable] = Counter()
    places: dict[Hashable, Location | None] = {}
    for system in (system for section in sections for system in section.designed.systems if system.lacks):
        gaps[system.key] += system.lacks
        lines[system.key] += int(np.any(list(system.lacks.values()), axis=0).sum())
        places.setdefault(system.key, system.location)
    for key, label in labels_of(sections).items():
        if own := sorted(set(gaps[key])):
            missing = tuple(dict.fromkeys(gap.field for gap in own if gap.field))
            yield IncompleteSystem(label, missing, format_gaps(own), lines[key], places[key])
