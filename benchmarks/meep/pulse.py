#!/usr/bin/python3
"""The relative error in Ex at the end of examples/pulse.yaml, against its exact solution.

usage: pulse.py meep CELLS | pulse.py file SNAPSHOT.h5
"""
import atexit
import json
import sys
import time

import numpy as np
from scipy.linalg import expm

CENTER, WIDTH, OMEGA_P, COLLISIONS, END = (0.4, 0.55), 0.015, 30.0, 0.5, 2.0
MEEP_COURANT = 0.7  # Just under its limit, where Meep is fastest and most accurate.
MODES = 200


def exact(xs, ys):
    """Sums the box's modes: Bz = b cos(kx x) cos(ky y) drives Ex = -e (ky/k) cos(kx x) sin(ky y)."""
    k = np.pi * np.arange(MODES)
    gaussian = 2 * np.sqrt(np.pi) * WIDTH * np.exp(-(k * WIDTH) ** 2 / 4)
    gaussian[0] /= 2
    start = np.outer(gaussian * np.cos(k * CENTER[0]), gaussian * np.cos(k * CENTER[1]))
    length = np.hypot(*np.meshgrid(k, k, indexing="ij"))
    distinct, where = np.unique(length.round(9), return_inverse=True)
    e_over_k = np.array([expm(END * np.array([[0, -1, q], [OMEGA_P**2, -COLLISIONS, 0], [-q, 0, 0]]))[0, 2] / max(q, 1) for q in distinct])
    amplitudes = -start * e_over_k[where].reshape(length.shape) * k
    return np.cos(np.outer(xs, k)) @ amplitudes @ np.sin(np.outer(k, ys))


def error(values, xs, ys):
    wanted = exact(xs, ys)
    return np.linalg.norm(values - wanted) / np.linalg.norm(wanted)


def of_file(path):
    import h5py

    with h5py.File(path) as snapshot:
        return {"error": error(snapshot["ex"][:], snapshot["ex_x"][:], snapshot["ex_y"][:])}


def of_meep(cells):
    import meep as mp

    mp.verbosity(0)
    atexit.unregister(mp.report_elapsed_time)
    steps = int(np.ceil(END * cells / MEEP_COURANT))
    dt = END / steps
    pole = mp.DrudeSusceptibility(frequency=OMEGA_P / (2 * np.pi), gamma=COLLISIONS / (2 * np.pi), sigma=1)
    sim = mp.Simulation(mp.Vector3(1, 1), cells, Courant=dt * cells, default_material=mp.Medium(E_susceptibilities=[pole]), eps_averaging=False)
    sim.init_sim()

    def magnetic(p):
        """Meep keeps B half a step behind E: B(-dt/2) = B + (dt²/8) ∇²B."""
        s = ((p.x + 0.5 - CENTER[0]) ** 2 + (p.y + 0.5 - CENTER[1]) ** 2) / WIDTH**2
        return complex(np.exp(-s) * (1 + (dt / WIDTH) ** 2 * (s - 1) / 2)) if s < 80 else 0j

    sim.fields.initialize_field(mp.Bz, magnetic)
    started = time.perf_counter()
    for _ in range(steps):
        sim.fields.step()
    seconds = time.perf_counter() - started
    own = np.arange(1, cells, cells // 160)
    xs, ys = (own + 0.5) / cells, own / cells
    values = [[sim.get_field_point(mp.Ex, mp.Vector3(x - 0.5, y - 0.5)).real for y in ys] for x in xs]
    return {"error": error(np.array(values), xs, ys), "seconds": seconds, "steps": steps}


if __name__ == "__main__":
    print(json.dumps(of_meep(int(sys.argv[2])) if sys.argv[1] == "meep" else of_file(sys.argv[2])))
