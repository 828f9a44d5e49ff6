"""Refusing an expansion that would be too large, before any of it is done."""

import operator
import sys
from collections.abc import Iterable, Sequence
from functools import reduce
from math import comb, log10
from typing import NamedTuple

from flint import fmpq_mpoly

from hpl_bridge import limits
from hpl_bridge.expr import Expr, Number
from hpl_bridge.expr.numbers import EXACT_REAL, real_and_imaginary
from hpl_bridge.symbolic.rings import Predicate, combined, never, structure

# A long coefficient takes the memory of several terms.
_DIGITS_PER_TERM = 200


class _Size(NamedTuple):
    """Bounds on a polynomial: its terms, their total degrees, and the digits of a coefficient."""

    terms: int
    variables: int  # one bit each
    lowest: int
    highest: int
    digits: float


def check_size(expr: Expr, opaque: Predicate = never) -> int:
    """A bound on the terms of `expr` multiplied out; a refusal if it is past the limit."""
    return _Sizes(opaque).convert(expr).terms


def check_sizes(exprs: Iterable[Expr], limit: limits.Limit) -> None:
    """Refuse `exprs` if one of them, multiplied out, may have more terms than `limit`."""
    sizes = _Sizes(never)
    for expr in exprs:
        limit.check(sizes.convert(expr).terms)


def check_product(a: fmpq_mpoly, b: fmpq_mpoly, limit: limits.Limit) -> None:
    """Refuse a product that may have more terms than `limit`."""
    if len(a) * len(b) > limit.value:
        limit.check(_multiply(_size_of(a), _size_of(b)).terms)


def check_power(polynomial: fmpq_mpoly, exponent: int, limit: limits.Limit) -> None:
    """Refuse a power that may have more terms than `limit`."""
    if exponent > 1 and len(polynomial) > 1:
        limit.check(_power(_size_of(polynomial), exponent).terms)


def _size_of(polynomial: fmpq_mpoly) -> _Size:
    variables = sum(1 << i for i, degree in enumerate(polynomial.degrees()) if degree)
    digits = log10(len(polynomial)) + max(c.height_bits() - 1 for c in polynomial.coeffs()) * log10(2)
    return _Size(len(polynomial), variables, 0, int(polynomial.total_degree()), digits)


class _Sizes:
    def __init__(self, opaque: Predicate) -> None:
        self._opaque = opaque
        self._sizes: dict[Expr, _Size] = {}
        self._variable_count = 0

    def convert(self, expr: Expr) -> _Size:
        size = self._sizes.get(expr)
        if size is None:
            if isinstance(expr, Number):
                size = _Size(1, 0, 0, 0, _digits(expr))
            elif structure(expr, self._opaque) is None:
                size = _Size(1, 1 << self._variable_count, 1, 1, 0)
                self._variable_count += 1
            else:
                size = combined(self, expr)
            self._sizes[expr] = size
        return size

    def total(self, terms: Sequence[_Size]) -> _Size:
        counts, variables, lowest, highest, digits = zip(*terms, strict=True)
        union = reduce(operator.or_, variables)
        return _checked(sum(counts), union, min(lowest), max(highest), max(digits) + log10(len(terms)))

    def product(self, factors: Sequence[_Size]) -> _Size:
        # Factors in few variables go first, while the count of monomials still bounds their product.
        return reduce(_multiply, sorted(factors, key=lambda factor: factor.variables.bit_count()))

    def power(self, base: _Size, exponent: int) -> _Size:
        return _power(base, exponent)


def _power(base: _Size, exponent: int) -> _Size:
    terms = _multisets(base.terms, exponent)
    digits = base.digits * min(exponent, sys.maxsize)
    return _checked(terms, base.variables, base.lowest * exponent, base.highest * exponent, digits)


def _multiply(a: _Size, b: _Size) -> _Size:
    variables = a.variables | b.variables
    return _checked(
        a.terms * b.terms, variables, a.lowest + b.lowest, a.highest + b.highest, a.digits + b.digits
    )


def _checked(terms: int, variables: int, lowest: int, highest: int, digits: float) -> _Size:
    if terms > 1:
        terms = min(terms, (highest - lowest + 1) * _multisets(variables.bit_count() or 1, highest))
        terms = min(terms, _multisets(variables.bit_count() + 1, highest))
        limits.TERMS.check(terms)
        limits.TERMS.check(terms * digits / _DIGITS_PER_TERM)
    limits.INTEGER_DIGITS.check(digits)
    return _Size(terms, variables, lowest, highest, digits)


def _multisets(kinds: int, size: int) -> int:
    """The number of monomials of degree `size` in `kinds` variables, or a smaller one past the limit."""
    enough = limits.TERMS.value.bit_length() + 1
    return comb(kinds + size - 1, min(size, kinds - 1, enough))


def _digits(number: Number) -> float:
    parts = [part.value for part in real_and_imaginary(number) if isinstance(part, EXACT_REAL)]
    return log10(max(1, sum(abs(int(part.numerator)) * int(part.denominator) for part in parts)))
