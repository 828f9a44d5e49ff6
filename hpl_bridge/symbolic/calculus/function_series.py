"""The series of elementary, special and unknown functions."""

from collections.abc import Callable, Mapping
from math import factorial

from hpl_bridge.errors import DivergenceError, UnsupportedError
from hpl_bridge.expr import (
    HALF,
    IMAGINARY_UNIT,
    MINUS_ONE,
    ONE,
    ZERO,
    Call,
    Expr,
    Integer,
    S,
    Symbol,
    rational,
)
from hpl_bridge.expr.arithmetic import divide, negate, plus, power, rebuild, subtract, times
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.symbolic.calculus import harmonic_series, truncated
from hpl_bridge.symbolic.calculus.derivative import derivative, function_of
from hpl_bridge.symbolic.calculus.expansion import Approach, Expander, Rule
from hpl_bridge.symbolic.calculus.scalars import Scalars
from hpl_bridge.symbolic.calculus.series_data import SeriesData
from hpl_bridge.symbolic.calculus.truncated import Exponent, Series, constant, is_steady
from hpl_bridge.symbolic.polynomials import collect

_I, _TWO = IMAGINARY_UNIT, Integer(2)
_MOST_SHIFTS = 1000


def expander_along(approach: Approach, scalars: Scalars) -> Expander:
    return Expander(approach, scalars, _RULES, _of_unknown_function)


def _over(z: Expr) -> Expr:
    return power(z, MINUS_ONE)


def _root(z: Expr) -> Expr:
    return power(z, HALF)


def _arcsinh(z: Expr) -> Expr:
    return S.Log(plus(z, _root(plus(ONE, power(z, _TWO)))))


def arctanh_in_logarithms(z: Expr) -> Expr:
    return times(HALF, subtract(S.Log(plus(ONE, z)), S.Log(subtract(ONE, z))))


def _step(z: Expr) -> Expr:
    return times(HALF, plus(ONE, S.Sign(z)))


def _gamma_after(*terms: Expr) -> Expr:
    return S.Gamma(plus(ONE, *terms))


_DEFINITIONS: Mapping[tuple[Expr, int], Callable[..., Expr]] = {
    (S.Tan, 1): lambda z: divide(S.Sin(z), S.Cos(z)),
    (S.Cot, 1): lambda z: divide(S.Cos(z), S.Sin(z)),
    (S.Sec, 1): lambda z: _over(S.Cos(z)),
    (S.Csc, 1): lambda z: _over(S.Sin(z)),
    (S.Tanh, 1): lambda z: divide(S.Sinh(z), S.Cosh(z)),
    (S.Coth, 1): lambda z: divide(S.Cosh(z), S.Sinh(z)),
    (S.Sech, 1): lambda z: _over(S.Cosh(z)),
    (S.Csch, 1): lambda z: _over(S.Sinh(z)),
    (S.ArcCot, 1): lambda z: S.ArcTan(_over(z)),
    (S.ArcCoth, 1): lambda z: S.ArcTanh(_over(z)),
    (S.Factorial, 1): _gamma_after,
    (S.Beta, 2): lambda a, b: divide(times(S.Gamma(a), S.Gamma(b)), S.Gamma(plus(a, b))),
    (S.Pochhammer, 2): lambda a, n: divide(S.Gamma(plus(a, n)), S.Gamma(a)),
    (S.Binomial, 2): lambda n, k: divide(_gamma_after(n), times(_gamma_after(k), _gamma_after(n, negate(k)))),
    (S.UnitStep, 1): _step,
    (S.HeavisideTheta, 1): _step,
    (S.PolyGamma, 1): lambda z: S.PolyGamma(ZERO, z),
    (S.HarmonicNumber, 1): lambda z: plus(S.EulerGamma, S.PolyGamma(ZERO, plus(ONE, z))),
}

# Each inverse function in logarithms, which fix its branches, and what is negative or zero on its cuts.
_INVERSES: Mapping[Expr, tuple[Callable[[Expr], Expr], Callable[[Expr], Expr]]] = {
    S.ArcSinh: (_arcsinh, lambda z: plus(ONE, power(z, _TWO))),
    S.ArcTan: (
        lambda z: divide(arctanh_in_logarithms(times(_I, z)), _I),
        lambda z: plus(ONE, power(z, _TWO)),
    ),
    S.ArcTanh: (arctanh_in_logarithms, lambda z: subtract(ONE, power(z, _TWO))),
    S.ArcSin: (lambda z: divide(_arcsinh(times(_I, z)), _I), lambda z: subtract(ONE, power(z, _TWO))),
    S.ArcCos: (lambda z: subtract(times(HALF, S.Pi), S.ArcSin(z)), lambda z: subtract(ONE, power(z, _TWO))),
    S.ArcCosh: (
        lambda z: S.Log(plus(z, times(_root(plus(z, ONE)), _root(subtract(z, ONE))))),
        lambda z: subtract(z, ONE),
    ),
}


def _by_definition(expander: Expander, call: Call, order: Exponent) -> Series:
    if (call.head, len(call.args)) not in _DEFINITIONS:
        raise _no_series(call)
    return expander.expand(_DEFINITIONS[call.head, len(call.args)](*call.args), order)


def _of_log(expander: Expander, call: Call, order: Exponent) -> Series:
    return expander.logarithm(_only_argument(call), order)


def _of_inverse(expander: Expander, call: Call, order: Exponent) -> Series:
    argument = _only_argument(call)
    in_logarithms, cut_indicator = _INVERSES[call.head]
    start = expander.split(argument, 1)
    if (
        start is not None
        and is_steady(start[0])
        and _is_off_negative_axis(expander.scalars, cut_indicator(start[0]))
    ):
        return _taylor(expander, call, order)
    return expander.expand(in_logarithms(argument), order)


def _of_log_gamma(expander: Expander, call: Call, order: Exponent) -> Series:
    if not _is_off_negative_axis(expander.scalars, _near(expander, call, _only_argument(call), 1)[0]):
        raise _no_series(call)
    return _taylor(expander, call, order)


def _is_off_negative_axis(scalars: Scalars, value: Expr) -> bool:
    return scalars.is_symbolic(value) or scalars.sign(value) == 1 or bool(scalars.imaginary_sign(value))


def _of_gamma(expander: Expander, call: Call, order: Exponent) -> Series:
    argument = _only_argument(call)
    centre, small = _near(expander, call, argument, order)
    if shifts := _shifts_past_poles(expander.scalars, argument, centre):
        return expander.expand(divide(S.Gamma(plus(shifts[-1], ONE)), times(*shifts)), order)
    evaluate = expander.scalars.evaluate

    def of_log_gamma(n: int) -> Expr:
        return times(rational(1, factorial(n)), _polygamma(evaluate, n - 1, centre)) if n else ZERO

    exponent = truncated.compose(of_log_gamma, small, order)
    return truncated.exponential(exponent, order).scaled(evaluate(S.Gamma(centre)))


def _of_polygamma(expander: Expander, call: Call, order: Exponent) -> Series:
    if len(call.args) != 2:
        return _by_definition(expander, call, order)
    index, argument = call.args
    if not isinstance(index, Integer) or index.value < 0:
        raise _no_series(call)
    k = index.value
    centre, small = _near(expander, call, argument, order)
    if shifts := _shifts_past_poles(expander.scalars, argument, centre):
        poles = times(
            Integer((-1) ** (k + 1) * factorial(k)), plus(*[power(z, Integer(-k - 1)) for z in shifts])
        )
        return expander.expand(plus(S.PolyGamma(index, plus(shifts[-1], ONE)), poles), order)
    evaluate = expander.scalars.evaluate
    return truncated.compose(
        lambda n: times(rational(1, factorial(n)), _polygamma(evaluate, k + n, centre)), small, order
    )


def _polygamma(evaluate: Callable[[Expr], Expr], k: int, point: Expr) -> Expr:
    return evaluate(S.PolyGamma(Integer(k), point))


def _shifts_past_poles(scalars: Scalars, argument: Expr, centre: Expr) -> list[Expr]:
    """z, z + 1, ..., z + n if z tends to the pole -n of Gamma; nothing if it tends to a regular point."""
    ball = None if scalars.is_symbolic(centre) else scalars.enclose(centre)
    pole = None if ball is None else ball.unique_fmpz()
    if pole is None or pole > 0 or not scalars.is_zero(subtract(centre, Integer(pole))):
        return []
    if -pole > _MOST_SHIFTS:
        raise _no_series(S.Gamma(argument))
    return [plus(argument, Integer(n)) for n in range(1 - pole)]


def _of_zeta(expander: Expander, call: Call, order: Exponent) -> Series:
    argument = _only_argument(call)
    centre, small = _near(expander, call, argument, order)
    if not expander.scalars.is_zero(subtract(centre, ONE)):
        return _taylor(expander, call, order)

    def regular(n: int) -> Expr:
        return times(rational((-1) ** n, factorial(n)), S.StieltjesGamma(Integer(n))) if n else S.EulerGamma

    pole = expander.expand(_over(subtract(argument, ONE)), order)
    return truncated.total([pole, truncated.compose(regular, small, order)])


def _of_absolute_value(expander: Expander, call: Call, order: Exponent) -> Series:
    argument = _only_argument(call)
    sign = expander.sign(argument) if expander.is_real(argument) else None
    if sign is None:
        raise _no_series(call)
    return expander.expand(times(Integer(sign), argument if call.head is S.Abs else ONE), order)


def _of_delta(expander: Expander, call: Call, order: Exponent) -> Series:
    centre, _ = _near(expander, call, _only_argument(call), order)
    if expander.scalars.sign(centre) is None:
        raise _no_series(call)
    return constant(ZERO)


def _of_real_linear_function(expander: Expander, call: Call, order: Exponent) -> Series:
    """Re, Im and Conjugate, which act on the coefficients because t and its logarithm are real."""

    def applied(coefficient: Expr) -> Expr:
        by_log = collect(coefficient, lambda part: not is_steady(part))
        if any(expander.scalars.sign(monomial) is None for monomial in by_log):
            raise _no_series(call)
        return plus(*[times(m, expander.scalars.evaluate(call.head(c))) for m, c in by_log.items()])

    return expander.expand(_only_argument(call), order).mapped(applied)


def _of_unknown_function(expander: Expander, call: Call, order: Exponent) -> Series:
    """A user's function is taken to be analytic, as it is in Mathematica."""
    function = function_of(call)
    if not isinstance(function, Symbol) or expander.scalars.is_builtin(function) or expander.varies(function):
        raise _no_series(call)
    expander.has_unknown_functions = True
    return _taylor(expander, call, order)


def _taylor(expander: Expander, call: Call, order: Exponent) -> Series:
    """The series of a function that is analytic where its arguments tend."""
    slots = [Symbol(f"Series`z{i}") if expander.varies(arg) else arg for i, arg in enumerate(call.args)]
    varying = [
        (z, *_near(expander, call, arg, order))
        for z, arg in zip(slots, call.args, strict=True)
        if z is not arg
    ]

    def in_turn(function: Expr, index: int) -> Series:
        if index == len(varying):
            centres = {slot: centre for slot, centre, _ in varying}
            return constant(expander.scalars.evaluate(rewrite(function, centres.get, rebuild)))
        slot, _, small = varying[index]
        terms = []
        for n, small_power in enumerate(truncated.powers(small, order)):
            if n:
                function = truncated.multiplied_out(times(rational(1, n), derivative(function, slot)))
            inner = in_turn(function, index + 1) if small_power.terms else constant(ONE)
            terms.append(truncated.product(small_power, inner, order))
        return truncated.total(terms)

    try:
        return in_turn(call.head(*slots), 0)
    except DivergenceError:
        raise _no_series(call) from None


def _near(expander: Expander, call: Call, argument: Expr, order: Exponent) -> tuple[Expr, Series]:
    """The finite limit of an argument of `call`, and the rest of its series."""
    start = expander.split(argument, order)
    if start is None or not is_steady(start[0]):
        raise _no_series(call)
    return start


def _only_argument(call: Call) -> Expr:
    if len(call.args) != 1:
        raise _no_series(call)
    return call.args[0]


def _no_series(call: Call) -> UnsupportedError:
    return UnsupportedError(f"no series is known for {call} at this point")


def _of_series_data(expander: Expander, call: Call, order: Exponent) -> Series:
    """The sum of its terms, with its remainder."""
    data = SeriesData.of(call)
    size = expander.leading(data.base) if data else None
    if data is None or size is None or size.exponent <= 0:
        raise UnsupportedError(f"{call} is not a series at this point")
    return truncated.total([expander.expand(data.normal(), order), Series({}, data.order * size.exponent)])


_RULES: Mapping[Expr, Rule] = {
    **{head: _by_definition for head, _ in _DEFINITIONS},
    **dict.fromkeys(_INVERSES, _of_inverse),
    **dict.fromkeys((S.Sin, S.Cos, S.Sinh, S.Cosh, S.Erf, S.Erfc, S.Erfi), _taylor),
    **dict.fromkeys((S.Abs, S.Sign), _of_absolute_value),
    **dict.fromkeys((S.Re, S.Im, S.Conjugate), _of_real_linear_function),
    S.DiracDelta: _of_delta,
    S.Gamma: _of_gamma,
    S.HPL: harmonic_series.of_hpl,
    S.Log: _of_log,
    S.LogGamma: _of_log_gamma,
    S.PolyGamma: _of_polygamma,
    S.PolyLog: harmonic_series.of_polylog,
    S.SeriesData: _of_series_data,
    S.Zeta: _of_zeta,
}
