"""`Series`, and arithmetic and calculus on its results."""

from collections.abc import Callable
from fractions import Fraction
from math import ceil, lcm, perm

from hpl_bridge import limits
from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Expr, Integer, S, Symbol, is_call
from hpl_bridge.expr.arithmetic import (
    factors_of,
    negate,
    plus,
    power,
    split_power,
    subtract,
    terms_of,
    times,
)
from hpl_bridge.expr.numbers import EXACT_REAL
from hpl_bridge.expr.traversal import contains, substitute
from hpl_bridge.symbolic.calculus import truncated
from hpl_bridge.symbolic.calculus.derivative import derivative, holds_hpl_of
from hpl_bridge.symbolic.calculus.expansion import Approach
from hpl_bridge.symbolic.calculus.function_series import expander_along
from hpl_bridge.symbolic.calculus.scalars import Scalars
from hpl_bridge.symbolic.calculus.series_data import SeriesData, is_infinite
from hpl_bridge.symbolic.calculus.truncated import EXACT, LOG, SMALL, Exponent, Series, as_exponent, as_number
from hpl_bridge.symbolic.polynomials import collect


def series(
    expr: Expr, variable: Expr, point: Expr, order: int, scalars: Scalars, side: Expr | None = None
) -> Expr:
    """The series up to and including the power `order`, for `variable` on `side` (1 or -1) of `point`.

    Without a side or an assumption that gives one, HPLs are expanded to the left of 1 and to the right of any
    other point; other functions to the right, unless only the left is free of cuts.
    """
    limits.SERIES_ORDER.check(abs(order))
    harmonic = holds_hpl_of(expr, variable)
    side = side or scalars.assumed_side(variable, point)
    if side is None and harmonic:
        side = MINUS_ONE if point is ONE else ONE

    expander = expander_along(Approach.to(variable, point, side or ONE), scalars)
    if not expander.varies(expr):
        return expr
    # A sum that multiplies the whole cannot cancel against anything, so it is not multiplied out.
    sums = [factor for factor in factors_of(expr) if is_call(factor, S.Plus) and not expander.varies(factor)]
    expr = times(*[factor for factor in factors_of(expr) if factor not in sums])
    result = expander.expand(expr, order + 1)
    if side is None and expander.is_along_a_cut and not is_infinite(point) and scalars.is_numeric(point):
        other = expander_along(Approach(variable, point, MINUS_ONE), scalars)
        from_left = other.expand(expr, order + 1)
        if not other.is_along_a_cut:
            expander, result = other, from_left
    if expander.has_dropped_exponentials:
        raise UnsupportedError(f"{expr} has an essential singularity")

    # The remainder starts one step of the exponents after the order asked for.
    known = Series(result.terms, min(result.order, order + 1)).mapped(scalars.simplify).scaled(times(*sums))
    step = Fraction(1, lcm(*[exponent.denominator for exponent in known.terms]))
    return _written(Series(known.terms, min(known.order, order + step)), expander.approach, harmonic, scalars)


def combine(call: Call, scalars: Scalars) -> Expr:
    """A function of series, to the order that they allow.

    Series in another variable than the first one's count as coefficients.
    """
    operands = [data for arg in call.args if (data := SeriesData.of(arg))]
    if call.head is S.Power and not operands[0].terms and isinstance(n := call.args[1], EXACT_REAL):
        # O[x]^n is a notation, for any n.
        if operands[0].order == 1 or n.value > 0:
            return operands[0]._replace(order=operands[0].order * as_exponent(n)).to_expr()
    variable = _outermost_variable(operands)
    operands = [data for data in operands if _approach(data).variable is variable]
    approach = next((a for a in map(_approach, operands) if a.direction is MINUS_ONE), _approach(operands[0]))
    expander = expander_along(approach, scalars)
    call, inner = _with_inner_series_hidden(call, variable)
    order, step = ceil(max(data.order for data in operands)) + 1, 1
    while order <= (result := expander.expand(call, order)).order < EXACT:
        order, step = ceil(result.order) + step, 2 * step
    if expander.has_dropped_exponentials:
        raise UnsupportedError(f"{call} has an essential singularity")
    reflected = any(data.variable is not variable for data in operands)
    return _written(
        result.mapped(lambda c: substitute(scalars.simplify(c), inner)), approach, reflected, scalars
    )


def _with_inner_series_hidden(call: Call, variable: Expr) -> tuple[Call, dict[Expr, Expr]]:
    """`call` with a new symbol for each series in another variable: two that look alike must not cancel."""
    inner: dict[Expr, Expr] = {}

    def hidden(expr: Expr) -> Expr:
        if expr.head is not S.SeriesData:
            return expr
        symbol = Symbol(f"Series`c{len(inner)}")
        inner[symbol] = expr
        return symbol

    def operand(arg: Expr) -> Expr:
        data = SeriesData.of(arg)
        if data and variable_of(data) is variable:
            return with_coefficients(data, hidden)
        return arg if contains(arg, variable) else hidden(arg)

    return Call(call.head, map(operand, call.args)), inner


def variable_of(data: SeriesData) -> Expr:
    return _approach(data).variable


def differentiated(data: SeriesData, scalars: Scalars) -> Expr:
    """The derivative of a series in its own variable."""
    approach = _approach(data)
    order = data.order + (1 if is_infinite(data.point) else -1)
    result = expander_along(approach, scalars).expand(derivative(data.normal(), approach.variable), order)
    return _like(data, Series(result.terms, order), scalars)


def integrated(data: SeriesData, scalars: Scalars) -> Expr:
    """The primitive of a series in its own variable, without a constant term."""
    approach = _approach(data)
    integrand = expander_along(approach, scalars).expand(data.to_expr(), data.order)
    # This is the integrand for the measure dt/t.
    if approach.point is S.Infinity:
        integrand = integrand.scaled(negate(approach.direction), -1)
    else:
        integrand = integrand.scaled(approach.direction, 1)
    terms = {exponent: _integrated_term(c, exponent) for exponent, c in integrand.terms.items()}
    return _like(data, Series(terms, integrand.order), scalars)


def with_coefficients(data: SeriesData, function: Callable[[Expr], Expr]) -> Expr:
    return data._replace(terms={e: function(c) for e, c in data.terms.items()}).to_expr()


def _integrated_term(coefficient: Expr, exponent: Exponent) -> Expr:
    """t^-exponent ∫ coefficient t^exponent dt/t."""
    terms = []
    for monomial, factor in collect(coefficient, lambda part: not truncated.is_steady(part)).items():
        base, n = (LOG, ZERO) if monomial is ONE else split_power(monomial)
        if base is not LOG or not isinstance(n, Integer) or n.value < 0:
            raise UnsupportedError("only a series in powers and logarithms can be integrated")
        k = n.value
        if exponent == 0:
            parts = {k + 1: Fraction(1, k + 1)}
        else:
            parts = {k - j: (-1) ** j * perm(k, j) / Fraction(exponent) ** (j + 1) for j in range(k + 1)}
        terms += [times(factor, as_number(c), power(LOG, Integer(j))) for j, c in parts.items()]
    return plus(*terms)


def _outermost_variable(operands: list[SeriesData]) -> Expr:
    """A variable in which no coefficient is a series, if there is one."""
    variables = [variable_of(data) for data in operands]
    inner = {variable_of(d) for data in operands for c in data.terms.values() if (d := SeriesData.of(c))}
    return next((variable for variable in variables if variable not in inner), variables[0])


def _approach(data: SeriesData) -> Approach:
    """The approach for which a series is written."""
    if data.point is ZERO:
        for term in terms_of(data.variable):
            if is_call(term, S.Times, 2) and term.args[0] is MINUS_ONE and isinstance(term.args[1], Symbol):
                return Approach(term.args[1], subtract(data.variable, term), MINUS_ONE)
    from_left = not is_infinite(data.point) and contains(S.List(*data.terms.values()), negate(data.base))
    return Approach.to(data.variable, data.point, MINUS_ONE if from_left else ONE)


def _like(data: SeriesData, result: Series, scalars: Scalars) -> Expr:
    approach = _approach(data)
    return _written(
        result.mapped(scalars.simplify), approach, data.variable is not approach.variable, scalars
    )


def _written(result: Series, approach: Approach, reflected: bool, scalars: Scalars) -> Expr:
    """`result` as a SeriesData; if `reflected`, one from the left runs in powers of point - variable."""
    variable, point, direction = approach
    local: dict[Expr, Expr]
    if point is S.Infinity:
        size = times(variable, power(direction, MINUS_ONE))
        local = {LOG: negate(S.Log(size)), SMALL: power(size, MINUS_ONE)}
        point = times(direction, point)
    else:
        size = times(direction, subtract(variable, point))
        local = {LOG: S.Log(size), SMALL: size}
        fractional = any(e.denominator > 1 for e in result.terms)
        if direction is MINUS_ONE and (reflected or fractional):
            variable, point, direction = size, ZERO, ONE
    base_direction = power(direction, MINUS_ONE) if approach.point is S.Infinity else direction

    def coefficient(exponent: Exponent, value: Expr) -> Expr:
        phase = power(base_direction, as_number(-exponent))
        value = value if phase is ONE else truncated.multiplied_out(times(phase, value))
        return scalars.evaluate(substitute(value, local))

    terms = {Fraction(e): coefficient(e, c) for e, c in result.terms.items()}
    if result.order == EXACT:
        return SeriesData(variable, point, terms, Fraction(0)).normal()
    return SeriesData(variable, point, terms, Fraction(result.order)).to_expr()
