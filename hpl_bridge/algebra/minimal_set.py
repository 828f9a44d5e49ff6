"""The minimal set of HPL 2.0, at any weight.

Take the words that neither start with 1 nor end with 0, in lexicographic order with 1 < 0 < -1, and keep each
one that is independent of those before it modulo products. A word's coordinates modulo products are its
coefficients in a basis of Lie polynomials, so the words kept are the pivots of one matrix.
"""

from functools import lru_cache
from typing import NamedTuple

from flint import fmpq_mat, nmod_mat

from hpl_bridge import limits
from hpl_bridge.algebra.lyndon import Basis, Content, bracket, content_of, is_lyndon, words_with
from hpl_bridge.algebra.words import (
    TO_INTEGERS,
    Combination,
    Polynomial,
    Scalar,
    arrangements,
    substitute_letters,
)
from hpl_bridge.indices import MINUS, PLUS, Letter, Word

# Words that are independent modulo a prime are independent, so the reductions are exact in any case.
_PRIME = 2**61 - 1
_AS_INTEGERS: dict[Letter, Letter] = {PLUS: 1, MINUS: -1, 0: 0}
_AS_PLUS_MINUS = {integer: letter for letter, integer in _AS_INTEGERS.items()}


class _Class(NamedTuple):
    """The minimal words of one content, the matrix of their coordinates, and every word's coordinates."""

    words: list[Word]
    matrix: fmpq_mat
    coordinates: dict[Word, list[tuple[int, int]]]


def reduce_word(word: Word) -> Polynomial:
    """`word` in the minimal set of its own letters; a word that mixes the two kinds, in integer letters."""
    if not set(word) <= _AS_INTEGERS.keys():
        return MINIMAL_SET.of_combination(substitute_letters(word, TO_INTEGERS))
    polynomial = MINIMAL_SET.of_word(tuple(_AS_INTEGERS[letter] for letter in word))
    return {
        tuple(tuple(_AS_PLUS_MINUS[letter] for letter in factor) for factor in monomial): coefficient
        for monomial, coefficient in polynomial.items()
    }


def minimal_words(content: Content) -> list[Word]:
    """The minimal words with these numbers of the letters 0, -1 and 1, from weight 2 on."""
    return _class_of(content).words


def check_matrix(content: Content) -> None:
    limits.MATRIX.check(arrangements(content) ** 2 // sum(content))


@lru_cache(maxsize=512)
def _class_of(content: Content) -> _Class:
    check_matrix(content)
    coordinates: dict[Word, list[tuple[int, int]]] = {word: [] for word in words_with(content)}
    lyndon_words = list(filter(is_lyndon, coordinates))
    for row, lyndon_word in enumerate(lyndon_words):
        for word, coefficient in bracket(lyndon_word).items():
            coordinates[word].append((row, int(coefficient)))

    def fill(matrix: fmpq_mat | nmod_mat, words: list[Word]) -> None:
        for column, word in enumerate(words):
            for row, coefficient in coordinates[word]:
                matrix[row, column] = coefficient

    rank = len(lyndon_words)
    candidates = sorted((word for word in coordinates if word[0] != 1 and word[-1] != 0), reverse=True)
    echelon = nmod_mat(rank, len(candidates), _PRIME)
    fill(echelon, candidates)
    echelon.rref(inplace=True)  # type: ignore[call-arg]
    kept: list[Word] = []
    for column, word in enumerate(candidates):
        if len(kept) < rank and echelon[len(kept), column]:
            kept.append(word)
    matrix = fmpq_mat(rank, rank)
    fill(matrix, kept)
    return _Class(kept, matrix, coordinates)


def _linear_part(combination: Combination) -> Combination:
    content = _, minus_ones, ones = content_of(next(iter(combination)))
    # Here the minimal words are the Lyndon words, which is what a basis makes of everything left over.
    if not ones or (minus_ones, ones) == (0, 1):
        return {}
    words, matrix, coordinates = _class_of(content)
    vector: list[Scalar] = [0] * len(words)
    for word, coefficient in combination.items():
        for row, entry in coordinates[word]:
            vector[row] += coefficient * entry
    if not any(vector):
        return {}
    solution = matrix.solve(fmpq_mat(len(words), 1, vector)).entries()
    return {word: coefficient for word, coefficient in zip(words, solution, strict=True) if coefficient}


MINIMAL_SET = Basis(_linear_part)
