"""HPLs of Python numbers."""

from collections.abc import Iterable
from itertools import product
from numbers import Integral

from flint import acb

from hpl_arb import expansion
from hpl_arb.accuracy import Goal, checked_digits, refine, shortfall
from hpl_arb.arguments import argument
from hpl_arb.context import working_precision
from hpl_arb.points import Point
from hpl_arb.values import values
from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.indices import Word, to_word


def hpl(indices: Iterable[object], x: object, digits: int = 15, side: int = 1) -> acb:
    """A ball that holds H(indices; x), of relative width at most 10^-digits.

    The indices are integers, in a- or m-notation, and "plus" and "minus". A real x on a cut is taken at
    x + i0 `side`. If x is a ball, the result holds the value at each of its points.
    """
    return hpl_many([indices], x, digits, side)[0]


def hpl_many(
    index_lists: Iterable[Iterable[object]], x: object, digits: int = 15, side: int = 1
) -> list[acb]:
    """`hpl` of each list of indices, sharing the work."""
    words = [to_word(indices) for indices in index_lists]
    balls = _enclose(words, x, digits, side)
    return [balls[word] for word in words]


def hpl_all(weight: int, x: object, digits: int = 15, side: int = 1) -> dict[Word, acb]:
    """`hpl` of every word in 1, 0 and -1 with 1 to `weight` letters. At 0 and ±1 some diverge: an error."""
    if isinstance(weight, bool) or not isinstance(weight, Integral) or weight < 0:
        raise EvaluationError(f"the weight must be an integer that is not negative, not {weight!r}")
    limits.WEIGHT.check(weight)
    limits.TERMS.check(3 ** (int(weight) + 1) // 2)
    words: list[Word] = [word for n in range(weight) for word in product((1, 0, -1), repeat=n + 1)]
    balls = _enclose(words, x, digits, side)
    return {word: balls[word] for word in words}


def clear_cache() -> None:
    """Forget every series that earlier calls left."""
    with working_precision(2):
        expansion.forget()


def _enclose(words: list[Word], x: object, digits: int, side: int) -> dict[Word, acb]:
    if isinstance(side, bool) or side not in (1, -1):
        raise EvaluationError(f"the side must be 1 or -1, not {side!r}")
    point = argument(x)
    is_inexact = isinstance(point, acb) and not point.is_exact()

    def allowance() -> int:
        return point.height() if isinstance(point, Point) else point.bits()

    goal: Goal[Word] = Goal(checked_digits(digits), shortfall, allowance, lambda word: is_inexact)
    return refine(lambda pending, bits: values(pending, point, side, bits), words, goal)
