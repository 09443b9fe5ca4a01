# A Gaussian beam meets glass at Brewster's angle, where a p-polarized plane wave is not reflected.
# Only the beam's spread of angles comes back.
units: natural
domain:
  size: [6, 30]
  origin: [-3, -16]
  cell_size: 1/16
  boundary: pml
time: {end: 50}
objects:
  - {shape: box, min: [0, -20], max: [10, 20], medium: {type: dielectric, index: 1.5}}
sources:
  - type: gaussian-beam
    min: [-1.5, -15]
    max: [-1.5, 13]
    angle: atan(1.5)
    focus: [0, 0]
    waist: 2.5
    waveform: {type: continuous, frequency: 1}
monitors:
  - {type: flux, name: reflection, min: [-0.75, -15], max: [-0.75, 13], frequencies: [1], normalize: true, scattered: true}
  - {type: field-map, name: wave, fields: [bz], frequencies: [1]}
