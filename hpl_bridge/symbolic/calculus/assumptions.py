"""The ranges that assumptions such as `0 < x < 1 && m > 0` give to symbols."""

from collections.abc import Iterator
from typing import NamedTuple

from flint import fmpq

from hpl_bridge.expr import Call, Expr, S, Symbol
from hpl_bridge.expr.nodes import RealNumber
from hpl_bridge.expr.reals import exact_value

_ASCENDING = (S.Less, S.LessEqual)
_DESCENDING = (S.Greater, S.GreaterEqual)


class Range(NamedTuple):
    """An interval of reals; None is an infinite end."""

    low: fmpq | None
    high: fmpq | None

    def sign(self) -> int | None:
        return self.side_of(fmpq(0))

    def side_of(self, number: fmpq) -> int | None:
        """1 if the interval lies above `number`, -1 if below, None if `number` is inside it."""
        if self.low is not None and self.low >= number:
            return 1
        return -1 if self.high is not None and self.high <= number else None

    def point(self, fraction: fmpq) -> fmpq:
        """A point inside: `fraction` itself, which is between 0 and 1, if that is one."""
        side = self.side_of(fraction)
        if side is None:
            return fraction
        near, far = (self.low, self.high) if side == 1 else (self.high, self.low)
        assert near is not None
        return near + side * fraction * (1 if far is None else min(abs(far - near), fmpq(1)))


def ranges_of(assumptions: Expr) -> dict[Expr, Range]:
    """What comparisons of a symbol with a number say; any other assumption is left unused."""
    ranges: dict[Expr, Range] = {}
    for smaller, larger in _comparisons(assumptions):
        if isinstance(smaller, RealNumber) and isinstance(larger, Symbol):
            low, high = ranges.get(larger, (None, None))
            bound = exact_value(smaller)
            ranges[larger] = Range(bound if low is None else max(low, bound), high)
        elif isinstance(smaller, Symbol) and isinstance(larger, RealNumber):
            low, high = ranges.get(smaller, (None, None))
            bound = exact_value(larger)
            ranges[smaller] = Range(low, bound if high is None else min(high, bound))
    return ranges


def _comparisons(assumption: Expr) -> Iterator[tuple[Expr, Expr]]:
    if not isinstance(assumption, Call):
        return
    head, args = assumption.head, assumption.args
    if head in (S.And, S.List):
        for arg in args:
            yield from _comparisons(arg)
    elif head is S.Inequality:
        for left, relation, right in zip(args[::2], args[1::2], args[2::2], strict=False):
            yield from _comparisons(relation(left, right))
    elif head in _ASCENDING or head in _DESCENDING:
        chain = args if head in _ASCENDING else args[::-1]
        yield from ((chain[i], chain[j]) for j in range(len(chain)) for i in range(j))
