# What the command `takeoff` adds up. The values for each metre are those of the line, at each size and thickness of its model.

yields_names: true

kinds:
  insulation-spec:
    takeoff:
      diameter: pipe.outside_diameter
      layer_thickness: porous.thickness
      stated_lengths: [noise.insulated_length, noise.pipe_length]
      straight: [pipe]
      accessories: [gasket, support]
      counts: {bends: bend, tees: tee, reducers: reducer, flanges: flange, valves: valve, fittings: fitting, supports: support}
      per_length:
        cladding_area: {value: cladding_area_per_length, unit: m2}
        porous_volume: {value: porous_volume_per_length, unit: m3}
        weight: {value: weight_per_length, unit: kg}

values:
  line:
    cladding_area_per_length: {formula: if is_none(cladding.material) then 0 m else pi * finished_diameter}
    porous_volume_per_length: {formula: sum(layer.ring_area for layer in porous if layer.material.porous)}
