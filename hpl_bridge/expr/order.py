"""Mathematica's canonical order.

Numbers come first. Everything else is compared as a monomial, from its last factor down, so that sums read
as ascending polynomials. A sum used as a factor sorts beside its leading variable: (1 - z) z (1 + z).
"""

from typing import Any

from flint import fmpq

from hpl_bridge.expr.nodes import ONE, ZERO, Call, Complex, Expr, Number, Real, S, String, Symbol, is_call

Key = tuple[Any, ...]

_NUMBER, _STRING, _SYMBOL, _CALL = range(4)


def sort_key(expr: Expr) -> Key:
    """A key that orders expressions totally: (factors from last to first, coefficient, tie-break)."""
    key = expr._order
    if key is None:
        key = _term_key(expr)
        object.__setattr__(expr, "_order", key)
    return key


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
    keys = tuple([sort_key(arg) for arg in base.args])
    if is_call(base, S.Plus) and len(keys) > 1 and keys[-1][0]:
        return _sum_key(keys[::-1])
    return (_CALL, sort_key(base.head), len(keys), keys), 0, ()


def _sum_key(terms: tuple[Key, ...]) -> Key:
    monomial, coefficient, _ = terms[0]
    (variable, side, _), exponent = monomial[0]
    beyond_variable = (side, exponent, len(monomial), coefficient, terms[1][1])
    return variable, 1 if beyond_variable > (0, sort_key(ONE), 1, _UNIT, sort_key(ZERO)[1]) else -1, terms


def _number_key(number: Expr) -> Key:
    real, imag = (number.real, number.imag) if isinstance(number, Complex) else (number, ZERO)
    (re, re_kind), (im, im_kind) = _part_key(real), _part_key(imag)
    return re, abs(im), im, re_kind, im_kind


def _part_key(part: Any) -> tuple[Any, Key]:
    if isinstance(part, Real):
        return fmpq(*part.value.as_integer_ratio()), (0,) if part.digits is None else (1, part.digits)
    return part.value, (2,)


_UNIT = _number_key(ONE)
