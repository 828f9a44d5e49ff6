"""The two ways to write an HPL's indices.

A *word* is an index vector in a-notation, outermost integration first: each letter is 1, 0, -1, "plus" or
"minus". In m-notation an integer m stands for |m| - 1 zeros followed by the sign of m.
"""

from collections.abc import Iterable
from numbers import Integral
from typing import Final

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError

PLUS: Final = "plus"
MINUS: Final = "minus"

Letter = int | str
Word = tuple[Letter, ...]


def to_word(indices: Iterable[object]) -> Word:
    """The word of `indices`, which may mix a- and m-notation."""
    if isinstance(indices, str | bytes) or not isinstance(indices, Iterable):
        raise EvaluationError(f"the indices of an HPL must be a list, not {indices!r}")
    word: list[Letter] = []
    for index in indices:
        if isinstance(index, str) and index in (PLUS, MINUS):
            word.append(index)
        elif isinstance(index, Integral) and not isinstance(index, bool):
            m = int(index)
            limits.WEIGHT.check(len(word) + abs(m))
            word += [0] * (abs(m) - 1)
            word.append((m > 0) - (m < 0))
        else:
            raise EvaluationError(f"an HPL index must be an integer, plus or minus, not {index}")
    limits.WEIGHT.check(len(word))
    return tuple(word)


def to_m_notation(word: Word) -> tuple[Letter, ...]:
    """`word` with each run of zeros absorbed into the 1 or -1 after it."""
    indices: list[Letter] = []
    zeros = 0
    for letter in word:
        if letter == 0:
            zeros += 1
            continue
        indices += [0] * zeros + [letter] if isinstance(letter, str) else [letter * (zeros + 1)]
        zeros = 0
    return (*indices, *[0] * zeros)


def has_only_integers(word: Word) -> bool:
    return PLUS not in word and MINUS not in word
