# The library's media, each wide enough to be stored in its poles' basis. The step is the default.
format: 1
domain: {size: [440 nm, 10 nm], cells: [88, 2], polarization: tm, boundary: {x: {type: pml, cells: 4}, y: periodic}}
time: {end: 0.6 fs}
objects:
  - {shape: box, min: [36 nm, -1], max: [118 nm, 1], medium: {type: library, name: silver}}
  - {shape: box, min: [118 nm, -1], max: [198 nm, 1], medium: {type: library, name: gold}}
  - {shape: box, min: [198 nm, -1], max: [278 nm, 1], medium: {type: library, name: aluminium}}
  - {shape: box, min: [278 nm, -1], max: [358 nm, 1], medium: {type: library, name: silicon}}
  - {shape: box, min: [358 nm, -1], max: [1, 1], medium: {type: library, name: fused-silica}}
initial: {ez: sin(x/(23 nm)) + 0.3}
monitors:
  - {type: probe, name: silver, at: [80 nm, 5 nm], fields: [ez, by, jz], every_steps: 10}
  - {type: probe, name: gold, at: [160 nm, 5 nm], fields: [ez, by, jz], every_steps: 10}
  - {type: probe, name: aluminium, at: [240 nm, 5 nm], fields: [ez, by, jz], every_steps: 10}
  - {type: probe, name: silicon, at: [320 nm, 5 nm], fields: [ez, by, jz], every_steps: 10}
  - {type: probe, name: silica, at: [400 nm, 5 nm], fields: [ez, by, jz], every_steps: 10}
  - {type: energy, name: energy, every_steps: 10}
checkpoint: {every_steps: 1000}
