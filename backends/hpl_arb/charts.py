"""Six local variables that cover the sphere, and the letters as differential forms in each.

The centres 0, ∞, ±1 and ±i are the corners of an octahedron, and each variable t is a rotation of the sphere.
So every pole lies at t = 0, at t = ∞ or at a fourth root of unity, and every point has |t| < 0.52 in some
chart. We work in the closed upper half-plane, which needs no chart at -i.
"""

from typing import NamedTuple

from hpl_arb.points import Point
from hpl_bridge.algebra.words import TO_INTEGERS
from hpl_bridge.indices import Letter

# The letter a is the form Σ RESIDUES[a][p] dx/(x - p).
RESIDUES: dict[Letter, dict[int, int]] = {0: {0: 1}, 1: {1: -1}, -1: {-1: 1}}
RESIDUES |= {
    letter: {p: int(count) * r for part, count in parts.items() for p, r in RESIDUES[part].items()}
    for letter, parts in TO_INTEGERS.items()
}


class Form(NamedTuple):
    """The form `residue` dt/t + Σ r dt/(t - ζ) over the pairs (ζ, r) of `poles`, where |ζ| = 1."""

    residue: int
    poles: tuple[tuple[complex, int], ...]
    size: int  # Σ |r|


class Chart:
    """The variable t = (ax + b)/(cx + d), for integers a, c and Gaussian integers b, d."""

    def __init__(self, a: int, b: complex, c: int, d: complex) -> None:
        self.matrix = a, b, c, d
        self.is_real = not (b.imag or d.imag)
        self.forms = {letter: self._form(residues) for letter, residues in RESIDUES.items()}

    def local(self, x: Point) -> Point:
        a, b, c, d = self.matrix
        if not c:
            return x
        numerator = Point(a * x.real + int(b.real), a * x.imag + int(b.imag))
        return numerator.over(Point(c * x.real + int(d.real), c * x.imag + int(d.imag)))

    def radius(self, x: complex) -> float:
        """About |t|."""
        a, b, c, d = self.matrix
        return abs(a * x + b) / (abs(c * x + d) or 1e-100)

    def _form(self, residues: dict[int, int]) -> Form:
        # A Möbius map moves the poles, the one at infinity included, and keeps their residues.
        a, b, c, d = self.matrix
        images = [(a * p + b, c * p + d, r) for p, r in residues.items()]
        images.append((a, c, -sum(residues.values())))
        poles = {top / bottom: r for top, bottom, r in images if bottom and r}
        residue = poles.pop(0, 0)
        return Form(residue, tuple(poles.items()), sum(map(abs, poles.values())))


# The real charts map the upper half-plane to itself; AT_I maps it to the unit disc.
AT_ZERO = Chart(1, 0, 0, 1)
AT_ONE = Chart(1, -1, 1, 1)
AT_MINUS_ONE = Chart(1, 1, -1, 1)
AT_INFINITY = Chart(0, -1, 1, 0)
AT_I = Chart(1, -1j, 1, 1j)
