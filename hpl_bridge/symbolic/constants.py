"""Exact constants as expressions: the package's special values, and one normal form for sums of them."""

from collections.abc import Callable
from functools import lru_cache
from math import factorial

from hpl_bridge.algebra.constants import LOG2, PI, Constant, Generator, I, tables, values
from hpl_bridge.algebra.constants.named import beta, named, zeta
from hpl_bridge.algebra.constants.ring import IMAGINARY_UNIT as I_GENERATOR
from hpl_bridge.algebra.constants.ring import SIDE, Monomial
from hpl_bridge.expr import (
    HALF,
    IMAGINARY_UNIT,
    MINUS_ONE,
    ONE,
    ZERO,
    Expr,
    Integer,
    S,
    Symbol,
    complex_number,
    rational,
)
from hpl_bridge.expr.arithmetic import negate, plus, power, times
from hpl_bridge.expr.harmonic import hpl, index_list
from hpl_bridge.indices import Word, has_only_integers, to_m_notation

QUARTER = rational(1, 4)
MINUS_I = negate(IMAGINARY_UNIT)

_VALUE_AT: dict[Expr, Callable[[Word], Constant]] = {
    ZERO: values.value_at_zero,
    ONE: values.harmonic_value_at_one,
    MINUS_ONE: values.harmonic_value_at_minus_one,
    IMAGINARY_UNIT: values.value_at_i,
    MINUS_I: values.value_at_minus_i,
}


def special_value(word: Word, point: Expr, sign: Expr) -> Expr | None:
    """H(word; point) at 0, ±1 and ±I; None elsewhere, and for the three symbols of divergence."""
    if point not in _VALUE_AT or (type(point) is Integer and word == (point.value,)):
        return None
    return to_expr(_VALUE_AT[point](word), sign)


def to_expr(constant: Constant, sign: Expr = ONE) -> Expr:
    """`constant` multiplied out, with `sign` for the side of the cut."""
    terms = []
    for monomial, coefficient in constant.substitute(_in_printed_generators).terms():
        side = sign if (SIDE, 1) in monomial else ONE
        terms.append(times(rational(coefficient), side, _product(monomial)))
    return plus(*terms)


def _in_printed_generators(generator: Generator) -> Constant | None:
    """The two generators that Mathematica has no name for, in terms of those that it has."""
    match generator:
        case ("Beta", (int(n),)) if n > 2:
            quarter = named("PolyGamma") / 6 if n == 4 else named("ZetaQuarter", n)
            return (2 * quarter - (4**n - 2**n) * zeta(n)) / 4**n
        case ("ImPolyLog", (n,)):
            return I * (named("PolyLogComplex", n, -1) - named("PolyLogComplex", n, 1)) / 2
    return None


@lru_cache(maxsize=1 << 12)
def _product(monomial: Monomial) -> Expr:
    return times(*[power(_printed(g), Integer(n)) for g, n in monomial if g != SIDE])


def _printed(generator: Generator) -> Expr:
    match generator:
        case ("I", ()):
            return IMAGINARY_UNIT
        case ("Log2", ()):
            return S.Log(Integer(2))
        case ("Beta", (2,)):
            return S.Catalan
        case ("PolyGamma", ()):
            return S.PolyGamma(Integer(3), QUARTER)
        case ("Zeta", (int(n),)):
            return S.Zeta(Integer(n))
        case ("ZetaQuarter", (int(n),)):
            return S.Zeta(Integer(n), QUARTER)
        case ("PolyLogHalf", (int(n),)):
            return S.PolyLog(Integer(n), HALF)
        case ("PolyLogComplex", (int(n), int(side))):
            return S.PolyLog(Integer(n), complex_number(HALF, rational(side, 2)))
        case ("Divergence", (int(point),)):
            return hpl((point,), Integer(point))
        case ("MZV", indices):
            return S.MZV(index_list(indices))
        case ("HPLI", word):
            return S.HPLI(index_list(to_m_notation(word) if has_only_integers(word) else word))
    return Symbol(generator.name)


def reduce_constants(expr: Expr) -> Expr:
    return expr
