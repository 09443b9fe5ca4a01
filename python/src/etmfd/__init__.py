"""Runs the etmfd command, and loads its results as labelled arrays."""

from ._commands import bands, converge, run, sweep
from ._errors import EtmfdError, EtmfdWarning, InputError, RunError
from ._run import Run, load_run
from ._studies import Convergence, Sweep, load_converge, load_sweep

__all__ = [
    "Convergence",
    "EtmfdError",
    "EtmfdWarning",
    "InputError",
    "Run",
    "RunError",
    "Sweep",
    "bands",
    "converge",
    "load_converge",
    "load_run",
    "load_sweep",
    "run",
    "sweep",
]
