# A whistler: a click from below climbs into the night ionosphere along the Earth's field. The right-handed half of it
# goes on at a tenth of the speed of light, far below the plasma frequency, and the low tones arrive last.
domain:
  size: [90 km]
  origin: [70 km]
  cell_size: 60 m
  polarization: both
  boundary: {x_min: {type: pml, cells: 20}, x_max: {type: absorber, thickness: 10 km}}
time: {end: 3.5 ms, dt: 100 ns}
medium:
  type: cold-plasma
  electron_density: 1e11 m^-3 / (1 + exp((110 km - x)/2 km))
  collision_rate: 1e3
  magnetic_field: [50 µT, 0, 0]
sources:
  - type: plane-wave
    center: 73 km
    size: 0
    polarization: [0, 1, 0]
    waveform: {type: gaussian, frequency: 20 kHz, bandwidth: 2.5e4}
monitors:
  - {type: probe, name: heard, at: 148 km, fields: [ey, ez], every: 4 µs}
  - {type: spectrum, name: whistler, at: 148 km, fields: [ey, ez], frequencies: {from: 12 kHz, to: 28 kHz, count: 17}, harmonic: true}
