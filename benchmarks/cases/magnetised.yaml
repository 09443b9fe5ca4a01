# A metal box of plasma, with a magnetic field along z.
units: natural
domain: {size: [64, 64], cells: [1024, 1024]}
time: {end: 1e6, courant: 0.5}
medium: {type: cold-plasma, omega_p: pi, collision_rate: 2*pi*1e-4, omega_c: [0, 0, 0.7*pi]}
initial: {bz: 2 + sin(x)*cos(1.3*y)}
