"""Numerical checks of SymPy's answers, some of which are known to be wrong.

A check can only refute: where the values cannot be computed, the answer stands.
"""

from collections.abc import Iterator
from typing import Any

import mpmath
import sympy

from hpl_arb.backend import ArbBackend
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr.traversal import substitute
from hpl_sympy.names import Names
from hpl_sympy.out_of_sympy import OutOfSympy

_DIGITS = 20
_TOLERANCE = 1e-8
_DISTANCES = (sympy.Rational(1, 10**3), sympy.Rational(1, 10**6))


def sample(expr: Any, scale: Any = 1) -> dict[Any, Any]:
    """An unremarkable value for each symbol of `expr`, of the kind that the symbol's assumptions ask for."""
    return {
        symbol: next(value for value in _values(n, scale) if sympy.check_assumptions(value, symbol))
        for n, symbol in enumerate(sympy.ordered(expr.free_symbols))
    }


def _values(n: int, scale: Any) -> Iterator[Any]:
    size = sympy.Rational(37 + 10 * n, 101 + 7 * n)
    yield from (size * scale, size, -size, sympy.Integer(n + 2), sympy.Integer(-n - 2), sympy.S.Zero)


def differ(left: Any, right: Any, scales: tuple[Any, ...] = (1 + sympy.I / 3, -3 - sympy.I / 2)) -> bool:
    """Whether balls prove that two exact expressions differ at a sample point."""
    both = sympy.Tuple(left, right)
    if left == right or both.has(sympy.Float):
        return False
    for scale in scales:
        point = sample(both, scale)
        a, b = (_ball(side, point) for side in both)
        if a is not None and b is not None and not a.overlaps(b):
            return True
    return False


def integral_differs(value: Any, condition: Any, integrand: Any, x: Any, start: Any, end: Any) -> bool:
    """Whether a quadrature that has converged contradicts `value`. This is an estimate, not a proof."""
    point = sample(sympy.Tuple(value, condition, sympy.Integral(integrand, (x, start, end))))
    if condition.xreplace(point) is not sympy.true:
        return False
    integrand = integrand.xreplace({symbol: point[symbol] for symbol in integrand.free_symbols - {x}})
    try:
        with mpmath.workdps(_DIGITS):
            claimed, *ends = (_to_mpmath(item.xreplace(point)) for item in (value, start, end))
            function = sympy.lambdify(x, integrand, "mpmath", dummify=True)
            estimate, error = mpmath.quad(function, ends, error=True)
    except (ArithmeticError, NameError, NotImplementedError, TypeError, ValueError):
        return False
    tolerance = _TOLERANCE * (abs(claimed) + abs(estimate) + _TOLERANCE)
    return error < tolerance / 1e4 and abs(claimed - estimate) > tolerance


def limit_differs(value: Any, function: Any, x: Any, point: Any, side: str) -> bool:
    """Whether the function is seen to settle on another number than `value`. This too is an estimate."""
    parameters = sample(sympy.Tuple(value, function, point))
    seen = []
    for distance in _DISTANCES:
        near = sympy.sign(point) / distance if point.is_infinite else point + int(f"{side}1") * distance
        seen.append(_ball(function, {**parameters, x: near.xreplace(parameters)}))
    claimed = _ball(value, parameters)
    if claimed is None or None in seen:
        return False
    drift, gap = abs(seen[1] - seen[0]), abs(seen[1] - claimed)
    return bool(gap > 100 * drift + _TOLERANCE)


def _ball(expr: Any, point: dict[Any, Any]) -> Any:
    convert = OutOfSympy(Names())
    try:
        number = substitute(
            convert(expr), {convert(symbol): convert(value) for symbol, value in point.items()}
        )
        return ArbBackend().enclose([number], _DIGITS)[0]
    except EvaluationError:
        return None


def _to_mpmath(number: Any) -> Any:
    if number in (sympy.oo, -sympy.oo):
        return mpmath.mpf(float(number))
    return number._to_mpmath(mpmath.mp.prec)
