"""Enclosures of many words over a ball that is real, lies above the real axis, or straddles it."""

from collections.abc import Callable, Collection

from flint import acb, arb

from hpl_arb import path
from hpl_arb.accuracy import Undetermined
from hpl_arb.charts import RESIDUES
from hpl_arb.context import working_precision
from hpl_arb.expansion import expansion
from hpl_arb.point_values import Values, at_point
from hpl_arb.points import Point, midpoint
from hpl_arb.singularities import SINGULAR_POINTS, divergence, diverges, name, tidier
from hpl_bridge.indices import Word

_ROUGH_BITS = 40
_WIDEST_AROUND_CENTRE = 0.7
_NARROW = 1 / 32
_MOST_PIECES = 64
_UNKNOWN = acb(arb.nan(), arb.nan())


def over_ball(words: Collection[Word], x: acb, bits: int) -> Values:
    """The values at all points of x; those on the real axis are taken from above."""
    for point in _held(x):
        for word in words:
            if diverges(word, point):
                raise Undetermined(divergence(word, point, ", and its argument may be that point"))
    straddles = not (x.imag.is_zero() or x.imag > 0)
    if straddles:
        # The lower half is the mirror image of points in this box.
        height = x.imag.abs_upper() / 2
        x = acb(x.real, arb(height, height))
    pieces = _pieces(x)
    found = [_over_piece(words, piece, bits if len(pieces) == 1 else _ROUGH_BITS) for piece in pieces]
    result = found.pop()
    for word in words:
        for other in found:
            result[word] = result[word].union(other[word])
        if not result[word].is_finite():
            raise Undetermined.because(f"the argument of {name(word)} is too wide a ball around 0, 1 or -1")
        if straddles:
            result[word] = result[word].union(result[word].conjugate())
    return result


def _held(x: acb) -> list[int]:
    return [point for point in SINGULAR_POINTS if x.contains(acb(point))]


def _pieces(x: acb) -> list[acb]:
    """Balls that cover x and are, if a few will do, narrow beside their distance from the singular points."""
    scale = x.rad().min(1)
    pieces = [(_breadth(x, scale), x)]
    while pieces[-1][0] > _NARROW and len(pieces) < _MOST_PIECES:
        _, piece = pieces.pop()
        if piece.real.rad() >= piece.imag.rad():
            halves = [acb(half, piece.imag) for half in _halves(piece.real)]
        else:
            halves = [acb(piece.real, half) for half in _halves(piece.imag)]
        pieces += [(_breadth(half, scale), half) for half in halves]
        pieces.sort(key=lambda pair: pair[0])
    return [piece for _, piece in pieces]


def _breadth(x: acb, scale: arb) -> float:
    if _held(x):
        return 4 * float(x.rad())
    # Beside a singular point every piece is broad; there it is enough to be a small part of the whole.
    distance = min(abs(x.mid() - point).mid() for point in SINGULAR_POINTS)
    return float(x.rad() / distance.max(scale / 4))


def _halves(ball: arb) -> list[arb]:
    step = ball.rad() / 2
    return [arb(ball.mid() - step, step), arb(ball.mid() + step, step)]


def _over_piece(words: Collection[Word], x: acb, bits: int) -> Values:
    """The values over the part of x in the closed upper half-plane; they may be infinite balls."""
    held, tidy = _held(x), tidier(x)
    suffixes = {word[k:] for word in words for k in range(len(word))}
    finite = sorted((word for word in suffixes if not any(diverges(word, point) for point in held)), key=len)
    middle = x.mid() if x.imag.mid() >= 0 else acb(x.real.mid())
    centre = Point(midpoint(middle.real), midpoint(middle.imag))
    if bits > 4 * _ROUGH_BITS:
        # The other suffixes serve only to bound derivatives.
        wanted = [word for word in finite if word in words]
        at_centre = at_point(finite, centre, _ROUGH_BITS) | at_point(wanted, centre, bits)
    else:
        at_centre = at_point(finite, centre, bits)
    around = _around(finite, x, bits)
    offset = x - middle
    steps = {a: offset * sum(r / (x - p) for p, r in RESIDUES[a].items()) for a in set().union(*words)}
    found: Values = {(): acb(1)}
    for word in finite:
        # The mean value theorem: the derivative of a word is its first letter times the rest.
        value = at_centre[word] + steps[word[0]] * found.get(word[1:], _UNKNOWN)
        if around:
            value = min(value, around(word), key=_width)
        found[word] = tidy(word, value)
    return {word: found.get(word, _UNKNOWN) for word in words}


def _width(ball: acb) -> arb:
    return ball.rad() if ball.is_finite() else arb.pos_inf()


def _around(words: Collection[Word], x: acb, bits: int) -> Callable[[Word], acb] | None:
    """What encloses a word over the upper half of a ball that holds a singular point, or nearly does."""
    centre = next((point for point in SINGULAR_POINTS if abs(x.mid() - point) < 2 * x.rad()), None)
    if centre is None:
        return None
    t = (x - centre) / (1 + centre * x)
    if not (words and t.abs_upper() < _WIDEST_AROUND_CENTRE):
        return None
    plan = path.plan_near(words, centre, float(t.abs_upper()), bits)

    def enclosure(word: Word) -> acb:
        with working_precision(plan.precision):
            return _UNKNOWN if diverges(word, centre) else expansion(plan).near_centre(word, t)

    return enclosure
