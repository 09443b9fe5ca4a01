"""Drives the real command, which the variable ETMFD names."""

import gc
import math
import re
from pathlib import Path

import numpy as np
import pytest

import etmfd

ROOT = Path(__file__).resolve().parents[2]
PULSE = {"type": "gaussian", "band": [0.5, 1]}
SLAB = {
    "units": "natural",
    "parameters": {"n": np.float32(2)},
    "domain": {
        "size": [6],
        "cells": np.array([240]),
        "boundary": {"type": "pml", "thickness": 1},
    },
    "time": {"end": 40},
    "objects": [{
        "shape": "box",
        "min": (2.5,),
        "max": [math.inf],
        "medium": {"type": "dielectric", "index": "n"},
    }],
    "sources": [
        {"type": "plane-wave", "center": [1.5], "size": [0], "waveform": PULSE}
    ],
    "monitors": [
        {"type": "probe", "name": "probe", "at": [4], "fields": ["ey"]},
        {"type": "flux", "name": "t", "min": [4], "max": [4],
         "frequencies": np.linspace(0.6, 0.8, 3), "normalize": True},
        {"type": "field-map", "name": "map", "frequencies": [0.6, 0.8],
         "harmonic": True, "min": [3], "max": [4]},
    ],
}


def test_a_dict_gives_labelled_results_that_go_with_the_object():
    run = etmfd.run(SLAB, {"parameters.n": 1.5})

    assert run.results["t.normalized_mean"] == pytest.approx(0.96, rel=2e-3)
    assert run.table("t").frequency.values == pytest.approx([0.6, 0.7, 0.8])
    assert run.table("probe").ey.dims == ("t",)
    ey = run.field("map", "ey")
    assert ey.dims == ("frequency", "x")
    assert "units" not in ey.x.attrs
    wave = 0.8 * np.exp(2j * np.pi * ey.frequency * (1 + 1.5 * (ey.x - 2.5)))
    assert abs(ey - wave).max() < 0.01
    with pytest.raises(etmfd.InputError, match="choose from .*ey"):
        run.field("map", "ez")
    with pytest.raises(etmfd.InputError, match="probe, t"):
        run.table("map")
    folder = run.folder
    del run
    gc.collect()
    assert not folder.exists()


def test_a_file_runs_into_a_folder_that_loads_again(tmp_path):
    case = ROOT / "examples" / "cavity.yaml"
    overrides = {"domain.cells": [8, 6], "monitors[1].every": 2}
    etmfd.run(case, overrides, out=tmp_path)

    ex = etmfd.load_run(tmp_path).field("final", "ex")
    assert dict(ex.sizes) == {"t": 3, "x": 8, "y": 7}
    assert ex.t.values == pytest.approx([0, 2, 4])
    assert ex.x[0] == 1 / 16
    with pytest.raises(etmfd.InputError, match="already holds results"):
        etmfd.run(case, out=tmp_path)


def test_a_sweep_has_a_dimension_for_each_key_and_gaps_for_failures():
    vary = {"parameters.n": [1.5, 0, 2], "sources[0].amplitude": "-1,2"}
    with pytest.warns(etmfd.EtmfdWarning, match="with 0, -1, .* failed"):
        sweep = etmfd.sweep(SLAB, vary)

    mean = sweep.results["t.normalized_mean"].sel({"sources[0].amplitude": 2})
    expected = [0.96, math.nan, 8 / 9]
    assert mean.values == pytest.approx(expected, rel=5e-3, nan_ok=True)
    assert sweep.table("t").normalized.dims == (*vary, "frequency")
    ey = sweep.field("map", "ey").sel({"parameters.n": 2})
    assert ey[1].values == pytest.approx(-2 * ey[0].values)
    assert len(etmfd.load_sweep(sweep.folder).runs) == 4


def test_converge_gives_errors_that_cover_the_truth():
    study = etmfd.converge(SLAB, only="t")

    assert study.settled
    table = etmfd.load_converge(study.folder).table("t")
    assert (abs(table.normalized - 8 / 9) < 3 * table.normalized_error).all()
    mean = study.results.sel(result="t.normalized_mean")
    assert mean.value[-1] == study.finest.results["t.normalized_mean"]
    with pytest.warns(etmfd.EtmfdWarning, match="time budget"):
        assert not etmfd.converge(SLAB, tolerance=1e-9, budget=1e-6).settled


def test_bands_of_vacuum_are_the_folded_light_line():
    domain = {"size": [1], "cells": [32], "boundary": "periodic"}
    case = {"units": "natural", "domain": domain}

    modes = etmfd.bands(case, [[0.2], [0.4]], points=2)

    assert list(modes.kx.values) == [0.2] * 4 + [0.4] * 4
    exact = [0.2, 0.8, 1.2, 1.8, 0.4, 0.6, 1.4, 1.6]
    assert modes.frequency.values == pytest.approx(exact, rel=1e-3)


def test_mistakes_raise_with_the_commands_message(tmp_path, monkeypatch):
    with pytest.raises(etmfd.InputError, match="^error: tmie: unknown key"):
        etmfd.run({**SLAB, "tmie": 1})
    with pytest.raises(etmfd.InputError, match="cannot hold 2j"):
        etmfd.run(SLAB, {"parameters.n": 2j})
    with pytest.raises(etmfd.InputError, match="no summary.json"):
        etmfd.load_run(tmp_path)
    broken = {"type": "formula", "value": "sqrt(5 - t)", "frequency": 1}
    with pytest.raises(etmfd.EtmfdError, match="not finite at t = 5"):
        etmfd.run(SLAB, {"sources[0].waveform": broken, "monitors": []})
    monkeypatch.setenv("ETMFD", str(tmp_path / "absent"))
    with pytest.raises(etmfd.EtmfdError, match="set ETMFD"):
        etmfd.run(SLAB)


def test_a_dicts_files_count_from_the_working_directory(tmp_path, monkeypatch):
    (tmp_path / "index.csv").write_text("x,index\n0,2\n6,2\n")
    monkeypatch.chdir(tmp_path)

    run = etmfd.run(SLAB, {
        "objects[0].medium.index": {"file": "index.csv"},
        "parameters": None,
    })

    assert run.results["t.normalized_mean"] == pytest.approx(8 / 9, rel=5e-3)


@pytest.mark.filterwarnings("error::etmfd.EtmfdWarning")
def test_the_manuals_example_runs():
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    names = {}

    exec(re.search(r"```python\n(.*?)```", page, re.S)[1], names)

    thickness = names["spectra"]["parameters.thickness"]
    assert list(thickness.values) == [20, 30, 40]
    assert thickness.units == "nm"
    assert (names["spectra"].diff("parameters.thickness") < 0).all()
    assert names["magnitude"].dims == ("frequency", "x")
    assert names["magnitude"].x.units == "m"
    assert names["magnitude"].frequency.units == "Hz"
    assert names["spectra"].frequency.units == "Hz"
    assert names["study"].table("T").wavelength.units == "m"
