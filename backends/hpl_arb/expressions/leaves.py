"""Numbers, intervals and named constants as balls."""

from collections.abc import Callable

from flint import acb, arb, ctx, fmpq

from hpl_arb.context import working_precision
from hpl_arb.points import Point
from hpl_bridge.errors import DivergenceError, EvaluationError, UnsupportedError
from hpl_bridge.expr import Call, Expr, Integer, Number, Rational, S, Symbol
from hpl_bridge.expr.numbers import real_and_imaginary
from hpl_bridge.expr.reals import exact_value, radius

_CONSTANTS: dict[Expr, Callable[[], arb]] = {
    S.Pi: arb.pi,
    S.E: arb.const_e,
    S.EulerGamma: arb.const_euler,
    S.Catalan: arb.const_catalan,
    S.GoldenRatio: lambda: (1 + arb(5).sqrt()) / 2,
    S.Degree: lambda: arb.pi() / 180,
    S.Glaisher: arb.const_glaisher,
    S.Khinchin: arb.const_khinchin,
}
_INFINITE = (S.Infinity, S.ComplexInfinity, S.Indeterminate, S.Sinf)
_SHORT_BITS = 32


def constant(symbol: Symbol) -> acb:
    if symbol in _INFINITE:
        raise DivergenceError(f"{symbol.name} is not a finite number")
    if symbol not in _CONSTANTS:
        raise UnsupportedError(f"the symbol {symbol.name} has no numerical value")
    return acb(_CONSTANTS[symbol]())


def written_value(number: Number) -> Point:
    return Point(*map(exact_value, real_and_imaginary(number)))


def has_radius(expr: Expr) -> bool:
    if isinstance(expr, Number):
        return type(expr) not in (Integer, Rational) and any(map(radius, real_and_imaginary(expr)))
    return type(expr) is Call and expr.head is S.CenteredInterval


def exact_point(expr: Expr) -> Point | None:
    return written_value(expr) if isinstance(expr, Number) and not has_radius(expr) else None


def number(expr: Number) -> acb:
    if type(expr) is Integer:
        return acb(expr.value)
    if type(expr) is Rational:
        return acb(_rounded(expr.value))
    return acb(*(_part(exact_value(part), radius(part)) for part in real_and_imaginary(expr)))


def interval(call: Call) -> acb:
    numbers = [written_value(arg) for arg in call.args if isinstance(arg, Number)]
    if len(call.args) != 2 or len(numbers) != 2 or min(numbers[1]) < 0:
        raise EvaluationError(
            "CenteredInterval takes two numbers: a midpoint, and a radius that is not negative"
        )
    return acb(*map(_part, *numbers))


def _part(middle: fmpq, uncertainty: fmpq) -> arb:
    ball = _rounded(middle)
    return arb(ball, arb(uncertainty).abs_upper()) if uncertainty else ball


def _rounded(value: fmpq) -> arb:
    """A long fraction gets as many more bits, so that 1 - 10^-2000 is not taken for 1."""
    height = value.height_bits()
    if height <= _SHORT_BITS:
        return arb(value)
    with working_precision(ctx.prec + height):
        return arb(value)
