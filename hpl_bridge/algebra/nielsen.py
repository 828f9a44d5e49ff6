"""Words through logarithms and Nielsen's polylogarithms S(n, p; X) = H(0^n 1^p; X).

Every word is a polynomial in Lyndon words. A Lyndon word is known if some S(n, p; R(x)), transformed to HPLs
of x, holds it along with simpler words only. Each R here has R(x) > 1 only where the word has a cut.
"""

from typing import NamedTuple

from hpl_bridge.algebra.constants import Constant
from hpl_bridge.algebra.lyndon import LYNDON
from hpl_bridge.algebra.maps import IDENTITY, NEGATION, Map
from hpl_bridge.algebra.transformations import transform
from hpl_bridge.algebra.words import run_length
from hpl_bridge.indices import Letter, Word

_TWO_LETTERS: dict[tuple[Letter, Letter], Map] = {
    (0, 1): IDENTITY,
    (0, -1): NEGATION,
    (-1, 1): Map((1, 1), (2,)),
}
_THREE_LETTERS: dict[Word, Map] = {(0, 1, -1): Map((0, 2), (1, 1)), (0, -1, 1): Map((0, 2), (-1, 1))}


class Nielsen(NamedTuple):
    """S(n, p; R(x)), which is Li(n + 1; R(x)) for p = 1."""

    n: int
    p: int
    argument: Map

    @property
    def word(self) -> Word:
        return (0,) * self.n + (1,) * self.p


def function_for(lyndon_word: Word) -> Nielsen | None:
    """The function that a Lyndon word of two letters or more is written through, if there is one."""
    if lyndon_word in _THREE_LETTERS:
        return Nielsen(2, 1, _THREE_LETTERS[lyndon_word])
    first, last = lyndon_word[0], lyndon_word[-1]
    n, p = run_length(lyndon_word, first), run_length(lyndon_word[::-1], last)
    return Nielsen(n, p, _TWO_LETTERS[first, last]) if n + p == len(lyndon_word) else None


def in_lyndon_words(function: Nielsen) -> dict[tuple[Word, ...], Constant]:
    return LYNDON.of_sum(transform(function.word, function.argument))
