title: Compressor station, before any insulation is chosen (synthetic)
files: [lines.csv]
systems: [systems.yaml]
columns:
  # Here it is the length from the source to the next vessel, and so the most that can need insulation.
  Pipe Length (m): noise.pipe_length
defaults:
  service: ambient
  seal: {material: EPDM, thickness: 3 mm, width: 50 mm, max_temperature: 120 °C}
  noise: {field_margin: 2 dB}
areas:
  Cooler deck: {limit: 85 dB(A), other_sources: 78 dB(A)}
