"""Primitives of HPLs times rational functions with poles at 0 and ±1, by parts.

A rational function is held in partial fractions: the key (p, k) stands for (x - p)^k, and k < 0 unless p = 0.
Its coefficients may lie in any ring that holds the rationals.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from flint import fmpq

from hpl_bridge.algebra.maps import residue
from hpl_bridge.algebra.series import POLES
from hpl_bridge.algebra.words import TO_PLUS_MINUS, collect
from hpl_bridge.indices import MINUS, PLUS, Letter, Word

Fractions = dict[tuple[int, int], Any]
_Terms = Iterator[tuple[tuple[int, int], Any]]


def over_linear(function: Fractions, pole: int) -> Fractions:
    """function / (x - pole)."""
    return collect(_over_linear(function, pole))


def _over_linear(function: Fractions, pole: int) -> _Terms:
    for (p, k), coefficient in function.items():
        if p == pole:
            yield (p, k - 1), coefficient
            continue
        # With u = x - p and d = pole - p: u^k/(u - d) = d^k/(u - d) + (u^k - d^k)/(u - d).
        distance = fmpq(pole - p)
        yield (pole, -1), coefficient * distance**k
        for j in range(min(k, 0), max(k, 0)):
            yield (p, j), coefficient * ((1 if k > 0 else -1) * distance ** (k - 1 - j))


def primitive(integrand: Mapping[Word, Fractions]) -> dict[Word, Fractions]:
    """A primitive of Σ function · H(word), in ± letters if the integrand is written in them.

    The constant of integration gives the term without HPLs no constant term at x = 0.
    """
    letters = {letter for word in integrand for letter in word}
    plus_minus = bool(letters & {PLUS, MINUS}) and not letters & {1, -1}
    pending: dict[int, dict[Word, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for word, function in integrand.items():
        pending[len(word)][word] += function.items()

    result: dict[Word, list[Any]] = defaultdict(list)
    for weight in range(max(pending, default=0), -1, -1):
        for word, terms in pending[weight].items():
            function = collect(terms)
            for letter, coefficient in _logarithmic_part(function, plus_minus):
                result[letter, *word].append(((0, 0), coefficient))
            part = {(p, k + 1): c * fmpq(1, k + 1) for (p, k), c in function.items() if k != -1}
            result[word] += part.items()
            if word:
                pending[weight - 1][word[1:]] += _times_weight_function(part, word[0], -1)
            else:
                result[word] += [((0, 0), -c * fmpq(-p) ** k) for (p, k), c in part.items() if p]
    return {word: function for word, terms in result.items() if (function := collect(terms))}


def _logarithmic_part(function: Fractions, plus_minus: bool) -> Iterable[tuple[Letter, Any]]:
    """The simple poles of `function`, as a combination of weight functions."""
    for pole in POLES:
        if (pole, -1) in function:
            images = TO_PLUS_MINUS[pole] if plus_minus and pole else {pole: 1}
            for image, share in images.items():
                yield image, function[pole, -1] * (residue(pole, pole) * share)


def _times_weight_function(function: Fractions, letter: Letter, factor: int) -> _Terms:
    for pole in POLES:
        if multiple := factor * residue(letter, pole):
            for key, coefficient in _over_linear(function, pole):
                yield key, coefficient * multiple
