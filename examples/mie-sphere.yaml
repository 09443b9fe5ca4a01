# A plane wave scatters from a glass sphere. Two walls of symmetry leave a quarter of the space,
# and the wave carries the intensity 1/2, so 8 times the flux is the cross-section of the Mie series.
units: natural
domain:
  size: [5.6, 2.6, 2.6]
  origin: [-2.8, 0, 0]
  cells: [56, 26, 26]
  boundary:
    x: {type: pml, thickness: 1}
    y_min: pmc
    y_max: {type: pml, thickness: 1, wall: pmc}
    z_min: pec
    z_max: {type: pml, thickness: 1}
time: {end: 40}
objects:
  - {shape: sphere, center: [0, 0, 0], radius: 1, medium: {type: dielectric, index: 1.5}}
sources:
  - type: plane-wave
    min: [-1.6, 0, 0]
    max: [-1.6, 2.6, 2.6]
    polarization: [0, 0, 1]
    waveform: {type: gaussian, frequency: 0.35, bandwidth: 0.7}
monitors:
  - type: flux
    name: scattering
    min: [-1.3, 0, 0]
    max: [1.3, 1.3, 1.3]
    frequencies: {from: 0.2, to: 0.5, count: 13}
    scattered: true
    harmonic: true
  - {type: field-map, name: wave, fields: [ez], slice: {y: 0}, frequencies: [0.5], harmonic: true}
