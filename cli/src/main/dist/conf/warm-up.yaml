# bin/etmfd runs this once, to learn which classes a run loads.
units: natural
domain: {size: [1, 1], cells: [32, 32], boundary: {x: {type: pml, cells: 6}, y: pec}}
time: {courant: 0.5, end: 1}
medium: {type: cold-plasma, omega_p: 1, collision_rate: 1}
objects:
  - {shape: circle, center: [0.5, 0.5], radius: 0.1, medium: {type: dielectric, eps: 2}}
initial:
  bz: exp(-((x - 0.4)^2 + (y - 0.5)^2) / 0.1^2)
sources:
  - {type: current, component: ey, at: [0.3, 0.5], waveform: {type: gaussian, frequency: 2, bandwidth: 4}}
monitors:
  - {type: probe, name: probe, at: [0.3, 0.4], fields: [ex, ey, bz]}
  - {type: flux, name: flux, min: [0.7, 0], max: [0.7, 1], frequencies: {from: 1, to: 2, count: 3}}
  - {type: snapshot, name: final, fields: [ex, ey, bz]}
