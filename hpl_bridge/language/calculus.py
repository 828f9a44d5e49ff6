"""What the builtins of calculus share: their view of the session, and what to do on giving up."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.numbers import is_machine
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.reals import exact_decimal
from hpl_bridge.expr.traversal import contains, parts, rewrite
from hpl_bridge.language.arguments import entries
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.lacking import is_lacking
from hpl_bridge.language.numerics import digits
from hpl_bridge.language.numerics.quantities import Quantities, sign_of
from hpl_bridge.language.switches import ASSUMPTIONS

if TYPE_CHECKING:
    from flint import acb

    from hpl_bridge.symbolic.calculus.scalars import Scalars

_DIGITS_FOR_A_SIGN = 5
_LONGEST_REASON = 300
_NOT_VARIABLES = (S.Plus, S.Times, S.Power, S.List, S.Rule)


def scalars_of(kernel: Kernel, assumptions: Expr | None = None, *, analytic: bool = False) -> Scalars:
    from hpl_bridge.symbolic.calculus.assumptions import ranges_of
    from hpl_bridge.symbolic.calculus.scalars import Scalars

    def enclose(expr: Expr) -> acb | None:
        try:
            return digits.enclose(kernel, [expr], _DIGITS_FOR_A_SIGN)[0]
        except EvaluationError:
            return None

    return Scalars(
        evaluate=kernel.evaluate,
        enclose=enclose,
        is_numeric=Quantities(kernel).__contains__,
        is_builtin=lambda head: is_builtin(kernel, head),
        cut_sign=sign_of(kernel, None),
        ranges=ranges_of(assumptions or kernel.evaluate(ASSUMPTIONS)),
        analytic=analytic,
    )


def is_builtin(kernel: Kernel, head: Expr) -> bool:
    return head in kernel.builtins or (is_lacking(head) and not kernel.definitions.defines(head))


def variable(expr: Expr, function: str) -> Expr:
    """`expr`, if it can vary: a symbol, or a call such as x[1]."""
    if not isinstance(expr, Symbol | Call) or expr.head in _NOT_VARIABLES or expr in (S.Pi, S.E, S.Infinity):
        raise EvaluationError(f"{brief(expr)} cannot be the variable of {function}")
    return expr


def point(expr: Expr) -> Expr:
    if expr.head in (S.List, S.String, S.Rule):
        raise EvaluationError(f"{brief(expr)} is not a point")
    return expr


def or_by_backend(kernel: Kernel, call: Call, varied: Expr, work: Callable[[], Expr]) -> Expr | None:
    """The result of `work`, or else the algebra backend's for `call`, or else None with a message."""
    from hpl_bridge.symbolic.calculus.derivative import holds_hpl_of
    from hpl_bridge.symbolic.calculus.scalars import UndecidedError

    try:
        try:
            return work()
        except UnsupportedError as refusal:
            if (
                isinstance(refusal, UndecidedError)
                or call.head is S.HPLInt
                or holds_hpl_of(call.args[0], varied)
            ):
                raise
        return kernel.algebra.transform(call)
    except UnsupportedError as refusal:
        reason = refusal.reason if len(refusal.reason) <= _LONGEST_REASON else "it is beyond our methods"
        kernel.message(f"{call.head}::unevaluated", f"{brief(call)} stays as it is: {reason}")
        return None


def with_exact_numbers(expr: Expr) -> Expr:
    """`expr` with its machine numbers as the decimals that they spell, so that its terms cancel exactly."""
    return rewrite(expr, lambda part: exact_decimal(part) if is_machine(part) else None)


def rounded(kernel: Kernel, exact: Expr) -> Expr | None:
    """The value of the call `exact` in machine numbers; None if the call stays as it is."""
    result = kernel.evaluate(exact)
    return None if any(part.head is exact.head for part in parts(result)) else S.N(result)


def threaded(head: Expr, expr: Expr, *rest: Expr) -> Expr | None:
    """`head[item, rest]` for each value in a list, an Association, an equation or under a condition."""
    if is_call(expr, S.Association):
        return S.Association(*[S.Rule(key, head(value, *rest)) for key, value in entries(expr).items()])
    if is_call(expr, S.ConditionalExpression, 2):
        value, condition = expr.args
        # A series or a derivative is local, so a condition on its variable stays one.
        varied = [item.args[0] if isinstance(item, Call) and item.args else item for item in rest]
        if head in (S.Series, S.SeriesCoefficient, S.D) or not any(
            contains(condition, item) for item in varied
        ):
            return S.ConditionalExpression(head(value, *rest), condition)
    if isinstance(expr, Call) and expr.head in (S.List, S.Equal):
        return expr.head(*[head(item, *rest) for item in expr.args])
    return None


def rules(options: dict[str, Expr]) -> list[Expr]:
    return [S.Rule(Symbol(name), value) for name, value in options.items()]
