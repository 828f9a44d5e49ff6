"""How a file's results depend on one another: what each needs, and in what order they can be defined."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.definitions import ASSIGNMENTS, RULES, is_pair, root_of, unwrapped
from hpl_bridge.expr.system_names import is_system_name
from hpl_bridge.expr.traversal import parts
from hpl_bridge.writers.results import (
    CLEARING,
    Result,
    has_pattern,
    is_generic,
    is_plain_pattern,
    without_patterns,
)

_CHANGES = (*ASSIGNMENTS, S.AddTo, S.AppendTo, S.TagSet, S.TagSetDelayed, S.UpSet, S.UpSetDelayed, *CLEARING)


class Definitions:
    """Finds the results that define a name or a call."""

    def __init__(self, results: Sequence[Result]) -> None:
        self.of_name: dict[Expr, list[Result]] = defaultdict(list)
        self._lefts: Counter[Expr] = Counter()
        self._exact: dict[Expr, Result] = {}
        self._general: dict[Expr, list[Result]] = defaultdict(list)
        for result in results:
            self.add(result)

    def add(self, result: Result) -> None:
        if result.left is not None:
            name = root_of(result.left)
            self._lefts[result.left] += 1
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
                        values = [actual for formal, actual in pairs if is_plain_pattern(formal)]
                        return result, dict(zip(result.parameters, values, strict=False))
        return None

    def is_indirect(self, expr: Expr) -> bool:
        """Whether only evaluation can tell what a call refers to: c[k] after k = 1, or f[x] after f = g."""
        if type(expr) is not Call or expr.head not in self.of_name or expr in self._exact:
            return False
        if expr.head in self._exact:
            return True
        return any(map(self.find, parts(*expr.args))) and not all(
            is_generic(result.left) for result in self.of_name[expr.head]
        )

    def changing(self, result: Result) -> Expr | None:
        """A name with several values that a function or a delayed value looks up, if there is one."""
        needed = self.needed_by(result) if result.delayed or result.parameters else ()
        return next((other.left for other in needed if other.left and self._lefts[other.left] > 1), None)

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


def acts(result: Result) -> bool:
    return result.left is None and has_effects(result.value)


def order_matters(results: Sequence[Result]) -> bool:
    """Whether a name may get a second value."""
    lefts = [result.left for result in results if result.left]
    return len(set(lefts)) < len(lefts) or any(map(acts, results))


def in_working_order(results: Sequence[Result], wanted: Iterable[Result] | None = None) -> list[Result]:
    """The `wanted` results (by default all), each after those that it needs, if any order does that."""
    definitions = Definitions(results)
    redefines = order_matters(results)
    ordered: dict[Result, None] = {}
    seen: set[Result] = set()

    def visit(result: Result) -> None:
        if result not in seen:
            seen.add(result)
            for other in definitions.needed_by(result):
                for needed in definitions.of_name[other.name] if redefines and other.name else [other]:
                    visit(needed)
            ordered[result] = None

    for result in results if wanted is None else wanted:
        visit(result)
    return [result for result in results if result in ordered] if redefines else list(ordered)


def fits(left: Expr, name: Expr) -> bool:
    """Whether `name` selects a left side: f, f[x] and f[x_] all select f[x_]."""
    return name in (root_of(left), unwrapped(left), without_patterns(unwrapped(left)))


def selected(results: Sequence[Result], names: Sequence[Expr]) -> list[Result]:
    """The definitions of `names`, or their rules in a bare list."""
    wanted = []
    for name in names:
        found = [result for result in results if result.left and fits(result.left, name)]
        found = found or list(_rules_for(name, results))
        if not found:
            known = dict.fromkeys(str(result.name) for result in results if result.name)
            listing = ", ".join(list(known)[:30]) + (", ..." if len(known) > 30 else "")
            raise UnsupportedError(f"the file does not define {name}; it defines {listing or 'no name'}")
        wanted += found
    return wanted


def _rules_for(name: Expr, results: Sequence[Result]) -> Iterator[Result]:
    for result in results:
        table = result.value
        if result.left is None and (is_call(table, S.List) or is_call(table, S.Association)):
            rules = [rule for rule in table.args if is_pair(rule, RULES) and fits(rule.args[0], name)]
            if rules:
                yield result._replace(value=table.head(*rules))


def with_needs(results: Sequence[Result], wanted: Sequence[Result]) -> list[Result]:
    """`wanted`, and the `results` that they rest on."""
    present = set(results)
    results = [*results, *[result for result in wanted if result not in present]]
    used = set(parts(*[result.expr for result in in_working_order(results, wanted)]))
    own: set[Expr] = {part for part in used if type(part) is Symbol and not is_system_name(part)}
    actions = [result for result in results if acts(result) and _may_define(result.value, own)]
    return in_working_order(results, [*actions, *wanted])


def _may_define(action: Expr, names: set[Expr]) -> bool:
    changed = [
        part.args[0] for part in parts(action) if type(part) is Call and part.head in _CHANGES and part.args
    ]
    return S.Get in parts(action) or not names.isdisjoint(map(root_of, changed))
