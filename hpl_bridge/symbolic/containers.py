"""Applying algebra to the values inside lists, rules, equations and series."""

from collections.abc import Callable

from hpl_bridge.expr import Call, Expr, S

_RELATIONS = frozenset((S.Equal, S.Unequal, S.Less, S.LessEqual, S.Greater, S.GreaterEqual, S.Inequality))
_ALL_ARGUMENTS = _RELATIONS | {S.List, S.Rule, S.And, S.Or, S.Not}
_ONE_ARGUMENT: dict[Expr, int] = {S.SeriesData: 2, S.ConditionalExpression: 0}


def map_values(
    function: Callable[[Expr], Expr], expr: Expr, on_relation: Callable[[Call], Expr] | None = None
) -> Expr:
    """`function` of each value in `expr`, which may itself be the only one.

    `on_relation`, if given, takes equations and inequalities whole.
    """

    def visit(part: Expr) -> Expr:
        if not isinstance(part, Call):
            return function(part)
        if on_relation and part.head in _RELATIONS:
            return on_relation(part)
        if part.head is S.Inequality:
            return Call(part.head, [arg if i % 2 else visit(arg) for i, arg in enumerate(part.args)])
        if part.head in _ALL_ARGUMENTS:
            return Call(part.head, map(visit, part.args))
        if part.head is S.Association:
            return Call(part.head, [visit_at(rule, 1) if rule.head is S.Rule else rule for rule in part.args])
        return visit_at(part, _ONE_ARGUMENT[part.head]) if part.head in _ONE_ARGUMENT else function(part)

    def visit_at(call: Expr, position: int) -> Expr:
        assert isinstance(call, Call)
        return Call(call.head, [visit(arg) if i == position else arg for i, arg in enumerate(call.args)])

    return visit(expr)
