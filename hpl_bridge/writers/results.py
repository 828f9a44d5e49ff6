"""The results that a file's statements hold."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple, Protocol, TypeGuard

from hpl_bridge.errors import HPLError, Location, UnsupportedError
from hpl_bridge.expr import Call, Expr, S, String, Symbol, is_call
from hpl_bridge.expr.definitions import ASSIGNMENTS, BLANKS, is_pair, pattern_names, root_of
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import parts, rewrite

Warn = Callable[[str], None]

_CODE = """Module Block With If Which Switch Table Sum Product Function Part ReplaceAll Map Apply D N
    Series Integrate Expand Simplify CompoundExpression"""
_ALGEBRA = """ReplaceRepeated Normal O Limit Coefficient SeriesCoefficient Collect Together Factor Apart Dot
    FullSimplify FunctionExpand PowerExpand Chop Rationalize Total Join First Last MZVReduce"""
PROGRAMS = set(map(Symbol, _CODE.split()))
_OPERATIONS = PROGRAMS | set(map(Symbol, _ALGEBRA.split()))
CLEARING = (S.Clear, S.ClearAll, S.Remove, S.Unset)
_CHORES = {
    *(S.Needs, S.BeginPackage, S.Begin, S.End, S.EndPackage),
    *(S.Protect, S.Unprotect, S.Off, S.On, S.Print, S.SetDirectory, *CLEARING),
}
_MANNERS = (S.Listable, S.NumericFunction, S.Protected, S.ReadProtected, S.List)


class Source(Protocol):
    """A statement, as a reader gives it."""

    @property
    def expr(self) -> Expr: ...
    @property
    def location(self) -> Location: ...
    def locate(self, part: Expr) -> Location: ...


class Result(NamedTuple):
    """`left = value`, or a bare value."""

    left: Expr | None
    value: Expr
    location: Location
    delayed: bool = False

    @property
    def expr(self) -> Expr:
        if self.left is None:
            return self.value
        return (S.SetDelayed if self.delayed else S.Set)(self.left, self.value)

    @property
    def name(self) -> Expr | None:
        return self.left and root_of(self.left)

    @property
    def parameters(self) -> list[Expr]:
        return pattern_names(self.left) if self.left else []


@contextmanager
def placed(location: Location) -> Iterator[None]:
    try:
        yield
    except HPLError as error:
        raise error.at(location) from None


def inexpressible(target: str, term: Expr, advice: str = "") -> UnsupportedError:
    return UnsupportedError(f"{target} cannot express {brief(term)}" + (f": {advice}" if advice else ""))


def has_pattern(expr: Expr) -> bool:
    return any(part in BLANKS for part in parts(expr))


def is_plain_pattern(expr: Expr) -> bool:
    return is_call(expr, S.Pattern, 2) and expr.args[1] is S.Blank()


def is_generic(left: Expr | None) -> bool:
    """Whether `left` is a call with nothing but parameters."""
    return type(left) is Call and all(map(is_plain_pattern, left.args))


def without_patterns(left: Expr) -> Expr:
    """f[x] for f[x_]."""
    return rewrite(left, lambda part: part.args[0] if type(part) is Call and is_plain_pattern(part) else None)


def is_operation(head: Expr) -> bool:
    """Whether evaluating a call of `head` would do away with it."""
    is_packages = type(head) is Symbol and head.name.startswith("HPL") and head not in (S.HPL, S.HPLI)
    return is_packages or head in _OPERATIONS


def has_operation(expr: Expr) -> bool:
    return any(is_operation(part.head) for part in parts(expr))


def is_chore(expr: Expr) -> bool:
    """Whether a statement only sets up Mathematica, or talks to its user."""
    if is_call(expr, S.Get, 1):
        return type(package := expr.args[0]) is String and package.value.endswith("`")
    if is_call(expr, S.Set, 2) and type(switch := expr.args[0]) is Symbol:
        return switch.name.startswith("$HPLAuto")
    if is_call(expr, S.SetAttributes, 2):
        return all(part in _MANNERS for part in parts(expr.args[1]) if type(part) is not Call)
    return (
        expr is S.Null
        or expr.head in _CHORES
        or (is_pair(expr, ASSIGNMENTS) and expr.args[0].head is S.MessageName)
    )


def holds_statements(expr: Expr) -> TypeGuard[Call]:
    """Whether `expr` is `a; b`, or a list with definitions in it."""
    if is_call(expr, S.List):
        return any(is_pair(element, ASSIGNMENTS) for element in expr.args)
    return is_call(expr, S.CompoundExpression)


def results_of(statements: Iterable[Source]) -> list[Result]:
    results: list[Result] = []
    for statement in statements:
        for result in _results(statement.expr, statement):
            if result.left or result.value.head not in CLEARING or _undoes(result.value, results):
                results.append(result)
    return results


def _undoes(clearing: Expr, earlier: list[Result]) -> bool:
    cleared = set(parts(clearing))
    by_text = any(type(part) is String for part in cleared)
    return any(result.left and (by_text or result.name in cleared) for result in earlier)


def _side_by_side(expr: Expr) -> list[tuple[Expr, Expr]]:
    """The assignments of {a, b} = {1, 2}, if they can be made one after the other."""
    if is_call(expr, S.Set, 2):
        lefts, values = expr.args
        if is_call(lefts, S.List) and is_call(values, S.List, len(lefts.args)):
            if set(map(root_of, lefts.args)).isdisjoint(parts(values)):
                return list(zip(lefts.args, values.args, strict=True))
    return []


def _results(expr: Expr, statement: Source) -> Iterator[Result]:
    if holds_statements(expr):
        others = [e for e in expr.args if expr.head is S.List and not is_pair(e, ASSIGNMENTS)]
        for element in expr.args:
            if expr.head is not S.List or is_pair(element, ASSIGNMENTS):
                yield from _results(element, statement)
        if others:
            yield Result(None, S.List(*others), statement.locate(others[0]))
    elif is_chore(expr) and expr.head not in CLEARING:
        return
    elif pairs := _side_by_side(expr):
        yield from (Result(left, value, statement.locate(expr)) for left, value in pairs)
    elif is_pair(expr, ASSIGNMENTS):
        left, value = expr.args
        if is_call(value, S.Set, 2) and root_of(value.args[0]) is root_of(left):  # f[x_] := f[x] = ...
            value = value.args[1]
        elif is_call(value, S.Set, 2) and expr.head is S.Set:  # a = b = ...
            yield from _results(value, statement)
            value = value.args[0]
        yield Result(left, value, statement.locate(expr), expr.head is S.SetDelayed)
    else:
        yield Result(None, expr, statement.locate(expr))
