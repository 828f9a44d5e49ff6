"""The gamma function and other special functions, with the exact values that they take by themselves."""

from math import log10

from flint import fmpq, fmpz

from hpl_bridge import limits
from hpl_bridge.expr import (
    HALF,
    IMAGINARY_UNIT,
    MINUS_ONE,
    ONE,
    ZERO,
    Expr,
    Integer,
    Rational,
    S,
    rational,
)
from hpl_bridge.expr.arithmetic import divide, negate, plus, power, split_coefficient, subtract, times
from hpl_bridge.expr.numbers import EXACT_REAL
from hpl_bridge.language.declaration import LISTABLE, NUMERIC, builtin
from hpl_bridge.language.kernel import Kernel

_FUNCTION = LISTABLE | NUMERIC
_PRODUCT_LOGS = {
    ZERO: ZERO,
    S.E: ONE,
    negate(power(S.E, MINUS_ONE)): MINUS_ONE,
    times(rational(-1, 2), S.Pi): times(HALF, IMAGINARY_UNIT, S.Pi),
    S.Infinity: S.Infinity,
}


def is_pole(expr: Expr) -> bool:
    """Whether `expr` is one of 0, -1, -2, …"""
    return type(expr) is Integer and expr.value <= 0


def like_factorial(n: int) -> int:
    """`n`, if numbers of the size of n! are within the limit."""
    limits.INTEGER_DIGITS.check(n)
    limits.INTEGER_DIGITS.check(n * log10(n / 2 + 1))
    return n


def checked_degree(n: int) -> int:
    limits.SERIES_ORDER.check(n)
    return n


@builtin(
    "Gamma",
    arity=(1, 3),
    attributes=_FUNCTION,
    help="Gamma[z] is Euler's gamma function, and Gamma[a, z] the incomplete one.",
    example=("{Gamma[5], Gamma[-1/2]}", "{24, -2*Sqrt[Pi]}"),
)
def gamma(kernel: Kernel, z: Expr, *bounds: Expr) -> Expr | None:
    if bounds:
        return subtract(S.Gamma(z, bounds[0]), S.Gamma(z, bounds[1])) if len(bounds) == 2 else None
    if type(z) is Integer:
        return S.ComplexInfinity if z.value <= 0 else Integer(fmpz(1).rising(like_factorial(z.value - 1)))
    if type(z) is Rational and z.value.q == 2:
        n = like_factorial(abs(int(z.value.floor())))
        ratio = fmpq(fmpz(n + 1).rising(n), fmpz(4) ** n)  # Γ(n + 1/2) / Γ(1/2)
        return times(rational(ratio if z.value > 0 else (-1) ** n / ratio), power(S.Pi, HALF))
    return z if z is S.Infinity else None


@builtin(
    "LogGamma",
    arity=1,
    attributes=_FUNCTION,
    help="LogGamma[z] is the logarithm of Gamma[z], continued from the positive axis.",
    example=("LogGamma[4]", "Log[6]"),
)
def log_gamma(kernel: Kernel, z: Expr) -> Expr | None:
    if is_pole(z) or z is S.Infinity:
        return S.Infinity
    return S.Log(S.Gamma(z)) if _has_exact_gamma(z) else None


def _has_exact_gamma(z: Expr) -> bool:
    """Whether `z` is a positive multiple of 1/2."""
    return isinstance(z, EXACT_REAL) and z.value > 0 and z.value.denominator <= 2


@builtin(
    "Beta",
    arity=(2, 3),
    attributes=_FUNCTION,
    help="Beta[a, b] is Euler's beta function, and Beta[z, a, b] the incomplete one.",
    example=("{Beta[2, 3], Beta[1/2, 1/2]}", "{1/12, Pi}"),
)
def beta(kernel: Kernel, a: Expr, b: Expr, *more: Expr) -> Expr | None:
    if more:
        return None
    if ONE in (a, b):
        other = b if a is ONE else a
        return S.ComplexInfinity if other is ZERO else power(other, MINUS_ONE)
    if not (isinstance(a, EXACT_REAL) and isinstance(b, EXACT_REAL)):
        return None
    for n, x in sorted([(a.value, b.value), (b.value, a.value)]):
        if isinstance(n, int) and n > 0:
            rising = _rising(fmpq(x), n)
            return rational(fmpz(1).rising(n - 1) / rising) if rising else S.ComplexInfinity
    if is_pole(a) or is_pole(b):
        return S.ComplexInfinity
    if a.value.denominator == b.value.denominator == 2 or is_pole(plus(a, b)):
        return divide(times(S.Gamma(a), S.Gamma(b)), S.Gamma(plus(a, b)))
    return None


def _rising(x: fmpq, n: int) -> fmpq:
    """x (x + 1) … (x + n - 1)."""
    limits.INTEGER_DIGITS.check(like_factorial(n) * x.height_bits() * log10(2))
    return x if n == 1 else _rising(x, n // 2) * _rising(x + n // 2, n - n // 2)


@builtin(
    "ProductLog",
    arity=(1, 2),
    attributes=_FUNCTION,
    help="ProductLog[z] is the principal solution w of w E^w == z, and ProductLog[k, z] the kth.",
    example=("ProductLog[E]", "1"),
)
def product_log(kernel: Kernel, first: Expr, z: Expr | None = None) -> Expr | None:
    if z is None:
        return _PRODUCT_LOGS.get(first)
    if first is ZERO:
        return S.ProductLog(z)
    return MINUS_ONE if first is MINUS_ONE and _PRODUCT_LOGS.get(z) is MINUS_ONE else None


@builtin(
    "Erf",
    arity=(1, 2),
    attributes=_FUNCTION,
    help="Erf[z] is the error function, and Erf[a, b] is Erf[b] - Erf[a].",
    example=("{Erf[Infinity], Erf[-x]}", "{1, -Erf[x]}"),
)
def erf(kernel: Kernel, z: Expr, end: Expr | None = None) -> Expr | None:
    if end is not None:
        return subtract(S.Erf(end), S.Erf(z))
    return _odd_function(S.Erf, z, at_infinity=ONE)


@builtin(
    "Erfc",
    arity=1,
    attributes=_FUNCTION,
    help="Erfc[z] is 1 - Erf[z].",
    example=("{Erfc[0], Erfc[-Infinity]}", "{1, 2}"),
)
def erfc(kernel: Kernel, z: Expr) -> Expr | None:
    return subtract(ONE, S.Erf(z)) if z in (ZERO, S.Infinity, negate(S.Infinity)) else None


@builtin(
    "Erfi", arity=1, attributes=_FUNCTION, help="Erfi[z] is Erf[I z]/I.", example=("Erfi[-x]", "-Erfi[x]")
)
def erfi(kernel: Kernel, z: Expr) -> Expr | None:
    return _odd_function(S.Erfi, z, at_infinity=S.Infinity)


def _odd_function(head: Expr, z: Expr, at_infinity: Expr) -> Expr | None:
    coefficient, _ = split_coefficient(z)
    if isinstance(coefficient, EXACT_REAL) and coefficient.value < 0:
        return negate(head(negate(z)))
    return {ZERO: ZERO, S.Infinity: at_infinity}.get(z)


@builtin(
    "Hypergeometric2F1",
    arity=4,
    attributes=_FUNCTION,
    help="Hypergeometric2F1[a, b, c, z] is Gauss's hypergeometric function.",
    example=("Hypergeometric2F1[1, 1, 2, z]", "-(Log[1 - z]/z)"),
)
def hypergeometric(kernel: Kernel, a: Expr, b: Expr, c: Expr, z: Expr) -> Expr | None:
    if z is ZERO:
        return ONE
    degrees = [-x.value for x in (a, b) if type(x) is Integer and x.value <= 0]
    if type(c) is Integer and 0 <= -c.value < min(degrees, default=1 - c.value):
        return S.ComplexInfinity
    if degrees:
        terms: list[Expr] = [ONE]
        for k in map(Integer, range(checked_degree(min(degrees)))):
            terms.append(divide(times(terms[-1], plus(a, k), plus(b, k), z), times(plus(c, k), plus(k, ONE))))
        return plus(*terms)
    if z is ONE and isinstance(excess := subtract(c, plus(a, b)), EXACT_REAL):
        if excess.value <= 0:
            return S.ComplexInfinity
        gammas = [S.Gamma(x) for x in (c, excess, subtract(c, a), subtract(c, b))]
        return divide(times(*gammas[:2]), times(*gammas[2:]))
    if c in (a, b):
        return power(subtract(ONE, z), negate(b if c is a else a))
    return divide(S.PolyLog(ONE, z), z) if (a, b, c) == (ONE, ONE, Integer(2)) else None
