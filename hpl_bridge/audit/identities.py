"""Finding the identities that a statement asserts."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from hpl_bridge.errors import EvaluationError, Location
from hpl_bridge.expr import Call, Expr, Number, S, Symbol, is_call
from hpl_bridge.expr.definitions import ASSIGNMENTS, RULES, is_pair, listed, pattern_names
from hpl_bridge.expr.traversal import rewrite, substitute
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.readers.statement import Statement

_HPL_LIKE = (S.HPL, S.MZV, S.HPLI, S.PolyLog, S.G, S.H)
_ASSERTING = (S.Equal, *ASSIGNMENTS, *RULES)
# An == in these is a question or an equation to solve, and asserts nothing.
_ASKING = frozenset(
    map(
        Symbol,
        [
            "Assuming",
            "Boole",
            "Cases",
            "DSolve",
            "FindRoot",
            "For",
            "NDSolve",
            "Not",
            "NSolve",
            "Or",
            "PatternTest",
            "Piecewise",
            "Reduce",
            "RSolve",
            "Select",
            "Solve",
            "TrueQ",
            "While",
        ],
    )
)


class Identity(NamedTuple):
    """left == right wherever the `conditions` hold, for all values of `variables` and free symbols."""

    left: Expr
    right: Expr
    location: Location
    conditions: tuple[Expr, ...]
    variables: tuple[Expr, ...]
    defaults: Mapping[Expr, Expr]


class _Scope(NamedTuple):
    values: Mapping[Expr, Expr]
    conditions: tuple[Expr, ...]
    variables: tuple[Expr, ...]
    defaults: Mapping[Expr, Expr]


def is_hpl_like(left: Expr) -> bool:
    """Whether a left side is a call such as `HPL[...]`, perhaps with a sign or a condition."""
    while is_call(left, S.Condition, 2) or is_call(left, S.HoldPattern, 1):
        left = left.args[0]
    if is_call(left, S.Times, 2) and isinstance(left.args[0], Number):
        left = left.args[1]
    return isinstance(left, Call) and left.head in _HPL_LIKE


def identities_in(kernel: Kernel, statement: Statement) -> list[Identity]:
    return list(_Search(kernel, statement).within(statement.expr, _Scope({}, (), (), {})))


class _Search:
    def __init__(self, kernel: Kernel, statement: Statement) -> None:
        self._kernel = kernel
        self._statement = statement
        self._promising: dict[Expr, bool] = {}

    def within(self, expr: Expr, scope: _Scope) -> Iterator[Identity]:
        if not isinstance(expr, Call) or expr.head in _ASKING or not self._may_hold_identity(expr):
            return
        head, args = expr.head, expr.args
        if head is S.Equal:
            for left, right in pairwise(args):
                yield self._identity(expr, left, right, scope)
        elif is_pair(expr, (*ASSIGNMENTS, *RULES)):
            left, right, scope = _under_patterns(args[0], args[1], scope)
            if is_hpl_like(left) and not is_pair(right, ASSIGNMENTS):
                yield self._identity(expr, left, right, scope)
            else:
                yield from self.within(right, scope)
        elif head is S.CompoundExpression:
            yield from self._steps(args, scope)
        elif head in (S.Module, S.Block, S.With) and len(args) == 2:
            yield from self._steps((*listed(args[0]), args[1]), scope)
        elif head in (S.Table, S.Do) and args:
            for values in self._iterations(args[1:], scope):
                yield from self.within(args[0], scope._replace(values={**scope.values, **values}))
        elif head is S.If and args:
            for branch, test in zip(args[1:], (args[0], S.Not(args[0])), strict=False):
                yield from self.within(branch, scope._replace(conditions=(*scope.conditions, test)))
        else:
            for arg in args[1::2] if head is S.Which else args[:1] if head is S.Condition else args:
                yield from self.within(arg, scope)

    def _may_hold_identity(self, expr: Call) -> bool:
        if expr not in self._promising:
            inner = [self._may_hold_identity(arg) for arg in expr.args if isinstance(arg, Call)]
            self._promising[expr] = expr.head in _ASSERTING or any(inner)
        return self._promising[expr]

    def _identity(self, written: Expr, left: Expr, right: Expr, scope: _Scope) -> Identity:
        left, right, *conditions = (
            substitute(part, scope.values) for part in (left, right, *scope.conditions)
        )
        location = self._statement.locate(written)
        return Identity(left, right, location, tuple(conditions), scope.variables, scope.defaults)

    def _steps(self, steps: tuple[Expr, ...], scope: _Scope) -> Iterator[Identity]:
        """Each step sees the names that the steps before it assign."""
        for step in steps:
            yield from self.within(step, scope)
            if is_pair(step, ASSIGNMENTS) and isinstance(step.args[0], Symbol):
                value = substitute(step.args[1], scope.values)
                scope = scope._replace(values={**scope.values, step.args[0]: value})

    def _iterations(self, iterators: tuple[Expr, ...], scope: _Scope) -> list[dict[Expr, Expr]]:
        names = [listed(iterator)[0] for iterator in iterators if len(listed(iterator)) > 1]
        row = Symbol("System`Private`row")
        try:
            table = self._kernel.evaluate(
                substitute(S.Flatten(S.Table(row(*names), *iterators)), scope.values)
            )
        except EvaluationError:
            return [{}]  # The names stay free, and the verdict will say so.
        return [
            dict(zip(names, values.args, strict=True)) for values in listed(table) if is_call(values, row)
        ]


def _under_patterns(left: Expr, right: Expr, scope: _Scope) -> tuple[Expr, Expr, _Scope]:
    """Both sides with each `x_` as plain x, and the scope that has their conditions and defaults."""
    conditions, defaults = list(scope.conditions), dict(scope.defaults)
    while is_call(right, S.Condition, 2):
        conditions.append(right.args[1])
        right = right.args[0]

    def plain(part: Expr) -> Expr | None:
        if not isinstance(part, Call) or not part.args:
            return None
        if part.head is S.Pattern:
            if part.args[-1] is S.Blank(S.Integer):
                conditions.append(S.IntegerQ(part.args[0]))
            return part.args[0]
        if part.head not in (S.Condition, S.HoldPattern, S.Optional, S.PatternTest):
            return None
        inner = rewrite(part.args[0], plain)
        if part.head is S.Optional and len(part.args) == 2:
            defaults[inner] = part.args[1]
        elif len(part.args) == 2:
            conditions.append(part.args[1] if part.head is S.Condition else part.args[1](inner))
        return inner

    variables = (*scope.variables, *pattern_names(left))
    values = {name: value for name, value in scope.values.items() if name not in variables}
    left = rewrite(left, plain)
    return left, right, _Scope(values, tuple(conditions), variables, defaults)
