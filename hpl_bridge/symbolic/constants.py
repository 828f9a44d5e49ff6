"""Exact constants as expressions: the package's special values, and one normal form for sums of them."""

from functools import cache, lru_cache

from hpl_bridge.algebra.constants import Constant, Generator, I, values
from hpl_bridge.algebra.constants.named import named, zeta
from hpl_bridge.algebra.constants.ring import SIDE, Monomial
from hpl_bridge.algebra.constants.sums import PAPER_SUMS
from hpl_bridge.expr import (
    HALF,
    IMAGINARY_UNIT,
    ONE,
    Call,
    Expr,
    Integer,
    S,
    Symbol,
    complex_number,
    rational,
)
from hpl_bridge.expr.arithmetic import plus, power, rebuild, times
from hpl_bridge.expr.definitions import ARITHMETIC
from hpl_bridge.expr.harmonic import hpl, index_list
from hpl_bridge.indices import Word, has_only_integers, to_m_notation
from hpl_bridge.symbolic.constant_calls import VALUE_AT, constant_of

_QUARTER = rational(1, 4)
_SYMBOLS = frozenset((S.Pi, S.Catalan, S.EulerGamma, *map(Symbol, PAPER_SUMS)))


def special_value(word: Word, point: Expr, sign: Expr) -> Expr | None:
    """H(word; point) at 0, ±1 and ±I; None elsewhere, and for the three symbols of divergence."""
    if point not in VALUE_AT or (type(point) is Integer and word == (point.value,)):
        return None
    return to_expr(VALUE_AT[point](word), sign)


def exact_value_of(call: Expr) -> Expr | None:
    """A call such as MZV[{2, 1}] or PolyGamma[1, 1/4] in the constants of the tables, or None."""
    constant = constant_of(call)
    return None if constant is None else to_expr(constant)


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
        case ("Log", (int(prime),)):
            return S.Log(Integer(prime))
        case ("Beta", (2,)):
            return S.Catalan
        case ("PolyGamma", ()):
            return S.PolyGamma(Integer(3), _QUARTER)
        case ("Zeta", (int(n),)):
            return S.Zeta(Integer(n))
        case ("ZetaQuarter", (int(n),)):
            return S.Zeta(Integer(n), _QUARTER)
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
    """`expr` with its constants in one basis, and with the sums that hold them multiplied out."""
    from hpl_bridge.symbolic.polynomials import expand

    @cache
    def holds_constant(part: Expr) -> bool:
        if type(part) is Call and part.head in ARITHMETIC:
            return any(map(holds_constant, part.args))
        return part in _SYMBOLS or constant_of(part) is not None

    @cache
    def replaced(part: Expr) -> Expr:
        if type(part) is not Call:
            return part
        visit = replaced if part.head in ARITHMETIC else reduced
        args = tuple(map(visit, part.args))
        call = part if args == part.args else rebuild(part.head, args)
        constant = constant_of(call)
        return call if constant is None else to_expr(values.fully_reduced(constant))

    def reduced(part: Expr) -> Expr:
        part = replaced(part)
        return expand(part, lambda sum_: not holds_constant(sum_)) if holds_constant(part) else part

    return reduced(expr)
