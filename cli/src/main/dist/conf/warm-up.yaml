# bin/etmfd runs this once, to learn which classes a run loads. So it has a little of everything.
units: natural
parameters: {radius: 0.12}
domain: {size: [1.5, 1], cell_size: 1/32, boundary: {x: {type: pml, cells: 6}, y: pec}}
time: {end: 12}
medium: {type: cold-plasma, omega_p: 1 + 0.1*tanh(x)*sqrt(exp(-y^2)), collision_rate: 1}
objects:
  - {shape: circle, center: [0.7, 0.2], radius: radius, medium: {type: dielectric, index: 1.5}}
  - {shape: circle, center: [0.7, 0.5], radius: radius, medium: {type: drude, omega_p: 20, gamma: 1}}
  - {shape: box, min: [0.6, 0.7], max: [0.8, 0.81], medium: pec}
initial:
  bz: exp(-((x - 0.4)^2 + (y - 0.5)^2) / 0.1^2)
sources:
  - {type: plane-wave, min: [0.25, 0], max: [0.25, 1], waveform: {type: gaussian, frequency: 1.5, bandwidth: 3}}
  - {type: current, component: ey, at: [0.4, 0.5], waveform: {type: gaussian, frequency: 1.5, bandwidth: 3}}
monitors:
  - {type: probe, name: probe, at: [0.5, 0.4], fields: [ex, ey, bz]}
  - {type: resonances, name: modes, at: [0.5, 0.4], field: bz, band: [0.5, 2]}
  - {type: flux, name: flux, min: [0.5, 0], max: [1.1, 0.9], frequencies: {from: 1, to: 2, count: 3}, scattered: true, harmonic: true}
  - {type: field-map, name: map, fields: [ey], min: [1.2, 0], max: [1.2, 1], frequencies: [1.5]}
  - {type: snapshot, name: final, fields: [ex, ey, bz]}
