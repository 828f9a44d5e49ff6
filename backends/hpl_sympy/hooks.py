"""Integrals, limits and series of whole expressions that hold HPLs.

SymPy has no method through which a function can help to integrate a product. Its limits and series substitute
the point, where the divergences of HPLs must cancel instead. So `Integral.doit`, `Limit.doit`,
`Expr.series` and `Expr.equals` are wrapped. An expression in which no HPL depends on the variable goes
straight to SymPy's own code, as does a limit or a series that is beyond hpl_bridge.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any

import sympy
from sympy.core.symbol import Str

from hpl_bridge.errors import DivergenceError
from hpl_sympy.evaluation import attempt, call, rule
from hpl_sympy.expansions import nseries
from hpl_sympy.functions import IteratedIntegral

_DIRECTIONS = {"+": Str("FromAbove"), "-": Str("FromBelow")}


def install() -> None:
    sympy.Integral.doit = _preceded(sympy.Integral.doit, _integral)
    sympy.Limit.doit = _preceded(sympy.Limit.doit, _limit)
    sympy.Expr.series = _preceded(sympy.Expr.series, _series)
    sympy.Expr.equals = _preceded(sympy.Expr.equals, _equals)


def _preceded(method: Callable[..., Any], handler: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(method)
    def wrapper(self: Any, *args: Any, **options: Any) -> Any:
        result = handler(self, *args, **options) if self.has(IteratedIntegral) else None
        return method(self, *args, **options) if result is None else result

    return wrapper


def _holds_hpl_of(expr: Any, x: Any) -> bool:
    return (
        isinstance(expr, sympy.Expr) and x.is_Symbol and any(f.has(x) for f in expr.atoms(IteratedIntegral))
    )


def _deep(expr: Any, hints: dict[str, Any]) -> Any:
    pending = expr.has(sympy.Derivative, sympy.Integral, sympy.Limit, sympy.Subs, sympy.Sum)
    return expr.doit(**hints) if pending and hints.get("deep", True) else expr


def _integral(integral: Any, **hints: Any) -> Any:
    integrand, innermost, *outer = integral.args
    if not hints.get("integrals", True) or not any(_holds_hpl_of(integrand, x) for x in integral.variables):
        return None
    if outer:
        inner = sympy.Integral(integrand, innermost).doit(**hints)
        return None if inner.has(sympy.Integral) else sympy.Integral(inner, *outer).doit(**hints)
    x, *ends = innermost
    if len(ends) == 1 or integrand.has(sympy.Order):
        return None
    integrand = _deep(integrand, hints)
    try:
        result = attempt("Integrate", integrand, innermost if ends else x, variable=x)
    except DivergenceError:
        return _divergent(integrand, x, *ends) if ends else sympy.nan
    # SymPy knows nothing more of HPLs, and may search for ever.
    return integral if result is None else result


def _divergent(integrand: Any, x: Any, start: Any, end: Any) -> Any:
    """The infinity that an integral tends to at its ends; otherwise nan, as SymPy has it."""
    primitive = attempt("Integrate", integrand, x, variable=x)
    if primitive is None:
        return sympy.nan
    inward, outward = "+-" if (start < end) != sympy.false else "-+"
    change = sympy.limit(primitive, x, end, outward) - sympy.limit(primitive, x, start, inward)
    return change if change.has(sympy.oo, -sympy.oo) else sympy.nan


def _equals(expr: Any, other: Any, failing_expression: bool = False) -> bool | None:
    """True for a consequence of the product rule, which SymPy would refute by the regularised values at 1."""
    if not isinstance(other, sympy.Expr | int):
        return None
    return call("HPLProductExpand", call("HPLpm21m1", expr - other)) == 0 or None


def _limit(limit: Any, **hints: Any) -> Any:
    expr, x, point, direction = limit.args
    # SymPy takes a two-sided limit as two one-sided ones.
    if str(direction) not in _DIRECTIONS or not _holds_hpl_of(expr, x):
        return None
    options = [] if point.is_infinite else [rule("Direction", _DIRECTIONS[str(direction)])]
    return attempt("Limit", _deep(expr, hints), rule(x, point), *options, variable=x)


def _series(
    expr: Any, x: Any = None, x0: Any = 0, n: Any = 6, dir: str = "+", logx: Any = None, cdir: Any = 0
) -> Any:
    # SymPy turns every series into one at 0 in a positive variable, and then comes here again.
    at_zero = isinstance(x, sympy.Symbol) and x.is_positive and x0 == 0 and dir == "+" and cdir in (0, 1)
    if not at_zero or n is None or n < 0 or not _holds_hpl_of(expr, x) or expr.has(sympy.Order):
        return None
    try:
        return nseries(expr, x, int(n), logx, 1)
    except sympy.PoleError:
        return None
