"""Substitution that respects the local names of Module, With, Function and rules."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.definitions import pattern_names
from hpl_bridge.expr.traversal import parts, rewrite

_DECLARING = (S.Module, S.With)
_RULES = (S.Rule, S.RuleDelayed, S.Set, S.SetDelayed)
_SCOPES = frozenset((*_DECLARING, *_RULES, S.Function))


def instantiate(body: Expr, values: Mapping[Expr, Expr], *, shadow: bool = False) -> Expr:
    """`body` with `values` put in for their names; a local name that would capture one of them is renamed.

    With `shadow`, an inner scope that declares one of the names hides it, as for With and Function. A rule's
    pattern names reach into every scope.
    """
    return _Substitution(values, shadow).into(body) if values else body


def declared_name(declaration: Expr) -> Expr:
    """The x of `x` or `x = value` in a list of locals."""
    if is_call(declaration, S.Set, 2) or is_call(declaration, S.SetDelayed, 2):
        return declaration.args[0]
    return declaration


def spliced(head: Expr, args: Iterable[Expr]) -> Call:
    """`head[args]`, with the contents of each Sequence in its place."""
    flat: list[Expr] = []
    for arg in args:
        if type(arg) is Call and arg.head is S.Sequence:
            flat += arg.args
        else:
            flat.append(arg)
    return Call(head, flat)


def local_names(scope: Expr) -> list[Expr]:
    """The names that `scope` makes local; none if it is no scope."""
    if not isinstance(scope, Call) or scope.head not in _SCOPES or len(scope.args) < 2:
        return []
    first = scope.args[0]
    if scope.head in _RULES:
        return pattern_names(first)
    names = map(declared_name, first.args) if is_call(first, S.List) else (first,)
    return [name for name in names if isinstance(name, Symbol)]


class _Substitution:
    def __init__(self, values: Mapping[Expr, Expr], shadow: bool) -> None:
        self._values = values
        self._shadow = shadow

    def into(self, body: Expr) -> Expr:
        return rewrite(body, self._replace, self._rebuild)

    @cached_property
    def _incoming(self) -> set[Expr]:
        return {part for part in parts(*self._values.values()) if type(part) is Symbol}

    @staticmethod
    def _rebuild(head: Expr, args: list[Expr]) -> Expr:
        return Call(head, args) if head in _RULES else spliced(head, args)

    def _replace(self, part: Expr) -> Expr | None:
        if type(part) is not Call:
            return self._values.get(part)
        names = local_names(part)
        if not names:
            return None
        inner = {name: value for name, value in self._values.items() if not (self._shadow and name in names)}
        if inner.keys().isdisjoint(parts(*part.args[part.head in _DECLARING :])):
            inner = {}
        for name in names if inner else ():
            if name not in inner and name in self._incoming:
                inner[name] = self._unused(name, part)
        within = _Substitution(inner, self._shadow).into
        args = [within(arg) for arg in part.args]
        if part.head in _DECLARING and is_call(part.args[0], S.List):
            # Initial values lie outside the scope.
            args[0] = S.List(
                *[
                    Call(local.head, (within(local.args[0]), self.into(local.args[1])))
                    if isinstance(local, Call) and declared_name(local) is not local
                    else within(local)
                    for local in part.args[0].args
                ]
            )
        return Call(part.head, args)

    def _unused(self, name: Expr, scope: Expr) -> Expr:
        taken = self._incoming.union(parts(scope))
        while name in taken and isinstance(name, Symbol):
            name = Symbol(f"{name.name}$")
        return name
