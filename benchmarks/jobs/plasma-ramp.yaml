# The echo from a smooth edge, from the standing wave at two points.
units: natural
domain: {size: [40], origin: [-32], cell_size: 1/12, polarization: tm, boundary: {x_min: {type: pml, thickness: 2}}}
time: {end: 160}
medium: {type: cold-plasma, omega_p: 2*pi*sqrt(1 + tanh(x/4)), collision_rate: 0.02}
sources: [{type: current, component: ez, at: -29, waveform: {type: gaussian, frequency: 1, bandwidth: 0.4}}]
monitors:
  - {type: spectrum, name: first, at: -28, fields: [ez], frequencies: &band {from: 0.9, to: 1.1, count: 5}}
  - {type: spectrum, name: out, at: -27.75, fields: [ez], frequencies: *band}
