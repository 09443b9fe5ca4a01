#!/usr/bin/python3
"""Steps a cube of vacuum in openEMS on one thread. openEMS itself prints its rate.

usage: throughput.py CELLS STEPS
"""
import sys
import tempfile

import numpy as np
from CSXCAD import ContinuousStructure
from openEMS import openEMS

cells, steps = int(sys.argv[1]), int(sys.argv[2])
structure = ContinuousStructure()
structure.GetGrid().SetDeltaUnit(1e-3)
for axis in "xyz":
    structure.GetGrid().SetLines(axis, np.arange(cells, dtype=float))
structure.AddExcitation("pulse", exc_type=0, exc_val=[0, 0, 1]).AddBox([cells // 2] * 3, [cells // 2 + 2] * 3)
solver = openEMS(NrTS=steps, EndCriteria=0)
solver.SetCSX(structure)
solver.SetGaussExcite(0, 6e10)
solver.SetBoundaryCond(["PEC"] * 6)
with tempfile.TemporaryDirectory() as folder:
    solver.Run(folder, numThreads=1)
