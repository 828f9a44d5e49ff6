"""The `arb` backend."""

from collections.abc import Sequence
from functools import cache, cached_property, partial

from flint import acb

from hpl_arb.accuracy import Goal, checked_digits, refine, shortfall
from hpl_arb.context import working_precision
from hpl_arb.expressions import leaves
from hpl_arb.expressions.evaluation import Evaluation
from hpl_arb.expressions.polylogs import Harmonic, as_harmonic
from hpl_bridge import limits
from hpl_bridge.expr import Expr, Number
from hpl_bridge.expr.reals import GUARD_DIGITS
from hpl_bridge.expr.traversal import parts

_GUARD_BITS = 16
_CHEAP_LETTERS = 32
_CHEAP_NODES = 2000
_LEAST_PATIENCE = 128


class ArbBackend:
    summary = "proved enclosures at any precision, on FLINT's ball arithmetic"

    def enclose(self, expressions: Sequence[Expr], digits: int) -> list[acb]:
        """See `hpl_bridge.backend.BallBackend`."""
        with limits.deep_stack():
            survey = _Survey(expressions)
            goal = Goal(
                checked_digits(digits, spare=GUARD_DIGITS), survey.shortfall, survey.allowance, _is_inexact
            )
            balls = refine(survey.attempt, expressions, goal)
        return [balls[expr] for expr in expressions]


class _Survey:
    """What is known of some expressions before they are evaluated."""

    def __init__(self, expressions: Sequence[Expr]) -> None:
        self._count = len(set(expressions))
        self._parts = list(parts(*expressions))
        self._harmonics = {part: harmonic for part in self._parts if (harmonic := as_harmonic(part))}
        self.allowance = cache(partial(_allowance, self._parts))

    def attempt(self, pending: list[Expr], bits: int) -> dict[Expr, acb]:
        harmonics: dict[Expr, Harmonic] = self._harmonics
        if len(pending) < self._count:
            harmonics = {part: harmonics[part] for part in parts(*pending) if part in harmonics}
        # Long sums lose some bits to rounding, and mostly some to cancellation.
        bits += len(self._parts).bit_length() * 3 // 2
        with working_precision(bits + _GUARD_BITS):
            evaluation = Evaluation(harmonics, bits)
            return {expr: evaluation.ball(expr) for expr in pending}

    def shortfall(self, ball: acb, wanted: int, spent: int) -> float:
        """What the worse part lacks. A costly search for a part that may be zero is cut short."""
        (least, _), (most, worse) = sorted(
            ((shortfall(part, wanted), part) for part in (ball.real, ball.imag)), key=lambda pair: pair[0]
        )
        is_lone_zero = least <= 0 < most and worse.contains(0) and not ball.contains(0)
        if is_lone_zero and spent >= max(wanted, _LEAST_PATIENCE) + self.allowance() and self._is_costly:
            return 0
        return most

    @cached_property
    def _is_costly(self) -> bool:
        letters = sum(len(word) for harmonic in self._harmonics.values() for _, word in harmonic.terms)
        return letters > _CHEAP_LETTERS or len(self._parts) > _CHEAP_NODES


def _allowance(nodes: list[Expr]) -> int:
    """An exact number of n bits can hide a cancellation of n bits, or of 2n in the next order."""
    return 2 * max(
        (leaves.written_value(node).height() for node in nodes if isinstance(node, Number)), default=0
    )


def _is_inexact(expr: Expr) -> bool:
    return any(map(leaves.has_radius, parts(expr)))
