"""The logarithm, the circular and hyperbolic functions and their inverses, with their simple exact values."""

from functools import cache

from flint import fmpq

from hpl_bridge.errors import DivergenceError, EvaluationError
from hpl_bridge.expr import (
    HALF,
    IMAGINARY_UNIT,
    MINUS_ONE,
    ONE,
    ZERO,
    Complex,
    Expr,
    Integer,
    S,
    Symbol,
    is_call,
    rational,
    reals,
)
from hpl_bridge.expr.arithmetic import divide, negate, plus, power, split_coefficient, split_power, times
from hpl_bridge.expr.numbers import EXACT_REAL, real_and_imaginary
from hpl_bridge.expr.reals import exact_value
from hpl_bridge.language.declaration import LISTABLE, NUMERIC, builtin
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.comparison import signs_of_parts

_FUNCTION = LISTABLE | NUMERIC
_I_PI = times(IMAGINARY_UNIT, S.Pi)


@builtin(
    "Log",
    arity=(1, 2),
    attributes=_FUNCTION,
    help="Log[z] is the principal logarithm, and Log[b, z] that to base b.",
    example=("Log[-1/2]", "I*Pi - Log[2]"),
)
def log(kernel: Kernel, value: Expr, of: Expr | None = None) -> Expr | None:
    if of is not None:
        return _logarithm_to_base(value, of)
    if value is ZERO:
        return negate(S.Infinity)
    if value in (S.Infinity, S.ComplexInfinity, negate(S.Infinity)):
        return S.Infinity
    if isinstance(value, EXACT_REAL):
        number = exact_value(value)
        if number < 0:
            return plus(_I_PI, S.Log(negate(value)))
        return ZERO if number == 1 else negate(S.Log(rational(1 / number))) if number < 1 else None
    if isinstance(value, Complex) and value.real is ZERO and abs(value.imag.value) == 1:
        return times(value, HALF, S.Pi)
    base, exponent = split_power(value)
    if isinstance(exponent, EXACT_REAL) and base is S.E:
        return exponent
    if isinstance(exponent, EXACT_REAL) and isinstance(base, EXACT_REAL) and base.value > 0:
        return times(exponent, S.Log(base))
    return None


def _logarithm_to_base(base: Expr, value: Expr) -> Expr:
    if isinstance(base, EXACT_REAL) and isinstance(value, EXACT_REAL) and 1 != base.value > 0 < value.value:
        if scale := reals.log10(exact_value(base)):
            guess = Integer(round(reals.log10(exact_value(value)) / scale))
            if abs(guess.value) <= exact_value(value).height_bits() and power(base, guess) is value:
                return guess
    return S.Divide(S.Log(value), S.Log(base))


@builtin("Log10", arity=1, help="Log10[z] is Log[10, z].", example=("Log10[1000]", "3"))
def log10(kernel: Kernel, value: Expr) -> Expr:
    return S.Log(Integer(10), value)


@builtin("Log2", arity=1, help="Log2[z] is Log[2, z].", example=("Log2[1/8]", "-3"))
def log2(kernel: Kernel, value: Expr) -> Expr:
    return S.Log(Integer(2), value)


def _sine(half_turns: fmpq) -> Expr | None:
    """Sin[half_turns Pi], where it is a square root of a rational."""
    twelfths = half_turns * 12
    if twelfths.q != 1:
        return None
    sign, angle = divmod(int(twelfths.p) % 24, 12)
    quarters = {0: 0, 2: 1, 3: 2, 4: 3, 6: 4}.get(min(angle, 12 - angle))
    return None if quarters is None else times(Integer((-1) ** sign), power(rational(quarters, 4), HALF))


# Each circular function as the powers of the sine and the cosine in it.
_CIRCULAR = {"Sin": (1, 0), "Cos": (0, 1), "Tan": (1, -1), "Cot": (-1, 1), "Sec": (0, -1), "Csc": (-1, 0)}


def _circular_value(name: str, half_turns: fmpq) -> Expr | None:
    sine, cosine = _sine(half_turns), _sine(half_turns + fmpq(1, 2))
    if sine is None or cosine is None:
        return None
    factors = [(value, n) for value, n in zip((sine, cosine), _CIRCULAR[name], strict=True) if n]
    return (
        S.ComplexInfinity
        if (ZERO, -1) in factors
        else times(*[power(value, Integer(n)) for value, n in factors])
    )


def _looks_negative(value: Expr) -> bool:
    """Whether the sign is better taken out of `value`; never true of both it and its negative."""
    coefficient = split_coefficient(value)[0] if value.head is not S.Plus else ONE
    real, imag = real_and_imaginary(coefficient)
    return real.value < 0 or (not real.value and imag.value < 0)


def _declare_direct(name: str, hyperbolic: bool) -> None:
    head = Symbol(f"{name}h" if hyperbolic else name)
    odd = _CIRCULAR[name][0]
    angle = times(IMAGINARY_UNIT if hyperbolic else ONE, S.Pi)
    sign = "-" if odd else ""

    @builtin(
        head.name,
        arity=1,
        attributes=_FUNCTION,
        help=f"{head.name}[z] is the {'hyperbolic' if hyperbolic else 'circular'} function.",
        example=(f"{head.name}[-x]", f"{sign}{head.name}[x]"),
    )
    def direct(kernel: Kernel, value: Expr) -> Expr | None:
        if is_call(value, Symbol(f"Arc{head.name}"), 1):
            return value.args[0]
        half_turns = divide(value, angle)
        if isinstance(half_turns, EXACT_REAL) and (result := _circular_value(name, exact_value(half_turns))):
            if result is S.ComplexInfinity:
                raise DivergenceError(f"{head(value)} is at a pole")
            return times(power(IMAGINARY_UNIT, Integer(odd * hyperbolic)), result)
        return times(MINUS_ONE if odd else ONE, head(negate(value))) if _looks_negative(value) else None


@cache
def _principal_angles(name: str) -> dict[Expr | None, Expr]:
    """The angle in the range of the inverse function, for each value that `_circular_value` knows."""
    twelfths = range(13) if not _CIRCULAR[name][0] else range(-6, 7)
    angles = {_circular_value(name, fmpq(k, 12)): times(rational(k, 12), S.Pi) for k in twelfths}
    if name == "Tan":
        angles |= {S.Infinity: times(HALF, S.Pi), negate(S.Infinity): times(negate(HALF), S.Pi)}
    return {value: angle for value, angle in angles.items() if value not in (None, S.ComplexInfinity)}


def _inverse_circular(name: str, value: Expr) -> Expr | None:
    if value in _principal_angles(name):
        return _principal_angles(name)[value]
    odd = _CIRCULAR[name][0]
    return negate(Symbol(f"Arc{name}")(negate(value))) if odd and _looks_negative(value) else None


def _declare_inverse(name: str, example: tuple[str, str]) -> None:
    @builtin(
        f"Arc{name}",
        arity=1,
        attributes=_FUNCTION,
        help=f"Arc{name}[z] is the principal inverse of {name}.",
        example=example,
    )
    def inverse(kernel: Kernel, value: Expr) -> Expr | None:
        if name in _CIRCULAR:
            return _inverse_circular(name, value)
        if _circular_value(name[:-1], fmpq(0)) is value:
            return ZERO
        odd = _CIRCULAR[name[:-1]][0]
        return negate(Symbol(f"Arc{name}")(negate(value))) if odd and _looks_negative(value) else None


@builtin(
    "ArcTan",
    arity=(1, 2),
    attributes=_FUNCTION,
    help="ArcTan[z] is the principal inverse of Tan; ArcTan[x, y] the angle of (x, y).",
    example=("ArcTan[-1, 1]", "(3*Pi)/4"),
)
def arc_tangent(kernel: Kernel, value: Expr, height: Expr | None = None) -> Expr | None:
    if height is None:
        return _inverse_circular("Tan", value)
    across, up = (signs_of_parts(kernel, side) or (None, None) for side in (value, height))
    if across[0] is None or up[0] is None or across[1] != 0 or up[1] != 0:
        return None
    if across[0]:
        half_turns = 0 if across[0] > 0 else up[0] or 1
        return S.Plus(S.ArcTan(S.Divide(height, value)), times(Integer(half_turns), S.Pi))
    if not up[0]:
        raise EvaluationError("ArcTan[0, 0] is indeterminate")
    return times(rational(up[0], 2), S.Pi)


for _name in _CIRCULAR:
    _declare_direct(_name, hyperbolic=False)
    _declare_direct(_name, hyperbolic=True)

_declare_inverse("Sin", ("ArcSin[1/2]", "Pi/6"))
_declare_inverse("Cos", ("ArcCos[-1]", "Pi"))
_declare_inverse("Cot", ("ArcCot[0]", "Pi/2"))
_declare_inverse("Sec", ("ArcSec[2]", "Pi/3"))
_declare_inverse("Csc", ("ArcCsc[2]", "Pi/6"))
_declare_inverse("Sinh", ("ArcSinh[0]", "0"))
_declare_inverse("Cosh", ("ArcCosh[1]", "0"))
_declare_inverse("Tanh", ("ArcTanh[-x]", "-ArcTanh[x]"))
_declare_inverse("Coth", ("ArcCoth[-x]", "-ArcCoth[x]"))
_declare_inverse("Sech", ("ArcSech[1]", "0"))
_declare_inverse("Csch", ("ArcCsch[-x]", "-ArcCsch[x]"))
