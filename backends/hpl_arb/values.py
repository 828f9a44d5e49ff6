"""One attempt at the values of many words, at an exact point or over a ball.

An attempt aims at `bits` good bits. It always encloses, but cancellation may leave it wider.
"""

from collections.abc import Callable, Collection
from math import factorial

from flint import acb, arb

from hpl_arb import path
from hpl_arb.accuracy import Undetermined
from hpl_arb.charts import RESIDUES
from hpl_arb.context import working_precision
from hpl_arb.expansion import expansion
from hpl_arb.points import Ball, Point, midpoint
from hpl_arb.series import near_centre
from hpl_arb.singularities import SINGULAR_POINTS, divergence, diverges, is_real_beyond, name
from hpl_bridge.indices import PLUS, Word

Values = dict[Word, acb]

_GUARD_BITS = 24
_WIDEST_AROUND_CENTRE = 0.9
_LOGARITHMS: dict[Word, Callable[[Point], Ball]] = {
    (0,): Point.log,
    (1,): lambda x: -acb(Point(1 - x.real, x.imag).log()).conjugate(),
    (-1,): lambda x: Point(1 + x.real, x.imag).log(),
}


def values(words: Collection[Word], x: Point | acb, side: int, bits: int) -> Values:
    """Each word at x; on the real axis, at x + i0 `side`."""
    with working_precision(bits + _GUARD_BITS):
        if isinstance(x, acb) and x.is_exact():
            x = Point(midpoint(x.real), midpoint(x.imag))
        is_below = x.imag < 0 or (side < 0 and x.imag == 0)
        proper = [word for word in words if word]
        if isinstance(x, Point):
            result = _at_point(proper, x.conjugate() if is_below else x, bits)
        else:
            result = _over_ball(proper, x.conjugate(exact=True) if is_below else x, bits)
        if is_below:
            result = {word: value.conjugate(exact=True) for word, value in result.items()}
        if len(proper) < len(words):
            result[()] = acb(1)
        return result


def _at_point(words: Collection[Word], x: Point, bits: int) -> Values:
    """The values at a point of the closed upper half-plane."""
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
    tidy = _tidier(x)
    return {word: tidy(word, found[word]) for word in words}


def _by_series(words: Collection[Word], x: Point, bits: int) -> dict[Word, Ball]:
    if not words:
        return {}
    plan, terms = path.plan(words, x.roughly(), bits)
    with working_precision(plan.precision):
        local = expansion(plan)
        probe = local.probe(x, terms)
        # Words that end alike follow one another, so that a small cache serves any number of them.
        return {word: probe(local.series(word)) for word in sorted(words, key=lambda word: str(word[::-1]))}


def _tidier(x: Point | acb) -> Callable[[Word, Ball], acb]:
    """What sets to zero the part of a value that is known to vanish, for an x on an axis."""
    real, imag = x.real, x.imag
    if imag == 0:
        passed = {1: not real <= 1, 0: not real >= 0, -1: not real >= -1}
        cuts = [point for point in SINGULAR_POINTS if passed[point]]
        return lambda word, value: acb(value.real if all(is_real_beyond(word, p) for p in cuts) else value)
    if real == 0:
        return _on_imaginary_axis
    return lambda word, value: acb(value)


def _on_imaginary_axis(word: Word, value: Ball) -> acb:
    if word[-1] == 0 or 1 in word or -1 in word:
        return acb(value)
    return acb(0, value.imag) if word.count(PLUS) % 2 else acb(value.real)


def _over_ball(words: Collection[Word], x: acb, bits: int) -> Values:
    """The values over a ball that is real, lies above the real axis, or straddles it."""
    straddles = not (x.imag.is_zero() or x.imag > 0)
    centre = Point(midpoint(x.real)) if straddles else Point(midpoint(x.real), midpoint(x.imag))
    held = [point for point in SINGULAR_POINTS if x.contains(acb(point))]
    for word in words:
        for point in held:
            if diverges(word, point):
                raise Undetermined(divergence(word, point, ", which its argument cannot be told from"))
    tidy = _tidier(x)
    suffixes = {word[k:] for word in words for k in range(len(word))}
    finite = sorted((word for word in suffixes if not any(diverges(word, point) for point in held)), key=len)
    at_centre = _at_point(finite, centre, bits)
    around = _around(finite, x, held[0], bits) if len(held) == 1 else None
    offset = x - (x.real.mid() if straddles else x.mid())
    steps = {a: offset * sum(r / (x - p) for p, r in RESIDUES[a].items()) for a in set().union(*words)}
    upper = {(): acb(1)}
    for word in finite:
        # The mean value theorem: the derivative of a word is its first letter times the rest.
        value = at_centre[word] + steps[word[0]] * upper.get(word[1:], arb.nan())
        upper[word] = tidy(word, around(word) if around and not value.is_finite() else value)
    for word in words:
        if not upper[word].is_finite():
            raise Undetermined.because(f"the argument of {name(word)} is too wide a ball around 0, 1 or -1")
    return {word: upper[word].union(upper[word].conjugate()) if straddles else upper[word] for word in words}


def _around(words: Collection[Word], x: acb, centre: int, bits: int) -> Callable[[Word], acb] | None:
    """What encloses a word over the upper half of a ball that holds the singular point `centre`."""
    t = (x - centre) / (1 + centre * x)
    if not (words and t.abs_upper() < _WIDEST_AROUND_CENTRE):
        return None
    plan, terms = path.plan_near(words, centre, float(t.abs_upper()), bits)

    def enclosure(word: Word) -> acb:
        with working_precision(plan.precision):
            local = expansion(plan)
            return near_centre(local.series(word), t, local.base, terms)

    return enclosure
