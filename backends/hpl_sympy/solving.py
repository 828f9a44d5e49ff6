"""Solving algebraic equations."""

from typing import Any

import sympy

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import ONE, Expr, S, is_call
from hpl_bridge.expr.arithmetic import subtract
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.order import sort_key
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import contains
from hpl_bridge.language.declaration import FALSE, TRUE
from hpl_bridge.symbolic.rational_functions import together
from hpl_sympy.exchange import Exchange, is_function


def solve(equations: Expr, unknowns: Expr) -> Expr:
    exchange = Exchange(
        frozen=lambda part: (
            part in listed(unknowns)
            or (is_function(part) and not any(contains(part, unknown) for unknown in listed(unknowns)))
        )
    )
    differences = [exchange.there(difference) for difference in _differences(equations)]
    symbols = [exchange.there(unknown) for unknown in listed(unknowns)]
    if not all(symbol.is_Symbol for symbol in symbols):
        raise EvaluationError(f"{brief(unknowns)} are not all valid unknowns")
    if not all(difference.is_algebraic_expr(*symbols) for difference in differences):
        raise UnsupportedError(f"Solve takes only algebraic equations, not {brief(equations)}")
    solutions = _solutions([difference for difference in differences if difference != 0], symbols)
    rules = [
        S.List(*[S.Rule(exchange.back(s), exchange.back(solution[s])) for s in symbols if s in solution])
        for solution in solutions
    ]
    return S.List(*sorted(rules, key=sort_key))


def _solutions(differences: list[Any], symbols: list[Any]) -> list[dict[Any, Any]]:
    if not differences:
        return [{}]
    if len(differences) == len(symbols) == 1 and differences[0].is_polynomial(*symbols):
        # Unlike `solve`, this repeats multiple roots, and owns up to those that it cannot write.
        roots = sympy.roots(sympy.Poly(differences[0], *symbols), multiple=True, strict=True)
        return [{symbols[0]: root} for root in roots]
    return sympy.solve(differences, symbols, dict=True)


def _differences(equations: Expr) -> list[Expr]:
    if equations in (TRUE, FALSE):
        return [] if equations is TRUE else [ONE]
    if is_call(equations, S.List) or is_call(equations, S.And):
        return [difference for equation in equations.args for difference in _differences(equation)]
    if not is_call(equations, S.Equal):
        raise UnsupportedError(f"Solve takes equations, not {brief(equations)}")
    first, *others = equations.args
    if is_call(first, S.List) and len(others) == 1 and is_call(others[0], S.List, len(first.args)):
        return _differences(S.List(*map(S.Equal, first.args, others[0].args)))
    return [together(subtract(first, other)) for other in others]
