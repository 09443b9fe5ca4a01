# A microwave pulse passes a plasma column, in 2D.
#
#   etmfd check FILE    finds mistakes, and shows the time step and the memory
#   etmfd run FILE      simulates, and writes report.html
#   etmfd plugins       lists every medium, shape, source and monitor with its parameters
#
# A number may carry a unit (5 mm, 12 GHz, 9 eV) or be a formula (2*pi).

format: 1
units: si                      # or natural, where c0 = eps0 = mu0 = 1

domain:
  size: [240 mm, 180 mm]       # a third entry makes the case 3D
  origin: [-120 mm, -90 mm]    # the corner with the lowest coordinates
  cell_size: 1.5 mm            # or cells: [160, 120]
  polarization: tm             # tm has ez, bx and by; te has ex, ey and bz
  boundary: pml                # or pec, pmc, periodic, absorber; by side: {x: pml, y: periodic}

time:
  end: 3 ns                    # or decayed, to run until the fields have died away

medium: vacuum                 # the background

objects:                       # a later object covers an earlier one
  - shape: circle
    center: [0, 0]
    radius: 30 mm
    medium:
      type: cold-plasma
      # A medium's parameters may depend on x, y and z.
      electron_density: 1e18 m^-3 * exp(-(x^2 + y^2) / (15 mm)^2)
      collision_rate: 3e9 /s

sources:
  - type: current
    component: ez
    at: [-70 mm, 0]            # or min and max, for a line or a box
    waveform: {type: gaussian, frequency: 8 GHz, bandwidth: 6 GHz}

monitors:                      # each writes files under its name
  - {type: probe, name: behind, at: [70 mm, 0], fields: [ez]}
  - {type: field-map, name: wave, fields: [ez], frequencies: [8 GHz], harmonic: true}
  - type: flux
    name: transmission
    min: [70 mm, -30 mm]
    max: [70 mm, 30 mm]
    frequencies: {from: 6 GHz, to: 10 GHz, count: 41}
    normalize: true            # also gives the ratio to the same case without objects
