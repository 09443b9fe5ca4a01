"""Reads the folders that hold several runs."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from ._errors import RunError
from ._run import Folder, Run, read_rows, read_table, with_units

_AMOUNT = re.compile(
    r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*((?:[^\W\d]|°|/\D).*)?"
)


def _number(cell: str) -> float:
    return float(cell or "nan")


def _coordinate(key: str, values: list[str]) -> xr.DataArray:
    """Returns numbers if all values have one unit, or else the texts."""
    amounts = [m for m in map(_AMOUNT.fullmatch, values) if m]
    units = {amount[2] for amount in amounts}
    numbers = [float(amount[1]) for amount in amounts]
    if len(set(numbers)) < len(values) or len(units) != 1:
        return xr.DataArray(values, dims=key)
    unit = units.pop()
    attrs = {"units": unit} if unit else {}
    return xr.DataArray(numbers, dims=key, attrs=attrs)


class Sweep:
    """The results of a sweep, with a dimension for each varied key.

    `results` has the single numbers, `status` and `message`. `runs` has
    those that are done, by their values as they were written.
    """

    def __init__(self, folder: Folder, owner: object = None) -> None:
        self.folder = Path(folder)
        self._owner = owner
        header, *rows = read_rows(self.folder / "sweep.csv")
        count = header.index("status")
        self._keys = header[:count]
        self._rows = {tuple(row[:count]): row[count:] for row in rows}
        self._values = [
            list(dict.fromkeys(row[i] for row in rows)) for i in range(count)
        ]
        self._coords = {
            key: _coordinate(key, values)
            for key, values in zip(self._keys, self._values)
        }
        self.runs: dict[tuple[str, ...], Run] = {
            values: Run(self.folder / row[1], owner)
            for values, row in self._rows.items()
            if row[0] == "done"
        }
        self.results = xr.Dataset(coords=self._coords)
        ordered = [self._rows[at] for at in itertools.product(*self._values)]
        for i, name in enumerate(header[count:]):
            text = name in ("status", "folder", "message")
            cells = [row[i] if text else _number(row[i]) for row in ordered]
            shape = [len(values) for values in self._values]
            self.results[name] = (self._keys, np.array(cells).reshape(shape))

    def __repr__(self) -> str:
        return f"<Sweep in {self.folder} over {', '.join(self._keys)}>"

    def messages(self) -> list[str]:
        """Returns why runs are not done, and each of the runs' warnings."""
        failures = [
            f"with {', '.join(values)}, the run is {row[0]}: {row[-1]}"
            for values, row in self._rows.items()
            if row[0] != "done"
        ]
        doubts = [
            re.sub(r"^.*?(?=warning: )", "", warning, count=1)
            for run in self.runs.values()
            for warning in run.summary["warnings"]
        ]
        return failures + list(dict.fromkeys(doubts))

    def table(self, name: str) -> xr.Dataset:
        """Returns a monitor's table from all runs."""
        return self._stack(lambda run: run.table(name))

    def field(self, name: str, component: str) -> xr.DataArray:
        """Returns one component of a snapshot or map from all runs."""
        stacked = self._stack(lambda r: r.field(name, component).to_dataset())
        return stacked[component]

    def _stack(self, read: Callable[[Run], xr.Dataset]) -> xr.Dataset:
        found = {values: read(run) for values, run in self.runs.items()}
        if not found:
            raise RunError("\n".join(["no run is done", *self.messages()]))
        gap = next(iter(found.values())).where(False)

        def nest(start: tuple[str, ...]) -> xr.Dataset:
            if len(start) == len(self._keys):
                return found.get(start, gap)
            parts = [nest((*start, v)) for v in self._values[len(start)]]
            return xr.concat(
                parts,
                self._keys[len(start)],
                coords="different",
                compat="equals",
                join="outer",
            )

        return nest(()).assign_coords(self._coords)


def load_sweep(folder: Folder) -> Sweep:
    """Opens the folder of `etmfd sweep`."""
    return Sweep(folder)


def _read_estimates(file: Path) -> xr.Dataset:
    header, *cells = read_rows(file)
    rows = [dict(zip(header, row)) for row in cells]
    status = {row["result"]: row["status"] for row in rows}
    grids = sorted({int(row["cells"]) for row in rows})
    found = {(row["result"], int(row["cells"])): row for row in rows}
    data: dict[str, Any] = {"status": ("result", list(status.values()))}
    for column in ("value", "error", "order"):
        values = [
            _number(found.get(at, {}).get(column, ""))
            for at in itertools.product(status, grids)
        ]
        shape = (len(status), len(grids))
        data[column] = (("result", "cells"), np.reshape(values, shape))
    return xr.Dataset(data, {"result": list(status), "cells": grids})


class Convergence:
    """The results of `etmfd converge`.

    `results` has the single numbers, and `parts` whole curves, maps and
    resonances, each with `value`, relative `error` and `order` by grid.
    """

    def __init__(self, folder: Folder, owner: object = None) -> None:
        self.folder = Path(folder)
        self.results = _read_estimates(self.folder / "converge.csv")
        self.parts = _read_estimates(self.folder / "parts.csv")
        self.finest = Run(self.folder / "finest", owner)
        statuses = {*self.results.status.values, *self.parts.status.values}
        self.settled = statuses - {"minor"} == {"settled"}

    def __repr__(self) -> str:
        state = "settled" if self.settled else "not settled"
        return f"<Convergence in {self.folder}: {state}>"

    def table(self, name: str) -> xr.Dataset:
        """Returns a monitor's table on the finest grid. Each column has
        its absolute error beside it, named like `flux_error`."""
        listed = "row" in self.finest.table(name).dims
        table = read_table(self.folder / f"{name}-errors.csv", listed)
        return with_units(table, self.finest)


def load_converge(folder: Folder) -> Convergence:
    """Opens the folder of `etmfd converge`."""
    return Convergence(folder)
