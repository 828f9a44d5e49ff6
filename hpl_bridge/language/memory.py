"""What the evaluator need not work out again."""

from collections.abc import Container

from hpl_bridge.expr import Call, Expr, Symbol


class Memory:
    """Results that had no side effect.

    `results` go as soon as any symbol that one of them `consulted` changes, so at each turn of a loop. The
    values of variables are `settled`: they stay until a symbol in one of them changes.
    """

    def __init__(self) -> None:
        self.results: dict[Expr, Expr] = {}
        self.consulted: set[Expr] = set()
        self.settled: set[Expr] = set()
        self._within_settled: set[Expr] = set()
        self._value_of: dict[Expr, Expr] = {}

    def forget(self, changed: Expr | None) -> None:
        """Drop what may depend on the symbol `changed`, or everything."""
        is_switch = type(changed) is Symbol and changed.name.startswith("$")
        if changed is None or is_switch or changed in self._within_settled:
            self.settled.clear()
            self._within_settled.clear()
            self._value_of.clear()
        elif changed not in self.consulted:
            return
        self.results.clear()
        self.consulted.clear()

    def settle(self, variable: Expr, value: Expr, *having_rules: Container[Expr]) -> None:
        """Keep `value`, which has just evaluated to itself, unless a rule could come to apply to it."""
        found: set[Expr] = set()
        layer = {value} - self.settled
        while layer:
            found |= layer
            calls = [part for part in layer if type(part) is Call]
            layer = {call.head for call in calls}.union(*[call.args for call in calls]) - self.settled - found
        symbols = [part for part in found if type(part) is Symbol]
        if found and not any(symbol in store for store in having_rules for symbol in symbols):
            self._within_settled.update(symbols)
            self.settled.discard(self._value_of.get(variable, value))
            self._value_of[variable] = value
            # The parts that were held have no result, and may well not be their own.
            self.settled.update(
                part for part in found if type(part) not in (Call, Symbol) or self.results.get(part) is part
            )
