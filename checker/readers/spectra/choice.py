"""Choose among the series of a file, or say why the choice is the user's. No message shows the file's own text."""

import re
from collections.abc import Iterable

from checker.quantities.dimensions import LEVEL, name_of
from checker.quantities.units import Unit
from checker.readers.spectra import meters
from checker.readers.spectra.band_values import TIME
from checker.readers.spectra.labels import stated_unit, without_unit
from checker.readers.spectra.logs import is_stamp
from checker.readers.spectra.series import Series
from checker.sources.problems import Location, input_error
from checker.sources.wording import listed, quoted

# The ranges of a decay that give a reverberation time, the preferred one first.
_DECAY_RANGES = ("T20", "T30", "T15", "T10")


def named(series: list[Series], kind: str, name: str, where: Location) -> list[Series]:
    """The series with this label, or in the column or row (`kind`) with this letter or number. There may be none."""
    wanted = " ".join(name.casefold().split())
    label, address = wanted.removeprefix("label "), wanted.removeprefix(f"{kind} ")
    by_label = [one for one in series if {wanted, label} & _spellings(one)]
    by_address = [one for one in series if one.kind == kind and one.address.casefold() == address]
    if by_label and by_address and by_label != by_address:
        ways = f"write {quoted(f'label {name}')} or {quoted(f'{kind} {name}')}"
        raise input_error(
            f"{quoted(name)} is the label of one series and the {kind} of another; {ways}", where, code="spectrum"
        )
    word = re.compile(rf"(?<!\w){re.escape(wanted)}(?!\w)")
    return by_label or by_address or [one for one in series if word.search(" ".join(one.parts).casefold())]


def _spellings(series: Series) -> set[str]:
    texts = [*series.parts, " ".join(series.parts), series.label.level, series.label.decay]
    return {spelling.casefold() for text in texts for spelling in (text, without_unit(text)) if spelling}


def positions(series: list[Series], like: Unit, *, chosen: bool, octaves: bool) -> list[Series]:
    """The one series that fits, or the several that are plainly positions.

    `chosen` says that the user named them. With `octaves`, those are taken from a file that has thirds as well.
    """
    where = series[0].location._replace(line=None, column=None, cell=None)
    fitting = [one for one in series if _dimension_fits(one, like)]
    if not fitting:
        raise input_error(
            f"the unit of {places(series)} is not that of {name_of(like.dimension)}", where, code="spectrum"
        )
    if like.dimension == LEVEL:
        fitting = _levels(fitting, like, chosen, where)
    if like.dimension == TIME:
        fitting = _decays(fitting, chosen, where)
    fitting = _in_one_bandwidth(fitting, octaves)
    if any(one.label.position for one in fitting):
        fitting = [one for one in fitting if not one.label.summary]
    if len(fitting) > 1 and not _are_positions(fitting):
        raise input_error(
            f"the file has several spectra, in {places(fitting)}; {_ways_to_choose(fitting)}", where, code="spectrum"
        )
    return fitting


def _ways_to_choose(series: list[Series]) -> str:
    kind = series[0].kind
    if len({(one.kind, one.line, one.parts) for one in series}) == 1:
        return "give each table a sheet or a file of its own"
    if all(any(part and is_stamp(part) for part in one.parts) for one in series):
        ways = f"choose one with '{kind}:', or write '{kind}: all' for their mean"
        return f"their times do not show one unbroken log, so {ways}"
    return f"choose one with '{kind}:'. If they are positions, list them there, or label them Pos 1, Pos 2 and so on"


def _decays(series: list[Series], chosen: bool, where: Location) -> list[Series]:
    """Of the times that were taken from one decay, that with the preferred range."""
    ranges = [name for name in _DECAY_RANGES if any(one.label.decay == name for one in series)]
    if not ranges and not chosen and all(one.label.decay for one in series):
        message = f"the file has no reverberation time such as T20 or T30, only {places(series)}"
        raise input_error(f"{message}; choose one with '{series[0].kind}:'", where, code="spectrum")
    best = {_about(one) for one in series if ranges and one.label.decay == ranges[0]}
    return [one for one in series if not one.label.decay or _about(one) not in best or one.label.decay == ranges[0]]


def _about(series: Series) -> tuple[str, str]:
    return series.label.subject, series.label.position


def _in_one_bandwidth(series: list[Series], octaves: bool) -> list[Series]:
    """Meters save a result both in octaves and in thirds."""
    wanted = [one for one in series if one.axis.in_octaves == octaves]
    return [
        one for one in series if one.axis.in_octaves == octaves or not any(_are_twins(one, other) for other in wanted)
    ]


def _are_twins(one: Series, other: Series) -> bool:
    if (_about(one), one.label.level, one.kind) != (_about(other), other.label.level, other.kind):
        return False
    if meters.is_overall(one) and meters.is_overall(other):
        return True
    adjoin = one.axis.last + 1 == other.axis.first or other.axis.last + 1 == one.axis.first
    return one.line == other.line and (adjoin or one.kind == "row")


def _dimension_fits(series: Series, like: Unit) -> bool:
    unit = stated_unit(series.parts, like.dimension) or stated_unit(series.shared, like.dimension)
    return unit is None or unit.dimension == like.dimension


def _levels(series: list[Series], like: Unit, chosen: bool, where: Location) -> list[Series]:
    equivalent = [one for one in series if one.label.equivalent]
    if not equivalent and (not chosen or any(one.log for one in series)):
        advice = f"export LZeq, or choose one with '{series[0].kind}:'"
        raise input_error(f"the file has no equivalent level, only {places(series)}; {advice}", where, code="spectrum")
    series = equivalent or series
    # A level such as LZF is that of one moment.
    averaged = {(_about(one), one.weighting) for one in series if one.label.level.endswith("eq")}
    series = [
        one
        for one in series
        if one.label.level[-1:] not in ("F", "S", "I") or (_about(one), one.weighting) not in averaged
    ]
    usable = [one for one in series if one.weighting in ("", "A" if like.a_weighted else "Z")]
    if usable:
        # A weighted series may be left out only as the twin of a usable one, or "background" could stand in for it.
        twins = {(_plain_subject(one), one.label.position) for one in usable} | {("", "")}
        others = [one for one in series if (_plain_subject(one), one.label.position) not in twins]
        if not others:
            return usable
        if not all(one.label.position for one in others):
            return series
        series = others
    weighting = series[0].weighting
    series = [one for one in series if one.weighting == weighting]
    found = "unweighted" if weighting == "Z" else f"{weighting}-weighted"
    advice = "export LAeq" if like.a_weighted else "export the unweighted levels (LZeq)"
    if not series[0].label.weighting:
        found, advice = f"{found}, says {series[0].stated.place}", f"{advice}, or label them so if they already are"
    raise input_error(f"the levels in {places(series)} are {found}; {advice}", where, code="spectrum")


def _plain_subject(series: Series) -> str:
    """The subject without the words that only say that it is a weighted level."""
    return " ".join(re.sub(r"\b([acz]|(un)?weight\w*|lin(ear)?|level|spl|lp?)\b", " ", series.label.subject).split())


def _are_positions(series: list[Series]) -> bool:
    labels = [one.label for one in series]
    if len({(label.subject, label.level) for label in labels}) > 1:
        return False
    if len({label.decay for label in labels}) > 1:
        return False
    numbers = {label.position for label in labels}
    if len(numbers) == len(series) and "" not in numbers:
        # Like L1 and L2, these two are the levels in two rooms.
        return {number.replace(" ", "") for number in numbers} != {"lp1", "lp2"}
    # One table's rows of LZeq are repeats of a measurement; two tables' may be of anything.
    same_table = all(one.axis is series[0].axis for one in series)
    return same_table and numbers == {""} and bool(labels[0].level)


def places(series: Iterable[Series]) -> str:
    """Series as a message lists them: "columns B (LZeq) and C"."""
    by_kind: dict[str, dict[str, Series]] = {}
    for one in series:
        name = one.label.level or one.label.decay or ("the overall spectrum" if meters.is_overall(one) else "")
        by_kind.setdefault(one.kind, {})[f"{one.address} ({name})" if name else one.address] = one
    groups = []
    for kind, own in sorted(by_kind.items()):
        many = len(own) > 1 or any(one.log for one in own.values())
        groups.append(f"{kind}{'s' if many else ''} {listed(own)}")
    return " and ".join(groups)
