# Synthetic: made up to show the format. W-3 misses its target on purpose.
kind: wall-estimate
title: Walls of a compressor house
walls:
  - id: W-1
    material: heavy concrete
    thickness: 200 mm
    airtight: true
    target: {rw: 55 dB, rw_ctr: 50 dB}
  - id: W-2
    material: steel
    thickness: 3 mm
    band_targets:
      - {frequency: 250 Hz, at_least: 25 dB}
      - {frequency: 1 kHz, at_least: 35 dB}
  - id: W-3
    mass_per_area: 130 kg/m2
    coincidence: 400 Hz
    loss_factor: 0.004
    target: {rw_c: 45 dB}
  - id: office partition
    construction: 98/48 single frame with wool
    target: {rw: 48 dB, rw_c: 45 dB}
  - id: door
    measured: {100: 24.1, 125: 25.3, 160: 27.0, 200: 29.4, 250: 31.2, 315: 33.5, 400: 35.1, 500: 36.8, 630: 38.0,
               800: 39.2, 1000: 40.1, 1250: 40.6, 1600: 39.8, 2000: 38.9, 2500: 40.7, 3150: 43.2}
    target: {rw: 38 dB}
