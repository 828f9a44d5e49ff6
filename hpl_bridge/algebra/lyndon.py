"""Words as polynomials, under the shuffle product, in a set of generators.

The letters are ordered 0 < -1 < 1, so that no Lyndon word of two letters or more starts with 1 or ends with
0. A shuffle keeps the letters of its factors, so the work is done one *content*, or multiset of letters, at a
time.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from heapq import heapify, heappop, heappush
from math import factorial

from flint import fmpq

from hpl_bridge import limits
from hpl_bridge.algebra.constants.ring import Constant, Monomial
from hpl_bridge.algebra.constants.tables import first_lyndon_factor
from hpl_bridge.algebra.words import (
    TO_INTEGERS,
    Combination,
    Polynomial,
    Scalar,
    arrangements,
    collect,
    shuffle,
    substitute_letters,
)
from hpl_bridge.indices import Letter, Word

# The numbers of the letters 0, -1 and 1.
Content = tuple[int, int, int]

_LETTERS = (0, -1, 1)
_RANK: Mapping[Letter, int] = {letter: rank for rank, letter in enumerate(_LETTERS)}


def content_of(word: Word) -> Content:
    return word.count(0), word.count(-1), word.count(1)


def words_with(content: Content) -> Iterator[Word]:
    if not any(content):
        yield ()
    for rank, letter in enumerate(_LETTERS):
        if content[rank]:
            zeros, minus_ones, ones = (count - (i == rank) for i, count in enumerate(content))
            yield from ((letter, *rest) for rest in words_with((zeros, minus_ones, ones)))


def is_lyndon(word: Word) -> bool:
    return first_lyndon_factor(word) == len(word)


@lru_cache(maxsize=1 << 12)
def bracket(word: Word) -> Combination:
    """The Lie polynomial of a Lyndon word. These span the linear forms that vanish on all products."""
    if len(word) == 1:
        return {word: 1}
    cut = next(cut for cut in range(1, len(word)) if is_lyndon(word[cut:]))
    left, right = bracket(word[:cut]), bracket(word[cut:])
    return collect(
        term for u, a in left.items() for v, b in right.items() for term in ((u + v, a * b), (v + u, -a * b))
    )


class Basis:
    """Generators of the shuffle algebra.

    `linear_part` takes a combination of one content to the combination of generators that differs from it by
    products. Without it the generators are the Lyndon words.
    """

    def __init__(self, linear_part: Callable[[Combination], Combination] | None = None) -> None:
        self._linear_part = linear_part
        self.of_word = lru_cache(maxsize=1 << 12)(lambda word: self.of_combination({word: 1}))

    def of_combination(self, combination: Mapping[Word, Scalar]) -> Polynomial:
        """`combination`, in integer letters, as a polynomial in the generators."""
        classes: dict[Content, Combination] = defaultdict(dict)
        for word, coefficient in combination.items():
            classes[content_of(word)][word] = coefficient
        limits.TERMS.check(
            sum(arrangements(c) for c, words in classes.items() if not all(map(is_lyndon, words)))
        )
        return {m: c for words in classes.values() for m, c in self._of_class(words).items()}

    def of_sum(self, terms: Mapping[Word, Constant]) -> dict[tuple[Word, ...], Constant]:
        """As `of_combination`, for any letters and with constants as coefficients."""
        parts: dict[Monomial, list[tuple[Word, Scalar]]] = defaultdict(list)
        for word, constant in terms.items():
            for integers, n in substitute_letters(word, TO_INTEGERS).items():
                for monomial, coefficient in constant.terms():
                    parts[monomial].append((integers, coefficient * n))
        return collect(
            (words, Constant({monomial: 1}) * coefficient)
            for monomial, part in parts.items()
            for words, coefficient in self.of_combination(collect(part)).items()
        )

    def _of_class(self, combination: Combination) -> Polynomial:
        word = next(iter(combination))
        if len(set(word)) <= 1:
            return {tuple((letter,) for letter in word): fmpq(1, factorial(len(word))) * combination[word]}
        linear = self._linear_part(combination) if self._linear_part else {}
        rest = collect([*combination.items(), *((word, -c) for word, c in linear.items())])
        lyndon_words, products = _split_products(rest)
        terms: list[tuple[tuple[Word, ...], Scalar]] = []
        terms += [((word,), c) for part in (linear, lyndon_words) for word, c in part.items()]
        for factor, cofactor in products.items():
            if cofactor := collect(cofactor.items()):
                right = self._of_class(cofactor).items()
                left = self.of_word(factor).items()
                terms += [(tuple(sorted(m + n)), a * b) for m, a in left for n, b in right]
        return collect(terms)


LYNDON = Basis()


def _split_products(combination: Combination) -> tuple[Combination, dict[Word, Combination]]:
    """Lyndon words L and cofactors c, with combination = L + Σ u ш c[u].

    Any other word is the largest in the shuffle of its first Lyndon factor with the rest of it. So
    subtracting such shuffles, from the largest word down, leaves only Lyndon words.
    """
    remaining = {word: fmpq(c) for word, c in combination.items()}
    queue = [(_descending(word), word) for word in remaining]
    heapify(queue)
    lyndon_words: Combination = {}
    products: dict[Word, Combination] = defaultdict(dict)
    while queue:
        _, word = heappop(queue)
        coefficient = remaining.pop(word)
        if not coefficient:
            continue
        relation = _relation(word)
        if relation is None:
            lyndon_words[word] = coefficient
            continue
        short, long, count, smaller = relation
        coefficient /= count
        products[short][long] = products[short].get(long, 0) + coefficient
        for other, n in smaller.items():
            if other in remaining:
                remaining[other] -= coefficient * n
            else:
                remaining[other] = coefficient * -n
                heappush(queue, (_descending(other), other))
    return lyndon_words, products


@lru_cache(maxsize=1 << 13)
def _relation(word: Word) -> tuple[Word, Word, int, Mapping[Word, int]] | None:
    """Two factors, how often `word` is in their shuffle, and the smaller words; None for a Lyndon word."""
    cut = first_lyndon_factor(word)
    if cut == len(word):
        return None
    short, long = sorted((word[:cut], word[cut:]), key=len)
    product = shuffle(short, long)
    return short, long, product.pop(word), product


def _descending(word: Word) -> list[int]:
    return [-_RANK[letter] for letter in word]
