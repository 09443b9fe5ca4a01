# A grid of one cell across, whose rows run along x, and a wave far longer than the layers.
format: 1
domain: {size: [40 mm, 0.5 mm], cells: [40, 1], boundary: {x: {type: pml, cells: 6}, y: periodic}}
time: {end: 0.3 ns}
objects:
  - {shape: box, min: [20.3 mm, -1], max: [26 mm, 1], medium: {type: debye, eps_inf: 3, delta_eps: 5, tau: 50 ps}}
sources:
  - {type: plane-wave, min: [10 mm, 0], max: [10 mm, 0.5 mm], waveform: {type: continuous, frequency: 100 MHz, rise: 0.5 ns}}
monitors:
  - {type: probe, name: probe, at: [27 mm, 0], fields: [ey, bz], every_steps: 40}
checkpoint: {every_steps: 1000}
