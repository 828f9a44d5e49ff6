"""The values of many words at one exact point of the closed upper half-plane."""

from collections.abc import Callable, Collection
from math import factorial

from flint import acb

from hpl_arb import path
from hpl_arb.charts import RESIDUES
from hpl_arb.context import working_precision
from hpl_arb.expansion import expansion
from hpl_arb.points import Ball, Point
from hpl_arb.singularities import SINGULAR_POINTS, divergence, diverges, tidier
from hpl_bridge.indices import Word

Values = dict[Word, acb]

_SPELLING = {letter: str(number) for number, letter in enumerate(RESIDUES)}
_LOGARITHMS: dict[Word, Callable[[Point], Ball]] = {
    (0,): Point.log,
    (1,): lambda x: -acb(Point(1 - x.real, x.imag).log()).conjugate(),
    (-1,): lambda x: Point(1 + x.real, x.imag).log(),
}


def at_point(words: Collection[Word], x: Point, bits: int) -> Values:
    if not x.imag and x.real in SINGULAR_POINTS:
        for word in words:
            if diverges(word, int(x.real)):
                raise divergence(word, int(x.real))
        if not x.real:
            return {word: acb(0) for word in words}
    # A word of one repeated letter is a power, which saves a series with as many logarithms.
    powers = {word: word[:1] for word in words if word.count(word[0]) == len(word)}
    found = _by_series({powers.get(word, word) for word in words} - _LOGARITHMS.keys(), x, bits)
    found |= {root: _LOGARITHMS[root](x) for root in _LOGARITHMS.keys() & powers.values()}
    for word, root in powers.items():
        found[word] = found[root] ** len(word) / factorial(len(word))
    tidy = tidier(x)
    return {word: tidy(word, found[word]) for word in words}


def _by_series(words: Collection[Word], x: Point, bits: int) -> dict[Word, Ball]:
    if not words:
        return {}
    # Words that end alike follow one another, so that a small cache serves any number of them.
    ordered = sorted(words, key=lambda word: "".join(map(_SPELLING.__getitem__, reversed(word))))
    plan = path.plan(ordered, x.roughly(), bits)
    with working_precision(plan.precision):
        local = expansion(plan)
        probe = local.probe(x)
        return {word: probe(local.series(word)) for word in ordered}
