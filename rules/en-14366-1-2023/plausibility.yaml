# Results that contradict each other. The standard sets no figures for these checks: every bound here is our own.

x-spectra-for-examples:
  - &l20 {50: 20, 63: 20, 80: 20, 100: 20, 125: 20, 160: 20, 200: 20, 250: 20, 315: 20, 400: 20, 500: 20, 630: 20,
          800: 20, 1000: 20, 1250: 20, 1600: 20, 2000: 20, 2500: 20, 3150: 20, 4000: 20, 5000: 20}
  - &l40 {50: 40, 63: 40, 80: 40, 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40,
          800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40, 4000: 40, 5000: 40}
  - &l41 {50: 41, 63: 41, 80: 41, 100: 41, 125: 41, 160: 41, 200: 41, 250: 41, 315: 41, 400: 41, 500: 41, 630: 41,
          800: 41, 1000: 41, 1250: 41, 1600: 41, 2000: 41, 2500: 41, 3150: 41, 4000: 41, 5000: 41}
  - &l50 {50: 50, 63: 50, 80: 50, 100: 50, 125: 50, 160: 50, 200: 50, 250: 50, 315: 50, 400: 50, 500: 50, 630: 50,
          800: 50, 1000: 50, 1250: 50, 1600: 50, 2000: 50, 2500: 50, 3150: 50, 4000: 50, 5000: 50}
  - &l60 {50: 60, 63: 60, 80: 60, 100: 60, 125: 60, 160: 60, 200: 60, 250: 60, 315: 60, 400: 60, 500: 60, 630: 60,
          800: 60, 1000: 60, 1250: 60, 1600: 60, 2000: 60, 2500: 60, 3150: 60, 4000: 60, 5000: 60}
  - &l70 {50: 70, 63: 70, 80: 70, 100: 70, 125: 70, 160: 70, 200: 70, 250: 70, 315: 70, 400: 70, 500: 70, 630: 70,
          800: 70, 1000: 70, 1250: 70, 1600: 70, 2000: 70, 2500: 70, 3150: 70, 4000: 70, 5000: 70}
  - &l80 {50: 80, 63: 80, 80: 80, 100: 80, 125: 80, 160: 80, 200: 80, 250: 80, 315: 80, 400: 80, 500: 80, 630: 80,
          800: 80, 1000: 80, 1250: 80, 1600: 80, 2000: 80, 2500: 80, 3150: 80, 4000: 80, 5000: 80}
  - &t1 {unit: s, 50: 1, 63: 1, 80: 1, 100: 1, 125: 1, 160: 1, 200: 1, 250: 1, 315: 1, 400: 1, 500: 1, 630: 1, 800: 1,
         1000: 1, 1250: 1, 1600: 1, 2000: 1, 2500: 1, 3150: 1, 4000: 1, 5000: 1}
  - &mobility {unit: m/(N s), 50: 1e-5, 63: 1e-5, 80: 1e-5, 100: 1e-5, 125: 1e-5, 160: 1e-5, 200: 1e-5, 250: 1e-5,
               315: 1e-5, 400: 1e-5, 500: 1e-5, 630: 1e-5, 800: 1e-5, 1000: 1e-5, 1250: 1e-5, 1600: 1e-5, 2000: 1e-5,
               2500: 1e-5, 3150: 1e-5, 4000: 1e-5, 5000: 1e-5}
  - &stiff {unit: m/(N s), 50: 1e-6, 63: 1e-6, 80: 1e-6, 100: 1e-6, 125: 1e-6, 160: 1e-6, 200: 1e-6, 250: 1e-6,
            315: 1e-6, 400: 1e-6, 500: 1e-6, 630: 1e-6, 800: 1e-6, 1000: 1e-6, 1250: 1e-6, 1600: 1e-6, 2000: 1e-6,
            2500: 1e-6, 3150: 1e-6, 4000: 1e-6, 5000: 1e-6}
x-rig-for-examples: &rig
  room: {volume: 62.5 m3, reverberation_time: *t1}
  clamps: 1
  contacts: [{mobility: *mobility, calibration: {installed_power: *l80, radiated_power: *l40, velocity: *l80}}]
x-run-for-examples: &run
  # With this rig, the total power is 44 dB, its structure-borne part 20 dB and the blocked force 110 dB.
  {id: a, flow_rate: 1 l/s, sound_pressure: *l40, background: *l20, wall_velocity: *l60, wall_background: *l20}

functions:
  dropped_bands_effect:
    title: How much higher the single number would be with the total power in the bands that are left out as negligible
    clause: 9.2.2
    parameters: {airborne: spectrum of dB, total: spectrum of dB}
    formula: waste_water_single_number(fill(airborne, total)) - waste_water_single_number(airborne)
    unit: dB

  is_steady_single_number:
    title: Whether the bands that are left out as negligible could move the single number by 1 dB at most
    clause: 9.2.2
    note: The bound is our own.
    parameters: {airborne: spectrum of dB, total: spectrum of dB}
    formula: any(has_value(airborne)) and dropped_bands_effect(airborne, total) <= 1 dB

  is_part_of_total:
    title: Whether the structure-borne part is at most 10 dB above the total in each band, and 3 dB on average
    clause: "5.1"
    note: The bounds are our own. They leave room for the scatter of Formula (5).
    parameters:
      structure_borne: spectrum of dB
      total: spectrum of dB
      limited: {type: spectrum of boolean, description: "The bands that noise on the wall limits, which do not count."}
    where: {excess: "only(structure_borne - total, not limited)"}
    formula: all(limited) or (max(excess) <= 10 dB and mean(excess) <= 3 dB)

  can_be_reverberation_time:
    title: Whether a test room can have this reverberation time, from 0.1 to 20 s in every band
    clause: "5.1"
    note: The bounds are our own.
    parameters: {time: spectrum of s}
    formula: all(0.1 s <= time <= 20 s)

values:
  contact:
    # What the wall does with the power that is put in. It is much the same at every contact.
    velocity_response: {formula: contact.mean_velocity - contact.calibration.installed_power}
    sound_response: {formula: contact.calibration.radiated_power - contact.calibration.installed_power}
  test:
    bands_beyond_rig:
      formula: third_bands(50 Hz, 5 kHz) > frequency_range.highest_structure_borne and any(run.vibration_bands for run in runs)
  run:
    vibration_bands:
      formula: has_value(run.wall_level) or has_value(run.wall_noise) or (given(run.lined) and has_value(run.lined_wall_level))
    # Levels that fail on their own are not blamed a second time for what follows from them.
    has_valid_levels: {formula: meets("airborne-measured") and meets("blocked-force-measured")}
    wall_within_total: {formula: "is_part_of_total(run.structure_borne_power, run.total_power, run.wall_limited)"}
    lined_wall_within_total:
      where: {limited: "is_background_limited(run.lined_wall_level, run.lined_wall_noise)"}
      formula: is_part_of_total(run.lined_structure_borne_power, run.lined_total_power, limited)
    not_more_mobile:
      where:
        bare: fill(run.source_mobility <= wall_mobility, false)
        lined: given(run.lined.free_velocity) and fill(run.lined_mobility <= wall_mobility, false)
      formula: bare or lined

rules:
  - id: structure-borne-within-total
    title: The sound that the wall radiates is not far above the total in the room
    clause: "5.1"
    <<: &each_run {level: shall, for: run, stage: measurements, context: {<<: *rig, lining: {reverberation_time: *t1}}}
    note: The bounds are our own.
    when: run.has_valid_levels
    require: run.wall_within_total and (not given(run.lined) or run.lined_wall_within_total)
    message: >-
      {if possibly(run.wall_within_total) then "with the lining, the" else "the"}
      structure-borne power is far above the total power in the room, of which it is a part
    at: [runs.wall_velocity]
    fix: check the calibration, and that every velocity is re 1e-9 m/s
    examples:
      - {given: {runs: [{<<: *run, wall_velocity: {<<: *l60, 50: 94}}]}, expect: pass}
      - {given: {runs: [{<<: *run, wall_velocity: &loud {<<: *l60, 50: 94.01}}]}, expect: fail}
      - {given: {runs: [{<<: *run, wall_velocity: {<<: *l60, 50: 99}, wall_background: {<<: *l20, 50: 99}}]}, expect: pass}
      # The structure-borne part is 40 dB, and a room of 12.4704 m3 takes 7 dB off the total.
      - {given: {room: {volume: 12.47038946857 m3}, runs: [&eighty {<<: *run, wall_velocity: *l80}]}, expect: pass}
      - {given: {room: {volume: 12.46 m3}, runs: [*eighty]}, expect: fail}
      - given: {runs: [{<<: *run, lined: {sound_pressure: *l40, background: *l20, wall_velocity: *loud, wall_background: *l20}}]}
        expect: fail

  - id: single-number-steady
    title: The airborne single number does not jump because bands are left out as negligible
    clause: 9.2.2
    <<: *each_run
    level: should
    note: The bound of 1 dB is our own.
    when: run.has_valid_levels and meets("structure-borne-within-total")
    require: >-
      is_steady_single_number(run.airborne_power, run.total_power)
      and (not given(run.lined) or is_steady_single_number(run.lined_airborne_power, run.lined_total_power))
    message: >-
      an airborne single number may be much too low, because it leaves out
      {band_list(fill(run.negligible, false) or fill(run.lined_negligible, false))} as negligible
    at: [runs.sound_pressure]
    fix: say so in report.observations, and do not compare products by this number alone
    examples:
      - {given: {runs: [*run]}, expect: pass}
      # The other bands add up to 54.624 dB(A). A total of 48.755 dB at 1000 Hz would add 1 dB to that.
      - given: {runs: [{<<: *run, sound_pressure: {<<: *l40, 1000: 44.7553739240}, wall_velocity: &drop {<<: *l60, 1000: 90}}]}
        expect: pass
      - given: {runs: [{<<: *run, sound_pressure: {<<: *l40, 1000: 44.9}, wall_velocity: *drop}]}
        expect: fail
        message: an airborne single number may be much too low, because it leaves out 1000 Hz as negligible
      - {given: {room: {volume: 20 m3}, runs: [*eighty]}, expect: fail}

  - id: specimen-more-mobile
    title: The specimen is more mobile than the wall in every band
    clause: 5.2.1
    <<: *each_run
    level: should
    note: The method rests on this. The test of 5.2.1 decides, and the mobility of Formula (7) is only an estimate.
    when: given(run.free_velocity)
    require: not any(run.not_more_mobile)
    message: the specimen is not more mobile than the wall at {band_list(run.not_more_mobile)}
    at: [runs.free_velocity]
    fix: check the free velocity and its reference, or use a heavier wall
    examples:
      - {given: {runs: [{<<: *run, free_velocity: [{<<: *l80, 50: 70.01}]}]}, expect: pass}
      - given: {runs: [{<<: *run, free_velocity: [{<<: *l80, 50: 70}]}]}
        expect: fail
        message: the specimen is not more mobile than the wall at 50 Hz
      - given:
          runs:
            - {<<: *run, free_velocity: [*l80], lined: {free_velocity: [*l70], wall_velocity: *l60, wall_background: *l20}}
        expect: fail

  - id: positions-differ
    title: No two positions in the room have the very same spectrum
    clause: "5.1"
    <<: *each_run
    level: should
    require: >-
      not has_repeated_spectrum(run.sound_pressure)
      and not (given(run.lined.sound_pressure) and has_repeated_spectrum(run.lined.sound_pressure))
    message: two positions in the room have the same level in every band
    at: [runs.sound_pressure]
    fix: check that no file or column is given twice
    examples:
      - {given: {runs: [{id: a, sound_pressure: [*l40, {<<: *l40, 50: 41}]}]}, expect: pass}
      - {given: {runs: [{id: a, sound_pressure: [*l40, *l40]}]}, expect: fail}

  - id: louder-with-flow
    title: No run is more than 1 dB quieter than a run at a lower flow rate
    clause: "6.3"
    <<: *each_run
    level: should
    note: The bound is our own. It compares the A-weighted levels in the room.
    require: >-
      all(a_weighted_level(other.room_level) <= a_weighted_level(run.room_level) + 1 dB
          for other in runs if other.flow_rate < run.flow_rate)
    message: the room is quieter at {run.flow_rate} than at a lower flow rate
    at: [runs.sound_pressure]
    fix: check that the files of two runs are not swapped
    examples:
      - {given: {runs: [*run, {id: b, flow_rate: 0.5 l/s, sound_pressure: *l41}]}, expect: pass}
      - {given: {runs: [*run, {id: b, flow_rate: 0.5 l/s, sound_pressure: {<<: *l41, 1000: 41.1}}]}, expect: fail}
      - {given: {runs: [*run, {id: b, flow_rate: 1 l/s, sound_pressure: *l60}]}, expect: pass}

  - id: lined-not-louder
    title: The lining does not raise the A-weighted power in the room by more than 1 dB
    clause: B.2.2
    <<: *each_run
    note: The bound is our own. It compares the total powers, so that negligible bands do not sway it.
    when: given(run.lined)
    require: a_weighted_level(run.lined_total_power) <= a_weighted_level(run.total_power) + 1 dB
    message: >-
      the pipe is {a_weighted_level(run.lined_total_power) - a_weighted_level(run.total_power) | dB} louder with the
      lining than without it
    at: [runs.lined.sound_pressure]
    fix: check that the bare and the lined levels are not swapped
    examples:
      - {given: {runs: [{<<: *run, lined: {sound_pressure: *l41, background: *l20}}]}, expect: pass}
      - {given: {runs: [{<<: *run, lined: {sound_pressure: {<<: *l41, 1000: 41.1}, background: *l20}}]}, expect: fail}

  - id: lined-measured-anew
    title: No level with the lining is a copy of one without it
    clause: B.2.2
    <<: *each_run
    when: given(run.lined)
    require: >-
      not share_a_spectrum(run.lined.sound_pressure, run.sound_pressure)
      and not share_a_spectrum(run.lined.wall_velocity, run.wall_velocity)
    message: a level with the lining is the very same in every band as without it
    at: [runs.lined.sound_pressure]
    fix: check that no file of the bare pipe is given for the lined one
    examples:
      - {given: {runs: [{<<: *run, lined: {sound_pressure: *l41, wall_velocity: *l50}}]}, expect: pass}
      - {given: {runs: [{<<: *run, lined: {sound_pressure: *l40, wall_velocity: *l50}}]}, expect: fail}
      - {given: {runs: [{<<: *run, lined: {sound_pressure: *l41, wall_velocity: *l60}}]}, expect: fail}

  - id: enclosed-not-louder
    title: The enclosure does not raise the A-weighted power by more than 1 dB
    clause: B.2.1
    <<: &whole_test {level: shall, for: test, stage: measurements}
    note: The bound is our own.
    when: given(enclosure)
    require: enclosure_loss_a >= -1 dB
    message: the pipe is {-enclosure_loss_a} louder with the enclosure than without it
    at: [enclosure.sound_pressure]
    fix: check that the bare and the enclosed levels are not swapped
    context:
      room: {volume: 62.5 m3, reverberation_time: *t1}
      enclosure: {excitation: loudspeaker, reverberation_time: *t1, bare_sound_pressure: *l40, background: *l20}
    examples:
      - {given: {enclosure: {sound_pressure: *l41}}, expect: pass}
      - {given: {enclosure: {sound_pressure: {<<: *l41, 1000: 41.1}}}, expect: fail}

  - id: vibration-within-range
    title: No run gives the wall's velocity in a band above the range that is stated for the rig
    clause: "6.1"
    <<: *whole_test
    when: given(frequency_range)
    require: not any(bands_beyond_rig)
    message: >-
      vibration is given at {band_list(bands_beyond_rig)}, but the rig measures it only up to
      {frequency_range.highest_structure_borne}
    at: [frequency_range]
    fix: leave these bands out of the vibration, or correct frequency_range
    context: {frequency_range: {highest: 5 kHz, highest_structure_borne: 4 kHz}}
    examples:
      - {given: {runs: [{<<: *run, wall_velocity: {<<: *l60, 5000: ~}, wall_background: {<<: *l20, 5000: ~}}]}, expect: pass}
      - given: {runs: [*run]}
        expect: fail
        message: vibration is given at 5000 Hz, but the rig measures it only up to 4000 Hz

  - id: reverberation-time-possible
    title: Each reverberation time lies between 0.1 and 20 s
    clause: "5.1"
    <<: *whole_test
    note: The bounds are our own.
    require: >-
      not is_none(room.reverberation_time) and can_be_reverberation_time(room.reverberation_time)
      and (not given(lining.reverberation_time) or can_be_reverberation_time(lining.reverberation_time))
      and (not given(enclosure.reverberation_time) or can_be_reverberation_time(enclosure.reverberation_time))
    message: a reverberation time is not between {0.1 s} and {20 s} in every band
    at: [room.reverberation_time]
    fix: check the times of the room, the lining and the enclosure, and their unit
    context: {room: {reverberation_time: *t1}}
    examples:
      - {given: {room: {reverberation_time: {<<: *t1, 50: 20, 5000: 0.1}}}, expect: pass}
      - {given: {room: {reverberation_time: {<<: *t1, 50: 20.1}}}, expect: fail}
      - {given: {room: {reverberation_time: none}}, expect: fail}
      - {given: {lining: {reverberation_time: {<<: *t1, 50: 0.0999}}}, expect: fail}
      - {given: {enclosure: {reverberation_time: {<<: *t1, 50: 60}}}, expect: fail}

  - id: contacts-agree
    title: The wall's response and its mobility differ by at most 10 dB between two contacts, on average over the bands
    clause: 5.2.2
    level: shall
    for: contact
    stage: measurements
    note: The bound is our own.
    when: meets("wall-calibrated")
    require: >-
      all(mean(other.velocity_response - contact.velocity_response) <= wall_spread
          and mean(other.sound_response - contact.sound_response) <= wall_spread
          and mean(decibels(other.mobility / contact.mobility)) <= wall_spread
          for other in contacts)
    message: the calibration or the mobility at this contact is more than {wall_spread} below that at another
    at: [contacts.calibration.velocity]
    fix: check each file, its unit and its reference, at both contacts
    examples:
      - given:
          contacts:
            - &one {mobility: *mobility, calibration: &two {installed_power: *l80, radiated_power: *l40, velocity: *l80}}
            - {mobility: *stiff, calibration: {installed_power: *l80, radiated_power: *l50, velocity: *l70}}
        expect: pass
      - {given: {contacts: [*one, {<<: *one, calibration: {<<: *two, velocity: *l60}}]}, expect: fail}
      - {given: {contacts: [*one, {<<: *one, calibration: {<<: *two, radiated_power: *l60}}]}, expect: fail}
      - {given: {contacts: [*one, {<<: *one, mobility: {<<: *stiff, 50: 9e-7}}]}, expect: fail}
