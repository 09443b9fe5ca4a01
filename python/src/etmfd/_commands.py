"""The commands that run a case."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import xarray as xr

from ._errors import EtmfdWarning
from ._process import Call, Case, as_yaml
from ._run import Folder, Run, read_table
from ._studies import Convergence, Sweep


def run(
    case: Case,
    overrides: Mapping[str, Any] | None = None,
    *,
    out: Folder | None = None,
    force: bool = False,
    options: Sequence[str] = (),
) -> Run:
    """Runs a case, given as a dict or a file's path.

    `overrides` are by keys such as "objects[0].radius". Without `out` the
    results last as long as what is returned. `force` replaces earlier
    ones, and `options` go to the command as they are.
    """
    call = Call("run", case, overrides, out, force, options)
    call.check()
    return Run(call.folder, call)


def sweep(
    case: Case,
    vary: Mapping[str, Iterable[Any]],
    overrides: Mapping[str, Any] | None = None,
    *,
    out: Folder | None = None,
    force: bool = False,
    options: Sequence[str] = (),
) -> Sweep:
    """Runs a case for every combination of values; see `run`.

    A key's values are a list, or a text such as "1 mm..2 mm count 5".
    A run that fails gives a warning, and NaN in the results.
    """
    varied = [
        f"--vary={key}="
        + (each if isinstance(each, str) else ",".join(map(as_yaml, each)))
        for key, each in vary.items()
    ]
    call = Call("sweep", case, overrides, out, force, [*varied, *options])
    call.check(partial=call.wrote("report.html"))
    result = Sweep(call.folder, call)
    for message in result.messages():
        warnings.warn(message, EtmfdWarning, stacklevel=2)
    return result


def converge(
    case: Case,
    overrides: Mapping[str, Any] | None = None,
    *,
    tolerance: float | None = None,
    budget: float | None = None,
    only: Sequence[str] = (),
    out: Folder | None = None,
    force: bool = False,
    options: Sequence[str] = (),
) -> Convergence:
    """Refines a case's grid until its results settle; see `run`.

    `budget` is in seconds, and `only` names the monitors or results to
    wait for. One that does not settle gives a warning.
    """
    names = [only] if isinstance(only, str) else only
    own = [f"--only={name}" for name in names]
    own += [] if tolerance is None else [f"--tolerance={tolerance}"]
    own += [] if budget is None else [f"--budget={budget}"]
    call = Call("converge", case, overrides, out, force, [*own, *options])
    call.check(partial=call.wrote("report.html"))
    return Convergence(call.folder, call)


def bands(
    case: Case,
    path: str | Iterable[Iterable[float]],
    overrides: Mapping[str, Any] | None = None,
    *,
    points: int | None = None,
    out: Folder | None = None,
    force: bool = False,
    options: Sequence[str] = (),
) -> xr.Dataset:
    """Returns the modes of a periodic case, a row each; see `run`.

    `path` has the corners in units of 2π/size, and `points` is the number
    on each leg. What is not resolved gives a warning.
    """
    if not isinstance(path, str):
        path = ";".join(",".join(map(as_yaml, corner)) for corner in path)
    own = [f"--path={path}"]
    own += [] if points is None else [f"--points={points}"]
    call = Call("bands", case, overrides, out, force, [*own, *options])
    call.check(partial=call.wrote("report.html"))
    return read_table(call.folder / "bands.csv", listed=True)
