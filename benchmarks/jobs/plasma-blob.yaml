# A beam through a blob at 0.6 of the cut-off, on half the domain.
units: natural
domain: {size: [24, 10], origin: [-12, 0], cell_size: 1/10, polarization: tm, boundary: {type: pml, thickness: 1.5, y_min: pmc}}
time: {end: 60}
medium: {type: cold-plasma, omega_p: 2*pi*sqrt(0.6*exp(-(x^2 + y^2)/6.25)), collision_rate: 0.05}
sources:
  - {type: current, component: ez, min: [-10, 0], max: [-10, 8], profile: exp(-y^2/6.25), waveform: {type: gaussian, frequency: 1, bandwidth: 0.4}}
monitors:
  - {type: spectrum, name: first, at: [-9.5, 0], fields: [ez], frequencies: [1]}
  - {type: field-map, name: out, fields: [ez], min: [10, 0], max: [10, 7.001], frequencies: [1]}
