"""Tanh-sinh quadrature over the unit interval, with bisection. Its errors are estimated, never proved.

Nodes are exact fractions, however close to an end, so an integrand that is singular there is never evaluated
at a rounded point.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from flint import acb, fmpq
from mpmath import MPContext

from hpl_bridge import limits
from hpl_bridge.errors import DivergenceError, LimitError

Integrand = Callable[[fmpq], acb]

_GUARD_DIGITS = 5
_FIRST_TRUSTED_LEVEL = 3
_MOST_BISECTIONS = 60
# A piece this narrow that is still wrong by a hundredth of the whole holds a pole.
_NARROW = fmpq(1, 2**12)
# The nodes come within 10^-(this + digits) of an end, which is enough for x^(-49/50).
_CLOSEST_DIGITS = 800


class Estimate(NamedTuple):
    real: fmpq
    imag: fmpq
    error: fmpq
    converged: bool


class _Piece(NamedTuple):
    integrand: Integrand
    start: fmpq
    end: fmpq
    value: Any
    error: Any
    size: Any
    """The integral of the absolute value."""


def integrate(integrands: Sequence[Integrand], digits: int) -> Estimate:
    """The sum of the integrals over (0, 1), aiming at `digits` digits of that of the absolute values."""
    rule = _Rule(digits)
    pieces = [rule.apply(integrand, fmpq(0), fmpq(1)) for integrand in integrands]
    for remaining in reversed(range(_MOST_BISECTIONS)):
        error, size = sum(piece.error for piece in pieces), sum(piece.size for piece in pieces)
        converged = error <= rule.tolerance * size
        pieces.sort(key=lambda piece: piece.error)
        integrand, start, end, _, worst, _ = pieces[-1]
        if converged or not remaining or (end - start < _NARROW and worst > size / 100):
            break
        middle = (start + end) / 2
        pieces[-1:] = [rule.apply(integrand, start, middle), rule.apply(integrand, middle, end)]
    if error == math.inf:
        raise DivergenceError("the integrand is infinite at many points")
    value = sum(piece.value for piece in pieces)
    return Estimate(_exact(value.real), _exact(value.imag), _exact(error + size * rule.negligible), converged)


class _Rule:
    def __init__(self, digits: int) -> None:
        self._context = context = MPContext()
        context.dps = digits + 2 * _GUARD_DIGITS
        self.tolerance = context.mpf(10) ** -digits
        self.negligible = self.tolerance / 10**_GUARD_DIGITS
        # Each level doubles the digits, and is needed once more to confirm them.
        self._last_level = max(5, math.ceil(math.log2(digits)) + 1)
        self._reach = math.asinh((_CLOSEST_DIGITS + digits) * math.log(10) / math.pi)
        self._nodes: dict[float, tuple[fmpq, Any]] = {}

    def apply(self, integrand: Integrand, start: fmpq, end: fmpq) -> _Piece:
        context, width = self._context, end - start

        def term(step: float) -> Any:
            distance, weight = self._node(abs(step))
            ball = integrand(start + width * distance if step < 0 else end - width * distance)
            return weight * context.mpc(*[context.mpf(_man_exp(part)) for part in (ball.real, ball.imag)])

        try:
            terms = [term(0)]
        except DivergenceError:
            # The middle is singular, and the two halves will have it at an end.
            return _Piece(integrand, start, end, context.mpc(0), context.inf, context.zero)
        left, right = (self._outwards(term, terms, side) for side in (-1, 1))
        scale = context.mpf(int(width.p)) / int(width.q)
        value = sum(terms) * scale / 2
        for level in range(2, self._last_level + 1):
            h = 2.0**-level
            terms += [term(n * h) for n in range(round(left / h) + 1, round(right / h), 2)]
            value, previous = sum(terms) * h * scale, value
            error, size = abs(value - previous), sum(map(abs, terms)) * h * scale
            if level >= _FIRST_TRUSTED_LEVEL and error <= self.tolerance * size:
                break
        return _Piece(integrand, start, end, value, error, size)

    def _outwards(self, term: Callable[[float], Any], terms: list[Any], side: int) -> float:
        """Add terms at steps of 1/2 until they die out, and give the last step."""
        step, quiet = 0.0, 0
        # An integrand may vanish in the middle and come back, so the nodes first go close to the end.
        while step < 3 or quiet < 2:
            step += 0.5
            if step > self._reach + 0.5:
                if quiet:
                    return side * (step - 0.5)
                raise DivergenceError("the integrand does not fall off at an end point or a singular point")
            try:
                terms.append(term(side * step))
            except LimitError:
                # Far out, the parts of an integrand that has died out may overflow, as in 1/(E^x - 1).
                if quiet:
                    return side * (step - 0.5)
                raise
            quiet = quiet + 1 if abs(terms[-1]) <= self.negligible * sum(map(abs, terms)) else 0
        return side * step

    def _node(self, step: float) -> tuple[fmpq, Any]:
        """The distance of a node from the nearer end, and its weight."""
        if step not in self._nodes:
            context = self._context
            distance = 1 / (1 + context.exp(context.pi * context.sinh(step)))
            self._nodes[step] = _exact(distance), context.pi * context.cosh(step) * distance * (1 - distance)
        return self._nodes[step]


def _man_exp(ball: Any) -> tuple[int, int]:
    mantissa, exponent = ball.mid().man_exp()
    return int(mantissa), int(exponent)


def _exact(number: Any) -> fmpq:
    mantissa, exponent = number.man_exp
    limits.EXPONENT.check(abs(exponent) // 4)
    return (-1 if number < 0 else 1) * abs(int(mantissa)) * fmpq(2) ** int(exponent)
