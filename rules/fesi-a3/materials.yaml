# 6.1: Table 10, less the cells that fail these tests by more than 10 %:
#   the wave speed against sqrt(modulus / density), and the coincidence constant against c² sqrt(3) / (π × wave speed).
# Where the table prints a range, the row has its two ends (_from, _to) and no single figure, so a document must state one.
# The loss factor is the exception: its low end is on the safe side, and serves.
# The column `porous` is ours. It marks what lets air through, for which the mass laws do not hold.
#
# Left out whole: brick, plywood, oak, fir, siliceous sand, wood-wool board, natural cork and PVC foam fail the first
# test, and the second does not clear their other cells. The first sand has a density of "1,3" kg/m3.

tables:
  mechanical_data:
    title: Approximate mechanical data of materials
    clause: "6.1"
    see: Table 10
    open: true
    filler: [sheet, plate, wall, slab]
    columns:
      {density: kg/m3, density_from: kg/m3, density_to: kg/m3,
       modulus: GPa, modulus_from: GPa, modulus_to: GPa,
       poisson_ratio: number, poisson_ratio_from: number, poisson_ratio_to: number,
       wave_speed: m/s, wave_speed_from: m/s, wave_speed_to: m/s,
       loss_factor: number, loss_factor_to: number,
       coincidence_constant: Hz m, coincidence_constant_from: Hz m, coincidence_constant_to: Hz m,
       porous: boolean}
    rows:
      # Building materials. Asphalt spans its two printed lines; its constant fits only the second.
      asphalt:
        {density_from: 1800, density_to: 2300, modulus_from: 5, modulus_to: 21, wave_speed_from: 1600, wave_speed_to: 3200,
         loss_factor: 0.05, loss_factor_to: 0.3}
      reinforced concrete B25:
        {density: 2100, modulus: 29.5, wave_speed: 3750, loss_factor: 0.01, loss_factor_to: 0.6, coincidence_constant: 17.1}
      # The Poisson ratios 0.09 and -0.24 of the next two rows are not those of a concrete.
      reinforced concrete B55:
        {density: 2400, modulus: 38.5, wave_speed: 4000, loss_factor: 0.01, loss_factor_to: 0.6, coincidence_constant: 16.0}
      # Its constant, 37 to 48 Hz m, fails.
      lightweight concrete: {density: 1300, modulus: 3.8, wave_speed: 1800, loss_factor: 0.01}
      heavy concrete:
        {density: 2300, modulus: 26, wave_speed: 3500, loss_factor: 0.004, loss_factor_to: 0.008, coincidence_constant: 17}
      gypsum board:
        {density_from: 1000, density_to: 1200, modulus_from: 3.5, modulus_to: 7, wave_speed_from: 1900, wave_speed_to: 2600,
         loss_factor: 0.004, coincidence_constant_from: 24, coincidence_constant_to: 35, aliases: [plasterboard]}
      # The moduli of glass and of wood fibre board fail.
      glass:
        {density: 2500, poisson_ratio_from: 0.22, poisson_ratio_to: 0.25, wave_speed_from: 4900, wave_speed_to: 5700,
         loss_factor: 0.001, coincidence_constant_from: 11, coincidence_constant_to: 13}
      wood fibre board:
        {density_from: 600, density_to: 1000, wave_speed_from: 1750, wave_speed_to: 2750, loss_factor: 0.03,
         coincidence_constant_from: 23, coincidence_constant_to: 36}
      hard fibre board:
        {density: 1000, modulus_from: 3, modulus_to: 4.5, wave_speed_from: 1700, wave_speed_to: 2100, loss_factor: 0.015,
         coincidence_constant_from: 29, coincidence_constant_to: 37, aliases: [hardboard]}
      # Names without figures, so that a wall of these materials and of a stated mass takes the mass laws.
      masonry: {aliases: [brick, bricks, brickwork, blockwork, concrete, concrete block, concrete blocks, reinforced concrete]}
      wood: {aliases: [timber, plywood, oak, fir]}

      # Soils.
      medium dense sand:
        {density: 1400, modulus_from: 0.06, modulus_to: 0.15, wave_speed_from: 210, wave_speed_to: 300, porous: true}
      gravel: {density: 1400, modulus_from: 0.3, modulus_to: 0.6, wave_speed_from: 460, wave_speed_to: 660, porous: true}

      # Insulating materials and air. Only cellular glass has the cells for a test: the rest are as printed.
      fibrous insulation:
        {density_from: 50, density_to: 150, wave_speed_from: 80, wave_speed_to: 300, loss_factor: 0.1, porous: true}
      mineral fibre felt: {density_from: 60, density_to: 80, modulus_from: 0.00013, modulus_to: 0.00016, porous: true}
      mineral fibre board:
        {density_from: 80, density_to: 130, modulus_from: 0.00015, modulus_to: 0.0004, loss_factor: 0.1, porous: true}
      expanded cork: {density_from: 80, density_to: 160, modulus_from: 0.004, modulus_to: 0.0045}
      soft fibre board:
        {density_from: 200, density_to: 300, modulus_from: 0.01, modulus_to: 0.016, loss_factor: 0.14, porous: true}
      cellular glass:
        {density_from: 130, density_to: 160, modulus_from: 1.3, modulus_to: 1.6, wave_speed_from: 3000, wave_speed_to: 3100,
         loss_factor: 0.001}
      EPS 15 to 20: {density_from: 15, density_to: 20, modulus_from: 0.002, modulus_to: 0.004}
      EPS 20 to 25: {density_from: 20, density_to: 25, modulus_from: 0.004, modulus_to: 0.008}
      air: {density: 1.2, modulus: 0.00014, porous: true}
      air between fibres: {density: 1.2, modulus: 0.0001, porous: true}

      # Plastics at 20 °C.
      acrylic glass:
        {density: 1200, modulus: 5.6, wave_speed: 2200, loss_factor: 0.02, loss_factor_to: 0.6, coincidence_constant: 29}
      polypropylene: {density: 1100, modulus: 3, wave_speed: 1700, loss_factor: 0.1, coincidence_constant: 38, aliases: [PP]}
      polyester: {density: 1200, modulus: 4.5, wave_speed: 1950, loss_factor: 0.14, coincidence_constant: 32.5}
      # Its modulus fails.
      glass-reinforced polyester: {density: 2200, wave_speed: 2300, loss_factor: 0.02, coincidence_constant: 27.4}
      rigid PVC: {density: 1300, modulus: 2.7, wave_speed: 1450, loss_factor: 0.04, coincidence_constant: 43.5}
      rigid polyethylene: {density: 950, modulus: 1.7, wave_speed: 1350, loss_factor: 0.04, coincidence_constant: 47}
      soft polyethylene: {density: 920, modulus: 0.4, wave_speed: 660, loss_factor: 0.1, coincidence_constant: 95.5}
      solid polystyrene: {density: 1050, modulus: 3, wave_speed: 1670, loss_factor: 0.01, coincidence_constant: 37.6}
      glass-reinforced polystyrene: {density: 1450, modulus: 8, wave_speed: 2350, coincidence_constant: 26.8}
      rigid rubber: {density: 1100, modulus: 2.3, wave_speed: 1450}
      rubber Shore A 65: {density: 1200, modulus: 0.015, wave_speed: 120, loss_factor: 0.12}
      rubber Shore A 55: {density: 1200, modulus: 0.01, wave_speed: 90, loss_factor: 0.08}
      rubber Shore A 40: {density: 1000, modulus: 0.005, wave_speed: 70, loss_factor: 0.04, aliases: [natural rubber]}

      # Metals.
      aluminium:
        {density: 2700, modulus: 74, poisson_ratio: 0.34, wave_speed: 5200, loss_factor: 0.00007, coincidence_constant: 12,
         aliases: [aluminum]}
      lead: {density: 11400, modulus: 18, poisson_ratio: 0.43, wave_speed: 1300, loss_factor: 0.02, coincidence_constant: 48.5}
      # Its modulus fails.
      brass: {density: 8500, poisson_ratio: 0.33, wave_speed: 3400, loss_factor: 0.0005, coincidence_constant: 18.6}
      # Its Poisson ratio, 0.41, is not that of a steel.
      steel:
        {density: 7800, modulus: 200, wave_speed: 5100, loss_factor: 0.0001, coincidence_constant: 12.3,
         aliases: [cast steel, carbon steel, mild steel, galvanized steel, galvanised steel]}
      malleable cast iron: {density: 7500, modulus: 170, wave_speed: 4750, coincidence_constant: 13.2}
      nodular cast iron: {density: 7250, modulus: 120, wave_speed: 4100, loss_factor: 0.01, coincidence_constant: 15.4}
      lamellar cast iron: {density: 7500, modulus: 120, wave_speed: 4100, loss_factor: 0.02, coincidence_constant: 15.4}

  sand_packings:
    title: Loss factor at 500 Hz of 8 mm steel plate under an even packing of dry sand
    clause: "6.1"
    see: Table 10
    columns: {loss_factor: number}
    rows: {no sand: 0.0002, 2 kg/m2: 0.00025, 5 kg/m2: 0.00045, 10 kg/m2: 0.0025, 20 kg/m2: 0.025}

  built_structures:
    title: Loss factors of whole structures, with their joints and fixings
    clause: "6.1"
    columns: {loss_factor: number, loss_factor_to: number}
    rows:
      concrete or brick building: {loss_factor: 0.01}
      few thick metal parts: {loss_factor: 0.001, loss_factor_to: 0.003}
      many thick metal parts: {loss_factor: 0.01}
      many thin metal parts: {loss_factor: 0.01, loss_factor_to: 0.05}
      # 6.2, Equation [29]: a stiff damping layer twice as thick as the sheet.
      well damped sheet: {loss_factor: 0.08}

functions:
  longitudinal_wave_speed:
    title: The speed of longitudinal waves in a rod
    clause: "6.1"
    see: Table 10
    source: restored
    parameters: {modulus: GPa, density: kg/m3}
    valid:
      - {when: modulus > 0 GPa and density > 0 kg/m3, else: the modulus and the density must be above zero}
    formula: sqrt(modulus / density)
    unit: m/s
    examples:
      - {call: "longitudinal_wave_speed(25 GPa, 1000 kg/m3)", gives: 5000 m/s}
      - {call: "longitudinal_wave_speed(-25 GPa, -1000 kg/m3)", gives: nothing}
