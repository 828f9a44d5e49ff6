"""From a backend's values to numbers that claim no more than is proved."""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from flint import acb, arb, fmpq

from hpl_bridge import limits
from hpl_bridge.backend import BallBackend, FloatBackend
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import ONE, ZERO, Expr, Number, Real, S, complex_number, reals
from hpl_bridge.expr.nodes import RealNumber
from hpl_bridge.expr.numbers import is_machine, real_and_imaginary
from hpl_bridge.expr.reals import GUARD_DIGITS, exact_value
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.language.numerics.quantities import with_explicit_sides

if TYPE_CHECKING:
    from hpl_bridge.language.kernel import Kernel

_DOUBLE_DIGITS = 20
_RADIUS_DIGITS = 2
_NEGLIGIBLE = fmpq(1, 10**30)  # A ball around zero this narrow is the machine number 0.


def enclose(kernel: Kernel, quantities: Sequence[Expr], digits: float) -> list[acb]:
    if not quantities:
        return []
    sided = with_explicit_sides(kernel, S.List(*quantities))
    return kernel.balls.enclose(sided.args, math.ceil(digits))  # type: ignore[attr-defined]


def to_numbers(kernel: Kernel, quantities: Sequence[Expr], digits: float | None) -> list[Number]:
    """Each quantity to `digits` digits, or to as many as its input has; None asks for machine numbers."""
    pending = [quantity for quantity in quantities if not isinstance(quantity, Number)]
    values: dict[Expr, Number] = {}
    if pending and gives_only_doubles(kernel) and digits is None:
        assert isinstance(kernel.chosen_backend, FloatBackend)
        doubles = kernel.chosen_backend.approximate([with_explicit_sides(kernel, q) for q in pending])
        values = dict(zip(pending, map(from_complex, doubles), strict=True))
    elif pending:
        balls = enclose(kernel, pending, min(limits.DIGITS.value, digits or _DOUBLE_DIGITS) + GUARD_DIGITS)
        for quantity, ball in zip(pending, balls, strict=True):
            # Nothing computed from a machine number deserves a precision.
            wanted = None if digits is None or has_machine_number(quantity) else digits
            values[quantity] = _number(middle_and_radius(ball.real), middle_and_radius(ball.imag), wanted)
    return [rounded(q, digits) if isinstance(q, Number) else values[q] for q in quantities]


def has_machine_number(expr: Expr) -> bool:
    """The decimals of a CenteredInterval do not count: they are taken exactly."""
    if not any(map(is_machine, parts(expr))):
        return False
    outside_intervals = rewrite(expr, lambda part: ONE if part.head is S.CenteredInterval else None)
    return any(map(is_machine, parts(outside_intervals)))


def gives_only_doubles(kernel: Kernel) -> bool:
    chosen = kernel.chosen_backend
    return isinstance(chosen, FloatBackend) and not isinstance(chosen, BallBackend)


def from_complex(value: complex) -> Number:
    return complex_number(reals.machine(value.real), reals.machine(value.imag) if value.imag else ZERO)


def rounded(number: Number, digits: float | None) -> Number:
    """`number` with a precision of at most `digits`."""
    real, imag = ((exact_value(part), reals.radius(part)) for part in real_and_imaginary(number))
    return number if is_machine(number) else _number(real, imag, digits)


def middle_and_radius(part: arb) -> tuple[fmpq, fmpq]:
    if not part.is_finite():
        raise EvaluationError("the value has no finite bound")
    (middle, scale), (radius, radius_scale) = part.mid().man_exp(), part.rad().man_exp()
    limits.EXPONENT.check(max(abs(middle.bit_length() + int(scale)), int(radius_scale)) * 3 // 10)
    # A radius too small for any decimal to show is rounded up, which saves building its power of two.
    least_scale = -8 * limits.EXPONENT.value
    return middle * fmpq(2) ** scale, radius * fmpq(2) ** max(int(radius_scale), least_scale)


def to_interval(ball: acb, digits: int) -> Expr:
    """A CenteredInterval whose decimals, just as printed, enclose `ball`."""
    (real, real_radius), (imag, imag_radius) = (
        _decimal_ball(*middle_and_radius(part), digits) for part in (ball.real, ball.imag)
    )
    return S.CenteredInterval(complex_number(real, imag), complex_number(real_radius, imag_radius))


def _number(real: tuple[fmpq, fmpq], imag: tuple[fmpq, fmpq], digits: float | None) -> Number:
    return complex_number(_part(*real, digits), _part(*imag, digits) if any(imag) else ZERO)


def _part(middle: fmpq, radius: fmpq, digits: float | None) -> RealNumber:
    if not middle and not radius:
        return reals.machine(0) if digits is None else ZERO
    wanted = reals.MACHINE_DIGITS if digits is None else digits
    if radius and (not middle or reals.log10(middle / radius) < wanted):
        proved = reals.from_ball(middle, radius)
        return proved if digits is not None or proved.value or radius > _NEGLIGIBLE else reals.machine(0)
    return reals.nearest_machine(middle) if digits is None else reals.with_precision(middle, digits)


def _decimal_ball(middle: fmpq, radius: fmpq, digits: int) -> tuple[RealNumber, RealNumber]:
    if middle and radius:
        digits = min(digits, math.ceil(reals.log10(middle / radius)) + _RADIUS_DIGITS + 1)
    centre = Real(reals.to_decimal(middle, digits), digits) if middle and digits > 0 else ZERO
    bound = reals.to_decimal(radius + abs(exact_value(centre) - middle), _RADIUS_DIGITS, upward=True)
    return centre, _short_real(bound) if bound else ZERO


def _short_real(value: Decimal) -> Real:
    return Real(value) if abs(value.adjusted()) < 300 else Real(value, _RADIUS_DIGITS)
