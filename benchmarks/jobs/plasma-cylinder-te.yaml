# What a plasma column scatters with E across it, on half the domain.
units: natural
domain: {size: [6, 3], origin: [-3, 0], cell_size: 1/10, boundary: {type: pml, thickness: 1, y_min: pec}}
time: {end: 40}
objects: [{shape: circle, center: [0, 0], radius: 1, medium: {type: cold-plasma, omega_p: 0.8*pi, collision_rate: 0.6}}]
sources: [{type: plane-wave, center: [-1.8, 0], size: [0, inf], waveform: {type: gaussian, frequency: 0.4, bandwidth: 0.8}}]
monitors: [{type: flux, name: out, min: [-1.4, 0], max: [1.4, 1.4], frequencies: {from: 0.25, to: 0.6, count: 15}, scattered: true, harmonic: true}]
