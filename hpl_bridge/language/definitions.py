"""What a session has been told about its symbols, with every change undoable."""

from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import count
from typing import Any

from hpl_bridge.expr import Call, Expr, S, Symbol
from hpl_bridge.expr.traversal import parts
from hpl_bridge.language.declaration import attribute_names
from hpl_bridge.language.matching.filing import UNLABELLED, Cabinet, Label, label_of
from hpl_bridge.language.matching.generality import by_generality, is_literal
from hpl_bridge.language.matching.rules import Rule

_ABSENT: Any = object()
# What each entry of a store held before a transaction, by the store's identity and the key.
_Journal = dict[tuple[int, Hashable], tuple[dict[Any, Any], Hashable, Any]]


class RuleTable:
    """The rules attached to one symbol, filed by their literal arguments for quick look-up."""

    def __init__(self) -> None:
        self.literal: dict[Expr, Rule] = {}
        self.patterned: Cabinet[dict[Hashable, tuple[int, Rule]]] = Cabinet()
        self.ordered: dict[tuple[Label, ...], list[Rule]] = {}

    def in_order(self) -> list[Rule]:
        entries = sorted(entry for bucket in self.patterned.folders.values() for entry in bucket.values())
        return [*self.literal.values(), *(rule for _, rule in entries)]

    def candidates(self, call: Call) -> Sequence[Rule]:
        """The rules that may match `call`, the more specific first."""
        if call in self.literal:
            return [self.literal[call]]
        labels = self.patterned.labels_for(call)
        if labels not in self.ordered:
            entries = sorted(entry for label in labels for entry in self.patterned.folders[label].values())
            self.ordered[labels] = by_generality([rule for _, rule in entries])
        return self.ordered[labels]


class Definitions:
    """Values, rules and attributes by symbol. `changed` is told of each symbol whose meaning changes."""

    def __init__(self, changed: Callable[[Expr | None], None]) -> None:
        self.values: dict[Expr, Expr] = {}
        self.rules: dict[Expr, RuleTable] = {}
        self.up_rules: dict[Expr, RuleTable] = {}
        self.attributes: dict[Expr, int] = {}
        self._changed = changed
        self._journal: _Journal = {}
        self._open_transactions = 0
        self._serial = count()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Undo every change made in the block, unless the block succeeds."""
        outer, self._journal = self._journal, {}
        self._open_transactions += 1
        try:
            yield
        except BaseException:
            while self._journal:
                _store(*self._journal.popitem()[1])
            for table in (*self.rules.values(), *self.up_rules.values()):
                table.ordered.clear()
            self._changed(None)
            raise
        finally:
            self._open_transactions -= 1
            for place, entry in self._journal.items():
                outer.setdefault(place, entry)
            self._journal = outer if self._open_transactions else {}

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
            bucket = table.patterned.folder(self._label(rule), {})
            serial = bucket[rule.identity][0] if rule.identity in bucket else next(self._serial)
            self.write(bucket, rule.identity, (serial, rule))
            table.ordered.clear()
        self._changed(None if up else symbol)

    def remove_rule(self, symbol: Expr, rule: Rule) -> None:
        if table := self.rules.get(symbol):
            self.write(table.literal, rule.pattern, _ABSENT)
            self.write(table.patterned.folder(self._label(rule), {}), rule.identity, _ABSENT)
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
                pending += [S.Options] if symbol is S.OptionValue else []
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
            self._journal.setdefault((id(store), key), (store, key, previous))
            _store(store, key, value)

    def _is_literal(self, rule: Rule) -> bool:
        return not rule.is_conditional and is_literal(rule.pattern) and not self._reorders(rule.core)

    def _label(self, rule: Rule) -> Label:
        core = rule.core
        return label_of(core) if isinstance(core, Call) and not self._reorders(core) else UNLABELLED

    def _reorders(self, call: Expr) -> bool:
        return call.head in (S.Plus, S.Times, S.Alternatives) or call.head in self.attributes


def _store(store: dict[Any, Any], key: Hashable, value: Any) -> None:
    if value is _ABSENT:
        store.pop(key, None)
    else:
        store[key] = value
