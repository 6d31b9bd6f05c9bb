#!/usr/bin/env python3
"""Derives the polynomials and constants of the vector math functions.

Writes MathPolynomials.cs and MathConstants.cs in src/Runtime/Simd/Math, and prints the error of
each fit. Needs numpy and mpmath. After a change, measure again with tools/Accuracy.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import mpmath as mp
import numpy as np

mp.mp.prec = 300

OUTPUT = Path(__file__).resolve().parent.parent / "src/Runtime/Simd/Math"
HEADER = "// Written by tools/fit_polynomials.py. Change the script, not this file.\n"
PRECISION = {"float": 24, "double": 53}
GRID_POINTS = 600


@dataclass
class Fit:
    """A polynomial P(x) close to target(x). An error in P, times weight(x), is the caller's relative error."""

    name: str
    type: str
    terms: int
    interval: tuple
    target: Callable
    weight: Callable
    summary: str


def exp_tail(type_, terms):
    reach = mp.log(2) / 2 * 1.001
    return Fit("ExpTail", type_, terms, (-reach, reach),
               lambda x: (mp.expm1(x) - x) / x**2, lambda x: x**2 / mp.expm1(x),
               "exp(r) = 1 + r + r^2 P(r), for |r| up to ln(2) / 2.")


def sin_tail(type_, terms, overshoot):
    """The overshoot covers a quotient by pi that was rounded to the second nearest integer."""
    return Fit("SinTail", type_, terms, (0, (mp.pi / 2 + overshoot)**2),
               lambda z: (mp.sin(mp.sqrt(z)) / mp.sqrt(z) - 1) / z, lambda z: z / mp.sinc(mp.sqrt(z)),
               "sin(r) = r + r^3 P(r^2), for |r| up to a little over pi / 2.")


def log_over_ratio(z):
    """log(m) / u as a function of z = u^2, where u = 2 (m - 1) / (m + 1)."""
    return mp.atanh(mp.sqrt(z) / 2) / (mp.sqrt(z) / 2)


RATIO_SQUARED = (0, mp.mpf("0.16"))  # u^2 for m in [0.75, 1.5]

FITS = [
    exp_tail("float", 5),
    exp_tail("double", 10),
    Fit("LogTail", "float", 8, (-0.25, 0.5),
        lambda f: (mp.log1p(f) - f) / f**2, lambda f: f**2 / mp.log1p(f),
        "log(1 + f) = f + f^2 P(f), for f in [-0.25, 0.5]."),
    Fit("LogRatioTail", "double", 7, RATIO_SQUARED,
        lambda z: (log_over_ratio(z) - 1) / z, lambda z: z,
        "log(m) = u + u^3 P(u^2), where u = 2 (m - 1) / (m + 1) and m is in [0.75, 1.5]."),
    Fit("ExtendedLogRatioTail", "double", 8, RATIO_SQUARED,
        lambda z: (log_over_ratio(z) - 1 - z / 12) / z**2, lambda z: z**2,
        "log(m) = u + u^3 / 12 + u^5 P(u^2), with u as in LogRatioTail."),
    Fit("ShortLog2Ratio", "double", 5, RATIO_SQUARED,
        lambda z: log_over_ratio(z) / mp.log(2), lambda z: mp.log(2),
        "log2(m) = u P(u^2), with u as in LogRatioTail; enough for a float result."),
    Fit("ShortExp2Tail", "double", 7, (-0.5, 0.5),
        lambda r: (2**r - 1) / r, lambda r: r / 2**r,
        "2^r = 1 + r P(r), for |r| up to 0.5; enough for a float result."),
    sin_tail("float", 4, 0.015),
    sin_tail("double", 8, 0.001),
]


def minimax(basis, residual):
    """Lawson's method: least squares, with more weight each round where the error is largest."""
    emphasis = np.ones(len(residual))
    for _ in range(300):
        root = np.sqrt(emphasis)
        solution = np.linalg.lstsq(basis * root[:, None], residual * root, rcond=None)[0]
        error = np.abs(basis @ solution - residual)
        emphasis *= error / error.max() + 1e-3
        emphasis /= emphasis.max()
    return solution


def solve(fit):
    """Returns the coefficients, lowest first, and the largest weighted error."""
    low, high = map(mp.mpf, fit.interval)
    grid = [(low + high + (high - low) * mp.cospi(mp.mpf(2 * i + 1) / (2 * GRID_POINTS))) / 2 for i in range(GRID_POINTS)]
    samples = [(x, fit.target(x), abs(fit.weight(x))) for x in grid]
    basis = np.array([[float(w * (x / high)**k) for k in range(fit.terms)] for x, _, w in samples])
    coefficients = [mp.mpf(0)] * fit.terms

    def residual():
        return np.array([float(w * (y - mp.polyval(coefficients[::-1], x))) for x, y, w in samples])

    # Coefficients are rounded one at a time, so that the later ones make up for the rounding.
    # numpy solves only for corrections, which lets doubles reach errors below their own precision.
    for first_free in range(fit.terms):
        for _ in range(2):
            for k, correction in enumerate(minimax(basis[:, first_free:], residual()), first_free):
                coefficients[k] += mp.mpf(float(correction)) / high**k
        coefficients[first_free] = mp.mpf(coefficients[first_free], prec=PRECISION[fit.type])
    return coefficients, np.abs(residual()).max()


def literal(value, type_):
    return str(np.float32(float(value))) + "f" if type_ == "float" else repr(float(value))


def horner_steps(name, variable, constants, vector):
    steps = [f"{vector} {name} = {constants[-1]};"]
    return steps + [f"{name} = Vector512.MultiplyAddEstimate({name}, {variable}, {c});" for c in reversed(constants[:-1])]


def evaluation_steps(constants, vector):
    """Long polynomials run as two chains, of the odd and the even terms, which halves their latency.

    The constant term is added last, on its own, so that only one rounding is as large as the result's.
    """
    if len(constants) <= 5:
        return horner_steps("p", "x", constants, vector) + ["return p;"]
    return [f"{vector} square = x * x;",
            *horner_steps("odd", "square", constants[1::2], vector),
            *horner_steps("even", "square", constants[2::2], vector),
            f"return Vector512.MultiplyAddEstimate(Vector512.MultiplyAddEstimate(even, x, odd), x, {constants[0]});"]


def polynomial_method(fit):
    coefficients, error = solve(fit)
    print(f"{fit.name:22}{fit.type:8}{fit.terms:3} terms, relative error 2^{np.log2(error):.1f}")
    vector = f"Vector512<{fit.type}>"
    steps = evaluation_steps([f"Vector512.Create({literal(c, fit.type)})" for c in coefficients], vector)
    body = "".join(f"        {step}\n" for step in steps)
    return (f"    // {fit.summary}\n    [MethodImpl(Inline)]\n"
            f"    private static {vector} {fit.name}({vector} x)\n    {{\n{body}    }}\n")


def split(value, bits_of_parts, rounding="n"):
    """Parts with the given numbers of significant bits that add up to the value. Rounding "d" makes them all positive."""
    parts = []
    for bits in bits_of_parts:
        parts.append(mp.fsub(value, sum(parts), prec=bits, rounding=rounding))
    return parts


def constants_class(name, type_, exponent_bits):
    bits = PRECISION[type_]
    groups = [
        (None, ["Ln2"], split(mp.log(2), [bits])),
        (None, ["InverseLn2"], split(1 / mp.log(2), [bits])),
        (None, ["InversePi"], split(1 / mp.pi, [bits])),
        ("The high part is short, so that its product with any exponent is exact.",
         ["Ln2High", "Ln2Low"], split(mp.log(2), [bits - exponent_bits, bits])),
        ("Their sum is pi to three times the precision. All are positive, so that -0 minus 0 times each stays -0.",
         ["PiHigh", "PiMiddle", "PiLow"], split(mp.pi, [bits] * 3, rounding="d")),
        ("A sum with this is rounded to an integer, which then stands in the sum's lowest bits.",
         ["RoundingShift"], [3 * 2**(bits - 2)]),
    ]
    if type_ == "double":
        groups.append(("Their sum is 1 / 12 to twice the precision.", ["TwelfthHigh", "TwelfthLow"], split(mp.mpf(1) / 12, [bits] * 2)))
    text = f"/// <summary>Constants of the vector math functions on {type_}s.</summary>\ninternal static class {name}\n{{\n"
    for comment, names, values in groups:
        text += f"\n    // {comment}\n" if comment else ""
        text += "".join(f"    public const {type_} {n} = {literal(v, type_)};\n" for n, v in zip(names, values))
    return text + "}\n"


def main():
    namespace = "namespace Rankwise.CompilerServices;\n\n"
    (OUTPUT / "MathPolynomials.cs").write_text(
        HEADER + "using System.Runtime.CompilerServices;\nusing System.Runtime.Intrinsics;\n\n" + namespace
        + "[AllWidths]\npublic static partial class Simd512\n{\n" + "\n".join(map(polynomial_method, FITS)) + "}\n")
    (OUTPUT / "MathConstants.cs").write_text(
        HEADER + namespace + constants_class("FloatConstants", "float", 8) + "\n" + constants_class("DoubleConstants", "double", 11))


if __name__ == "__main__":
    main()
