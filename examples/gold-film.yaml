# The transmission of light through a gold film 30 nm thick, from 400 to 1000 nm.
# To use your own data instead, see docs/fitting.md.
domain:
  size: [1000 nm, 5 nm]
  cell_size: 5 nm
  boundary: {x: {type: pml, cells: 20}, y: periodic}
time: {end: 60 fs}
objects:
  - shape: box
    min: [485 nm, -1 um]
    max: [515 nm, 1 um]
    medium: {type: library, name: gold}
sources:
  - type: current
    component: ey
    min: [200 nm, 0]
    max: [200 nm, 5 nm]
    waveform: {type: gaussian, frequency: 525 THz, bandwidth: 600 THz}
monitors:
  - type: flux
    name: transmission
    min: [800 nm, 0]
    max: [800 nm, 5 nm]
    frequencies: {from: 1000 nm, to: 400 nm, count: 61}
    normalize: true
