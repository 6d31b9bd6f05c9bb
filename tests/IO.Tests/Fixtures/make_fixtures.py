"""Writes the .npy files in this folder. Made with NumPy 1.24."""
import pathlib

import numpy as np


def write(name, array, version=None):
    with open(pathlib.Path(__file__).with_name(name + ".npy"), "wb") as file:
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
