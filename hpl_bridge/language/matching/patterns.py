"""Matching an expression against a pattern, by backtracking."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from typing import TYPE_CHECKING

from hpl_bridge import limits
from hpl_bridge.expr import ONE, ZERO, Call, Complex, Expr, Integer, Rational, S, String, Symbol, is_call
from hpl_bridge.expr.definitions import BLANKS
from hpl_bridge.language.declaration import FLAT, ORDERLESS, TRUE
from hpl_bridge.language.matching.generality import PATTERN_HEADS
from hpl_bridge.language.matching.scopes import instantiate

if TYPE_CHECKING:
    from hpl_bridge.language.kernel import Kernel

Bindings = dict[Expr, Expr]
Items = tuple[Expr, ...]
# A pattern, the fewest and the most items that it takes, and the same for all the patterns after it.
_Step = tuple[Expr, int, int, int, int]

OPTIONS_GIVEN = Symbol("Options`given")  # The name under which OptionsPattern binds.
_ANY_NUMBER = sys.maxsize
_DEFAULTS: dict[Expr, Expr] = {S.Plus: ZERO, S.Times: ONE, S.Power: ONE}


def matches(kernel: Kernel, pattern: Expr, expr: Expr) -> bool:
    return next(Matcher(kernel).match(pattern, expr, {}), None) is not None


def is_option(expr: Expr) -> bool:
    if is_call(expr, S.List):
        return all(map(is_option, expr.args))
    is_rule = is_call(expr, S.Rule, 2) or is_call(expr, S.RuleDelayed, 2)
    return is_rule and isinstance(expr, Call) and isinstance(expr.args[0], Symbol | String)


class Matcher:
    """One search. Its methods yield each way to extend `bound` so that the pattern matches."""

    def __init__(self, kernel: Kernel) -> None:
        self._kernel = kernel
        self._attempts = 0
        self._depth = 0

    def match(self, pattern: Expr, expr: Expr, bound: Bindings) -> Iterator[Bindings]:
        if type(pattern) is not Call:
            return iter((bound,) if pattern is expr else ())
        if pattern.head in PATTERN_HEADS:
            return self._run(pattern, (expr,), None, bound)
        return self._call(pattern, expr, bound)

    def _call(self, pattern: Call, expr: Expr, bound: Bindings) -> Iterator[Bindings]:
        self._depth = max(self._depth, pattern.depth)
        items = _arguments(expr, pattern.head)
        if items is not None:
            for with_head in self.match(pattern.head, expr.head, bound):
                yield from self._arguments(pattern.args, items, expr.head, with_head)
        # `a_. + b_` matches a lone b, and `x_^n_.` a lone x.
        if pattern.head in _DEFAULTS and any(arg.head is S.Optional for arg in pattern.args):
            if expr.head is not pattern.head or pattern.head is S.Power:
                yield from self._arguments(pattern.args, (expr,), pattern.head, bound)

    def _arguments(self, patterns: Items, items: Items, head: Expr, bound: Bindings) -> Iterator[Bindings]:
        attributes = self._kernel.attributes(head)
        plan = _plan(patterns, attributes)
        # The choices still open for each pattern so far. Generators within generators would fill the C stack.
        choices: list[Iterator[tuple[Items, Bindings]]] = [iter([(items, bound)])]
        while choices:
            choice = next(choices[-1], None)
            if choice is None:
                choices.pop()
            elif len(choices) <= len(plan):
                choices.append(self._take(plan[len(choices) - 1], *choice, head, attributes))
            elif not choice[0]:
                yield choice[1]

    def _take(
        self, step: _Step, items: Items, bound: Bindings, head: Expr, attributes: int
    ) -> Iterator[tuple[Items, Bindings]]:
        """Each way for one pattern to take some of `items`, with the items that it leaves."""
        pattern, least, most, least_after, most_after = step
        sizes = range(max(least, len(items) - most_after), min(most, len(items) - least_after) + 1)
        for size in reversed(sizes) if len(sizes) > 1 and _is_greedy(pattern) else sizes:
            for taken in combinations(range(len(items)), size) if attributes & ORDERLESS else (range(size),):
                self._attempts += 1
                limits.MATCH_ATTEMPTS.check(self._attempts)
                for extended in self._run(pattern, tuple([items[i] for i in taken]), head, bound):
                    skipped = set(taken)
                    yield tuple([item for i, item in enumerate(items) if i not in skipped]), extended

    def _run(self, pattern: Expr, items: Items, head: Expr | None, bound: Bindings) -> Iterator[Bindings]:
        """Match `pattern` to a run of the arguments of `head`."""
        if type(pattern) is not Call or pattern.head not in PATTERN_HEADS:
            if len(items) == 1:
                yield from self.match(pattern, items[0], bound)
            return
        kind, args = pattern.head, pattern.args
        if len(items) > 1 and head is not None and lengths(pattern, False)[1] == 1:
            items = (Call(head, items),)  # A single blank takes several terms of a sum as their sum.
        if kind in BLANKS:
            least, most = lengths(pattern, False)
            if least <= len(items) <= most and (not args or all(item.head is args[0] for item in items)):
                yield bound
        elif kind is S.Alternatives:
            for alternative in args:
                yield from self._run(alternative, items, head, bound)
        elif kind is S.OptionsPattern:
            if all(map(is_option, items)):
                yield {**bound, OPTIONS_GIVEN: S.List(*items)}
        elif not args:
            return
        elif kind is S.Pattern:
            value = items[0] if len(items) == 1 else Call(S.Sequence, items)
            if bound.get(args[0], value) is value:
                yield from self._run(args[-1], items, head, {**bound, args[0]: value})
        elif kind is S.Optional and not items:
            default = args[1] if len(args) > 1 else _DEFAULTS.get(head or kind)
            name = args[0].args[0] if is_call(args[0], S.Pattern, 2) else None
            if default is not None and (name is None or bound.get(name, default) is default):
                yield bound if name is None else {**bound, name: default}
        elif kind in (S.Optional, S.HoldPattern, S.Longest, S.Shortest):
            yield from self._run(args[0], items, head, bound)
        elif kind is S.Verbatim:
            if items == args:
                yield bound
        elif kind is S.Except:
            if len(items) == 1 and next(self.match(args[0], items[0], bound), None) is None:
                yield from self.match(args[1], items[0], bound) if len(args) > 1 else (bound,)
        elif kind in (S.Repeated, S.RepeatedNull):
            least, most = lengths(pattern, False)
            if least <= len(items) <= most:
                yield from self._each(args[0], items, bound)
        else:
            for extended in self._run(args[0], items, head, bound):
                test = args[-1]
                tests = [instantiate(test, extended)] if kind is S.Condition else map(test, items)
                if all(self._kernel.decide(test, self._depth) is TRUE for test in tests):
                    yield extended

    def _each(self, pattern: Expr, items: Items, bound: Bindings) -> Iterator[Bindings]:
        for item in items:
            extended = next(self.match(pattern, item, bound), None)
            if extended is None:
                return
            bound = extended
        yield bound


@lru_cache(maxsize=1024)
def _plan(patterns: Items, attributes: int) -> list[_Step]:
    sized = [(pattern, *lengths(pattern, bool(attributes & FLAT))) for pattern in patterns]
    if attributes & ORDERLESS:
        # The patterns that take one item each go first, since they narrow the search. But x_^n_. takes any.
        sized.sort(key=lambda entry: _ANY_NUMBER if _is_any_power(entry[0]) else entry[2])
    steps, least_after, most_after = [], 0, 0
    for pattern, least, most in reversed(sized):
        steps.append((pattern, least, most, least_after, most_after))
        least_after, most_after = least_after + least, most_after + most
    return steps[::-1]


def _is_any_power(pattern: Expr) -> bool:
    return is_call(pattern, S.Power, 2) and [arg.head for arg in pattern.args] == [S.Pattern, S.Optional]


def _is_greedy(pattern: Expr) -> bool:
    return (pattern.args[1] if is_call(pattern, S.Pattern, 2) else pattern).head in (S.Optional, S.Longest)


def _arguments(expr: Expr, head: Expr) -> Items | None:
    if type(expr) is Call:
        return expr.args
    if isinstance(expr, Complex) and head is S.Complex:
        return expr.real, expr.imag
    if isinstance(expr, Rational) and head is S.Rational:
        return Integer(expr.value.p), Integer(expr.value.q)
    return None


def lengths(pattern: Expr, flat: bool) -> tuple[int, int]:
    """The fewest and the most arguments that `pattern` can stand for."""
    if type(pattern) is not Call or pattern.head not in PATTERN_HEADS:
        return 1, 1
    kind, args = pattern.head, pattern.args
    if kind is S.Blank:
        return 1, _ANY_NUMBER if flat and args in ((), (S.Plus,), (S.Times,)) else 1
    if kind in (S.Repeated, S.RepeatedNull) and len(args) == 2:
        counts = args[1].args if is_call(args[1], S.List) else (Integer(kind is S.Repeated), args[1])
        values = [count.value if isinstance(count, Integer) else _ANY_NUMBER for count in counts]
        return min(values, default=0), max(values, default=0)
    if kind in (S.BlankSequence, S.Repeated):
        return 1, _ANY_NUMBER
    if kind in (S.BlankNullSequence, S.RepeatedNull, S.OptionsPattern):
        return 0, _ANY_NUMBER
    if not args or kind in (S.Verbatim, S.Except):
        return 1, 1
    if kind is S.Alternatives:
        least, most = zip(*[lengths(arg, flat) for arg in args], strict=True)
        return min(least), max(most)
    inner = lengths(args[-1] if kind is S.Pattern else args[0], flat)
    return (0, inner[1]) if kind is S.Optional else inner
