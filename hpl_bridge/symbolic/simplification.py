"""A canonical form for expressions in HPLs, Log and PolyLog.

Each function is brought to the first base that its letters allow, and there onto the minimal set. The minimal
words of one argument are algebraically independent over the rational functions, so an identity among them
holds just if each coefficient cancels.
"""

from collections.abc import Iterator
from functools import cache

from flint import fmpq_poly

from hpl_bridge.algebra.maps import IDENTITY, INVERSION, NEGATION, Map
from hpl_bridge.algebra.minimal_set import MINIMAL_SET
from hpl_bridge.algebra.transformations import can_transform, transform
from hpl_bridge.algebra.words import TO_INTEGERS, substitute_letters
from hpl_bridge.expr import (
    HALF,
    IMAGINARY_UNIT,
    MINUS_ONE,
    ONE,
    ZERO,
    Call,
    Expr,
    Integer,
    Rational,
    S,
    Symbol,
    rational,
)
from hpl_bridge.expr.arithmetic import (
    factors_of,
    negate,
    plus,
    power,
    rebuild,
    split_coefficient,
    split_power,
    times,
)
from hpl_bridge.expr.harmonic import HPLCall, as_hpl, hpl
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.indices import Letter, Word, has_only_integers
from hpl_bridge.symbolic.arguments import MOST_DEGREE, at, degree, support, univariate
from hpl_bridge.symbolic.bases import Bases
from hpl_bridge.symbolic.constant_calls import constant_of
from hpl_bridge.symbolic.constants import reduce_constants
from hpl_bridge.symbolic.known import as_known_function
from hpl_bridge.symbolic.polynomials import gather
from hpl_bridge.symbolic.rational_functions import collect_fractions
from hpl_bridge.symbolic.rewriting import SINGULAR_POINTS, map_formulas, polynomial_sum
from hpl_bridge.symbolic.rings import variables
from hpl_bridge.symbolic.sides import NEGATIVE, Region, Sides
from hpl_bridge.symbolic.transformations import beyond, can_pull_back, pulled_back

_FUNCTIONS = (S.HPL, S.Log, S.PolyLog)
_CONSTANT_HEADS = (S.Zeta, S.MZV, S.HPLI, S.PolyGamma)
_CONSTANT_SYMBOLS = (S.Pi, S.Catalan, S.EulerGamma)
# Words in 0 and 1 have known values at 1/2.
_FROM_ONE_HALF = {at(change, HALF): change for change in (INVERSION, NEGATION, NEGATION.after(INVERSION))}


def simplify(expr: Expr, sides: Sides) -> Expr:
    """The canonical form of `expr`, which equals it wherever each base lies in (0, 1)."""
    expr = rewrite(expr, _logarithm_of_root, rebuild)
    calls = dict(_calls(expr))
    signs = {
        part for call in calls.values() for part in parts(sides.of(call)) if _is_sign(part, sides.of(call))
    }
    bases = Bases({call.argument for call in calls.values()}, sides)
    expr = _Reduction(bases, sides).of_expression(expr)
    waiting = {(part.head, call) for part, call in _calls(expr) if call.argument not in bases.chosen}
    if bases.extend(waiting):
        expr = _Reduction(bases, sides).of_expression(expr)
    expr = rewrite(expr, lambda part: None if constant_of(part) is None else reduce_constants(part), rebuild)
    return map_formulas(expr, lambda formula: _collected(formula, signs), _is_transcendental)


class _Reduction:
    """HPLs as polynomials in the minimal words at the `bases`."""

    def __init__(self, bases: Bases, sides: Sides) -> None:
        self._bases = bases
        self._sides = sides
        self.of_word = cache(self._of_word)

    def of_expression(self, expr: Expr) -> Expr:
        values = {}
        for part, call in _calls(expr):
            signed = part.head is S.HPL and call.sign not in (None, self._sides.default)
            value = self.of_word(call.word, call.argument, self._sides.of(call), signed)
            # A Log or a PolyLog that meets no HPL keeps its name, and with it its side of the cut.
            if part.head is S.HPL or call.argument in self._bases.chosen or self._moves(call, value):
                values[part] = value
        return rewrite(expr, values.get, rebuild)

    def _moves(self, call: HPLCall, value: Expr) -> bool:
        return not any((other := as_hpl(part)) and other.argument is call.argument for part in parts(value))

    def _of_word(self, word: Word, argument: Expr, side: Expr, signed: bool) -> Expr:
        """H(word; argument) on `side`; a `signed` one keeps its sign option where the bases do not use it up."""
        if not word:
            return ONE

        def here(other: Word) -> Expr:
            return self.of_word(other, argument, side, signed)

        if not has_only_integers(word):
            return polynomial_sum(MINIMAL_SET.of_combination(substitute_letters(word, TO_INTEGERS)), here)
        if len(word) == 1 and not signed and (logarithm := self._logarithm(word[0], argument, side)):
            return logarithm
        for change, base in self._steps(word, argument):
            return self._pulled_back(
                word, change, base, side, signed and Region.of_map(change) is Region.ZERO_TO_ONE
            )
        polynomial = MINIMAL_SET.of_word(word)
        if polynomial != {(word,): 1}:
            return polynomial_sum(polynomial, here)
        needed = self._sides.option(word, self._sides.region_near_zero(argument), side)
        return hpl(word, argument, side if signed and side is not self._sides.default else needed)

    def _steps(self, word: Word, argument: Expr) -> Iterator[tuple[Map, Expr]]:
        change = _FROM_ONE_HALF.get(argument)
        if change and all(-1 not in image for image in (change.images(word) or {}).values()):
            yield change, HALF
        for base in self._bases.chosen:
            if base is argument:
                return
            yield from (
                (change, base) for change in self._bases.maps(argument, base) if can_pull_back(word, change)
            )

    def _pulled_back(self, word: Word, change: Map, base: Expr, side: Expr, signed: bool) -> Expr:
        def value(new: Word, new_side: Expr) -> Expr:
            return self.of_word(new, base, new_side, signed)

        if not can_transform(word, change):
            return pulled_back(word, change, side, value)
        new_side = beyond(change, side)
        return polynomial_sum(
            MINIMAL_SET.of_sum(transform(word, change)), lambda new: value(new, new_side), side
        )

    def _logarithm(self, letter: Letter, argument: Expr, side: Expr) -> Expr | None:
        """H(letter; argument) as a logarithm, split by its factors that are positive; None if it has none."""
        exponential = at(IDENTITY.exponential(letter), argument)
        if region := self._sides.region(exponential):
            return _with_phase(negate(exponential) if region in NEGATIVE else exponential, region, side)
        field = self._bases.field
        quotient = field.convert(exponential)
        if degree(quotient) > MOST_DEGREE and max(map(len, quotient)) > 1:
            return None
        logarithms, rest = [], exponential
        for polynomial, sign in zip(quotient, (1, -1), strict=True):
            for factor, exponent in polynomial.factor()[1]:
                index, *others = support([factor])
                variable = field.ring.generators[index]
                if not others and variable in self._bases.variables:
                    found = _positive_logarithm(univariate(factor, index), variable)
                    if found:
                        logarithms.append(times(Integer(sign * exponent), found[1]))
                        rest = times(rest, power(found[0], Integer(-sign * exponent)))
        if not logarithms:
            return None
        coefficient, rest = split_coefficient(field.factored(field.convert(rest)))
        size = rational(abs(coefficient.value))
        rest = rest if size is coefficient else negate(rest)
        region = self._sides.region_near_zero(rest)
        return plus(
            *logarithms, _log(size), _with_phase(negate(rest) if region in NEGATIVE else rest, region, side)
        )


def _positive_logarithm(factor: fmpq_poly, variable: Expr) -> tuple[Expr, Expr] | None:
    """A multiple p of an irreducible `factor` that is positive on (0, 1), and log p; None if it has a root there."""
    for letter in (0, 1, -1):
        if not factor(letter):
            sign = -1 if letter == 1 else 1
            positive = power(at(IDENTITY.exponential(letter), variable), Integer(sign))
            return positive, times(Integer(sign), hpl((letter,), variable))
    if any(
        root.imag.is_zero() and not (root.real < 0 or root.real > 1) for root, _ in factor.complex_roots()
    ):
        return None
    integral = (factor / factor[0]).numer()
    positive = at(Map(tuple(map(int, integral.coeffs()))), variable)
    return positive, S.Log(positive)


def _with_phase(magnitude: Expr, region: Region | None, side: Expr) -> Expr:
    phase = [times(IMAGINARY_UNIT, S.Pi, side)] if region in NEGATIVE else []
    return plus(_log(magnitude), *phase)


def _log(argument: Expr) -> Expr:
    base, exponent = split_power(argument)
    if argument is ONE:
        return ZERO
    return negate(S.Log(base)) if exponent is MINUS_ONE else S.Log(argument)


def _logarithm_of_root(part: Expr) -> Expr | None:
    """Log[b^q] is q Log[b] for every b, if |q| < 1."""
    call = as_known_function(part) or as_hpl(part)
    if call and call.word == (0,):
        base, exponent = split_power(call.argument)
        if isinstance(exponent, Rational) and abs(exponent.value) < 1:
            return times(exponent, S.Log(base))
    return None


def _calls(expr: Expr) -> Iterator[tuple[Expr, HPLCall]]:
    """The functions in `expr` that are not constants."""
    for part in parts(expr):
        call = (as_hpl(part) or as_known_function(part)) if part.head in _FUNCTIONS else None
        if call and call.argument not in SINGULAR_POINTS and constant_of(part) is None:
            yield part, call


def _is_sign(part: Expr, side: Expr) -> bool:
    return isinstance(part, Symbol) and side in (part, negate(part))


def _is_transcendental(part: Expr) -> bool:
    if isinstance(part, Call):
        return part.head in _FUNCTIONS or part.head in _CONSTANT_HEADS
    return part in _CONSTANT_SYMBOLS or (isinstance(part, Symbol) and part.name.startswith("HPLs"))


def _collected(formula: Expr, signs: set[Expr]) -> Expr:
    """`formula` as a sum of products of functions and constants, each with a cancelled coefficient."""
    if signs:
        formula = plus(
            *[
                times(c, *map(_unit_power, factors_of(m)))
                for m, c in gather(formula, signs.__contains__).items()
            ]
        )
    # A function in a denominator leaves no monomials to collect by.
    divisors = [base for base, _ in map(split_power, variables([formula])) if base.head is S.Plus]
    in_divisor = any(map(_is_transcendental, variables(divisors)))
    coefficients = collect_fractions(formula, lambda part: not in_divisor and _is_transcendental(part))
    return plus(*[times(monomial, coefficient) for monomial, coefficient in coefficients.items()])


def _unit_power(factor: Expr) -> Expr:
    """A power of a sign, whose square is 1."""
    base, exponent = split_power(factor)
    return power(base, Integer(exponent.value % 2)) if isinstance(exponent, Integer) else factor
