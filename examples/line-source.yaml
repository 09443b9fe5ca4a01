# A line current radiates into open space, at 12 cells per wavelength. Its field is -(k/4) H0(kr).
# The probes stand 3 cells from the layer, where they would see its echo.
units: natural
domain:
  size: [6, 6]
  origin: [-3, -3]
  cell_size: 1/12
  polarization: tm
  boundary: {type: pml, cells: 12}
time: {end: 12, courant: 0.5}
sources:
  - type: current
    component: ez
    at: [0.03, -0.02]
    waveform: {type: gaussian, frequency: 1, bandwidth: 1.5}
monitors:
  - {type: probe, name: side, at: [1.75, 0]}
  - {type: probe, name: corner, at: [1.75, 1.75]}
  - {type: field-map, name: wave, frequencies: [1], harmonic: true}
  - {type: energy, name: energy}
