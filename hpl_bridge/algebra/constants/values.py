"""The exact values of HPLs at 1, -1, i and -i, for any word."""

from functools import lru_cache
from math import comb, factorial

from hpl_bridge import limits
from hpl_bridge.algebra.constants import families, tables
from hpl_bridge.algebra.constants.named import LOG_I, PI, beta, named
from hpl_bridge.algebra.constants.paths import at_i_by_squaring, at_negated, total
from hpl_bridge.algebra.constants.ring import SIGN, ZERO, Constant, Generator, I
from hpl_bridge.algebra.constants.sums import Indices, mzv_to_word, word_to_mzv
from hpl_bridge.algebra.words import (
    TO_INTEGERS,
    TO_PLUS_MINUS,
    Combination,
    Substitution,
    collect,
    extract_trailing,
    run_length,
    substitute_letters,
)
from hpl_bridge.indices import MINUS, PLUS, Letter, Word

# H(0; 0), H(1; 1) and H(-1; -1), the symbols of the divergences.
DIVERGENCE_AT_ZERO = named("Divergence", 0)
DIVERGENCE_AT_ONE = named("Divergence", 1)
DIVERGENCE_AT_MINUS_ONE = named("Divergence", -1)

_remembered = lru_cache(maxsize=1 << 15)


def value_at_zero(word: Word) -> Constant:
    """The limit of H(word; x) at 0, which is finite unless the word is all zeros."""
    return ZERO if any(word) else DIVERGENCE_AT_ZERO ** len(word) / factorial(len(word))


@_remembered
def value_at_one(word: Word) -> Constant:
    """H(word; 1), regularised by shuffles with H(1; 1) = H(0; 1) = 0."""
    words = _in_letters(word, TO_INTEGERS)
    if len(word) <= tables.WEIGHT:
        return total(tables.AT_ONE.value, words)
    words = _mirrored(_without_trailing(_mirrored(_without_trailing(words, 0)), 1))
    return total(_convergent_value_at_one, words)


def _convergent_value_at_one(word: Word) -> Constant:
    sign, indices = word_to_mzv(word)
    return sign * (families.closed_form(indices) or named("MZV", *indices))


def harmonic_value_at_one(word: Word, divergence: Constant = DIVERGENCE_AT_ONE) -> Constant:
    """H(word; 1), regularised as a harmonic sum with H(1; 1) = `divergence`."""
    ones = families.repeated_ones(divergence, run_length(word, 1, PLUS, MINUS))
    return Constant.sum(factor * value_at_one(word[k:]) for k, factor in enumerate(ones))


def harmonic_value_at_minus_one(word: Word) -> Constant:
    """H(word; -1 + SIGN i0): the mirror image of the value at 1, in which H(1; 1) is -H(-1; -1)."""
    return at_negated(lambda w: harmonic_value_at_one(w, -DIVERGENCE_AT_MINUS_ONE), word, I * PI * SIGN)


def mzv(indices: Indices) -> Constant:
    """ζ(indices), regularised as a harmonic sum if it diverges."""
    sign, word = mzv_to_word(indices)
    return sign * harmonic_value_at_one(word)


@_remembered
def value_at_i(word: Word) -> Constant:
    """H(word; i). Past the tables a word that is in no family is a generator as it stands."""
    if len(word) <= tables.WEIGHT:
        return total(tables.AT_I.value, substitute_letters(word, TO_PLUS_MINUS))
    if len(set(word)) == 1:
        return value_at_i(word[:1]) ** len(word) / factorial(len(word))
    if set(word) == {0, MINUS}:
        return at_i_by_squaring(value_at_one, word)
    if word == (0,) * (len(word) - 1) + (PLUS,):
        return 2 * I * beta(len(word))
    if word.count(0) == len(word) - 1:
        return _through_plus_minus(word)
    return named("HPLI", *word)


def value_at_minus_i(word: Word) -> Constant:
    return at_negated(value_at_i, word, -2 * LOG_I)


def fully_reduced(constant: Constant) -> Constant:
    """`constant` after the reductions that are not automatic: chiefly non-alternating MZVs to weight 12."""
    return constant.substitute(_further_reduced)


def _further_reduced(generator: Generator) -> Constant | None:
    name, indices = generator
    if name == "MZV":
        return _reduced_mzv(tuple(map(int, indices)))
    if name == "HPLI" and len(indices) > tables.WEIGHT and (indices[-1] == 0 or {1, -1} & set(indices)):
        return fully_reduced(_through_plus_minus(indices))
    return None


def _reduced_mzv(indices: Indices) -> Constant | None:
    _, word = mzv_to_word(indices)
    if -1 not in word and len(word) <= tables.NON_ALTERNATING_WEIGHT:
        return tables.AT_ONE.value(word)
    if len(set(indices)) == 1:
        return families.repeated(indices[0], len(indices))
    if -1 in word:
        return None
    dual = tuple(int(letter == 0) for letter in reversed(word))
    return families.closed_form(word_to_mzv(dual)[1])


def _through_plus_minus(word: Word) -> Constant:
    """H(word; i) from the words in 0, plus and minus that do not end in 0; `word` is not all zeros."""
    return Constant.sum(
        total(value_at_i, _without_trailing(_in_letters(word[: len(word) - k], TO_PLUS_MINUS), 0))
        * (LOG_I**k / factorial(k))
        for k in range(run_length(word[::-1], 0) + 1)
    )


def _in_letters(word: Word, images: Substitution) -> Combination:
    limits.TERMS.check(len(word) << sum(letter in images for letter in word))
    return substitute_letters(word, images)


def _without_trailing(words: Combination, letter: Letter) -> Combination:
    """`words` in words that do not end in `letter`, if H(letter) is 0."""

    def cost(word: Word) -> int:
        moved, gaps = run_length(word[::-1], letter), len(word) - word.count(letter)
        return len(word) * moved * comb(moved + gaps, moved)

    limits.TERMS.check(sum(map(cost, words)))
    return collect(
        (new, factor * count)
        for word, factor in words.items()
        for new, count in (extract_trailing(word, letter)[0] if word[-1] == letter else {word: 1}).items()
    )


def _mirrored(words: Combination) -> Combination:
    return {word[::-1]: factor for word, factor in words.items()}
