"""The parts of a complex number."""

from hpl_bridge.expr import HALF, IMAGINARY_UNIT, ONE, ZERO, Complex, Expr, Integer, S, numbers
from hpl_bridge.expr.arithmetic import factors_of, negate, plus, power, split_coefficient, terms_of, times
from hpl_bridge.language.declaration import LISTABLE, NUMERIC, builtin
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.comparison import signs_of_parts

_FUNCTION = LISTABLE | NUMERIC


def _is_real(kernel: Kernel, value: Expr) -> bool:
    """Whether `value` is proved to be real."""
    return value.head in (S.Re, S.Im, S.Abs, S.Arg) or (signs_of_parts(kernel, value) or (None, None))[1] == 0


def _split(kernel: Kernel, value: Expr) -> tuple[Expr, Expr, Expr]:
    """Real a and b and a remainder c, with value = a + b I + c."""
    real, imag, others = [], [], []
    for term in terms_of(value):
        coefficient, rest = split_coefficient(term)
        if all(_is_real(kernel, factor) for factor in factors_of(rest)):
            a, b = numbers.real_and_imaginary(coefficient)
            real.append(times(a, rest))
            imag.append(times(b, rest))
        else:
            others.append(term)
    return plus(*real), plus(*imag), plus(*others)


@builtin(
    "Re",
    arity=1,
    attributes=_FUNCTION,
    help="Re[z] is the real part.",
    example=("Re[Log[2] + I Pi]", "Log[2]"),
)
def real_part(kernel: Kernel, value: Expr) -> Expr:
    real, _, rest = _split(kernel, value)
    return real if rest is ZERO else plus(real, S.Re(rest))


@builtin(
    "Im",
    arity=1,
    attributes=_FUNCTION,
    help="Im[z] is the imaginary part.",
    example=("Im[Log[2] + I Pi]", "Pi"),
)
def imaginary_part(kernel: Kernel, value: Expr) -> Expr:
    _, imag, rest = _split(kernel, value)
    return imag if rest is ZERO else plus(imag, S.Im(rest))


@builtin(
    "ReIm",
    arity=1,
    attributes=LISTABLE,
    help="ReIm[z] is {Re[z], Im[z]}.",
    example=("ReIm[1 + 2 I]", "{1, 2}"),
)
def both_parts(kernel: Kernel, value: Expr) -> Expr:
    return S.List(S.Re(value), S.Im(value))


@builtin(
    "Conjugate",
    arity=1,
    attributes=_FUNCTION,
    help="Conjugate[z] is the complex conjugate.",
    example=("Conjugate[1 + I Pi]", "1 - I*Pi"),
)
def conjugate(kernel: Kernel, value: Expr) -> Expr:
    real, imag, rest = _split(kernel, value)
    return plus(real, times(negate(IMAGINARY_UNIT), imag), ZERO if rest is ZERO else S.Conjugate(rest))


@builtin(
    "Abs",
    arity=1,
    attributes=_FUNCTION,
    help="Abs[z] is the modulus.",
    example=("{Abs[3 + 4 I], Abs[3 - Pi]}", "{5, -3 + Pi}"),
)
def modulus(kernel: Kernel, value: Expr) -> Expr | None:
    if isinstance(value, Complex):
        return power(numbers.multiply(value, numbers.conjugate(value)), HALF)
    sign, imag = signs_of_parts(kernel, value) or (None, None)
    if sign is not None and imag == 0:
        return times(Integer(sign), value)
    coefficient, rest = split_coefficient(value)
    return None if coefficient is ONE else times(S.Abs(coefficient), S.Abs(rest))


@builtin(
    "Sign",
    arity=1,
    attributes=LISTABLE,
    help="Sign[z] is z/Abs[z], and 0 at 0.",
    example=("Sign[3 - Pi]", "-1"),
)
def sign(kernel: Kernel, value: Expr) -> Expr | None:
    real, imag = signs_of_parts(kernel, value) or (None, None)
    if imag:
        return S.Divide(value, S.Abs(value))
    return Integer(real) if real is not None and imag == 0 else None


@builtin(
    "Arg",
    arity=1,
    attributes=_FUNCTION,
    help="Arg[z] is the angle of z, above -Pi and at most Pi.",
    example=("Arg[1 + I]", "Pi/4"),
)
def angle(kernel: Kernel, value: Expr) -> Expr | None:
    if isinstance(value, Complex):
        return S.ArcTan(value.real, value.imag)
    real, imag = signs_of_parts(kernel, value) or (None, None)
    return None if real is None or imag != 0 else S.Pi if real < 0 else ZERO
