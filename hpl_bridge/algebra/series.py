"""Expansions of HPLs at their singular points, from the differential equations.

Near a singular point, in the local variable y (x, 1 - x, 1 + x or 1/x),

    H(w; x) = Σ I(u; y) C(v)    over the ways to cut w into u v.

I(u; y) is the iterated integral that starts at the point: a power series in y and log y with rational
coefficients and no constant term. C(v) is the regularised value of H(v) at the point.
"""

from functools import lru_cache

from flint import fmpq, fmpq_poly

from hpl_bridge.algebra.maps import Point, residue
from hpl_bridge.indices import Letter, Word

POLES = (0, 1, -1)

LogSeries = tuple[fmpq_poly, ...]
"""Entry k multiplies log(y)^k."""


@lru_cache(maxsize=4096)
def iterated_integral(word: Word, point: Point, length: int) -> LogSeries:
    """I(word; y) at 0, 1, -1 or infinity, to the power y^(length - 1)."""
    if not word:
        return (fmpq_poly([1]),)
    kernel = _kernel(word[0], point, length)
    inner = iterated_integral(word[1:], point, length)
    return _integrate_over_y([kernel.mul_low(part, length) for part in inner], length)


def _kernel(letter: Letter, point: Point, length: int) -> fmpq_poly:
    """The power series g with f(letter; x) dx = g(y) dy/y."""
    total = fmpq_poly([residue(letter, point)])
    for pole in POLES:
        if pole != point:
            # The pole lies at y = 1/ratio.
            ratio = fmpq(pole) if isinstance(point, str) else fmpq(-1 if point == 1 else 1, pole - point)
            total -= residue(letter, pole) * fmpq_poly([0, *[ratio**n for n in range(1, length)]])
    return total


def _integrate_over_y(series: list[fmpq_poly], length: int) -> LogSeries:
    """∫ series dy/y without a constant term."""
    result = [[fmpq()] * length for _ in range(len(series) + 1)]
    for k in reversed(range(len(series))):
        result[k + 1][0] = series[k][0] / (k + 1)
        for n in range(1, length):
            result[k][n] = (series[k][n] - (k + 1) * result[k + 1][n]) / n
    parts = [fmpq_poly(coefficients) for coefficients in result]
    while parts and not parts[-1]:
        parts.pop()
    return tuple(parts)
