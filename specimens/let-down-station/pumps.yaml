# Synthetic data.
kind: insulation-spec
defaults:
  noise: {area: Pump house}
lines:
  - id: 6-CW-3001
    class: none
    pipe: {size: NPS 6}
    noise: {source: centrifugal pump, level: 79 dB(A), pipe_length: 18 m}
  - id: 4-CW-3005
    class: none
    pipe: {size: NPS 4}
    noise:
      pipe_length: 12 m
      valve:
        phase: liquid
        inlet_pressure: 9 barg
        outlet_pressure: 6.2 barg
        volume_flow: 110 m3/h
        density: 997 kg/m3
        vapour_pressure: 3.2 kPa(a)
        sound_speed: 1490 m/s
        kv: 66 m3/h
        size: DN100
        recovery_factor: 0.92
        style_modifier: 0.42
        efficiency_correction: -4.6
