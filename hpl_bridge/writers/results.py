"""The results that a file's statements hold: which there are, what each needs, and in what order."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple, Protocol

from hpl_bridge.errors import HPLError, Location, UnsupportedError
from hpl_bridge.expr import Call, Expr, S, String, Symbol, is_call
from hpl_bridge.expr.definitions import ASSIGNMENTS, BLANKS, RULES, is_pair, root_of, shown, unwrapped
from hpl_bridge.expr.system_names import is_system_name
from hpl_bridge.expr.traversal import parts, rewrite

Warn = Callable[[str], None]

_CHANGES = (*ASSIGNMENTS, S.AddTo, S.AppendTo, S.TagSet, S.TagSetDelayed, S.UpSet, S.UpSetDelayed)
_CHORES = {
    *(S.Needs, S.BeginPackage, S.Begin, S.End, S.EndPackage),
    *(S.Protect, S.Unprotect, S.Off, S.On, S.Clear, S.ClearAll, S.Remove, S.Print),
}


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
    return UnsupportedError(f"{target} cannot express {shown(term)}" + (f": {advice}" if advice else ""))


def pattern_names(left: Expr) -> list[Expr]:
    return [part.args[0] for part in parts(left) if is_call(part, S.Pattern, 2)]


def has_pattern(expr: Expr) -> bool:
    return any(part in BLANKS for part in parts(expr))


def is_plain_pattern(expr: Expr) -> bool:
    return is_call(expr, S.Pattern, 2) and expr.args[1] is S.Blank()


def without_patterns(left: Expr) -> Expr:
    """f[x] for f[x_]."""
    return rewrite(left, lambda part: part.args[0] if type(part) is Call and is_plain_pattern(part) else None)


def is_chore(expr: Expr) -> bool:
    """Whether a statement only sets up Mathematica, or talks to its user."""
    if is_call(expr, S.Get, 1):
        return type(package := expr.args[0]) is String and package.value.endswith("`")
    return (
        expr is S.Null
        or expr.head in _CHORES
        or (is_pair(expr, ASSIGNMENTS) and expr.args[0].head is S.MessageName)
    )


def holds_statements(expr: Expr) -> bool:
    """Whether `expr` is `a; b`, or a list of definitions."""
    if is_call(expr, S.List):
        return bool(expr.args) and all(is_pair(element, ASSIGNMENTS) for element in expr.args)
    return is_call(expr, S.CompoundExpression)


def results_of(statements: Iterable[Source]) -> list[Result]:
    return [result for statement in statements for result in _results(statement.expr, statement)]


def _results(expr: Expr, statement: Source) -> Iterator[Result]:
    if type(expr) is Call and holds_statements(expr):
        for element in expr.args:
            yield from _results(element, statement)
    elif is_chore(expr):
        return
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


class Definitions:
    """Finds the results that define a name or a call."""

    def __init__(self, results: Sequence[Result]) -> None:
        self.of_name: dict[Expr, list[Result]] = defaultdict(list)
        self._exact: dict[Expr, Result] = {}
        self._general: dict[Expr, list[Result]] = defaultdict(list)
        for result in results:
            self.add(result)

    def add(self, result: Result) -> None:
        if result.left is not None:
            name = root_of(result.left)
            self.of_name[name].append(result)
            if has_pattern(result.left):
                others = [other for other in self._general[name] if other.left is not result.left]
                self._general[name] = sorted([*others, result], key=lambda other: len(other.parameters))
            else:
                self._exact[unwrapped(result.left)] = result

    def general(self, name: Expr) -> list[Result]:
        """The definitions with patterns, the most specific first."""
        return self._general.get(name, [])

    def find(self, expr: Expr) -> tuple[Result, dict[Expr, Expr]] | None:
        """The definition that applies to `expr` as it stands, with the values of its parameters."""
        if expr in self._exact:
            return self._exact[expr], {}
        if type(expr) is Call:
            for result in self.general(expr.head):
                if is_call(result.left, expr.head, len(expr.args)):
                    pairs = list(zip(result.left.args, expr.args, strict=True))
                    if all(formal is actual or is_plain_pattern(formal) for formal, actual in pairs):
                        return result, {
                            without_patterns(f): actual for f, actual in pairs if is_plain_pattern(f)
                        }
        return None

    def needed_by(self, result: Result) -> Iterator[Result]:
        parameters = result.parameters
        for part in parts(result.value):
            if part in self._exact and part not in parameters:
                yield self._exact[part]
            elif type(part) is Call and part.head in self.of_name:
                yield from self.of_name[part.head]


def has_effects(expr: Expr) -> bool:
    """Whether running `expr` may define something, as a loop or a Get does."""
    return any(part in (*_CHANGES, S.Get) for part in parts(expr))


def _acts(result: Result) -> bool:
    return result.left is None and has_effects(result.value)


def in_working_order(results: Sequence[Result], wanted: Iterable[Result] | None = None) -> list[Result]:
    """The `wanted` results (by default all), each after those that it needs, if any order does that."""
    definitions = Definitions(results)
    lefts = [result.left for result in results if result.left]
    redefines = len(set(lefts)) < len(lefts) or any(map(_acts, results))
    ordered: dict[Result, None] = {}
    seen: set[Result] = set()

    def visit(result: Result) -> None:
        if result not in seen:
            seen.add(result)
            for other in definitions.needed_by(result):
                for needed in (
                    definitions.of_name[root_of(other.left)] if redefines and other.left else [other]
                ):
                    visit(needed)
            ordered[result] = None

    for result in results if wanted is None else wanted:
        visit(result)
    # Where a name gets a second value, the order of the file has a meaning.
    return [result for result in results if result in ordered] if redefines else list(ordered)


def selected(results: Sequence[Result], names: Sequence[Expr]) -> list[Result]:
    """The definitions of `names`, or their rules in a bare list."""

    def fits(left: Expr, name: Expr) -> bool:
        return name in (root_of(left), unwrapped(left), without_patterns(unwrapped(left)))

    wanted = []
    for name in names:
        found = [result for result in results if result.left and fits(result.left, name)]
        for result in [] if found else results:
            if (
                result.left is None
                and type(table := result.value) is Call
                and table.head in (S.List, S.Association)
            ):
                rules = [rule for rule in table.args if is_pair(rule, RULES) and fits(rule.args[0], name)]
                found += [result._replace(value=table.head(*rules))] if rules else []
        if not found:
            known = dict.fromkeys(str(result.name) for result in results if type(result.name) is Symbol)
            listing = ", ".join(list(known)[:30]) + (", ..." if len(known) > 30 else "")
            raise UnsupportedError(f"the file does not define {name}; it defines {listing or 'no name'}")
        wanted += found
    return wanted


def with_needs(results: Sequence[Result], wanted: Sequence[Result]) -> list[Result]:
    """`wanted`, and the `results` that they rest on."""
    present = set(results)
    results = [*results, *[result for result in wanted if result not in present]]
    used = set(parts(*[result.expr for result in in_working_order(results, wanted)]))
    own = {part for part in used if type(part) is Symbol and not is_system_name(part)}
    actions = [result for result in results if _acts(result) and _may_define(result.value, own)]
    return in_working_order(results, [*actions, *wanted])


def _may_define(action: Expr, names: set[Expr]) -> bool:
    changed = [part.args[0] for part in parts(action) if is_pair(part, _CHANGES)]
    return S.Get in parts(action) or not names.isdisjoint(map(root_of, changed))
