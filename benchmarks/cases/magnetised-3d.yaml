# The same slanted field in 3D.
units: natural
domain: {size: [6, 6, 6], cells: [96, 96, 96]}
time: {end: 1e5, courant: 0.5}
medium: {type: cold-plasma, omega_p: pi, collision_rate: 2*pi*1e-4, omega_c: [0.2*pi, 0.3*pi, 0.6*pi]}
initial: {bx: 2 + y*z, by: 1 + x*z, bz: 3 - x*y}
