"""Writes 1 + x + 10 y (+ 100 z) into files of every kind.

Some of them must be refused."""
import h5py
import netCDF4
import numpy as np
import scipy.io

X = np.linspace(0, 4, 5)
PLANE = 1 + X[:, None] + 10 * X
SOLID = PLANE[:, :4, None] + 100 * X[:3]


def netcdf(name, axes, values, form="NETCDF4", kind="f8", names=None,
           attributes={}, **options):
    with netCDF4.Dataset(name, "w", format=form) as file:
        names = names or axes
        for axis, own, count in zip(axes, names, values.shape):
            file.createDimension(axis, None if axis == axes[0] else count)
            if own:
                positions = file.createVariable(own, "f4", (axis,))
                positions.units = "s" if own == "time" else "millimeters"
                positions[:] = 1000 * X[:count]
        data = file.createVariable("ne", kind, tuple(axes), **options)
        data.setncatts({"units": "m-3", **attributes})
        data[...] = values


def matlab(name, **arrays):
    with h5py.File(name, "w", userblock_size=512) as file:
        for key, array in arrays.items():
            file.create_dataset(key, data=np.atleast_2d(array).T,
                                compression="gzip")
            file[key].attrs["MATLAB_class"] = np.bytes_("double")
        file["note"] = np.array([[104], [105]], "u2")
        file["note"].attrs["MATLAB_class"] = np.bytes_("char")
    with open(name, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def hdf5(name, **options):
    file = h5py.File(name, "w")
    file["x"] = file["y"] = X
    file.create_dataset("ne", **options)
    return file


GAP = np.ma.masked_equal(PLANE, 1)
FORMS = {
    "4": "NETCDF4", "4c": "NETCDF4_CLASSIC", "cdf1": "NETCDF3_CLASSIC",
    "cdf2": "NETCDF3_64BIT_OFFSET", "cdf5": "NETCDF3_64BIT_DATA",
}
for tag, form in FORMS.items():
    netcdf(f"yx-{tag}.nc", "yx", PLANE.T, form, zlib=True, fletcher32=True)
    netcdf(f"packed-{tag}.nc", "xy", PLANE, form, "i2",
           attributes={"scale_factor": 0.25, "add_offset": 20.0})
    netcdf(f"gap-{tag}.nc", "yx", GAP.T, form, "f4")
    netcdf(f"bare-{tag}.nc", ["ny", "nx"], PLANE.T, form, "i2", names=["", ""])
    netcdf(f"zxy-{tag}.nc", "zxy", SOLID.transpose(2, 0, 1), form)
netcdf("unsigned.nc", "xy", PLANE, "NETCDF3_CLASSIC", "i1",
       attributes={"_Unsigned": "true", "scale_factor": 0.2,
                   "add_offset": -1.0})
netcdf("fill.nc", "xy", GAP, fill_value=-999)
netcdf("marked.nc", "xy", GAP, attributes={"missing_value": -1.0})
netcdf("range.nc", "xy", PLANE, attributes={"valid_min": 1.5})
netcdf("time.nc", ["time", "y", "x"], PLANE.T[None])
netcdf("series.nc", ["time", "y", "x"], np.stack([PLANE.T] * 2))
netcdf("torus.nc", ["Z", "R"], PLANE.T)
netcdf("apart.nc", ["row", "column"], PLANE.T, names=["y", "x"])
netcdf("other.nc", ["depth", "range"], PLANE.T)
netcdf("scaled.nc", "xy", PLANE / 1e9, attributes={
    "units": "10^3 cm-3", **{f"note{i}": "text" for i in range(20)}})
netcdf("kelvin.nc", "xy", PLANE, attributes={"units": "K"})

matlab("ndgrid.mat", ne=PLANE[:, :4], x=X, y=X[:4], shot=7.0)
matlab("meshgrid.mat", ne=PLANE.T, **dict(zip("XY", np.meshgrid(X, X))))
matlab("square.mat", ne=PLANE.T, x=X, y=X)
matlab("solid.mat", ne=SOLID, x=X, y=X[:4], z=X[:3])
scipy.io.savemat("old.mat", {"ne": PLANE})

for order in "CF":
    for kind in "<f8 >f8 <f4 >f2 i1 u1 >i2 <u2 <i4 >u4 >i8 <u8".split():
        tag = kind.replace("<", "l").replace(">", "b")
        np.save(f"{order}-{tag}.npy",
                np.array(PLANE[:, :4], kind, order=order))
np.save("solid.npy", np.asfortranarray(SOLID))
np.save("image.npy", PLANE.T[:4])
np.save("complex.npy", PLANE + 1j)
np.savez_compressed("all.npz", ne_cm3=PLANE[::-1] / 1e6, x_mm=1000 * X[::-1],
                    y=X, shot=7)
for name in "C-lf8.npy", "yx-cdf1.nc", "yx-4.nc":
    with open(name, "rb") as whole, open("cut-" + name, "wb") as cut:
        cut.write(whole.read()[:-30])

with hdf5("labels.h5", data=PLANE.T) as file:
    file["ne"].dims[0].label, file["ne"].dims[1].label = "yx"
with hdf5("committed.h5", data=[0]) as file:
    del file["ne"]
    file["real"] = np.dtype("f4")
    file.create_dataset("ne", data=PLANE, dtype=file["real"])
hdf5("scaleoffset.h5", data=PLANE, scaleoffset=2).close()
hdf5("long.h5", data=PLANE.astype("g")).close()
hdf5("huge.h5", shape=(10**5, 10**5), dtype="f4", chunks=(9, 9)).close()
hdf5("external.h5", data=PLANE, external=[("outside.bin", 0, 200)]).close()
with h5py.File("virtual.h5", "w") as file:
    layout = h5py.VirtualLayout((5, 5), "f8")
    layout[...] = h5py.VirtualSource("labels.h5", "ne", (5, 5))
    file.create_virtual_dataset("ne", layout)
with hdf5("damaged.h5", data=PLANE, fletcher32=True) as file:
    place = file["ne"].id.get_chunk_info(0).byte_offset
with open("damaged.h5", "r+b") as file:
    file.seek(place + 9)
    file.write(b"x")
