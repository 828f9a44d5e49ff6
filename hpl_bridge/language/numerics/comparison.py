"""Comparing numbers: exactly where they are exact, and by balls where they are expressions."""

from __future__ import annotations

from typing import TYPE_CHECKING

from flint import fmpq

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import MINUS_ONE, ZERO, Expr, Number, S
from hpl_bridge.expr.arithmetic import negate
from hpl_bridge.expr.numbers import is_machine, real_and_imaginary
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.reals import exact_value, radius
from hpl_bridge.language.numerics import digits
from hpl_bridge.language.numerics.quantities import Quantities

if TYPE_CHECKING:
    from hpl_bridge.language.kernel import Kernel

# As in Mathematica, machine numbers that differ in their last seven bits are equal.
_MACHINE_TOLERANCE = fmpq(1, 2**46)
_INFINITIES: dict[Expr, int] = {S.Infinity: 1, negate(S.Infinity): -1}
_DECIDING_DIGITS = 5
_Signs = tuple[int | None, int | None]


def compare(kernel: Kernel, left: Expr, right: Expr) -> int | None:
    """The sign of left - right; None if they are not both numbers, or cannot be told apart."""
    signs = _signs_of_difference(kernel, left, right)
    if signs is None:
        return None
    if signs[1]:
        raise EvaluationError(f"{brief(left)} and {brief(right)} have no order: they are not both real")
    return signs[0] if signs[1] == 0 else None


def are_equal(kernel: Kernel, left: Expr, right: Expr) -> bool | None:
    signs = _signs_of_difference(kernel, left, right)
    if signs is None:
        return None
    return False if any(signs) else True if signs == (0, 0) else None


def signs_of_parts(kernel: Kernel, quantity: Expr) -> _Signs | None:
    """The signs of the real and the imaginary part, each None if it is undecided; None for no number."""
    return _signs_of_difference(kernel, quantity, ZERO, quietly=True)


def _signs_of_difference(kernel: Kernel, left: Expr, right: Expr, quietly: bool = False) -> _Signs | None:
    if isinstance(left, Number) and isinstance(right, Number):
        return _signs_of_numbers(left, right)
    quantities = Quantities(kernel)
    if not all(side in quantities or side in _INFINITIES for side in (left, right)):
        return None
    if left in _INFINITIES or right in _INFINITIES:
        return _sign(_INFINITIES.get(left, 0) - _INFINITIES.get(right, 0), 0), 0
    if is_machine(left) or is_machine(right):
        return _signs_of_numbers(*digits.to_numbers(kernel, [left, right], None))
    difference = kernel.evaluate(S.Plus(left, S.Times(MINUS_ONE, right)))
    if isinstance(difference, Number):
        return _signs_of_numbers(difference, ZERO)
    ball = digits.enclose(kernel, [difference], _DECIDING_DIGITS)[0]
    real, imag = (0 if p.is_zero() else 1 if p > 0 else -1 if p < 0 else None for p in (ball.real, ball.imag))
    if not real and not imag and None in (real, imag) and not quietly:
        from hpl_bridge.symbolic.constants import reduce_constants

        if kernel.evaluate(S.Expand(reduce_constants(difference))) is ZERO:
            return 0, 0
        kernel.message("Equal::undecided", f"{brief(left)} and {brief(right)} agree, but no proof was found")
    return real, imag


def _signs_of_numbers(left: Number, right: Number) -> _Signs:
    pairs = list(zip(real_and_imaginary(left), real_and_imaginary(right), strict=True))
    tolerance = fmpq(0)
    if is_machine(left) or is_machine(right):
        tolerance = _MACHINE_TOLERANCE * max(abs(exact_value(part)) for pair in pairs for part in pair)
    real, imag = (_sign(exact_value(a) - exact_value(b), tolerance + radius(a) + radius(b)) for a, b in pairs)
    return real, imag


def _sign(value: fmpq | int, tolerance: fmpq | int) -> int:
    return 1 if value > tolerance else -1 if value < -tolerance else 0
