"""One pass over expressions at one working precision, visiting each node once."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from math import prod

from flint import acb, arb

from hpl_arb.accuracy import Undetermined
from hpl_arb.expressions import elementary, leaves, special
from hpl_arb.expressions.polylogs import Harmonic
from hpl_arb.point_values import Values
from hpl_arb.values import values
from hpl_bridge import limits
from hpl_bridge.errors import DivergenceError, EvaluationError, UnsupportedError
from hpl_bridge.expr import Call, Expr, Number, S, Symbol
from hpl_bridge.expr.quotation import brief
from hpl_bridge.indices import Word

_FUNCTIONS = {
    (Symbol(name), arity): function
    for table in (elementary.FUNCTIONS, special.FUNCTIONS)
    for (name, arity), function in table.items()
}
# Past this size a value is refused at once: the next function of it might never return.
_ASTRONOMICAL = arb((1, 1 << 40))
_MODEST = 1000


class Evaluation:
    """Use it inside `working_precision`. `harmonics` has each part that is a sum of HPLs."""

    def __init__(self, harmonics: Mapping[Expr, Harmonic], bits: int) -> None:
        self._harmonics = harmonics
        self._bits = bits
        self._balls: dict[Expr, acb] = {}
        self._words: dict[tuple[Expr, int], set[Word]] = defaultdict(set)
        self._values: dict[tuple[Expr, int], Values] = {}
        for argument, side, terms in harmonics.values():
            self._words[argument, side].update(word for _, word in terms)

    def ball(self, expr: Expr) -> acb:
        ball = self._balls.get(expr)
        if ball is None:
            ball = self._balls[expr] = self._new_ball(expr)
        return ball

    def _new_ball(self, expr: Expr) -> acb:
        if expr in self._harmonics:
            return self._harmonic(*self._harmonics[expr])
        if type(expr) is Call:
            if expr.head is S.Times:
                return prod(self._all(expr.args), start=acb(1))
            if expr.head is S.Plus:
                return sum(self._all(expr.args), acb(0))
            if expr.head is S.CenteredInterval:
                return leaves.interval(expr)
            return self._checked(expr, self._function(expr))
        if isinstance(expr, Number):
            return leaves.number(expr)
        if type(expr) is Symbol:
            return leaves.constant(expr)
        raise UnsupportedError(f"{brief(expr)} is not a number")

    def _all(self, exprs: Iterable[Expr]) -> list[acb]:
        return [self.ball(expr) for expr in exprs]

    def _harmonic(self, argument: Expr, side: int, terms: list[tuple[int, Word]]) -> acb:
        site = argument, side
        if site not in self._values:
            x = leaves.exact_point(argument) or self.ball(argument)
            self._values[site] = values(self._words[site], x, side, self._bits)
        return sum((coefficient * self._values[site][word] for coefficient, word in terms), acb(0))

    def _function(self, call: Call) -> acb:
        head, args = call.head, call.args
        if head is S.Power and len(args) == 2 and args[0] is S.E:
            return self.ball(args[1]).exp()
        if head is S.Hypergeometric2F1 and len(args) == 4:
            a, b, c, z = self._all(args)
            return special.hypergeometric(a, b, c, z, [leaves.exact_point(arg) for arg in args[:3]])
        function = _FUNCTIONS.get((head, len(args)))  # type: ignore[arg-type]
        if function is None:
            count = f"{len(args)} argument{'' if len(args) == 1 else 's'}"
            raise UnsupportedError(f"the ball backend cannot evaluate {brief(head)} of {count}")
        return function(*self._all(args))

    def _checked(self, call: Call, ball: acb) -> acb:
        if ball.is_finite():
            if ball.abs_upper() < _ASTRONOMICAL:
                return ball
            if ball.abs_lower() > _ASTRONOMICAL:
                raise limits.EXPONENT.error()
            raise Undetermined(limits.EXPONENT.error())
        arguments = self._all(call.args)
        if all(argument.is_exact() and argument.abs_upper() < _MODEST for argument in arguments):
            raise Undetermined(DivergenceError(f"{brief(call)} has no finite value"))
        raise Undetermined(
            EvaluationError(
                f"{brief(call)} has no finite bound: it cannot be told from a pole, or is too large"
            )
        )
