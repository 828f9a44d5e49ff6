"""Proving that an argument stays in an interval while its symbols run over theirs."""

from collections.abc import Mapping
from typing import Any

from flint import fmpq, fmpq_poly

from hpl_bridge.algebra.maps import Map
from hpl_bridge.expr import IMAGINARY_UNIT, ZERO, Expr, Symbol
from hpl_bridge.expr.arithmetic import factors_of, plus, split_coefficient, split_power, terms_of, times
from hpl_bridge.expr.numbers import EXACT_REAL, real_and_imaginary
from hpl_bridge.symbolic.arguments import as_map
from hpl_bridge.symbolic.calculus.assumptions import Range
from hpl_bridge.symbolic.polynomials import expand
from hpl_bridge.symbolic.rings import variables

UNIT = Range(fmpq(0), fmpq(1))


def stays_in(argument: Expr, target: Range, ranges: Mapping[Expr, Range]) -> bool:
    """Whether `argument` is seen to lie in `target`. A symbol without a range lies in (0, 1)."""
    if isinstance(argument, EXACT_REAL):
        return target.side_of(fmpq(argument.value)) is None
    if found := as_map(argument):
        change, inner = found
        if isinstance(inner, Symbol):
            return _maps_into(change, ranges.get(inner, UNIT), target)
        if inner is not argument and stays_in(inner, UNIT, ranges):
            return _maps_into(change, UNIT, target)
    return target == UNIT and all(
        base is not argument
        and isinstance(exponent, EXACT_REAL)
        and exponent.value > 0
        and stays_in(base, UNIT, ranges)
        for base, exponent in map(split_power, factors_of(argument))
    )


def imaginary_part(expr: Expr) -> Expr:
    """The coefficient of I, if `expr` is a polynomial with real symbols; otherwise 0."""
    if not all(part is IMAGINARY_UNIT or isinstance(part, Symbol) for part in variables([expr])):
        return ZERO
    terms = map(split_coefficient, terms_of(expand(expr)))
    return plus(*[times(real_and_imaginary(number)[1], rest) for number, rest in terms])


def may_vanish(polynomial: fmpq_poly, interval: Range) -> bool:
    """False if `polynomial` has no root inside `interval`."""
    low, high = interval
    for factor, _ in polynomial.factor()[1]:
        balls: list[Any] = factor.complex_roots()
        roots = (
            [-factor[0] / factor[1]] if factor.degree() == 1 else [z.real for z, _ in balls if z.imag == 0]
        )
        if not all((low is not None and z <= low) or (high is not None and z >= high) for z in roots):
            return True
    return False


def _maps_into(change: Map, source: Range, target: Range) -> bool:
    top, bottom = change.polynomials()
    crossings = [bottom, *[top - end * bottom for end in target if end is not None]]
    if any(may_vanish(polynomial, source) for polynomial in crossings):
        return False
    inside = source.point(fmpq(1, 2))
    return bool(bottom(inside)) and target.side_of(top(inside) / bottom(inside)) is None
