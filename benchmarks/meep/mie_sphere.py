#!/usr/bin/python3
"""Meep's error in the cross-section of examples/mie-sphere.yaml, on the same grid.

    mie_sphere.py {glass,plasma} CELLS_PER_UNIT...     needs Meep, NumPy and SciPy
"""
import atexit
import sys

import meep as mp
import numpy as np
from scipy.special import spherical_jn, spherical_yn

FREQUENCIES = np.linspace(0.2, 0.5, 13)
INDEX, OMEGA_P, RATE = 1.5, 0.8 * np.pi, 0.6
HALF_BOX, END = 1.3, 40
MEDIA = {
    "glass": mp.Medium(index=INDEX),
    "plasma": mp.Medium(E_susceptibilities=[
        mp.DrudeSusceptibility(frequency=OMEGA_P / (2 * np.pi), gamma=RATE / (2 * np.pi), sigma=1)]),
}


def riccati(bessel, n, z):
    """z times a spherical Bessel function, and the derivative of that."""
    return z * bessel(n, z), bessel(n, z) + z * bessel(n, z, True)


def mie(medium, frequency):
    """The scattering cross-section of a sphere of radius 1."""
    k = 2 * np.pi * frequency
    m = INDEX if medium == "glass" else np.sqrt(1 - OMEGA_P**2 / (k * (k + 1j * RATE)))
    n = np.arange(1, 15)
    (u, du), (p, dp), (q, dq) = riccati(spherical_jn, n, m * k), riccati(spherical_jn, n, k), riccati(spherical_yn, n, k)
    h, dh = p + 1j * q, dp + 1j * dq
    a = (m * u * dp - p * du) / (m * u * dh - h * du)
    b = (u * dp - m * p * du) / (u * dh - m * h * du)
    return 2 * np.pi / k**2 * np.sum((2 * n + 1) * (abs(a) ** 2 + abs(b) ** 2))


def run(resolution, geometry, incident=None):
    """Runs with the default subpixel averaging; returns the faces' fluxes, outward, and their fields."""
    pulse = mp.GaussianSource(0.35, fwidth=0.7, cutoff=6, is_integrated=True)
    sim = mp.Simulation(
        cell_size=mp.Vector3(5.6, 5.2, 5.2), resolution=resolution, geometry=geometry,
        boundary_layers=[mp.PML(1)], k_point=mp.Vector3(),
        symmetries=[mp.Mirror(mp.Y), mp.Mirror(mp.Z, phase=-1)],
        sources=[mp.Source(pulse, mp.Ez, center=mp.Vector3(-1.6), size=mp.Vector3(0, 5.2, 5.2))])
    faces = [
        sim.add_flux(FREQUENCIES, mp.FluxRegion(
            center=mp.Vector3(*(sign * HALF_BOX * axis)), size=mp.Vector3(*(2 * HALF_BOX * (1 - axis))), weight=sign))
        for axis in np.eye(3) for sign in (1, -1)]
    for face, fields in zip(faces, incident or []):
        sim.load_minus_flux_data(face, fields)
    sim.run(until=END)
    return np.array([mp.get_fluxes(face) for face in faces]), [sim.get_flux_data(face) for face in faces]


if __name__ == "__main__":
    mp.verbosity(0)
    atexit.unregister(mp.report_elapsed_time)
    medium = sys.argv[1]
    for resolution in map(int, sys.argv[2:]):
        empty, incident = run(resolution, [])
        scattered, _ = run(resolution, [mp.Sphere(1, material=MEDIA[medium])], incident)
        cross_section = scattered.sum(axis=0) / (empty[0] / (2 * HALF_BOX) ** 2)
        error = cross_section / [mie(medium, f) for f in FREQUENCIES] - 1
        print(f"{medium}, {resolution} cells a unit: largest error {abs(error).max():.2e}, "
              f"rms {np.sqrt(np.mean(error**2)):.2e}", flush=True)
