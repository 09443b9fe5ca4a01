# How far E turns along the magnetic field of a plasma.
units: natural
domain: {size: [20], origin: [-10], cell_size: 1/20, polarization: both, boundary: {type: pml, thickness: 1}}
time: {end: 60}
medium: {type: cold-plasma, omega_p: 3*exp(-x^2/8), omega_c: [2, 0, 0]}
sources: [{type: current, component: ey, at: -8.5, waveform: {type: gaussian, frequency: 1, bandwidth: 0.4}}]
monitors: [{type: spectrum, name: out, at: 8.5, fields: [ey, ez], frequencies: [1]}]
