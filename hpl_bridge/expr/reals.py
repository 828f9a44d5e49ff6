"""Inexact numbers: their uncertainty, and decimals made from exact values."""

import math
import sys
from decimal import Decimal

from flint import fmpq, fmpz

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr.nodes import Complex, Expr, Real, RealNumber, S, complex_number, is_call, rational
from hpl_bridge.expr.traversal import rewrite

MACHINE_DIGITS = 53 * math.log10(2)
# Carried past a number's precision while it is worked on, so that rounding stays far below its uncertainty.
GUARD_DIGITS = 10


def machine(value: float) -> Real:
    if not math.isfinite(value):
        raise EvaluationError(f"{value} is not a finite number")
    return Real(Decimal(repr(float(value))))


def exact_value(number: RealNumber) -> fmpq:
    if not isinstance(number, Real):
        return fmpq(number.value)
    mantissa, _, exponent = f"{number.value:E}".partition("E")
    whole, _, fraction = mantissa.partition(".")
    return fmpz(whole + fraction) * fmpq(10) ** (int(exponent) - len(fraction))


def radius(number: RealNumber) -> fmpq:
    """The uncertainty that a number's precision stands for; 0 for exact and machine numbers."""
    if not isinstance(number, Real) or number.digits is None:
        return fmpq(0)
    whole = math.floor(number.digits)
    scale = fmpq(*(10.0 ** (whole - number.digits)).as_integer_ratio()) / fmpq(10) ** whole
    return abs(exact_value(number)) * scale if number.value else scale


def log10(value: fmpq) -> float:
    """The logarithm of |value|, however large or small."""
    return math.log10(abs(int(value.p))) - math.log10(int(value.q))


def decimal_exponent(value: fmpq) -> int:
    """The integer e with 10^e <= |value| < 10^(e + 1)."""
    nearest = round(log10(value))
    limits.EXPONENT.check(abs(nearest))
    return nearest - (abs(value) < fmpq(10) ** nearest)


def to_decimal(value: fmpq, digits: int, *, upward: bool = False) -> Decimal:
    """`value` rounded to `digits` significant digits: to the nearest, or up."""
    if not value:
        return Decimal(0)
    exponent = decimal_exponent(value) + 1 - digits
    scaled = value / fmpq(10) ** exponent
    return Decimal(f"{scaled.ceil() if upward else round(scaled)}E{exponent}")


def nearest_machine(value: fmpq) -> Real:
    """The nearest double; outside their range, a number of the same precision."""
    if not value or sys.float_info.min_10_exp < log10(value) < sys.float_info.max_10_exp:
        return machine(int(value.p) / int(value.q))
    return with_precision(value, MACHINE_DIGITS)


def with_precision(value: fmpq, digits: float) -> Real:
    return Real(to_decimal(value, math.ceil(digits) + GUARD_DIGITS), digits)


def from_ball(middle: fmpq, uncertainty: fmpq) -> Real:
    """The number whose precision stands for a nonzero `uncertainty`; a zero if no digit of it is sure."""
    if abs(middle) < 10 * uncertainty:
        accuracy = round(-log10(abs(middle) + uncertainty), 9)
        limits.EXPONENT.check(abs(accuracy))
        return Real(Decimal(0), accuracy)
    return with_precision(middle, round(log10(middle / uncertainty), 9))


def trimmed(expr: Expr) -> Expr:
    """`expr` as it is shown: no number has digits past its precision."""

    def trim(part: Expr) -> Expr | None:
        if isinstance(part, Complex):
            return complex_number(_trimmed_number(part.real), _trimmed_number(part.imag))
        if isinstance(part, Real):
            return _trimmed_number(part)
        return part if is_call(part, S.CenteredInterval) else None

    return rewrite(expr, trim)


def _trimmed_number(number: RealNumber) -> RealNumber:
    if not isinstance(number, Real) or number.digits is None:
        return number
    steps = 100 if number.value else 1
    digits = math.floor(round(number.digits * steps, 4)) / steps
    return Real(to_decimal(exact_value(number), max(1, math.ceil(digits))), digits)


def exact_decimal(part: Expr) -> Expr | None:
    """The exact number that an inexact one spells: 0.3 gives 3/10. A rule for `rewrite`."""
    if isinstance(part, Complex):
        return complex_number(rational(exact_value(part.real)), rational(exact_value(part.imag)))
    return rational(exact_value(part)) if isinstance(part, Real) else None
