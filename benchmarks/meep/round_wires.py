#!/usr/bin/python3
"""Meep's errors in the scattering and absorption of round wires.

E lies across the wires, and the right values are from Mie's series.
Needs Meep, NumPy and SciPy.

    round_wires.py plasma CELLS_PER_RADIUS...
    round_wires.py gold       examples/gold-wire.yaml, on its 5 nm cells
"""
import atexit
import sys
from typing import Any, NamedTuple

import meep as mp
import numpy as np
from meep.materials import Au
from numpy.typing import NDArray
from scipy.special import h1vp, hankel1, jv, jvp

Array = NDArray[np.float64]
OFFSET = np.array([0.13, 0.37])  # of the centre from a node, in cells


class Wire(NamedTuple):
    """A case in Meep's units, which for gold are micrometres."""

    medium: mp.Medium
    radius: float
    frequencies: Array
    side: float
    pml: float
    half_box: float
    source_x: float
    end: float


PLASMA = Wire(
    mp.Medium(
        E_susceptibilities=[
            mp.DrudeSusceptibility(
                frequency=0.4, gamma=0.6 / (2 * np.pi), sigma=1
            )
        ]
    ),
    radius=1,
    frequencies=np.linspace(0.25, 0.6, 15),
    side=5.6,
    pml=1,
    half_box=1.4,
    source_x=-1.6,
    end=50,
)
GOLD = Wire(
    Au,
    radius=0.05,
    frequencies=1 / np.linspace(0.5, 1, 6),
    side=0.36,
    pml=0.06,
    half_box=0.08,
    source_x=-0.11,
    end=18,
)


def mie(wire: Wire, frequency: float) -> tuple[float, float]:
    """The cross-sections of scattering and absorption, per length."""
    k = 2 * np.pi * frequency
    m, x, n = (
        np.sqrt(wire.medium.epsilon(frequency)[0, 0]),
        k * wire.radius,
        np.arange(-20, 21),
    )
    u, du = jv(n, m * x), jvp(n, m * x)
    a = (m * u * jvp(n, x) - du * jv(n, x)) / (
        m * u * h1vp(n, x) - du * hankel1(n, x)
    )
    return 4 / k * np.sum(abs(a) ** 2), 4 / k * np.sum(a.real - abs(a) ** 2)


def run(
    wire: Wire, cells: int, incident: list[Any]
) -> tuple[Array, Array, list[Any]]:
    """Runs with the wire once the incident fields are known.

    The averaging is Meep's default.
    Returns the faces' outward fluxes, total and scattered, and their fields.
    """
    cell, low, high = (
        wire.radius / cells,
        wire.frequencies.min(),
        wire.frequencies.max(),
    )
    pulse = mp.GaussianSource(
        (low + high) / 2, fwidth=2 * (high - low), cutoff=6, is_integrated=True
    )
    body = mp.Cylinder(
        wire.radius, center=mp.Vector3(*(cell * OFFSET)), material=wire.medium
    )
    sim = mp.Simulation(
        cell_size=mp.Vector3(wire.side, wire.side),
        resolution=1 / cell,
        geometry=[body] if incident else [],
        boundary_layers=[mp.PML(wire.pml)],
        k_point=mp.Vector3(),
        sources=[
            mp.Source(
                pulse,
                mp.Ey,
                center=mp.Vector3(wire.source_x),
                size=mp.Vector3(0, wire.side),
            )
        ],
    )
    regions = [
        mp.FluxRegion(
            mp.Vector3(*(sign * wire.half_box * axis)),
            mp.Vector3(*(2 * wire.half_box * (1 - axis))),
            weight=sign,
        )
        for axis in np.eye(2)
        for sign in (1, -1)
    ]
    total, scattered = (
        [sim.add_flux(wire.frequencies, region) for region in regions]
        for _ in range(2)
    )
    for face, fields in zip(scattered, incident):
        sim.load_minus_flux_data(face, fields)
    sim.run(until=wire.end)
    return (
        np.array([mp.get_fluxes(face) for face in total]),
        np.array([mp.get_fluxes(face) for face in scattered]),
        [sim.get_flux_data(face) for face in total],
    )


def report(name: str, wire: Wire, cells: int) -> None:
    """Prints the largest relative errors, with their signs."""
    empty, _, incident = run(wire, cells, [])
    total, scattered, _ = run(wire, cells, incident)
    found = np.array([scattered.sum(axis=0), -total.sum(axis=0)]) / (
        empty[0] / (2 * wire.half_box)
    )
    errors = found / np.transpose([mie(wire, f) for f in wire.frequencies]) - 1
    scattering, absorption = (max(row, key=abs) for row in errors)
    print(
        f"{name}, {cells} cells a radius: largest error of scattering "
        f"{scattering:+.2e}, of absorption {absorption:+.2e}",
        flush=True,
    )


if __name__ == "__main__":
    mp.verbosity(0)
    atexit.unregister(mp.report_elapsed_time)
    if sys.argv[1] == "gold":
        report("gold", GOLD, 10)
    else:
        for count in map(int, sys.argv[2:]):
            report("plasma", PLASMA, count)
