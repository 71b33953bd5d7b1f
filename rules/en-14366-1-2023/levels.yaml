# Lists of spectra: one for each position in the room or on the wall, or one for each clamp.
# The bare pipe, the lined pipe, the enclosure and the calibration all use these functions.

functions:
  number_of_spectra:
    title: How many spectra a list has
    clause: "5.1"
    parameters: {levels: &list list of spectrum of dB}
    formula: count(true for level in levels)

  space_average:
    title: The energy mean over the positions
    clause: "5.1"
    parameters: {levels: *list}
    formula: energy_mean(level for level in levels)

  corrected_average:
    title: The space average, corrected for the space average of the background
    clause: "5.1"
    parameters: {levels: *list, background: *list}
    formula: background_corrected(space_average(levels), space_average(background))

  corrected_clamp_sum:
    title: The energy sum over the clamps, each corrected for the background
    clause: 5.2.4
    see: Formula (6)
    parameters: {velocities: *list, background: *list}
    formula: energy_sum(background_corrected(level, space_average(background)) for level in velocities)

  any_clamp_limited:
    title: The bands in which the background limits the velocity of any clamp
    clause: "6.1"
    parameters: {velocities: *list, background: *list}
    formula: any(is_background_limited(level, space_average(background)) for level in velocities)
