# Clause 10.5: the levels in the room, and whether they can have been measured.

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
      reference: 20 µPa
      <<: &measured {clause: "10.5", when: given(measurements)}
      formula: energy_mean(level for level in measurements.bare)
      examples:
        - {given: {measurements: {bare: [{1000: 80}, {1000: 90}]}}, gives: "{1000: 87.404}", within: 0.001 dB}
    level_insulated:
      title: Insulated pipe
      reference: 20 µPa
      <<: *measured
      formula: energy_mean(level for level in measurements.insulated)
    reference_bare: {formula: energy_mean(level for level in measurements.reference_bare)}
    reference_insulated: {formula: energy_mean(level for level in measurements.reference_insulated)}
    frequency: {formula: frequencies(level_insulated)}
    has_reference: {formula: given(measurements.reference_bare) or given(measurements.reference_insulated)}
    in_thirds: {formula: given(measurements) and all(has_value(level_insulated))}
    reference_rise: {formula: max(reference_insulated - reference_bare)}
    levels_show_a_change:
      formula: (has_positions and not meets("positions-match")) or (has_reference and not meets("reference-source-steady"))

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
    require: has_reference or (not is_none(cladding) and not is_none(build_up.cladding) and cladding.reflecting)
    message: the specimen's surface absorbs sound, but there are no levels from the reference source
    at: [measurements]
    fix: give measurements.reference_bare and measurements.reference_insulated
    examples:
      - {given: {measurements: {reference_bare: *quiet, reference_insulated: *quiet}}, expect: pass}
      - {given: {cladding: {material: aluminium}}, expect: pass}
      - {given: {cladding: {reflecting: false}}, expect: fail}
      - {given: {cladding: none}, expect: fail}
      - {given: {cladding: {reflecting: true}, build_up: {cladding: none}}, expect: fail}
      - {given: {}, expect: unknown, missing: [cladding.reflecting]}

  - id: reference-source-steady
    title: The reference source is not much louder with the insulated pipe than with the bare one
    clause: "10.5"
    level: shall
    for: test
    stage: measurements
    note: The bound is our own. A rise adds to the insertion loss, and 3 dB would mean that the room lost half its absorption.
    when: has_reference
    require: reference_rise <= 3 dB
    message: the reference source is up to {reference_rise} louder with the insulated pipe, which insulation cannot cause
    at: [measurements.reference_insulated]
    fix: check that its setting stayed the same, and that the two spectra are not swapped
    context: {measurements: {reference_bare: *quiet}}
    examples:
      - {given: {measurements: {reference_insulated: {<<: *quiet, 1k: 43}}}, expect: pass}
      - {given: {measurements: {reference_insulated: {<<: *quiet, 1k: 43.01}}}, expect: fail}

  - id: reference-source-rise
    title: The reference source is hardly louder with the insulated pipe than with the bare one
    clause: "10.5"
    level: should
    for: test
    stage: measurements
    note: The bound is our own, and is the standard deviation that is advised between positions.
    when: has_reference and possibly(meets("reference-source-steady"))
    require: reference_rise <= 1.5 dB
    message: the reference source is up to {reference_rise} louder with the insulated pipe, which adds to the insertion loss
    at: [measurements.reference_insulated]
    fix: check that its setting and its place stayed the same, and that nothing was taken out of the room
    context: {measurements: {reference_bare: *quiet}}
    examples:
      - {given: {measurements: {reference_insulated: {<<: *quiet, 1k: 41.5}}}, expect: pass}
      - {given: {measurements: {reference_insulated: {<<: *quiet, 1k: 41.51}}}, expect: fail}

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
