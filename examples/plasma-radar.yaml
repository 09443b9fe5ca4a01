# The radar cross-section of a plasma column, below and above its cut-off at f = 0.4.
# A wall of symmetry leaves half the plane, and the pattern is unfolded across it.
units: natural
domain:
  size: [6, 3]
  origin: [-3, 0]
  cells: [120, 60]
  polarization: tm
  boundary:
    x: {type: pml, thickness: 1}
    y_min: pmc
    y_max: {type: pml, thickness: 1, wall: pmc}
time: {end: 50}
objects:
  - shape: circle
    center: [0, 0]
    radius: 1
    medium: {type: cold-plasma, omega_p: 0.8*pi, collision_rate: 0.6}
sources:
  - type: plane-wave
    min: [-1.8, 0]
    max: [-1.8, 3]
    waveform: {type: gaussian, frequency: 0.4, bandwidth: 0.8}
monitors:
  - type: far-field
    name: echo
    min: [-1.4, 0]
    max: [1.4, 1.4]
    frequencies: [0.3, 0.45, 0.6]
    angles: {from: 0, to: 360 deg, count: 181}
    scattered: true
    harmonic: true
