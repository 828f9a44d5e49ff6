"""The multiple zeta values that have a closed form at any length: the paper's appendix B."""

from collections.abc import Callable
from itertools import accumulate
from math import factorial

from flint import fmpq

from hpl_bridge import limits
from hpl_bridge.algebra.constants.named import LOG2, PI, alternating_zeta, polylog_half, zeta
from hpl_bridge.algebra.constants.ring import ONE, Constant
from hpl_bridge.algebra.constants.sums import Indices

_REPEATED_IN_THE_PAPER = (2, 4, 6, 8, -1, -2, -4, -6)


def closed_form(indices: Indices) -> Constant | None:
    """The convergent ζ(indices), of weight 4 or more, if it is in one of the families."""
    first, depth = indices[0], len(indices)
    ones = (1,) * (depth - 1)
    if indices == (first,) * depth and (depth == 1 or first in _REPEATED_IN_THE_PAPER):
        return repeated(first, depth)
    if indices == (2, *ones):
        return zeta(depth + 1)
    if indices == (3, *ones):
        return _euler(depth + 1)
    if indices == (first, 1) and first > 0:
        return _euler(first)
    if indices == (3, 1) * (depth // 2):
        return _three_one(depth // 2)
    if indices == (2, *(1, 3) * (depth // 2)):
        return _two_one_three(depth // 2)
    if indices == (-1, *ones):
        return (-LOG2) ** depth / factorial(depth)
    if indices == (-1, -1, *ones[1:]):
        return -polylog_half(depth)
    return None


def repeated(index: int, count: int) -> Constant:
    """ζ(index, …, index), for an index other than 1."""

    def power_sum(k: int) -> Constant:
        return alternating_zeta(-index * k) if index < 0 and k % 2 else zeta(abs(index) * k)

    if index % 2:
        _check_size(count)
    return _elementary(power_sum, count)[-1]


def repeated_ones(divergence: Constant, count: int) -> list[Constant]:
    """ζ(), ζ(1), ζ(1, 1), … up to `count` ones, as harmonic sums with ζ(1) = `divergence`."""
    _check_size(count)
    return _elementary(lambda k: zeta(k) if k > 1 else divergence, count)


def _elementary(power_sum: Callable[[int], Constant], degree: int) -> list[Constant]:
    """The elementary symmetric functions up to `degree`, by Newton's identities."""
    power_sums = {k: power_sum(k) for k in range(1, degree + 1)}
    e = [ONE]
    for n in range(1, degree + 1):
        e.append(
            Constant.combine((power_sums[k] * e[n - k], fmpq(1 if k % 2 else -1, n)) for k in range(1, n + 1))
        )
    return e


def _check_size(degree: int) -> None:
    """Count the terms that `_elementary` forms if odd power sums are independent, and even ones π^n."""
    partitions = [1] + [0] * degree
    for part in (2, *range(1, degree + 1, 2)):
        for n in range(part, degree + 1):
            partitions[n] += partitions[n - part]
    limits.TERMS.check(sum(accumulate(partitions[:-1])))


def _euler(m: int) -> Constant:
    """ζ(m, 1)."""
    return (m * zeta(m + 1) - Constant.sum(zeta(m - k) * zeta(k + 1) for k in range(1, m - 1))) / 2


def _three_one(n: int) -> Constant:
    """ζ({3, 1}^n), which is ζ({4}^n) / 4^n."""
    return 2 * PI ** (4 * n) / factorial(4 * n + 2)


def _two_one_three(n: int) -> Constant:
    """ζ(2, {1, 3}^n)."""

    def bracket(k: int) -> Constant:
        products = Constant.sum(zeta(4 * j - 1) * zeta(4 * (k - j) + 3) for j in range(1, k + 1))
        return (4 * k + 1) * zeta(4 * k + 2) - 4 * products

    return Constant.combine((_three_one(n - k) * bracket(k), fmpq(-1, 4) ** k) for k in range(n + 1))
