import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from checker.language.curves import highest_shift
from checker.language.octaves import octave_groups


@given(st.lists(st.integers(-300, 300), min_size=1, max_size=16), st.integers(0, 320))
def test_the_shift_is_the_one_that_stepping_the_curve_finds(tenths, allowed):
    shift = -31
    while sum(max(0, 10 * (shift + 1) - excess) for excess in tenths) <= allowed:
        shift += 1
    assert highest_shift(np.array([tenths]) / 10, np.array([[1.0]]), np.array([[allowed / 10]])) == shift


def test_octaves_are_made_of_their_thirds_or_of_themselves():
    assert octave_groups((100, 125, 160, 200)) == {125: (100, 125, 160), 250: (200, 250, 315)}
    assert octave_groups((125, 250)) == {125: (125,), 250: (250,)}
