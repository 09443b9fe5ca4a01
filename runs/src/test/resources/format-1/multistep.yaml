# An integrator that is not staggered, and keeps earlier rates; AdamsBashforth.java has it.
format: 1
units: natural
domain: {size: [1.6, 0.8], cells: [16, 8], boundary: {x_max: {type: pml, cells: 4}}}
time: {end: 1, dt: 0.004, integrator: ab3}
medium:
  type: multipole
  poles:
    - {type: drude, omega_p: 2, gamma: 0.3}
    - {type: lorentz, delta_eps: 1, omega_0: 5, gamma: 0.5}
objects:
  - {shape: box, min: [-1, -1], max: [0.65, 2], medium: vacuum}
  - {shape: circle, center: [0.3, 0.4], radius: 0.17, medium: {type: dielectric, eps: 4}}
sources:
  - {type: current, component: ey, at: [0.9, 0.33], waveform: {type: gaussian, frequency: 1, bandwidth: 8}}
monitors:
  - {type: probe, name: probe, at: [1.05, 0.4], fields: [ey, bz, jy], every_steps: 50}
checkpoint: {every_steps: 1000}
