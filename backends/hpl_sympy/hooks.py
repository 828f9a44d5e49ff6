"""Integrals and limits of whole expressions that hold HPLs.

SymPy has no method through which a function can help to integrate a product, and its limits substitute the
point, where divergences of HPLs must cancel instead. So `Integral.doit` and `Limit.doit` are wrapped. An
expression in which no HPL depends on the variable goes straight to SymPy's own code, as does one that is beyond
hpl_bridge.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any

import sympy
from sympy.core.symbol import Str

from hpl_bridge.errors import DivergenceError
from hpl_sympy.evaluation import attempt, rule
from hpl_sympy.functions import IteratedIntegral

_DIRECTIONS = {"+": Str("FromAbove"), "-": Str("FromBelow")}


def install() -> None:
    for kind, handler in ((sympy.Integral, _integral), (sympy.Limit, _limit)):
        kind.doit = _preceded(kind.doit, handler)


def _preceded(doit: Callable[..., Any], handler: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(doit)
    def wrapper(self: Any, **hints: Any) -> Any:
        result = handler(self, **hints) if self.has(IteratedIntegral) else None
        return doit(self, **hints) if result is None else result

    return wrapper


def _prepared(expr: Any, x: Any, hints: dict[str, Any]) -> Any:
    """`expr`, ready for hpl_bridge, if an HPL in it depends on `x`."""
    if isinstance(expr, sympy.Expr) and x.is_Symbol and any(f.has(x) for f in expr.atoms(IteratedIntegral)):
        return expr.doit(**hints) if hints.get("deep", True) else expr
    return None


def _integral(integral: Any, **hints: Any) -> Any:
    innermost, *outer = integral.limits
    if not hints.get("integrals", True) or len(innermost) == 2:
        return None
    x, *ends = innermost
    integrand = _prepared(integral.function, x, hints)
    if integrand is None or integrand.has(sympy.Order):
        return None
    try:
        result = attempt("Integrate", integrand, innermost if ends else x)
    except DivergenceError:
        result = _divergent(integrand, x, *ends)
    return sympy.Integral(result, *outer).doit(**hints) if outer and result is not None else result


def _divergent(integrand: Any, x: Any, start: Any, end: Any) -> Any:
    """The infinity that an integral tends to at its ends; otherwise nan, as SymPy has it."""
    primitive = attempt("Integrate", integrand, x)
    if primitive is None:
        return sympy.nan
    inward, outward = "+-" if (start < end) != sympy.false else "-+"
    change = sympy.limit(primitive, x, end, outward) - sympy.limit(primitive, x, start, inward)
    return change if change.has(sympy.oo, -sympy.oo) else sympy.nan


def _limit(limit: Any, **hints: Any) -> Any:
    expr, x, point, direction = limit.args
    # SymPy takes a two-sided limit as two one-sided ones.
    if str(direction) not in _DIRECTIONS or (expr := _prepared(expr, x, hints)) is None:
        return None
    options = [] if point.is_infinite else [rule("Direction", _DIRECTIONS[str(direction)])]
    return attempt("Limit", expr, rule(x, point), *options)
