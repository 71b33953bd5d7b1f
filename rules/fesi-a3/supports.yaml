# 4.1 and 6.4 for a document: how well does an elastic support isolate, and what does added damping bring?

kinds:
  support-estimate:
    title: Elastic supports
    subject: mount
    collection: supports
    stricter:
      target.tuning_frequency: lower
      target.damping_reduction: higher
      band_targets.at_least: higher
    id_aliases: [support id, support number, "support?", "tag?"]
    headline: [tuning, damping_reduction]
    notes:
      - FESI A3 gives estimates. They prove no class, and a pass means only that a figure meets your own target.
    plots:
      - {title: Velocity levels across the support, curves: [level_above, level_below]}
      - {title: Level difference, curves: [level_difference]}
    starter:
      id: P-101
      mass: 850 kg
      springs: {count: 4, stiffness: 200 N/mm}
      lowest_frequency: 24 Hz
      target: {tuning_frequency: 8 Hz}

fields:
  mount:
    mass: {description: All that the springs carry., unit: kg, above: 0 kg, to: 10000 t, aliases: [supported mass]}
    springs:
      description: Equal springs side by side, in one stage.
      voided_by: [stiffness]
      fields:
        count: {description: How many there are., type: count, from: 1, to: 10000, aliases: [number of springs]}
        stiffness: {description: The dynamic stiffness of each., unit: N/mm, above: 0 N/mm, to: 1e9 N/mm, aliases: [spring stiffness]}
    stiffness:
      title: total stiffness
      description: Of all the springs together. If it is not given, their count times the stiffness of each.
      unit: N/mm
      above: 0 N/mm
      to: 1e12 N/mm
      otherwise: springs.count * springs.stiffness
      voided_by: [springs]
    lowest_frequency:
      description: The lowest frequency to be isolated, such as the machine's turns per second.
      unit: Hz
      above: 0 Hz
      to: 10 kHz
    velocity_levels:
      description: Measured on both sides of the springs, both in octaves or both in thirds.
      fields:
        above:
          description: On the machine's side.
          <<: &levels {unit: dB, from: 0 dB, to: 250 dB, bands: thirds 25 Hz to 10 kHz, or_octaves: true}
          # Inherited levels were measured on one support, and on both sides at once.
          voided_by:
            [another velocity_levels.below, another mass, another springs.count, another springs.stiffness,
             another stiffness, stiffness with springs.stiffness, springs.stiffness with stiffness]
        below:
          description: On the foundation's side.
          <<: *levels
          voided_by:
            [another velocity_levels.above, another mass, another springs.count, another springs.stiffness,
             another stiffness, stiffness with springs.stiffness, springs.stiffness with stiffness]
    damping:
      description: Damping that is added to a frame or a plate with resonances in the range of the noise.
      fields:
        before: {description: The loss factor without it., type: number, above: 0, to: 1, aliases: [loss factor before]}
        after:
          description: The loss factor with it.
          type: number
          above: 0
          to: 1
          voided_by: [another damping.before]
          aliases: [loss factor after]
    target:
      description: What you will accept.
      fields:
        tuning_frequency: {description: The highest tuning frequency., unit: Hz, above: 0 Hz, to: 10 kHz}
        damping_reduction: {description: The least fall in level by the added damping., unit: dB, from: 0 dB, to: 100 dB}
    band_targets:
      description: The least level difference across the springs that you will accept, in any measured bands.
      part: mount_band
      fields:
        frequency: {description: The band's centre., unit: Hz, from: 20 Hz, to: 10 kHz, aliases: [target frequency]}
        at_least: {description: The difference there., unit: dB, from: -20 dB, to: 150 dB, aliases: [target level difference]}

values:
  mount:
    tuning: {title: Tuning frequency, clause: "4.1", estimate: true, formula: "tuning_frequency(stiffness, mass)"}
    level_above: {title: Above, clause: "4.1", formula: velocity_levels.above}
    level_below: {title: Below, clause: "4.1", formula: velocity_levels.below}
    level_difference:
      title: Difference
      clause: "4.1"
      see: Equation [20]
      formula: level_above - level_below
    damping_reduction:
      title: Gain by damping
      clause: "6.4"
      estimate: true
      when: given(damping)
      formula: if is_none(damping) then 0 dB else added_damping_reduction(damping.before, damping.after)

    # For the fixes.
    stiffness_for_target: {estimate: true, formula: mass * (2 * pi * target.tuning_frequency)^2}
    stiffness_for_isolation: {estimate: true, formula: mass * (2 * pi * lowest_frequency)^2 / 2}

  mount_band:
    difference: {formula: "band(level_difference, mount_band.frequency)"}

rules:
  - id: support-tuning
    title: The tuning frequency is no higher than the target
    clause: "4.1"
    see: Equation [19]
    level: shall
    for: mount
    when: given(target.tuning_frequency)
    require: tuning <= target.tuning_frequency
    message: the estimated tuning frequency of {tuning} is above the target of {target.tuning_frequency}
    at: [target.tuning_frequency]
    fix:
      - <<: &each {text: "use springs of at most {value} each", set: springs.stiffness}
        when: not given(stiffness) and stiffness_for_target / springs.count >= 0.1 N/mm
        to: round_down(stiffness_for_target / springs.count, 0.1 N/mm)
      - <<: &in_all {text: "use springs of at most {value} in all", set: stiffness}
        when: given(stiffness) and stiffness_for_target >= 0.1 N/mm
        to: round_down(stiffness_for_target, 0.1 N/mm)
      - text: bring the mass to {value} with an inertia block
        set: mass
        to: round_up(mass * (tuning / target.tuning_frequency)^2, 1 kg)
    # The tuning frequency is 100 Hz / 2π.
    context: {mass: 100 kg}
    examples:
      - {given: {stiffness: 1000 N/mm, target: {tuning_frequency: 15.915494309 Hz}}, expect: pass}
      - {given: {stiffness: 1000 N/mm, target: {tuning_frequency: 15.91 Hz}}, expect: fail}
      - {given: {springs: {count: 4, stiffness: 250 N/mm}, target: {tuning_frequency: 15.91 Hz}}, expect: fail}
      - {given: {springs: {stiffness: 250 N/mm}, target: {tuning_frequency: 15 Hz}}, expect: unknown, missing: [springs.count]}

  - id: support-isolates
    title: The support is tuned clear below the lowest frequency to be isolated
    clause: "4.1"
    source: restored
    note: The text gives no distance. A mass on a spring amplifies up to the square root of 2 times its tuning frequency.
    level: should
    for: mount
    when: given(lowest_frequency)
    require: lowest_frequency >= sqrt(2) * tuning
    message: below {sqrt(2) * tuning} this support is expected to amplify, and the lowest frequency is {lowest_frequency}
    at: [lowest_frequency]
    fix:
      - <<: *each
        when: not given(stiffness) and stiffness_for_isolation / springs.count >= 0.1 N/mm
        to: round_down(stiffness_for_isolation / springs.count, 0.1 N/mm)
      - <<: *in_all
        when: given(stiffness) and stiffness_for_isolation >= 0.1 N/mm
        to: round_down(stiffness_for_isolation, 0.1 N/mm)
    context: {mass: 200 kg}
    examples:
      - {given: {stiffness: 1000 N/mm, lowest_frequency: 15.915494309 Hz}, expect: pass}
      - {given: {stiffness: 1000 N/mm, lowest_frequency: 15.91 Hz}, expect: fail}
      - {given: {springs: {count: 4, stiffness: 250 N/mm}, lowest_frequency: 15.91 Hz}, expect: fail}

  - id: support-band
    title: The measured level difference meets the target in each band
    clause: "4.1"
    see: Equation [20]
    level: shall
    for: mount_band
    require: mount_band.difference >= mount_band.at_least
    message: >-
      at {mount_band.frequency} the level difference of {mount_band.difference} is below the target of {mount_band.at_least}
    at: [band_targets.at_least]
    fix: gain {mount_band.at_least - mount_band.difference} there, with softer springs or by freeing what bridges them
    context: {velocity_levels: {above: {63: 100, 125: 95, 250: 90}, below: {63: 80, 125: 70, 250: 60}}}
    examples:
      - {given: {band_targets: [{frequency: 125 Hz, at_least: 25 dB}]}, expect: pass}
      - {given: {band_targets: [{frequency: 125 Hz, at_least: 25.01 dB}]}, expect: fail}
      - {given: {band_targets: [{frequency: 160 Hz, at_least: 5 dB}]}, expect: unknown}
      - {given: {band_targets: [{frequency: 500 Hz, at_least: 5 dB}]}, expect: unknown}
      - {given: {band_targets: TBC}, expect: unknown}

  - id: levels-in-like-bands
    title: The levels on both sides are in bands of one width, also where one side comes from the defaults
    level: input
    for: mount
    when: given(velocity_levels.above) and given(velocity_levels.below)
    require: all(has_value(velocity_levels.above) == has_value(velocity_levels.below))
    message: the velocity levels are in octaves on one side and in thirds on the other
    at: [velocity_levels.below]
    context: {velocity_levels: {above: {125: 95, 250: 90}}}
    examples:
      - {given: {velocity_levels: {below: {125: 70, 250: 60}}}, expect: pass}
      - {given: {velocity_levels: {below: {100: 65, 125: 65, 160: 65}}}, expect: fail}

  - id: stiffness-matches-springs
    title: A total stiffness and a set of springs describe the same support
    level: input
    for: mount
    note: The tolerance admits a rounded total.
    when: given(stiffness) and given(springs.count) and given(springs.stiffness)
    require: abs(stiffness / (springs.count * springs.stiffness) - 1) <= 5 %
    message: >-
      the total stiffness {stiffness} contradicts the springs, which together have
      {springs.count * springs.stiffness | N/mm}
    at: [stiffness]
    examples:
      - {given: {springs: &four {count: 4, stiffness: 250 N/mm}, stiffness: 950 N/mm}, expect: pass}
      - {given: {springs: *four, stiffness: 949.9 N/mm}, expect: fail}
      - {given: {springs: *four, stiffness: 1050.1 N/mm}, expect: fail}

  - id: damping-starts-as-built
    title: The loss factor before damping is that of the built structure, with its joints and fixings
    clause: "6.1"
    level: should
    for: mount
    when: given(damping.before)
    require: damping.before >= built_structures["few thick metal parts"].loss_factor
    message: a loss factor of {damping.before} is lower than built structures have, so the gain is likely to be overstated
    at: [damping.before]
    fix:
      - text: start from {value} or more, and not from the bare material's figure in Table 10
        set: damping.before
        to: built_structures["few thick metal parts"].loss_factor
    examples:
      - {given: {damping: {before: 0.001, after: 0.01}}, expect: pass}
      - {given: {damping: {before: 0.000999, after: 0.01}}, expect: fail}

  - id: added-damping
    title: The added damping lowers the level by the target
    clause: "6.4"
    see: Equation [30]
    level: shall
    for: mount
    when: given(target.damping_reduction)
    require: damping_reduction >= target.damping_reduction
    message: the estimated gain by damping of {damping_reduction} is below the target of {target.damping_reduction}
    at: [target.damping_reduction]
    fix:
      - when: target.damping_reduction <= 10 dB and damping.before * energy(target.damping_reduction) <= 1
        text: raise the loss factor to {value}
        set: damping.after
        to: round_up(damping.before * energy(target.damping_reduction), 0.001)
      - {when: target.damping_reduction > 10 dB, text: "isolate the source as well, as damping gives 10 dB at most"}
    examples:
      - {given: {damping: {before: 0.002, after: 0.02}, target: {damping_reduction: 10 dB}}, expect: pass}
      - {given: {damping: {before: 0.002, after: 0.0199}, target: {damping_reduction: 10 dB}}, expect: fail}
      - {given: {damping: {before: 0.002, after: 0.2}, target: {damping_reduction: 10.01 dB}}, expect: fail}
      - {given: {damping: {before: 0.02, after: 0.002}, target: {damping_reduction: 0 dB}}, expect: unknown}
      - {given: {damping: none, target: {damping_reduction: 0.01 dB}}, expect: fail}
      - {given: {damping: none, target: {damping_reduction: 0 dB}}, expect: pass}
