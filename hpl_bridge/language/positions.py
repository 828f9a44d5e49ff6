"""Places in an expression: parts, spans and levels."""

from collections.abc import Callable, Iterator, Sequence

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Expr, Integer, S, String, is_call
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language.arguments import entries, integer

_UNBOUNDED = 1 << 30
Levels = tuple[int, int]


def values_of(expr: Expr) -> tuple[Expr, ...]:
    """The elements of an expression: the values of an Association, and none for an atom."""
    if is_call(expr, S.Association):
        return tuple(entries(expr).values())
    return expr.args if isinstance(expr, Call) else ()


def with_values(expr: Expr, values: Sequence[Expr]) -> Expr:
    """`expr` with other elements; an Association keeps its keys."""
    if is_call(expr, S.Association):
        return S.Association(*map(S.Rule, entries(expr), values))
    return Call(expr.head, values) if isinstance(expr, Call) else expr


def compound(expr: Expr, function: str) -> Call:
    if not isinstance(expr, Call):
        raise EvaluationError(f"{function} needs a list or another expression with parts, not {brief(expr)}")
    return expr


def part(expr: Expr, indices: Sequence[Expr]) -> Expr:
    if not indices:
        return expr
    index, deeper = indices[0], indices[1:]
    if index is ZERO:
        return part(expr.head, deeper)
    if is_call(expr, S.Association) and (key := _key(index)):
        table = entries(expr)
        return part(table[key], deeper) if key in table else S.Missing(String("KeyAbsent"), key)
    values = values_of(expr)
    if isinstance(index, Integer):
        return part(values[offset(expr, index)], deeper)
    chosen = _offsets(expr, index)
    selection = Call(expr.head, [compound(expr, "Part").args[i] for i in chosen])
    return with_values(selection, [part(values[i], deeper) for i in chosen])


def with_part(expr: Expr, indices: Sequence[Expr], new: Expr) -> Expr:
    if not indices:
        return new
    index, deeper = indices[0], indices[1:]
    if index is ZERO and isinstance(expr, Call):
        return Call(with_part(expr.head, deeper, new), expr.args)
    if is_call(expr, S.Association) and (key := _key(index)):
        table = entries(expr)
        place = list(table).index(key) if key in table else len(table)
        entry = S.Rule(key, with_part(table.get(key, S.Null), deeper, new))
        return S.Association(*expr.args[:place], entry, *expr.args[place + 1 :])
    values = list(values_of(expr))
    single = isinstance(index, Integer)
    chosen = [offset(expr, index)] if single else _offsets(expr, index)
    items = new.args if not single and is_call(new, S.List, len(chosen)) else (new,) * len(chosen)
    for i, item in zip(chosen, items, strict=True):
        values[i] = with_part(values[i], deeper, item)
    return with_values(expr, values)


def change_part(expr: Expr, indices: Sequence[Expr], change: Callable[[Expr], Expr]) -> Expr:
    """`expr` with `change` applied to each part that `indices` select."""
    if not indices:
        return change(expr)
    several = indices[0] is S.All or indices[0].head in (S.Span, S.List)
    for index in [Integer(i + 1) for i in _offsets(expr, indices[0])] if several else indices[:1]:
        expr = with_part(expr, [index], change_part(part(expr, [index]), indices[1:], change))
    return expr


def offset(expr: Expr, index: Expr) -> int:
    """The Python index of Mathematica's `index` into `expr`."""
    n, length = integer(index, "a part's index"), len(expr.args) if isinstance(expr, Call) else 0
    if not 0 < abs(n) <= length:
        raise EvaluationError(f"{brief(expr)} has no part {n}")
    return n - 1 if n > 0 else length + n


def span(expr: Expr, first: Expr, last: Expr, step: Expr = ONE) -> range:
    length = len(values_of(expr))
    start, stop = (
        n if (n := integer(default if end is S.All else end, "the end of a span")) >= 0 else length + n + 1
        for end, default in ((first, ONE), (last, MINUS_ONE))
    )
    stride = integer(step, "the step of a span")
    if stride < 0 and last is S.All:
        start, stop = length if first in (ONE, S.All) else start, 1
    chosen = range(start - 1, stop - 1 + (1 if stride > 0 else -1), stride or 1)
    if not stride or (chosen and not (0 <= chosen[0] < length and 0 <= chosen[-1] < length)):
        raise EvaluationError(f"{brief(expr)} has no parts {first} to {last}")
    return chosen


def levels(specification: Expr) -> Levels:
    """The first and the last level of `n`, `{n}`, `{m, n}`, `Infinity` or `All`."""
    if specification is S.All:
        return 0, _UNBOUNDED
    ends = (
        specification.args if is_call(specification, S.List) and specification.args else (ONE, specification)
    )
    first, last = (
        _UNBOUNDED if end is S.Infinity else integer(end, "a level") for end in (ends[0], ends[-1])
    )
    return first, last


def at_levels(expr: Expr, wanted: Levels, heads: bool = False) -> Iterator[tuple[tuple[int, ...], Expr]]:
    """The position and the content of each part at the `wanted` levels, innermost first."""
    found: list[tuple[tuple[int, ...], Expr]] = []

    def visit(part: Expr, position: tuple[int, ...]) -> int:
        depth = 0
        if heads and isinstance(part, Call) and _goes_deeper(wanted, len(position)):
            visit(part.head, (*position, 0))
        for i, value in enumerate(values_of(part) if _goes_deeper(wanted, len(position)) else (), 1):
            depth = max(depth, visit(value, (*position, i)))
        if _includes(wanted, len(position), depth + 1):
            found.append((position, part))
        return depth + 1

    visit(expr, ())
    return iter(found)


def map_levels(expr: Expr, wanted: Levels, change: Callable[[Expr, tuple[int, ...]], Expr]) -> Expr:
    """`expr` with `change(part, position)` in the place of each part at the `wanted` levels."""

    def visit(part: Expr, position: tuple[int, ...]) -> tuple[Expr, int]:
        depth = 1
        if _goes_deeper(wanted, len(position)) and (values := values_of(part)):
            results = [visit(value, (*position, i)) for i, value in enumerate(values, 1)]
            part = with_values(part, [value for value, _ in results])
            depth += max(inner for _, inner in results)
        return change(part, position) if _includes(wanted, len(position), depth) else part, depth

    return visit(expr, ())[0]


def spelled(expr: Expr, position: Sequence[int]) -> Expr:
    """A position in `expr` as a list, in which the entries of an Association go by their keys."""
    indices: list[Expr] = []
    for n in position:
        by_key = n and is_call(expr, S.Association)
        indices.append(S.Key(list(entries(expr))[n - 1]) if by_key else Integer(n))
        expr = part(expr, indices[-1:])
    return S.List(*indices)


def _goes_deeper(wanted: Levels, level: int) -> bool:
    return min(wanted) < 0 or level < wanted[1]


def _includes(wanted: Levels, level: int, depth: int) -> bool:
    first, last = wanted
    return (level if first >= 0 else -depth) >= first and (level if last >= 0 else -depth) <= last


def _key(index: Expr) -> Expr | None:
    return index.args[0] if is_call(index, S.Key, 1) else index if isinstance(index, String) else None


def _offsets(expr: Expr, index: Expr) -> Sequence[int]:
    if index is S.All:
        return range(len(values_of(expr)))
    if is_call(index, S.Span, 2) or is_call(index, S.Span, 3):
        return span(expr, *index.args)
    return [offset(expr, item) for item in (index.args if is_call(index, S.List) else (index,))]
