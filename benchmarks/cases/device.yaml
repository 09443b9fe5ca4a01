# Layers, a source, a glass lens, a plasma slab and a flux spectrum. The initial field keeps every
# sample busy, and makes the spectrum take every step.
units: natural
domain: {size: [128, 128], cells: [2048, 2048], boundary: {type: pml, cells: 32}}
time: {end: 1e6, courant: 0.5}
objects:
  - {shape: circle, center: [50, 64], radius: 20, medium: {type: dielectric, eps: 2.25}}
  - shape: box
    min: [80.03, 20.03]
    max: [100.03, 108.03]
    medium: {type: cold-plasma, omega_p: pi, collision_rate: 2*pi*1e-4}
sources:
  - type: current
    component: ey
    min: [10, 4]
    max: [10, 124]
    waveform: {type: gaussian, frequency: 0.7, bandwidth: 0.01}
initial: {bz: 2 + sin(x)*cos(1.3*y)}
monitors:
  - {type: flux, name: flux, min: [110, 4], max: [110, 124], frequencies: {from: 0.6, to: 0.8, count: 50}}
