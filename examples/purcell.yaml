# A dipole along a mirror, at a height d = 0.31. With u = 4 pi f d, its Purcell factor is
# 1 - 3/2 (sin(u)/u + cos(u)/u^2 - sin(u)/u^3). Two walls of symmetry leave a quarter of the space.
units: natural
domain:
  size: [1.2, 1.2, 2.2]
  origin: [0, 0, -0.8]
  cells: [24, 24, 44]
  boundary:
    x_min: pec
    y_min: pmc
    x_max: {type: pml, thickness: 0.6}
    y_max: {type: pml, thickness: 0.6}
    z: {type: pml, thickness: 0.6}
time: {end: 12}
objects:
  - {shape: box, min: [-1, -1, -1], max: [2, 2, 0], medium: pec}
sources:
  - type: current
    component: ex
    at: [0, 0, 0.31]
    waveform: {type: gaussian, frequency: 0.9, bandwidth: 1}
monitors:
  - {type: source-power, name: dipole, frequencies: {from: 0.5, to: 1.3, count: 17}, normalize: true, harmonic: true}
