"""Relations among values at 1 whose letters are 0 and fourth roots of unity.

The letter a stands for dt/(a - t), save that -1 keeps its meaning dt/(1 + t). A nested sum is a tuple of
pairs (m, k), outermost first, each for a factor (i^k)^n / n^m.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from hpl_bridge.algebra.constants.paths import Valuation, total
from hpl_bridge.algebra.constants.ring import Constant
from hpl_bridge.algebra.words import Substitution, substitute_letters
from hpl_bridge.indices import Letter, Word

NestedSum = tuple[tuple[int, int], ...]

ROOTS: tuple[Letter, ...] = (1, "i", -1, "-i")

_HARMONIC = (1, 0)
# The letters of t = x² as letters of x.
_SQUARE: Substitution = {0: {0: 2}, 1: {1: 1, -1: -1}, -1: {"i": -1, "-i": -1}}
# The letters of t = (1 - x)/(1 + x) as letters of x, negated because x runs from 1 to 0.
_DUAL: Substitution = {
    0: {1: 1, -1: 1},
    1: {0: 1, -1: -1},
    "i": {"-i": -1, -1: -1},
    "-i": {"i": -1, -1: -1},
}


def double_shuffle(value: Valuation, roots: Sequence[Letter], weight: int, short: int) -> Iterator[Constant]:
    """A product of two sums, one of weight `short` or less, is also their stuffle product.

    With the harmonic sum set to 0 this holds for that factor too, as Hoffman's relation.
    """
    turns = [ROOTS.index(root) for root in roots]

    def sums(length: int) -> list[NestedSum]:
        firsts = product(range(1, length + 1), turns)
        return [((m, k), *rest) for m, k in firsts for rest in sums(length - m)] if length else [()]

    for length in range(1, min(short, weight // 2) + 1):
        for u, v in product(sums(length), sums(weight - length)):
            if v[0] != _HARMONIC and (u[0] != _HARMONIC or length == 1):
                merged = Constant.combine((_sum(value, s), count) for s, count in _stuffle(u, v).items())
                yield merged - _sum(value, u) * _sum(value, v)


def doubling(value: Valuation, words: Iterable[Word]) -> Iterator[Constant]:
    """An integral in t is one in x, where t = x²."""
    return (value(word) - total(value, substitute_letters(word, _SQUARE)) for word in words)


def duality(value: Valuation, words: Iterable[Word]) -> Iterator[Constant]:
    """An integral in t is one in x along the reversed path, where t = (1 - x)/(1 + x); `words` converge."""
    return (value(word) - total(value, substitute_letters(word[::-1], _DUAL)) for word in words)


def _sum(value: Valuation, nested: NestedSum) -> Constant:
    word: list[Letter] = []
    turns = 0
    for m, k in nested:
        turns -= k
        word += [0] * (m - 1) + [ROOTS[turns % 4]]
    return -value(tuple(word)) if word.count(-1) % 2 else value(tuple(word))


def _stuffle(u: NestedSum, v: NestedSum) -> Counter[NestedSum]:
    if not (u and v):
        return Counter([u + v])
    both = (u[0][0] + v[0][0], (u[0][1] + v[0][1]) % 4)
    result: Counter[NestedSum] = Counter()
    for first, left, right in ((u[0], u[1:], v), (v[0], u, v[1:]), (both, u[1:], v[1:])):
        for rest, count in _stuffle(left, right).items():
            result[first, *rest] += count
    return result
