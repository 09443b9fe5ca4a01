#!/usr/bin/python3
"""Meep's stepping rate on the work of benchmarks/cases, in million cell updates a second.

usage: throughput.py {plasma,plasma-3d,silver,device,sphere,magnetised,magnetised-both,magnetised-3d} CELLS
"""
import atexit
import json
import statistics
import sys
import time

import meep as mp
import numpy as np

RESOLUTION = 16
REPEATS = 5
PLASMA = mp.Medium(E_susceptibilities=[mp.DrudeSusceptibility(frequency=0.5, gamma=1e-4, sigma=1)])
SOLID = ("plasma-3d", "sphere", "magnetised-3d")


def magnetised(*bias):
    pole = mp.GyrotropicDrudeSusceptibility(frequency=0.5, gamma=1e-4, sigma=1, bias=mp.Vector3(*bias))
    return mp.Medium(E_susceptibilities=[pole])


def silver():
    """Six poles with the parameters of Rakić et al. (1998), on cells of 2 nm."""
    unit = 0.002 * RESOLUTION / 1.23984  # Meep's unit of frequency, per eV
    plasma = 9.01 * unit
    lorentz = [(0.065, 0.816, 3.886), (0.124, 4.481, 0.452), (0.011, 8.185, 0.065), (0.840, 9.083, 0.916), (5.646, 20.29, 2.419)]
    poles = [mp.DrudeSusceptibility(frequency=plasma, gamma=0.048 * unit, sigma=0.845)]
    poles += [mp.LorentzianSusceptibility(frequency=w * unit, gamma=g * unit, sigma=f * (9.01 / w) ** 2) for f, w, g in lorentz]
    return mp.Medium(E_susceptibilities=poles)


def simulation(work, cells):
    side = cells / RESOLUTION
    solid = work in SOLID
    size = mp.Vector3(side, side, side if solid else 0)
    # A brief current everywhere leaves no zeros or subnormal numbers, which would change the rate.
    noise = np.random.default_rng(7).uniform(1, 2, (7, 7, 7 if solid else 1)).astype(complex)
    components = (mp.Hx, mp.Hy, mp.Hz) if solid or work == "magnetised-both" else (mp.Hz,)
    fill = [mp.Source(mp.ContinuousSource(0.7), c, mp.Vector3(), size=size, amp_data=noise) for c in components]
    if work == "sphere":
        ball = mp.Sphere(1, material=mp.Medium(index=1.5))
        return mp.Simulation(size, RESOLUTION, geometry=[ball], sources=fill, boundary_layers=[mp.PML(12 / RESOLUTION)])
    if work != "device":
        medium = silver() if work == "silver" else PLASMA
        if work.startswith("magnetised"):
            medium = magnetised(0, 0, 0.35) if work == "magnetised" else magnetised(0.1, 0.15, 0.3)
        return mp.Simulation(size, RESOLUTION, default_material=medium, sources=fill, eps_averaging=False)
    objects = [
        mp.Cylinder(20, center=mp.Vector3(-14, 0), material=mp.Medium(epsilon=2.25)),
        mp.Block(mp.Vector3(20, 88), center=mp.Vector3(26.03, 0.03), material=PLASMA),
    ]
    return mp.Simulation(size, RESOLUTION, geometry=objects, sources=fill, boundary_layers=[mp.PML(32 / RESOLUTION)])


def main(work, cells):
    mp.verbosity(0)
    atexit.unregister(mp.report_elapsed_time)
    sim = simulation(work, cells)
    sim.init_sim()
    for _ in range(4):
        sim.fields.step()
    sim.fields.remove_sources()
    if work == "device":
        line = mp.Vector3(0, 120)
        sim.change_sources([mp.Source(mp.GaussianSource(0.7, fwidth=0.01), mp.Ey, mp.Vector3(-54), size=line)])
        sim.add_flux(0.7, 0.2, 50, mp.FluxRegion(mp.Vector3(46), line), decimation_factor=1)
        sim._evaluate_dft_objects()
    if work == "sphere":
        sim.change_sources([mp.Source(mp.GaussianSource(0.35, fwidth=0.01), mp.Ez, mp.Vector3(-1.8))])
        faces = [mp.FluxRegion(mp.Vector3(*(1.4 * s * a)), mp.Vector3(*(2.8 * (1 - a))), weight=s) for a in np.eye(3) for s in (1, -1)]
        sim.add_flux(0.35, 0.01, 13, *faces)
        sim._evaluate_dft_objects()
    sim.fields.step()
    updates = cells ** (3 if work in SOLID else 2)
    rates = []
    for _ in range(REPEATS):
        started, steps = time.perf_counter(), 0
        while time.perf_counter() - started < 0.6:
            sim.fields.step()
            steps += 1
        rates.append(updates * steps / (time.perf_counter() - started) / 1e6)
    print(json.dumps({"rate": round(statistics.median(rates), 1), "version": mp.__version__}))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
