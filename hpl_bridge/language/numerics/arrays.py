"""Expressions as functions of arrays."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from hpl_bridge.backend import ArrayBackend
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Expr, S, Symbol, is_call
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.quantities import with_explicit_sides

_NESTED_BRANCHES = 6  # A recursive definition has no last one.
_EFFECTS = frozenset(
    (S.Set, S.SetDelayed, S.AddTo, S.SubtractFrom, S.TimesBy, S.DivideBy, S.Increment, S.Decrement)
) | {S.PreIncrement, S.PreDecrement, S.AppendTo, S.PrependTo, S.CompoundExpression, S.Print}


def compiled(kernel: Kernel, expr: Expr, variables: Sequence[Symbol]) -> Callable[..., Any]:
    chosen = kernel.chosen_backend
    backend: ArrayBackend = chosen if isinstance(chosen, ArrayBackend) else kernel.backend("numpy")
    with kernel.definitions.localised(variables), kernel.awaiting(variables):
        expr = with_branches_evaluated(kernel, expr)
    return backend.compile(with_explicit_sides(kernel, _without_n(expr)), variables)


def with_branches_evaluated(kernel: Kernel, expr: Expr, depth: int = _NESTED_BRANCHES) -> Expr:
    """`expr` with definitions put into what an undecided If or Which holds, since code needs every branch."""

    def branch(held: Expr) -> Expr:
        if _EFFECTS.isdisjoint(parts(held)):
            with suppress(EvaluationError), kernel.sources.call():
                return with_branches_evaluated(kernel, kernel.evaluate(held), depth - 1)
        return held

    def opened(part: Expr) -> Expr | None:
        return part.head(*map(branch, part.args)) if is_call(part, S.If) or is_call(part, S.Which) else None

    return rewrite(expr, opened) if depth else expr


def _without_n(expr: Expr) -> Expr:
    """An N that waits for the variables asks for no more than the arrays give."""
    return rewrite(expr, lambda part: _without_n(part.args[0]) if is_call(part, S.N) and part.args else None)
