"""Make memory cheap to take before a long table is read."""

from contextlib import suppress
from functools import cache

import numpy as np

from checker.sources.limits import MEGABYTE

# Just under the largest block that the GNU C library will keep for reuse once it is freed.
_BLOCK_BYTES = 30 * MEGABYTE


@cache
def ask_for_large_pages() -> None:
    """On Linux, a tenth of a long check goes to taking memory from the system, 4 kB at a time.

    Freeing a first block makes the C library keep blocks of that size. NumPy asks for pages of 2 MB for the next two,
    and all later arrays reuse them. The blocks are never written to, so this costs nothing on other systems.
    """
    with suppress(MemoryError):
        np.empty(_BLOCK_BYTES + MEGABYTE, np.uint8)
        blocks = [np.empty(_BLOCK_BYTES, np.uint8) for _ in range(2)]
        blocks.clear()
