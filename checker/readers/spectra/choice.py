"""Choose among the series of a file, or say why the choice is the user's. No message shows the file's own text."""

import re

from checker.quantities.dimensions import LEVEL, name_of
from checker.quantities.units import Unit
from checker.readers.spectra.labels import stated_unit, without_unit
from checker.readers.spectra.series import Series
from checker.sources.problems import Location, input_error
from checker.sources.wording import listed, quoted


def named(series: list[Series], kind: str, name: str, where: Location) -> list[Series]:
    """The series with this label, or in the column or row (`kind`) with this letter or number."""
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
    found = by_label or by_address or [one for one in series if word.search(" ".join(one.parts).casefold())]
    if not found:
        raise input_error(
            f"no {kind} {quoted(name)} holds a spectrum; the file has {_places(series)}", where, code="spectrum"
        )
    return found


def _spellings(series: Series) -> set[str]:
    texts = [*series.parts, " ".join(series.parts), series.label.level]
    return {spelling.casefold() for text in texts for spelling in (text, without_unit(text)) if spelling}


def positions(series: list[Series], like: Unit, chosen: bool) -> list[Series]:
    """The one series that fits, or the several that are plainly positions. `chosen` says that the user named them."""
    where = series[0].location._replace(line=None, column=None, cell=None)
    how = f"choose one with '{series[0].kind}:'"
    fitting = [one for one in series if _dimension_fits(one, like)]
    if not fitting:
        raise input_error(
            f"the unit of {_places(series)} is not that of {name_of(like.dimension)}", where, code="spectrum"
        )
    if like.dimension == LEVEL:
        fitting = _levels(fitting, like, chosen, where)
    if any(one.label.position for one in fitting):
        fitting = [one for one in fitting if not one.label.summary]
    if len(fitting) > 1 and not _are_positions(fitting):
        if len({(one.kind, one.line) for one in fitting}) == 1:
            how = "give each table a sheet or a file of its own"
        advice = f"{how}, or label them Pos 1, Pos 2 and so on if they are positions"
        raise input_error(f"the file has several spectra, in {_places(fitting)}; {advice}", where, code="spectrum")
    return fitting


def _dimension_fits(series: Series, like: Unit) -> bool:
    unit = stated_unit(series.parts, like.dimension) or stated_unit(series.shared, like.dimension)
    return unit is None or unit.dimension == like.dimension


def _levels(series: list[Series], like: Unit, chosen: bool, where: Location) -> list[Series]:
    equivalent = [one for one in series if one.label.equivalent]
    if not equivalent and not chosen:
        advice = f"export LZeq, or choose one with '{series[0].kind}:'"
        raise input_error(f"the file has no equivalent level, only {_places(series)}; {advice}", where, code="spectrum")
    series = equivalent or series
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
    found = "unweighted" if weighting == "Z" else f"{weighting}-weighted"
    advice = "export LAeq" if like.a_weighted else "export the unweighted levels (LZeq)"
    if not series[0].label.weighting:
        found, advice = f"{found}, says the text round the table", f"{advice}, or label them so if they already are"
    raise input_error(f"the levels in {_places(series)} are {found}; {advice}", where, code="spectrum")


def _plain_subject(series: Series) -> str:
    """The subject without the words that only say that it is a weighted level."""
    return " ".join(re.sub(r"\b([acz]|(un)?weight\w*|lin(ear)?|level|spl|lp?)\b", " ", series.label.subject).split())


def _are_positions(series: list[Series]) -> bool:
    labels = [one.label for one in series]
    if len({(label.subject, label.level) for label in labels}) > 1:
        return False
    places = {label.position for label in labels}
    if len(places) == len(series) and "" not in places:
        return True
    # One table's rows of LZeq are repeats of a measurement; two tables' may be of anything.
    same_table = all(one.axis is series[0].axis for one in series)
    return same_table and places == {""} and bool(labels[0].level)


def _places(series: list[Series]) -> str:
    """Series as a message lists them: "columns B (LZeq) and C"."""
    groups = []
    for kind in ("column", "row"):
        own = [one for one in series if one.kind == kind]
        if names := dict.fromkeys(f"{s.address} ({s.label.level})" if s.label.level else s.address for s in own):
            groups.append(f"{kind}{'s' if len(names) > 1 else ''} {listed(names)}")
    return " and ".join(groups)
