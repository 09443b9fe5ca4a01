# A Drude film on glass, between conducting plates. Their first TE mode is two p-polarized
# plane waves, so E has a part normal to the film, and Fresnel's formulas give the exact answer.
units: natural
domain:
  size: [4, 1]
  origin: [-2, 0]
  cells: [128, 32]
  boundary: {x: {type: pml, thickness: 0.75}, y: pec}
time: {end: 30}
objects:
  - {shape: box, min: [0, -1], max: [3, 2], medium: {type: dielectric, index: 1.5}}
  - {shape: box, min: [-0.23, -1], max: [0, 2], medium: {type: drude, omega_p: 9, gamma: 1.5}}
sources:
  - type: current
    component: ey
    min: [-1, 0]
    max: [-1, 1]
    profile: cos(pi*y)
    waveform: {type: gaussian, frequency: 1, bandwidth: 0.6}
monitors:
  - type: flux
    name: transmission
    min: [0.75, 0]
    max: [0.75, 1]
    frequencies: {from: 0.85, to: 1.15, count: 7}
    normalize: true
  - type: flux
    name: reflection
    min: [-0.625, 0]
    max: [-0.625, 1]
    frequencies: {from: 0.85, to: 1.15, count: 7}
    normalize: true
    scattered: true
