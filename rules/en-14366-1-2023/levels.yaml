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

  own_background:
    title: The background at one position. Unless there is one for each position, it is their space average
    clause: "5.1"
    parameters:
      background: *list
      number: {type: number, description: "Of the position, from 1."}
      positions: {type: number, description: How many there are.}
    cases:
      - when: number_of_spectra(background) == positions
        then: energy_mean(noise for noise in background if position(noise) == number)
      - else: space_average(background)

  corrected_clamp_sum:
    title: The energy sum over the clamps, each corrected for its background
    clause: 5.2.4
    see: Formula (6)
    parameters: {velocities: *list, background: *list}
    where: {clamps: number_of_spectra(velocities)}
    formula: >-
      energy_sum(background_corrected(level, own_background(background, position(level), clamps))
                 for level in velocities)

  any_clamp_limited:
    title: The bands in which the background limits the velocity of any clamp
    clause: "6.1"
    parameters: {velocities: *list, background: *list}
    where: {clamps: number_of_spectra(velocities)}
    formula: >-
      any(is_background_limited(level, own_background(background, position(level), clamps)) for level in velocities)

  room_spread:
    title: How far two positions in the room may differ, on average over the bands
    <<: &our_bound
      clause: "5.1"
      note: The standard sets no figure. This bound is our own, and is meant to catch only a faulty channel or file.
    formula: 6 dB
  wall_spread: {title: The same for positions on the wall, <<: *our_bound, formula: 10 dB}
  clamp_spread: {title: The same for the clamps, <<: *our_bound, formula: 20 dB}
  background_spread: {title: The same for any background, <<: *our_bound, formula: 20 dB}

  positions_agree:
    title: Whether the spectra of one list are near enough to each other, on average and in each band
    <<: *our_bound
    parameters:
      levels: *list
      allowed: {type: dB, description: On average over the bands. A single band may differ by 20 dB more.}
    where:
      on_average: all(all(mean(one - other) <= allowed for other in levels) for one in levels)
      in_each_band: all(all(all(one - other <= allowed + 20 dB) for other in levels) for one in levels)
    formula: on_average and in_each_band

  bands_below_background:
    title: The bands in which the source would have made the space average more than 6 dB quieter
    <<: *our_bound
    parameters: {levels: *list, background: *list}
    formula: space_average(levels) < space_average(background) - 6 dB

  has_position_below_background:
    title: Whether a position lies more than 2 dB below its own background, on average over the bands
    <<: *our_bound
    parameters: {levels: *list, background: *list}
    where: {positions: number_of_spectra(levels)}
    formula: any(mean(level - own_background(background, position(level), positions)) < -2 dB for level in levels)

  share_a_spectrum:
    title: Whether the very same spectrum stands in two lists
    clause: "5.1"
    parameters: {levels: *list, others: *list}
    formula: any(any(all(level == other) for other in others) for level in levels)

  can_be_measurement:
    title: Whether these levels and their background can both be right
    clause: "5.1"
    parameters: {levels: *list, background: *list, spread: dB}
    formula: >-
      positions_agree(levels, spread)
      and positions_agree(background, background_spread)
      and any(space_average(levels) >= space_average(background))
      and not share_a_spectrum(levels, background)
      and not has_position_below_background(levels, background)
      and not any(bands_below_background(levels, background))

  why_not_measurement:
    title: The words for what can_be_measurement finds
    clause: "5.1"
    parameters: {levels: *list, background: *list, spread: dB}
    where: {low: "bands_below_background(levels, background)"}
    cases:
      - when: surely(not positions_agree(levels, spread))
        then: '"has spectra that differ too much from each other, as with a dead channel or a wrong file"'
      - when: surely(not positions_agree(background, background_spread))
        then: '"has backgrounds that differ too much from each other, as with a dead channel or a wrong file"'
      - when: surely(all(space_average(levels) < space_average(background)))
        then: '"is below its background in every band"'
      - when: surely(share_a_spectrum(levels, background))
        then: '"has the same spectrum as its background"'
      - when: surely(any(low))
        then: '"is far below its background at " + band_list(low)'
      - when: surely(has_position_below_background(levels, background))
        then: '"has a spectrum that is below its own background"'
      - else: '"is stated as none, or its background is"'

  has_repeated_spectrum:
    title: Whether one spectrum stands twice in a list
    clause: "5.1"
    parameters: {levels: *list}
    formula: any(any(all(one == other) for other in levels if position(other) > position(one)) for one in levels)
