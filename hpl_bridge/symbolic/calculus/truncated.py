"""Arithmetic on truncated series in a small positive quantity t, with rational exponents.

The coefficients may hold LOG, which stands for log t, and powers of SMALL, which stands for t, with symbolic
exponents. Both count as slowly varying: O(t^n) covers t^n times any power of them. Nothing here decides
whether a coefficient vanishes, so the first term of a series may be zero in disguise.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from typing import Any

from flint import fmpq_poly

from hpl_bridge import limits
from hpl_bridge.expr import ONE, ZERO, Expr, Integer, Number, Rational, Symbol, rational
from hpl_bridge.expr.arithmetic import plus, times
from hpl_bridge.expr.numbers import EXACT_REAL
from hpl_bridge.expr.traversal import parts
from hpl_bridge.symbolic.polynomials import expand

# An int, a Fraction, or EXACT as the order of a series that leaves nothing out.
Exponent = Any
EXACT = math.inf

LOG = Symbol("Series`log")
SMALL = Symbol("Series`t")

_PRODUCTS_WORTH_FLINT = 100


def as_exponent(number: Integer | Rational) -> Exponent:
    return number.value if isinstance(number, Integer) else Fraction(int(number.value.p), int(number.value.q))


def as_number(exponent: Exponent) -> Integer | Rational:
    return rational(exponent.numerator, exponent.denominator)


def is_steady(coefficient: Expr) -> bool:
    """Whether `coefficient` is a true constant."""
    return not any(part is LOG or part is SMALL for part in parts(coefficient))


class Series:
    """Σ terms[e] t^e + O(t^order), with the exponents ascending."""

    __slots__ = ("order", "terms")

    def __init__(self, terms: Mapping[Exponent, Expr], order: Exponent = EXACT) -> None:
        self.terms = {e: terms[e] for e in sorted(terms) if e < order and terms[e] is not ZERO}
        self.order = order

    @property
    def valuation(self) -> Exponent:
        """An exponent below which there is nothing."""
        return next(iter(self.terms), self.order)

    def __getitem__(self, exponent: Exponent) -> Expr:
        return self.terms.get(exponent, ZERO)

    def truncated(self, order: Exponent) -> "Series":
        """The terms below `order`; the first that is left out gives the new order."""
        dropped = next((e for e in self.terms if e >= order), None)
        return self if dropped is None else Series(self.terms, dropped)

    def after(self, exponent: Exponent) -> "Series":
        return Series({e: c for e, c in self.terms.items() if e > exponent}, self.order)

    def scaled(self, factor: Expr, shift: Exponent = 0) -> "Series":
        """The product with factor · t^shift."""
        return Series({e + shift: times(factor, c) for e, c in self.terms.items()}, self.order + shift)

    def mapped(self, function: Callable[[Expr], Expr]) -> "Series":
        return Series({e: function(c) for e, c in self.terms.items()}, self.order)


def constant(value: Expr) -> Series:
    return Series({0: value})


def total(operands: Iterable[Series]) -> Series:
    order = EXACT
    groups: dict[Exponent, list[Expr]] = defaultdict(list)
    for operand in operands:
        order = min(order, operand.order)
        for exponent, coefficient in operand.terms.items():
            groups[exponent].append(coefficient)
    return Series({e: plus(*group) for e, group in groups.items() if e < order}, order)


def product(left: Series, right: Series, order: Exponent) -> Series:
    """The product, to `order` at most."""
    known = min(left.order + right.valuation, right.order + left.valuation)
    if not (left.terms and right.terms):
        return Series({}, known)
    if max(left.terms) + max(right.terms) >= order:
        known = min(known, max(order, left.valuation + right.valuation))
    if len(left.terms) * len(right.terms) > _PRODUCTS_WORTH_FLINT and _is_plain(left) and _is_plain(right):
        start = left.valuation + right.valuation
        polynomial = _polynomial(left) * _polynomial(right)
        return Series({start + n: rational(c) for n, c in enumerate(polynomial) if start + n < known}, known)
    groups: dict[Exponent, list[Expr]] = defaultdict(list)
    for e, a in left.terms.items():
        for f, b in right.terms.items():
            if e + f >= known:
                break
            groups[e + f].append(times(a, b))
    return Series({e: plus(*group) for e, group in groups.items()}, known)


def powers(small: Series, order: Exponent) -> Iterator[Series]:
    """1, small, small^2, ..., up to the first that has no term below `order`."""
    limits.SERIES_ORDER.check(order / small.valuation / 2)
    result = constant(ONE)
    while result.terms and result.valuation < order:
        yield result
        result = product(result, small, order).mapped(multiplied_out)
    yield Series({}, result.valuation)


def compose(coefficient: Callable[[int], Expr], small: Series, order: Exponent) -> Series:
    """Σ coefficient(n) small^n, for a series that tends to zero."""
    return total(p.scaled(coefficient(n)) if p.terms else p for n, p in enumerate(powers(small, order)))


def binomial(small: Series, exponent: Expr, order: Exponent) -> Series:
    """(1 + small)^exponent."""
    return _recurrence(small, order, lambda k, n: plus(times(exponent, as_number(k)), as_number(k - n)))


def exponential(small: Series, order: Exponent) -> Series:
    return _recurrence(small, order, lambda k, n: as_number(k))


def logarithm(small: Series, order: Exponent) -> Series:
    """log(1 + small)."""
    slope = Series({e: times(as_number(e), c) for e, c in small.terms.items()}, small.order)
    quotient = product(slope, binomial(small, Integer(-1), order), order)
    return Series(
        {e: times(as_number(Fraction(1) / e), c) for e, c in quotient.terms.items()}, quotient.order
    )


def multiplied_out(coefficient: Expr) -> Expr:
    return coefficient if isinstance(coefficient, Number) else expand(coefficient)


def _recurrence(small: Series, order: Exponent, weight: Callable[[Exponent, Exponent], Expr]) -> Series:
    """The series f with f[0] = 1 and n f[n] = Σ weight(k, n) small[k] f[n - k]."""
    if not small.terms:
        return Series({0: ONE}, small.order)
    denominator = math.lcm(*[e.denominator for e in small.terms])
    step: Exponent = math.gcd(*[int(e * denominator) for e in small.terms])
    step = step if denominator == 1 else Fraction(step, denominator)
    order = min(order, small.order)
    limits.SERIES_ORDER.check(order / step / 2)
    f: dict[Exponent, Expr] = {0: ONE}
    for n in (step * i for i in range(1, math.ceil(Fraction(order) / step))):
        terms = [times(weight(k, n), c, f[n - k]) for k, c in small.terms.items() if k <= n]
        f[n] = multiplied_out(times(as_number(Fraction(1) / n), plus(*terms)))
    return Series(f, order)


def _is_plain(series: Series) -> bool:
    return all(type(e) is int and isinstance(c, EXACT_REAL) for e, c in series.terms.items())


def _polynomial(series: Series) -> fmpq_poly:
    coefficients: list[Any] = [series[e] for e in range(series.valuation, max(series.terms) + 1)]
    return fmpq_poly([c.value for c in coefficients])
