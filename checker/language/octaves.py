"""Which third-octave bands make up which octave."""

from checker.quantities.bands import OCTAVES, Bands, thirds_of


def octave_groups(bands: Bands) -> dict[float, Bands]:
    """Each octave that the bands reach into, with the bands it is made of. An octave spectrum is made of itself."""
    if all(band in OCTAVES for band in bands):
        return {band: (band,) for band in bands}
    groups = {float(octave): thirds_of(octave) for octave in OCTAVES}
    return {octave: thirds for octave, thirds in groups.items() if any(third in bands for third in thirds)}
