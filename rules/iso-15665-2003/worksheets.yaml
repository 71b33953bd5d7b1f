# What the commands `classify` and `select` work out.

worksheets:
  classify:
    title: Say which classes an insertion loss meets
    kind: insulation-spec
    each: class
    only: class_exists
    # The line stands for the specimen, whatever that was made of.
    fixed: {tested: {valid: true}, porous: {material: mineral wool, thickness: 100 mm}, cladding: {material: steel}}
    options:
      spectrum: tested.insertion_loss
      diameter: [pipe.outside_diameter, tested.outside_diameter]
      size: [pipe.outside_diameter, tested.outside_diameter]
    flags:
      spectrum: {positional: true, help: "a file, '125: -4, 250: 3, ...', or just the 7 octave or 21 third-octave values"}
      diameter: {one_of: pipe, nominal_size: if-marked, help: "the test pipe's outside diameter, such as '323.9 mm'"}
      size: {one_of: pipe, nominal_size: always, help: "or its nominal size, such as DN300"}
    compare: [designation, meets_class_by_test, required_insertion_loss, test_margin]
    conclude: [tested_insertion_loss, classes_met, classification, classes_met_when_rounded]
    rules: [tested-diameter, insertion-loss, d3-as-printed]
    succeeds: meets_class_by_test

  select:
    title: Set the classes side by side for a noisy pipe
    kind: insulation-spec
    each: class
    only: class_exists
    options:
      size: pipe.size
      diameter: pipe.outside_diameter
      source: noise.source
      level: noise.level
      spectrum: noise.spectrum
      limit: noise.limit
      other-sources: noise.other_sources
      field-margin: noise.field_margin
      medium: noise.medium
      length: noise.pipe_length
    flags:
      size: {one_of: pipe, help: such as DN200 or 'NPS 8'}
      diameter: {one_of: pipe, help: or the outside diameter}
      source: {help: such as 'control valve' or 'centrifugal compressor'}
      level: {one_of: noise, needs: source, help: "of the bare pipe at 1 m, such as '100 dB(A)'; --source gives its spectrum"}
      spectrum: {one_of: noise, help: "or its unweighted spectrum, as for classify"}
      limit: {required: true, help: such as '85 dB(A)'}
      other-sources: {help: the level of all else in the area}
      field-margin: {help: "how much less to expect in the field, such as '3 dB'"}
      medium: {help: gas or liquid}
      length: {help: of the whole pipe}
    compare: [designation, is_quiet_enough, level_in_area, noise_margin, noise_reduction, length_to_insulate,
              construction.thickness, construction.stiffness, construction.mass]
    conclude: [level_bare, insulation_needed, lowest_sufficient_class]
    rules: [field-margin, source-shape, noise-limit]
    succeeds: is_quiet_enough
