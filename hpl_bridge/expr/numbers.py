"""Arithmetic on numbers: exact, in doubles for machine numbers, and otherwise tracking the precision."""

import math
import operator
import sys
from collections.abc import Callable
from typing import Any

from flint import fmpq

from hpl_bridge import limits
from hpl_bridge.errors import DivergenceError
from hpl_bridge.expr import reals
from hpl_bridge.expr.nodes import (
    MINUS_ONE,
    ONE,
    ZERO,
    Complex,
    Expr,
    Integer,
    Number,
    Rational,
    Real,
    RealNumber,
    complex_number,
    rational,
)
from hpl_bridge.expr.reals import exact_value, radius

EXACT_REAL = (Integer, Rational)
_MOST_BITS = int(limits.INTEGER_DIGITS.value * math.log2(10))


def real_and_imaginary(number: Number) -> tuple[RealNumber, RealNumber]:
    if isinstance(number, Complex):
        return number.real, number.imag
    assert isinstance(number, RealNumber)
    return number, ZERO


def is_inexact(expr: Expr) -> bool:
    return type(expr) is Real or (type(expr) is Complex and Real in (type(expr.real), type(expr.imag)))


def is_machine(expr: Expr) -> bool:
    if isinstance(expr, Complex):
        return is_machine(expr.real) or is_machine(expr.imag)
    return isinstance(expr, Real) and expr.digits is None


def is_zero(number: Number) -> bool:
    """Whether `number` is 0, exactly or not."""
    return not any(part.value for part in real_and_imaginary(number))


def add(a: Number, b: Number) -> Number:
    if isinstance(a, EXACT_REAL) and isinstance(b, EXACT_REAL):
        return _exact(a.value + b.value)
    (p, q), (r, s) = real_and_imaginary(a), real_and_imaginary(b)
    return _complex(_add(p, r), _add(q, s))


def multiply(a: Number, b: Number) -> Number:
    if isinstance(a, EXACT_REAL) and isinstance(b, EXACT_REAL):
        return _exact(a.value * b.value)
    (p, q), (r, s) = real_and_imaginary(a), real_and_imaginary(b)
    real = _add(_multiply(p, r), opposite(_multiply(q, s)))
    return _complex(real, _add(_multiply(p, s), _multiply(q, r)))


def conjugate(number: Number) -> Number:
    real, imag = real_and_imaginary(number)
    return complex_number(real, opposite(imag))


def invert(number: Number) -> Number:
    real, imag = real_and_imaginary(number)
    if imag is ZERO:
        return _invert(real)
    return multiply(conjugate(number), _invert(_add(_multiply(real, real), _multiply(imag, imag))))


def integer_power(base: Number, exponent: int) -> Number:
    if isinstance(base, Real) and base.digits is None and base.value and abs(exponent) < 2**53:
        value = float(base.value)
        if abs(math.log10(abs(value)) * exponent) < sys.float_info.max_10_exp - 2:
            return reals.machine(value**exponent)
    if exponent < 0:
        base, exponent = invert(base), -exponent
    if not is_inexact(base):
        real, imag = real_and_imaginary(base)
        bits = max(exact_value(real).height_bits(), exact_value(imag).height_bits())
        if (bits - 1) * exponent > _MOST_BITS:
            raise limits.INTEGER_DIGITS.error()
        if imag is ZERO and bits > 1:
            return _exact(exact_value(real) ** exponent)
    result: Number = ONE
    for bit in f"{exponent:b}":
        result = multiply(result, result)
        if bit == "1":
            result = multiply(result, base)
    return result


def _exact(value: int | fmpq) -> Integer | Rational:
    if (value.height_bits() if isinstance(value, fmpq) else value.bit_length()) > _MOST_BITS:
        raise limits.INTEGER_DIGITS.error()
    return rational(value)


def _complex(real: RealNumber, imag: RealNumber) -> Number:
    if imag is not ZERO and (is_machine(real) or is_machine(imag)):
        real, imag = (x if is_machine(x) else reals.nearest_machine(exact_value(x)) for x in (real, imag))
    return complex_number(real, imag)


def opposite(a: RealNumber) -> RealNumber:
    return Real(a.value.copy_negate(), a.digits) if isinstance(a, Real) else rational(-a.value)


def _add(a: RealNumber, b: RealNumber) -> RealNumber:
    if a is ZERO or b is ZERO:
        return b if a is ZERO else a
    if is_machine(a) or is_machine(b):
        return _in_doubles(operator.add, a, b)
    return _within(exact_value(a) + exact_value(b), radius(a) + radius(b))


def _multiply(a: RealNumber, b: RealNumber) -> RealNumber:
    if b in (ZERO, ONE, MINUS_ONE):
        a, b = b, a
    if a in (ZERO, ONE, MINUS_ONE):
        return ZERO if ZERO in (a, b) else b if a is ONE else opposite(b)
    if is_machine(a) or is_machine(b):
        return _in_doubles(operator.mul, a, b)
    x, y, r, s = exact_value(a), exact_value(b), radius(a), radius(b)
    return _within(x * y, abs(x) * s + abs(y) * r + r * s)


def _invert(a: RealNumber) -> RealNumber:
    x, r = exact_value(a), radius(a)
    if abs(x) <= r:
        raise DivergenceError("division by zero")
    if is_machine(a):
        return _in_doubles(operator.truediv, ONE, a)
    return _within(1 / x, r / (abs(x) * (abs(x) - r)))


def _within(middle: fmpq, uncertainty: fmpq) -> RealNumber:
    return reals.from_ball(middle, uncertainty) if uncertainty else _exact(middle)


def _in_doubles(operation: Callable[[Any, Any], Any], a: RealNumber, b: RealNumber) -> Real:
    x, y = _double(a), _double(b)
    if _is_normal(x) and _is_normal(y):
        result = operation(x, y)
        if _is_normal(result) or (operation is operator.add and x == -y):
            return reals.machine(result)
    # A zero, or a size that doubles do not reach.
    return reals.nearest_machine(operation(exact_value(a), exact_value(b)))


def _double(a: RealNumber) -> float:
    try:
        return int(a.value.p) / int(a.value.q) if isinstance(a, Rational) else float(a.value)
    except OverflowError:
        return math.inf


def _is_normal(x: float) -> bool:
    return sys.float_info.min <= abs(x) <= sys.float_info.max
