"""Expressions as they were typed, for readers.

Nothing is combined or cancelled: `x - x`, `0*x`, `1/0` and `1 + 1` stay, and a sum keeps its order. Only the
spelling is made uniform, so that reading a printed expression gives that expression: sums and products are
flat, a product is sorted and has one exact coefficient, and a quotient is a negative power.
"""

import math
import sys
from collections.abc import Iterable, Sequence
from decimal import Decimal

from flint import fmpq, fmpz

from hpl_bridge import limits
from hpl_bridge.expr.nodes import (
    HALF,
    MINUS_ONE,
    ONE,
    ZERO,
    Call,
    Complex,
    Expr,
    Integer,
    Number,
    Rational,
    Real,
    RealNumber,
    S,
    complex_number,
    is_call,
    rational,
)
from hpl_bridge.expr.numbers import opposite
from hpl_bridge.expr.order import sort_key

MACHINE_DIGITS = 17
MACHINE_PRECISION = 53 * math.log10(2)

_EXACT_REAL = (Integer, Rational)
_SEQUENCES = (S.SlotSequence, S.BlankSequence, S.BlankNullSequence, S.Sequence)


def integer(digits: str) -> Integer:
    """The integer with these decimal digits, however many."""
    limits.INTEGER_DIGITS.check(len(digits))
    return Integer(fmpz(digits))


def real(mantissa: str, exponent: int = 0) -> Real:
    """The decimal `mantissa` times 10^exponent: a machine number, unless it is too long or large for one."""
    limits.EXPONENT.check(abs(exponent))
    value = Decimal(f"{mantissa}e{exponent}")
    _, digits, last_place = value.as_tuple()
    if not value and len(mantissa.partition(".")[2]) > MACHINE_DIGITS:
        return marked_real(value, -int(last_place))
    if len(digits) > MACHINE_DIGITS:
        return marked_real(value, magnitude(value) - int(last_place))
    return machine_real(value)


def marked_real(value: Decimal, digits: float) -> Real:
    """A number with a precision, or a zero with an accuracy."""
    if value:
        limits.DIGITS.check(abs(digits) - limits.EXTRA_DIGITS.value)
    else:
        limits.EXPONENT.check(abs(digits))
    return Real(value, digits)


def machine_real(value: Decimal) -> Real:
    """A machine number, or past the range of those a number of the same precision."""
    in_range = not value or sys.float_info.min * sys.float_info.epsilon <= abs(float(value)) < math.inf
    return Real(value, None if in_range else MACHINE_PRECISION)


def magnitude(value: Decimal) -> float:
    """log10 |value|."""
    leading = float("0." + "".join(map(str, value.as_tuple().digits[:MACHINE_DIGITS])))
    return value.adjusted() + math.log10(10 * leading)


def call(head: Expr, args: Sequence[Expr]) -> Expr:
    """`head[args]`; `Plus[a, b]` is the same as `a + b`, and so on."""
    if len(args) > 1 and head is S.Plus:
        return plus(*args)
    if len(args) > 1 and head is S.Times:
        return times(*args)
    if len(args) == 1 and head is S.Sqrt and not is_sequence(args[0]):
        return power(args[0], HALF)
    if len(args) == 2:
        first, second = args
        if head is S.Rational and type(first) is Integer and type(second) is Integer and second.value:
            return rational(first.value, second.value)
        if head is S.Complex and isinstance(first, RealNumber) and isinstance(second, RealNumber):
            return complex_number(first, second)
    return Call(head, args)


def plus(*terms: Expr) -> Expr:
    flat = _flatten(S.Plus, terms)
    if len(flat) == 2:
        first, second = flat
        if isinstance(first, RealNumber) and type(second) is Complex and second.real is ZERO:
            return complex_number(first, second.imag)
    return _gather(S.Plus, flat, ZERO)


def times(*factors: Expr) -> Expr:
    coefficient: Number = ONE
    inexact: list[Number] = []
    others: list[Expr] = []
    for factor in _flatten(S.Times, factors):
        if not isinstance(factor, Number):
            others.append(factor)
        elif not is_exact(factor):
            inexact.append(factor)
        else:
            coefficient = factor if coefficient is ONE else _exact_product(coefficient, factor)
    if len(inexact) == 1 and (turned := _turn(inexact[0], coefficient)):
        coefficient, inexact = ONE, [turned]
    others += inexact
    if len(others) > 1:
        others.sort(key=sort_key)
    return _gather(S.Times, others if coefficient is ONE else [coefficient, *others], ONE)


def power(base: Expr, exponent: Expr) -> Expr:
    return Call(S.Power, (base, exponent))


def negate(expr: Expr) -> Expr:
    return Integer(-expr.value) if type(expr) is Integer else times(MINUS_ONE, expr)


def divide(numerator: Expr, denominator: Expr) -> Expr:
    return times(numerator, reciprocal(denominator))


def reciprocal(expr: Expr) -> Expr:
    if isinstance(expr, _EXACT_REAL) and expr is not ZERO:
        return rational(1 / fmpq(expr.value))
    if type(expr) is Complex and is_exact(expr):
        re, im = _exact_parts(expr)
        norm = fmpq(re * re + im * im)
        return complex_number(rational(re / norm), rational(-im / norm))
    if is_call(expr, S.Times) and len(expr.args) > 1 and not any(map(is_sequence, expr.args)):
        return times(*map(reciprocal, expr.args))
    if is_call(expr, S.Power, 2) and not has_minus_sign(expr.args[1]):
        return power(expr.args[0], negate(expr.args[1]))
    return power(expr, MINUS_ONE)


def is_exact(number: Number) -> bool:
    if type(number) is Complex:
        return type(number.real) is not Real and type(number.imag) is not Real
    return type(number) is not Real


def has_minus_sign(expr: Expr) -> bool:
    """Whether `expr` is written with a leading minus: -2, -I/2, -x."""
    if is_call(expr, S.Times) and len(expr.args) > 1:
        if isinstance(expr.args[1], Number):
            return False
        expr = expr.args[0]
    if type(expr) is Complex and expr.real is ZERO:
        expr = expr.imag
    return isinstance(expr, RealNumber) and expr.value < 0


def _flatten(head: Expr, operands: Iterable[Expr]) -> list[Expr]:
    flat: list[Expr] = []
    for operand in operands:
        if type(operand) is Call and operand.head is head and operand.args:
            flat += _flatten(head, operand.args) if len(operand.args) == 1 else operand.args
        else:
            flat.append(operand)
    return flat


def _gather(head: Expr, operands: list[Expr], identity: Expr) -> Expr:
    if len(operands) == 1 and not is_sequence(operands[0]):
        return operands[0]
    return Call(head, operands) if operands else identity


def is_sequence(expr: Expr) -> bool:
    """Whether `expr` may stand for several arguments, as `##` does."""
    if is_call(expr, S.Pattern, 2):
        expr = expr.args[1]
    return type(expr) is Call and expr.head in _SEQUENCES


def _exact_parts(number: Number) -> tuple[int | fmpq, int | fmpq]:
    re, im = (number.real, number.imag) if type(number) is Complex else (number, ZERO)
    assert isinstance(re, _EXACT_REAL) and isinstance(im, _EXACT_REAL)
    return re.value, im.value


def _exact_product(left: Number, right: Number) -> Number:
    (a, b), (c, d) = _exact_parts(left), _exact_parts(right)
    parts = (a * c - b * d, a * d + b * c) if b or d else (a * c, 0)
    limits.INTEGER_DIGITS.check(max(fmpq(part).height_bits() for part in parts) * math.log10(2) - 1)
    return complex_number(rational(parts[0]), rational(parts[1]))


def _turn(number: Number, unit: Number) -> Number | None:
    """`number` times `unit` if that is a power of I, which costs no digit."""
    re, im = (number.real, number.imag) if type(number) is Complex else (number, ZERO)
    assert isinstance(re, RealNumber)
    match _exact_parts(unit):
        case (-1, 0):
            return complex_number(opposite(re), opposite(im))
        case (0, 1):
            return complex_number(opposite(im), re)
        case (0, -1):
            return complex_number(im, opposite(re))
    return None
