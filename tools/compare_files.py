#!/usr/bin/env python3
"""Checks that Rankwise reads files as NumPy, SciPy and netCDF4-python do, and that they read what it writes.

Usage: compare_files.py FILE...   after `dotnet build -c Release tools/Dump`. It also needs nccopy and ncdump.
Each NetCDF file of the classic kinds is checked in all the other kinds too.
"""
import pathlib
import subprocess
import sys
import tempfile
import warnings

import netCDF4
import numpy as np
import scipy.io
import scipy.sparse

DUMP = ["dotnet", str(pathlib.Path(__file__).parent / "Dump/bin/Release/net10.0/Dump.dll")]
KINDS = ["-k classic", "-k nc6", "-k cdf5", "-k nc4", "-k nc4 -d 1 -s", "-k nc7 -d 1"]


def netcdf_contents(group, path=""):
    def attributes(owner, prefix):
        return {f"{prefix}@{name}": np.atleast_1d(owner.getncattr(name)) for name in owner.ncattrs()}

    found = attributes(group, path) | {f"{path}{name}:length": [len(axis), axis.isunlimited()] for name, axis in group.dimensions.items()}
    for name, variable in group.variables.items():
        if isinstance(variable.datatype, netCDF4.CompoundType):
            continue
        if np.dtype(variable.dtype).kind in "iuf":
            found[f"{path}{name}:unpacked"] = np.ma.asarray(variable[...]).astype("f8").filled(np.nan)
        variable.set_auto_maskandscale(False)
        variable.set_auto_chartostring(False)
        raw = np.asarray(variable[...])
        found |= attributes(variable, path + name) | {path + name: raw, f"{path}{name}:dimensions": np.array(variable.dimensions, str), f"{path}{name}:section": raw[(slice(1, None, 3),) * raw.ndim]}
    for name, inner in group.groups.items():
        found |= netcdf_contents(inner, f"{path}{name}/")
    return found


def contents(path):
    if path.suffix == ".npy":
        return {"": np.load(path)}
    if path.suffix == ".npz":
        return {name: array for name, array in np.load(path, allow_pickle=True).items() if array.dtype.kind not in "OV"}
    if path.suffix == ".mtx":
        return {"": scipy.sparse.coo_array(scipy.io.mmread(path)).toarray()}
    with netCDF4.Dataset(path) as file:
        return netcdf_contents(file)


def comparable(array):
    array = np.asarray(array)
    if array.dtype.kind == "S":
        return np.char.decode(array, "latin-1") if array.size else array.astype(str)
    if array.dtype.kind == "M":
        return np.where(np.isnat(array), np.datetime64("0001-01-01", "us"), array)
    return array.astype(str) if array.dtype.kind == "O" else array


def compare(source, output, label):
    subprocess.run([*DUMP, source, output], check=True)
    theirs, ours = contents(source), contents(output)
    assert theirs.keys() == ours.keys(), f"{label}: only one has {theirs.keys() ^ ours.keys()}"
    for name, array in theirs.items():
        assert np.shape(array) == np.shape(ours[name]), f"{label}: the shape of {name}"
        np.testing.assert_array_equal(comparable(ours[name]), comparable(array), f"{label}: {name}")
    return len(theirs)


def check(source, scratch):
    if source.suffix not in (".nc", ".cdf"):
        return compare(source, scratch / f"out{source.suffix}", source)
    count = compare(source, scratch / "out.npz", source)
    if source.read_bytes()[:4] in (b"CDF\x01", b"CDF\x02"):
        count += compare(source, scratch / "out.nc", f"{source}, written again")
        subprocess.run(["ncdump", scratch / "out.nc"], check=True, stdout=subprocess.DEVNULL)
        for kind in KINDS:
            subprocess.run(["nccopy", *kind.split(), source, scratch / "kind.nc"], check=True)
            count += compare(scratch / "kind.nc", scratch / "out.npz", f"{source} {kind}")
    return count


warnings.simplefilter("ignore")
with tempfile.TemporaryDirectory() as folder:
    for argument in sys.argv[1:]:
        print(f"{argument}: {check(pathlib.Path(argument), pathlib.Path(folder))} arrays agree", flush=True)
