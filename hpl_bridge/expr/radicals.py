"""Roots of rationals in Mathematica's form: Sqrt[8] is 2 Sqrt[2], Sqrt[2]/2 is 1/Sqrt[2]."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from flint import fmpq, fmpz

from hpl_bridge.expr import numbers
from hpl_bridge.expr.nodes import IMAGINARY_UNIT, MINUS_ONE, ONE, Expr, Integer, Number, S, rational
from hpl_bridge.expr.reals import exact_value

_QUICK_TO_FACTOR_BITS = 100
_TRIAL_PRIMES = 1000


def normalise(coefficient: Number, roots: Iterable[tuple[fmpq, fmpq]]) -> tuple[Number, list[Expr]]:
    """The coefficient and the factors of `coefficient` times each base^exponent of `roots`."""
    turns = fmpq(0)
    exponents: dict[int, fmpq] = defaultdict(fmpq)
    for base, exponent in roots:
        if base < 0:
            turns += exponent
        for part, sign in ((abs(base.p), 1), (base.q, -1)):
            for prime, count in _factors(part, int(exponent.q)):
                exponents[prime] += sign * count * exponent

    bases: dict[fmpq, fmpq] = defaultdict(lambda: fmpq(1))
    for prime, exponent in exponents.items():
        whole = int(exponent.floor())
        coefficient = numbers.multiply(coefficient, numbers.integer_power(Integer(prime), whole))
        exponent -= whole
        if exponent and _divides_denominator(prime, coefficient):
            coefficient = numbers.multiply(coefficient, Integer(prime))
            bases[1 - exponent] /= prime
        elif exponent:
            bases[exponent] *= prime

    factors: list[Expr] = [
        S.Power(Integer(base.q), rational(-exponent))
        if base.p == 1
        else S.Power(rational(base), rational(exponent))
        for exponent, base in bases.items()
    ]
    coefficient = numbers.multiply(coefficient, MINUS_ONE if turns.floor() % 2 else ONE)
    turns -= turns.floor()
    if turns.q == 2:
        coefficient = numbers.multiply(coefficient, IMAGINARY_UNIT)
    elif turns:
        factors.append(S.Power(MINUS_ONE, rational(turns)))
    return coefficient, factors


def _divides_denominator(prime: int, number: Number) -> bool:
    if numbers.is_inexact(number):
        return False
    return math.lcm(*(int(exact_value(part).q) for part in numbers.real_and_imaginary(number))) % prime == 0


def _factors(n: fmpz, degree: int) -> Iterator[tuple[int, int]]:
    """The prime factors of `n` with their multiplicities; one too large to split stays whole."""
    small = n.bit_length() <= _QUICK_TO_FACTOR_BITS
    for factor, count in n.factor() if small else n.factor(trial_limit=_TRIAL_PRIMES):
        if not small and degree < factor.bit_length() and factor.root(degree) ** degree == factor:
            factor, count = factor.root(degree), count * degree
        yield int(factor), count
