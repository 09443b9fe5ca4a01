# A radar pulse enters a Debye soil and returns from a metal plate half a metre down.
# The soil's parameters are illustrative. Fresnel's formulas give both traces exactly.
domain:
  size: [1 m, 10 mm]
  origin: [-0.5 m, 0]
  cell_size: 5 mm
  polarization: tm
  boundary: {x_min: pml, x_max: pec, y: periodic}
time: {end: 20 ns}
objects:
  - shape: box
    min: [1.7 mm, -1 m]
    max: [1 m, 1 m]
    medium: {type: debye, eps_inf: 6, delta_eps: 2, tau: 0.3 ns}
sources:
  - type: plane-wave
    min: [-0.3 m, 0]
    max: [-0.3 m, 10 mm]
    waveform: {type: ricker, frequency: 600 MHz}
monitors:
  - {type: probe, name: air, at: [-0.2 m, 0], fields: [ez]}
  - {type: probe, name: soil, at: [0.25 m, 0], fields: [ez]}
