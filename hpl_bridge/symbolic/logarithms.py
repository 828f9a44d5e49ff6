"""Logarithms split by the factors of their arguments, where that is true."""

from collections.abc import Collection

from flint import fmpq_poly

from hpl_bridge.algebra.maps import Map
from hpl_bridge.expr import (
    HALF,
    IMAGINARY_UNIT,
    MINUS_ONE,
    ONE,
    ZERO,
    Expr,
    Integer,
    Rational,
    S,
    Symbol,
    is_call,
    rational,
)
from hpl_bridge.expr.arithmetic import (
    divide,
    negate,
    plus,
    power,
    split_coefficient,
    split_power,
    subtract,
    times,
)
from hpl_bridge.expr.harmonic import hpl
from hpl_bridge.expr.numbers import EXACT_REAL
from hpl_bridge.expr.reals import exact_value
from hpl_bridge.indices import MINUS, PLUS, Letter
from hpl_bridge.symbolic.arguments import MOST_DEGREE, at, degree, support, univariate
from hpl_bridge.symbolic.confinement import UNIT, may_vanish
from hpl_bridge.symbolic.rational_functions import Field
from hpl_bridge.symbolic.rings import variables as polynomial_parts
from hpl_bridge.symbolic.sides import NEGATIVE, NON_REAL, Sides

# For the roots 0, 1 and -1: the factor that is positive on (0, 1), and its logarithm over H(root).
_LETTER_FACTORS: dict[int, tuple[Map, Expr]] = {
    0: (Map((0, 1)), ONE),
    1: (Map((1, -1)), MINUS_ONE),
    -1: (Map((1, 1)), ONE),
}


def plain_logarithms(call: Expr) -> Expr | None:
    """ArcTanh, ArcCoth or the Log of a root, by a formula that holds everywhere."""
    if is_call(call, S.ArcCoth, 1):
        return plain_logarithms(S.ArcTanh(power(call.args[0], MINUS_ONE)))
    if is_call(call, S.ArcTanh, 1):
        (z,) = call.args
        return times(HALF, subtract(S.Log(plus(ONE, z)), S.Log(subtract(ONE, z))))
    if is_call(call, S.Log, 1) and (root := _as_root(call.args[0])):
        return times(root[1], S.Log(root[0]))
    return None


def letter_logarithm(letter: Letter, argument: Expr) -> Expr:
    """H(letter; argument) as a Log, off its cut."""
    if letter == PLUS:
        return S.Log(divide(plus(ONE, argument), subtract(ONE, argument)))
    if letter == MINUS:
        return negate(S.Log(subtract(ONE, power(argument, Integer(2)))))
    linear, sign = _LETTER_FACTORS[int(letter)]
    return times(sign, S.Log(at(linear, argument)))


def split_logarithm(argument: Expr, side: Expr, variables: Collection[Expr], sides: Sides) -> Expr | None:
    """log(argument) on `side`, split by the factors whose sign is known while the `variables` lie in (0, 1).

    None if there is no such factor.
    """
    if root := _as_root(argument):
        return times(root[1], split_logarithm(root[0], ONE, variables, sides) or S.Log(root[0]))
    field = Field([argument, *variables])
    quotient = field.convert(argument)
    if degree(quotient) > MOST_DEGREE and max(map(len, quotient)) > 1:
        return None
    logarithms, rest = [], argument
    for polynomial, sign in zip(quotient, (1, -1), strict=True):
        for factor, multiplicity in polynomial.factor()[1]:
            index, *others = support([factor])
            variable, exponent = field.ring.generators[index], Integer(sign * multiplicity)
            if not others and variable in variables:
                found = _of_polynomial(univariate(factor, index), variable)
            else:
                found = _of_number(field.ring.to_expr(factor), sides) if sides.is_number(argument) else None
            if found:
                rest = times(rest, power(found[0], negate(exponent)))
                logarithms.append(times(exponent, found[1]))
    if not logarithms and not isinstance(argument, EXACT_REAL):
        return None
    last = _of_rest(field.factored(field.convert(rest)), side)
    return last and plus(*logarithms, last)


def logarithm_of_power(argument: Expr, variables: Collection[Expr]) -> Expr | None:
    """log(argument), if that is E or one of the `variables` to a real power."""
    base, exponent = split_power(argument)
    if not all(isinstance(part, Symbol) for part in polynomial_parts([exponent])):
        return None
    if base is S.E:
        return exponent
    return times(exponent, hpl((0,), base)) if base in variables and exponent is not ONE else None


def _of_polynomial(factor: fmpq_poly, variable: Expr) -> tuple[Expr, Expr] | None:
    """A multiple of an irreducible `factor` that is positive on (0, 1), and its logarithm."""
    for letter, (linear, sign) in _LETTER_FACTORS.items():
        if not factor(letter):
            return at(linear, variable), times(sign, hpl((letter,), variable))
    if may_vanish(factor, UNIT):
        return None
    positive = at(Map(tuple(map(int, (factor / factor[0]).numer().coeffs()))), variable)
    return positive, S.Log(positive)


def _of_number(factor: Expr, sides: Sides) -> tuple[Expr, Expr] | None:
    """The size of a real `factor`, and its logarithm."""
    region = sides.region(factor)
    if region in NON_REAL:
        return None
    size = negate(factor) if region in NEGATIVE else factor
    return size, plain_logarithms(S.Log(size)) or S.Log(size)


def _of_rest(rest: Expr, side: Expr) -> Expr | None:
    """The logarithm of a product that cannot be split but for its number; None if Log cannot take `side`."""
    coefficient, _ = split_coefficient(rest)
    size = rational(abs(exact_value(coefficient))) if isinstance(coefficient, EXACT_REAL) else ONE
    number, rest = ZERO if size is ONE else S.Log(size), divide(rest, size)
    if rest in (ONE, MINUS_ONE):
        return number if rest is ONE else plus(number, times(IMAGINARY_UNIT, S.Pi, side))
    return plus(number, times(side, S.Log(power(rest, side)))) if side in (ONE, MINUS_ONE) else None


def _as_root(argument: Expr) -> tuple[Expr, Expr] | None:
    """b and q, where `argument` is b^q with |q| < 1: then its logarithm is q Log[b] for every b."""
    base, exponent = split_power(argument)
    return (base, exponent) if isinstance(exponent, Rational) and abs(exponent.value) < 1 else None
