"""One attempt at the values of many words, anywhere."""

from collections.abc import Iterable

from flint import acb

from hpl_arb.ball_values import over_ball
from hpl_arb.context import working_precision
from hpl_arb.point_values import Values, at_point
from hpl_arb.points import Point, midpoint
from hpl_bridge.indices import Word

_GUARD_BITS = 24


def values(words: Iterable[Word], x: Point | acb, side: int, bits: int) -> Values:
    """Each word at x; on the real axis, at x + i0 `side`.

    The balls always enclose. They have about `bits` good bits, unless x is wide or terms cancel.
    """
    proper = {word for word in words if word}
    with working_precision(bits + _GUARD_BITS):
        if isinstance(x, acb) and x.is_exact():
            x = Point(midpoint(x.real), midpoint(x.imag))
        is_below = x.imag < 0 or (side < 0 and x.imag == 0)
        if isinstance(x, Point):
            found = at_point(proper, x.conjugate() if is_below else x, bits)
        else:
            found = over_ball(proper, x.conjugate(exact=True) if is_below else x, bits)
        if is_below:
            found = {word: value.conjugate(exact=True) for word, value in found.items()}
        found[()] = acb(1)
        return found
