"""Writes random datasets into N.h5, and what h5py reads back into N.raw.

Usage: random_hdf5.py SEED COUNT"""
import random
import sys

import h5py
import numpy as np

TYPES = "f2 f4 f8 i1 i2 i4 i8 u1 u2 u4 u8".split()


def storage(pick, shape):
    """Returns the options of a random layout."""
    plist = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    layout = pick.choice(["contiguous", "compact", "early"] + 7 * ["chunked"])
    if layout == "compact" and np.prod(shape) < 4000:
        plist.set_layout(h5py.h5d.COMPACT)
        return {"dcpl": plist}
    if layout in ("contiguous", "compact"):
        return {}
    options = {
        "chunks": tuple(min(n, pick.choice([1, 2, 3, 7, n])) for n in shape),
        "maxshape": tuple(pick.choice([n, n, n + 9, None]) for n in shape),
    }
    if layout == "early":
        plist.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
        return {**options, "dcpl": plist}
    return {
        **options,
        "compression": pick.choice([None, "gzip", "lzf"]),
        "shuffle": pick.random() < 0.4,
        "fletcher32": pick.random() < 0.3,
    }


def write(file, pick, numbers):
    rank = pick.randint(1, 3)
    shape = tuple(pick.randint(1, [3000, 60, 14][rank - 1])
                  for _ in range(rank))
    kind = np.dtype(pick.choice("<>") + pick.choice(TYPES))
    if kind.kind == "f":
        values = numbers.normal(size=shape) * 10.0 ** pick.randint(-6, 3)
    else:
        limits = np.iinfo(kind)
        values = numbers.integers(limits.min, limits.max, shape, kind.name)
    values = (values if pick.random() < 0.7 else values // 64 % 3).astype(kind)
    options = storage(pick, shape)
    fill = pick.choice([None, 7])
    data = file.create_dataset("v", shape, kind, fillvalue=fill, **options)
    if pick.random() < 0.5:
        data[...] = values
    elif data.chunks == shape:
        data[0] = values[0]
    for _ in range(pick.randint(0, 3)):
        part = tuple(slice(*sorted(pick.sample(range(n + 1), 2)))
                     for n in shape)
        data[part] = values[part]
    if "maxshape" in options and pick.random() < 0.3:
        most = options["maxshape"]
        data.resize([pick.randint(1, m or n + 9) for n, m in zip(shape, most)])


def paged(file, pick, numbers):
    """Chunks so far out lie in the pages of an extensible or a fixed array."""
    count = 300_000
    data = file.create_dataset(
        "v", (count,), "f4", chunks=(1,), fillvalue=2,
        maxshape=(None if file.filename == "0.h5" else count,))
    for place in pick.sample(range(count), 60):
        data[place] = numbers.normal()


for number in range(int(sys.argv[2])):
    pick = random.Random(f"{sys.argv[1]} {number}")
    numbers = np.random.default_rng(pick.getrandbits(32))
    versions = ["earliest", "v108", "latest", "latest"]
    libver = "latest" if number < 2 else pick.choice(versions)
    block = pick.choice([0, 0, 512])
    with h5py.File(f"{number}.h5", "w", libver=libver,
                   userblock_size=block) as file:
        (paged if number < 2 else write)(file, pick, numbers)
    with h5py.File(f"{number}.h5") as file:
        file["v"][...].astype(">f8").tofile(f"{number}.raw")
