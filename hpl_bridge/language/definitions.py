"""What a session has been told about its symbols, with every change undoable."""

from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import count, takewhile
from typing import Any

from hpl_bridge.expr import Call, Expr, S, Symbol
from hpl_bridge.expr.traversal import parts
from hpl_bridge.language.declaration import attribute_names
from hpl_bridge.language.matching.generality import by_generality, is_literal
from hpl_bridge.language.matching.rules import Rule

_ABSENT: Any = object()
_LONGEST_PREFIX = 16
_Prefix = tuple[Expr, ...]


class RuleTable:
    """The rules attached to one symbol, filed by their leading literal arguments for quick look-up."""

    def __init__(self) -> None:
        self.literal: dict[Expr, Rule] = {}
        self.patterned: dict[_Prefix, dict[Hashable, tuple[int, Rule]]] = {}
        self.ordered: dict[tuple[_Prefix, ...], list[Rule]] = {}

    def in_order(self) -> list[Rule]:
        entries = sorted(entry for bucket in self.patterned.values() for entry in bucket.values())
        return [*self.literal.values(), *(rule for _, rule in entries)]

    def candidates(self, call: Call) -> Sequence[Rule]:
        """The rules that may match `call`, the more specific first."""
        if call in self.literal:
            return [self.literal[call]]
        longest = min(len(call.args), _LONGEST_PREFIX)
        prefixes = tuple(call.args[:n] for n in range(longest + 1) if call.args[:n] in self.patterned)
        if prefixes not in self.ordered:
            entries = sorted(entry for prefix in prefixes for entry in self.patterned[prefix].values())
            self.ordered[prefixes] = by_generality([rule for _, rule in entries])
        return self.ordered[prefixes]


class Definitions:
    """Values, rules and attributes by symbol. `changed` is told of each symbol whose meaning changes."""

    def __init__(self, changed: Callable[[Expr | None], None]) -> None:
        self.values: dict[Expr, Expr] = {}
        self.rules: dict[Expr, RuleTable] = {}
        self.up_rules: dict[Expr, RuleTable] = {}
        self.attributes: dict[Expr, int] = {}
        self._changed = changed
        self._journal: list[tuple[dict[Any, Any], Hashable, Any]] = []
        self._open_transactions = 0
        self._serial = count()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Undo every change made in the block, unless the block succeeds."""
        mark = len(self._journal)
        self._open_transactions += 1
        try:
            yield
        except BaseException:
            while len(self._journal) > mark:
                _store(*self._journal.pop())
            for table in (*self.rules.values(), *self.up_rules.values()):
                table.ordered.clear()
            self._changed(None)
            raise
        finally:
            self._open_transactions -= 1
            if not self._open_transactions:
                self._journal.clear()

    @contextmanager
    def localised(self, symbols: Sequence[Expr]) -> Iterator[None]:
        """Hide the definitions of `symbols` for the length of the block."""
        stores: tuple[dict[Expr, Any], ...] = (self.values, self.rules, self.up_rules)
        saved = [(store, symbol, store.get(symbol, _ABSENT)) for symbol in symbols for store in stores]
        try:
            for symbol in symbols:
                self.clear(symbol)
            yield
        finally:
            for store, symbol, entry in saved:
                self.write(store, symbol, entry)
                self._changed(symbol)

    def set_value(self, symbol: Expr, value: Expr | None) -> None:
        self.write(self.values, symbol, _ABSENT if value is None else value)
        self._changed(symbol)

    def set_attributes(self, symbol: Expr, attributes: int) -> None:
        self.write(self.attributes, symbol, attributes)
        self._changed(None)

    def add_rule(self, symbol: Expr, rule: Rule, *, up: bool = False) -> None:
        tables = self.up_rules if up else self.rules
        if symbol not in tables:
            self.write(tables, symbol, RuleTable())
        table = tables[symbol]
        if self._is_literal(rule):
            self.write(table.literal, rule.pattern, rule)
        else:
            bucket = table.patterned.setdefault(self._prefix(rule), {})
            serial = bucket[rule.identity][0] if rule.identity in bucket else next(self._serial)
            self.write(bucket, rule.identity, (serial, rule))
            table.ordered.clear()
        self._changed(None if up else symbol)

    def remove_rule(self, symbol: Expr, rule: Rule) -> None:
        if table := self.rules.get(symbol):
            self.write(table.literal, rule.pattern, _ABSENT)
            self.write(table.patterned.get(self._prefix(rule), {}), rule.identity, _ABSENT)
            table.ordered.clear()
            self._changed(symbol)

    def clear(self, symbol: Expr) -> None:
        self._changed(None if symbol in self.up_rules else symbol)
        for store in (self.values, self.rules, self.up_rules):
            self.write(store, symbol, _ABSENT)

    def defines(self, symbol: Expr) -> bool:
        return symbol in self.values or symbol in self.rules or symbol in self.up_rules

    def needed_by(self, expr: Expr, without: Collection[Expr] = ()) -> list[Expr]:
        """Statements that give another session the definitions that `expr` can reach."""
        statements: list[Expr] = []
        seen = set(without)
        pending = [expr]
        while pending:
            for symbol in [
                part for part in parts(pending.pop()) if type(part) is Symbol and part not in seen
            ]:
                seen.add(symbol)
                new = list(self._statements(symbol))
                statements += new
                pending += new
        return statements

    def _statements(self, symbol: Expr) -> Iterator[Expr]:
        if symbol in self.attributes:
            yield S.Unprotect(symbol)
            yield S.SetAttributes(symbol, attribute_names(self.attributes[symbol]))
        for tables, make in ((self.rules, S.SetDelayed), (self.up_rules, partial(S.TagSetDelayed, symbol))):
            for rule in tables[symbol].in_order() if symbol in tables else ():
                yield make(S.HoldPattern(rule.pattern), rule.replacement)
        if symbol in self.values:
            yield S.SetDelayed(symbol, self.values[symbol])

    def write(self, store: dict[Any, Any], key: Hashable, value: Any) -> None:
        """Set `store[key]` so that a failing transaction undoes it."""
        previous = store.get(key, _ABSENT)
        if previous is not value:
            self._journal.append((store, key, previous))
            _store(store, key, value)

    def _is_literal(self, rule: Rule) -> bool:
        return not rule.is_conditional and is_literal(rule.pattern) and not self._reorders(rule.core)

    def _prefix(self, rule: Rule) -> _Prefix:
        if not isinstance(rule.core, Call) or self._reorders(rule.core):
            return ()
        return tuple(takewhile(is_literal, rule.core.args[:_LONGEST_PREFIX]))

    def _reorders(self, call: Expr) -> bool:
        return call.head in (S.Plus, S.Times, S.Alternatives) or call.head in self.attributes


def _store(store: dict[Any, Any], key: Hashable, value: Any) -> None:
    if value is _ABSENT:
        store.pop(key, None)
    else:
        store[key] = value
