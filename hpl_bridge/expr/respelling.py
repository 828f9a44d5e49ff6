"""Changing the notation of unevaluated expressions, on the way in and on the way out."""

from collections.abc import Callable

from flint import fmpq

from hpl_bridge.errors import DivergenceError
from hpl_bridge.expr import literal
from hpl_bridge.expr.arithmetic import power, rebuild
from hpl_bridge.expr.definitions import ASSIGNMENTS, RULES, unwrapped
from hpl_bridge.expr.nodes import (
    HALF,
    IMAGINARY_UNIT,
    MINUS_ONE,
    Call,
    Expr,
    Integer,
    RealNumber,
    S,
    is_call,
)
from hpl_bridge.expr.reals import exact_value
from hpl_bridge.expr.traversal import substitute
from hpl_bridge.indices import Word

_DEFINING = frozenset(ASSIGNMENTS + RULES)


def canonical(expr: Expr, done: dict[Expr, Expr]) -> Expr:
    """`expr` with its arithmetic done and nothing else evaluated; `done` holds past results."""
    if type(expr) is not Call:
        return IMAGINARY_UNIT if expr is S.I else expr
    result = done.get(expr)
    if result is None:
        args = [canonical(arg, done) for arg in expr.args]
        if is_call(expr, S.Sqrt, 1):
            result = power(args[0], HALF)
        elif is_call(expr, S.Exp, 1):
            result = power(S.E, args[0])
        else:
            result = rebuild(canonical(expr.head, done), args)
        done[expr] = result
    return result


def real_value(expr: Expr) -> fmpq | None:
    """The real number that `expr` spells, if it spells one."""
    try:
        number = canonical(expr, {})
    except DivergenceError:
        return None
    return exact_value(number) if isinstance(number, RealNumber) else None


def g_sign(word: Word) -> int:
    """G(word; x) / H(word; x): G integrates dt/(t - 1) where H integrates dt/(1 - t)."""
    return -1 if word.count(1) % 2 else 1


def with_sign(expr: Expr, sign: int) -> Expr:
    """`expr` times 1 or -1, with nothing evaluated."""
    if sign > 0:
        return expr
    if is_call(expr, S.Condition, 2):
        return S.Condition(with_sign(expr.args[0], sign), expr.args[1])
    return literal.negate(expr)


def respell(expr: Expr, spelling: Callable[[Expr], Expr | None], done: dict[Expr, Expr]) -> Expr:
    """Replace each part, innermost first, by its other `spelling` if it has one. `done` is a memo."""
    result = done.get(expr)
    if result is None:
        result = expr
        if type(expr) is Call:
            head = done.get(expr.head) or respell(expr.head, spelling, done)
            args = tuple([done.get(arg) or respell(arg, spelling, done) for arg in expr.args])
            if head is not expr.head or args != expr.args:
                result = _rebuilt(expr, head, args)
                if result.head is not head:  # As -(-f[x]) is f[x], which has been spelt already.
                    done[expr] = result
                    return result
        result = done[expr] = spelling(result) or result
    return result


def _rebuilt(old: Call, head: Expr, args: tuple[Expr, ...]) -> Expr:
    """`head[args]` as one would type it, now that a part of `old` may have a sign or be a quotient."""
    if head is S.Power and len(args) == 2 and type(exponent := args[1]) is Integer:
        if call := _negated(args[0]):
            return with_sign(literal.power(call, exponent), -1 if exponent.value % 2 else 1)
        if is_call(base := args[0], S.Power, 2) and base.args[1] is MINUS_ONE:
            return literal.power(base.args[0], literal.negate(exponent))
    elif head in _DEFINING and len(args) == 2 and unwrapped(old.args[0]).head is not S.Times:
        # A left side with a sign would match nothing.
        if call := _negated(left := unwrapped(args[0])):
            return head(substitute(args[0], {left: call}), with_sign(args[1], -1))
    return literal.call(head, args)


def _negated(expr: Expr) -> Expr | None:
    return expr.args[1] if is_call(expr, S.Times, 2) and expr.args[0] is MINUS_ONE else None
