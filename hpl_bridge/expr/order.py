"""Mathematica's canonical order.

Numbers come first. Everything else is compared as a monomial, from its last factor down, so that sums read
as ascending polynomials. A sum used as a factor sorts beside its leading variable: (1 - z) z (1 + z).
"""

from collections.abc import Mapping
from typing import Any

from flint import fmpq

from hpl_bridge.expr.nodes import ONE, ZERO, Call, Complex, Expr, Number, Real, S, String, Symbol, is_call

Key = tuple[Any, ...]

_NUMBER, _STRING, _SYMBOL, _CALL = range(4)
_LONG_SUM = 16


def sort_key(expr: Expr) -> Key:
    """A key that orders expressions totally: (factors from last to first, coefficient, tie-break)."""
    key = expr._order
    if key is None:
        key = _term_key(expr)
        object.__setattr__(expr, "_order", key)
    return key


def in_order(terms: Mapping[tuple[Expr, ...], Expr]) -> list[Expr]:
    """The terms of a sum as `sort_key` orders them, given by their factors other than the number."""
    if len(terms) < _LONG_SUM:
        return sorted(terms.values(), key=sort_key)
    # A long sum repeats few factors, and their ranks compare much faster than their keys.
    factors = sorted(set().union(*terms), key=_factor_key)
    rank = {factor: position for position, factor in enumerate(factors)}.__getitem__
    return [terms[monomial] for monomial in sorted(terms, key=lambda monomial: [*map(rank, monomial[::-1])])]


def _term_key(expr: Expr) -> Key:
    if isinstance(expr, Number):
        return (), _number_key(expr), ()
    if isinstance(expr, Call):
        args = expr.args
        if expr.head is S.Times and len(args) > 1:
            coefficient, factors = (args[0], args[1:]) if isinstance(args[0], Number) else (ONE, args)
            monomial = tuple([_factor_key(factor) for factor in reversed(factors)])
            return monomial, sort_key(coefficient)[1], (len(args),)
        if expr.head is S.Power and len(args) == 2:
            return ((_base_key(args[0]), sort_key(args[1])),), _UNIT, (0,)
    return ((_new_base_key(expr), sort_key(ONE)),), _UNIT, ()


def _factor_key(factor: Expr) -> Key:
    monomial, _, shape = sort_key(factor)
    return monomial[0] if monomial and shape <= (0,) else (_base_key(factor), sort_key(ONE))


def _base_key(base: Expr) -> Key:
    """(leading variable, side of that variable, detail)."""
    key = monomial, _, shape = sort_key(base)
    if not monomial:
        return (_NUMBER, key), 0, ()
    return (monomial[0][0][0], 2, key) if shape else monomial[0][0]


def _new_base_key(base: Expr) -> Key:
    if isinstance(base, Symbol):
        return (_SYMBOL, base.name.lower(), base.name.swapcase()), 0, ()
    if isinstance(base, String):
        return (_STRING, base.value.lower(), base.value.swapcase()), 0, ()
    assert isinstance(base, Call)
    if is_call(base, S.Plus) and len(base.args) > 1 and sort_key(base.args[-1])[0]:
        return _sum_key(base.args)
    return (_CALL, sort_key(base.head), len(base.args), tuple([sort_key(arg) for arg in base.args])), 0, ()


def _sum_key(terms: tuple[Expr, ...]) -> Key:
    monomial, coefficient, _ = sort_key(terms[-1])
    (variable, side, _), exponent = monomial[0]
    beyond_variable = (side, exponent, len(monomial), coefficient, sort_key(terms[-2])[1])
    is_after = beyond_variable > (0, sort_key(ONE), 1, _UNIT, sort_key(ZERO)[1])
    return variable, 1 if is_after else -1, _Terms(terms)


class _Terms:
    """Orders two sums from their last terms down, making the keys of only the first terms that differ."""

    __slots__ = ("_terms",)

    def __init__(self, terms: tuple[Expr, ...]) -> None:
        self._terms = terms

    def __lt__(self, other: "_Terms") -> bool:
        for mine, theirs in zip(reversed(self._terms), reversed(other._terms), strict=False):
            if mine is not theirs:
                return sort_key(mine) < sort_key(theirs)
        return len(self._terms) < len(other._terms)


def _number_key(number: Expr) -> Key:
    real, imag = (number.real, number.imag) if isinstance(number, Complex) else (number, ZERO)
    (re, re_kind), (im, im_kind) = _part_key(real), _part_key(imag)
    return re, abs(im), im, re_kind, im_kind


def _part_key(part: Any) -> tuple[Any, Key]:
    if isinstance(part, Real):
        return fmpq(*part.value.as_integer_ratio()), (0,) if part.digits is None else (1, part.digits)
    return part.value, (2,)


_UNIT = _number_key(ONE)
