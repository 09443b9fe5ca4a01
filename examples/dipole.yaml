# A point dipole in a plasma of index n = 0.866, at 15 cells per vacuum wavelength.
# A unit current moment radiates the power n (2 pi f)^2 / (12 pi): 0.9069 here, and 1.0472 in vacuum.
units: natural
domain:
  size: [2.4, 2.4, 2.4]
  origin: [-1.2, -1.2, -1.2]
  cells: [36, 36, 36]
  boundary: {type: pml, cells: 9}
time: {end: 20}
medium: {type: cold-plasma, omega_p: pi, collision_rate: 0}
sources:
  - type: current
    component: ez
    at: [0.013, -0.021, 0.007]
    waveform: {type: gaussian, frequency: 1, bandwidth: 0.65}
monitors:
  - type: flux
    name: power
    min: [-0.45, -0.45, -0.45]
    max: [0.45, 0.45, 0.45]
    frequencies: [1]
    harmonic: true
  - {type: field-map, name: wave, fields: [ez], slice: {y: 0}, frequencies: [1], harmonic: true}
