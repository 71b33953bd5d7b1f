# Synthetic data, with faults on purpose.
kind: insulation-spec
lines:
  # Unit 10: inlet separation and let-down
  - {id: 16"-PG-1001, class: A, pipe: {size: NPS 16}, system: A50}
  - {id: 12"-PG-1002, class: A, pipe: {size: NPS 12}, system: A50}
  - {id: 8"-PG-1003, class: B, pipe: {size: NPS 8, schedule: 80}, system: B100}
  - id: 8"-PG-1004
    class: B
    pipe: {size: NPS 8, schedule: 80}
    system: B100
    noise: {source: control valve, level: 103 dB(A), limit: 85 dB(A), field_margin: 3 dB}
  - {id: 10"-PG-1005, class: B, pipe: {size: NPS 10}, system: B100}
  - {id: 4"-PG-1008, class: A, pipe: {size: NPS 4, schedule: 80}, system: A50}
  - id: 6"-PG-1014
    class: C
    pipe: {size: NPS 6, schedule: 80}
    system: C100
    cladding: {material: aluminium, thickness: 1.0 mm}

  # Unit 20: export compression
  - {id: 24"-PG-2001, class: B, pipe: {size: NPS 24}, system: B100, supports: {base: concrete}}
  - id: 20"-PG-2002
    class: C
    pipe: {size: NPS 20, schedule: XS}
    system: C100-heavy
    supports: {base: steel, isolated: true}
    noise:
      source: centrifugal compressor
      level: 101 dB(A)
      limit: 85 dB(A)
      field_margin: 3 dB
      pipe_length: 45 m
      insulated_length: 45 m
  - {id: 16"-PG-2003, class: C, pipe: {size: NPS 16, schedule: 80}, system: C100}
  - {id: 16"-PG-2004, class: C, pipe: {size: NPS 16, schedule: 80}, system: C100}
  - {id: 14"-PG-2005, class: C, pipe: {size: NPS 14, schedule: 80}, system: C100}
  - {id: 10"-PG-2006, class: C, pipe: {size: NPS 10, schedule: 80}, system: C100}
  - id: 8"-PG-2007
    class: C
    pipe: {size: NPS 8, schedule: 80}
    system: C100
    valves_insulated: yes
    noisy_valves: yes
    enclosures:
      - {id: anti-surge-valve, around: valve, vented: no, overlap: 120 mm, demountable_mass: 22 kg}
      - {id: outlet-flange, around: flange, vented: yes, overlap: 200 mm, demountable_mass: 14 kg}
  - {id: 14"-PG-2010, class: C, pipe: {size: NPS 14, schedule: 80}, system: slim-tested}
  - {id: 18"-PG-2011, class: B, pipe: {size: NPS 18}, system: slim-tested}
  - {id: 30"-PG-2012, class: B, pipe: {size: NPS 30}, system: B100}

  # Unit 30: dew-point control
  - {id: 12"-PC-3001, class: B, pipe: {size: NPS 12, schedule: 40S, material: A312 TP316L}, system: B-cold}
  - {id: 10"-PC-3002, class: B, pipe: {size: NPS 10, schedule: 40S, material: A312 TP316L}, system: B-cold}
  - id: 8"-PC-3003
    class: B
    pipe: {size: NPS 8, schedule: 40S, material: A312 TP316L}
    system: B-cold
    cladding: {fixing: self-tapping screws}
  - {id: 6"-PC-3004, class: B, pipe: {size: NPS 6, material: LTCS}, system: B-cold}
  - {id: 6"-PL-3010, class: A, pipe: {size: NPS 6}, system: A50}

  # Unit 40: fuel gas, flare and utilities
  - {id: 6"-FG-4001, class: A, pipe: {size: NPS 6}, system: A50}
  - {id: 4"-FG-4002, class: A, pipe: {size: NPS 4}, system: A50}
  - {id: 2"-FG-4003, class: A, pipe: {size: NPS 2, schedule: 40}, system: A50}
  - {id: 24"-FL-4010, class: A, pipe: {size: NPS 24}, system: A50}
  - {id: 4"-HY-4020, class: B, pipe: {size: NPS 4}, system: B100, flanges_insulated: no, safety_exception: yes}
  - {id: 10"-MS-4030, class: B, pipe: {size: NPS 10}, system: B100, thermal_thickness: 90 mm}
  - id: 8"-MS-4031
    class: B
    pipe: {size: NPS 8}
    porous: {material: ceramic fibre, thickness: 100 mm, stiffness: 0.6 MN/m3, density: 96 kg/m³}
    cladding: {material: 304 stainless steel, thickness: 0.8 mm}
  - {id: 3"-IA-4040, class: A, pipe: {size: NPS 3}, system: A50}
