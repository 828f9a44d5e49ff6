"""Showing that an integral diverges when no primitive is known."""

from collections.abc import Iterator

from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Expr, Integer, S
from hpl_bridge.expr.arithmetic import divide, negate, subtract
from hpl_bridge.expr.numbers import EXACT_REAL
from hpl_bridge.expr.traversal import parts
from hpl_bridge.symbolic.calculus.changes import at
from hpl_bridge.symbolic.calculus.derivative import derivative
from hpl_bridge.symbolic.calculus.expansion import Approach
from hpl_bridge.symbolic.calculus.function_series import expander_along
from hpl_bridge.symbolic.calculus.scalars import Scalars
from hpl_bridge.symbolic.calculus.series_data import is_infinite, ray_of
from hpl_bridge.symbolic.calculus.truncated import is_steady


def pole_between(expr: Expr, variable: Expr, start: Expr, end: Expr, scalars: Scalars) -> Expr | None:
    """A point of the real path at which `expr` is not integrable, if a linear part of `expr` shows one."""
    for root in filter(scalars.is_numeric, dict.fromkeys(_roots(expr, variable))):
        offsets = [ray_of(p) if is_infinite(p) else subtract(p, root) for p in (start, end) if p is not root]
        sides = [side for offset in offsets if (side := scalars.sign(offset))]
        on_path = len(set(sides)) == len(offsets)
        if on_path and any(_diverges(expr, Approach(variable, root, Integer(s)), scalars) for s in sides):
            return root
    return None


def _roots(expr: Expr, variable: Expr) -> Iterator[Expr]:
    yield from (ZERO, ONE, MINUS_ONE)
    for part in parts(expr):
        if (
            part.head is S.Plus
            and isinstance(slope := derivative(part, variable), EXACT_REAL)
            and slope.value
        ):
            yield negate(divide(at(part, variable, ZERO), slope))


def _diverges(expr: Expr, approach: Approach, scalars: Scalars) -> bool:
    expander = expander_along(approach, scalars)
    try:
        leading = expander.leading(expr)
    except UnsupportedError:
        return False
    if leading is None or expander.has_symbolic_powers or expander.has_unknown_functions:
        return False
    return leading.exponent < -1 or (leading.exponent == -1 and is_steady(leading.coefficient))
