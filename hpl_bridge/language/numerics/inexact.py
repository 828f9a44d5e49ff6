"""Calls with an inexact argument, which evaluate at once."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from hpl_bridge import limits
from hpl_bridge.expr import Call, Expr, Integer, Number, Real, S, is_call, reals
from hpl_bridge.expr.arithmetic import rebuild
from hpl_bridge.expr.numbers import is_inexact, is_machine, real_and_imaginary
from hpl_bridge.expr.traversal import parts
from hpl_bridge.language.numerics import digits
from hpl_bridge.language.numerics.quantities import Quantities

if TYPE_CHECKING:
    from hpl_bridge.language.kernel import Kernel

_LEAST_INTERVAL_DIGITS = 50


def evaluate_at_once(kernel: Kernel, call: Call) -> Expr | None:
    """The value of a call of a numeric function with an inexact number, an interval or a series in it."""
    if any(arg.head is S.SeriesData for arg in call.args):
        from hpl_bridge.language.builtins.series import combine_series

        return combine_series(kernel, call)
    if not any(is_inexact(arg) or arg.head is S.CenteredInterval for arg in call.args):
        return None
    quantities = Quantities(kernel)
    if call.head in (S.Plus, S.Times):
        return _operation(kernel, call, quantities)
    if call.head is S.Power and isinstance(call.args[0], Number) and isinstance(call.args[1], Integer):
        return None
    return value_of(kernel, call) if call in quantities else None


def value_of(kernel: Kernel, quantity: Expr) -> Expr:
    """`quantity` to the precision of the inexact numbers in it."""
    if any(part.head is S.CenteredInterval for part in parts(quantity)):
        wanted = min(limits.DIGITS.value, _interval_digits(quantity))
        return digits.to_interval(digits.enclose(kernel, [quantity], wanted)[0], wanted)
    return digits.to_numbers(kernel, [quantity], _precision(list(parts(quantity))))[0]


def _operation(kernel: Kernel, call: Call, quantities: Quantities) -> Expr | None:
    """A sum or product with its numeric operands merged into one."""
    numeric = [arg for arg in call.args if arg in quantities]
    if len(numeric) < 2 or all(isinstance(arg, Number) for arg in numeric):
        return None
    others = [arg for arg in call.args if arg not in quantities]
    # Not `rebuild`: two equal intervals need not hold the same number, so they must not cancel.
    return rebuild(call.head, [value_of(kernel, Call(call.head, numeric)), *others])


def _precision(inputs: Sequence[Expr]) -> float | None:
    if any(map(is_machine, inputs)):
        return None
    given = [part for number in inputs if isinstance(number, Number) for part in real_and_imaginary(number)]
    return max([1, *(part.digits for part in given if isinstance(part, Real) and part.digits)])


def _interval_digits(quantity: Expr) -> int:
    """Enough digits that rounding adds nothing noticeable to the radii."""
    wanted = float(_LEAST_INTERVAL_DIGITS)
    for interval in parts(quantity):
        if is_call(interval, S.CenteredInterval, 2) and all(isinstance(arg, Number) for arg in interval.args):
            middle, radius = (
                max(abs(reals.exact_value(part)) for part in real_and_imaginary(arg))
                for arg in interval.args
                if isinstance(arg, Number)
            )
            if middle and radius:
                wanted = max(wanted, reals.log10(middle / radius) + reals.GUARD_DIGITS)
    return int(wanted)
