"""Values at one point from the values at another.

A *valuation* gives each word its value at some point, and turns shuffles into products.
"""

from collections.abc import Callable, Mapping
from math import factorial

from flint import fmpq

from hpl_bridge.algebra.constants.named import LOG_I
from hpl_bridge.algebra.constants.ring import Constant
from hpl_bridge.algebra.words import Scalar, Substitution, run_length, substitute_letters
from hpl_bridge.indices import MINUS, PLUS, Word

Valuation = Callable[[Word], Constant]

_NEGATED: Substitution = {1: {-1: -1}, -1: {1: -1}, PLUS: {PLUS: -1}}
_RATIO: Substitution = {0: {0: 1, -1: -1}, 1: {-1: 1}}
_SQUARED: Substitution = {0: {0: fmpq(1, 2)}, MINUS: {1: 1}}


def total(value: Valuation, combination: Mapping[Word, Scalar]) -> Constant:
    return Constant.combine((value(word), factor) for word, factor in combination.items())


def at_negated(value: Valuation, word: Word, shift: Constant) -> Constant:
    """H(word; -x) from the values at x, where log(-x) = log(x) + shift."""
    return Constant.sum(
        total(value, substitute_letters(word[: len(word) - k], _NEGATED)) * (shift**k / factorial(k))
        for k in range(run_length(word[::-1], 0) + 1)
    )


def at_i_by_squaring(at_one: Valuation, word: Word) -> Constant:
    """H(word; i) for a word in 0 and minus, which is an HPL of x² = -1 + i0."""
    return total(lambda squared: at_negated(at_one, squared, 2 * LOG_I), substitute_letters(word, _SQUARED))


def at_ratio(value: Valuation, word: Word) -> Constant:
    """H(word; x/(1 + x)) for a word in 0 and 1, from the values at x: 1/2 from 1, and (1 + i)/2 from i."""
    return total(value, substitute_letters(word, _RATIO))
