"""Inexact numbers in both systems, with their precision. A Float of 53 bits is a machine number."""

import math
import sys
from decimal import Decimal

import sympy
from flint import arb, fmpq
from mpmath import libmp

from hpl_bridge import limits
from hpl_bridge.expr import Real
from hpl_bridge.expr.reals import GUARD_DIGITS, decimal_exponent, exact_value, to_decimal

_MACHINE_BITS = sys.float_info.mant_dig


def bits_of(digits: float) -> int:
    """SymPy's rule, rounded down for a fraction of a digit. 15 digits get a bit more than a double."""
    bits = libmp.dps_to_prec(digits) if digits == int(digits) else int((digits + 1) * math.log2(10))
    return max(1, bits) + (bits == _MACHINE_BITS)


def digits_of(bits: int) -> float:
    digits = bits * math.log10(2) - 1
    return round(digits) if bits_of(round(digits)) == bits else math.ceil(100 * digits) / 100


def to_float(real: Real) -> sympy.Float:
    return _rounded(exact_value(real), _MACHINE_BITS if real.digits is None else bits_of(real.digits))


def to_real(number: sympy.Float) -> Real:
    """The shortest decimal that rounds to `number`, or nearly the shortest."""
    bits, value = number._prec, exact_float(number)
    digits = digits_of(bits)
    if bits == _MACHINE_BITS and (not value or abs(decimal_exponent(value)) < sys.float_info.max_10_exp - 1):
        return Real(Decimal(repr(float(number))))
    candidates = (to_decimal(value, max(1, math.floor(digits)) + extra) for extra in range(GUARD_DIGITS))
    decimal = next(d for d in candidates if _rounded(exact_value(Real(d)), bits)._mpf_ == number._mpf_)
    return Real(decimal, digits)


def exact_float(number: sympy.Float) -> fmpq:
    negative, mantissa, exponent, size = number._mpf_
    limits.EXPONENT.check(abs(exponent + size) * math.log10(2))
    return (-1) ** negative * int(mantissa) * fmpq(2) ** int(exponent)


def midpoint(ball: arb, bits: int) -> sympy.Expr:
    """The middle of a narrow ball; an exact zero if the ball holds zero."""
    if ball.contains(0):
        return sympy.S.Zero
    mantissa, exponent = ball.mid().man_exp()
    return sympy.Float._new(libmp.from_man_exp(int(mantissa), int(exponent), bits, libmp.round_nearest), bits)


def _rounded(value: fmpq, bits: int) -> sympy.Float:
    rounded = libmp.from_rational(int(value.p), int(value.q), bits, libmp.round_nearest)
    return sympy.Float._new(rounded, bits, zero=False)
