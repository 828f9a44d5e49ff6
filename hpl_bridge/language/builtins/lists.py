"""Rearranging lists."""

from collections import Counter
from functools import cmp_to_key
from itertools import chain, cycle, islice

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Expr, Integer, S, is_call
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.order import sort_key
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language import positions
from hpl_bridge.language.arguments import elements, integer
from hpl_bridge.language.declaration import FALSE, TRUE, builtin, truth
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.positions import compound, values_of


@builtin(
    "List",
    arity=(0, None),
    help="{a, b} is a list; Nothing vanishes from it.",
    example=("{1, Nothing, 2} + 1", "{2, 3}"),
)
def make_list(kernel: Kernel, *items: Expr) -> Expr | None:
    return S.List(*[item for item in items if item is not S.Nothing]) if S.Nothing in items else None


@builtin(
    "Join",
    arity=(0, None),
    help="Join[a, b] puts lists end to end.",
    example=("Join[{a}, {b, c}]", "{a, b, c}"),
)
def join(kernel: Kernel, *lists: Expr) -> Expr:
    return Call(_common_head(lists, "Join"), _concatenated(lists))


def _common_head(lists: tuple[Expr, ...], function: str) -> Expr:
    heads = {compound(item, function).head for item in lists} or {S.List}
    if len(heads) > 1:
        raise EvaluationError(f"{function} needs expressions of one head, not {brief(S.List(*lists))}")
    return heads.pop()


def _concatenated(lists: tuple[Expr, ...]) -> list[Expr]:
    items = [item for each in lists if isinstance(each, Call) for item in each.args]
    limits.LIST_LENGTH.check(len(items))
    return items


@builtin(
    "Flatten",
    arity=(1, 2),
    help="Flatten[list, n] removes n levels of inner lists, or all.",
    example=("Flatten[{{a}, {b, {c}}}]", "{a, b, c}"),
)
def flatten(kernel: Kernel, expr: Expr, depth: Expr = S.Infinity) -> Expr:
    items = list(compound(expr, "Flatten").args)
    for _ in range(expr.depth if depth is S.Infinity else min(expr.depth, integer(depth, "a level", 0))):
        items = _concatenated(tuple([item if is_call(item, expr.head) else S.List(item) for item in items]))
        if not any(item.head is expr.head for item in items):
            break
    return Call(expr.head, items)


@builtin("Reverse", arity=1, help="Reverse[list] turns list round.", example=("Reverse[{a, b}]", "{b, a}"))
def reverse(kernel: Kernel, expr: Expr) -> Expr:
    return Call(expr.head, reversed(compound(expr, "Reverse").args))


@builtin(
    "RotateLeft",
    arity=(1, 2),
    help="RotateLeft[list, n] moves the first n elements to the end.",
    example=("RotateLeft[{a, b, c}]", "{b, c, a}"),
)
def rotate_left(kernel: Kernel, expr: Expr, count: Expr = ONE) -> Expr:
    items = compound(expr, "RotateLeft").args
    cut = integer(count, "the number of places") % (len(items) or 1)
    return Call(expr.head, items[cut:] + items[:cut])


@builtin(
    "RotateRight",
    arity=(1, 2),
    help="RotateRight[list, n] moves the last n elements to the start.",
    example=("RotateRight[{a, b, c}]", "{c, a, b}"),
)
def rotate_right(kernel: Kernel, expr: Expr, count: Expr = ONE) -> Expr:
    return S.RotateLeft(expr, S.Minus(count))


@builtin(
    "Sort",
    arity=(1, 2),
    help="Sort[list, p] sorts into canonical order, or by the test p.",
    example=("Sort[{x, 2, 1}]", "{1, 2, x}"),
)
def sort(kernel: Kernel, expr: Expr, in_order: Expr | None = None) -> Expr:
    pairs = list(zip(values_of(expr), compound(expr, "Sort").args, strict=True))

    def by_test(later: tuple[Expr, Expr], earlier: tuple[Expr, Expr]) -> int:
        assert in_order is not None
        return -1 if kernel.decide(in_order(earlier[0], later[0])) in (FALSE, MINUS_ONE) else 1

    pairs.sort(key=cmp_to_key(by_test) if in_order else lambda pair: sort_key(pair[0]))
    return Call(expr.head, [item for _, item in pairs])


@builtin(
    "SortBy",
    arity=2,
    help="SortBy[list, f] sorts by the values of f.",
    example=("SortBy[{-3, 2, 1}, Abs]", "{1, 2, -3}"),
)
def sort_by(kernel: Kernel, expr: Expr, function: Expr) -> Expr:
    # Ties go by the elements themselves, unless a list of functions says how they go.
    criteria = function.args if is_call(function, S.List) else (function, S.Identity)
    keys = [[sort_key(kernel.evaluate(each(value))) for each in criteria] for value in values_of(expr)]
    items = compound(expr, "SortBy").args
    return Call(expr.head, [items[i] for i in sorted(range(len(items)), key=keys.__getitem__)])


@builtin(
    "OrderedQ",
    arity=1,
    help="OrderedQ[list] tells whether list is in canonical order.",
    example=("OrderedQ[{1, x}]", "True"),
)
def ordered_q(kernel: Kernel, expr: Expr) -> Expr:
    return truth(sort(kernel, expr) is expr)


@builtin(
    "Union",
    arity=(0, None),
    help="Union[a, b] sorts the distinct elements of lists.",
    example=("Union[{2, 1}, {1, 3}]", "{1, 2, 3}"),
)
def union(kernel: Kernel, *lists: Expr) -> Expr:
    return Call(_common_head(lists, "Union"), sorted(set(_concatenated(lists)), key=sort_key))


@builtin(
    "Intersection",
    arity=(1, None),
    help="Intersection[a, b] sorts the elements common to lists.",
    example=("Intersection[{2, 1}, {1, 3}]", "{1}"),
)
def intersection(kernel: Kernel, *lists: Expr) -> Expr:
    head = _common_head(lists, "Intersection")
    return Call(
        head, sorted(set.intersection(*[set(_concatenated((each,))) for each in lists]), key=sort_key)
    )


@builtin(
    "Complement",
    arity=(1, None),
    help="Complement[a, b] sorts the elements of a that are not in b.",
    example=("Complement[{2, 1}, {1, 3}]", "{2}"),
)
def complement(kernel: Kernel, *lists: Expr) -> Expr:
    head = _common_head(lists, "Complement")
    return Call(head, sorted(set(_concatenated(lists[:1])) - set(_concatenated(lists[1:])), key=sort_key))


@builtin(
    "DeleteDuplicates",
    arity=(1, 2),
    help="DeleteDuplicates[list, test] keeps the first of the elements that are equal, or alike by test.",
    example=("DeleteDuplicates[{b, a, b}]", "{b, a}"),
)
def delete_duplicates(kernel: Kernel, expr: Expr, alike: Expr | None = None) -> Expr:
    items = dict(zip(compound(expr, "DeleteDuplicates").args, values_of(expr), strict=True))
    kept: dict[Expr, Expr] = {}
    for item, value in items.items():
        if value not in kept and not (
            alike and any(kernel.decide(alike(old, value)) is TRUE for old in kept)
        ):
            kept[value] = item
    return Call(expr.head, kept.values())


@builtin(
    "Tally",
    arity=1,
    help="Tally[list] pairs each element with its count.",
    example=("Tally[{b, a, b}]", "{{b, 2}, {a, 1}}"),
)
def tally(kernel: Kernel, expr: Expr) -> Expr:
    counts = Counter(elements(expr, "the argument of Tally"))
    return S.List(*[S.List(item, Integer(count)) for item, count in counts.items()])


@builtin(
    "Total",
    arity=(1, 2),
    help="Total[list, levels] adds up the elements.",
    example=("Total[{1, 2, x}]", "3 + x"),
)
def total(kernel: Kernel, expr: Expr, levels: Expr = ONE) -> Expr:
    first, last = positions.levels(levels)
    if min(first, last) < 0:
        rank = len(values_of(kernel.evaluate(S.Dimensions(expr))))
        first, last = (level if level > 0 else rank + 1 + level for level in (first, last))
    if not (is_call(expr, S.List) or is_call(expr, S.Association)) or min(first, last) < 1:
        raise EvaluationError(f"Total cannot add up {brief(expr)} at the levels {levels}")

    def add(item: Expr, level: int) -> Expr:
        if level > last or item.head not in (S.List, S.Association):
            return item
        inner = [add(value, level + 1) for value in values_of(item)]
        return S.Plus(*inner) if level >= first else positions.with_values(item, inner)

    return add(expr, 1)


@builtin(
    "Accumulate",
    arity=1,
    help="Accumulate[list] lists the partial sums.",
    example=("Accumulate[{1, 2, 3}]", "{1, 3, 6}"),
)
def accumulate(kernel: Kernel, expr: Expr) -> Expr:
    return S.Rest(S.FoldList(S.Plus, ZERO, expr))


@builtin(
    "Differences",
    arity=1,
    help="Differences[list] lists the steps between elements.",
    example=("Differences[{1, 4, 9}]", "{3, 5}"),
)
def differences(kernel: Kernel, expr: Expr) -> Expr:
    return S.Subtract(S.Rest(expr), S.Most(expr)) if elements(expr, "the argument of Differences") else expr


@builtin(
    "Partition",
    arity=(2, 3),
    help="Partition[list, n, step] cuts list into runs of n.",
    example=("Partition[{a, b, c, d}, 2]", "{{a, b}, {c, d}}"),
)
def partition(kernel: Kernel, expr: Expr, size: Expr, step: Expr | None = None) -> Expr:
    longest = size.args[0] if is_call(size, S.UpTo, 1) else size
    items, n = compound(expr, "Partition").args, integer(longest, "the length of a run", 1)
    starts = range(0, len(items) - (n - 1 if longest is size else 0), integer(step or longest, "the step", 1))
    limits.LIST_LENGTH.check(len(starts) * min(n, len(items)))
    return expr.head(*[Call(expr.head, items[start : start + n]) for start in starts])


@builtin(
    "Riffle",
    arity=2,
    help="Riffle[list, x] puts x, or the elements of a list x, between the elements.",
    example=("Riffle[{a, b, c}, 0]", "{a, 0, b, 0, c}"),
)
def riffle(kernel: Kernel, expr: Expr, between: Expr) -> Expr:
    items, fillers = elements(expr, "the first argument of Riffle"), listed(between)
    mixed = list(chain.from_iterable(zip(items, cycle(fillers), strict=False)))
    return S.List(*(mixed if is_call(between, S.List, len(items)) else mixed[:-1]))


@builtin(
    "PadRight",
    arity=(2, 3),
    help="PadRight[list, n, x] fills list up to length n with x, or 0.",
    example=("PadRight[{a}, 3]", "{a, 0, 0}"),
)
def pad_right(kernel: Kernel, expr: Expr, length: Expr, filler: Expr = ZERO) -> Expr:
    n = integer(length, "a length", 0)
    limits.LIST_LENGTH.check(n)
    items, fillers = elements(expr, "the list to pad"), listed(filler) or (filler,)
    return S.List(*items[:n], *islice(cycle(fillers), len(items), n))


@builtin(
    "PadLeft",
    arity=(2, 3),
    help="PadLeft[list, n, x] does as PadRight does, at the start.",
    example=("PadLeft[{a}, 3]", "{0, 0, a}"),
)
def pad_left(kernel: Kernel, expr: Expr, length: Expr, filler: Expr = ZERO) -> Expr:
    return S.Reverse(S.PadRight(S.Reverse(expr), length, S.List(*reversed(listed(filler)))))
