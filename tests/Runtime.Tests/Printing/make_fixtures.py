"""Records how NumPy prints a set of arrays, in numpy_prints.json. Made with NumPy 1.24."""
import base64
import json
import pathlib

import numpy as np

random = np.random.default_rng(7)
arrays = [np.array(value, dtype) for dtype in ("f2", "f4", "f8") for value in (
    5, -0.0, 0.1, 1e-5, np.nan, [], [0, -0.0], [1, 2.5, -300], [0.1, 1 / 3], [0.001953125, 0.5], [1, 1001], [1e-5, 1],
    [np.nan, np.inf], [np.nan, 1.25, -np.inf], [np.nan, 1], [np.nan, 1e-6], [[1, 2], [3, 4.5]], [0.999999999, 0.5])]
arrays += [np.array(value) for value in (
    1e16, 1.5e300, [1e8, 2e8], [1e-100, 1.5], [99999999.5, 1e6], [9.9999999999e9, 1], True, [True], [[True, False]], 7, [-1, 20, 300],
    1 + 2j, 2.5j, -1 - 1e-7j, [1 + 2j, 3.25 - 4.5j], [complex(np.nan, np.nan), 1e-9j], [complex(1, np.inf), 0.5j])]
arrays += [np.arange(np.prod(shape), dtype="i2").reshape(shape) for shape in (
    (0, 3), (40,), (1000,), (1001,), (2, 3, 4), (2, 1, 2, 30), (40, 30), (7, 2, 80), (6, 200))]
arrays += [(random.normal(size=shape) * scale).astype(dtype)
           for dtype in ("f2", "f4", "f8") for scale in (1e-4, 1, 300) for shape in ((13,), (2, 9))]
arrays += [random.uniform(1, 9, size=(34, 30)).astype("f2"), np.arange(30, dtype="u1") * 8, np.arange(24) / 8]

cases = [{"Type": a.dtype.name, "Shape": a.shape, "Bytes": base64.b64encode(a.tobytes()).decode(), "Text": str(a)} for a in arrays]
lines = ",\n".join(json.dumps(case) for case in cases)
pathlib.Path(__file__).with_name("numpy_prints.json").write_text(f"[\n{lines}\n]\n")
