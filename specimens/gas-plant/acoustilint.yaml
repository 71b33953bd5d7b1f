title: Gas plant, compression and let-down (synthetic)
files: [lines.yaml]
systems: [systems.yaml]
defaults:
  service: hot
  pipe: {material: A106 Gr. B, schedule: STD}
  seal: {material: EPDM, thickness: 3 mm, width: 50 mm}
waivers:
  - rule: pipe-wall
    subjects: ['2"-FG-4003']
    reason: Small-bore fuel gas line, insulated as its header by agreement (deviation 7)
