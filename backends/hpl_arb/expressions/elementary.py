"""Elementary functions of balls, on Mathematica's branches.

flint's principal values agree with Mathematica's, on the cuts too. A ball across a cut gets both sides.
"""

from collections.abc import Callable

from flint import acb, arb

from hpl_arb import bounds

Table = dict[tuple[str, int], Callable[..., acb]]

_I = acb(0, 1)


def power(base: acb, exponent: acb) -> acb:
    if base.is_zero():
        return base if exponent.real > 0 else acb(arb.nan())
    value = base**exponent
    if not value.is_finite() and base.contains(0) and exponent.imag.is_zero() and exponent.real > 0:
        return acb(bounds.widened(acb(0), base.abs_upper() ** exponent.real))
    return value


def _angle(x: acb, y: acb) -> acb:
    if x.is_zero() and y.is_zero():
        return acb(arb.nan())
    if x.imag.is_zero() and y.imag.is_zero():
        return acb(arb.atan2(y.real, x.real))
    return -_I * ((x + _I * y) / (x * x + y * y).sqrt()).log()


def _of_reciprocal(function: Callable[[acb], acb], at_zero: acb | None = None) -> Callable[[acb], acb]:
    """z ↦ function(1/z); at 0 it is `at_zero` times π/2, if it has a value."""
    return lambda z: at_zero * arb.pi() / 2 if at_zero is not None and z.is_zero() else function(1 / z)


_CIRCULAR = ("Sin", "Cos", "Tan", "Cot", "Sec", "Csc")

FUNCTIONS: Table = {
    **{(name + h, 1): getattr(acb, name.lower() + h) for name in _CIRCULAR for h in ("", "h")},
    ("Power", 2): power,
    ("Exp", 1): acb.exp,
    ("Sqrt", 1): acb.sqrt,
    ("Log", 1): acb.log,
    ("Log", 2): lambda base, z: z.log() / base.log(),
    ("ArcSin", 1): acb.asin,
    ("ArcCos", 1): acb.acos,
    ("ArcTan", 1): acb.atan,
    ("ArcTan", 2): _angle,
    ("ArcCot", 1): _of_reciprocal(acb.atan, acb(1)),
    ("ArcSec", 1): _of_reciprocal(acb.acos),
    ("ArcCsc", 1): _of_reciprocal(acb.asin),
    ("ArcSinh", 1): acb.asinh,
    ("ArcCosh", 1): acb.acosh,
    ("ArcTanh", 1): acb.atanh,
    ("ArcCoth", 1): _of_reciprocal(acb.atanh, _I),
    ("ArcSech", 1): _of_reciprocal(acb.acosh),
    ("ArcCsch", 1): _of_reciprocal(acb.asinh),
    ("Re", 1): lambda z: acb(z.real),
    ("Im", 1): lambda z: acb(z.imag),
    ("Abs", 1): lambda z: acb(abs(z)),
    ("Arg", 1): lambda z: acb(z.arg()),
    ("Sign", 1): acb.sgn,
    ("Conjugate", 1): lambda z: z.conjugate(exact=True),
}
