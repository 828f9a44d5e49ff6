"""Zeta functions, polylogarithms and their kin, with the exact values that they take by themselves."""

from flint import fmpq, fmpq_poly, fmpz

from hpl_bridge.expr import (
    HALF,
    IMAGINARY_UNIT,
    MINUS_ONE,
    ONE,
    ZERO,
    Expr,
    Integer,
    Number,
    S,
    complex_number,
    rational,
)
from hpl_bridge.expr.arithmetic import divide, negate, plus, power, subtract, times
from hpl_bridge.expr.numbers import EXACT_REAL
from hpl_bridge.language.builtins.special import checked_degree, is_pole, like_factorial
from hpl_bridge.language.declaration import LISTABLE, NUMERIC, builtin
from hpl_bridge.language.kernel import Kernel

_FUNCTION = LISTABLE | NUMERIC
_TWO = Integer(2)


def _exact(call: Expr) -> Expr | None:
    from hpl_bridge.symbolic.constants import exact_value_of

    return exact_value_of(call)


def _polynomial(coefficients: list[fmpq], x: Expr) -> Expr:
    powers = [ONE, *(power(x, Integer(k)) for k in range(1, len(coefficients)))]
    return plus(*[times(rational(c), x_k) for c, x_k in zip(coefficients, powers, strict=True)])


@builtin(
    "Zeta",
    arity=(1, 2),
    attributes=_FUNCTION,
    help="Zeta[s] is Riemann's zeta function, and Zeta[s, a] its generalisation.",
    example=("{Zeta[2], Zeta[3, 1/4] - Zeta[3, 3/4]}", "{Pi^2/6, 2*Pi^3}"),
)
def zeta(kernel: Kernel, s: Expr, a: Expr | None = None) -> Expr | None:
    if a is ZERO:
        return S.Zeta(s)
    if a is not None:
        return None if isinstance(a, EXACT_REAL) and a.value < 0 else _hurwitz_zeta(S.Zeta, s, a)
    if s is S.Infinity:
        return ONE
    if type(s) is not Integer or (s.value > 1 and s.value % 2):
        return None
    if s.value > 1:
        return _exact(S.Zeta(s))
    n = 1 - s.value
    return (
        S.ComplexInfinity if s is ONE else divide(S.BernoulliB(Integer(n)), Integer(n if s is ZERO else -n))
    )


@builtin(
    "HurwitzZeta",
    arity=2,
    attributes=_FUNCTION,
    help="HurwitzZeta[s, a] is the sum of (a + k)^-s over k = 0, 1, ...; it is Zeta[s, a] for Re[a] > 0.",
    example=("HurwitzZeta[2, 1/4]", "8*Catalan + Pi^2"),
)
def hurwitz_zeta(kernel: Kernel, s: Expr, a: Expr) -> Expr | None:
    if type(s) is Integer and s.value > 0 and is_pole(a):
        return S.ComplexInfinity
    return _hurwitz_zeta(S.HurwitzZeta, s, a)


def _hurwitz_zeta(head: Expr, s: Expr, a: Expr) -> Expr | None:
    if a is ONE or s is ONE:
        return S.Zeta(s)
    # For Re a < 0, Zeta[s, a] is not this polynomial.
    if is_pole(s) and (head is S.HurwitzZeta or isinstance(a, EXACT_REAL)):
        return divide(S.BernoulliB(subtract(ONE, s), a), subtract(s, ONE))
    if a is HALF:
        return times(subtract(power(_TWO, s), ONE), S.Zeta(s))
    return _exact(head(s, a))


@builtin(
    "StieltjesGamma",
    arity=1,
    attributes=_FUNCTION,
    help="StieltjesGamma[n] is n! times the coefficient of (1 - s)^n in Zeta[s].",
    example=("StieltjesGamma[0]", "EulerGamma"),
)
def stieltjes_gamma(kernel: Kernel, n: Expr) -> Expr | None:
    return S.EulerGamma if n is ZERO else None


@builtin(
    "PolyLog",
    arity=(2, 3),
    attributes=_FUNCTION,
    help="PolyLog[n, z] is the polylogarithm, PolyLog[n, p, z] Nielsen's; a real z > 1 is taken at z - i0.",
    example=("{PolyLog[2, 1/2], PolyLog[2, 2, 1]}", "{Pi^2/12 - Log[2]^2/2, Pi^4/360}"),
)
def polylog(kernel: Kernel, n: Expr, *rest: Expr) -> Expr | None:
    if len(rest) == 2:
        return _nielsen(n, *rest)
    (z,) = rest
    if z is ZERO:
        return ZERO
    if n is ONE:
        return S.Infinity if z is ONE else negate(S.Log(subtract(ONE, z)))
    if type(n) is Integer and n.value <= 0:
        return S.ComplexInfinity if z is ONE else _rational_polylog(-n.value, z)
    if z is ONE:
        return None if isinstance(n, EXACT_REAL) and n.value < 1 else S.Zeta(n)
    if z is MINUS_ONE:
        return times(subtract(power(_TWO, subtract(ONE, n)), ONE), S.Zeta(n))
    if n is _TWO or (n is Integer(3) and z is HALF) or z in (IMAGINARY_UNIT, complex_number(ZERO, MINUS_ONE)):
        return _exact(S.PolyLog(n, z))
    return None


def _rational_polylog(n: int, z: Expr) -> Expr:
    """Li_(-n)(z), as (z d/dz)^n of z/(1 - z)."""
    x = numerator = fmpq_poly([0, 1])
    for k in range(1, checked_degree(n) + 1):
        numerator = x * (numerator.derivative() * (1 - x) + k * numerator)
    return times(_polynomial(numerator.coeffs(), z), power(subtract(ONE, z), Integer(-n - 1)))


def _nielsen(n: Expr, p: Expr, z: Expr) -> Expr | None:
    if p is ONE:
        return S.PolyLog(plus(n, ONE), z)
    if type(p) is not Integer or p.value < 1:
        return None
    if n is ZERO:
        return divide(power(S.PolyLog(ONE, z), p), S.Gamma(plus(p, ONE)))
    if z is ZERO:
        return ZERO
    return _exact(S.PolyLog(n, p, z)) if z in (ONE, MINUS_ONE) else None


@builtin(
    "PolyGamma",
    arity=(1, 2),
    attributes=_FUNCTION,
    help="PolyGamma[z] is the logarithmic derivative of Gamma[z], and PolyGamma[n, z] its nth derivative.",
    example=("{PolyGamma[1], PolyGamma[2, 1/2]}", "{-EulerGamma, -14*Zeta[3]}"),
)
def polygamma(kernel: Kernel, n: Expr, z: Expr | None = None) -> Expr | None:
    if z is None:
        return S.PolyGamma(ZERO, n)
    if type(n) is not Integer or n.value < 0:
        return None
    if z is S.Infinity:
        return z if n is ZERO else ZERO
    return S.ComplexInfinity if is_pole(z) else _exact(S.PolyGamma(n, z))


@builtin(
    "HarmonicNumber",
    arity=(1, 2),
    attributes=_FUNCTION,
    help="HarmonicNumber[n] is 1 + 1/2 + ... + 1/n, and HarmonicNumber[n, r] the sum of their rth powers.",
    example=("{HarmonicNumber[4], HarmonicNumber[Infinity, 2]}", "{25/12, Pi^2/6}"),
)
def harmonic_number(kernel: Kernel, n: Expr, *order: Expr) -> Expr | None:
    r = order[0] if order else ONE
    if order == (ONE,):
        return S.HarmonicNumber(n)
    if n in (ZERO, ONE) or r is ZERO:
        return n
    if n is S.Infinity and isinstance(r, EXACT_REAL):
        return S.Zeta(r) if r.value > 1 else n
    if type(r) is not Integer:
        return None
    after = plus(n, ONE)
    if r.value < 0:
        return subtract(S.Zeta(r), S.HurwitzZeta(r, after)) if isinstance(n, Number) else None
    if is_pole(after):
        return S.ComplexInfinity
    head = (lambda a: negate(S.PolyGamma(ZERO, a))) if r is ONE else (lambda a: S.HurwitzZeta(r, a))
    return (
        subtract(head(ONE), head(after)) if isinstance(n, EXACT_REAL) and n.value.denominator <= 2 else None
    )


@builtin(
    "BernoulliB",
    arity=(1, 2),
    attributes=LISTABLE,
    help="BernoulliB[n] is a Bernoulli number, and BernoulliB[n, x] a Bernoulli polynomial.",
    example=("{BernoulliB[4], BernoulliB[2, x]}", "{-1/30, 1/6 - x + x^2}"),
)
def bernoulli(kernel: Kernel, n: Expr, x: Expr | None = None) -> Expr | None:
    if type(n) is not Integer or n.value < 0:
        return None
    if x is None:
        return ZERO if n.value % 2 and n is not ONE else rational(fmpq.bernoulli(like_factorial(n.value)))
    return _polynomial(fmpq_poly.bernoulli_poly(checked_degree(n.value)).coeffs(), x)


@builtin(
    "EulerE",
    arity=(1, 2),
    attributes=LISTABLE,
    help="EulerE[n] is an Euler number, and EulerE[n, x] an Euler polynomial.",
    example=("{EulerE[4], EulerE[2, x]}", "{5, -x + x^2}"),
)
def euler(kernel: Kernel, n: Expr, x: Expr | None = None) -> Expr | None:
    if type(n) is not Integer or n.value < 0:
        return None
    if x is None:
        return ZERO if n.value % 2 else Integer(fmpz.euler_number(like_factorial(n.value)))
    return _polynomial(fmpq_poly.euler_poly(checked_degree(n.value)).coeffs(), x)
