"""The frequency weighting that a file states outside its tables, on any of its sheets."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from checker.readers.spectra.axes import View, find_axes, is_number, places_of
from checker.readers.spectra.labels import (
    SETTING,
    is_level,
    is_placeholder,
    strictest,
    weighting_in_sentence,
    weighting_of_note,
)
from checker.records.grid import Grid, cell_text

_EDGE_ROWS = 300
_CHARACTERS = 400
_MENTION = re.compile(r"weight|bewert|gewog|pond[ée]r|filter|network|dB ?[(\[]?[AC]\b", re.IGNORECASE)
_HEADING = re.compile(r".{0,30}(weighting|bewertung|pond[ée]ration):?", re.IGNORECASE)
_OF_BANDS = re.compile(
    r"\b(OBA|RTA|octaves?|spectrum|spectral|bands?)( frequency| filter)? weight(ing)?\W{1,6}(?P<letter>[ACZ]|lin)\b",
    re.IGNORECASE,
)
_OF_BROADBAND = re.compile(
    r"\b(rms|peak|broadband)( frequency)? weight(ing)?\W{1,6}([ACZ]|lin)\b( weighting)?", re.IGNORECASE
)
_LINEAR_AVERAGING = re.compile(r"\b(integration|averag|scale)\w*( \w+)?\W{1,4}linear\b|\blinear averag", re.IGNORECASE)
_A_RESULT = re.compile(r"[0-9] ?dB|[=:] ?[0-9]+[.,][0-9]\b")


class Stated(NamedTuple):
    """A weighting, and the words by which a message says where it stands."""

    weighting: str = ""
    place: str = ""


class _Note(NamedTuple):
    text: str
    # "LAeq 63.2 dB(A)" is a broadband result, and says nothing of the bands.
    is_result: bool


class FileWeightings:
    """A setting for the bands comes first. Then comes what the spectrum's own sheet says, then any other sheet."""

    def __init__(self, grids: Sequence[Grid]) -> None:
        self._of_bands: list[tuple[Grid, Stated]] = []
        self._general: list[tuple[Grid, Stated]] = []
        for number, grid in enumerate(grids if len(grids) > 1 else (), 1):
            notes = list(_notes(grid, _rows_that_mention(grid), ()))
            general = [_OF_BROADBAND.sub(" ", note.text) for note in notes]
            letters = [found["a"] for text in general for found in SETTING.finditer(text)]
            said = [weighting_in_sentence(t) for t, note in zip(general, notes, strict=True) if not note.is_result]
            # On a sheet with spectra of its own, a sentence is about those.
            if {"A", "C"} & {*said} and not find_axes(grid):
                letters += said
            self._of_bands.append((grid, Stated(_of_bands(notes), f"sheet {number}")))
            self._general.append((grid, Stated(strictest(letters), f"sheet {number}")))

    def of(self, grid: Grid, headers: Collection[tuple[int, int]], band_rows: Collection[int]) -> Stated:
        """For the spectra of this sheet. `headers` are the cells that each describe just one of them."""
        edges = (row for row in range(grid.height) if row < _EDGE_ROWS or row >= grid.height - _EDGE_ROWS)
        rows = sorted({*edges, *_rows_that_mention(grid)} - {*band_rows})
        notes = [_Note(grid.sheet or "", False), *_notes(grid, rows, headers)]
        elsewhere = [stated for other, stated in self._of_bands if other is not grid and stated.weighting]
        if _of_bands(notes) or elsewhere:
            notes = [note._replace(text=_OF_BROADBAND.sub(" ", note.text)) for note in notes]
        letters = [found["a"] for note in notes for found in SETTING.finditer(note.text)]
        letters += [weighting_of_note(note.text) for note in notes if not note.is_result]
        own = Stated(strictest(letters), "the text round the table")
        found = _strictest([own] if _of_bands(notes) else [own, *elsewhere])
        return found if found.weighting else _strictest([s for other, s in self._general if other is not grid])


def _strictest(statements: list[Stated]) -> Stated:
    letter = strictest(stated.weighting for stated in statements)
    return next((stated for stated in statements if stated.weighting == letter), Stated())


def _of_bands(notes: list[_Note]) -> str:
    return strictest(found["letter"] for note in notes for found in _OF_BANDS.finditer(note.text))


def _rows_that_mention(grid: Grid) -> list[int]:
    return sorted({row for row, _ in places_of(grid, _MENTION)})


def _notes(grid: Grid, rows: Sequence[int], headers: Collection[tuple[int, int]]) -> Iterator[_Note]:
    view = View(grid, down=False)
    for row in rows:
        cells = {at: cell for at, cell in enumerate(grid.row(row)) if cell != "" and (row, at) not in headers}
        numbers = [at for at, cell in cells.items() if is_number(cell)]
        texts = {at: cell_text(cell)[:_CHARACTERS] for at, cell in cells.items() if at not in numbers[3:]}
        text = _LINEAR_AVERAGING.sub(" ", " ".join(texts.values()))
        lacks_value = len(texts) == 2 and is_level(texts[min(texts)]) and is_placeholder(texts[max(texts)])
        yield _Note(text, bool(numbers or lacks_value or _A_RESULT.search(text)))
        # Settings may also stand as a table, each under its name.
        for at, heading in texts.items():
            below = cell_text(view.cell(row + 1, at))
            if below in ("A", "C") and (row + 1, at) not in headers and _HEADING.fullmatch(heading):
                yield _Note(f"{heading} {below}", False)
