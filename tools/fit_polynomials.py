#!/usr/bin/env python3
"""Derives the polynomials and constants of the vector math functions.

Writes MathPolynomials.cs and MathConstants.cs in src/Runtime/Numerics, and prints the error of
each fit. Needs numpy and mpmath. After a change, measure again with tools/Accuracy.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import mpmath as mp
import numpy as np

mp.mp.prec = 300

OUTPUT = Path(__file__).resolve().parent.parent / "src/Runtime/Numerics"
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


def cotangent_tail(type_, terms, overshoot):
    return Fit("CotangentTail", type_, terms, (0, (mp.pi / 4 + overshoot)**2),
               lambda z: (mp.sqrt(z) * mp.cot(mp.sqrt(z)) - 1) / z, lambda z: mp.sqrt(z) * mp.tan(mp.sqrt(z)),
               "r cot(r) = 1 + r^2 P(r^2), for |r| up to a little over pi / 4.")


def odd_tail(name, function, reach, type_, terms):
    return Fit(f"{name.capitalize()}Tail", type_, terms, (0, mp.mpf(reach)**2),
               lambda z: (function(mp.sqrt(z)) / mp.sqrt(z) - 1) / z, lambda z: z * mp.sqrt(z) / function(mp.sqrt(z)),
               f"{name}(r) = r + r^3 P(r^2), for |r| up to {reach}.")


def power_tail(base, type_, terms):
    reach = mp.log(2, base) / 2 * 1.001
    return Fit(f"Exp{base}Tail", type_, terms, (-reach, reach),
               lambda r: (base**r - 1) / r, lambda r: r / base**r,
               f"{base}^r = 1 + r P(r), for results from sqrt(1 / 2) to sqrt(2).")


def cbrt_estimate(type_, terms):
    return Fit("CbrtEstimate", type_, terms, (0.75, 1.5), mp.cbrt, lambda m: 1 / mp.cbrt(m),
               "cbrt(m) is roughly P(m), for m in [0.75, 1.5].")


def cbrt_tail(type_, terms, interval):
    """The interval is three times the error of CbrtEstimate, once that is cut to a third of the type's bits."""
    return Fit("CbrtTail", type_, terms, interval, lambda h: (1 / mp.cbrt(1 - h) - 1) / h, lambda h: h,
               f"1 / cbrt(1 - h) = 1 + h P(h), for h in [{interval[0]}, {interval[1]}].")


def erf_tail(type_, terms):
    return Fit("ErfTail", type_, terms, (0, 1),
               lambda z: mp.erf(mp.sqrt(z)) / mp.sqrt(z) - 1, lambda z: mp.sqrt(z) / mp.erf(mp.sqrt(z)),
               "erf(a) = a + a P(a^2), for a up to 1.")


def log2_of_erfc(type_, terms, limit):
    """The least weight keeps the fit near its target where erf rounds to 1, and within what numpy can solve."""
    least_weight = {"float": 1e-6, "double": 1e-11}[type_]
    return Fit("Log2OfErfc", type_, terms, (0, limit - 1),
               lambda d: mp.log(mp.erfc(1 + d), 2), lambda d: mp.erfc(1 + d) * mp.log(2) + least_weight,
               f"erf(1 + d) = 1 - 2^P(d), for d up to {limit - 1}.")


def erfc_divisor_tail(type_, terms, limit):
    def argument(centred):
        return 3 * (0.5 + centred) / (0.5 - centred)

    def divisor(a):
        return mp.exp(-a * a) / mp.erfc(a)

    return Fit("ErfcDivisorTail", type_, terms, (-0.5, limit / (limit + 3) - 0.5),
               lambda c: (divisor(argument(c)) - 1 - mp.sqrt(mp.pi) * argument(c)) / (c + 0.5),
               lambda c: (c + 0.5) / divisor(argument(c)),
               f"exp(-a^2) / erfc(a) = 1 + sqrt(pi) a + t P(t - 1 / 2), where t = a / (a + 3) and a is in [0, {limit}].")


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
    cotangent_tail("float", 4, 0.015),
    cotangent_tail("double", 9, 0.001),
    odd_tail("asin", mp.asin, 0.5, "float", 5),
    odd_tail("asin", mp.asin, 0.5, "double", 12),
    odd_tail("atan", mp.atan, 1, "float", 8),
    odd_tail("atan", mp.atan, 1, "double", 19),
    odd_tail("sinh", mp.sinh, 1, "float", 3),
    odd_tail("sinh", mp.sinh, 1, "double", 6),
    power_tail(2, "float", 6),
    power_tail(2, "double", 11),
    power_tail(10, "float", 6),
    power_tail(10, "double", 11),
    cbrt_estimate("float", 3),
    cbrt_estimate("double", 5),
    cbrt_tail("float", 3, (-0.003, 0.026)),
    cbrt_tail("double", 3, (-0.00005, 0.0001)),
    erf_tail("float", 6),
    erf_tail("double", 12),
    log2_of_erfc("float", 7, 4),
    log2_of_erfc("double", 18, 6),
    erfc_divisor_tail("float", 10, 10.5),
    erfc_divisor_tail("double", 24, 27.5),
]

# Only code that is written for one type calls these. The others also get a form that is generic in the type.
NEVER_GENERIC = {"LogTail", "LogRatioTail", "ExtendedLogRatioTail", "ShortLog2Ratio", "ShortExp2Tail", "SinTail"}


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


def chebyshev_polynomials(count, low, high):
    """The first Chebyshev polynomials of an interval, as coefficients of the powers of x, lowest first."""
    slope, offset = 2 / (high - low), (low + high) / (low - high)
    rows = [[mp.mpf(1)], [offset, slope]]
    while len(rows) < count:
        terms = zip(rows[-1] + [0], [0] + rows[-1], rows[-2] + [0, 0])
        rows.append([2 * (offset * same + slope * lower) - older for same, lower, older in terms])
    return rows[:count]


def solve(fit):
    """Returns the coefficients, lowest first, and the largest weighted error."""
    low, high = map(mp.mpf, fit.interval)
    angles = [mp.pi * (2 * i + 1) / (2 * GRID_POINTS) for i in range(GRID_POINTS)]
    grid = [(low + high + (high - low) * mp.cos(angle)) / 2 for angle in angles]
    samples = [(x, fit.target(x), abs(fit.weight(x))) for x in grid]
    coefficients = [mp.mpf(0)] * fit.terms

    # Corrections are sums of Chebyshev polynomials, as twenty plain powers are too alike for doubles to tell apart.
    chebyshev = chebyshev_polynomials(fit.terms, low, high)
    chebyshev_values = np.cos(np.outer(np.array(angles, dtype=float), range(fit.terms)))

    def residual():
        return np.array([float(w * (y - mp.polyval(coefficients[::-1], x))) for x, y, w in samples])

    # Coefficients are rounded one at a time, so that the later ones make up for the rounding.
    # numpy solves only for corrections, which lets doubles reach errors below their own precision.
    for first_free in range(fit.terms):
        factors = np.array([float(w * x**first_free) for x, _, w in samples])
        basis = factors[:, None] * chebyshev_values[:, :fit.terms - first_free]
        for _ in range(2):
            for amount, polynomial in zip(minimax(basis, residual()), chebyshev):
                for k, coefficient in enumerate(polynomial, first_free):
                    coefficients[k] += float(amount) * coefficient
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


def generic_method(name):
    return (f"    [MethodImpl(Inline)]\n    private static Vector512<T> {name}<T>(Vector512<T> x) =>\n"
            f"        typeof(T) == typeof(float) ? {name}(x.AsSingle()).As<float, T>() : {name}(x.AsDouble()).As<double, T>();\n")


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
        ("The high part is short, as in Ln2High. Both are positive, so that an infinite exponent gives no NaN.",
         ["Log10Of2High", "Log10Of2Low"], split(mp.log10(2), [bits - exponent_bits, bits], rounding="d")),
    ]
    if type_ == "double":
        groups.append(("Their sum is 1 / 12 to twice the precision.", ["TwelfthHigh", "TwelfthLow"], split(mp.mpf(1) / 12, [bits] * 2)))
        root = mp.cbrt(2)
        groups.append(("Code that is generic in the type rounds these for floats.",
                       ["InverseLn10", "Log2Of10", "SqrtPiMinusTwo"], [1 / mp.log(10), mp.log(10, 2), mp.sqrt(mp.pi) - 2]))
        groups.append(("cbrt(2^k) = 1 + k (slope + k curvature), for k of -1, 0 and 1.",
                       ["CbrtSlope", "CbrtCurvature"], [(root - 1 / root) / 2, (root + 1 / root) / 2 - 1]))
    text = f"/// <summary>Constants of the vector math functions on {type_}s.</summary>\ninternal static class {name}\n{{\n"
    for comment, names, values in groups:
        text += f"\n    // {comment}\n" if comment else ""
        text += "".join(f"    public const {type_} {n} = {literal(v, type_)};\n" for n, v in zip(names, values))
    return text + "}\n"


def main():
    generic_names = dict.fromkeys(fit.name for fit in FITS if fit.name not in NEVER_GENERIC)
    methods = [*map(polynomial_method, FITS), *map(generic_method, generic_names)]
    (OUTPUT / "CompilerServices/Math/MathPolynomials.cs").write_text(
        HEADER + "using System.Runtime.CompilerServices;\nusing System.Runtime.Intrinsics;\n\nnamespace Rankwise.CompilerServices;\n\n"
        + "[AllWidths]\npublic static partial class Simd512\n{\n" + "\n".join(methods) + "}\n")
    (OUTPUT / "Internal/MathConstants.cs").write_text(
        HEADER + "namespace Rankwise.Internal;\n\n"
        + constants_class("FloatConstants", "float", 8) + "\n" + constants_class("DoubleConstants", "double", 11))


if __name__ == "__main__":
    main()
