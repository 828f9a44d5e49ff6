"""Limits, from the first terms of a series."""

from collections.abc import Sequence

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import MINUS_ONE, ONE, Expr, Integer, S, Symbol
from hpl_bridge.expr.arithmetic import factors_of, subtract, times
from hpl_bridge.expr.traversal import substitute
from hpl_bridge.symbolic.calculus.expansion import Approach
from hpl_bridge.symbolic.calculus.function_series import expander_along
from hpl_bridge.symbolic.calculus.scalars import Scalars, UndecidedError
from hpl_bridge.symbolic.calculus.series_data import is_infinite
from hpl_bridge.symbolic.calculus.truncated import LOG, is_steady

# A coefficient that holds log t has its own limit, as log t falls to -Infinity.
_LOG_FALLS = Approach(Symbol("Series`l"), S.Infinity, MINUS_ONE)


class NoLimitError(EvaluationError):
    """Limits from two sides that differ."""


def limit(
    expr: Expr, variable: Expr, point: Expr, scalars: Scalars, directions: Sequence[Expr] = (ONE, MINUS_ONE)
) -> Expr:
    """The common limit at point + direction · t as t falls to 0; an infinite point has its own direction."""
    approaches = dict.fromkeys(Approach.to(variable, point, direction) for direction in directions)
    first, *others = [limit_along(expr, approach, scalars) for approach in approaches]
    for other in others:
        if other is not first and (
            is_infinite(first) or is_infinite(other) or not scalars.is_zero(subtract(first, other))
        ):
            raise NoLimitError(f"the limit is {first} from above and {other} from below")
    return first


def limit_along(expr: Expr, approach: Approach, scalars: Scalars) -> Expr:
    expander = expander_along(approach, scalars)
    series = expander.expand(expr, 1)
    if expander.has_symbolic_powers:
        raise UnsupportedError("the limit depends on a symbolic exponent")
    if expander.has_unknown_functions and not scalars.analytic:
        raise UndecidedError("an unknown function need not be continuous; Analytic -> True takes it to be")
    for exponent, coefficient in series.terms.items():
        if exponent < 0 and not scalars.is_zero(coefficient):
            return _infinity(scalars.simplify(coefficient), scalars)
    if series.order <= 0:
        raise UnsupportedError(f"too few terms of {expr} are known")
    value = scalars.simplify(series[0])
    return value if is_steady(value) else limit_along(_in_log(value), _LOG_FALLS, scalars)


def _in_log(coefficient: Expr) -> Expr:
    return substitute(coefficient, {LOG: _LOG_FALLS.variable})


def _infinity(coefficient: Expr, scalars: Scalars) -> Expr:
    """The infinity in the direction of a nonzero coefficient."""
    while not is_steady(coefficient):
        leading = expander_along(_LOG_FALLS, scalars).leading(_in_log(coefficient))
        assert leading is not None
        coefficient = leading.coefficient
    directions = [Integer(s) if (s := scalars.sign(factor)) else factor for factor in factors_of(coefficient)]
    return times(*directions, S.Infinity)
