# O-X conversion: at the best angle to the magnetic field, the O mode passes its cut-off, goes on as the slow X mode,
# turns back, and is absorbed near the upper-hybrid layer. That angle has sin^2 = Y/(1 + Y), where Y = omega_c/omega = 1/2,
# and the strip is one wavelength long along the field. The exact echo is 0.01064 in ey and 0.00611 in ez.
units: natural
domain:
  size: [17, sqrt(3)]
  origin: [-13, 0]
  cells: [340, 35]
  polarization: both
  boundary: {x_min: pml, x_max: absorber, y: periodic}
time: {end: 120, dt: 1/40}
medium: {type: cold-plasma, omega_p: 2*pi*sqrt(1 + tanh(x/2)), omega_c: [0, pi, 0], collision_rate: 0.25}
sources:
  - type: plane-wave
    center: [-11, 0]
    size: [0, inf]
    angle: asin(1/sqrt(3))
    polarization: o-mode
    waveform: {type: continuous, frequency: 1, rise: 20}
monitors:
  - {type: spectrum, name: echo, at: [-11.5, 0.8], fields: [ey, ez], frequencies: [1]}
  - {type: field-map, name: wave, fields: [ex, ey, ez], frequencies: [1]}
