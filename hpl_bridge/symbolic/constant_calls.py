"""Which calls, such as Zeta[3, 1/4] or Log[4], are polynomials in the exact constants."""

from collections.abc import Callable
from math import factorial

from hpl_bridge import limits
from hpl_bridge.algebra.constants import Constant, functions, tables, values
from hpl_bridge.algebra.constants.paths import Valuation, at_ratio
from hpl_bridge.expr import (
    HALF,
    IMAGINARY_UNIT,
    MINUS_ONE,
    ONE,
    ZERO,
    Call,
    Expr,
    Integer,
    Number,
    Rational,
    S,
    complex_number,
    is_call,
    rational,
)
from hpl_bridge.expr.harmonic import as_hpl, is_index_list, word_of
from hpl_bridge.expr.numbers import EXACT_REAL, invert, is_inexact, real_and_imaginary
from hpl_bridge.expr.reals import exact_value
from hpl_bridge.indices import Word

MINUS_I = complex_number(ZERO, MINUS_ONE)

# Zeta[n, a] holds a fraction of about n a digits. Past this size it stays a call, which N can still evaluate.
_LONGEST_SHIFT = 200_000

# Where HPLs evaluate by themselves.
VALUE_AT: dict[Expr, Valuation] = {
    ZERO: values.value_at_zero,
    ONE: values.harmonic_value_at_one,
    MINUS_ONE: values.harmonic_value_at_minus_one,
    IMAGINARY_UNIT: values.value_at_i,
    MINUS_I: values.value_at_minus_i,
}
# The values at x, under the key x/(1 + x).
_VALUE_BEFORE_RATIO: dict[Expr, Valuation] = {
    HALF: values.value_at_one,
    complex_number(HALF, HALF): values.value_at_i,
    complex_number(HALF, rational(-1, 2)): values.value_at_minus_i,
}


def constant_of(expr: Expr) -> Constant | None:
    """The value of a call, if we know it exactly."""
    if type(expr) is Call and expr.head in _READERS:
        return _READERS[expr.head](expr)
    return None


def _mzv(call: Call) -> Constant | None:
    if len(call.args) != 1 or not is_call(indices := call.args[0], S.List):
        return None
    integers = tuple(index.value for index in indices.args if type(index) is Integer)
    return values.mzv(integers) if len(integers) == len(indices.args) else None


def _hpli(call: Call) -> Constant | None:
    return (
        values.value_at_i(word_of(call.args[0]))
        if len(call.args) == 1 and is_index_list(call.args[0])
        else None
    )


def _hpl(call: Call) -> Constant | None:
    parts = as_hpl(call)
    # At -1 the value may depend on the side of the cut, which is the session's to give.
    if parts is None or (parts.argument is MINUS_ONE and parts.word[-1:] == (0,)):
        return None
    return _value(parts.word, parts.argument)


def _value(word: Word, point: Expr) -> Constant | None:
    if point in VALUE_AT:
        return VALUE_AT[point](word)
    if point in _VALUE_BEFORE_RATIO and len(word) <= tables.WEIGHT and set(word) <= {0, 1}:
        return at_ratio(_VALUE_BEFORE_RATIO[point], word)
    return None


def _polylog(call: Call) -> Constant | None:
    match call.args:
        case (Integer(value=n), Number() as z) if 2 <= n <= limits.WEIGHT.value and not is_inexact(z):
            word = (0,) * (n - 1) + (1,)
            if z is ZERO or invert(z) not in _VALUE_BEFORE_RATIO:
                return _value(word, z)
            real, imag = map(exact_value, real_and_imaginary(z))
            at_inverse, logarithm = _value(word, invert(z)), functions.logarithm(-real, -imag)
            return at_inverse and logarithm and functions.inverted_polylog(n, at_inverse, logarithm)
        case (Integer(value=n), Integer(value=p), z) if min(n, p) > 0 and n + p <= limits.WEIGHT.value:
            return _value((0,) * n + (1,) * p, z)
    return None


def _hurwitz(n: int, a: Expr) -> Constant | None:
    if not isinstance(a, EXACT_REAL) or n > limits.WEIGHT.value:
        return None
    start = exact_value(a)
    if n * abs(start.p) <= _LONGEST_SHIFT and (start.q in (2, 4) or (start.q == 1 and start > 0)):
        return functions.hurwitz_zeta(n, start)
    return None


def _zeta(call: Call) -> Constant | None:
    match call.args:
        case (Integer(value=n),) if n > 1:
            return _hurwitz(n, ONE)
        # For a < 0, Zeta sums powers of |a + k|, and so differs from HurwitzZeta.
        case (Integer(value=n), Integer() | Rational() as a) if n > 1:
            return _hurwitz(n, a) if a.value > 0 or call.head is S.HurwitzZeta else None
    return None


def _polygamma(call: Call) -> Constant | None:
    match call.args:
        case (Integer(value=n), a) if n >= 0 and (value := _hurwitz(n + 1, a)) is not None:
            return value * (factorial(n) if n % 2 else -factorial(n))
    return None


def _log(call: Call) -> Constant | None:
    match call.args:
        case (Number() as z,) if not is_inexact(z):
            return functions.logarithm(*map(exact_value, real_and_imaginary(z)))
    return None


_READERS: dict[Expr, Callable[[Call], Constant | None]] = {
    S.HPL: _hpl,
    S.HPLI: _hpli,
    S.HurwitzZeta: _zeta,
    S.Log: _log,
    S.MZV: _mzv,
    S.PolyGamma: _polygamma,
    S.PolyLog: _polylog,
    S.Zeta: _zeta,
}
