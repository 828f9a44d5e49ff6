"""Linear combinations of words, and their shuffle product."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any, TypeVar

from flint import fmpq

from hpl_bridge.indices import MINUS, PLUS, Letter, Word

Scalar = int | fmpq
Combination = dict[Word, Scalar]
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
    result: Combination = {(): 1}
    for letter in word:
        image = images.get(letter, {letter: 1})
        result = {(*start, new): a * b for start, a in result.items() for new, b in image.items()}
    return result


def extract_trailing(word: Word, letter: Letter) -> list[Combination]:
    """The combinations c[k], none of whose words end in `letter`, with word = Σ c[k] ш letter^k.

    Here letter^k is the word of k letters, whose HPL is H(letter)^k / k!.
    """
    stem = len(word)
    while stem and word[stem - 1] == letter:
        stem -= 1
    count = len(word) - stem
    if not stem:
        return [{} for _ in range(count)] + [{(): 1}]
    start, last = word[: stem - 1], word[stem - 1]
    return [
        {(*inner, last): (-1) ** moved * n for inner, n in shuffle(start, (letter,) * moved).items()}
        for moved in range(count, -1, -1)
    ]


def extract_leading(word: Word, letter: Letter) -> list[Combination]:
    """As `extract_trailing`, for the letters that start the word."""
    return [{w[::-1]: c for w, c in part.items()} for part in extract_trailing(word[::-1], letter)]
