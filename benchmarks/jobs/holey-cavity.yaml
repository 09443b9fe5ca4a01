# A defect between six holes in a guide, on a quarter of the domain.
units: natural
domain: {size: [6.2, 3], cell_size: 1/25, boundary: {type: pml, thickness: 1, x_min: pec, y_min: pec}}
time: {end: 450}
objects:
  - {shape: box, center: [0, 0], size: [inf, 1.2], medium: {type: dielectric, eps: 13}}
  - {shape: circle, center: [0.7, 0], radius: 0.36, medium: vacuum, repeat: {count: 3, step: [1, 0]}}
sources: [{type: current, component: bz, at: [0, 0], waveform: {type: gaussian, frequency: 0.25, bandwidth: 0.2}}]
monitors: [{type: resonances, name: out, at: [0, 0], field: bz, band: [0.15, 0.35]}]
