"""Values, from balls: for `evalf`, and for the code that `lambdify` writes."""

import math
import sys
from collections.abc import Iterable
from typing import Any

import mpmath
import sympy
from flint import acb

import hpl_arb
import hpl_bridge
from hpl_arb.backend import ArbBackend
from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError, LimitError, UnsupportedError
from hpl_bridge.expr import Expr
from hpl_sympy.floats import exact_float, midpoint
from hpl_sympy.out_of_sympy import from_sympy

_GUARD_DIGITS = 3


def evalf(number: Any, bits: int) -> Any:
    """The value of a call without free symbols, a Float in it being exact. None if it has none."""
    try:
        try:
            return _to_sympy(_enclose(number, bits), bits)
        except UnsupportedError:
            # An argument that only SymPy can compute.
            arguments = [arg.evalf(2 * _digits(bits)) for arg in number.args]
            return _to_sympy(_enclose(number.func(*arguments, evaluate=False), bits), bits)
    except LimitError:
        raise
    except EvaluationError:
        return None


def mpmath_hpl(indices: Iterable[object], x: Any, side: int = 1) -> Any:
    """An HPL at mpmath's current precision."""
    bits = mpmath.mp.prec
    return _to_mpmath(hpl_arb.hpl(indices, x, _digits(bits), side), bits)


def float_hpl(indices: Iterable[object], x: Any, side: int = 1) -> float | complex:
    value = complex(hpl_arb.hpl(indices, x, _digits(sys.float_info.mant_dig), side))
    return value if value.imag else value.real


def mpmath_constant(text: str) -> Any:
    """A constant such as "MZV[{5, 3}]" at mpmath's current precision."""
    bits = mpmath.mp.prec
    return _to_mpmath(_ball(hpl_bridge.parse(text), bits), bits)


def _digits(bits: int) -> int:
    return math.ceil(bits * math.log10(2)) + _GUARD_DIGITS


def _enclose(number: Any, bits: int) -> acb:
    exact = {f: sympy.Rational(int((q := exact_float(f)).p), int(q.q)) for f in number.atoms(sympy.Float)}
    if exact:
        number = number.func(*[arg.xreplace(exact) for arg in number.args], evaluate=False)
    return _ball(from_sympy(number), bits)


def _ball(expr: Expr, bits: int) -> acb:
    with limits.deep_stack():
        return ArbBackend().enclose([expr], _digits(bits))[0]


def _to_sympy(ball: acb, bits: int) -> Any:
    return midpoint(ball.real, bits) + sympy.I * midpoint(ball.imag, bits)


def _to_mpmath(ball: acb, bits: int) -> Any:
    real, imag = (mpmath.mpf(midpoint(part, bits)._as_mpf_val(bits)) for part in (ball.real, ball.imag))
    return mpmath.mpc(real, imag) if imag else real
