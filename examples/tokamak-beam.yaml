# An X-mode beam enters a small tokamak from outside, and turns at its cut-off. x is R and y is Z.
parameters: {ripple: 0}
domain:
  size: [230 mm, 220 mm]
  origin: [620 mm, -110 mm]
  cell_size: 0.625 mm
  polarization: both
  boundary: {x_min: {type: absorber, thickness: 35 mm}, x_max: pml, y: {type: absorber, thickness: 15 mm}}
time: {end: 3.6 ns}
medium:
  type: tokamak
  equilibrium: solovev.geqdsk
  electron_density: {file: solovev-density.csv}
  edge_decay: 0.04
  fluctuations: ripple * cos(2*pi*y/(60 mm))
sources:
  - type: gaussian-beam
    min: [820 mm, -100 mm]
    max: [820 mm, 0]
    direction: [-1, 0.45]
    focus: [760 mm, -23 mm]
    waist: 16 mm
    polarization: x-mode
    waveform: {type: gaussian, frequency: 40 GHz, bandwidth: 8 GHz}
monitors:
  - {type: field-map, name: beam, fields: [ey], frequencies: [40 GHz], harmonic: true}
  - {type: spectrum, name: echo, at: [830 mm, 50 mm], fields: [ey], frequencies: {from: 38 GHz, to: 42 GHz, count: 21}, harmonic: true}
