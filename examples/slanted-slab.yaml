# A pulse at a fixed k on a plasma slab. Its angle falls from 27° to 13° across the band.
units: natural
parameters: {face: 3.8}
domain:
  size: [8, 0.25]
  cells: [400, 10]
  polarization: te
  boundary: {x: {type: pml, thickness: 1.5}, y: periodic}
  bloch: [0, 2]
time: {end: 60}
objects:
  - {shape: box, min: [face, -1], max: [face + 0.6, 1], medium: {type: cold-plasma, omega_p: 5, collision_rate: 0.3}}
sources:
  - {type: plane-wave, min: [2, 0], max: [2, 1], waveform: {type: gaussian, frequency: 1.05, bandwidth: 0.75}}
monitors:
  - {type: flux, name: reflected, min: [2.5, 0], max: [2.5, 1], frequencies: {from: 0.7, to: 1.4, count: 29}, scattered: true, normalize: true}
  - {type: flux, name: transmitted, min: [5.5, 0], max: [5.5, 1], frequencies: {from: 0.7, to: 1.4, count: 29}, normalize: true}
