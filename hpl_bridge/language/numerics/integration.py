"""NIntegrate: an integrand and a path, as functions on the unit interval for the quadrature."""

import math
from collections.abc import Callable
from itertools import pairwise

from flint import acb, fmpq

from hpl_bridge import limits
from hpl_bridge.errors import DivergenceError, EvaluationError, LimitError
from hpl_bridge.expr import (
    MINUS_ONE,
    ONE,
    ZERO,
    Expr,
    Number,
    S,
    Symbol,
    complex_number,
    is_call,
    rational,
    reals,
)
from hpl_bridge.expr.arithmetic import plus, subtract, times
from hpl_bridge.expr.nodes import RealNumber
from hpl_bridge.expr.numbers import is_machine
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import parts, rewrite, substitute
from hpl_bridge.language import calculus
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics import digits as conversion
from hpl_bridge.language.numerics.quantities import Quantities
from hpl_bridge.symbolic.calculus import quadrature
from hpl_bridge.symbolic.calculus.series_data import is_infinite, ray_of

_MACHINE_GOAL = 15
_LEAST_DIGITS = 6
_GUARD_DIGITS = 8
_DEFAULTS = (S.Automatic, S.MachinePrecision, S.Infinity)


def estimate(kernel: Kernel, expr: Expr, domain: Expr, options: dict[str, Expr]) -> Expr:
    if not is_call(domain, S.List):
        domain = kernel.evaluate(domain)
    if not is_call(domain, S.List) or len(domain.args) < 3:
        raise EvaluationError(f"NIntegrate takes {{x, a, b}}, not {brief(domain)}")
    variable = calculus.variable(domain.args[0], "NIntegrate")
    points = [rewrite(kernel.evaluate(point), reals.exact_decimal) for point in domain.args[1:]]
    precision, goal, accuracy = (
        _digits(options, name) for name in ("WorkingPrecision", "PrecisionGoal", "AccuracyGoal")
    )
    with kernel.definitions.localised([variable] if isinstance(variable, Symbol) else []):
        integrand = kernel.evaluate(expr)
        results = [
            _integral(kernel, item, variable, points, precision, goal, accuracy)
            for item in (integrand.args if is_call(integrand, S.List) else (integrand,))
        ]
    kernel.mark_unproved("NIntegrate")
    kernel.note_effect()
    return S.List(*results) if is_call(integrand, S.List) else results[0]


def _digits(options: dict[str, Expr], name: str) -> int | None:
    value = options.get(name, S.Automatic)
    if value in _DEFAULTS:
        return None
    if not isinstance(value, RealNumber) or value.value <= 0:
        raise EvaluationError(f"{name} must be a positive number, not {brief(value)}")
    digits = int(reals.exact_value(value).ceil())
    limits.INTEGRAL_DIGITS.check(digits)
    return digits


def _integral(
    kernel: Kernel,
    integrand: Expr,
    variable: Expr,
    points: list[Expr],
    precision: int | None,
    goal: int | None,
    accuracy: int | None,
) -> Number:
    if precision and any(map(is_machine, parts(integrand))):
        kernel.message("NIntegrate::machine", "machine numbers in the integrand are taken as exact decimals")
    integrand = calculus.with_exact_numbers(integrand)
    aim = min(goal or precision or _MACHINE_GOAL, precision or _MACHINE_GOAL)
    function = _sampler(kernel, integrand, variable, aim + _GUARD_DIGITS)
    path = [segment for ends in pairwise(points) for segment in _segments(kernel, *ends)]
    try:
        real, imag, error, converged = quadrature.integrate(
            [_on_unit_interval(function, *s) for s in path], aim
        )
    except (DivergenceError, LimitError) as failure:
        raise DivergenceError(f"NIntegrate does not converge: {failure.reason}") from None

    def sure_digits(value: fmpq) -> int:
        return min(aim, math.floor(reals.log10(value / error))) if value and error else 0

    found = max(sure_digits(real), sure_digits(imag))
    accurate = accuracy and error <= fmpq(1, 10**accuracy)
    if not (converged or accurate or found >= min(aim, goal or _LEAST_DIGITS)):
        raise EvaluationError("NIntegrate does not converge; name any singular point, as in {x, a, point, b}")
    if found < 1:
        kernel.message("NIntegrate::estimate", "the integral cannot be told from zero; this is not proved")
        return reals.machine(0.0)
    kernel.message(
        "NIntegrate::estimate", f"about {found} digits are right by an estimate, which is no proof"
    )

    def part(value: fmpq) -> RealNumber:
        if sure_digits(value) < 1:
            return ZERO
        return reals.with_precision(value, sure_digits(value)) if precision else reals.nearest_machine(value)

    return complex_number(part(real), part(imag))


def _sampler(kernel: Kernel, integrand: Expr, variable: Expr, digits: int) -> Callable[[Expr, Expr], acb]:
    """The function that gives the integrand at a point, times a factor."""
    # An integrand such as f[x_?NumericQ] or If[...] takes shape only at a number.
    direct = substitute(integrand, {variable: S.Pi}) in Quantities(kernel)

    def value(point: Expr, factor: Expr) -> acb:
        quantity = substitute(integrand, {variable: point})
        if not direct:
            quantity = kernel.evaluate(quantity)
            if quantity not in Quantities(kernel):
                raise EvaluationError(f"the integrand of NIntegrate is not a number: {brief(integrand)}")
        return conversion.enclose(kernel, [S.Times(factor, quantity)], digits)[0]

    return value


def _segments(kernel: Kernel, start: Expr, end: Expr) -> list[tuple[Expr, Expr]]:
    """The path from `start` to `end`; a real one is cut at 0 and ±1, where HPLs are singular."""
    scalars = calculus.scalars_of(kernel)
    for point in (start, end):
        if point is S.ComplexInfinity or not scalars.is_numeric(ray_of(point)):
            raise EvaluationError(f"an end point of NIntegrate must be a number, not {brief(point)}")

    def side(point: Expr, mark: Expr) -> int:
        return scalars.sign(ray_of(point) if is_infinite(point) else subtract(point, mark)) or 0

    marks = [mark for mark in (MINUS_ONE, ZERO, ONE) if side(start, mark) * side(end, mark) < 0]
    if marks and side(start, marks[0]) > 0:
        marks.reverse()
    if start is end:
        return [(ZERO, ZERO)]
    if not marks and is_infinite(start) and is_infinite(end):
        marks = [ZERO]
    return list(pairwise([start, *marks, end]))


def _on_unit_interval(function: Callable[[Expr, Expr], acb], start: Expr, end: Expr) -> quadrature.Integrand:
    if start is end:
        return lambda s: acb(0)
    if not (is_infinite(start) or is_infinite(end)):
        width = subtract(end, start)
        return lambda s: function(plus(start, times(width, rational(s))), width)
    origin, infinity, sign = (end, start, -1) if is_infinite(start) else (start, end, 1)
    ray = ray_of(infinity)
    return lambda s: function(
        plus(origin, times(ray, rational(s / (1 - s)))), times(ray, rational(sign / (1 - s) ** 2))
    )
