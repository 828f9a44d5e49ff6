"""Exact points of the complex plane."""

from __future__ import annotations

from typing import NamedTuple

from flint import acb, arb, fmpq

from hpl_bridge import limits

Ball = arb | acb

_LARGEST_FLOAT = 1e150
_NOUGHT = fmpq(0)


class Point(NamedTuple):
    """A Gaussian rational."""

    real: fmpq
    imag: fmpq = _NOUGHT

    def conjugate(self) -> Point:
        return Point(self.real, -self.imag)

    def over(self, other: Point) -> Point:
        (a, b), (c, d) = self, other
        if not d:
            return Point(a / c, b / c)
        norm = c * c + d * d
        return Point((a * c + b * d) / norm, (b * c - a * d) / norm)

    def ball(self) -> Ball:
        """An enclosure at the working precision: an `arb` if the point is real."""
        return acb(arb(self.real), arb(self.imag)) if self.imag else arb(self.real)

    def log(self) -> Ball:
        """The principal logarithm, accurate near 1 too."""
        if self.real < 0 and not self.imag:
            return acb(Point(-self.real).log(), arb.pi())
        if self.imag and self.real**2 + self.imag**2 == 1:
            return acb(0, acb(self.ball()).arg())
        offset = Point(self.real - 1, self.imag).ball()
        return offset.log1p() if abs(offset) < 0.25 else self.ball().log()

    def roughly(self) -> complex:
        """A nearby float, for heuristics; far points are drawn in."""
        return complex(_clamped(self.real), _clamped(self.imag))

    def height(self) -> int:
        """The bits that it takes to write the point."""
        return max(self.real.height_bits(), self.imag.height_bits())


UNIT = Point(fmpq(1))


def _clamped(value: fmpq) -> float:
    return max(-_LARGEST_FLOAT, min(_LARGEST_FLOAT, float(arb(value))))


def midpoint(ball: arb) -> fmpq:
    mantissa, exponent = ball.mid().man_exp()
    limits.EXPONENT.check(abs(int(exponent) + mantissa.bit_length()) * 3 // 10)
    return mantissa * fmpq(2) ** exponent
