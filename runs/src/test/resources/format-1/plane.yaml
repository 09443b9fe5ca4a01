# Every kind of stored state in 2D: paired poles, an interface, a tensor, both layers, and each monitor.
format: 1
units: natural
domain:
  size: [2.4, 1]
  cells: [24, 10]
  boundary: {x_min: {type: pml, cells: 4}, x_max: {type: absorber, cells: 4}, y: periodic}
time: {end: 3, dt: 0.05}
objects:
  - {shape: circle, center: [0.5, 0.5], radius: 0.2, medium: {type: dielectric, eps: 4}}
  - shape: box
    min: [0.73, -1]
    max: [1.67, 2]
    medium:
      type: multipole
      poles:
        - {type: drude, omega_p: 2, gamma: 0.3}
        - {type: lorentz, delta_eps: 1, omega_0: 5, gamma: 0.5}
        - {type: debye, delta_eps: 1, tau: 1}
sources:
  - {type: current, component: ey, at: [0.6, 0.3], waveform: {type: gaussian, frequency: 0.5, bandwidth: 6}}
monitors:
  - {type: probe, name: probe, at: [1.2, 0.4], fields: [ey, bz, jy], every_steps: 10}
  - {type: energy, name: energy, every_steps: 20}
  - {type: flux, name: flux, min: [1.85, 0], max: [1.85, 1], frequencies: [0.4, 0.6], normalize: true}
  - {type: field-map, name: map, fields: [ey], frequencies: [0.5]}
  - {type: resonances, name: modes, at: [1.2, 0.4], field: ey, band: [0.3, 0.9]}
checkpoint: {every_steps: 60}
