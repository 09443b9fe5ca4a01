# Curved gold, pec and glass in 3D.
format: 1
domain: {size: [40 nm, 30 nm, 40 nm], cells: [8, 6, 8], boundary: {y: periodic, z_max: {type: pml, cells: 2}}}
time: {end: 0.2 fs}
objects:
  - {shape: sphere, center: [12 nm, 14 nm, 13 nm], radius: 6 nm, medium: {type: library, name: gold}}
  - {shape: sphere, center: [29 nm, 16 nm, 21 nm], radius: 6.5 nm, medium: pec}
  - {shape: sphere, center: [28 nm, 14 nm, 7 nm], radius: 6 nm, medium: {type: dielectric, eps: 3}}
sources:
  - {type: current, component: ez, at: [21 nm, 13 nm, 16 nm], waveform: {type: ricker, frequency: 8000 THz}}
monitors:
  - {type: probe, name: probe, at: [16 nm, 17 nm, 18 nm], fields: [ex, ez, by, jz], every_steps: 10}
  - {type: energy, name: energy, every_steps: 10}
checkpoint: {every_steps: 1000}
