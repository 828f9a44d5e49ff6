"""`SeriesData[x, x0, {coefficients}, first, end, denominator]`, Mathematica's form of a series."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from hpl_bridge import limits
from hpl_bridge.expr import MINUS_ONE, ZERO, Expr, Integer, S, is_call, rational
from hpl_bridge.expr.arithmetic import factors_of, plus, power, rebuild, subtract, times
from hpl_bridge.expr.traversal import rewrite


class SeriesData(NamedTuple):
    """Σ terms[e] base^e + O(base^order)."""

    variable: Expr
    point: Expr
    terms: Mapping[Fraction, Expr]
    order: Fraction

    @staticmethod
    def of(expr: Expr) -> SeriesData | None:
        """The parts of `expr`, if it is a well-formed SeriesData."""
        if not is_call(expr, S.SeriesData, 6):
            return None
        variable, point, coefficients, *indices = expr.args
        numbers = [index.value for index in indices if isinstance(index, Integer)]
        if not is_call(coefficients, S.List) or len(numbers) != 3 or numbers[2] < 1:
            return None
        first, end, denominator = numbers
        pairs = zip(range(first, end), coefficients.args, strict=False)
        terms = {Fraction(n, denominator): c for n, c in pairs if c is not ZERO}
        return SeriesData(variable, point, terms, Fraction(end, denominator))

    @property
    def base(self) -> Expr:
        return (
            power(self.variable, MINUS_ONE)
            if is_infinite(self.point)
            else subtract(self.variable, self.point)
        )

    def normal(self) -> Expr:
        base = self.base
        return plus(*[times(c, power(base, rational(*e.as_integer_ratio()))) for e, c in self.terms.items()])

    def to_expr(self) -> Expr:
        denominator = lcm(self.order.denominator, *[e.denominator for e in self.terms])
        steps = {int(e * denominator): c for e, c in self.terms.items()}
        end = int(self.order * denominator)
        first = min(steps, default=end)
        indices = range(first, max(steps, default=end - 1) + 1)
        limits.LIST_LENGTH.check(indices.stop - first)
        coefficients = S.List(*[steps.get(n, ZERO) for n in indices])
        return S.SeriesData(self.variable, self.point, coefficients, *map(Integer, (first, end, denominator)))


def is_infinite(point: Expr) -> bool:
    return any(factor in (S.Infinity, S.ComplexInfinity) for factor in factors_of(point))


def ray_of(point: Expr) -> Expr:
    """The direction of an infinite point."""
    return times(*[factor for factor in factors_of(point) if not is_infinite(factor)])


def normal(expr: Expr) -> Expr:
    """`expr` with each series as the sum of its terms."""

    def without_remainder(part: Expr) -> Expr | None:
        data = SeriesData.of(part)
        return data and data._replace(terms={e: normal(c) for e, c in data.terms.items()}).normal()

    return rewrite(expr, without_remainder, rebuild)
