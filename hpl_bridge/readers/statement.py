"""What a reader returns, and how it says that the text stops too soon."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import NamedTuple

from hpl_bridge.errors import Location, ReadError
from hpl_bridge.expr import Call, Expr, S

_LOCATED_HEADS = frozenset({S.Rule, S.RuleDelayed, S.Equal, S.Set, S.SetDelayed})


class Statement(NamedTuple):
    """A top-level expression. `places` tells where its rules, equations and definitions first occur."""

    expr: Expr
    location: Location
    places: Mapping[Expr, Location] = MappingProxyType({})

    def locate(self, part: Expr) -> Location:
        """Where `part` starts, or failing that the statement."""
        return self.places.get(part, self.location)

    def rewritten(self, rewrite: Callable[[Expr], Expr]) -> "Statement":
        """This statement with its expression, and each part that has a place, passed through `rewrite`."""
        places = {rewrite(part): place for part, place in self.places.items()}
        return Statement(rewrite(self.expr), self.location, places)


class Places:
    """Collects the places in one statement after another. `locate` turns an offset into a location."""

    def __init__(self, locate: Callable[[int], Location]) -> None:
        self._locate = locate
        self._offsets: dict[Expr, int] = {}

    def note(self, expr: Expr, offset: int) -> None:
        if type(expr) is Call and expr.head in _LOCATED_HEADS:
            self._offsets[expr] = min(offset, self._offsets.get(expr, offset))

    def finish(self, expr: Expr, offset: int) -> Statement:
        places = {part: self._locate(start) for part, start in self._offsets.items()}
        self._offsets.clear()
        return Statement(expr, self._locate(offset), places)


class IncompleteInputError(ReadError):
    """Text that is right so far, and that more text could finish."""
