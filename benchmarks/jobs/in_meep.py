#!/usr/bin/python3
"""Runs Meep's copy of a job, and prints its values as pairs [re, im].

usage: in_meep.py JOB CELLS_PER_UNIT
"""
import json
import math
import sys
from collections.abc import Callable, Sequence
from typing import Any

import meep as mp
import numpy as np
from meep import Vector3 as V

TAU = 2 * math.pi
ODD_Y, ODD_Z = mp.Mirror(mp.Y, phase=-1), mp.Mirror(mp.Z, phase=-1)
Result = Sequence[complex]


def modes(cells: int, size: V, layer: float, geometry: list[Any],
          symmetries: list[Any], field: int, at: V,
          band: tuple[float, float], end: float) -> Result:
    """Each mode is its frequency plus i times its Q."""
    pulse = mp.GaussianSource(band[0], fwidth=band[1])
    listener = mp.Harminv(field, at, *band)
    mp.Simulation(
        size, cells, geometry=geometry, symmetries=symmetries,
        boundary_layers=[mp.PML(layer)], sources=[mp.Source(pulse, field, at)]
    ).run(mp.after_sources(listener), until=end)
    return [complex(mode.freq, mode.Q) for mode in listener.modes]


def ring(cells: int) -> Result:
    rings = [mp.Cylinder(2, material=mp.Medium(index=3.4)), mp.Cylinder(1)]
    return modes(cells, V(16, 16), 2, rings, [mp.Mirror(mp.Y)], mp.Ez,
                 V(1.1), (0.15, 0.1), 400)


def holey_cavity(cells: int) -> Result:
    guide = [mp.Block(V(mp.inf, 1.2, mp.inf), material=mp.Medium(epsilon=13))]
    guide += [mp.Cylinder(0.36, center=V(side * (0.7 + n)))
              for n in range(3) for side in (-1, 1)]
    return modes(cells, V(12.4, 6), 1, guide,
                 [mp.Mirror(mp.X, phase=-1), ODD_Y], mp.Hz, V(),
                 (0.25, 0.2), 450)


def cross_section(cells: int, body: Any, frequencies: Any,
                  band: tuple[float, float], ends: tuple[float, float],
                  lengths: Sequence[float] = (6, 1, -1.8, 1.4)) -> Result:
    """The lengths are the domain, the layer, the sheet's x and half the box.

    The empty run ends as soon as the pulse has passed.
    """
    side, layer, sheet, half = lengths
    solid = isinstance(body, mp.Sphere)
    axes = np.eye(3 if solid else 2)
    pulse = mp.GaussianSource(band[0], fwidth=band[1], is_integrated=True)
    stored: list[Any] = []
    fluxes = []
    for geometry, end in zip(([], [body]), ends):
        run = mp.Simulation(
            V(*side * axes.sum(0)), cells, geometry=geometry, k_point=V(),
            boundary_layers=[mp.PML(layer)],
            symmetries=[mp.Mirror(mp.Y), ODD_Z] if solid else [ODD_Y],
            sources=[mp.Source(pulse, mp.Ez if solid else mp.Ey, V(sheet),
                               size=V(*side * (1 - axes[0])))])
        faces = [run.add_flux(frequencies, mp.FluxRegion(
            V(*sign * half * axis), V(*2 * half * (1 - axis)), weight=sign))
            for axis in axes for sign in (1, -1)]
        for face, incident in zip(faces, stored):
            run.load_minus_flux_data(face, incident)
        run.run(until=end)
        stored = [run.get_flux_data(face) for face in faces]
        fluxes.append(np.array([mp.get_fluxes(face) for face in faces]))
    return list(fluxes[1].sum(0) / fluxes[0][0] * (2 * half)**(len(axes) - 1))


def plasma_cylinder_te(cells: int) -> Result:
    pole = mp.DrudeSusceptibility(frequency=0.4, gamma=0.6 / TAU, sigma=1)
    column = mp.Cylinder(1, material=mp.Medium(E_susceptibilities=[pole]))
    return cross_section(cells, column, np.linspace(0.25, 0.6, 15),
                         (0.4, 0.8), (22, 40))


def glass_sphere(cells: int) -> Result:
    return cross_section(cells, mp.Sphere(1, material=mp.Medium(index=1.5)),
                         np.linspace(0.2, 0.5, 13), (0.35, 0.7), (22, 32))


def gold_sphere(cells: int) -> Result:
    """Its cells are per radius, and Meep's gold is in micrometres."""
    from meep.materials import Au
    return [area / 0.05**2 for area in cross_section(
        20 * cells, mp.Sphere(0.05, material=Au), np.linspace(1, 2, 11),
        (1.5, 2), (6, 12), (0.4, 0.08, -0.11, 0.08))]


def graded(pole: Any, density: Callable[[V], float]) -> dict[str, Any]:
    """One medium is reused, which is far faster than one for each sample."""
    medium = mp.Medium(E_susceptibilities=[pole])

    def material(at: V) -> Any:
        sigma = pole.sigma_diag
        sigma.x = sigma.y = sigma.z = density(at)
        return medium
    return {"material_function": material, "extra_materials": [medium],
            "eps_averaging": False}


def drude(collisions: float) -> Any:
    return mp.DrudeSusceptibility(frequency=1, gamma=collisions / TAU, sigma=1)


def inside(shape: Any, options: dict[str, Any]) -> dict[str, Any]:
    """Spares Meep the calls to Python where there is no plasma."""
    shape.material = options.pop("material_function")
    return {**options, "geometry": [shape]}


def spectra(run: Any, probes: list[tuple[int, V]], end: float,
            frequencies: Sequence[float] = (1,)) -> Any:
    """Takes the samples at each place, which interpolation would blur."""
    def middle(values: Any) -> Any:
        return np.mean(values[tuple(
            slice((n - 1) // 2, n // 2 + 1) for n in values.shape)])
    speck = V(*1e-3 * (np.array(run.cell_size) > 0))
    sums = [run.add_dft_fields([field], list(frequencies), center=at,
                               size=speck, yee_grid=True)
            for field, at in probes]
    run.run(until=end)
    return np.array([[middle(run.get_dft_array(each, field, n))
                      for n in range(len(frequencies))]
                     for each, (field, _) in zip(sums, probes)])


def relative(run: Any, places: list[V], end: float) -> Result:
    """Ez at each place over that at the first."""
    fields = spectra(run, [(mp.Ez, at) for at in places], end)[:, 0]
    return list(fields[1:] / fields[0])


def plasma_ramp(cells: int) -> Result:
    run = mp.Simulation(
        V(z=40), cells, dimensions=1, boundary_layers=[mp.PML(2, side=mp.Low)],
        sources=[mp.Source(mp.GaussianSource(1, fwidth=0.4), mp.Ex, V(z=-17))],
        **graded(drude(0.02), lambda p: 1 + math.tanh((p.z - 12) / 4)))
    first, second = spectra(run, [(mp.Ex, V(z=-16)), (mp.Ex, V(z=-15.75))],
                            160, [0.9, 0.95, 1, 1.05, 1.1])
    return list(second / first)


def plasma_blob(cells: int) -> Result:
    sheet = mp.Source(mp.GaussianSource(1, fwidth=0.4), mp.Ez, V(-10),
                      size=V(0, 16),
                      amp_func=lambda p: math.exp(-p.y**2 / 6.25))
    run = mp.Simulation(
        V(24, 20), cells, boundary_layers=[mp.PML(1.5)], sources=[sheet],
        symmetries=[mp.Mirror(mp.Y)], **inside(mp.Cylinder(8), graded(
            drude(0.05), lambda p: 0.6 * math.exp(-(p.x**2 + p.y**2) / 6.25))))
    return relative(run, [V(-9.5)] + [V(10, y) for y in range(8)], 60)


def plasma_beam_3d(cells: int) -> Result:
    def bell(p: V) -> float:
        return math.exp(-(p.x**2 + p.y**2 + p.z**2) / 2.25)
    sheets = [
        mp.Source(mp.GaussianSource(1, fwidth=0.6), field, V(-6),
                  size=V(0, 10, 10), amp_func=profile)
        for field, profile in ((mp.Ey, lambda p: -p.z * bell(p)),
                               (mp.Ez, lambda p: p.y * bell(p)))]
    run = mp.Simulation(
        V(16, 12, 12), cells, boundary_layers=[mp.PML(1)], sources=sheets,
        symmetries=[ODD_Y, ODD_Z], **inside(
            mp.Sphere(4), graded(drude(0.05), lambda p: 0.6 * bell(p))))
    return relative(run, [V(-5, 1)] + [V(6, y) for y in range(1, 5)], 36)


def plasma_duct(cells: int) -> Result:
    sheet = mp.Source(mp.GaussianSource(1, fwidth=0.2), mp.Ez, V(-101),
                      size=V(0, 2),
                      amp_func=lambda p: math.cos(math.pi * p.y / 2))
    run = mp.Simulation(
        V(208, 2), cells, boundary_layers=[mp.PML(2, direction=mp.X)],
        sources=[sheet], symmetries=[mp.Mirror(mp.Y)],
        **graded(drude(0.01), lambda p: 0.3 * math.exp(-(p.x / 40)**2)))
    return relative(run, [V(-100), V(100)], 330)


def faraday(cells: int) -> Result:
    pole = mp.GyrotropicDrudeSusceptibility(
        frequency=3 / TAU, gamma=0, sigma=1, bias=V(z=2 / TAU))
    pulse = mp.GaussianSource(1, fwidth=0.4)
    run = mp.Simulation(
        V(z=20), cells, boundary_layers=[mp.PML(1, direction=mp.Z)],
        sources=[mp.Source(pulse, mp.Ex, V(z=-8.5))],
        **graded(pole, lambda p: math.exp(-p.z**2 / 4)))
    return list(spectra(run, [(mp.Ex, V(z=8.5)), (mp.Ey, V(z=8.5))], 60)[:, 0])


JOBS = {job.__name__.replace("_", "-"): job for job in (
    ring, holey_cavity, plasma_cylinder_te, glass_sphere, gold_sphere,
    plasma_ramp, plasma_blob, plasma_beam_3d, plasma_duct, faraday)}

if __name__ == "__main__":
    mp.verbosity(0)
    values = JOBS[sys.argv[1]](int(sys.argv[2]))
    print("values", json.dumps([(v.real, v.imag) for v in values]))
