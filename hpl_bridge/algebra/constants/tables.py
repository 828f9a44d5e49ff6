"""Tables of values: the Lyndon words are stored, and the shuffle product rebuilds the others.

A table file is JSON. It lists the monomials of one weight, and gives each Lyndon word a row of integers: a
denominator, then the numerator of each monomial.
"""

import json
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path

from flint import fmpq

from hpl_bridge.algebra.constants.ring import ONE, Constant, Generator, spelled
from hpl_bridge.algebra.words import shuffle
from hpl_bridge.errors import HPLError
from hpl_bridge.indices import MINUS, PLUS, Word

FORMAT = 1
FOLDER = Path(__file__).with_name("data")
WEIGHT = 8
NON_ALTERNATING_WEIGHT = 12

# With 0 first and 1 last, the Lyndon words of two letters or more converge at 0 and at 1.
# The letters ±i occur only in the derivation.
_RANK = {letter: rank for rank, letter in enumerate((0, "i", "-i", -1, 1, MINUS, PLUS))}


def first_lyndon_factor(word: Word) -> int:
    """The length of the longest start of `word` that is a Lyndon word (Duval's algorithm)."""
    period = 1
    for position in range(1, len(word)):
        step = _RANK[word[position]] - _RANK[word[position - period]]
        if step < 0:
            break
        if step > 0:
            period = position + 1
    return period


class Table:
    """The values of all words, from those of the Lyndon words."""

    def __init__(self, lyndon_value: Callable[[Word], Constant]) -> None:
        self._lyndon_value = lyndon_value
        self._values: dict[Word, Constant] = {(): ONE}

    def value(self, word: Word) -> Constant:
        if word not in self._values:
            self._values[word] = self._rebuild(word)
        return self._values[word]

    def _rebuild(self, word: Word) -> Constant:
        cut = first_lyndon_factor(word)
        if cut == len(word):
            return self._lyndon_value(word)
        # By Radford's theorem every other word of this product comes before `word`, so the recursion ends.
        others = shuffle(word[:cut], word[cut:])
        count = others.pop(word)
        product = self.value(word[:cut]) * self.value(word[cut:])
        terms = [(self.value(other), fmpq(-n, count)) for other, n in others.items()]
        return Constant.combine([(product, fmpq(1, count)), *terms])


def file_name(point: str, weight: int) -> str:
    return f"{point}-{weight}.json"


def _key(word: Word) -> str:
    return " ".join(map(str, word))


def to_text(values: Mapping[Word, Constant]) -> str:
    """The table file of `values`, one row a line."""

    def compact(data: object) -> str:
        return json.dumps(data, separators=(",", ":"))

    monomials = sorted({monomial for value in values.values() for monomial in value.numerators}, key=spelled)
    names = ",\n".join(compact(sorted(((*g, n) for g, n in monomial), key=str)) for monomial in monomials)
    rows = ",\n".join(
        f'"{_key(word)}":' + compact([value.denominator, *(value.numerators.get(m, 0) for m in monomials)])
        for word, value in values.items()
    )
    return f'{{"format":{FORMAT},\n"monomials":[\n{names}\n],\n"values":{{\n{rows}\n}}}}\n'


def read(path: Path) -> Callable[[Word], Constant]:
    """The value of each Lyndon word in a table file."""
    try:
        data = json.loads(path.read_bytes())
    except (OSError, ValueError) as error:
        raise HPLError(f"the table {path} cannot be read ({error}); reinstall hpl-bridge") from error
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise HPLError(f"the table {path} is not in format {FORMAT}; reinstall hpl-bridge")
    monomials = [
        frozenset((Generator(name, tuple(indices)), n) for name, indices, n in monomial)
        for monomial in data["monomials"]
    ]

    def value(word: Word) -> Constant:
        denominator, *numerators = data["values"][_key(word)]
        return Constant(dict(zip(monomials, numerators, strict=True)), denominator)

    return value


def _shipped(point: str) -> Table:
    of_weight = cache(lambda weight: read(FOLDER / file_name(point, weight)))
    return Table(lambda word: of_weight(len(word))(word))


# In the letters 0, 1 and -1 to WEIGHT, and in 0 and 1 to NON_ALTERNATING_WEIGHT; H(0; 1) = H(1; 1) = 0.
AT_ONE = _shipped("one")
# In the letters 0, plus and minus, to WEIGHT.
AT_I = _shipped("i")
