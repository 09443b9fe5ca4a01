# Three modes of a ring of index 3.4, on half the domain.
units: natural
domain: {size: [16, 8], origin: [-8, 0], cell_size: 1/10, polarization: tm, boundary: {type: pml, thickness: 2, y_min: pmc}}
time: {end: 400}
objects:
  - {shape: circle, center: [0, 0], radius: 2, medium: {type: dielectric, index: 3.4}}
  - {shape: circle, center: [0, 0], radius: 1, medium: vacuum}
sources: [{type: current, component: ez, at: [1.1, 0], waveform: {type: gaussian, frequency: 0.15, bandwidth: 0.1}}]
monitors: [{type: resonances, name: out, at: [1.1, 0], field: ez, band: [0.1, 0.2]}]
