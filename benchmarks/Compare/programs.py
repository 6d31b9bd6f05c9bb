"""Runs one program from programs_numpy or programs_numba on the arrays in a file, which get its results. Prints the best milliseconds."""

import importlib
import os
import sys
import time

os.environ["OPENBLAS_NUM_THREADS"] = "1"
sys.dont_write_bytecode = True

import numpy as np

library, name, steps, path, seconds = sys.argv[1:]
program = getattr(importlib.import_module("programs_" + library), name)
with np.load(path) as file:
    start = {key: file[key] for key in sorted(file)}
arrays = {key: array.copy() for key, array in start.items()}


def run():
    for key, array in arrays.items():
        array[...] = start[key]
    began = time.perf_counter()
    program(*arrays.values(), int(steps))
    return time.perf_counter() - began


times = [run()]
end = time.perf_counter() + float(seconds)
while time.perf_counter() < end:
    times.append(run())
np.savez(path, **arrays)
print(1000 * min(times))
