"""Linear combinations of words, and their shuffle product."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from math import comb, factorial, prod
from typing import Any, TypeVar

from flint import fmpq

from hpl_bridge import limits
from hpl_bridge.indices import MINUS, PLUS, Letter, Word

Scalar = int | fmpq
Combination = dict[Word, Scalar]
# A monomial is a tuple of words, in a fixed order.
Polynomial = dict[tuple[Word, ...], Scalar]
Substitution = Mapping[Letter, Mapping[Letter, Scalar]]

_Key = TypeVar("_Key", bound=Hashable)
_Letter = TypeVar("_Letter", bound=Hashable)

TO_INTEGERS: Substitution = {PLUS: {1: 1, -1: 1}, MINUS: {1: 1, -1: -1}}
TO_PLUS_MINUS: Substitution = {
    1: {PLUS: fmpq(1, 2), MINUS: fmpq(1, 2)},
    -1: {PLUS: fmpq(1, 2), MINUS: fmpq(-1, 2)},
}


def collect(terms: Iterable[tuple[_Key, Any]]) -> dict[_Key, Any]:
    """The sum of the coefficients of each key, without those that cancel."""
    total: dict[_Key, Any] = {}
    for key, coefficient in terms:
        total[key] = total[key] + coefficient if key in total else coefficient
    return {key: coefficient for key, coefficient in total.items() if coefficient}


def shuffle(u: tuple[_Letter, ...], v: tuple[_Letter, ...]) -> dict[tuple[_Letter, ...], int]:
    """The shuffle product of two words over any alphabet."""
    # row[j] is the product of v[:j] with the part of u read so far.
    row = [{v[:j]: 1} for j in range(len(v) + 1)]
    for i, letter in enumerate(u):
        row[0] = {u[: i + 1]: 1}
        for j, other in enumerate(v):
            product = {(*word, letter): count for word, count in row[j + 1].items()}
            for word, count in row[j].items():
                longer = (*word, other)
                product[longer] = product.get(longer, 0) + count
            row[j + 1] = product
    return row[-1]


def arrangements(counts: Iterable[int]) -> int:
    """The number of ways to interleave sequences of these lengths."""
    total, result = 0, 1
    for count in counts:
        total += count
        result *= comb(total, count)
    return result


def product_size(factors: Sequence[tuple[Hashable, ...]]) -> int:
    """A bound on the number of different words in the shuffle product of `factors`."""
    letters = Counter(letter for word in factors for letter in word)
    repeats = prod(map(factorial, Counter(factors).values()))
    return min(arrangements(map(len, factors)) // repeats, arrangements(letters.values()))


def multiply(left: Mapping[Word, Any], right: Mapping[Word, Any]) -> dict[Word, Any]:
    """The shuffle product of two combinations."""
    return collect(
        (word, a * b * count)
        for u, a in left.items()
        for v, b in right.items()
        for word, count in shuffle(u, v).items()
    )


def substitute_letters(word: Word, images: Substitution) -> Combination:
    """`word` with each letter that has an image replaced by it, multiplied out."""
    limits.TERMS.check(prod(len(images[letter]) for letter in word if letter in images))
    result: Combination = {(): 1}
    for letter in word:
        image = images.get(letter, {letter: 1})
        result = {(*start, new): a * b for start, a in result.items() for new, b in image.items()}
    return result


def run_length(word: Word, *letters: Letter) -> int:
    """How many of the first letters of `word` are among `letters`."""
    return next((i for i, letter in enumerate(word) if letter not in letters), len(word))


def extract_trailing(word: Word, letter: Letter) -> list[Combination]:
    """The combinations c[k], none of whose words end in `letter`, with word = Σ c[k] ш letter^k.

    Here letter^k is the word of k letters, whose HPL is H(letter)^k / k!.
    """
    count = run_length(word[::-1], letter)
    stem = len(word) - count
    if not stem:
        return [{} for _ in range(count)] + [{(): 1}]
    start, last = word[: stem - 1], word[stem - 1]
    limits.TERMS.check(comb(count + stem - start.count(letter), count))
    return [
        {(*inner, last): (-1) ** moved * n for inner, n in shuffle(start, (letter,) * moved).items()}
        for moved in range(count, -1, -1)
    ]


def extract_leading(word: Word, letter: Letter) -> list[Combination]:
    """As `extract_trailing`, for the letters that start the word."""
    return [{w[::-1]: c for w, c in part.items()} for part in extract_trailing(word[::-1], letter)]


def extract_logarithms(word: Word, *, at_one: bool) -> Polynomial:
    """`word` through H(0) and words that do not end in 0; if `at_one`, and H(1), nor start with 1."""
    terms: list[tuple[tuple[Word, ...], Scalar]] = []
    ones, zeros = run_length(word, 1) if at_one else 0, run_length(word[::-1], 0)
    # The ones and the zeros taken off the ends are shared out among the gaps between the other letters.
    shares = comb(ones + len(word) - word.count(1), ones) * comb(zeros + len(word) - word.count(0), zeros)
    limits.TERMS.check(min(shares, (ones + 1) * (zeros + 1) * arrangements(Counter(word).values())))
    for m, finite_at_zero in enumerate(extract_trailing(word, 0)):
        for stem, a in finite_at_zero.items():
            parts: list[Combination] = extract_leading(stem, 1) if at_one else [{stem: 1}]
            for n, part in enumerate(parts):
                logarithms = ((0,),) * m + ((1,),) * n
                factor = fmpq(1, factorial(m) * factorial(n)) * a
                terms += [
                    ((*logarithms, rest) if rest else logarithms, factor * b) for rest, b in part.items()
                ]
    return collect(terms)
