# Clauses 10.5 and 10.6: from the levels in the room to the insertion loss.

functions:
  reduces_high_frequencies:
    title: Whether the insulated pipe is quieter than the bare one in any band from 2 kHz up
    note: The check is our own. Insulation can raise the level at low frequencies, but not in every high band.
    parameters: {bare: spectrum of dB, insulated: spectrum of dB}
    formula: any(bands(insulated < bare, 2 kHz, 10 kHz))

fields:
  test:
    measurements:
      description: Unweighted levels in the room, all in thirds or all in octaves. Each may be a list of positions.
      fields:
        bare:
          description: With the bare pipe.
          <<: &levels {unit: dB, reference: 20 µPa, from: -50 dB, to: 200 dB, bands: thirds 100 Hz to 10 kHz,
                       or_octaves: true, several: true}
        insulated: {description: With the insulated pipe., <<: *levels}
        reference_bare: {description: "From the reference source, with the bare pipe.", <<: *levels}
        reference_insulated: {description: "From the reference source, with the insulated pipe.", <<: *levels}
        background: {description: With every source off. It serves both measurements., <<: *levels}
        background_bare: {description: "With every source off, when the bare pipe was measured.", <<: *levels}
        background_insulated: {description: "With every source off, when the insulated pipe was measured.", <<: *levels}

values:
  test:
    level_bare:
      title: Bare pipe
      <<: &measured {clause: "10.5", when: given(measurements)}
      formula: energy_mean(level for level in measurements.bare)
      examples:
        - {given: {measurements: {bare: [{1000: 80}, {1000: 90}]}}, gives: "{1000: 87.404}", within: 0.001 dB}
    level_insulated:
      {title: Insulated pipe, <<: *measured, formula: energy_mean(level for level in measurements.insulated)}
    reference_bare: {formula: energy_mean(level for level in measurements.reference_bare)}
    reference_insulated: {formula: energy_mean(level for level in measurements.reference_insulated)}
    frequency: {formula: frequencies(level_insulated)}
    has_reference: {formula: given(measurements.reference_bare) or given(measurements.reference_insulated)}
    absorption_change:
      title: Reference-source correction
      clause: "10.6"
      when: has_reference
      where:
        bare: room_level_without_background(reference_bare, level_background_bare, frequencies(reference_bare))
        insulated: >-
          room_level_without_background(reference_insulated, level_background_insulated, frequencies(reference_insulated))
      cases:
        - {when: not has_reference, then: 0 dB}
        - {when: has_background, then: bare - insulated}
        - else: reference_bare - reference_insulated
    insertion_loss_by_band:
      title: Insertion loss
      clause: "10.6"
      when: in_thirds
      formula: (level_bare - correction_bare) - (level_insulated - correction_insulated) - absorption_change
      context: {measurements: {bare: {1000: 90}, insulated: {1000: 60}}}
      examples:
        - {given: {}, gives: "{1000: 30}"}
        - {given: {measurements: {reference_bare: {1000: 80}, reference_insulated: {1000: 79}}}, gives: "{1000: 29}"}
        - {given: {measurements: {background: {1000: 50}}}, gives: "{1000: 30.4576}", within: 0.0001 dB}
        - given: {measurements: {background_bare: {1000: 80}, background_insulated: {1000: 20}}}
          gives: "{1000: 29.5424}"
          within: 0.0001 dB
        - given:
            measurements:
              reference_bare: {1000: 70}
              reference_insulated: {1000: 70}
              background_bare: {1000: 60}
              background_insulated: {1000: 20}
          gives: "{1000: 30.4576}"
          within: 0.0001 dB
    in_thirds: {formula: given(measurements) and all(has_value(level_insulated))}
    reported_thirds:
      {title: As reported, clause: "10.7", when: in_thirds, formula: as_reported(insertion_loss_by_band)}
    insertion_loss:
      title: Insertion loss
      clause: "10.6"
      when: given(measurements)
      formula: octave_insertion_loss(insertion_loss_by_band)
    reported_insertion_loss:
      {title: As reported, clause: "10.7", when: given(measurements), formula: as_reported(insertion_loss)}
    levels_show_a_change:
      formula: (has_positions and not meets("positions-match")) or (has_reference and not meets("reference-source-steady"))
    best_insertion_loss:
      note: >-
        The most that each octave could reach, if its noise-limited thirds let no sound through. An octave that has only
        such thirds has no upper bound, and is left out.
      where:
        free_of_noise: only(insertion_loss_by_band, not is_limited)
        bands_in_octave: if in_thirds then 3 else 1
      formula: decibels(bands_in_octave) - octave_sum(-free_of_noise)
      examples:
        - given: {measurements: {bare: {250: 90}, insulated: {250: 50}, background: {250: 0}}}
          gives: "{250: 40}"
        # 40 dB + 10 lg(3/2)
        - given:
            measurements:
              bare: {200: 90, 250: 90, 315: 90}
              insulated: {200: 50, 250: 50, 315: 50}
              background: {200: 49, 250: 0, 315: 0}
          gives: "{250: 41.761}"
          within: 0.001 dB

rules:
  - id: all-bands-measured
    title: The bare and the insulated pipe are measured in every band
    clause: "10.2"
    level: shall
    for: test
    stage: measurements
    note: A band that is missing leaves this unknown. Only levels that differ absurdly fail it.
    require: max(abs(insertion_loss_by_band)) <= 120 dB
    message: an insertion loss of {max(abs(insertion_loss_by_band))} cannot have been measured
    fix: check that the spectra are the right ones
    context: {measurements: {insulated: &quiet {125: 40, 250: 40, 500: 40, 1k: 40, 2k: 40, 4k: 40, 8k: 40}}}
    examples:
      - {given: {measurements: {bare: {<<: *quiet, 1k: 160}}}, expect: pass}
      - {given: {measurements: {bare: {<<: *quiet, 1k: 160.05}}}, expect: fail}
      - {given: {measurements: {bare: {<<: *quiet, 8k: ~}}}, expect: unknown, missing: [measurements.bare]}

  - id: insulated-quieter-than-bare
    title: The insulated pipe is quieter than the bare pipe in some band from 2 kHz up
    clause: "10.5"
    level: shall
    for: test
    stage: measurements
    note: The check is our own. It finds spectra that were swapped, or one that was given twice.
    require: reduces_high_frequencies(level_bare, level_insulated)
    message: in no band from 2 kHz up is the insulated pipe quieter than the bare pipe
    at: [measurements.insulated]
    fix: check that the two spectra are not swapped or the same
    context: {measurements: {bare: *quiet}}
    examples:
      - {given: {measurements: {insulated: {<<: *quiet, 2k: 39.99}}}, expect: pass}
      - {given: {measurements: {insulated: *quiet}}, expect: fail}
      - {given: {measurements: {insulated: {125: 36, 250: 44, 500: 55, 1k: 65, 2k: 75, 4k: 80, 8k: 85}}}, expect: fail}

  - id: reference-source
    title: The change in the room's absorption is measured, unless the cladding reflects sound
    clause: "10.5"
    level: shall
    for: test
    stage: measurements
    require: has_reference or (not is_none(cladding) and cladding.reflecting)
    message: the specimen's surface absorbs sound, but there are no levels from the reference source
    at: [measurements]
    fix: give measurements.reference_bare and measurements.reference_insulated
    examples:
      - {given: {measurements: {reference_bare: *quiet, reference_insulated: *quiet}}, expect: pass}
      - {given: {cladding: {material: aluminium}}, expect: pass}
      - {given: {cladding: {reflecting: false}}, expect: fail}
      - {given: {cladding: none}, expect: fail}
      - {given: {}, expect: unknown, missing: [cladding.reflecting]}

  - id: reference-source-steady
    title: The reference source is not much louder with the insulated pipe than with the bare one
    clause: "10.5"
    level: shall
    for: test
    stage: measurements
    note: The bound is our own. A rise adds to the insertion loss, and 3 dB would mean that the room lost half its absorption.
    when: has_reference
    require: max(reference_insulated - reference_bare) <= 3 dB
    message: >-
      the reference source is up to {max(reference_insulated - reference_bare)} louder with the insulated pipe, which
      insulation cannot cause
    at: [measurements.reference_insulated]
    fix: check that its setting stayed the same, and that the two spectra are not swapped
    context: {measurements: {reference_bare: *quiet}}
    examples:
      - {given: {measurements: {reference_insulated: {<<: *quiet, 1k: 43}}}, expect: pass}
      - {given: {measurements: {reference_insulated: {<<: *quiet, 1k: 43.01}}}, expect: fail}

  - id: conditions-unchanged
    title: Signal, reference source and microphones stay as they are between the two measurements
    clause: "10.5"
    level: shall
    for: test
    stage: measurements
    confirm: conditions_unchanged
    require: conditions_unchanged and not levels_show_a_change
    message: >-
      {if surely(levels_show_a_change) then "the levels show" else "the document says"} that the conditions changed
      between the two measurements
    at: [conditions_unchanged, measurements]
    examples:
      - given: {conditions_unchanged: true, measurements: {bare: [*quiet, *quiet], insulated: [*quiet, *quiet, *quiet]}}
        expect: fail

  - id: room-cleared
    title: The specimen is seen not to touch the walls, and the room is cleaned after each change to it
    clause: "10.5"
    level: shall
    for: test
    stage: measurements
    confirm: room_cleared
