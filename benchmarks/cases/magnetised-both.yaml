# The same with a slanted field, which needs six components.
units: natural
domain: {size: [64, 64], cells: [1024, 1024], polarization: both}
time: {end: 1e6, courant: 0.5}
medium: {type: cold-plasma, omega_p: pi, collision_rate: 2*pi*1e-4, omega_c: [0.2*pi, 0.3*pi, 0.6*pi]}
initial: {bz: 2 + sin(x)*cos(1.3*y), ez: 2 + cos(x)*sin(1.3*y)}
