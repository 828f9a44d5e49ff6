"""Which of two patterns is the more general, as far as their shapes show."""

from __future__ import annotations

from typing import TYPE_CHECKING

from hpl_bridge.expr import Call, Expr, S, is_call
from hpl_bridge.expr.definitions import BLANKS
from hpl_bridge.expr.traversal import parts

if TYPE_CHECKING:
    from hpl_bridge.language.matching.rules import Rule

PATTERN_HEADS = frozenset(
    (
        *BLANKS,
        S.Alternatives,
        S.Condition,
        S.Except,
        S.HoldPattern,
        S.Longest,
        S.Optional,
        S.OptionsPattern,
        S.Pattern,
        S.PatternTest,
        S.Repeated,
        S.RepeatedNull,
        S.Shortest,
        S.Verbatim,
    )
)


def is_literal(pattern: Expr) -> bool:
    """Whether `pattern` matches nothing but itself."""
    return type(pattern) is not Call or PATTERN_HEADS.isdisjoint(parts(pattern))


def by_generality(rules: list[Rule]) -> list[Rule]:
    """`rules` in their order, except that each goes before any that is strictly more general."""
    ordered: list[Rule] = []
    for rule in rules:
        wider = (i for i, other in enumerate(ordered) if _covers(other, rule) and not _covers(rule, other))
        ordered.insert(next(wider, len(ordered)), rule)
    return ordered


def _covers(general: Rule, specific: Rule) -> bool:
    return not general.is_conditional and _includes(general.pattern, specific.pattern, {})


def _includes(general: Expr, specific: Expr, named: dict[Expr, Expr]) -> bool:
    """`named` holds what each name in `general` stands for: f[x_, x_] does not include f[a_, b_]."""
    if is_call(general, S.Pattern, 2) and general.args[1].head is S.Blank:
        repeats_alike = is_literal(specific) or specific.head is S.Pattern
        if general.args[0] in named and not (named[general.args[0]] is specific and repeats_alike):
            return False
        named[general.args[0]] = specific
    general, specific = _unnamed(general), _unnamed(specific)
    if general is specific and (general.head in PATTERN_HEADS or is_literal(general)):
        return True
    if is_call(specific, S.Condition, 2) or is_call(specific, S.PatternTest, 2):
        return _includes(general, specific.args[0], named)
    if not isinstance(general, Call):
        return False
    if general.head in BLANKS:
        if specific.head in BLANKS and isinstance(specific, Call):
            no_longer = BLANKS.index(specific.head) <= BLANKS.index(general.head)
            return no_longer and general.args in ((), specific.args)
        if general.head is S.Blank and specific.head in (S.Optional, S.Repeated, S.RepeatedNull):
            return False
        return general.args in ((), (specific.head,))
    if general.head is S.Optional and general.args:
        present = specific.args[0] if is_call(specific, S.Optional) and specific.args else specific
        return _includes(general.args[0], present, named)
    if general.head in PATTERN_HEADS or not isinstance(specific, Call):
        return False
    return _includes(general.head, specific.head, named) and _includes_each(
        general.args, specific.args, named
    )


def _includes_each(general: tuple[Expr, ...], specific: tuple[Expr, ...], named: dict[Expr, Expr]) -> bool:
    if not general:
        return not specific
    kind = _unnamed(general[0]).head
    if kind is S.OptionsPattern and not specific:
        return len(general) == 1
    least = 0 if kind in (S.BlankNullSequence, S.Optional) else 1
    most = len(specific) if kind in (S.BlankSequence, S.BlankNullSequence) else min(1, len(specific))
    return any(
        all(_includes(general[0], item, named) for item in specific[:n])
        and _includes_each(general[1:], specific[n:], named)
        for n in range(least, most + 1)
    )


def _unnamed(pattern: Expr) -> Expr:
    while is_call(pattern, S.Pattern, 2) or is_call(pattern, S.HoldPattern, 1):
        pattern = pattern.args[-1]
    return pattern
