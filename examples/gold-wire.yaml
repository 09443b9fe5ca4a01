# A gold wire of radius 50 nm, with E across it. The wave carries the intensity 1/(2 Z0), so
# 2 Z0 times a flux is a cross-section; docs/validation-devices.md has those of Mie's series.
domain:
  size: [360 nm, 360 nm]
  origin: [-180 nm, -180 nm]
  cell_size: 5 nm
  boundary: {type: pml, thickness: 60 nm}
time: {end: 60 fs}
objects:
  - {shape: circle, center: [0, 0], radius: 50 nm, medium: gold}
sources:
  - type: plane-wave
    min: [-110 nm, -180 nm]
    max: [-110 nm, 180 nm]
    waveform: {type: gaussian, frequency: 480 THz, bandwidth: 600 THz}
monitors:
  - type: flux
    name: absorbed  # the net flux out of the box, and so negative
    center: [0, 0]
    size: [160 nm, 160 nm]
    frequencies: &band [1000 nm, 900 nm, 800 nm, 700 nm, 600 nm, 500 nm]
    harmonic: true
  - {type: flux, name: scattered, center: [0, 0], size: [160 nm, 160 nm], frequencies: *band, scattered: true, harmonic: true}
  - {type: field-map, name: near, fields: [ex, ey], frequencies: [600 nm], harmonic: true}
