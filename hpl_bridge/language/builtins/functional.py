"""Applying functions to lists."""

import math
from itertools import islice

from hpl_bridge import limits
from hpl_bridge.expr import ONE, Call, Expr, Integer, S, is_call
from hpl_bridge.language import positions
from hpl_bridge.language.arguments import elements, integer, threaded
from hpl_bridge.language.declaration import NULL, TRUE, builtin, symbol, when_applied
from hpl_bridge.language.kernel import Jump, Kernel
from hpl_bridge.language.positions import compound, values_of

_FIRST_LEVEL = S.List(ONE)
_OPERATORS = """
    AllTrue AnyTrue Append Cases Count DeleteCases FreeQ GroupBy KeyDrop KeyTake MatchQ MemberQ Position
    Prepend Replace ReplaceAll Select SortBy
"""


@builtin(
    "Map",
    arity=(1, 3),
    help="f /@ list applies f to each element; Map[f, expr, levels] at other levels.",
    example=("f /@ {a, b}", "{f[a], f[b]}"),
)
def map_over(
    kernel: Kernel, function: Expr, expr: Expr | None = None, levels: Expr = _FIRST_LEVEL
) -> Expr | None:
    return expr and positions.map_levels(expr, positions.levels(levels), lambda part, _: function(part))


@builtin("MapAll", arity=2, help="f //@ expr applies f to every part.", example=("f //@ {a}", "f[{f[a]}]"))
def map_all(kernel: Kernel, function: Expr, expr: Expr) -> Expr:
    return S.Map(function, expr, S.All)


@builtin(
    "MapIndexed",
    arity=(2, 3),
    help="MapIndexed[f, list] applies f to each element and its position.",
    example=("MapIndexed[f, {a}]", "{f[a, {1}]}"),
)
def map_indexed(kernel: Kernel, function: Expr, expr: Expr, levels: Expr = _FIRST_LEVEL) -> Expr:
    return positions.map_levels(
        expr, positions.levels(levels), lambda part, place: function(part, positions.spelled(expr, place))
    )


@builtin(
    "Apply", arity=(1, 3), help="f @@ expr replaces the head of expr by f.", example=("Plus @@ {1, 2}", "3")
)
def apply(
    kernel: Kernel, function: Expr, expr: Expr | None = None, levels: Expr | None = None
) -> Expr | None:
    wanted = (0, 0) if levels is None else positions.levels(levels)
    return expr and positions.map_levels(
        expr, wanted, lambda part, _: function(*values_of(part)) if isinstance(part, Call) else part
    )


@builtin(
    "MapApply",
    arity=2,
    help="f @@@ list replaces the head of each element by f.",
    example=("Rule @@@ {{a, 1}}", "{a -> 1}"),
)
def map_apply(kernel: Kernel, function: Expr, expr: Expr) -> Expr:
    return S.Apply(function, expr, _FIRST_LEVEL)


@builtin(
    "Scan",
    arity=2,
    help="Scan[f, list] applies f to each element for its effect.",
    example=("s = 0; Scan[(s += #) &, {1, 2}]; s", "3"),
)
def scan(kernel: Kernel, function: Expr, expr: Expr) -> Expr:
    try:
        for value in values_of(expr):
            kernel.evaluate(function(value))
    except Jump as jump:
        if jump.head is not S.Return:
            raise
        return jump.value
    return NULL


@builtin(
    "Thread",
    arity=(1, 2),
    help="Thread[f[list1, list2]] applies f to corresponding elements.",
    example=("Thread[{a, b} -> {1, 2}]", "{a -> 1, b -> 2}"),
)
def thread(kernel: Kernel, expr: Expr, head: Expr = S.List) -> Expr:
    if not isinstance(expr, Call) or not any(is_call(arg, head) for arg in expr.args):
        return expr
    lengths = {len(arg.args) for arg in expr.args if is_call(arg, head)}
    columns = [arg if is_call(arg, head) else S.List(*[arg] * max(lengths)) for arg in expr.args]
    return head(*values_of(threaded(expr.head(*[S.List(*values_of(column)) for column in columns]))))


@builtin(
    "MapThread",
    arity=(2, 3),
    help="MapThread[f, lists] applies f to corresponding elements.",
    example=("MapThread[f, {{a, b}, {1, 2}}]", "{f[a, 1], f[b, 2]}"),
)
def map_thread(kernel: Kernel, function: Expr, lists: Expr, level: Expr = ONE) -> Expr:
    if (depth := integer(level, "a level", 1)) > 1:
        function = S.Function(S.MapThread(function, S.List(S.SlotSequence(ONE)), Integer(depth - 1)))
    return S.MapApply(function, S.Transpose(lists))


@builtin(
    "Outer",
    arity=(2, None),
    help="Outer[f, list1, list2] applies f to every combination of elements.",
    example=("Outer[f, {a, b}, {1}]", "{{f[a, 1]}, {f[b, 1]}}"),
)
def outer(kernel: Kernel, function: Expr, *lists: Expr) -> Expr:
    depth = limits.NESTING.value
    if len(lists) > 1 and isinstance(lists[-1], Integer):
        depth, lists = lists[-1].value, lists[:-1]
    limits.LIST_LENGTH.check(math.prod(len(elements(each, "an argument of Outer")) for each in lists))

    def fill(item: Expr, level: int, chosen: tuple[Expr, ...]) -> Expr:
        if level < depth and is_call(item, S.List):
            return S.List(*[fill(inner, level + 1, chosen) for inner in item.args])
        chosen = (*chosen, item)
        return function(*chosen) if len(chosen) == len(lists) else fill(lists[len(chosen)], 0, chosen)

    return fill(lists[0], 0, ())


@builtin(
    "Through",
    arity=1,
    help="Through[{f, g}[x]] is {f[x], g[x]}.",
    example=("Through[{Re, Im}[1 + 2 I]]", "{1, 2}"),
)
def through(kernel: Kernel, expr: Expr) -> Expr:
    if isinstance(expr, Call) and isinstance(expr.head, Call):
        return expr.head.head(*[function(*expr.args) for function in expr.head.args])
    return expr


@builtin(
    "Select",
    arity=(1, 3),
    help="Select[list, test, n] keeps the elements, or the first n, that pass test.",
    example=("Select[{1, 2, 4}, EvenQ]", "{2, 4}"),
)
def select(kernel: Kernel, expr: Expr, test: Expr | None = None, most: Expr | None = None) -> Expr | None:
    if test is None:
        return None
    pairs = zip(compound(expr, "Select").args, values_of(expr), strict=True)
    passing = (item for item, value in pairs if kernel.evaluate(test(value)) is TRUE)
    return Call(
        expr.head, islice(passing, None if most is None else integer(most, "the number to select", 0))
    )


@builtin(
    "AllTrue",
    arity=2,
    help="AllTrue[list, test] tells whether every element passes test.",
    example=("AllTrue[{2, 4}, EvenQ]", "True"),
)
def all_true(kernel: Kernel, expr: Expr, test: Expr) -> Expr:
    return S.And(*map(test, values_of(expr)))


@builtin(
    "AnyTrue",
    arity=2,
    help="AnyTrue[list, test] tells whether some element passes test.",
    example=("AnyTrue[{1, 3}, EvenQ]", "False"),
)
def any_true(kernel: Kernel, expr: Expr, test: Expr) -> Expr:
    return S.Or(*map(test, values_of(expr)))


@builtin(
    "GatherBy",
    arity=2,
    help="GatherBy[list, f] groups the elements on which f agrees.",
    example=("GatherBy[{1, 2, 3}, OddQ]", "{{1, 3}, {2}}"),
)
def gather_by(kernel: Kernel, expr: Expr, function: Expr) -> Expr:
    return S.Values(S.GroupBy(expr, function))


@when_applied("Map")
@when_applied("MapIndexed")
@when_applied("KeyMap")
@when_applied("KeyValueMap")
@when_applied("AssociationMap")
@when_applied("Apply")
def apply_to_last(kernel: Kernel, call: Call) -> Expr | None:
    """`Map[f][list]` is `Map[f, list]`."""
    return Call(call.head.head, (*call.head.args, *call.args)) if isinstance(call.head, Call) else None


def apply_to_first(kernel: Kernel, call: Call) -> Expr | None:
    """`Select[test][list]` is `Select[list, test]`."""
    return Call(call.head.head, (*call.args, *call.head.args)) if isinstance(call.head, Call) else None


for _name in _OPERATORS.split():
    when_applied(_name)(apply_to_first)


@when_applied("Composition")
@when_applied("RightComposition")
def apply_composition(kernel: Kernel, call: Call) -> Expr | None:
    if not isinstance(call.head, Call) or isinstance(call.head.head, Call):
        return None
    result: Expr = S.Sequence(*call.args)
    for function in call.head.args[:: -1 if call.head.head is S.Composition else 1]:
        result = function(result)
    return result


symbol("Composition", help="f @* g applies g, then f.", example=("(f @* g)[x]", "f[g[x]]"))
symbol("RightComposition", help="f /* g applies f, then g.", example=("(f /* g)[x]", "g[f[x]]"))
