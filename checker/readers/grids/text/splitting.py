"""Split unquoted text into columns with NumPy, so that only distinct cells become Python strings."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
# A column's texts, and which of them each row has; with None, the texts are the rows.
Coded = tuple[Sequence[str], Array | None]

_WORD = 8
_LONGEST_PACKED_CELL = 128
# For each word of a cell and each length of cell, the mask that keeps the cell's own bytes.
_KEEP_BYTES = np.array([(1 << 8 * count) - 1 for count in range(_WORD + 1)], np.uint64).take(
    np.arange(_LONGEST_PACKED_CELL + 1) - np.arange(0, _LONGEST_PACKED_CELL, _WORD)[:, np.newaxis], mode="clip"
)
_SCRAMBLE = np.uint64(0x9E3779B97F4A7C15)
_SLOT_BITS = 16


def split_columns(chunk: str, separator: str, most: int) -> list[Coded] | None:
    """None if the separator is not one byte, or a row has more than `most` cells."""
    if not separator.isascii():
        return None
    data = chunk.encode(errors="replace") + b"\n"
    padded = data + bytes(_LONGEST_PACKED_CELL + _WORD)
    codes = np.frombuffer(data, np.uint8)
    is_line_end = codes == ord("\n")
    ends = np.flatnonzero((codes == ord(separator)) | is_line_end)
    if (places := _places(ends, is_line_end, most)) is None:
        return None
    # The eight bytes from each position, as one number.
    words: Array = np.ndarray(len(padded) - _WORD + 1, "<u8", padded, strides=(1,))
    return [_coded(data, words, starts, lengths) for starts, lengths in places]


def _places(ends: Array, is_line_end: Array, most: int) -> Iterable[tuple[Array, Array]] | None:
    """For each column, where its cells start and how long they are."""
    height = int(np.count_nonzero(is_line_end))
    width = len(ends) // height
    if width <= most and width * height == len(ends) and is_line_end[ends[width - 1 :: width]].all():
        by_column = ends.reshape(height, width).T.copy()
        starts = [np.concatenate(([0], by_column[-1, :-1] + 1)), *(by_column[:-1] + 1)]
        return ((start, end - start) for start, end in zip(starts, by_column, strict=True))
    all_starts, lasts = np.concatenate(([0], ends[:-1] + 1)), np.flatnonzero(is_line_end[ends])
    firsts = np.concatenate(([0], lasts[:-1] + 1))
    width = int((lasts - firsts).max()) + 1
    if width > most or width * height > 20 * len(ends):
        return None
    cells = ((np.minimum(firsts + column, lasts), firsts + column <= lasts) for column in range(width))
    return ((all_starts[at], np.where(is_there, ends[at] - all_starts[at], 0)) for at, is_there in cells)


def _coded(data: bytes, words: Array, starts: Array, lengths: Array) -> Coded:
    longest = int(lengths.max())
    if longest > _LONGEST_PACKED_CELL:
        return [data[a:b].decode() for a, b in zip(starts.tolist(), (starts + lengths).tolist(), strict=True)], None
    parts = [words[at:][starts] & _KEEP_BYTES[at // _WORD].take(lengths) for at in range(0, longest or 1, _WORD)]
    hashes = parts[0] * _SCRAMBLE
    for part in parts[1:]:
        hashes = (hashes ^ (hashes >> np.uint64(32)) ^ part) * _SCRAMBLE
    slots, rows = (hashes >> np.uint64(64 - _SLOT_BITS)).view(np.int64), np.arange(len(starts))
    table = np.empty(1 << _SLOT_BITS, np.int64)
    table[slots] = rows
    # A row goes by another in its slot only if their bytes are the same, so a collision costs time and nothing else.
    models = table.take(slots)
    for part in parts:
        if (differs := part != part.take(models)).any():
            models[differs] = rows[differs]
    own = np.flatnonzero(models == rows)
    numbers = np.empty(len(rows), np.int64)
    numbers[own] = np.arange(len(own))
    # Each distinct cell, padded with NULs to whole words, and then a word that ends its line.
    packed = np.stack([*(part[own] for part in parts), np.full(len(own), ord("\n"), np.uint64)], axis=1, dtype="<u8")
    return packed.tobytes().translate(None, b"\0").decode().split("\n")[:-1], numbers.take(models)
