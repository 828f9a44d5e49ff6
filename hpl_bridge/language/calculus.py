"""What the builtins of calculus share: their view of the session, and what to do on giving up."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import Call, Expr, S, Symbol
from hpl_bridge.expr.numbers import is_machine
from hpl_bridge.expr.reals import exact_decimal
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.language.arguments import brief
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.lacking import is_lacking
from hpl_bridge.language.numerics import digits
from hpl_bridge.language.numerics.quantities import Quantities, sign_of

if TYPE_CHECKING:
    from flint import acb

    from hpl_bridge.symbolic.calculus.scalars import Scalars

ASSUMPTIONS = Symbol("$Assumptions")

_DIGITS_FOR_A_SIGN = 5
_LONGEST_REASON = 300
_NOT_VARIABLES = (S.Plus, S.Times, S.Power, S.List, S.Rule, S.String)


def scalars_of(kernel: Kernel, assumptions: Expr | None = None) -> Scalars:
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
    )


def is_builtin(kernel: Kernel, head: Expr) -> bool:
    return head in kernel.builtins or (is_lacking(head) and not kernel.definitions.defines(head))


def variable(expr: Expr, function: str) -> Expr:
    """`expr`, if it can vary: a symbol, or a call such as x[1]."""
    if not isinstance(expr, Symbol | Call) or expr.head in _NOT_VARIABLES or expr in (S.Pi, S.E, S.Infinity):
        raise EvaluationError(f"{brief(expr)} cannot be the variable of {function}")
    return expr


def or_by_backend(kernel: Kernel, call: Call, varied: Expr, work: Callable[[], Expr]) -> Expr | None:
    """The result of `work`, or else the algebra backend's for `call`, or else None with a message."""
    from hpl_bridge.symbolic.calculus.derivative import holds_hpl_of

    try:
        try:
            return work()
        except UnsupportedError:
            if call.head is S.HPLInt or holds_hpl_of(call.args[0], varied):
                raise
        return kernel.algebra.transform(call)
    except UnsupportedError as refusal:
        reason = refusal.reason if len(refusal.reason) <= _LONGEST_REASON else "it is beyond our methods"
        kernel.message(f"{call.head}::unevaluated", f"{brief(call)} stays as it is: {reason}")
        return None


def exactly(kernel: Kernel, call: Call) -> Expr | None:
    """N of `call` with its machine numbers made exact, so that terms cancel; None if it has none."""
    exact = rewrite(call, lambda part: exact_decimal(part) if is_machine(part) else None)
    return None if exact is call else S.N(exact)
