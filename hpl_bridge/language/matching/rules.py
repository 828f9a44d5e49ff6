"""Replacement rules, singly and in lists."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import chain
from typing import TYPE_CHECKING

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.definitions import root_of
from hpl_bridge.expr.traversal import rewrite, substitute
from hpl_bridge.language.declaration import FLAT, ORDERLESS, TRUE
from hpl_bridge.language.matching.filing import UNLABELLED, Cabinet, label_of
from hpl_bridge.language.matching.generality import PATTERN_HEADS, is_literal
from hpl_bridge.language.matching.patterns import OPTIONS_GIVEN, Matcher
from hpl_bridge.language.matching.scopes import instantiate, spliced

if TYPE_CHECKING:
    from hpl_bridge.language.kernel import Kernel

_OTHER_TERMS = Symbol("System`Private`others")
_ENDING_IN_A_BODY = (S.Module, S.With, S.Block, S.CompoundExpression)


def is_rule(expr: Expr) -> bool:
    return is_call(expr, S.Rule, 2) or is_call(expr, S.RuleDelayed, 2)


def core_of(pattern: Expr) -> Expr:
    """`pattern` without the names, conditions and HoldPattern around it."""
    while isinstance(pattern, Call) and pattern.args:
        if pattern.head not in (S.HoldPattern, S.Condition, S.Pattern, S.PatternTest):
            break
        pattern = pattern.args[-1 if pattern.head is S.Pattern else 0]
    return pattern


def _with_options(pattern: Expr, replacement: Expr) -> tuple[Expr, Expr]:
    """Both, with each OptionValue told whose options they are and where to find those that are given."""
    core = core_of(pattern)
    options = core_of(core.args[-1]) if isinstance(core, Call) and core.args else core
    if not is_call(options, S.OptionsPattern):
        return pattern, replacement

    def complete(part: Expr) -> Expr | None:
        if is_call(part, S.OptionValue, 1) or is_call(part, S.OptionValue, 2):
            *owners, name = part.args
            return S.OptionValue((*owners, *options.args, root_of(core))[0], OPTIONS_GIVEN, name)
        return None

    return rewrite(pattern, complete), rewrite(replacement, complete)


class Rule:
    def __init__(self, pattern: Expr, replacement: Expr) -> None:
        pattern, replacement = _with_options(pattern, replacement)
        while is_call(replacement, S.Condition, 2):
            replacement, test = replacement.args
            pattern = S.Condition(pattern, test)
        self.pattern = pattern
        self.replacement = ending = replacement
        self.core = core_of(pattern)
        while isinstance(ending, Call) and ending.head in _ENDING_IN_A_BODY and ending.args:
            ending = ending.args[-1]
        # In `Module[{y = ...}, body /; test]` the test is known only once the Module has run.
        self._late_test = ending.args[1] if is_call(ending, S.Condition, 2) else None
        self.is_conditional = self._late_test is not None or pattern.head is S.Condition

    @cached_property
    def identity(self) -> tuple[Expr, Expr | None]:
        """What two definitions share when the second replaces the first: all but the names of patterns."""
        numbered: dict[Expr, Expr] = {}

        def number(part: Expr) -> None:
            if is_call(part, S.Pattern, 2):
                numbered.setdefault(part.args[0], Symbol(f"${len(numbered)}"))

        rewrite(self.pattern, number)
        return rewrite(self.pattern, numbered.get), self._late_test

    def apply(self, kernel: Kernel, expr: Expr, *, partly: bool = True) -> Expr | None:
        """The replacement for `expr`, or None. With `partly`, a rule for a + b also applies to a + b + c."""
        for result in self.results(kernel, expr, partly):
            if self._late_test is None:
                return result
            result = kernel.evaluate(result)
            if not is_call(result, S.Condition, 2):
                return result
            if kernel.decide(result.args[1]) is TRUE:
                return result.args[0]
        return None

    def results(self, kernel: Kernel, expr: Expr, partly: bool) -> Iterator[Expr]:
        matcher = Matcher(kernel)
        for bound in matcher.match(self.pattern, expr, {}):
            yield instantiate(self.replacement, bound)
        core = self.core
        if (
            partly
            and isinstance(core, Call)
            and core.head is expr.head
            and kernel.attributes(core.head) & FLAT
        ):
            wider = Call(core.head, (*core.args, S.Pattern(_OTHER_TERMS, S.BlankSequence())))
            for bound in matcher.match(substitute(self.pattern, {core: wider}), expr, {}):
                yield spliced(core.head, (instantiate(self.replacement, bound), bound[_OTHER_TERMS]))


_Numbered = tuple[int, Rule]


class RuleList:
    """The rules of a `/.`, indexed so that thousands of them cost no more than a few."""

    def __init__(self, kernel: Kernel, rules: Expr) -> None:
        self._kernel = kernel
        reordering = [
            head for head, bits in kernel.definitions.attributes.items() if bits & (FLAT | ORDERLESS)
        ]
        self._literal, self._by_head = _indexed(rules, frozenset((S.Plus, S.Times, *reordering)))

    def apply(self, expr: Expr) -> Expr | None:
        """The result of the first rule that matches the whole of `expr`."""
        literal = self._literal.get(expr)
        if expr.head in self._by_head or None in self._by_head:
            cabinets = [self._by_head[head] for head in (expr.head, None) if head in self._by_head]
            folders = [cabinet.folders[label] for cabinet in cabinets for label in cabinet.labels_for(expr)]
            for position, rule in sorted(chain(*folders)):
                if literal and literal[0] < position:
                    break
                if (result := rule.apply(self._kernel, expr)) is not None:
                    return result
        return literal[1].replacement if literal else None

    def apply_everywhere(self, expr: Expr) -> Expr:
        return rewrite(expr, self._apply_sparing_keys)

    def _apply_sparing_keys(self, part: Expr) -> Expr | None:
        result = self.apply(part)
        if result is None and is_call(part, S.Association) and all(map(is_rule, part.args)):
            entries = [entry for entry in part.args if isinstance(entry, Call)]
            head = self.apply(part.head) or part.head
            return head(
                *[entry.head(entry.args[0], self.apply_everywhere(entry.args[1])) for entry in entries]
            )
        return result


@lru_cache(maxsize=16)  # A loop applies the same rules at each turn.
def _indexed(
    rules: Expr, reordering: frozenset[Expr]
) -> tuple[dict[Expr, _Numbered], dict[Expr | None, Cabinet[list[_Numbered]]]]:
    literal: dict[Expr, _Numbered] = {}
    by_head: dict[Expr | None, Cabinet[list[_Numbered]]] = {}
    for position, rule in enumerate(rules_in(rules)):
        core, head = rule.core, _required_head(rule.core)
        if not rule.is_conditional and core.head not in reordering and is_literal(rule.pattern):
            literal.setdefault(rule.pattern, (position, rule))
        else:
            in_place = head is not None and head not in reordering and head not in (S.Complex, S.Rational)
            label = label_of(core) if in_place and isinstance(core, Call) else UNLABELLED
            by_head.setdefault(head, Cabinet()).folder(label, []).append((position, rule))
    return literal, by_head


def rules_in(rules: Expr) -> Iterator[Rule]:
    if isinstance(rules, Call) and is_rule(rules):
        yield Rule(*rules.args)
    elif isinstance(rules, Call) and rules.head in (S.List, S.Association):
        for item in rules.args:
            yield from rules_in(item)
    else:
        raise EvaluationError(f"{rules} is not a rule or a list of rules")


def _required_head(core: Expr) -> Expr | None:
    if not isinstance(core, Call):
        return core.head
    if core.head in PATTERN_HEADS or not is_literal(core.head):
        return None
    optional = core.head in (S.Plus, S.Times, S.Power) and any(arg.head is S.Optional for arg in core.args)
    return None if optional else core.head
