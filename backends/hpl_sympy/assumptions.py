"""Mathematica's assumptions, as SymPy symbols that carry them."""

from collections.abc import Callable, Iterator
from typing import Any

import sympy

from hpl_sympy.names import inert

_DOMAINS = {sympy.Reals: "real", sympy.Integers: "integer", sympy.Rationals: "rational"}


class Assumptions:
    """The domains, values and bounds that a conjunction gives to symbols. The rest of it is left unused."""

    def __init__(self, statement: Any) -> None:
        self._properties: dict[Any, dict[str, bool]] = {}
        self._values: dict[Any, Any] = {}
        self._bounds: list[tuple[Any, Any, int, str]] = []
        for fact in _conjuncts(statement):
            self._take(fact)

    def __bool__(self) -> bool:
        return bool(self._properties or self._values)

    def _take(self, fact: Any) -> None:
        match fact:
            case sympy.Contains(args=(members, domain)) if domain in _DOMAINS:
                for symbol in members.free_symbols if _lists_symbols(members) else ():
                    self._properties.setdefault(symbol, {})[_DOMAINS[domain]] = True
            case sympy.Eq(args=(left, value)) if left.free_symbols and not value.has(*left.free_symbols):
                self._values[left] = value
            case sympy.Lt() | sympy.Le() | sympy.Gt() | sympy.Ge():
                sign = "positive" if isinstance(fact, sympy.Lt | sympy.Gt) else "nonnegative"
                for symbol, bound, side in ((fact.gts, fact.lts, 1), (fact.lts, fact.gts, -1)):
                    if symbol.is_Symbol and not bound.has(symbol):
                        self._bound(symbol, bound, side, sign)

    def _bound(self, symbol: Any, bound: Any, side: int, sign: str) -> None:
        """Note that side (symbol - bound) is positive or nonnegative, as `sign` says."""
        properties = self._properties.setdefault(symbol, {})
        properties["real"] = True
        distance = side * (bound + side * sympy.Dummy(**{sign: True}))
        for known, opposite in (("positive", "negative"), ("nonnegative", "nonpositive")):
            if getattr(distance, f"is_{known}"):
                properties[known if side == 1 else opposite] = True
        if bound != 0 and not bound.is_infinite:
            self._bounds.append((symbol, bound, side, sign))

    def apply(self, function: Callable[[Any], Any], expr: Any) -> Any:
        """`function` of `expr`, whose symbols have their domains and signs meanwhile."""
        return self._with(function, expr, {}, {})

    def results(self, function: Callable[[Any], Any], expr: Any) -> Iterator[Any]:
        """`apply`, and then `function` again for each bound, with the distance to it as a positive symbol."""
        yield (expr := self.apply(function, expr.subs(self._values)))
        for symbol, bound, side, sign in self._bounds:
            if expr.has(symbol):
                distance = sympy.Dummy("d", **{sign: True})
                there, back = {symbol: bound + side * distance}, {distance: side * (symbol - bound)}
                yield (expr := self._with(function, expr, there, back))

    def _with(self, function: Callable[[Any], Any], expr: Any, there: dict, back: dict) -> Any:
        special = {s: sympy.Dummy(s.name, **properties) for s, properties in self._properties.items()}
        result = function(expr.xreplace(there).xreplace(special))
        return result.xreplace({dummy: s for s, dummy in special.items()}).xreplace(back)


def _conjuncts(statement: Any) -> Iterator[Any]:
    if isinstance(statement, sympy.And | sympy.Tuple) or statement.func == inert("And"):
        for part in statement.args:
            yield from _conjuncts(part)
    elif statement.func == inert("Element"):
        yield sympy.Contains(*statement.args, evaluate=False)
    else:
        yield statement


def _lists_symbols(members: Any) -> bool:
    several = isinstance(members, sympy.Tuple) or members.func == inert("Alternatives")
    return all(member.is_Symbol for member in (members.args if several else (members,)))
