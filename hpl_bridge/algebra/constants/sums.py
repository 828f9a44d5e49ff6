"""Multiple zeta values as nested sums, and their link to words.

ζ(m1, …, mk) sums Π sign(mj)^nj / nj^|mj| over n1 > … > nk ≥ 1.
"""

from itertools import accumulate
from math import prod
from operator import mul

from hpl_bridge.errors import EvaluationError
from hpl_bridge.indices import Word, to_m_notation, to_word

Indices = tuple[int, ...]

# The paper's constants are sums of the same terms over n1 ≥ … ≥ nk ≥ 1.
PAPER_SUMS: dict[str, Indices] = {
    "HPLs6": (-5, -1),
    "HPLs7a": (-5, 1, 1),
    "HPLs7b": (5, -1, -1),
    "HPLs8a": (5, 3),
    "HPLs8b": (-7, -1),
    "HPLs8c": (-5, -1, -1, -1),
    "HPLs8d": (-5, -1, 1, 1),
}


def _sign(index: int) -> int:
    return 1 if index > 0 else -1


def _merged(a: int, b: int) -> int:
    return _sign(a * b) * (abs(a) + abs(b))


def mzv_to_word(indices: Indices) -> tuple[int, Word]:
    """(s, word) with ζ(indices) = s H(word; 1)."""
    if 0 in indices:
        raise EvaluationError("the indices of an MZV must not be 0")
    signs = list(accumulate(map(_sign, indices), mul))
    return prod(signs), to_word(sign * abs(index) for sign, index in zip(signs, indices, strict=True))


def word_to_mzv(word: Word) -> tuple[int, Indices]:
    """(s, indices) with H(word; 1) = s ζ(indices), for integer letters and no trailing zero."""
    m = [int(index) for index in to_m_notation(word)]
    signs = [1, *map(_sign, m)]
    return prod(signs), tuple(map(mul, signs, m))


def strict_sums(indices: Indices) -> list[Indices]:
    """The multiple zeta values that add up to the sum over n1 ≥ … ≥ nk."""
    if len(indices) < 2:
        return [indices]
    first, second, *rest = indices
    apart = [(first, *tail) for tail in strict_sums(indices[1:])]
    return apart + strict_sums((_merged(first, second), *rest))
