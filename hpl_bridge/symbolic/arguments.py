"""Arguments of functions as rational maps of one another."""

from collections.abc import Iterable
from functools import lru_cache

from flint import fmpq_mpoly, fmpq_poly

from hpl_bridge.algebra.maps import Map
from hpl_bridge.expr import ONE, Call, Expr, Integer, Rational, Symbol
from hpl_bridge.expr.arithmetic import divide, plus, power, split_power, times
from hpl_bridge.symbolic.rational_functions import Field, Quotient, together

# No argument of a higher degree keeps the alphabet, but for those of a logarithm.
MOST_DEGREE = 64


def at(change: Map, argument: Expr) -> Expr:
    """R(argument), over one denominator if that is shorter."""
    top, bottom = (
        plus(*[times(Integer(c), power(argument, Integer(k)) if k else ONE) for k, c in enumerate(part)])
        for part in change
    )
    plain = divide(top, bottom)
    return min(plain, together(plain), key=leaf_count) if isinstance(argument, Call) else plain


@lru_cache(maxsize=1 << 12)
def as_map(argument: Expr) -> tuple[Map, Expr] | None:
    """R and y with `argument` = R(y), if it is a rational function of a single part y."""
    field = Field([argument])
    quotient = field.convert(argument)
    used = support(quotient)
    if len(used) != 1 or degree(quotient) > MOST_DEGREE:
        return None
    (index,) = used
    return Map.of(*(univariate(part, index) for part in quotient)), field.ring.generators[index]


def relation(argument: Expr, base: Expr) -> Map | None:
    """The R with argument = R(base), if there is one."""
    field = Field([argument, base])
    return _relation(field.convert(argument), field.convert(base))


def _relation(argument: Quotient, base: Quotient) -> Map | None:
    used = support(base)
    if not used or used != support(argument) or not 0 < degree(base) <= degree(argument) <= MOST_DEGREE:
        return None
    # Eliminating a variable from base = y and argument = z leaves the factor z - R(y).
    ring = base.numerator.context().append_gens("y", "z")  # type: ignore[call-arg]
    *_, y, z = ring.gens()
    first, second = (
        top.project_to_context(ring) - value * bottom.project_to_context(ring)
        for (top, bottom), value in ((base, y), (argument, z))
    )
    for factor, _ in first.resultant(second, min(used)).factor()[1]:
        *others, in_y, in_z = factor.degrees()
        if in_y and in_z == 1 and not any(others):
            parts = -factor.subs({"z": 0}), factor.derivative("z")
            return Map.of(*(univariate(part, len(others)) for part in parts))
    return None


def support(polynomials: Iterable[fmpq_mpoly]) -> set[int]:
    """The indices of the variables that occur."""
    return {index for part in polynomials for index, n in enumerate(part.degrees()) if n > 0}


def degree(quotient: Quotient) -> int:
    return max(int(part.total_degree()) for part in quotient)


def univariate(polynomial: fmpq_mpoly, index: int) -> fmpq_poly:
    """`polynomial`, which holds no variable but the one at `index`."""
    result = fmpq_poly()
    for exponents, coefficient in polynomial.terms():
        result[int(exponents[index])] = coefficient
    return result


def is_variable(expr: Expr) -> bool:
    """Whether `expr` is a symbol or a root of one, and so is small and positive when the symbol is."""
    base, exponent = split_power(expr)
    return type(base) is Symbol and (exponent is ONE or (type(exponent) is Rational and exponent.value > 0))


def leaf_count(expr: Expr) -> int:
    return 1 + sum(map(leaf_count, expr.args)) if isinstance(expr, Call) else 1
