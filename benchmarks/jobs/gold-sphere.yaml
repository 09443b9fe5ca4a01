# What a gold sphere of radius 50 nm scatters from 500 to 1000 nm, on a quarter of the domain.
domain:
  size: [400 nm, 200 nm, 200 nm]
  origin: [-200 nm, 0, 0]
  cell_size: 10 nm
  boundary: {type: pml, thickness: 80 nm, y_min: pmc, y_max: {type: pml, thickness: 80 nm, wall: pmc}, z_min: pec}
time: {end: 40 fs}
objects: [{shape: sphere, center: [0, 0, 0], radius: 50 nm, medium: gold}]
sources:
  - {type: plane-wave, center: [-110 nm, 0, 0], size: [0, inf, inf], polarization: [0, 0, 1], waveform: {type: gaussian, frequency: 450 THz, bandwidth: 600 THz}}
monitors:
  - {type: flux, name: out, min: [-80 nm, 0, 0], max: [80 nm, 80 nm, 80 nm], frequencies: {from: 1000 nm, to: 500 nm, count: 11}, scattered: true, harmonic: true}
