"""HPLs of X = R(y) as HPLs of y.

H(w; R(y)) and the word w with its letters pulled back through R solve the same differential equations, so

    H(w; R(y)) = Σ over w = uv of H(R*u; y) C(v),

where C(v) is H(v; R(y)) at y -> 0 with log y dropped (Chen's formula for a path in two pieces). The identity
holds for 0 < y < 1, with X on the side SIGN of its cuts. It carries on to every y that can be reached from
there while X stays in the half-plane SIGN and y off its own cuts: for a Möbius map, to that whole half-plane.
"""

from collections.abc import Callable
from functools import lru_cache, partial
from itertools import accumulate
from math import factorial
from operator import mul

from flint import fmpq

from hpl_bridge import limits
from hpl_bridge.algebra.constants import LOG2, PI, SIGN, Constant, I, tables, value_at_one
from hpl_bridge.algebra.constants.values import fully_reduced
from hpl_bridge.algebra.maps import (
    CAYLEY,
    IDENTITY,
    INFINITY,
    INVERSION,
    NEGATION,
    REFLECTION,
    Map,
    Point,
    residue,
)
from hpl_bridge.algebra.words import Substitution, substitute_letters
from hpl_bridge.indices import Word, has_only_integers

_NEGATIVE_INVERSION = NEGATION.after(INVERSION)
# The variable that vanishes at each singular point, and whether it lies in the same half-plane as X.
_LOCAL_VARIABLES: dict[Point, tuple[Map, int]] = {
    0: (IDENTITY, 1),
    1: (REFLECTION, -1),
    -1: (Map((1, 1)), 1),
    INFINITY: (INVERSION, -1),
}
_remembered = lru_cache(maxsize=1 << 15)


def can_transform(word: Word, change: Map) -> bool:
    """Whether H(word; R(y)) is a sum of HPLs of y with constants that we can name."""
    if change.images(word) is None:
        return False
    anchored = change if change.start() is not None else change.after(REFLECTION)
    point = anchored.start()
    if point is None:
        return False
    return _log_scale(anchored, point) is not None or not any(residue(a, point) for a in word)


def transformed_size(word: Word, change: Map) -> int:
    """A bound on the number of words in `transform(word, change)`."""
    images = _images(word, change)
    return sum(accumulate((len(images[letter]) for letter in word), mul, initial=1))


def transform(word: Word, change: Map) -> dict[Word, Constant]:
    """The coefficients c of H(word; R(y)) = Σ c[w] H(w; y), if `can_transform`; SIGN is that of Im R(y)."""
    size = transformed_size(word, change)
    if change.start() in (None, INFINITY) and len(word) > tables.WEIGHT and len(set(word)) > 1:
        # Past the tables each constant is a sum of its own, over the pieces of the word pulled back.
        size *= min(size, len(word) ** 2)
    limits.TERMS.check(size)
    images = _images(word, change)
    result = {}
    for cut in range(len(word) + 1):
        if constant := value_at_start(change, word[cut:]):
            pulled_back = substitute_letters(word[:cut], images)
            multiples = {factor: constant * factor for factor in set(pulled_back.values())}
            result.update({new: multiples[factor] for new, factor in pulled_back.items()})
    return result


@_remembered
def value_at(point: Point, word: Word) -> Constant:
    """H(word; X) as X tends to 0, 1, -1 or INFINITY in the half-plane SIGN.

    The principal logarithm of X, 1 - X, 1 + X or 1/X is dropped.
    """
    if point == 0 or not word:
        return Constant.of(0 if word else 1)
    if point == 1:
        return value_at_one(word)
    if point == -1:
        return _carry_forward(NEGATION, word)
    if not has_only_integers(word):
        # On this way no letter splits into more than two; 1/X is (1 - y)/2 at its end.
        return _shift(word, INFINITY, LOG2, partial(_carry_forward, INVERSION.after(CAYLEY)))
    if set(word) <= {0, -1}:
        # Along the negative axis these words need no alternating sums.
        return _shift(word, INFINITY, I * PI * SIGN, partial(_carry_back, _NEGATIVE_INVERSION))
    return _carry_back(INVERSION, word)


@_remembered
def value_at_start(change: Map, word: Word) -> Constant:
    """H(word; R(y)) at y -> 0 with log y dropped."""
    point = change.start()
    if len(word) > 1 and len(set(word)) == 1:
        return value_at_start(change, word[:1]) ** len(word) / factorial(len(word))
    if point is None:
        return _carry_back(change, word)
    return _shift(word, point, _log_scale(change, point) or Constant.of(0), partial(value_at, point))


@_remembered
def _carry_forward(change: Map, word: Word) -> Constant:
    """H(word; R(y)) at y -> 1 with log(1 - y) dropped, from the value at y = 0."""
    return _convolve(word, partial(_from_zero_to_one, change), partial(value_at_start, change))


@_remembered
def _carry_back(change: Map, word: Word) -> Constant:
    """As `value_at_start`, from the value at y = 1. Reversing a path reverses the words."""
    return _convolve(
        word,
        lambda outer: _from_zero_to_one(change, outer[::-1]) * (-1) ** len(outer),
        partial(value_at_start, change.after(REFLECTION)),
    )


@_remembered
def _from_zero_to_one(change: Map, word: Word) -> Constant:
    """H(R*word; 1). Past the automatic tables this is a long sum, most of which cancels when reduced."""
    pulled_back = substitute_letters(word, _images(word, change, in_integers=True))
    return fully_reduced(Constant.combine((value_at(1, new), c) for new, c in pulled_back.items()))


@_remembered
def _log_scale(change: Map, point: Point) -> Constant | None:
    """log c, where the local variable at `point` starts as c y^n; None unless c is ± a power of 2."""
    variable, orientation = _LOCAL_VARIABLES[point]
    scale, _ = variable.after(change).leading_term()
    exponent = scale.p.bit_length() - scale.q.bit_length()
    if abs(scale) != fmpq(2) ** exponent:
        return None
    return LOG2 * exponent + I * PI * SIGN * (orientation if scale < 0 else 0)


def _shift(word: Word, point: Point, logarithm: Constant, value: Callable[[Word], Constant]) -> Constant:
    """The regularised `value` at `point` with the dropped logarithm set to `logarithm`, and not to zero."""
    total, factor = value(word), Constant.of(1)
    for count, letter in enumerate(word, 1):
        factor *= logarithm * fmpq(residue(letter, point), count)
        if not factor:
            break
        total += factor * value(word[count:])
    return total


def _convolve(word: Word, outer: Callable[[Word], Constant], inner: Callable[[Word], Constant]) -> Constant:
    cuts = range(len(word) + 1)
    return Constant.sum(outer(word[:cut]) * rest for cut in cuts if (rest := inner(word[cut:])))


def _images(word: Word, change: Map, *, in_integers: bool = False) -> Substitution:
    images = change.images(word, in_integers=in_integers)
    if images is None:
        raise ValueError(f"{word} leaves the alphabet under {change}")
    return images
