# A graded medium and a layer in 3D.
format: 1
domain: {size: [5 mm, 4 mm, 8 mm], cells: [5, 4, 8], boundary: {x: pmc, z_max: {type: pml, cells: 3}}}
time: {end: 30 ps, dt: 1 ps}
medium: {type: cold-plasma, electron_density: 1e19*(1 + 100*x), collision_rate: 1e9}
initial: {ez: sin(785.4*y)*cos(300*z)}
monitors:
  - {type: probe, name: probe, at: [2 mm, 1.3 mm, 3 mm], fields: [ez, bx, jz], every_steps: 10}
checkpoint: {every_steps: 30}
