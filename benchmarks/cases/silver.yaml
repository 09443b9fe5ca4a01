# A box of silver: one Drude and five Lorentz poles.
domain: {size: [2.048 um, 2.048 um], cells: [1024, 1024]}
time: {end: 10 ps, courant: 0.5}
medium: {type: library, name: silver}
initial: {bz: 2 + sin(1e8*x)*cos(1.3e8*y)}
