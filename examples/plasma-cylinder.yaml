# A plane wave scatters from a plasma column, below and above its cut-off at f = 0.4.
# The wave carries the intensity 1/2, so twice the flux is the cross-section of the Mie series.
units: natural
domain:
  size: [6, 6]
  origin: [-3, -3]
  cells: [120, 120]
  polarization: tm
  boundary:
    x: {type: pml, thickness: 1}
    y: {type: pml, thickness: 1, wall: pmc}  # E runs along this wall; in te, use pec
time: {end: 50}
objects:
  - shape: circle
    center: [0, 0]
    radius: 1
    medium: {type: cold-plasma, omega_p: 0.8*pi, collision_rate: 0.6}
sources:
  - type: plane-wave
    min: [-1.8, -3]
    max: [-1.8, 3]
    waveform: {type: gaussian, frequency: 0.4, bandwidth: 0.8}
monitors:
  - type: flux
    name: scattering
    min: [-1.4, -1.4]
    max: [1.4, 1.4]
    frequencies: {from: 0.25, to: 0.6, count: 15}
    scattered: true
    harmonic: true
  - {type: field-map, name: wave, frequencies: [0.3], harmonic: true}
