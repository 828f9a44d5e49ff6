"""The difference of an identity's two sides as a ball, beside the size of their terms."""

import math

from flint import acb, arb, ctx

from hpl_bridge.expr import Call, Expr, Integer, S, is_call
from hpl_bridge.expr.reals import GUARD_DIGITS
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.digits import enclose
from hpl_bridge.language.numerics.quantities import DEFAULT_SIGN


class Differences:
    """Sums and products are formed here, at a fixed precision, from the backend's balls for their factors.

    The backend would raise its precision to the cap on every true identity, whose difference is zero.
    """

    def __init__(self, kernel: Kernel, digits: int) -> None:
        self._kernel = kernel
        self._digits = digits + GUARD_DIGITS
        self._factors: dict[Expr, acb] = {}
        self._sign: Expr | None = None

    def between(self, left: Expr, right: Expr) -> tuple[acb, arb]:
        """A ball around left - right, and the modulus of the largest term in either, multiplied out."""
        if (sign := self._kernel.evaluate(DEFAULT_SIGN)) is not self._sign:
            self._factors, self._sign = {}, sign
        new = [factor for factor in _factors(left, right) if factor not in self._factors]
        self._factors.update(zip(new, enclose(self._kernel, new, self._digits), strict=True))
        known: dict[Expr, tuple[acb, arb]] = {}
        with ctx.workprec(math.ceil(self._digits * math.log2(10))):
            (a, a_size), (b, b_size) = self._measure(left, known), self._measure(right, known)
            return a - b, a_size.max(b_size)

    def _measure(self, expr: Expr, known: dict[Expr, tuple[acb, arb]]) -> tuple[acb, arb]:
        if expr not in known:
            operands = _operands(expr)
            if not operands:
                known[expr] = self._factors[expr], abs(self._factors[expr])
                return known[expr]
            values, sizes = zip(*[self._measure(operand, known) for operand in operands], strict=True)
            if expr.head is S.Plus:
                known[expr] = sum(values[1:], values[0]), max(sizes, key=arb.mid)
            elif is_call(expr, S.Power) and isinstance(exponent := expr.args[1], Integer):
                known[expr] = values[0] ** exponent.value, sizes[0] ** exponent.value
            else:
                known[expr] = math.prod(values, start=acb(1)), math.prod(sizes, start=arb(1))
        return known[expr]


def _operands(expr: Expr) -> tuple[Expr, ...]:
    if is_call(expr, S.Power, 2) and isinstance(expr.args[1], Integer) and expr.args[1].value > 0:
        return expr.args[:1]
    return expr.args if isinstance(expr, Call) and expr.head in (S.Plus, S.Times) else ()


def _factors(*roots: Expr) -> list[Expr]:
    seen = dict.fromkeys(roots)
    pending = list(seen)
    while pending:
        new = [operand for operand in _operands(pending.pop()) if operand not in seen]
        seen.update(dict.fromkeys(new))
        pending += new
    return [expr for expr in seen if not _operands(expr)]
