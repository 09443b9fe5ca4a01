# Reflectometry: an O-mode wave runs up a linear density ramp and turns round at its cut-off.
# On the ramp the field is Ai((x - L)/d), where L is the cut-off and d = (L/k^2)^(1/3).
domain:
  size: [100 mm, 1 mm]
  origin: [-30 mm, 0]
  cell_size: 0.5 mm
  polarization: tm
  boundary: {x_min: pml, x_max: pec, y: periodic}
time: {end: 2.5 ns}
medium:
  type: cold-plasma
  electron_density: 2.5e19 * max(0, x) / 0.06
  collision_rate: 0
sources:
  - type: plane-wave
    min: [-20 mm, 0]
    max: [-20 mm, 1 mm]
    waveform: {type: gaussian, frequency: 30 GHz, bandwidth: 20 GHz}
monitors:
  - {type: probe, name: echo, at: [-22 mm, 0], fields: [ez]}
  - type: field-map
    name: wave
    fields: [ez]
    min: [-15 mm, 0]
    max: [60 mm, 0]
    frequencies: [26 GHz, 30 GHz, 34 GHz]
    harmonic: true
