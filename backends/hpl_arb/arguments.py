"""Python's, mpmath's and flint's numbers as exact points or balls."""

from decimal import Decimal
from numbers import Complex, Rational, Real
from typing import Any

from flint import acb, arb, fmpq, fmpz

from hpl_arb.points import Point, midpoint
from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError


def argument(x: Any) -> Point | acb:
    """The exact value of a number, or the ball itself."""
    if isinstance(x, Point):
        return x
    if isinstance(x, arb | acb):
        if not x.is_finite():
            raise _not_finite(x)
        return acb(x)
    if isinstance(x, Complex) and not isinstance(x, Real):
        return Point(_exact(x.real), _exact(x.imag))
    return Point(_exact(x))


def _exact(x: Any) -> fmpq:
    if isinstance(x, fmpz | fmpq):
        return fmpq(x)
    if isinstance(x, Rational) and not isinstance(x, bool):
        return fmpq(int(x.numerator), int(x.denominator))
    if hasattr(x, "_mpf_"):
        sign, mantissa, exponent, _ = x._mpf_
        if exponent and not mantissa:
            raise _not_finite(x)
        return midpoint(arb(((-1) ** sign * int(mantissa), int(exponent))))
    if isinstance(x, bool) or not hasattr(x, "as_integer_ratio"):
        raise EvaluationError(f"the argument of an HPL must be a number, not {x!r}")
    if isinstance(x, Decimal):
        limits.EXPONENT.check(abs(x.adjusted()))
    try:
        return fmpq(*x.as_integer_ratio())
    except (OverflowError, ValueError):
        raise _not_finite(x) from None


def _not_finite(x: object) -> EvaluationError:
    return EvaluationError(f"the argument of an HPL must be finite, not {x}")
