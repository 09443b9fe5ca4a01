# A beam whose E circles its axis, through a blob at 0.6 of the cut-off, on a quarter of the domain.
units: natural
domain: {size: [16, 6, 6], origin: [-8, 0, 0], cell_size: 1/6, boundary: {type: pml, thickness: 1, y_min: pec, z_min: pec}}
time: {end: 36}
medium: {type: cold-plasma, omega_p: 2*pi*sqrt(0.6*exp(-(x^2 + y^2 + z^2)/2.25)), collision_rate: 0.05}
x-sheet: &sheet {type: current, min: [-6, 0, 0], max: [-6, 5, 5], waveform: {type: gaussian, frequency: 1, bandwidth: 0.6}}
sources:
  - {<<: *sheet, component: ey, profile: -z*exp(-(y^2 + z^2)/2.25)}
  - {<<: *sheet, component: ez, profile: y*exp(-(y^2 + z^2)/2.25)}
monitors:
  - {type: spectrum, name: first, at: [-5, 1, 0], fields: [ez], frequencies: [1]}
  - {type: field-map, name: out, fields: [ez], min: [6, 0, 0], max: [6, 4.001, 0], frequencies: [1]}
