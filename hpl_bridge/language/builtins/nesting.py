"""Applying a function again and again."""

from collections import deque
from collections.abc import Iterator
from itertools import accumulate

from hpl_bridge import limits
from hpl_bridge.expr import Expr, S
from hpl_bridge.expr.numbers import is_inexact
from hpl_bridge.language.arguments import integer
from hpl_bridge.language.declaration import TRUE, builtin
from hpl_bridge.language.derivation import derived
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.positions import compound


@builtin(
    "FoldList",
    arity=(2, 3),
    help="FoldList[f, x, list] lists x, f[x, a], f[f[x, a], b], ...",
    example=("FoldList[Times, 1, {2, 3}]", "{1, 2, 6}"),
)
def fold_list(kernel: Kernel, function: Expr, *start_and_list: Expr) -> Expr:
    items = (*start_and_list[:-1], *compound(start_and_list[-1], "Fold").args)
    return S.List(*accumulate(items, lambda done, item: kernel.evaluate(function(done, item))))


@builtin(
    "Fold",
    arity=(2, 3),
    help="Fold[f, x, list] is the last element of FoldList.",
    example=("Fold[f, x, {a, b}]", "f[f[x, a], b]"),
)
def fold(kernel: Kernel, *arguments: Expr) -> Expr:
    return S.Last(S.FoldList(*arguments))


@builtin(
    "NestList",
    arity=3,
    help="NestList[f, x, n] lists x, f[x], f[f[x]], ... up to n applications.",
    example=("NestList[f, x, 2]", "{x, f[x], f[f[x]]}"),
)
def nest_list(kernel: Kernel, function: Expr, start: Expr, count: Expr) -> Expr:
    limits.LIST_LENGTH.check(n := integer(count, "the number of applications", 0))
    values = [start]
    for _ in range(n):
        values.append(kernel.evaluate(function(values[-1])))
    return S.List(*values)


@builtin("Nest", arity=3, help="Nest[f, x, n] applies f to x, n times.", example=("Nest[f, x, 2]", "f[f[x]]"))
def nest(kernel: Kernel, *arguments: Expr) -> Expr:
    return S.Last(S.NestList(*arguments))


@builtin(
    "FixedPoint",
    arity=(2, 3),
    help="FixedPoint[f, x, n] applies f until nothing changes, or n times.",
    example=("FixedPoint[Floor[#/2] &, 9]", "0"),
)
def fixed_point(kernel: Kernel, *arguments: Expr) -> Expr:
    return deque(_approach(kernel, *arguments), maxlen=1).pop()


@builtin(
    "FixedPointList",
    arity=(2, 3),
    help="FixedPointList[f, x, n] lists the steps of FixedPoint.",
    example=("FixedPointList[Floor[#/2] &, 2]", "{2, 1, 0, 0}"),
)
def fixed_point_list(kernel: Kernel, *arguments: Expr) -> Expr:
    return S.List(*_approach(kernel, *arguments))


def _approach(kernel: Kernel, function: Expr, value: Expr, most: Expr | None = None) -> Iterator[Expr]:
    yield value
    for _ in range(limits.REWRITES.value if most is None else integer(most, "the number of applications", 0)):
        before, value = value, kernel.evaluate(function(value))
        yield value
        if value is before or (is_inexact(value) and kernel.evaluate(S.Equal(value, before)) is TRUE):
            return
    if most is None:
        raise limits.REWRITES.error()


@builtin(
    "NestWhileList",
    arity=3,
    help="NestWhileList[f, x, test] lists x, f[x], ... up to the first that fails test.",
    example=("NestWhileList[#/2 &, 4, EvenQ]", "{4, 2, 1}"),
)
def nest_while_list(kernel: Kernel, function: Expr, start: Expr, test: Expr) -> Expr:
    values = [start]
    while kernel.evaluate(test(values[-1])) is TRUE:
        limits.REWRITES.check(len(values))
        values.append(kernel.evaluate(function(values[-1])))
    return S.List(*values)


derived(
    "NestWhile[f, x, test] applies f to x as long as test holds.",
    ("NestWhile[#/2 &, 12, EvenQ]", "3"),
    "{f_, x_, t_} :> Last[NestWhileList[f, x, t]]",
)
