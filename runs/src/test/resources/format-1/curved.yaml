# Curved metal and pec in 2D, with a source and a probe within a cell of their surfaces.
format: 1
domain: {size: [100 nm, 80 nm], cells: [20, 16], boundary: {x: {type: absorber, cells: 3}, y_min: pmc}}
time: {end: 0.5 fs}
objects:
  - {shape: circle, center: [36 nm, 31 nm], radius: 14 nm, medium: {type: drude, omega_p: 9 eV, gamma: 0.1 eV, eps_inf: 4}}
  - {shape: circle, center: [66 nm, 52 nm], radius: 12 nm, medium: pec}
sources:
  - {type: current, component: ey, at: [52.5 nm, 44 nm], waveform: {type: ricker, frequency: 4000 THz}}
monitors:
  - {type: probe, name: probe, at: [38 nm, 47 nm], fields: [ex, ey, bz, jy], every_steps: 10}
  - {type: energy, name: energy, every_steps: 10}
checkpoint: {every_steps: 1000}
