"""One job's traffic between a session and SymPy."""

from typing import Any

import sympy

from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import MINUS_ONE, ONE, Call, Expr, Real, S
from hpl_bridge.expr.arithmetic import negate, rebuild, times
from hpl_bridge.expr.numbers import is_inexact, is_machine
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.symbolic.rings import Predicate, never
from hpl_sympy.into_sympy import IntoSympy
from hpl_sympy.names import Names, is_foreign
from hpl_sympy.out_of_sympy import OutOfSympy


def is_function(part: Expr) -> bool:
    """Whether `part` is a call that is no arithmetic, and so a variable to polynomial algebra."""
    return isinstance(part, Call) and part.head not in (S.Plus, S.Times, S.Power, S.List)


def _has_error_bound(part: Expr) -> bool:
    return part.head is S.CenteredInterval or (is_inexact(part) and not is_machine(part))


class Exchange:
    """Converts both ways. The `frozen` parts are plain symbols while they are in SymPy.

    So are numbers with a precision, which SymPy's arithmetic would not track.
    """

    def __init__(self, frozen: Predicate = never) -> None:
        self._names = names = Names()
        self._into, self._out_of = IntoSympy(names), OutOfSympy(names)
        self._frozen = frozen
        self._stand_ins: dict[Expr, Expr] = {}

    def there(self, expr: Expr) -> Any:
        return self._into(rewrite(expr, self._stand_in))

    def back(self, result: Any) -> Expr:
        """`result`, unless it holds what has no name in Mathematica."""
        expr = self._out_of(result)
        for part in parts(expr):
            if is_foreign(part):
                raise UnsupportedError(f"the answer needs {part}, which hpl-bridge cannot express")
        return rewrite(expr, {symbol: part for part, symbol in self._stand_ins.items()}.get, rebuild)

    def maybe_back(self, result: Any) -> list[Expr]:
        try:
            return [self.back(result)]
        except UnsupportedError:
            return []

    def _stand_in(self, part: Expr) -> Expr | None:
        if isinstance(part, Real) and _has_error_bound(part) and part.value:
            size = part if part.value > 0 else negate(part)
            return times(ONE if size is part else MINUS_ONE, self._symbol_for(size, positive=True))
        return self._symbol_for(part) if _has_error_bound(part) or self._frozen(part) else None

    def _symbol_for(self, part: Expr, **assumptions: bool) -> Expr:
        if part not in self._stand_ins:
            symbol = sympy.Symbol(f"Frozen`part{len(self._stand_ins)}", **assumptions)
            self._stand_ins[part] = self._names.name_of(symbol)
        return self._stand_ins[part]
