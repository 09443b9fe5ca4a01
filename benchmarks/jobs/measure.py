#!/usr/bin/python3
"""Times whole jobs in etmfd and in Meep, and prints them as a table.

Each program has the coarsest grid that meets the job's accuracy.
"""
import argparse
import json
import os
import re
import resource
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import h5py
import numpy as np

import exact
from exact import Values

HERE = Path(__file__).resolve().parent
CORE = str(max(os.sched_getaffinity(0)))
ETMFD = os.environ.get("ETMFD", str(HERE / "../../target/etmfd/bin/etmfd"))
GOLD = np.linspace(1, 2, 11)
RAMP = np.linspace(0.9, 1.1, 5)


class Job(NamedTuple):
    """The grids are in cells a unit, and the unit is in the case's lengths."""

    name: str
    compared: str
    accuracy: float
    grids: tuple[int, int]
    read: Callable[[Path], Values]
    error: Callable[[Values], float]
    unit: float = 1


def column(folder: Path, name: str, monitor: str = "out") -> Values:
    rows: Any = np.genfromtxt(folder / f"{monitor}.csv", delimiter=",",
                              names=True)
    return np.atleast_1d(rows[name])


def field(folder: Path, name: str, monitor: str = "out") -> Values:
    return (column(folder, f"{name}_re", monitor)
            + 1j * column(folder, f"{name}_im", monitor))


def modes(folder: Path) -> Values:
    return column(folder, "frequency") + 1j * column(folder, "q")


def ratio(folder: Path) -> Values:
    return np.asarray(field(folder, "ez") / field(folder, "ez", "first"))


def across(folder: Path, first: int) -> Values:
    """A map's values at whole y, over the field at the first monitor."""
    with h5py.File(folder / "out.h5") as file:
        values = np.ravel(file["ez_re"][...] + 1j * file["ez_im"][...])
        y = file["ez_re_y" if "ez_re_y" in file else "ez_y"][...]
    whole = (abs(y - np.rint(y)) < 1e-6) & (y > first - 0.5)
    return np.asarray(values[whole] / field(folder, "ez", "first"))


def worst(values: Values, right: list[float]) -> float:
    return float(max(abs(values / right - 1)))


def distance(values: Values, right: Values) -> float:
    return float(np.linalg.norm(values - right) / np.linalg.norm(right))


def detuning(found: Values, right: Values, q_weight: float) -> float:
    nearest = np.array([min(found, key=lambda mode: abs(mode.real - f))
                        for f in right[:, 0]])
    return max(worst(nearest.real, list(right[:, 0])),
               q_weight * worst(nearest.imag, list(right[:, 1])))


def echo_phase(ratios: Values) -> float:
    """Two points a quarter of a unit apart tell the two waves apart."""
    turn = np.exp(0.25j * exact.TAU * RAMP)
    found, right = ((turn - r) / (r - 1 / turn)
                    for r in (ratios, np.array(list(map(exact.ramp, RAMP)))))
    return float(max(abs(np.angle(found / right))))


def rotation(e: Values) -> float:
    turned = np.angle((e[0] + 1j * e[1]) / (e[0] - 1j * e[1])) / 2
    return float(abs(abs(turned) - exact.faraday()))


CAVITY = Job("holey-cavity", "f, and a tenth of Q's error", 1e-3, (25, 25),
             modes, lambda v: detuning(v, exact.HOLEY_CAVITY, 0.1))
JOBS = [
    Job("ring", "three frequencies", 1e-3, (10, 19),
        modes, lambda v: detuning(v, exact.RING, 0)),
    CAVITY,
    CAVITY._replace(compared="the same, on one fine grid", grids=(80, 80)),
    Job("plasma-cylinder-te", "cross-section", 0.011, (8, 60),
        lambda out: 4 * column(out, "flux"),
        lambda v: worst(v, [exact.cylinder(f)
                            for f in np.linspace(0.25, 0.6, 15)])),
    Job("glass-sphere", "cross-section", 5e-3, (9, 17),
        lambda out: 8 * column(out, "flux"),
        lambda v: worst(v, [exact.sphere(exact.TAU * f, 2.25)
                            for f in np.linspace(0.2, 0.5, 13)])),
    Job("plasma-ramp", "the echo's phase, in rad", 0.01, (12, 216),
        ratio, echo_phase),
    Job("plasma-blob", "complex field", 0.05, (9, 46),
        lambda out: across(out, 0), lambda v: distance(v, exact.blob())),
    Job("faraday", "the turn of E, in rad", 1e-4, (16, 190),
        lambda out: np.append(field(out, "ey"), field(out, "ez")), rotation),
    Job("gold-sphere", "cross-section", 0.2, (3, 11),
        lambda out: 8 * 376.730314 * column(out, "flux") / 50e-9**2,
        lambda v: worst(v, [exact.sphere(exact.TAU * 0.05 * f, exact.gold(f))
                            for f in GOLD]), 50e-9),
    Job("plasma-beam-3d", "complex field", 0.3, (6, 16),
        lambda out: across(out, 1), lambda v: distance(v, exact.beam())),
    Job("plasma-duct", "complex field", 0.5, (9, 46),
        ratio, lambda v: distance(v, np.array([exact.duct()]))),
]


def timed(*command: object) -> tuple[str, float]:
    """Returns a command's output and its processor time, on one core."""
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime
    before = used()
    done = subprocess.run(["taskset", "-c", CORE, *map(str, command)],
                          capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout, used() - before


def in_etmfd(job: Job, cells: int) -> tuple[Values, float]:
    with tempfile.TemporaryDirectory() as folder:
        _, seconds = timed(
            ETMFD, "run", HERE / f"{job.name}.yaml", "--threads", 1, "--out",
            folder, "--set", f"domain.cell_size={job.unit}/{cells}")
        return job.read(Path(folder)), seconds


def in_meep(job: Job, cells: int) -> tuple[Values, float]:
    text, seconds = timed(sys.executable, HERE / "in_meep.py", job.name, cells)
    pairs = json.loads(re.findall("^values (.*)", text, re.M)[0])
    return np.array(pairs) @ [1, 1j], seconds


def row(job: Job, rounds: int) -> str:
    """A run of over ten seconds is steady enough to be taken once."""
    cells, times = [], []
    for program, grid in zip((in_etmfd, in_meep), job.grids):
        runs = [program(job, grid)]
        if runs[0][1] < 10:
            runs += [program(job, grid) for _ in range(rounds - 1)]
        error = job.error(runs[0][0])
        if not error <= job.accuracy:
            print(f"{job.name} misses its accuracy {program.__name__}",
                  file=sys.stderr)
        times.append(statistics.median(seconds for _, seconds in runs))
        cells.append(f"{grid}; {error:.1e}; {times[-1]:.1f}")
    return (f"| `{job.name}` | {job.compared} | {job.accuracy:g} | {cells[0]} "
            f"| {cells[1]} | {times[1] / times[0]:.1f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=[j.name for j in JOBS])
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    # The first command of a build makes an archive of its classes.
    timed(ETMFD, "check", HERE / "ring.yaml")
    print("| job | error of | accuracy | etmfd: cells; error; seconds "
          "| Meep: the same | Meep's time over ours |\n" + "|---" * 6 + "|")
    for job in JOBS:
        if not arguments.only or job.name in arguments.only:
            print(row(job, arguments.rounds), flush=True)


if __name__ == "__main__":
    main()
