# The same plasma in 3D.
units: natural
domain: {size: [12, 12, 12], cells: [192, 192, 192]}
time: {end: 1e5, courant: 0.5}
medium: {type: cold-plasma, omega_p: pi, collision_rate: 2*pi*1e-4}
initial: {bx: 2 + y*z, by: 1 + x*z, bz: 3 - x*y}
