"""Taking and changing the parts of an expression."""

from functools import cache

from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Complex, Expr, Integer, Rational, S, Symbol, is_call
from hpl_bridge.expr.definitions import listed
from hpl_bridge.language import positions
from hpl_bridge.language.arguments import entries, integer
from hpl_bridge.language.declaration import builtin, symbol
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.positions import compound, values_of


@builtin(
    "Part",
    arity=(1, None),
    help="expr[[i, j]] is a part; an index may be negative, a list, a span or All.",
    example=("{{a, b}, {c, d}}[[All, -1]]", "{b, d}"),
)
def part(kernel: Kernel, expr: Expr, *indices: Expr) -> Expr | None:
    # As in Mathematica, `v[[1]]` and `list[[i]]` wait for v and i to get values.
    unknown_index = any(index.head in (S.Symbol, S.Plus, S.Times) and index is not S.All for index in indices)
    if unknown_index or (isinstance(expr, Symbol) and indices[:1] != (ZERO,)):
        return None
    return positions.part(expr, indices)


@builtin("Head", arity=1, help="Head[expr] is the head of expr.", example=("Head[a + b]", "Plus"))
def head(kernel: Kernel, expr: Expr) -> Expr:
    return expr.head


@builtin("Length", arity=1, help="Length[expr] counts the elements of expr.", example=("Length[{a, b}]", "2"))
def length(kernel: Kernel, expr: Expr) -> Expr:
    return Integer(len(expr.args) if isinstance(expr, Call) else 0)


@builtin(
    "Dimensions",
    arity=1,
    help="Dimensions[list] gives the lengths of a rectangular list.",
    example=("Dimensions[{{1, 2, 3}, {4, 5, 6}}]", "{2, 3}"),
)
def dimensions(kernel: Kernel, expr: Expr) -> Expr:
    lengths, layer = [], [expr]
    while layer and all(is_call(item, expr.head, len(values_of(layer[0]))) for item in layer):
        lengths.append(Integer(len(values_of(layer[0]))))
        layer = list({inner for item in layer for inner in values_of(item)})
    return S.List(*lengths)


@builtin(
    "LeafCount",
    arity=1,
    help="LeafCount[expr] counts the atoms of expr, heads included.",
    example=("LeafCount[1 + a^2]", "5"),
)
def leaf_count(kernel: Kernel, expr: Expr) -> Expr:
    @cache
    def leaves(part: Expr) -> int:
        if isinstance(part, Complex):
            return 1 + leaves(part.real) + leaves(part.imag)
        if isinstance(part, Call):
            return sum([leaves(inner) for inner in (part.head, *part.args)])
        return 3 if isinstance(part, Rational) else 1

    return Integer(leaves(expr))


@builtin(
    "Depth",
    arity=1,
    help="Depth[expr] is one more than the deepest level of expr.",
    example=("Depth[{{a}, b}]", "3"),
)
def depth(kernel: Kernel, expr: Expr) -> Expr:
    @cache
    def levels(part: Expr) -> int:
        return 1 + max([levels(value) for value in values_of(part)], default=isinstance(part, Call))

    return Integer(levels(expr))


@builtin(
    "Level",
    arity=2,
    help="Level[expr, levels] lists the parts at those levels.",
    example=("Level[f[g[x], y], {-1}]", "{x, y}"),
)
def level(kernel: Kernel, expr: Expr, levels: Expr) -> Expr:
    return S.List(*[part for _, part in positions.at_levels(expr, positions.levels(levels))])


@builtin(
    "First", arity=(1, 2), help="First[expr, default] is the first element.", example=("First[{a, b}]", "a")
)
def first(kernel: Kernel, expr: Expr, default: Expr | None = None) -> Expr:
    return default if default and not values_of(expr) else positions.part(expr, [ONE])


@builtin("Last", arity=(1, 2), help="Last[expr, default] is the last element.", example=("Last[{a, b}]", "b"))
def last(kernel: Kernel, expr: Expr, default: Expr | None = None) -> Expr:
    return default if default and not values_of(expr) else positions.part(expr, [MINUS_ONE])


@builtin("Rest", arity=1, help="Rest[expr] drops the first element.", example=("Rest[{a, b}]", "{b}"))
def rest(kernel: Kernel, expr: Expr) -> Expr:
    return drop(kernel, expr, ONE)


@builtin("Most", arity=1, help="Most[expr] drops the last element.", example=("Most[{a, b}]", "{a}"))
def most(kernel: Kernel, expr: Expr) -> Expr:
    return drop(kernel, expr, MINUS_ONE)


@builtin(
    "Take",
    arity=(2, None),
    help="Take[list, n] keeps the first n, the last -n, or {m, n}.",
    example=("Take[{a, b, c}, -2]", "{b, c}"),
)
def take(kernel: Kernel, expr: Expr, which: Expr, *deeper: Expr) -> Expr:
    args = compound(expr, "Take").args
    taken = Call(expr.head, [args[i] for i in _stretch(expr, which)])
    return (
        positions.with_values(taken, [take(kernel, row, *deeper) for row in values_of(taken)])
        if deeper
        else taken
    )


@builtin(
    "Drop",
    arity=2,
    help="Drop[list, n] removes what Take would keep.",
    example=("Drop[{a, b, c}, {2}]", "{a, c}"),
)
def drop(kernel: Kernel, expr: Expr, which: Expr) -> Expr:
    args, dropped = compound(expr, "Drop").args, _stretch(expr, which)
    return Call(expr.head, [arg for i, arg in enumerate(args) if i not in dropped])


def _stretch(expr: Expr, which: Expr) -> range:
    if is_call(which, S.UpTo, 1):
        return range(min(len(values_of(expr)), integer(which.args[0], "the number of elements", 0)))
    if isinstance(which, Call) and which.head in (S.List, S.Span) and 1 <= len(which.args) <= 3:
        return positions.span(expr, *(which.args * 2 if len(which.args) == 1 else which.args))
    if which is S.All or integer(which, "the number of elements") >= 0:
        return positions.span(expr, ONE, which)
    return positions.span(expr, which, MINUS_ONE)


@builtin("Append", arity=2, help="Append[list, e] adds e at the end.", example=("Append[{a}, b]", "{a, b}"))
def append(kernel: Kernel, expr: Expr, item: Expr) -> Expr:
    return expr.head(*compound(expr, "Append").args, item)


@builtin(
    "Prepend", arity=2, help="Prepend[list, e] adds e at the start.", example=("Prepend[{a}, b]", "{b, a}")
)
def prepend(kernel: Kernel, expr: Expr, item: Expr) -> Expr:
    return expr.head(item, *compound(expr, "Prepend").args)


@builtin(
    "Insert",
    arity=3,
    help="Insert[list, e, n] makes e element n.",
    example=("Insert[{a, b}, x, 2]", "{a, x, b}"),
)
def insert(kernel: Kernel, expr: Expr, item: Expr, index: Expr) -> Expr:
    args = list(compound(expr, "Insert").args)
    args.insert(positions.offset(expr.head(*args, item), index), item)
    return Call(expr.head, args)


@builtin(
    "Extract",
    arity=2,
    help="Extract[expr, positions] gives the parts at positions as Position lists them.",
    example=("Extract[{a, {b, c}}, {2, 1}]", "b"),
)
def extract(kernel: Kernel, expr: Expr, where: Expr) -> Expr:
    found = [positions.part(expr, place) for place in _places(where)]
    return S.List(*found) if _is_several(where) else found[0]


@builtin(
    "Delete",
    arity=2,
    help="Delete[expr, positions] removes the parts at positions.",
    example=("Delete[{a, b, c}, 2]", "{a, c}"),
)
def delete(kernel: Kernel, expr: Expr, where: Expr) -> Expr:
    for place in _places(where):
        expr = positions.with_part(expr, place, S.Sequence())
    return expr


@builtin(
    "ReplacePart",
    arity=(2, 3),
    help="ReplacePart[expr, i -> new] changes a part.",
    example=("ReplacePart[{a, b}, 1 -> x]", "{x, b}"),
)
def replace_part(kernel: Kernel, expr: Expr, rules: Expr, position: Expr | None = None) -> Expr:
    for where, new in entries(S.Rule(position, rules) if position else rules).items():
        for place in _places(where):
            expr = positions.with_part(expr, place, new)
    return expr


@builtin(
    "MapAt",
    arity=3,
    help="MapAt[f, expr, positions] applies f to the parts at positions.",
    example=("MapAt[f, {a, b}, 2]", "{a, f[b]}"),
)
def map_at(kernel: Kernel, function: Expr, expr: Expr, where: Expr) -> Expr:
    for place in _places(where):
        expr = positions.change_part(expr, place, function)
    return expr


def _is_several(where: Expr) -> bool:
    return is_call(where, S.List) and all(item.head is S.List for item in where.args)


def _places(where: Expr) -> list[tuple[Expr, ...]]:
    return [listed(place) for place in listed(where)] if _is_several(where) else [listed(where)]


symbol("UpTo", help="UpTo[n] is n, or as many as there are.", example=("Take[{a}, UpTo[2]]", "{a}"))
symbol("Span", help="i ;; j is a range of parts.", example=("{a, b, c}[[2 ;;]]", "{b, c}"))
