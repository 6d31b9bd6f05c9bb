"""Records what NumPy gives for the operations in NumPyTests.cs, in numpy_results.json. Made with NumPy 1.24."""
import json
import pathlib
import warnings

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

warnings.simplefilter("ignore")
random = np.random.default_rng(11)
a = random.integers(-12, 13, size=(3, 4, 5)) / 4
b = random.integers(-12, 13, size=(3, 4, 5)) / 4
holes = np.where(random.random(a.shape) < 0.25, np.nan, a)
holes[1, :, 2] = np.nan
holes[0, 0, 0] = np.inf
whole = (a * 4).astype("i2")
unit = a / 4

results = {"a": a, "b": b, "holes": holes}
for name in "abs sign sqrt cbrt exp log log2 log10 sin cos tan arctan sinh cosh tanh floor ceil trunc round".split():
    results[name] = getattr(np, name)(a)
for name in "isnan isfinite isinf".split():
    results[name] = getattr(np, name)(holes)
for axis in (None, 0, 1, -1):
    for name in "prod cumsum var std".split():
        results[f"{name} {axis}"] = getattr(np, name)(a, axis=axis)
        results[f"{name} of integers {axis}"] = getattr(np, name)(whole, axis=axis) if (name, axis) != ("prod", None) else np.prod(whole[0, :2])
    for name in "argmin nansum nanmean nanmin nanmax".split():
        results[f"{name} {axis}"] = getattr(np, name)(holes, axis=axis)
    results[f"sample var {axis}"] = np.var(a, axis=axis, ddof=1)
    results[f"any {axis}"] = np.any(a > 2, axis=axis)
    results[f"all {axis}"] = np.all(a > -2.5, axis=axis)
    results[f"roll {axis}"] = np.roll(a, -7, axis=axis)
for axis in (0, 1, -1):
    results[f"sort {axis}"] = np.sort(holes, axis=axis)
    results[f"argsort {axis}"] = np.argsort(holes, axis=axis, kind="stable")
    results[f"take {axis}"] = np.take(a, [2, -1, 0, 0], axis=axis)
    results[f"concatenate {axis}"] = np.concatenate([a, b], axis=axis)
    results[f"stack {axis}"] = np.stack([a, b], axis=axis)
    results[f"windows {axis}"] = sliding_window_view(a, 3, axis=axis)
    results[f"split {axis}"] = np.split(a, [1, 3], axis=axis)[1]
    results[f"unsqueeze {axis}"] = np.expand_dims(a, axis)
for mode in "edge reflect symmetric wrap".split():
    results[f"pad {mode}"] = np.pad(a[:1, :3], [(1, 0), (5, 0), (2, 6)], mode) if mode != "wrap" else np.pad(a[:1, :3], [(1, 0), (3, 0), (2, 5)], mode)

values, inverse, counts = np.unique(holes, return_inverse=True, return_counts=True)
masked = a.copy()
masked[a > 1] = np.arange(np.sum(a > 1))
results |= {
    "arcsin": np.arcsin(unit), "arccos": np.arccos(unit), "arctan2": np.arctan2(a, b), "power": np.power(a, b), "square": a ** 2,
    "minimum": np.minimum(holes, b[0]), "maximum": np.maximum(holes, 0.5), "clip": np.clip(holes, -1, 2),
    "equal": holes == a, "not equal": holes != 0.25, "isclose": np.isclose(holes, b, rtol=0.5, atol=0.25),
    "where": np.where(a[0] > 0, a, b[:, :1]), "where value": np.where(a > 0, a, 9), "masked": holes[a > 1], "set masked": masked,
    "pad value": np.pad(a, [(0, 1), (2, 0), (1, 1)], constant_values=7), "swapaxes": a.swapaxes(0, -1),
    "diagonal": a.diagonal(), "diagonal above": a.diagonal(2, 1, 2), "diagonal below": a.diagonal(-1, 2, 0), "diagonal outside": a.diagonal(9),
    "section": a[1:3, 3:4, 4::-2], "squeezed section": a[1:3, 3, 4::-2],
    "unique": values, "unique counts": counts, "unique inverse": inverse.reshape(a.shape),
    "searchsorted": np.searchsorted(np.sort(holes, axis=None), holes), "searchsorted right": np.searchsorted(np.sort(a, axis=None), b, side="right"),
    "to int": a.astype("i4"), "to byte": whole.astype("u1"), "to bool": holes.astype(bool),
    "mod": a % 0.75, "mod of integers": whole % -5, "lookup": b[0, 0][whole % 5 - 5], "where values": np.where(a > 0, 1, np.where(b > 0, b, 2)),
    "median": np.median(a), "median 1": np.median(holes[1:], axis=1), "quantile": np.quantile(whole, 0.3, axis=-1), "histogram": np.histogram(holes, 5, (-2, 3))[0],
    "range of floats": np.arange(0, 0.3, 0.1).size, "range": np.arange(1, 2, 0.3), "range down": np.repeat(np.arange(9, -3, -4), 2), "linspace": np.linspace(-1, 2, 7), "linspace open": np.linspace(0, 1, 5, endpoint=False),
}

lines = ",\n".join(
    f'"{name}": ' + json.dumps({"Shape": np.shape(value), "Values": " ".join(f"{float(x):.13g}" for x in np.ravel(value))}) for name, value in results.items())
pathlib.Path(__file__).with_name("numpy_results.json").write_text(f"{{\n{lines}\n}}\n")
