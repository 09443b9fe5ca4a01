# A graded plasma under a continuous wave, with a reference run.
format: 1
domain: {size: [60 mm, 12 mm], cells: [30, 6], boundary: {x: {type: pml, cells: 5}, y: periodic}}
time: {end: 0.4 ns}
medium: {type: cold-plasma, electron_density: 2e18*exp(-((x - 35 mm)/8 mm)^2)*(1 + 0.3*cos(2*pi*y/12 mm)), collision_rate: 2e9}
objects:
  - {shape: box, min: [41 mm, -1], max: [45 mm, 1], medium: {type: dielectric, eps: 2}}
sources:
  - {type: plane-wave, min: [13 mm, 0], max: [13 mm, 12 mm], waveform: {type: continuous, frequency: 17 GHz}}
monitors:
  - {type: probe, name: probe, at: [33 mm, 5 mm], fields: [ex, ey, bz, jy], every_steps: 20}
  - {type: flux, name: flux, min: [19 mm, 0], max: [19 mm, 12 mm], frequencies: [17 GHz], normalize: true, scattered: true}
checkpoint: {every_steps: 1000}
