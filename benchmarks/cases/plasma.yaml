# A metal box of cold plasma, with every field non-zero from the start.
units: natural
domain: {size: [128, 128], cells: [2048, 2048]}
time: {end: 1e6, courant: 0.5}
medium: {type: cold-plasma, omega_p: pi, collision_rate: 2*pi*1e-4}
initial: {bz: 2 + sin(x)*cos(1.3*y)}
