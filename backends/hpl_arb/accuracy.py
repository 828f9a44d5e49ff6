"""Raising the precision until balls are narrow enough."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from math import ceil, inf, log2
from typing import Generic, NamedTuple, Self, TypeVar

from flint import acb, arb

from hpl_arb.context import working_precision
from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError, HPLError

Item = TypeVar("Item", bound=Hashable)

_MARGIN_BITS = 4
_LEAST_STEP = 32


class Undetermined(Exception):
    """No finite ball was found. More precision may find one; if it does not, `error` says why."""

    def __init__(self, error: HPLError) -> None:
        self.error = error

    @classmethod
    def because(cls, reason: str) -> Self:
        return cls(EvaluationError(reason))


class Goal(NamedTuple, Generic[Item]):
    """How far to go.

    `shortfall` gives the bits that a ball lacks, given the bits wanted and the extra bits spent so far; it is
    infinite if unknown. `allowance` is added to the cap on the extra bits. `is_inexact` tells the items whose
    input has a radius of its own.
    """

    digits: int
    shortfall: Callable[[acb, int, int], float]
    allowance: Callable[[], int]
    is_inexact: Callable[[Item], bool]


def bits_of(digits: float) -> int:
    return ceil(digits * log2(10))


def checked_digits(digits: object, spare: int = 0) -> int:
    if isinstance(digits, bool) or not hasattr(digits, "__index__") or digits.__index__() < 1:
        raise EvaluationError(f"digits must be a positive integer, not {digits!r}")
    limits.DIGITS.check(digits.__index__() - spare)
    return digits.__index__()


def shortfall(ball: arb | acb, wanted: int, spent: int = 0) -> float:
    """The bits of relative accuracy that `ball` lacks."""
    good = ball.rel_accuracy_bits()
    return wanted - good if good > 0 else inf


def refine(
    attempt: Callable[[list[Item], int], Mapping[Item, acb]], items: Iterable[Item], goal: Goal[Item]
) -> dict[Item, acb]:
    """A ball for each item, from attempts at rising precision on those that are still too wide."""
    wanted = bits_of(goal.digits) + _MARGIN_BITS
    pending = list(dict.fromkeys(items))
    balls: dict[Item, acb] = {}
    extra, cap = 0, inf
    while pending:
        with working_precision(wanted + extra):
            try:
                found = attempt(pending, wanted + extra)
            except Undetermined as failure:
                if extra >= cap:
                    raise failure.error from None
                lacking = inf
            else:
                lacks = {item: goal.shortfall(found[item], wanted, extra) for item in pending}
                pending = [
                    item
                    for item in pending
                    if lacks[item] > 0
                    and not (
                        item in balls and goal.is_inexact(item) and _has_stalled(balls[item], found[item])
                    )
                ]
                balls.update(found)
                if not pending or extra >= cap:
                    break
                lacking = max(lacks[item] for item in pending)
        if not extra:
            cap = bits_of(limits.EXTRA_DIGITS.value) + min(goal.allowance(), bits_of(limits.DIGITS.value))
        # Each step at least doubles the extra bits, so the last attempt costs most of the time.
        step = max(2 * _LEAST_STEP, 2 * extra) if lacking == inf else max(lacking + _LEAST_STEP, extra)
        extra = int(min(extra + step, cap))
    return balls


def _has_stalled(before: acb, after: acb) -> bool:
    """Whether more precision left both radii much as they were."""
    pairs = (before.real, after.real), (before.imag, after.imag)
    return all(new.rad() * 2 >= old.rad() for old, new in pairs)
