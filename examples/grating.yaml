# Glass bars in vacuum, lit at a fixed k. Three orders leave on each side.
units: natural
domain:
  size: [8, 1.5]
  cells: [320, 60]
  polarization: tm
  boundary: {x: {type: pml, thickness: 1.5}, y: periodic}
  bloch: [0, 1]
time: {end: 150}
objects:
  - {shape: box, min: [3.81, 0.46], max: [4.11, 1.06], medium: {type: dielectric, eps: 2.25}}
sources:
  - {type: plane-wave, min: [2, 0], max: [2, 1.5], waveform: {type: gaussian, frequency: 1, bandwidth: 0.1}}
monitors:
  - {type: diffraction, name: reflected, min: [2.5, 0], max: [2.5, 1.5], frequencies: {from: 0.95, to: 1.05, count: 5}, scattered: true}
  - {type: diffraction, name: transmitted, min: [5.5, 0], max: [5.5, 1.5], frequencies: {from: 0.95, to: 1.05, count: 5}}
