"""The intervals between the singular points, and which of them a real path runs through."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Expr, S, Symbol
from hpl_bridge.expr.arithmetic import divide, negate, rebuild, subtract, times
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.symbolic.calculus.scalars import Scalars


class Interval(NamedTuple):
    low: Expr
    high: Expr
    edge: Expr
    """A finite end, from which the interval lies in `direction`."""
    direction: Expr
    fold: Callable[[Expr], Expr]
    """An involution that maps the interval to (0, 1)."""

    def unfolded(self, expr: Expr, variable: Expr, point: Expr) -> Expr:
        """`expr`, a function on (0, 1), at the image of `point`."""
        values = {variable: self.fold(point)}
        if self.edge is not ZERO:
            values[S.Log(variable)] = negate(S.Log(times(self.direction, point)))
        return rewrite(expr, values.get, rebuild)


_BELOW = Interval(negate(S.Infinity), MINUS_ONE, MINUS_ONE, MINUS_ONE, lambda x: divide(MINUS_ONE, x))
_NEGATIVE = Interval(MINUS_ONE, ZERO, ZERO, MINUS_ONE, negate)
UNIT = Interval(ZERO, ONE, ZERO, ONE, lambda x: x)
_ABOVE = Interval(ONE, S.Infinity, ONE, ONE, lambda x: divide(ONE, x))

_ASCENDING = (_BELOW, _NEGATIVE, UNIT, _ABOVE)
PREFERRED = (UNIT, _ABOVE, _NEGATIVE, _BELOW)
BORDERS = (*[interval.low for interval in _ASCENDING], S.Infinity)

Choose = Callable[[Sequence[Interval]], Interval]


def interval_of(point: Expr, scalars: Scalars) -> Interval:
    """Where a real point lies, for typical values of its symbols."""
    typical = scalars.sample(point)
    signs = [scalars.sign(subtract(typical, border)) for border in BORDERS[1:-1]]
    if None in signs:
        raise UnsupportedError(f"cannot place {point} among -1, 0 and 1")
    return _ASCENDING[signs.count(1)]


def intervals_along(start: Expr, end: Expr, scalars: Scalars, choose: Choose) -> list[Interval]:
    """The intervals that the path meets, in its order.

    A symbol about which nothing is assumed lies next to the other end; `choose` picks among such intervals.
    """

    def is_free(point: Expr) -> bool:
        return (
            isinstance(point, Symbol)
            and point not in (*BORDERS, *scalars.ranges)
            and scalars.is_symbolic(point)
        )

    def position(point: Expr, other: Expr) -> float:
        """The index of an interval; a border lies halfway between two."""
        if point in BORDERS:
            return BORDERS.index(point) - 0.5
        if not is_free(point):
            return _ASCENDING.index(interval_of(point, scalars))
        near = [
            i for i in PREFERRED if is_free(other) or abs(_ASCENDING.index(i) - position(other, point)) < 1
        ]
        return _ASCENDING.index(choose(near))

    first, last = position(start, end), position(end, start)
    met = [interval for i, interval in enumerate(_ASCENDING) if min(first, last) <= i <= max(first, last)]
    return met if first <= last else met[::-1]
