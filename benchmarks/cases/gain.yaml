# A pulse in a box, to which benchmarks/run adds interfaces or a stiff medium.
units: natural
domain: {size: [1, 1], cells: [64, 64]}
time: {end: 0.6}
medium: {type: cold-plasma, omega_p: 3, collision_rate: 0.5}
initial: {bz: "exp(-((x - 0.3)^2 + (y - 0.45)^2) / 0.05^2)"}
