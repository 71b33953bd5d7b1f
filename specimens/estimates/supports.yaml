# Synthetic: made up to show the format. The pads of K-201 miss their target on purpose.
kind: support-estimate
title: Machine mounts in a pump room
supports:
  - id: P-101
    mass: 850 kg
    springs: {count: 4, stiffness: 200 N/mm}
    lowest_frequency: 24 Hz
    velocity_levels:
      above: {63: 104, 125: 101, 250: 97, 500: 92, 1000: 88}
      below: {63: 82, 125: 74, 250: 69, 500: 67, 1000: 61}
    target: {tuning_frequency: 8 Hz}
    band_targets: [{frequency: 125 Hz, at_least: 20 dB}]
  - id: K-201
    mass: 1200 kg
    springs: {count: 6, stiffness: 1500 N/mm}
    lowest_frequency: 16 Hz
    target: {tuning_frequency: 8 Hz}
  - id: drip tray
    damping: {before: 0.01, after: 0.08}
    target: {damping_reduction: 6 dB}
