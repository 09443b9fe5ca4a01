# A plasma that differs at every sample.
units: natural
domain: {size: [64, 64], cells: [1024, 1024]}
time: {end: 1e6, courant: 0.5}
medium: {type: cold-plasma, omega_p: 2 + sin(0.3*x)*cos(0.2*y), collision_rate: 1e-3}
initial: {bz: 2 + sin(x)*cos(1.3*y)}
