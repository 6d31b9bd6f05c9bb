"""Records what NumPy 1.24 and SciPy 1.10 give for the operations in SciPyTests.cs, in scipy_results.json."""
import json
import pathlib

import numpy as np
import scipy.sparse

random = np.random.default_rng(5)


def quarters(*shape):
    return random.integers(-12, 13, size=shape) / 4


def mostly_zero(*shape):
    return quarters(*shape) * (random.random(shape) < 0.4)


a, b, v, stack = quarters(5, 5), quarters(5, 4), quarters(5), quarters(2, 1, 3, 5)
others = quarters(3, 5, 2)
z, w = quarters(5, 5) + 1j * quarters(5, 5), quarters(5, 5) + 1j * quarters(5, 5)
z[0, :3] = [-4, 0, 2j]
p, q = mostly_zero(5, 4), mostly_zero(5, 4)
sp, sq = scipy.sparse.csr_array(p), scipy.sparse.csr_array(q)
inputs = {"a": a, "b": b, "v": v, "stack": stack, "others": others, "z": z, "w": w, "p": p, "q": q}

results = inputs | {
    "a b": a @ b, "a v": a @ v, "v b": v @ b, "v v": v @ v, "stack b": stack @ b, "stack v": stack @ v, "v others": v @ others, "stack others": stack @ others,
    "outer": np.outer(v, b[0]), "power": np.linalg.matrix_power(a, 5), "eye": np.eye(2, 4), "trace": np.trace(b),
    "solve vector": np.linalg.solve(a, v), "solve matrix": np.linalg.solve(a, b), "inverse": np.linalg.inv(a), "determinant": np.linalg.det(a),
    "norm": np.linalg.norm(b), "norm 1": np.linalg.norm(v, 1), "norm 3": np.linalg.norm(v, 3), "norm inf": np.linalg.norm(v, np.inf),
    "norm 2 1": np.linalg.norm(np.linalg.norm(b, 2, axis=0), 1), "complex norm 1 3": np.linalg.norm(np.linalg.norm(z, 1, axis=0), 3),
    "z w": z @ w, "complex solve": np.linalg.solve(z, w), "complex inverse": np.linalg.inv(z), "complex determinant": np.linalg.det(z),
    "adjoint": z.conj().T, "real": z.real, "imaginary": z.imag, "magnitude": abs(z), "phase": np.angle(z), "reciprocal": 1 / w, "exp": np.exp(z), "log": np.log(w),
    "sqrt": np.sqrt(z), "pow": w ** z, "pow scalar": (w + 4) ** (2 + 1j), "round": np.round(z / 3, 2), "times": z * w, "over": z / w,
    "greatest": z.flat[abs(z).argmax()], "least": z.min(), "maximum": np.maximum(z, w),
    "p + q": (sp + sq).toarray(), "p - q": (sp - sq).toarray(), "p * q": (sp * sq).toarray(), "stored in p - q": (sp - sq).nnz,
    "b + p": b + sp, "p - b": sp - b, "b - p": b - sp, "p * b": (sp * b).toarray(), "p rows": p + b[0], "p columns": p + v[:, None],
    "pT v": sp.T @ v, "pT a": sp.T @ a, "v p": v @ sp, "a p": a @ sp, "pT q": (sp.T @ sq).toarray(),
    "starts": sp.indptr, "columns": sp.indices,
}

lines = ",\n".join(
    f'"{name}": ' + json.dumps({"Shape": np.shape(value), "Values": " ".join(f"{complex(x):.13g}" if np.iscomplexobj(x) else f"{x:.13g}" for x in np.ravel(value))})
    for name, value in results.items())
pathlib.Path(__file__).with_name("scipy_results.json").write_text(f"{{\n{lines}\n}}\n")
