"""Writes the files in this folder. Made with NumPy 1.24, SciPy 1.10 and netCDF4-python 1.6."""
import pathlib
import zipfile

import netCDF4
import numpy as np
import scipy.io
import scipy.sparse

HERE = pathlib.Path(__file__).parent


def write(name, array, version=None):
    with open(HERE / f"{name}.npy", "wb") as file:
        np.lib.format.write_array(file, array, version)


counting = np.arange(1, 7)
for code in "i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8".split():
    write(f"{code}_little", counting.reshape(2, 3).astype("<" + code))
    write(f"{code}_big", counting.reshape(2, 3).astype(">" + code))
for major in (1, 2, 3):
    write(f"fortran_v{major}", counting.astype(">i2").reshape((2, 3), order="F"), (major, 0))
write("complex_big", np.array([1 + 2j, -3.5j], ">c16"))
write("bool", np.array([0, 1, 2], "u1").view("?"))
write("rank0", np.array(2.5))
write("empty", np.zeros((0, 3), "f4"))
write("objects", np.array([None, 1]))
write("records", np.zeros(2, [("x", "f4"), ("shape", "i4", (2,))]))
write("complex_single", np.array([1 + 2j, -3.5j], ">c8"))
write("unicode", np.array([["", "a b"], ["Zürich", "😀"]], ">U7"))
write("bytes", np.array([b"ab", b""], "S3"))
for unit in "Y M W D h m s ms us ns 10s".split():
    write(f"dates_{unit}" if unit != "M" else "dates_months", np.array(["1969-07-20T20:17:40.1234567", "2024-02-29T12", "NaT"], "M8[ns]").astype(f"M8[{unit}]"))

arrays = {"counts": counting.reshape(2, 3).T, "objects": np.array([None, 1]), "größe": np.array(2.5)}
np.savez(HERE / "stored.npz", **arrays)
np.savez_compressed(HERE / "deflated.npz", **arrays)
zipfile.ZIP64_LIMIT = 1
np.savez(HERE / "zip64.npz", **arrays)

lower = np.array([[0, 0, 0], [1 + 2j, 0, 0], [0, -3j + 4, 0]])
matrices = {
    "general": np.array([[1.5, 0, 2], [0, -3, 0]]),
    "symmetric": (lower + lower.T + np.eye(3)).real.astype(int),
    "skew": (lower - lower.T).real,
    "hermitian": lower + lower.conj().T + np.eye(3),
}
for name, matrix in matrices.items():
    scipy.io.mmwrite(HERE / f"{name}_array", matrix)
    scipy.io.mmwrite(HERE / f"{name}_coordinate", scipy.sparse.coo_matrix(matrix))
scipy.io.mmwrite(HERE / "pattern", scipy.sparse.coo_matrix(matrices["symmetric"]), field="pattern")


def variable(group, name, kind, dimensions, values, storage={}, **attributes):
    created = group.createVariable(name, kind, dimensions, fill_value=attributes.pop("_FillValue", None), **storage)
    created.setncatts(attributes)
    created.set_auto_maskandscale(False)
    created[tuple(slice(0, length) for length in np.shape(values))] = values


for name, kind in {"classic": "NETCDF3_CLASSIC", "offset64": "NETCDF3_64BIT_OFFSET", "cdf5": "NETCDF3_64BIT_DATA", "netcdf4": "NETCDF4"}.items():
    with netCDF4.Dataset(HERE / f"{name}.nc", "w", format=kind) as file:
        file.setncatts({"title": "Wärme", "levels": np.array([1, 2], "i2"), "empty": ""})
        for dimension, length in {"time": None, "lat": 5, "lon": 7, "pair": 2}.items():
            file.createDimension(dimension, length)
        variable(file, "lat", "f8", "lat", np.arange(5) * 10.0, units="degrees_north")
        variable(file, "grid", "f4", ("time", "lat", "lon"), np.arange(105).reshape(3, 5, 7), {"zlib": True, "shuffle": True, "chunksizes": (2, 2, 3)})
        variable(file, "flags", "i1", "time", [1, 2, 3])
        variable(file, "scalar", "i4", (), 42)
        variable(file, "names", "S1", ("pair", "lat"), np.frombuffer("ab\0\0\0Köln".encode(), "S1").reshape(2, 5))
        variable(file, "unsigned", "i1", "pair", [-2, -1], _FillValue=-1, _Unsigned="true")
        variable(file, "packed", "i2", "lon", [1, -9, -8, -7, 101, 100, -11], _FillValue=-9, missing_value=np.array([-8, -7], "i2"),
                 valid_range=np.array([-10, 100], "i2"), scale_factor=np.float32(0.1), add_offset=np.float32(5))
        variable(file, "partial", "i4", "lat", [-1, 0, 7], valid_min=np.int32(0), missing_value=0.5, scale_factor=0.1)
        if name in ("cdf5", "netcdf4"):
            variable(file, "wide", "u8", "pair", np.array([1, 2**64 - 1], "u8"))
        if name == "netcdf4":
            group = file.createGroup("inner").createGroup("most")
            group.createDimension("lat", 2)
            group.setncattr_string("words", ["a", "b"])
            variable(group, "short_of_time", "i2", ("time", "lat"), [[1, 2]], _FillValue=-5)
            variable(group, "labels", str, "lat", np.array(["Köln", ""], object))
            variable(group, "pair", "u1", "lat", [255, 1], _FillValue=False)
            group.createVariable("never_written", "f4", "lat")
            group.createVariable("never_written_chunks", "i4", "lat", zlib=True)
            group.createVariable("records", group.createCompoundType(np.dtype([("x", "f4")]), "point"), "lat")

with netCDF4.Dataset(HERE / "one_record_variable.nc", "w", format="NETCDF3_CLASSIC") as file:
    file.createDimension("time", None)
    file.createDimension("x", 3)
    variable(file, "only", "i1", ("time", "x"), counting.reshape(2, 3))

with netCDF4.Dataset(HERE / "big_endian.nc", "w") as file:
    variable(file, "big", ">f4", (), 1, {"endian": "big"})
