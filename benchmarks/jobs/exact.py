"""The right answers of the jobs, from series and from integrated ODEs."""
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import special
from scipy.integrate import solve_ivp

Values = NDArray[Any]
TAU = 2 * np.pi

# Rows of frequency and Q. The ring's are roots of its Bessel determinant;
# the cavity's is the value to which both programs converge.
RING = np.array([[0.118191694, 77.255], [0.147431033, 343.92],
                 [0.175779374, 1634.2]])
HOLEY_CAVITY = np.array([[0.23494, 379.3]])


def wave(square: Callable[[float], Any], start: float, slope: complex,
         places: list[float]) -> Values:
    """Solves u'' = -square(x) u from u = 1, and returns rows of u and u'."""
    return np.asarray(solve_ivp(
        lambda x, u: [u[1], -square(x) * u[0]], (start, places[-1]),
        [1 + 0j, slope], "DOP853", t_eval=places, rtol=1e-10, atol=1e-30).y)


def plasma(omega: float, density: Any, collisions: float) -> Any:
    """k squared, for a density in units of the cut-off at f = 1."""
    return omega**2 - TAU**2 * density * omega / (omega + 1j * collisions)


def cylinder(frequency: float) -> float:
    k, m = TAU * frequency, np.arange(-20, 21)
    inner = np.sqrt(plasma(k, 0.16, 0.6))
    ratio = k * special.jvp(m, inner) / (inner * special.jv(m, inner))
    share = ((special.jvp(m, k) - ratio * special.jv(m, k))
             / (special.h1vp(m, k) - ratio * special.hankel1(m, k)))
    return float(4 / k * np.sum(abs(share)**2))


def riccati(order: Values, z: Any, outgoing: bool) -> tuple[Values, Values]:
    """z j(z) or z h(z), and its derivative."""
    value, slope = (
        special.spherical_jn(order, z, prime)
        + (1j * special.spherical_yn(order, z, prime) if outgoing else 0)
        for prime in (False, True))
    return z * value, value + z * slope


def scattered(order: Values, z: float, log_slope: Values) -> Values:
    """The outgoing wave for a unit regular one, outside a sphere."""
    j, dj = riccati(order, z, False)
    h, dh = riccati(order, z, True)
    return np.asarray(np.divide(log_slope * j - dj, dh - log_slope * h))


def sphere(size: float, eps: complex) -> float:
    """Mie's scattering cross-section over the radius squared."""
    order, index = np.arange(1, 16), np.sqrt(eps)
    inner, slope = riccati(order, index * size, False)
    power = sum(abs(scattered(order, size, factor * slope / inner))**2
                for factor in (index, 1 / index))
    return float(TAU / size**2 * np.sum((2 * order + 1) * power))


def gold(frequency: float) -> complex:
    """Rakić et al. (1998), at a frequency in 1/µm."""
    energy = 1.239842 * frequency
    poles = [(0.760, 0, 0.053), (0.024, 0.415, 0.241), (0.010, 0.830, 0.345),
             (0.071, 2.969, 0.870), (0.601, 4.304, 2.494),
             (4.384, 13.32, 2.214)]
    return 1 + sum(f * 9.03**2 / (w * w - energy * (energy + 1j * g))
                   for f, w, g in poles)


def ramp(frequency: float) -> complex:
    """E at x = -27.75 over that at -28."""
    field = wave(lambda x: plasma(TAU * frequency, 1 + np.tanh(x / 4), 0.02),
                 8, 1e6, [-27.75, -28])[0]
    return complex(field[0] / field[1])


def duct() -> complex:
    """E at x = 100 over that at -100."""
    def square(x: float) -> Any:
        return plasma(TAU, 0.3 * np.exp(-(x / 40)**2), 0.01) - np.pi**2 / 4
    return complex(1 / wave(square, 100, 1j * np.sqrt(square(100)),
                            [-100])[0, 0])


def faraday() -> float:
    """Half the phase between the two circular waves."""
    def passed(sense: int) -> complex:
        u, slope = wave(
            lambda x: TAU**2 - 9 * np.exp(-x * x / 4) / (1 - 2 * sense / TAU),
            10, 1j * TAU, [-10])[:, 0]
        return complex(2 / (u + slope / (1j * TAU)))
    return float(abs(np.angle(passed(1) / passed(-1))) / 2)


def radial(power: float, width: float, edge: float) -> complex:
    """u'/(k u) at a blob's edge, for the wave that starts as r^power."""
    start = 0.02
    u, slope = wave(
        lambda r: (plasma(TAU, 0.6 * np.exp(-(r / width)**2), 0.05)
                   - power * (power - 1) / r**2),
        start, power / start - plasma(TAU, 0.6, 0.05) * start
        / (2 * power + 1), [edge])[:, 0]
    return complex(slope / u / TAU)


def blob() -> Values:
    """The field at x = 10, y = 0 to 7, over that at (-9.5, 0)."""
    edge, sheet = 9.4, np.linspace(-8, 8, 801)
    weights = np.exp(-sheet**2 / 6.25)
    x, y = np.array([(-9.5, 0)] + [(10, n) for n in range(8)]).T
    field = special.hankel1(0, TAU * np.hypot(
        x[:, None] + 10, y[:, None] - sheet)) @ weights
    z = TAU * edge
    for m in range(60):
        ratio = radial(m + 0.5, 2.5, edge) - 0.5 / z
        share = ((ratio * special.jv(m, z) - special.jvp(m, z))
                 / (special.h1vp(m, z) - ratio * special.hankel1(m, z)))
        sent, received = (
            special.hankel1(m, TAU * np.hypot(a, b))
            * np.cos(m * np.arctan2(b, a)) for a, b in ((-10, sheet), (x, y)))
        field += (2 if m else 1) * share * (sent @ weights) * received
    return np.asarray(field[1:] / field[0])


def beam() -> Values:
    """The circling E at x = 6, 1 to 4 off the axis, over that at (-5, 1)."""
    edge, rings = 5.0, np.linspace(0, 5, 201)
    weights = rings**2 * np.exp(-rings**2 / 2.25)
    x, off = np.array([(-5, 1)] + [(6, n) for n in range(1, 5)]).T
    cosine = np.cos(np.arange(256) * TAU / 256)[:, None, None]
    far = np.sqrt((x[:, None] + 6)**2 + off[:, None]**2 + rings**2
                  - 2 * off[:, None] * rings * cosine)
    field = np.mean(cosine * np.exp(1j * TAU * far) / far, axis=0) @ weights
    for order in np.arange(1, 40):
        share = scattered(order, TAU * edge, np.asarray(
            radial(order + 1, 1.5, edge)))
        sent, received = (
            riccati(order, TAU * np.hypot(a, b), True)[0]
            / (TAU * np.hypot(a, b))
            * special.lpmv(1, order, a / np.hypot(a, b))
            for a, b in ((-6, rings), (x, off)))
        field += (1j * TAU * (2 * order + 1) / (order * (order + 1))
                  * share * (sent @ weights) * received)
    return np.asarray(field[1:] / field[0])
