"""Series and leading terms at x = 0, in the form that SymPy's own expansions build on."""

from typing import Any

import sympy

from hpl_sympy.evaluation import attempt
from hpl_sympy.out_of_sympy import powers_of

_ORDERS_TO_SEARCH = (1, 4, 16, 64, 256)


def nseries(function: Any, x: Any, n: Any, logx: Any, cdir: Any) -> Any:
    """The terms below x^n, with an order term that has the logarithms of those left out."""
    small, back = _from_above(x, logx, cdir)
    terms = _terms(function, x, small, cdir, max(0, sympy.ceiling(n)))
    log = sympy.Dummy("log")
    at_the_order = terms.get(sympy.sympify(n), sympy.S.One).xreplace({sympy.log(small): log})
    degree = sympy.degree(at_the_order, log) if at_the_order.is_polynomial(log) and logx is None else 0
    kept = sympy.Add(*[c * small**exponent for exponent, c in terms.items() if exponent < n])
    return kept.xreplace(back) + sympy.Order(x**n * sympy.log(x) ** degree, x)


def leading_term(function: Any, x: Any, logx: Any, cdir: Any) -> Any:
    small, back = _from_above(x, logx, cdir)
    for order in _ORDERS_TO_SEARCH:
        if terms := _terms(function, x, small, cdir, order):
            return (terms[min(terms)] * small ** min(terms)).xreplace(back)
    raise sympy.PoleError(f"cannot find the leading term of {function}")


def _direction(x: Any, cdir: Any) -> Any:
    if cdir:
        return sympy.sign(cdir)
    return -sympy.S.One if x.is_negative else sympy.S.One


def _from_above(x: Any, logx: Any, cdir: Any) -> tuple[Any, dict[Any, Any]]:
    """A positive variable along the direction of approach, and the way back to x."""
    small, direction = sympy.Dummy("t", positive=True), _direction(x, cdir)
    logarithm = (sympy.log(x) if logx is None else logx) - sympy.log(direction)
    return small, {sympy.log(small): logarithm, small: x / direction}


def _terms(function: Any, x: Any, small: Any, cdir: Any, order: int) -> dict[Any, Any]:
    series = attempt(
        "Series", function.xreplace({x: _direction(x, cdir) * small}), (small, 0, order), variable=small
    )
    if series is None:
        raise sympy.PoleError(f"cannot expand {function} around {x} = 0")
    return powers_of(small, series.removeO())
