# One cell of a square lattice of alumina rods. Its band diagram has a gap between the two lowest bands:
#   etmfd bands examples/rod-crystal.yaml --path '0,0;0.5,0;0.5,0.5;0,0'
# A plain run lists the modes at the one wave vector given here.
units: natural
domain: {size: [1, 1], origin: [-0.5, -0.5], cells: [32, 32], polarization: tm, boundary: periodic, bloch: [pi, 0]}
time: {end: 200}
objects:
  - {shape: circle, center: [0, 0], radius: 0.2, medium: {type: dielectric, eps: 8.9}}
sources:
  - {type: current, component: ez, at: [0.13, 0.29], waveform: {type: gaussian, band: [0.1, 0.9]}}
monitors:
  - {type: resonances, name: modes, at: [-0.31, 0.11], field: ez, band: [0, 0.9]}
