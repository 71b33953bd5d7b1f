"""What meters save beside their result. Only what is known is set aside, so anything else still asks for a choice."""

import re
from collections.abc import Iterator, Sequence

from checker.readers.spectra.axes import View, places_of
from checker.readers.spectra.series import Series
from checker.records.grid import Grid, cell_text

# Larson Davis
_OVERALL = re.compile(r"^Overall 1/[13] Spectra$", re.IGNORECASE)
_SUMMARY = re.compile(r"^(Overall 1/[13] Spectra|Decays used in ensemble)$", re.IGNORECASE)
_DETAIL_SHEETS = re.compile(
    r"(Spectral )?Statistics|Session Log|(Measurement|Time|Event|Daily) History|MH Spectral Ln"
    r"|RT60 Detail|(Ensemble RT60|RT60 Detail) Time Series",
    re.IGNORECASE,
)
_OTHER_TABLES = re.compile(r"1/[13] OBA (Ref\. Spectra|Under Range)|Calibration History", re.IGNORECASE)
_OTHER_ROWS = re.compile(r"Under Range Limit|Noise Floor", re.IGNORECASE)
_OVERLOADS = re.compile(r"^(OBA )?Overload( Count|s)$|^# (OBA )?Overloads$", re.IGNORECASE)
# NTi XL2
_CAPTURED = re.compile(r"L_?Capt\w*", re.IGNORECASE)
_PER_INTERVAL = re.compile(r"_dt\b", re.IGNORECASE)
# Larson Davis and REW: how good each decay is.
_QUALITY = re.compile(r"r|[A-Za-z]{2}:T[23]0\b.*|BW \(octaves\)|TS \(s\)|reverse/forward/.*", re.IGNORECASE)


def result_sheets(grids: Sequence[Grid]) -> list[Grid]:
    """The sheets without those that only give the detail of a result on another sheet."""
    has_summary = len(grids) > 1 and any(places_of(grid, _SUMMARY) for grid in grids)
    summed_up = {measurement_name(grid) for grid in grids if _norsonic_part(grid) == "global"}
    return [
        grid
        for grid in grids
        if not (has_summary and _DETAIL_SHEETS.fullmatch(grid.sheet or ""))
        and not (_norsonic_part(grid) == "profile" and measurement_name(grid) in summed_up)
    ]


def measurement_name(grid: Grid) -> str:
    """The name that the operator gave a Norsonic measurement. Its sheets' names are cut short."""
    column = {"global": 1, "profile": 0}.get(_norsonic_part(grid))
    return "" if column is None else _text(grid, 0, column).casefold()


def _norsonic_part(grid: Grid) -> str:
    return _text(grid, 0, 4).casefold().partition(" ")[0]


def results(series: Sequence[Series]) -> list[Series]:
    """The series without reference curves, noise floors, calibrations and figures of quality."""
    with_overall = {one.axis.view.grid.sheet for one in series if is_overall(one)}
    with_intervals = {(one.axis.view.grid.sheet, one.axis.line) for one in series if _is_per_interval(one)}
    kept = []
    for one in series:
        grid = one.axis.view.grid
        title = "" if one.axis.view.down else _text(grid, one.axis.line - 1, 0)
        is_floor = grid.sheet in with_overall and any(map(_OTHER_ROWS.fullmatch, one.parts))
        is_extra = any(_CAPTURED.fullmatch(part) for part in one.parts) or _is_quality(one)
        # In an XL2's log, a level without _dt is the running result since the start.
        is_running = not _is_per_interval(one) and (
            (grid.sheet, one.axis.line) in with_intervals or (one.log and _text(grid, 0, 0).startswith("XL2 "))
        )
        if not (_OTHER_TABLES.fullmatch(title) or is_floor or is_extra or is_running):
            kept.append(one)
    return kept


def is_overall(series: Series) -> bool:
    return any(map(_OVERALL.fullmatch, series.parts))


def warnings(grids: Sequence[Grid]) -> Iterator[str]:
    for grid in grids:
        view = View(grid, down=False)
        counts = (cell_text(view.cell(row, column + 1)) for row, column in places_of(grid, _OVERLOADS))
        if any(count.isdecimal() and count.strip("0") for count in counts):
            yield "the meter counted an overload, so the levels may be too low"
            return


def _is_quality(series: Series) -> bool:
    return bool(series.parts) and series.beside_decays and bool(_QUALITY.fullmatch(series.parts[-1]))


def _is_per_interval(series: Series) -> bool:
    return any(map(_PER_INTERVAL.search, (*series.parts, *series.shared)))


def _text(grid: Grid, row: int, column: int) -> str:
    return cell_text(View(grid, down=False).cell(row, column))
