"""Prints solovev.geqdsk: a small tokamak with two X-points, in COCOS 1.

psi = (R^2 - AXIS^2)^2 / 4 + (R^2 - INNER^2) (Z / TALL)^2, in Wb/rad, solves
the Grad-Shafranov equation with constant p' and FF', as Solov'ev's fluxes do.
"""
from math import pi, sin, sqrt

AXIS, INNER, TALL, FIELD = 0.6, 0.4, 1.1, 1.0
LEFT, WIDTH, HEIGHT, POINTS = 0.3, 0.6, 0.9, 33
MU0 = 4e-7 * pi
EDGE = (INNER**2 - AXIS**2)**2 / 4
OUTER = sqrt(2 * AXIS**2 - INNER**2)
P_PRIME, FF_PRIME = -2 * (1 + TALL**-2) / MU0, 2 * (INNER / TALL)**2


def middles(low: float, high: float, count: int) -> list[float]:
    return [low + (high - low) * (i + 0.5) / count for i in range(count)]


def psi(r: float, z: float) -> float:
    return (r**2 - AXIS**2)**2 / 4 + (r**2 - INNER**2) * (z / TALL)**2


def top(r: float) -> float:
    return TALL * sqrt(max(0, OUTER**2 - r**2)) / 2


def f(flux: float) -> float:
    return sqrt((FIELD * AXIS)**2 + 2 * FF_PRIME * (flux - EDGE))


def q(flux: float) -> float:
    turn = middles(-pi / 2, pi / 2, 200)
    squares = [AXIS**2 + 2 * sqrt(flux) * sin(t) for t in turn]
    mean = sum(1 / (s * sqrt(s - INNER**2)) for s in squares) / len(turn)
    return f(flux) * TALL * mean / 2


def show(values: list[float]) -> None:
    for i in range(0, len(values), 5):
        print("".join(f"{v:16.9E}" for v in values[i:i + 5]))


strips = middles(INNER, OUTER, 10000)
current = sum(-(r * P_PRIME + FF_PRIME / (MU0 * r)) * 2 * top(r)
              for r in strips) * (OUTER - INNER) / len(strips)
shares = [i / (POINTS - 1) for i in range(POINTS)]
fluxes = [EDGE * s for s in shares]
upper = [(r, top(r)) for r in (INNER + (OUTER - INNER) * s for s in shares)]
inner = [(INNER, top(INNER) * (2 * s - 1)) for s in shares[1:]]
outline = upper + [(r, -z) for r, z in upper[-2::-1]] + inner

print(f"{'Solovev equilibrium from solovev.py':48}{0:4}{POINTS:4}{POINTS:4}")
show([WIDTH, HEIGHT, AXIS, LEFT, 0, AXIS, 0, 0, EDGE, FIELD,
      current, 0, 0, AXIS, 0, 0, 0, EDGE, 0, 0])
show([f(flux) for flux in fluxes])
show([P_PRIME * (flux - EDGE) for flux in fluxes])
show([FF_PRIME] * POINTS)
show([P_PRIME] * POINTS)
show([psi(LEFT + WIDTH * s, HEIGHT * (t - 0.5))
      for t in shares for s in shares])
show([q(flux) for flux in fluxes])
print(f"{len(outline):5}{0:5}")
show([coordinate for point in outline for coordinate in point])
