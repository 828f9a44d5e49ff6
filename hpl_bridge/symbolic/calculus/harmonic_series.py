"""The series of HPLs and of polylogarithms, which are HPLs taken below their cut."""

from collections.abc import Callable
from functools import partial
from math import ceil, factorial

from hpl_bridge.algebra.maps import INFINITY, Point, residue
from hpl_bridge.algebra.series import POLES, iterated_integral
from hpl_bridge.algebra.transformations import value_at
from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Expr, Integer, S, rational
from hpl_bridge.expr.arithmetic import negate, plus, power, subtract, times
from hpl_bridge.expr.harmonic import as_hpl, hpl
from hpl_bridge.indices import Word
from hpl_bridge.symbolic.calculus import truncated
from hpl_bridge.symbolic.calculus.expansion import Expander
from hpl_bridge.symbolic.calculus.scalars import Scalars, UndecidedError
from hpl_bridge.symbolic.calculus.truncated import EXACT, Exponent, Series
from hpl_bridge.symbolic.constants import to_expr
from hpl_bridge.symbolic.known import as_known_function
from hpl_bridge.symbolic.sides import Region, is_on_cut


def of_hpl(expander: Expander, call: Call, order: Exponent) -> Series:
    parts = as_hpl(call)
    if parts is None:
        raise UnsupportedError(f"{call} has no definite indices")
    default = parts.sign or expander.scalars.cut_sign
    expander.scalars.cut_signs.add(default)

    def value(word: Word, point: Expr, side: Expr) -> Expr:
        return hpl(word, point, parts.sign if side is default else side)

    return _of_word(expander, parts.word, parts.argument, default, value, order)


def of_polylog(expander: Expander, call: Call, order: Exponent) -> Series:
    parts = as_known_function(call)
    if parts is None:
        raise UnsupportedError(f"the indices of {call} are not positive integers")
    return _of_word(expander, parts.word, parts.argument, MINUS_ONE, _polylog, order)


def _polylog(word: Word, point: Expr, side: Expr) -> Expr:
    n, p = word.count(0), word.count(1)
    if side is not MINUS_ONE:
        return hpl(word, point, side)
    if not n:
        return times(rational((-1) ** p, factorial(p)), power(S.Log(subtract(ONE, point)), Integer(p)))
    return S.PolyLog(Integer(n + 1), point) if p == 1 else S.PolyLog(Integer(n), Integer(p), point)


def _of_word(
    expander: Expander,
    word: Word,
    argument: Expr,
    default: Expr,
    value: Callable[[Word, Expr, Expr], Expr],
    order: Exponent,
) -> Series:
    """H(word; argument), where `value` writes an HPL at a regular point on a side of its cuts."""
    scalars = expander.scalars
    start = expander.split(argument, order)
    if start is None:
        return _at_singular_point(expander, word, argument, INFINITY, default, order)
    centre, small = start
    if not truncated.is_steady(centre):
        raise UnsupportedError(f"the argument {argument} has no series in rational powers")
    for pole in POLES:
        if scalars.is_zero(subtract(centre, Integer(pole))):
            return _at_singular_point(expander, word, argument, pole, default, order)

    side = default
    if scalars.is_numeric(centre) and _is_on_cut(scalars, word, centre):
        side = expander.side(argument, default)
    length = max(1, ceil(order / small.valuation))
    taylor = _taylor_series(word, centre, lambda tail: scalars.evaluate(value(tail, centre, side)), length)
    return truncated.compose(taylor.__getitem__, small, order)


def _is_on_cut(scalars: Scalars, word: Word, centre: Expr) -> bool:
    height = scalars.imaginary_sign(centre)
    if height is None:
        raise UndecidedError(f"cannot tell whether {centre} is real")
    region = Region.of_real(lambda point: scalars.sign(subtract(centre, Integer(point))) == 1)
    return not height and is_on_cut(word, region)


def _taylor_series(word: Word, centre: Expr, value: Callable[[Word], Expr], length: int) -> Series:
    """H(word; centre + t), by integrating from the innermost letter outwards."""
    series = truncated.constant(ONE)
    for cut in reversed(range(len(word))):
        kernel = truncated.total(
            Series({n: _geometric(pole, centre, n) for n in range(length - 1)}, length - 1).scaled(Integer(r))
            for pole in POLES
            if (r := residue(word[cut], pole))
        )
        slope = truncated.product(kernel, series, length - 1)
        terms = {
            n + 1: truncated.multiplied_out(times(rational(1, n + 1), c)) for n, c in slope.terms.items()
        }
        series = Series({0: value(word[cut:]), **terms}, length)
    return series


def _geometric(pole: int, centre: Expr, n: int) -> Expr:
    """The coefficient of t^n in 1/(centre + t - pole)."""
    if pole == 1:
        return negate(power(subtract(ONE, centre), Integer(-n - 1)))
    return times(Integer((-1) ** n), power(subtract(centre, Integer(pole)), Integer(-n - 1)))


def _at_singular_point(
    expander: Expander, word: Word, argument: Expr, point: Point, default: Expr, order: Exponent
) -> Series:
    if isinstance(point, str):
        local, orientation = power(argument, MINUS_ONE), MINUS_ONE
    elif point == 1:
        local, orientation = subtract(ONE, argument), MINUS_ONE
    else:
        local, orientation = subtract(argument, Integer(point)), ONE
    # Around 0 and 1 the side matters only to the logarithm.
    side = default if point in (0, 1) else expander.side(argument, default)
    values = [to_expr(value_at(point, word[cut:]), side) for cut in range(len(word) + 1)]

    small = expander.expand(local, max(order, 1)).after(0)
    if small.valuation == EXACT:
        return truncated.constant(expander.scalars.evaluate(hpl(word, Integer(int(point)), side)))
    length = max(1, ceil(order / small.valuation))
    parts = [
        (value, iterated_integral(word[:cut], point, length))
        for cut, value in enumerate(values)
        if value is not ZERO
    ]

    def coefficient(k: int, n: int) -> Expr:
        return plus(*[times(rational(logs[k][n]), value) for value, logs in parts if k < len(logs)])

    result = Series({})
    for k in reversed(range(max(1, *[len(logs) for _, logs in parts]))):
        if result.order != EXACT or result.terms:
            logarithm = expander.logarithm(local, max(order, 1), times(orientation, default))
            result = truncated.product(result, logarithm, order)
        result = truncated.total([result, truncated.compose(partial(coefficient, k), small, order)])
    return result
