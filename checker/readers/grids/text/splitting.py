"""Split unquoted text into columns with NumPy, so that only distinct cells become Python strings."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
# A column's texts, and which of them each row has; with None, the texts are the rows.
Coded = tuple[Sequence[str], Array | None]

_WORD = 8
_LONGEST_PACKED_CELL = 128
_KEEP_BYTES = np.array([(1 << 8 * count) - 1 for count in range(_WORD + 1)], np.uint64)
_SCRAMBLE = np.uint64(0x9E3779B97F4A7C15)
_SLOT_BITS = 16


def split_columns(chunk: str, separator: str, most: int) -> list[Coded] | None:
    """None if the separator is not one byte, or a row has more than `most` cells."""
    if not separator.isascii():
        return None
    data = chunk.encode(errors="replace") + b"\n"
    padded = data + bytes(_LONGEST_PACKED_CELL + _WORD)
    codes = np.frombuffer(data, np.uint8)
    ends = np.flatnonzero((codes == ord(separator)) | (codes == ord("\n")))
    starts = np.concatenate(([0], ends[:-1] + 1))
    lasts = np.flatnonzero(codes[ends] == ord("\n"))
    firsts = np.concatenate(([0], lasts[:-1] + 1))
    width = int((lasts - firsts).max()) + 1
    if width > most or width * len(lasts) > 20 * len(ends):
        return None
    # The eight bytes from each position, as one number.
    words: Array = np.ndarray(len(padded) - _WORD + 1, "<u8", padded, strides=(1,))
    lengths, even = ends - starts, width * len(lasts) == len(ends)
    columns = []
    for column in range(width):
        cells = slice(column, None, width) if even else np.minimum(firsts + column, lasts)
        sizes = lengths[cells] if even else np.where(firsts + column <= lasts, lengths[cells], 0)
        columns.append(_coded(data, words, np.ascontiguousarray(starts[cells]), np.ascontiguousarray(sizes)))
    return columns


def _coded(data: bytes, words: Array, starts: Array, lengths: Array) -> Coded:
    longest = int(lengths.max())
    if longest > _LONGEST_PACKED_CELL:
        return [data[a:b].decode() for a, b in zip(starts.tolist(), (starts + lengths).tolist(), strict=True)], None
    parts = [words[starts + at] & _KEEP_BYTES.take(lengths - at, mode="clip") for at in range(0, longest or 1, _WORD)]
    hashes = parts[0] * _SCRAMBLE
    for part in parts[1:]:
        hashes = (hashes ^ (hashes >> np.uint64(32)) ^ part) * _SCRAMBLE
    slots, rows = (hashes >> np.uint64(64 - _SLOT_BITS)).view(np.int64), np.arange(len(starts))
    table = np.empty(1 << _SLOT_BITS, np.int64)
    table[slots] = rows
    # A row goes by another in its slot only if their bytes are the same, so a collision costs time and nothing else.
    models = table[slots]
    models = np.where(np.logical_and.reduce([part == part[models] for part in parts]), models, rows)
    own = np.flatnonzero(models == rows)
    numbers = np.empty(len(rows), np.int64)
    numbers[own] = np.arange(len(own))
    packed = np.stack([part[own] for part in parts], axis=1).astype("<u8").view(f"S{_WORD * len(parts)}")
    return b"\n".join(packed.ravel().tolist()).decode().split("\n"), numbers[models]
