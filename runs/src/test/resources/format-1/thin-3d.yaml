# A 3D grid of one cell along z, with Yee's scheme.
format: 1
units: natural
domain: {size: [1.2, 0.6, 0.05], cells: [12, 6, 1], boundary: {z: periodic}}
space: yee
time: {end: 1, integrator: leapfrog}
medium: {type: lorentz, delta_eps: 1, omega_0: 6, gamma: 0.2}
initial: {ez: sin(pi*x/1.2)*sin(pi*y/0.6), bz: cos(pi*x/0.6)}
monitors:
  - {type: probe, name: probe, at: [0.43, 0.21, 0.02], fields: [ey, ez, bx, bz], every_steps: 10}
checkpoint: {every_steps: 1000}
