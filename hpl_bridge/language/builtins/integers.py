"""Rounding, division with remainder, counting, and step functions."""

import math
from collections.abc import Callable

from flint import fmpq, fmpz

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import (
    IMAGINARY_UNIT,
    ONE,
    ZERO,
    Call,
    Expr,
    Integer,
    Number,
    S,
    Symbol,
    complex_number,
    rational,
    reals,
)
from hpl_bridge.expr.arithmetic import negate, plus, times
from hpl_bridge.expr.nodes import RealNumber
from hpl_bridge.expr.numbers import EXACT_REAL, real_and_imaginary
from hpl_bridge.expr.order import sort_key
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.reals import exact_value
from hpl_bridge.language.declaration import LISTABLE, NUMERIC, builtin
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics import digits
from hpl_bridge.language.numerics.comparison import are_equal, compare, signs_of_parts
from hpl_bridge.language.numerics.quantities import Quantities
from hpl_bridge.language.positions import values_of


def _declare_rounding(
    name: str, direction: str, example: tuple[str, str], to_integer: Callable[[fmpq], fmpz | int]
) -> None:
    @builtin(
        name,
        arity=(1, 2),
        attributes=LISTABLE,
        help=f"{name}[x, a] rounds x {direction} to a multiple of a, or of 1.",
        example=example,
    )
    def rounded(kernel: Kernel, value: Expr, unit: Expr = ONE) -> Expr | None:
        if unit is not ONE:
            count = kernel.evaluate(Symbol(name)(S.Divide(value, unit)))
            return S.Times(unit, count) if isinstance(count, Number) else None
        if isinstance(value, Number):
            return complex_number(*(_round_number(part, to_integer) for part in real_and_imaginary(value)))
        if value not in Quantities(kernel):
            return None
        rough = digits.enclose(kernel, [value], 5)[0]
        if not rough.imag.is_zero():
            head = Symbol(name)
            return S.Plus(head(S.Re(value)), S.Times(IMAGINARY_UNIT, head(S.Im(value))))
        size = abs(digits.middle_and_radius(rough.real)[0]) + 1
        ball = digits.enclose(kernel, [value], min(limits.DIGITS.value, reals.log10(size) + 50))[0]
        middle, radius = digits.middle_and_radius(ball.real)
        if to_integer(middle - radius) == to_integer(middle + radius):
            return Integer(to_integer(middle))
        # Every step lies at a multiple of 1/2, and a narrow ball holds only the nearest.
        step = fmpq(round(2 * middle), 2)
        side = compare(kernel, value, rational(step)) if 4 * radius < 1 else None
        return None if side is None else Integer(to_integer(step + fmpq(side, 4)))


def _round_number(number: RealNumber, to_integer: Callable[[fmpq], fmpz | int]) -> Integer:
    if reals.radius(number) > 1:
        raise EvaluationError(
            f"{brief(reals.trimmed(number))} has too few digits to be rounded to an integer"
        )
    return Integer(to_integer(exact_value(number)))


_declare_rounding("Floor", "down", ("Floor[10 Pi]", "31"), fmpq.floor)
_declare_rounding("Ceiling", "up", ("Ceiling[7/2]", "4"), fmpq.ceil)
_declare_rounding("Round", "with ties to even", ("Round[5/2]", "2"), round)
_declare_rounding("IntegerPart", "toward zero", ("IntegerPart[-7/2]", "-3"), math.trunc)


@builtin(
    "Quotient",
    arity=2,
    attributes=LISTABLE,
    help="Quotient[m, n] is Floor[m/n].",
    example=("Quotient[7, 2]", "3"),
)
def quotient(kernel: Kernel, dividend: Expr, divisor: Expr) -> Expr | None:
    count = kernel.evaluate(S.Floor(S.Divide(dividend, divisor)))
    return count if isinstance(count, Number) else None


@builtin(
    "Mod",
    arity=(2, 3),
    attributes=LISTABLE,
    help="Mod[m, n, d] is the remainder of m/n, from d or 0 up.",
    example=("Mod[7, 3]", "1"),
)
def modulo(kernel: Kernel, dividend: Expr, divisor: Expr, offset: Expr = ZERO) -> Expr | None:
    count = quotient(kernel, S.Subtract(dividend, offset), divisor)
    return count and S.Subtract(dividend, S.Times(count, divisor))


@builtin(
    "GCD",
    arity=(1, None),
    attributes=LISTABLE,
    help="GCD[m, n] is the greatest common divisor of integers.",
    example=("GCD[12, 18]", "6"),
)
def gcd(kernel: Kernel, *values: Expr) -> Expr | None:
    whole = [value.value for value in values if isinstance(value, Integer)]
    return Integer(math.gcd(*whole)) if len(whole) == len(values) else None


@builtin(
    "LCM",
    arity=(1, None),
    attributes=LISTABLE,
    help="LCM[m, n] is the least common multiple of integers.",
    example=("LCM[4, 6]", "12"),
)
def lcm(kernel: Kernel, *values: Expr) -> Expr | None:
    whole = [value.value for value in values if isinstance(value, Integer)]
    return Integer(math.lcm(*whole)) if len(whole) == len(values) else None


@builtin(
    "Factorial", arity=1, attributes=LISTABLE | NUMERIC, help="n! is Gamma[n + 1].", example=("5!", "120")
)
def factorial(kernel: Kernel, value: Expr) -> Expr | None:
    if isinstance(value, Integer) and value.value >= 0:
        _check_product(value.value, value.value // 2)
        return Integer(fmpz.fac_ui(fmpz(value.value)))
    return S.Gamma(plus(value, ONE)) if isinstance(value, EXACT_REAL) and exact_value(value).q <= 2 else None


@builtin(
    "Factorial2", arity=1, attributes=LISTABLE, help="n!! is n (n - 2) (n - 4) ...", example=("7!!", "105")
)
def double_factorial(kernel: Kernel, value: Expr) -> Expr | None:
    if not isinstance(value, Integer) or value.value < -1:
        return None
    _check_product(value.value // 2, value.value)
    return Integer(math.prod(map(fmpz, range(value.value, 0, -2))))


@builtin(
    "Pochhammer",
    arity=2,
    attributes=LISTABLE | NUMERIC,
    help="Pochhammer[a, n] is a (a + 1) ... (a + n - 1).",
    example=("Pochhammer[x, 2]", "x*(1 + x)"),
)
def pochhammer(kernel: Kernel, start: Expr, count: Expr) -> Expr | None:
    if not isinstance(count, Integer):
        return None
    if count.value < 0:
        return S.Divide(ONE, S.Pochhammer(plus(start, count), negate(count)))
    _check_product(count.value, count.value)
    return S.Times(*[S.Plus(start, Integer(k)) for k in range(count.value)])


@builtin(
    "Binomial",
    arity=2,
    attributes=LISTABLE | NUMERIC,
    help="Binomial[n, k] is the binomial coefficient.",
    example=("Binomial[5, 2]", "10"),
)
def binomial(kernel: Kernel, top: Expr, bottom: Expr) -> Expr | None:
    if not isinstance(bottom, Integer):
        return None
    k = bottom.value
    if isinstance(top, Integer) and (top.value >= 0 or k < 0):
        k = min(k, top.value - k) if top.value >= 0 else top.value - k
    if k < 0:
        return ZERO
    return S.Divide(S.Pochhammer(plus(top, Integer(1 - k)), Integer(k)), S.Factorial(Integer(k)))


def _check_product(factors: int, size: int) -> None:
    limits.INTEGER_DIGITS.check(factors * max(1, len(str(min(size, 10**9))) - 1))


def _declare_extreme(name: str, which: str, sign: int, example: tuple[str, str]) -> None:
    @builtin(
        name,
        arity=(0, None),
        help=f"{name}[a, b] is the {which} of real numbers, also in lists.",
        example=example,
    )
    def extreme(kernel: Kernel, *values: Expr) -> Expr:
        head = Symbol(name)
        best, undecided = times(Integer(-sign), S.Infinity), []
        pending = list(values)
        while pending:
            value = pending.pop()
            if isinstance(value, Call) and value.head in (S.List, S.Association, head):
                pending += values_of(value)
            elif (order := compare(kernel, value, best)) is None:
                undecided.append(value)
            elif order == sign:
                best = value
        if undecided and best is not times(Integer(-sign), S.Infinity):
            undecided.append(best)
        candidates = sorted(set(undecided), key=sort_key) or [best]
        return head(*candidates) if candidates[1:] else candidates[0]


_declare_extreme("Max", "greatest", 1, ("Max[3, {Pi, E}]", "Pi"))
_declare_extreme("Min", "least", -1, ("Min[3, {Pi, E}]", "E"))


@builtin(
    "KroneckerDelta",
    arity=(1, 2),
    help="KroneckerDelta[m, n] is 1 if m == n, else 0.",
    example=("KroneckerDelta[1, 2]", "0"),
)
def kronecker_delta(kernel: Kernel, left: Expr, right: Expr = ZERO) -> Expr | None:
    equal = left is right or are_equal(kernel, left, right)
    return None if equal is None else Integer(equal)


def _declare_step(name: str, usage: str, example: tuple[str, str], values: dict[int | None, Expr]) -> None:
    @builtin(name, arity=1, attributes=LISTABLE, help=usage, example=example)
    def step(kernel: Kernel, value: Expr) -> Expr | None:
        real, imag = signs_of_parts(kernel, value) or (None, None)
        return values.get(real) if imag == 0 else None


_declare_step(
    "UnitStep", "UnitStep[x] is 0 for x < 0, else 1.", ("UnitStep[0]", "1"), {-1: ZERO, 0: ONE, 1: ONE}
)
_declare_step(
    "HeavisideTheta",
    "HeavisideTheta[x] is 0 for x < 0 and 1 for x > 0.",
    ("HeavisideTheta[-1]", "0"),
    {-1: ZERO, 1: ONE},
)
_declare_step(
    "DiracDelta",
    "DiracDelta[x] is 0 for a real x other than 0.",
    ("DiracDelta[7/10]", "0"),
    {-1: ZERO, 1: ZERO},
)
