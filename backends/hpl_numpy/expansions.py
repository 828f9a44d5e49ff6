"""The expansions of words on one piece, from the ball backend."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from flint import acb, arb, fmpq

import hpl_arb
from hpl_arb.context import working_precision
from hpl_arb.points import Point
from hpl_arb.series.logarithmic import LogSeries, Probe, integral, set_constant
from hpl_arb.series.packed import Packed
from hpl_bridge.indices import Word
from hpl_numpy.pieces import Piece

# The powers of t whose rounding errors are kept.
FINE_TERMS = 8


def expand(words: Sequence[Word], piece: Piece) -> list[np.ndarray]:
    """For each word, the matrix of the coefficients of log(t)^k t^n, on top of that of their errors.

    A part of a coefficient that vanishes is an exact zero.
    """
    weight = max(map(len, words), default=0)
    terms = math.ceil(-62 / math.log2(piece.reach * abs(piece.unit))) + weight
    # Far above the radii of the balls, and far below the leading coefficient of any word.
    noise = 2.0 ** -(90 + 4 * weight)
    bits = 124 + 6 * weight
    suffixes = sorted({word[start:] for word in words for start in range(len(word))}, key=len)
    anchor = _anchor(piece)
    values = hpl_arb.hpl_many(suffixes, anchor, digits=bits * 3 // 10)
    with working_precision(bits):
        power = Packed(terms)
        at_anchor = Probe(power, piece.chart.local(_exact(anchor)), _exact(piece.unit))
        one = power.constant(arb(1) if piece.chart.is_real else acb(1))
        series: dict[Word, LogSeries] = {(): LogSeries([one], arb(1))}
        for word, value in zip(suffixes, values, strict=True):
            series[word] = primitive = integral(power, piece.chart.forms[word[0]], series[word[1:]])
            set_constant(power, primitive, (value.real if value.imag == 0 else value) - at_anchor(primitive))
        scales = np.cumprod([1] + [piece.unit] * (terms - 1))
        return [_rounded(series[word], terms, noise) * scales for word in words]


def _anchor(piece: Piece) -> complex:
    """A short number with t near 1/10, where the cut series are exact to working precision."""
    a, b, c, d = piece.matrix
    x = 256 * (d - 10 * b) / (10 * a - c)
    return complex(round(x.real), round(x.imag)) / 256


def _exact(x: complex) -> Point:
    return Point(fmpq(*float(x.real).as_integer_ratio()), fmpq(*float(x.imag).as_integer_ratio()))


def _rounded(series: LogSeries, terms: int, noise: float) -> np.ndarray:
    matrices = np.zeros((2, len(series.parts), terms), complex)
    rounded: Any = float if type(series.parts[0][0]) is arb else complex
    for k, part in enumerate(series.parts):
        balls = (part / math.factorial(k)).coeffs()
        matrices[0, k, : len(balls)] = doubles = list(map(rounded, balls))
        errors = [rounded(ball - double) for ball, double in zip(balls[:FINE_TERMS], doubles, strict=False)]
        matrices[1, k, : len(errors)] = errors
    parts = matrices.view(float)
    parts[abs(parts) < noise] = 0
    return matrices
