"""What unevaluated statements define, told from their form alone."""

from collections.abc import Iterable, Iterator
from typing import TypeGuard

from hpl_bridge.expr import traversal
from hpl_bridge.expr.nodes import Call, Expr, S, Symbol, is_call

ARITHMETIC = (S.Plus, S.Times, S.Power)
ASSIGNMENTS = (S.Set, S.SetDelayed)
RULES = (S.Rule, S.RuleDelayed)
BLANKS = (S.Blank, S.BlankSequence, S.BlankNullSequence)
_SCOPES = (S.Module, S.Block, S.With, S.Function)
_ITERATIONS = (S.Table, S.Do, S.Sum, S.Product, S.Integrate, S.NIntegrate, S.Series, S.Plot)
_TAGGED = (S.TagSet, S.TagSetDelayed)
_UPWARD = (S.UpSet, S.UpSetDelayed)
# The only heads that `assigned_names` and `variable_names` look at.
BINDERS = (*ASSIGNMENTS, *_TAGGED, *_UPWARD, *RULES, S.Pattern, *_SCOPES, *_ITERATIONS)


def is_pair(expr: Expr, heads: tuple[Expr, ...]) -> TypeGuard[Call]:
    return type(expr) is Call and expr.head in heads and len(expr.args) == 2


def listed(expr: Expr) -> tuple[Expr, ...]:
    """The elements of a list, or anything else on its own."""
    return expr.args if is_call(expr, S.List) else (expr,)


def pattern_names(pattern: Expr) -> list[Expr]:
    return [part.args[0] for part in traversal.parts(pattern) if is_call(part, S.Pattern, 2)]


def unwrapped(left: Expr) -> Expr:
    """A left side without the conditions and holds around it."""
    while is_call(left, S.Condition, 2) or is_call(left, S.HoldPattern, 1):
        left = left.args[0]
    return left


def root_of(left: Expr) -> Expr:
    """The name that a left side belongs to: f for f[x][y] /; test."""
    return traversal.innermost_head(unwrapped(left))


def assigned_names(parts: Iterable[Expr]) -> set[Expr]:
    """The names that any of `parts` assigns to."""
    names: set[Expr] = set()
    for part in parts:
        if type(part) is not Call or not part.args:
            continue
        if part.head in ASSIGNMENTS + _TAGGED:
            names.update(map(root_of, listed(part.args[0])))
        elif part.head in _UPWARD and type(left := unwrapped(part.args[0])) is Call:
            names.update(map(root_of, left.args))
    return names


def variable_names(parts: Iterable[Expr]) -> set[Expr]:
    """The names that any of `parts` uses for a pattern, a local variable or the left side of a rule."""
    return {name for part in parts if type(part) is Call for name in _variables(part) if type(name) is Symbol}


def _variables(call: Call) -> Iterator[Expr]:
    if len(call.args) < 2:
        return
    if call.head is S.Pattern or call.head in RULES:
        yield call.args[0]
    elif call.head in _SCOPES:
        yield from listed(call.args[0])
    elif call.head in _ITERATIONS:
        yield from (
            iterator.args[0] for iterator in call.args[1:] if is_call(iterator, S.List) and iterator.args
        )
