"""The evaluator: it rewrites an expression until nothing applies."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from operator import attrgetter
from typing import Any

from hpl_bridge import backend as backends
from hpl_bridge import limits
from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.order import sort_key
from hpl_bridge.expr.traversal import innermost_head, parts
from hpl_bridge.language import arguments, lacking
from hpl_bridge.language.declaration import (
    APPLIED_FORMS,
    ATTRIBUTES,
    FLAT,
    HOLD_ALL,
    HOLD_FIRST,
    HOLD_REST,
    LISTABLE,
    NUMERIC,
    ORDERLESS,
    SEQUENCE_HOLD,
    all_builtins,
)
from hpl_bridge.language.definitions import Definitions
from hpl_bridge.language.matching.scopes import spliced
from hpl_bridge.language.memory import Memory
from hpl_bridge.language.numerics import inexact
from hpl_bridge.language.sources import Leaving, Sources

_TEST_DEPTH = 7
_MANY = 16
# The heads of the arguments that change how a call is evaluated. Most calls have none.
_UNUSUAL = frozenset(
    (S.Sequence, S.Unevaluated, S.List, S.Association, S.Real, S.Complex, S.CenteredInterval, S.SeriesData)
)
_head_of = attrgetter("head")


class Jump(Leaving):
    """Return, Break, Continue or Throw on its way out; an error if nothing is there to catch it."""

    def __init__(self, head: Symbol, value: Expr, tag: Expr | None = None) -> None:
        super().__init__(f"nothing encloses this {head.name}")
        self.head, self.value, self.tag = head, value, tag


class Kernel:
    """The state of a session, as builtins see it."""

    def __init__(
        self, backend: str | None, on_message: Callable[[str], None], on_print: Callable[[str], None]
    ) -> None:
        self.builtins = all_builtins()
        self.definitions = Definitions(self._forget)
        self.sources = Sources(self)
        self.on_message = on_message
        self.on_print = on_print
        self.on_plot: Callable[[Call], None] = lambda graphics: None  # For the plots that Print meets.
        self.unproved: set[str] = set()
        self.said: set[str] = set()
        self.awaited: frozenset[Expr] = frozenset()
        self._backends: dict[str, Any] = {}
        self.backend_name = backend
        self.chosen_backend = None if backend is None else self.backend(backend)
        self.sown: list[list[tuple[Expr, Expr]]] = []  # The tags and values for each open Reap.
        self._memory = Memory()
        self._known, self._settled = self._memory.results, self._memory.settled
        self._effects = 0
        self._postponed = 0  # Counts the tests that only the values of awaited names can decide.
        self._depth = 0
        self._names_made = 0

    def evaluate(self, expr: Expr) -> Expr:
        result = self._known.get(expr)
        if result is not None:
            return result
        if (type(expr) is not Call and type(expr) is not Symbol) or expr in self._settled:
            return expr
        if self._depth >= limits.RECURSION.value:
            raise limits.RECURSION.error()
        effects = self._effects
        self._depth += 1
        try:
            result = self._rewrite(expr)
        finally:
            self._depth -= 1
        if effects == self._effects:
            self._known[expr] = self._known[result] = result
            if type(expr) is Symbol and type(result) is Call and self.definitions.values.get(expr) is result:
                self.settle(expr, result)
        return result

    def settle(self, variable: Expr, value: Expr) -> None:
        """Spare a loop from evaluating `value`, which has just been evaluated, at each use of `variable`."""
        self._memory.settle(variable, value, self.definitions.rules, self.definitions.up_rules)

    def decide(self, test: Expr, nesting: int = 0) -> Expr:
        """The value of a test, for a sort or for a pattern that is nested so deep."""
        # Those lie on the C stack, so a level of recursion through them counts as several.
        self._depth += _TEST_DEPTH + nesting
        try:
            verdict = self.evaluate(test)
        finally:
            self._depth -= _TEST_DEPTH + nesting
        if self.awaited and not self.awaited.isdisjoint(parts(verdict)):
            self._postponed += 1
        return verdict

    def attributes(self, head: Expr) -> int:
        declared = self.builtins.get(head)
        return self.definitions.attributes.get(head, declared.attributes if declared else 0)

    def message(self, tag: str, text: str) -> None:
        """Tell the user, once a statement, without failing it."""
        line = f"{tag}: {text}"
        if line not in self.said:
            self.said.add(line)
            self.on_message(line)

    def note_effect(self) -> None:
        """Mark the running evaluation as one that must run again when it is asked for again."""
        self._effects += 1

    def mark_unproved(self, source: str) -> None:
        """Record that the digits of an inexact number may have come from the estimate of `source`."""
        self.unproved.add(source)

    def new_name(self, stem: str) -> Symbol:
        self._names_made += 1
        self.note_effect()
        return Symbol(f"{stem}${self._names_made}")

    @contextmanager
    def awaiting(self, names: Iterable[Expr]) -> Iterator[None]:
        """In the block, N and the conditions of definitions wait for `names`, whose values come later."""
        self.awaited = frozenset(names)
        self.release()
        try:
            yield
        finally:
            self.awaited = frozenset()
            self.release()

    @contextmanager
    def without_builtins(self, names: Iterable[Expr]) -> Iterator[None]:
        """In the block, calls of the builtins among `names` stay as they are."""
        outer = self.builtins
        if hidden := [outer[name] for name in names if name in outer and outer[name].function]:
            inert = [
                declared._replace(function=None, attributes=0, least=0, most=None) for declared in hidden
            ]
            self.builtins = outer | {Symbol(declared.name): declared for declared in inert}
        try:
            yield
        finally:
            self.builtins = outer

    def backend(self, name: str) -> Any:
        if name not in self._backends:
            self._backends[name] = backends.load(name)
        return self._backends[name]

    @property
    def balls(self) -> backends.BallBackend:
        chosen = self.chosen_backend
        return chosen if isinstance(chosen, backends.BallBackend) else self.backend("arb")

    @property
    def algebra(self) -> backends.AlgebraBackend:
        chosen = self.chosen_backend
        return chosen if isinstance(chosen, backends.AlgebraBackend) else self.backend("sympy")

    def release(self) -> None:
        """Let go of remembered results and messages."""
        self.said.clear()
        self._forget(None)

    def _forget(self, changed: Expr | None) -> None:
        self._effects += 1
        self._memory.forget(changed)

    def _rewrite(self, expr: Expr) -> Expr:
        in_function = False
        try:
            for _ in range(limits.REWRITES.value):
                if type(expr) is Call:
                    expr, attributes = self._with_evaluated_parts(expr)
                    unusual = not _UNUSUAL.isdisjoint(map(_head_of, expr.args))
                    result = _by_structure(expr, attributes) if unusual else None
                    call = _unwrapped(expr) if unusual else expr
                    if result is None and (result := self._by_definitions(call, attributes)):
                        in_function = True
                    result = result or self._by_builtin(call, unusual)
                else:
                    result = self._value(expr)
                    in_function = True
                if result is None or result is expr:
                    return expr
                if result in self._settled:
                    return result
                if result in self._known:
                    return self._known[result]
                expr = result
        except Jump as jump:
            if jump.head is S.Return and in_function:
                return jump.value
            raise
        raise limits.REWRITES.error()

    def _value(self, symbol: Expr) -> Expr | None:
        self._memory.consulted.add(symbol)
        value = self.definitions.values.get(symbol)
        if value is None and (declared := self.builtins.get(symbol)):
            return declared.default
        return value

    def _with_evaluated_parts(self, call: Call) -> tuple[Call, int]:
        evaluate, known = self.evaluate, self._known.get
        head = known(call.head) or evaluate(call.head)
        attributes = self.attributes(head)
        if type(head) is Call and is_call(head, S.Function, 3):
            attributes = sum({ATTRIBUTES.get(name, 0) for name in listed(head.args[2])})
        if attributes & HOLD_ALL:
            args = [
                arg
                if attributes & (HOLD_REST if i else HOLD_FIRST) and not is_call(arg, S.Evaluate)
                else evaluate(arg)
                for i, arg in enumerate(call.args)
            ]
        elif len(call.args) > _MANY:
            settled = self._settled
            args = [arg if arg in settled else known(arg) or evaluate(arg) for arg in call.args]
        else:
            args = [known(arg) or evaluate(arg) for arg in call.args]
        if head is not call.head or tuple(args) != call.args:
            call = Call(head, args)
        return call, attributes

    def _by_definitions(self, call: Call, attributes: int) -> Expr | None:
        """The effect of the user's attributes and rules."""
        if attributes & (FLAT | ORDERLESS) and call.head not in self.builtins:
            if (arranged := _arranged(call, attributes)) is not call:
                return arranged
        definitions = self.definitions
        tables = (
            [definitions.up_rules.get(innermost_head(arg)) for arg in call.args]
            if definitions.up_rules
            else []
        )
        if definitions.rules:
            tables.append(definitions.rules.get(innermost_head(call)))
        for table in tables:
            for rule in table.candidates(call) if table else ():
                postponed = self._postponed
                result = rule.apply(self, call)
                if result is not None or postponed != self._postponed:
                    return result
        return None

    def _by_builtin(self, call: Call, unusual: bool) -> Expr | None:
        declared = self.builtins.get(call.head)
        if declared is None:
            root = innermost_head(call)
            if root in APPLIED_FORMS:
                return APPLIED_FORMS[root](self, call)
            if root is call.head and not self.definitions.defines(root):
                lacking.refuse_if_lacking(root)
            return None
        given = arguments.bind(declared, call)
        if given is None:
            return None
        if unusual and declared.attributes & NUMERIC and (result := inexact.evaluate_at_once(self, call)):
            return result
        return declared.function(self, *given[0], **given[1]) if declared.function else None


def _by_structure(call: Call, attributes: int) -> Expr | None:
    heads = set(map(_head_of, call.args))
    if S.Sequence in heads and not attributes & SEQUENCE_HOLD:
        return spliced(call.head, call.args)
    if attributes & LISTABLE and (S.List in heads or S.Association in heads):
        return arguments.threaded(call)
    return None


def _unwrapped(call: Call) -> Call:
    """`call` as rules and builtins see it: without Unevaluated around its arguments."""
    if S.Unevaluated not in map(_head_of, call.args):
        return call
    return Call(call.head, [arg.args[0] if is_call(arg, S.Unevaluated, 1) else arg for arg in call.args])


def _arranged(call: Call, attributes: int) -> Call:
    args = list(call.args)
    if attributes & FLAT:
        args = [item for arg in args for item in (arg.args if is_call(arg, call.head) else (arg,))]
    return Call(call.head, sorted(args, key=sort_key) if attributes & ORDERLESS else args)
