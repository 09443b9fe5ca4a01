# The lowest mode of a metal duct, through 200 wavelengths of graded plasma, on half the domain.
units: natural
domain: {size: [208, 1], origin: [-104, 0], cell_size: 1/8, polarization: tm, boundary: {x: {type: pml, thickness: 2}, y_min: pmc}}
time: {end: 330}
medium: {type: cold-plasma, omega_p: 2*pi*sqrt(0.3*exp(-(x/40)^2)), collision_rate: 0.01}
sources:
  - {type: current, component: ez, min: [-101, 0], max: [-101, 1], profile: cos(pi*y/2), waveform: {type: gaussian, frequency: 1, bandwidth: 0.2}}
monitors:
  - {type: spectrum, name: first, at: [-100, 0], fields: [ez], frequencies: [1]}
  - {type: spectrum, name: out, at: [100, 0], fields: [ez], frequencies: [1]}
