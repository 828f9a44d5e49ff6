"""The few functions that programs call, and the others in terms of them."""

from collections.abc import Callable
from enum import Enum
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Expr, Integer, S, Symbol, is_call


class Cut(Enum):
    """From where Mathematica takes a function on its cuts."""

    ABOVE = "above"  # The cut runs to the left, and is taken from above.
    REAL_AXIS = "real_axis"  # From below to the right of 1, and from above to the left of -1.
    IMAGINARY_AXIS = "imaginary_axis"  # From the right above i, and from the left below -i.


class Primitive(NamedTuple):
    name: str
    cut: Cut | None = None
    takes_real: bool = False
    gives_real: bool = False


PRIMITIVES: dict[tuple[Expr, int], Primitive] = {
    **{(Symbol(name), 1): Primitive(name.lower()) for name in ("Exp", "Sin", "Cos", "Tan")},
    **{(Symbol(name), 1): Primitive(name.lower()) for name in ("Sinh", "Cosh", "Tanh")},
    **{(Symbol(name), 1): Primitive(name.lower(), gives_real=True) for name in ("Re", "Im", "Abs")},
    (S.Log, 1): Primitive("log", Cut.ABOVE),
    (S.Sqrt, 1): Primitive("sqrt", Cut.ABOVE),
    (S.Power, 2): Primitive("pow", Cut.ABOVE),
    (S.ArcCosh, 1): Primitive("acosh", Cut.ABOVE),
    (S.ArcSin, 1): Primitive("asin", Cut.REAL_AXIS),
    (S.ArcCos, 1): Primitive("acos", Cut.REAL_AXIS),
    (S.ArcTanh, 1): Primitive("atanh", Cut.REAL_AXIS),
    (S.ArcTan, 1): Primitive("atan", Cut.IMAGINARY_AXIS),
    (S.ArcSinh, 1): Primitive("asinh", Cut.IMAGINARY_AXIS),
    (S.ArcTan, 2): Primitive("angle", takes_real=True, gives_real=True),
    (S.UnitStep, 1): Primitive("step", takes_real=True, gives_real=True),
    (S.Floor, 1): Primitive("floor", takes_real=True, gives_real=True),
    (S.Mod, 2): Primitive("modulo", takes_real=True, gives_real=True),
    # Conditions are numbers: 1 for true, 0 for false, and NaN.
    (S.If, 3): Primitive("choose"),
}
_TWO = Integer(2)
_TRUTH: dict[Expr, Expr] = {Symbol("True"): ONE, Symbol("False"): ZERO}


def definition(expr: Expr) -> Expr | None:
    """`expr` in other functions, if its head is short for them."""
    if type(expr) is not Call:
        return _TRUTH.get(expr)
    head, args = expr.head, expr.args
    if head in _ORDERS and len(args) > 1:
        return S.Times(*(_ORDERS[head](a, b) for a, b in pairwise(args)))
    if head is S.Inequality and len(args) % 2:
        return S.Times(*(args[n](args[n - 1], args[n + 1]) for n in range(1, len(args), 2)))
    if head is S.Which and args and not len(args) % 2:
        return _which(*args)
    if head in _FOLDS and args:
        return reduce(_FOLDS[head], args)
    rule = _DEFINITIONS.get((head, len(args)))
    return rule(*args) if rule else None


def _difference(a: Expr, b: Expr) -> Expr:
    return S.Plus(a, S.Times(MINUS_ONE, b))


def _quotient(a: Expr, b: Expr) -> Expr:
    return S.Times(a, S.Power(b, MINUS_ONE))


def _not(condition: Expr) -> Expr:
    return _difference(ONE, condition)


def _at_least(a: Expr, b: Expr) -> Expr:
    return S.UnitStep(_difference(a, b))


def _is_zero(z: Expr) -> Expr:
    return S.UnitStep(S.Times(MINUS_ONE, S.Abs(z)))


def _piecewise(cases: Expr, otherwise: Expr = ZERO) -> Expr | None:
    if not (is_call(cases, S.List) and all(is_call(case, S.List, 2) for case in cases.args)):
        return None
    for value, condition in reversed([case.args for case in cases.args]):  # type: ignore[attr-defined]
        otherwise = S.If(condition, value, otherwise)
    return otherwise


def _which(condition: Expr, value: Expr, *others: Expr) -> Expr:
    """NaN, as 0/0, where no condition holds."""
    return S.If(condition, value, _which(*others) if others else _quotient(ZERO, condition))


def _round(x: Expr) -> Expr:
    """Halves go to the even neighbour."""
    below = S.Floor(x)
    excess = S.Times(_TWO, _difference(x, below))
    return S.Plus(below, S.If(S.Equal(excess, ONE), S.Mod(below, _TWO), _at_least(excess, ONE)))


def _reciprocal_of(head: Expr) -> Callable[[Expr], Expr]:
    return lambda z: _quotient(ONE, head(z))


def _at_reciprocal(head: Expr) -> Callable[[Expr], Expr]:
    return lambda z: head(_quotient(ONE, z))


_ORDERS: dict[Expr, Callable[[Expr, Expr], Expr]] = {
    S.GreaterEqual: _at_least,
    S.LessEqual: lambda a, b: _at_least(b, a),
    S.Less: lambda a, b: _not(_at_least(a, b)),
    S.Greater: lambda a, b: _not(_at_least(b, a)),
    S.Equal: lambda a, b: _is_zero(_difference(a, b)),
}
_FOLDS: dict[Expr, Callable[[Expr, Expr], Expr]] = {
    S.And: lambda a, b: S.If(a, b, ZERO),
    S.Or: lambda a, b: S.If(a, ONE, b),
    S.Xor: lambda a, b: S.If(a, _not(b), b),
    S.Max: lambda a, b: S.If(_at_least(a, b), a, b),
    S.Min: lambda a, b: S.If(_at_least(a, b), b, a),
}
_RECIPROCALS = {"Cot": "Tan", "Sec": "Cos", "Csc": "Sin", "Coth": "Tanh", "Sech": "Cosh", "Csch": "Sinh"}
_DEFINITIONS: dict[tuple[Expr, int], Callable[..., Expr | None]] = {
    **{(Symbol(name), 1): _reciprocal_of(Symbol(other)) for name, other in _RECIPROCALS.items()},
    **{
        (Symbol(f"Arc{name}"), 1): _at_reciprocal(Symbol(f"Arc{other}"))
        for name, other in _RECIPROCALS.items()
    },
    (S.Log, 2): lambda base, z: _quotient(S.Log(z), S.Log(base)),
    (S.Arg, 1): lambda z: S.If(_is_zero(z), ZERO, S.ArcTan(S.Re(z), S.Im(z))),
    (S.Conjugate, 1): lambda z: _difference(S.Times(_TWO, S.Re(z)), z),
    (S.Sign, 1): lambda z: S.If(_is_zero(z), ZERO, _quotient(z, S.Abs(z))),
    (S.Ceiling, 1): lambda x: S.Times(MINUS_ONE, S.Floor(S.Times(MINUS_ONE, x))),
    (S.Round, 1): _round,
    (S.Round, 2): lambda x, unit: S.Times(unit, _round(_quotient(x, unit))),
    (S.IntegerPart, 1): lambda x: S.If(_at_least(x, ZERO), S.Floor(x), S.Ceiling(x)),
    (S.FractionalPart, 1): lambda x: _difference(x, S.IntegerPart(x)),
    (S.Quotient, 2): lambda x, y: _round(_quotient(_difference(x, S.Mod(x, y)), y)),
    (S.Mod, 3): lambda x, y, start: S.Plus(start, S.Mod(_difference(x, start), y)),
    # These two are NaN at 0.
    (S.DiracDelta, 1): lambda x: _quotient(ZERO, x),
    (S.HeavisideTheta, 1): lambda x: S.Plus(S.UnitStep(x), _quotient(ZERO, x)),
    (S.KroneckerDelta, 1): _is_zero,
    (S.KroneckerDelta, 2): S.Equal,
    (S.Unequal, 2): lambda a, b: _not(_is_zero(_difference(a, b))),
    (S.Not, 1): _not,
    (S.Boole, 1): lambda condition: condition,
    (S.ConditionalExpression, 2): lambda value, condition: _which(condition, value),
    (S.Piecewise, 1): _piecewise,
    (S.Piecewise, 2): _piecewise,
}
