# What a glass sphere scatters, on a quarter of the domain.
units: natural
domain:
  size: [6, 3, 3]
  origin: [-3, 0, 0]
  cell_size: 1/9
  boundary: {type: pml, thickness: 1, y_min: pmc, y_max: {type: pml, thickness: 1, wall: pmc}, z_min: pec}
time: {end: 32}
objects: [{shape: sphere, center: [0, 0, 0], radius: 1, medium: {type: dielectric, index: 1.5}}]
sources:
  - {type: plane-wave, center: [-1.8, 0, 0], size: [0, inf, inf], polarization: [0, 0, 1], waveform: {type: gaussian, frequency: 0.35, bandwidth: 0.7}}
monitors:
  - {type: flux, name: out, min: [-1.4, 0, 0], max: [1.4, 1.4, 1.4], frequencies: {from: 0.2, to: 0.5, count: 13}, scattered: true, harmonic: true}
