# Faraday rotation: a wave crosses a plasma along its magnetic field, and E turns from y towards z.
# At f = 1 it turns by 0.99635 rad, so ey is cos 0.99635 = 0.5434 and ez is sin 0.99635 = 0.8395.
units: natural
domain: {size: [20], origin: [-10], cell_size: 1/20, polarization: both, boundary: pml}
time: {end: 60, courant: 0.5}
medium: {type: cold-plasma, omega_p: 3*exp(-x^2/8), omega_c: [2, 0, 0]}
sources:
  - type: plane-wave
    center: -9
    size: 0
    polarization: [0, 1, 0]
    waveform: {type: gaussian, frequency: 1.1, bandwidth: 0.5}
monitors:
  - {type: spectrum, name: out, at: 9, fields: [ey, ez], frequencies: {from: 0.95, to: 1.25, count: 31}, harmonic: true}
