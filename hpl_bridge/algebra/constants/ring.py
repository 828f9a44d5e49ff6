"""Polynomials over the rationals in named constants."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, lru_cache
from math import gcd, lcm, prod
from typing import NamedTuple

from flint import fmpq, fmpz

from hpl_bridge.indices import Letter

Rational = int | fmpz | fmpq


class Generator(NamedTuple):
    """A constant taken as a variable, such as ("Zeta", (3,))."""

    name: str
    indices: tuple[Letter, ...] = ()


# Pairs of a generator and its exponent. A frozenset remembers its hash, which sums ask for at every term.
Monomial = frozenset[tuple[Generator, int]]

IMAGINARY_UNIT = Generator("I")
SIDE = Generator("Sign")
_SQUARES = {IMAGINARY_UNIT: -1, SIDE: 1}
_UNIT: Monomial = frozenset()


@lru_cache(maxsize=1 << 16)
def _monomial_product(left: Monomial, right: Monomial) -> tuple[Monomial, int]:
    exponents, sign = dict(left), 1
    for generator, exponent in right:
        if generator in _SQUARES and generator in exponents:
            del exponents[generator]
            sign *= _SQUARES[generator]
        else:
            exponents[generator] = exponents.get(generator, 0) + exponent
    return frozenset(exponents.items()), sign


class Constant:
    """An immutable polynomial: integer `numerators` over one positive `denominator`, in lowest terms."""

    __slots__ = ("denominator", "numerators")

    def __init__(self, numerators: Mapping[Monomial, int], denominator: int = 1) -> None:
        common = gcd(denominator, *numerators.values())
        self.numerators: Mapping[Monomial, int] = {m: n // common for m, n in numerators.items() if n}
        self.denominator = denominator // common

    @staticmethod
    def of(value: Constant | Generator | Rational) -> Constant:
        if isinstance(value, Constant):
            return value
        if isinstance(value, Generator):
            return Constant({frozenset({(value, 1)}): 1})
        return Constant({_UNIT: int(value.numerator)}, int(value.denominator))

    @staticmethod
    def combine(terms: Iterable[tuple[Constant, Rational]]) -> Constant:
        """The sum of each constant times its factor; much quicker than adding them one by one."""
        scaled = [(c.numerators, int(q.numerator), int(q.denominator) * c.denominator) for c, q in terms]
        common = lcm(*[denominator for _, _, denominator in scaled])
        total: dict[Monomial, int] = {}
        so_far = total.get
        for numerators, factor, denominator in scaled:
            factor *= common // denominator
            for monomial, numerator in numerators.items():
                total[monomial] = so_far(monomial, 0) + factor * numerator
        return Constant(total, common)

    @staticmethod
    def sum(constants: Iterable[Constant]) -> Constant:
        return Constant.combine((constant, 1) for constant in constants)

    def terms(self) -> Iterator[tuple[Monomial, fmpq]]:
        return ((monomial, fmpq(n, self.denominator)) for monomial, n in self.numerators.items())

    def generators(self) -> set[Generator]:
        return {generator for monomial in self.numerators for generator, _ in monomial}

    def substitute(self, image: Callable[[Generator], Constant | None]) -> Constant:
        """This constant with each generator that has an image replaced by it."""
        images = {g: value for g in self.generators() if (value := image(g)) is not None}
        if not images:
            return self
        power = cache(lambda generator, exponent: images[generator] ** exponent)

        def replaced(monomial: Monomial) -> Constant:
            kept = Constant({frozenset(pair for pair in monomial if pair[0] not in images): 1})
            return prod((power(*pair) for pair in monomial if pair[0] in images), start=kept)

        return Constant.combine((replaced(monomial), factor) for monomial, factor in self.terms())

    def __add__(self, other: Constant | Rational) -> Constant:
        if not isinstance(other, _OPERANDS):
            return NotImplemented
        return Constant.sum((self, Constant.of(other)))

    __radd__ = __add__

    def __neg__(self) -> Constant:
        return self * -1

    def __sub__(self, other: Constant | Rational) -> Constant:
        return self + -other

    def __rsub__(self, other: Rational) -> Constant:
        return -self + other

    def __mul__(self, other: Constant | Rational) -> Constant:
        if not isinstance(other, Constant):
            return Constant.combine([(self, other)]) if isinstance(other, _OPERANDS) else NotImplemented
        total: dict[Monomial, int] = {}
        for left, a in self.numerators.items():
            for right, b in other.numerators.items():
                monomial, sign = _monomial_product(left, right)
                total[monomial] = total.get(monomial, 0) + sign * a * b
        return Constant(total, self.denominator * other.denominator)

    __rmul__ = __mul__

    def __truediv__(self, divisor: Rational) -> Constant:
        return self * (1 / fmpq(divisor))

    def __pow__(self, exponent: int) -> Constant:
        if exponent < 0:
            raise ValueError("a constant has no negative powers")
        if exponent < 2:
            return self if exponent else ONE
        root = self ** (exponent // 2)
        return root * root * self if exponent % 2 else root * root

    def __bool__(self) -> bool:
        return bool(self.numerators)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, _OPERANDS):
            return NotImplemented
        other = Constant.of(other)
        return self.denominator == other.denominator and self.numerators == other.numerators

    def __hash__(self) -> int:
        if self.numerators.keys() <= {_UNIT}:
            return hash(fmpq(self.numerators.get(_UNIT, 0), self.denominator))
        return hash((frozenset(self.numerators.items()), self.denominator))

    def __repr__(self) -> str:
        terms = sorted((spelled(monomial), factor) for monomial, factor in self.terms())
        return " + ".join(f"{factor} {name}".strip() for name, factor in terms) or "0"


def spelled(monomial: Monomial) -> str:
    """A name such as "Pi^2 Zeta(3)", which also puts monomials in a fixed order."""
    return " ".join(
        sorted(
            name + (f"({','.join(map(str, indices))})" if indices else "") + (f"^{n}" if n > 1 else "")
            for (name, indices), n in monomial
        )
    )


_OPERANDS = (Constant, int, fmpz, fmpq)
ZERO = Constant.of(0)
ONE = Constant.of(1)
I = Constant.of(IMAGINARY_UNIT)  # noqa: E741
SIGN = Constant.of(SIDE)
