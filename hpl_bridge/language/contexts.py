"""Packages. Their public names are plain global names; their private ones carry the context."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Expr, Symbol
from hpl_bridge.expr.system_names import is_system_name
from hpl_bridge.expr.traversal import rewrite

if TYPE_CHECKING:
    from hpl_bridge.language.kernel import Kernel


class _State(NamedTuple):
    stack: tuple[str, ...] = ("Global`",)
    packages: frozenset[str] = frozenset(("Global`",))
    public: frozenset[str] = frozenset()


class Contexts:
    def __init__(self, kernel: Kernel) -> None:
        self._kernel = kernel
        self._store = {"state": _State()}

    @property
    def _state(self) -> _State:
        return self._store["state"]

    def _change(self, state: _State) -> None:
        self._kernel.definitions.write(self._store, "state", state)
        self._kernel.note_effect()

    @property
    def current(self) -> str:
        return self._state.stack[-1]

    def is_package(self, context: str) -> bool:
        return context in self._state.packages

    def begin(self, context: str, *, package: bool) -> str:
        stack, packages, public = self._state
        if not context.endswith("`"):
            raise EvaluationError(f"the context name {context!r} must end in `")
        if context.startswith("`"):
            context = stack[-1] + context[1:]
        self._change(_State((*stack, context), packages | {context} if package else packages, public))
        return context

    def end(self) -> str:
        stack = self._state.stack
        if len(stack) == 1:
            raise EvaluationError("there is no open context to end")
        self._change(self._state._replace(stack=stack[:-1]))
        return stack[-1]

    def resolve(self, expr: Expr) -> Expr:
        """`expr` with each name in the context that it belongs to at this point."""
        stack, packages, public = self._state
        if len(stack) == 1 and len(packages) == 1:
            return expr
        current = stack[-1]
        mentioned: set[str] = set()

        def place(part: Expr) -> Expr | None:
            if not isinstance(part, Symbol):
                return None
            full = current + part.name[1:] if part.name.startswith("`") else part.name
            context, mark, name = full.rpartition("`")
            if mark:
                return Symbol(name if context + mark in packages else full)
            if current in packages:
                mentioned.add(name)
                return part
            visible = name in public or part in self._kernel.builtins or is_system_name(part)
            return part if visible else Symbol(current + name)

        expr = rewrite(expr, place)
        if len(stack) > 1 and not mentioned <= public:
            self._change(self._state._replace(public=public | mentioned))
        return expr
