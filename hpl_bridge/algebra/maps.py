"""Rational changes of argument X = R(y), and what they do to the letters."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from math import lcm
from typing import Final, NamedTuple

from flint import fmpq, fmpq_poly

from hpl_bridge.algebra.words import TO_PLUS_MINUS, Scalar, Substitution, collect
from hpl_bridge.indices import MINUS, PLUS, Letter, Word, has_only_integers

INFINITY: Final = "infinity"

Point = int | str

# A letter is the form Σ residue dlog(X - point).
_RESIDUES: Mapping[Letter, Mapping[int, int]] = {
    0: {0: 1},
    1: {1: -1},
    -1: {-1: 1},
    PLUS: {1: -1, -1: 1},
    MINUS: {1: -1, -1: -1},
}


def residue(letter: Letter, point: Point) -> int:
    """The r for which H(letter) grows as r log(X - point), or as r log(1/X) at infinity."""
    residues = _RESIDUES[letter]
    return -sum(residues.values()) if isinstance(point, str) else residues.get(point, 0)


class Map(NamedTuple):
    """A rational function in lowest terms; coefficients start with the constant one."""

    numerator: tuple[int, ...]
    denominator: tuple[int, ...] = (1,)

    @staticmethod
    def of(numerator: fmpq_poly, denominator: fmpq_poly) -> Map:
        common = numerator.gcd(denominator)
        common *= (denominator // common).leading_coefficient()
        top, bottom = numerator // common, denominator // common
        scale = lcm(int(top.denom()), int(bottom.denom()))
        return Map(*(tuple(int(c * scale) for c in part.coeffs()) for part in (top, bottom)))

    @property
    def degree(self) -> int:
        return max(len(self.numerator), len(self.denominator)) - 1

    def polynomials(self) -> tuple[fmpq_poly, fmpq_poly]:
        return fmpq_poly(list(self.numerator)), fmpq_poly(list(self.denominator))

    def after(self, inner: Map) -> Map:
        """The map y -> self(inner(y))."""
        top, bottom = inner.polynomials()
        powers = [top**k * bottom ** (self.degree - k) for k in range(self.degree + 1)]
        return Map.of(*(sum((c * powers[k] for k, c in enumerate(part)), fmpq_poly()) for part in self))

    def leading_term(self) -> tuple[fmpq, int]:
        """The c and n for which the map behaves as c y^n at small y."""
        (m, top), (n, bottom) = (next((k, c) for k, c in enumerate(part) if c) for part in self)
        return fmpq(top, bottom), m - n

    def orientation(self) -> int:
        """The sign of the slope at small y > 0. It is -1 if the map swaps the half-planes there."""
        top, bottom = self.polynomials()
        slope = top.derivative() * bottom - top * bottom.derivative()
        return 1 if next(filter(None, slope.coeffs())) > 0 else -1

    def start(self) -> Point | None:
        """The singular point that y = 0 is sent to, if it is one."""
        coefficient, order = self.leading_term()
        if order:
            return 0 if order > 0 else INFINITY
        return int(coefficient) if abs(coefficient) == 1 else None

    def exponential(self, letter: Letter) -> Map:
        """exp(H(letter; R(y))), which is rational."""
        top, bottom = self.polynomials()
        result = [fmpq_poly([1]), fmpq_poly([1])]
        for point, exponent in _RESIDUES[letter].items():
            result[exponent < 0] *= bottom - point * top if point else top
            result[exponent > 0] *= bottom
        return Map.of(*result)

    def images(self, word: Word, *, in_integers: bool = False) -> Substitution | None:
        """Each letter of `word` as a form in y; None if one of them leaves the alphabet.

        The images are written in ± letters if the word is, except those of 1 and -1, or all `in_integers`.
        """
        plus_minus = not (in_integers or has_only_integers(word))
        images = {a: _image(self, a, plus_minus and a not in (1, -1)) for a in set(word)}
        kept = {letter: image for letter, image in images.items() if image is not None}
        return kept if len(kept) == len(images) else None


@lru_cache(maxsize=4096)
def _image(change: Map, letter: Letter, plus_minus: bool) -> dict[Letter, Scalar] | None:
    terms: list[tuple[Letter, Scalar]] = []
    for polynomial, sign in zip(change.exponential(letter).polynomials(), (1, -1), strict=True):
        for point in (0, 1, -1):
            while not polynomial(point):
                polynomial //= fmpq_poly([-point, 1])
                terms.append((point, sign * residue(point, point)))
        if polynomial.degree():
            return None
    if plus_minus:
        terms = [(b, c * d) for a, c in terms for b, d in TO_PLUS_MINUS.get(a, {a: 1}).items()]
    return collect(terms)


IDENTITY = Map((0, 1))
NEGATION = Map((0, -1))
REFLECTION = Map((1, -1))
INVERSION = Map((1,), (0, 1))
LANDEN = Map((0, 1), (-1, 1))
CAYLEY = Map((1, -1), (1, 1))
SQUARE = Map((0, 0, 1))
