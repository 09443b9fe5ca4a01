# A glass sphere in open space, within a flux box. The pulse outlasts the measurement.
units: natural
domain: {size: [6, 6, 6], origin: [-3, -3, -3], cells: [96, 96, 96], boundary: pml}
time: {end: 1e4, courant: 0.5}
objects: [{shape: sphere, center: [0, 0, 0], radius: 1, medium: {type: dielectric, index: 1.5}}]
sources: [{type: current, component: ez, at: [-1.8, 0, 0], waveform: {type: gaussian, frequency: 0.35, bandwidth: 0.01}}]
monitors: [{type: flux, name: box, center: [0, 0, 0], size: [2.8, 2.8, 2.8], frequencies: {from: 0.345, to: 0.355, count: 13}}]
