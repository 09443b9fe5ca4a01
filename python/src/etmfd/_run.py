"""Reads the folder of one run."""

from __future__ import annotations

import csv
import json
import math
import os
import re
import warnings
from pathlib import Path
from typing import Any, TypeVar, Union

import h5py
import numpy as np
import xarray as xr

from ._errors import EtmfdWarning, InputError, RunError

Folder = Union[str, "os.PathLike[str]"]
Labelled = TypeVar("Labelled", xr.Dataset, xr.DataArray)

_FORMAT = 1
_SI_UNITS = {
    "frequency": "Hz", "wavelength": "m", "t": "s",
    "x": "m", "y": "m", "z": "m",
}


def read_text(file: Path) -> str:
    if not file.is_file():
        raise InputError(
            f"there is no {file.name} in {file.parent}\n"
            "  give the --out folder of a command that has ended"
        )
    return file.read_text(encoding="utf-8")


def read_rows(file: Path) -> list[list[str]]:
    """Returns a CSV file's cells, without the apostrophes that keep a
    spreadsheet from running them."""
    rows = csv.reader(read_text(file).splitlines(keepends=True))
    return [[re.sub(r"^'(?=\s*[-=+@])", "", c) for c in row] for row in rows]


def read_table(file: Path, listed: bool) -> xr.Dataset:
    """Returns a table by its first column, or by row if it is a list."""
    header, *rows = read_rows(file)
    values = np.array(rows, dtype=float).reshape(len(rows), len(header))
    columns: dict[str, Any] = dict(zip(header, values.T))
    for name in [name[:-3] for name in header if name.endswith("_re")]:
        if f"{name}_im" in columns:
            real = columns.pop(f"{name}_re")
            columns[name] = real + 1j * columns.pop(f"{name}_im")
    rising = bool(np.all(np.diff(values[:, 0]) > 0))
    along = header[0] if rising and not listed else "row"
    table = xr.Dataset({name: (along, c) for name, c in columns.items()})
    if along == "row":
        return table.assign_coords(row=np.arange(len(rows)))
    return table.set_coords([n for n in header if n == "wavelength"])


def _read_field(file: Path, component: str) -> xr.DataArray:
    with h5py.File(file, "r") as data:
        known = [n for n in data if not re.search(r"_([xyz]|im)$", n)]
        known = [re.sub(r"_re$", "", name) for name in known]
        if component not in known:
            raise InputError(
                f"{file.name} has no component '{component}'\n"
                f"  choose from {', '.join(known)}"
            )
        stored = component if component in data else f"{component}_re"
        values = data[stored][...]
        if stored != component:
            values = values + 1j * data[f"{component}_im"][...]
        axes = list("xyz"[: values.ndim])
        coords = {axis: data[f"{stored}_{axis}"][...] for axis in axes}
        for attribute, name in (("frequency", "frequency"), ("time", "t")):
            if attribute in data.attrs:
                coords[name] = np.asarray(data.attrs[attribute]).item()
        array = xr.DataArray(values, coords, axes, component)
        if "unit" in data[stored].attrs:
            unit = np.asarray(data[stored].attrs["unit"]).item()
            text = unit.decode() if isinstance(unit, bytes) else unit
            array.attrs["units"] = text
        return array


class Run:
    """The results of one run. Files are read when they are asked for.

    `results` has the single numbers by name, and `summary` all of
    summary.json. `owner` is kept alive, for a temporary folder's sake.
    """

    def __init__(self, folder: Folder, owner: object = None) -> None:
        self.folder = Path(folder)
        self._owner = owner
        text = read_text(self.folder / "summary.json")
        self.summary: dict[str, Any] = json.loads(text)
        if self.summary["format"] != _FORMAT:
            raise RunError(
                f"{self.folder} has format {self.summary['format']}\n"
                "  install the package that came with that etmfd"
            )
        self.results: dict[str, float] = {
            name: math.nan if value is None else value
            for name, value in self.summary["results"].items()
        }
        self.monitors: dict[str, str] = {
            str(monitor.get("name")): monitor["type"]
            for monitor in self.summary["case"]["monitors"]
        }

    def __repr__(self) -> str:
        return f"<Run in {self.folder}: {', '.join(self.monitors)}>"

    def table(self, name: str) -> xr.Dataset:
        """Returns a monitor's table: a trace, a spectrum or a list."""
        if f"{name}.csv" not in self.summary["files"]:
            raise self._missing("table", name, ".csv")
        listed = self.monitors.get(name) == "resonances"
        return with_units(
            read_table(self.folder / f"{name}.csv", listed), self
        )

    def field(self, name: str, component: str) -> xr.DataArray:
        """Returns one component of a snapshot or a field map, at its own
        positions on the staggered grid."""
        files = [
            self.folder / file
            for file in self.summary["files"]
            if re.fullmatch(re.escape(name) + r"(-\d+)?\.h5", file)
            and (file == f"{name}.h5" or file[:-3] not in self.monitors)
        ]
        if not files:
            raise self._missing("map", name, ".h5")
        arrays = [with_units(_read_field(f, component), self) for f in files]
        if len(arrays) == 1:
            return arrays[0]
        along = "frequency" if "frequency" in arrays[0].coords else "t"
        # The last of a repeated snapshot may be there twice.
        distinct = {array[along].item(): array for array in arrays}
        return xr.concat([distinct[at] for at in sorted(distinct)], along)

    def _missing(self, noun: str, name: str, ending: str) -> InputError:
        files = self.summary["files"]
        known = [
            monitor
            for monitor in self.monitors
            if monitor + ending in files or f"{monitor}-0{ending}" in files
        ]
        return InputError(
            f"the run has no {noun} '{name}'\n"
            f"  its {noun}s are: {', '.join(known) or 'none'}"
        )


def with_units(data: Labelled, run: Run) -> Labelled:
    """Gives the coordinates of a run in SI the units that plots show."""
    if run.summary["case"].get("units", "si") == "si":
        for name, unit in _SI_UNITS.items():
            if name in data.coords:
                data[name].attrs["units"] = unit
    return data


def load_run(folder: Folder) -> Run:
    """Opens the folder of `etmfd run`."""
    run = Run(folder)
    if run.summary["status"] != "done":
        message = f"the run failed: {run.summary.get('failure')}"
        warnings.warn(message, EtmfdWarning, stacklevel=2)
    return run
