"""One job's traffic between a session and SymPy."""

from typing import Any

from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import Call, Expr, S, Symbol
from hpl_bridge.expr.arithmetic import rebuild
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.symbolic.rings import Predicate, never
from hpl_sympy.into_sympy import IntoSympy
from hpl_sympy.names import Names, is_foreign
from hpl_sympy.out_of_sympy import OutOfSympy


def is_function(part: Expr) -> bool:
    """Whether `part` is a call that is no arithmetic, and so a variable to polynomial algebra."""
    return isinstance(part, Call) and part.head not in (S.Plus, S.Times, S.Power, S.List)


class Exchange:
    """Converts both ways. The `frozen` parts are plain symbols while they are in SymPy."""

    def __init__(self, frozen: Predicate = never) -> None:
        names = Names()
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
        if part not in self._stand_ins and self._frozen(part):
            self._stand_ins[part] = Symbol(f"Frozen`part{len(self._stand_ins)}")
        return self._stand_ins.get(part)
