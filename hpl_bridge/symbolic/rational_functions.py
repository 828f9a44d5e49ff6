"""Expressions as quotients of FLINT polynomials: common denominators, cancelling and factoring."""

from collections.abc import Iterable, Sequence
from functools import reduce
from math import lcm
from typing import NamedTuple

from flint import fmpq, fmpq_mpoly

from hpl_bridge import limits
from hpl_bridge.errors import DivergenceError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Expr, Integer, Number, S, is_call, rational
from hpl_bridge.expr.arithmetic import factors_of, power, split_coefficient, split_power, times
from hpl_bridge.expr.numbers import EXACT_REAL, is_inexact, real_and_imaginary
from hpl_bridge.expr.order import Key, sort_key
from hpl_bridge.expr.reals import exact_value
from hpl_bridge.symbolic.expansion_size import check_power, check_product, check_sizes
from hpl_bridge.symbolic.polynomials import decompose_over
from hpl_bridge.symbolic.rings import Predicate, Ring, combined, in_pairs, structure, variables

Factors = list[tuple[fmpq_mpoly, int]]


class Quotient(NamedTuple):
    """In lowest terms, with a monic denominator."""

    numerator: fmpq_mpoly
    denominator: fmpq_mpoly


class Field:
    """The rational functions in the parts of some expressions.

    Powers that differ by a rational factor in the exponent share a generator: x, 1/x and x^(3/2) are powers
    of Sqrt[x], and E^x and E^(-2 x) of E^x. A root of a polynomial or of a number is reduced by its equation.
    """

    def __init__(self, exprs: Iterable[Expr], terms: limits.Limit = limits.TERMS) -> None:
        self._terms = terms
        self._radices: dict[tuple[Expr, Expr], int] = {}
        self._quotients: dict[Expr, Quotient] = {}
        self._divisors: dict[Expr, None] = {}
        self._find_generators(exprs)
        keys = sorted(self._radices, key=_roots_first)
        self.ring = Ring(_generator(*key, self._radices[key]) for key in keys)
        self._one = self.ring.context.constant(1)
        self._variables = dict(zip(keys, self.ring.context.gens(), strict=True))
        for key in reversed(keys):
            if _is_root(*key) and (radicand := self.convert(key[0])).denominator.is_one():
                self.ring.relations.insert(0, self._variables[key] ** self._radices[key] - radicand.numerator)

    def _find_generators(self, exprs: Iterable[Expr]) -> None:
        pending = list(exprs)
        seen: set[Expr] = set()
        while pending:
            check_sizes(pending, self._terms)
            parts, pending = [part for part in variables(pending) if part not in seen], []
            seen.update(parts)
            for part in parts:
                base, unit, multiple = _as_power(part)
                if _is_root(base, unit):
                    pending.append(base)
                if multiple.q > 1 or not _is_root(base, unit):
                    self._radices[base, unit] = lcm(self._radices.get((base, unit), 1), int(multiple.q))

    def convert(self, expr: Expr) -> Quotient:
        """`expr`, which must be made of the same parts as the expressions that the field was made for."""
        result = self._quotients.get(expr)
        if result is None:
            if isinstance(expr, EXACT_REAL):
                result = Quotient(self._one * expr.value, self._one)
            elif structure(expr) is None:
                result = self._convert_power(*_as_power(expr))
            else:
                result = combined(self, expr)
            self._quotients[expr] = result
        return result

    def _convert_power(self, base: Expr, unit: Expr, multiple: fmpq) -> Quotient:
        if multiple.q == 1 and _is_root(base, unit):
            self._divisors[base] = None
            return self.power(self.convert(base), int(multiple))
        generator = Quotient(self._variables[base, unit], self._one)
        return self.power(generator, int(multiple * self._radices[base, unit]))

    def total(self, terms: Sequence[Quotient]) -> Quotient:
        return in_pairs(self._add, terms)

    def product(self, factors: Sequence[Quotient]) -> Quotient:
        return reduce(self._multiply, factors)

    def power(self, base: Quotient, exponent: int) -> Quotient:
        parts = base if exponent > 0 else base[::-1]
        for part in parts:
            limits.DEGREE.check(int(part.total_degree()) * abs(exponent))
            check_power(part, abs(exponent), self._terms)
        return self._lowest_terms(*[self.ring.power(part, abs(exponent)) for part in parts])

    def _add(self, a: Quotient, b: Quotient) -> Quotient:
        if a.denominator == b.denominator:
            return self._lowest_terms(a.numerator + b.numerator, a.denominator)
        common = a.denominator.gcd(b.denominator)
        only_a, only_b = a.denominator / common, b.denominator / common
        numerator = self._times(a.numerator, only_b) + self._times(b.numerator, only_a)
        return self._lowest_terms(numerator, self._times(a.denominator, only_b))

    def _multiply(self, a: Quotient, b: Quotient) -> Quotient:
        return self._lowest_terms(*map(self._times, a, b))

    def _times(self, a: fmpq_mpoly, b: fmpq_mpoly) -> fmpq_mpoly:
        if a.is_one():
            return b
        check_product(a, b, self._terms)
        return self.ring.multiply(a, b)

    def _lowest_terms(self, numerator: fmpq_mpoly, denominator: fmpq_mpoly) -> Quotient:
        if denominator.is_one():
            return Quotient(numerator, denominator)
        if denominator.is_zero():
            raise DivergenceError("division by zero")
        common = numerator.gcd(denominator) * denominator.leading_coefficient()
        return Quotient(numerator / common, denominator / common)

    def to_expr(self, quotient: Quotient) -> Expr:
        """The canonical form: a number times a monomial times an expanded sum, over irreducible factors."""
        return self._quotient(
            _without_monomial(quotient.numerator), _irreducible(quotient.denominator), quotient
        )

    def factored(self, quotient: Quotient) -> Expr:
        return self._quotient(_irreducible(quotient.numerator), _irreducible(quotient.denominator), quotient)

    def expanded(self, quotient: Quotient) -> Expr:
        """An expanded sum over another."""
        return self._quotient([(quotient.numerator, 1)], [(quotient.denominator, 1)], quotient)

    def as_given(self, expr: Expr) -> Expr:
        """`expr` in lowest terms, split only into its own factors and the sums that it divides by."""
        quotient = self.convert(expr)
        given = [] if is_call(expr, S.Plus) else [split_power(factor)[0] for factor in factors_of(expr)]
        above = self._split(quotient.numerator, [base for base in given if base in self._quotients])
        return self._quotient(above, self._split(quotient.denominator, list(self._divisors)), quotient)

    def _split(self, polynomial: fmpq_mpoly, candidates: Iterable[Expr]) -> Factors:
        factors = []
        for divisor in sorted(filter(None, [self.convert(base).numerator for base in candidates]), key=len):
            divisor = divisor / divisor.term_content()
            while polynomial and not divisor.is_constant() and not polynomial % divisor:
                polynomial = polynomial / divisor
                factors.append((divisor, 1))
        return factors + _without_monomial(polynomial)

    def _quotient(self, above: Factors, below: Factors, quotient: Quotient) -> Expr:
        """The product of `above` over that of `below`, with the number that makes it equal to `quotient`."""
        if quotient.numerator.is_zero():
            return ZERO
        number, powers = quotient.numerator.leading_coefficient(), []
        for factor, exponent in (*above, *[(factor, -exponent) for factor, exponent in below]):
            primitive = _primitive(factor)
            number /= primitive.leading_coefficient() ** exponent
            powers.append(power(self.ring.to_expr(primitive), Integer(exponent)))
        return times(rational(number), *powers)


def together(expr: Expr) -> Expr:
    """`expr` over a common denominator, in lowest terms."""
    return Field([expr]).as_given(expr)


def factor(expr: Expr) -> Expr:
    """`expr` as a product of powers of polynomials that are irreducible over the rationals."""
    field = Field([expr])
    return field.factored(field.convert(expr))


def split_fraction(expr: Expr) -> tuple[Expr, Expr]:
    """The numerator and the denominator of `expr` as it stands."""
    above: list[Expr] = []
    below: list[Expr] = []
    for part in factors_of(expr):
        coefficient = split_coefficient(split_power(part)[1])[0]
        if isinstance(part, Number) and not is_inexact(part):
            below.append(Integer(lcm(*[int(exact_value(x).q) for x in real_and_imaginary(part)])))
            above += [part, below[-1]]
        elif real_and_imaginary(coefficient)[0].value < 0:
            below.append(power(part, MINUS_ONE))
        else:
            above.append(part)
    return times(*above), times(*below)


def collect_fractions(expr: Expr, chosen: Predicate) -> dict[Expr, Expr]:
    """The nonzero coefficient of each monomial in the `chosen` parts, as a canonical rational function."""
    field, coefficients = decompose_over(Field, expr, chosen)
    canonical = {monomial: field.to_expr(c) for monomial, c in coefficients.items()}
    return {monomial: coefficient for monomial, coefficient in canonical.items() if coefficient is not ZERO}


def _as_power(part: Expr) -> tuple[Expr, Expr, fmpq]:
    """(base, unit, multiple) with part = base^(multiple unit), the multiple being rational."""
    base, exponent = split_power(part)
    multiple, unit = split_coefficient(exponent)
    if isinstance(multiple, EXACT_REAL):
        return base, unit, fmpq(multiple.value)
    return base, exponent, fmpq(1)


def _is_root(base: Expr, unit: Expr) -> bool:
    """Whether rational powers of `base` are algebraic over other generators."""
    return unit is ONE and (isinstance(base, EXACT_REAL) or structure(base) is not None)


def _roots_first(key: tuple[Expr, Expr]) -> tuple[int, Key]:
    """An equation reduces by its main variable, so a root must come before what it is a root of."""
    base, unit = key
    return -base.depth - 1 if _is_root(base, unit) else 0, sort_key(base)


def _generator(base: Expr, unit: Expr, radix: int) -> Expr:
    exponent = times(rational(1, radix), unit)
    return base if exponent is ONE else S.Power(base, exponent)


def _irreducible(polynomial: fmpq_mpoly) -> Factors:
    factors = []
    # a v + b is irreducible once gcd(a, b) is taken out. Results are linear in most of their HPLs, and in
    # hundreds of variables this is far quicker than the general method.
    while 1 in (degrees := polynomial.degrees()):
        content = polynomial.gcd(polynomial.derivative(degrees.index(1)))
        factors.append((polynomial / content, 1))
        polynomial = content
    return factors + polynomial.factor()[1]


def _without_monomial(polynomial: fmpq_mpoly) -> Factors:
    if polynomial.is_zero():
        return []
    monomial = polynomial.term_content()
    return [(monomial, 1), (polynomial / monomial, 1)]


def _primitive(polynomial: fmpq_mpoly) -> fmpq_mpoly:
    """The multiple of `polynomial` with coprime integer coefficients, the leading one positive."""
    monic = polynomial / polynomial.leading_coefficient()
    return monic * lcm(*[int(coefficient.q) for coefficient in monic.coeffs()])
