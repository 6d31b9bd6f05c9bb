"""Times one NumPy expression over the arrays in a file, which gets its result. Prints the median microseconds, sampled as in EverydayReport."""

import os
import statistics
import sys
import time

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np

expression, path, seconds = sys.argv[1], sys.argv[2], float(sys.argv[3])
with np.load(path) as file:
    call = eval("lambda: " + expression, {"np": np, "random": np.random.default_rng(1), **file})
np.savez(path, result=call())

samples = []
end = time.perf_counter() + seconds
while time.perf_counter() < end or len(samples) < (10 if seconds else 1):
    start, calls = time.perf_counter(), 0
    while calls == 0 or time.perf_counter() - start < (0.02 if seconds else 0):
        call()
        calls += 1
    samples.append((time.perf_counter() - start) / calls)
print(1e6 * statistics.median(samples[len(samples) // 2 :]))
