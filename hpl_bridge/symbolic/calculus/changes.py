"""Changes of variable that may bring an integrand into the HPL alphabet."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from hpl_bridge.expr import HALF, MINUS_ONE, ONE, ZERO, Expr, Integer, Rational, S, is_call, rational
from hpl_bridge.expr.arithmetic import divide, power, rebuild, split_power, subtract, times
from hpl_bridge.expr.numbers import EXACT_REAL
from hpl_bridge.expr.reals import exact_value
from hpl_bridge.expr.traversal import contains, parts, rewrite
from hpl_bridge.symbolic.calculus.derivative import derivative
from hpl_bridge.symbolic.calculus.primitive import as_harmonic
from hpl_bridge.symbolic.calculus.scalars import Scalars


class Change(NamedTuple):
    """The new variable as a monotonic `argument` of the old one, and the `values` of parts in the new one.

    The new variable takes over the symbol of the old.
    """

    argument: Expr
    values: dict[Expr, Expr]


Changes = Callable[[Expr, Expr, Scalars], Iterator[Change]]


def to_arguments(expr: Expr, x: Expr, scalars: Scalars) -> Iterator[Change]:
    """To the linear argument of a function."""
    calls = [(part.head, call.argument) for part in parts(expr) if (call := as_harmonic(part))]
    return _linear([subtract(ONE, y) if head is S.Log else y for head, y in calls], x, scalars)


def to_poles(expr: Expr, x: Expr, scalars: Scalars) -> Iterator[Change]:
    """To what puts a pole at -1, and 0 or ±1 at 0. A rational function needs none."""
    if not any(as_harmonic(part) and contains(part, x) for part in parts(expr)):
        return iter(())
    arguments = [
        scalars.simplify(subtract(divide(pole, scale), ONE))
        for pole, n in _powers(expr, x)
        if isinstance(n, Integer) and n.value < 0
        if (line := _line(pole, x, scalars)) and scalars.sign(line.slope)
        for point in (ZERO, ONE, MINUS_ONE)
        if scalars.sign(scale := scalars.simplify(at(pole, x, point)))
    ]
    return _linear(arguments, x, scalars)


def to_powers(expr: Expr, x: Expr, scalars: Scalars) -> Iterator[Change]:
    """To a power of x, to the square root of a linear function, or to a falling exponential."""
    powers = _powers(expr, x)
    inside = [call.argument for part in parts(expr) if (call := as_harmonic(part))]
    for base, n in _powers(S.List(*inside), x):
        if base is x and isinstance(n, Integer) and n.value > 1 and scalars.sign(scalars.sample(x)) == 1:
            yield Change(power(x, n), {x: power(x, rational(1, n.value))})

    roots = [(base, n) for base, n in powers if isinstance(n, Rational) and n.value.q == 2]
    line = _line(roots[0][0], x, scalars) if len({base for base, _ in roots}) == 1 else None
    if line and all(map(scalars.is_numeric, line)):
        values = {power(base, n): power(x, Integer(int(n.value.p))) for base, n in roots}
        yield Change(power(roots[0][0], HALF), {**values, x: line.solved(power(x, Integer(2)))})

    lines = {power(base, n): _line(n, x, scalars) for base, n in powers if base is S.E}
    slopes = [line.slope for line in lines.values() if line]
    rates = [abs(exact_value(slope)) for slope in slopes if isinstance(slope, EXACT_REAL)]
    if lines and len(rates) == len(lines):
        rate = rational(-min(rates))
        values = {
            part: times(power(S.E, line.offset), power(x, divide(line.slope, rate)))
            for part, line in lines.items()
            if line
        }
        yield Change(power(S.E, times(rate, x)), {**values, x: divide(S.Log(x), rate)})


def at(expr: Expr, variable: Expr, value: Expr) -> Expr:
    return rewrite(expr, {variable: value}.get, rebuild)


class _Line(NamedTuple):
    slope: Expr
    offset: Expr

    def solved(self, value: Expr) -> Expr:
        return divide(subtract(value, self.offset), self.slope)


def _linear(arguments: Iterable[Expr], x: Expr, scalars: Scalars) -> Iterator[Change]:
    for argument in dict.fromkeys(arguments):
        if argument is not x and (line := _line(argument, x, scalars)):
            yield Change(argument, {argument: x, x: line.solved(x)})


def _line(expr: Expr, x: Expr, scalars: Scalars) -> _Line | None:
    slope = scalars.simplify(derivative(expr, x))
    if contains(slope, x) or scalars.is_zero(slope):
        return None
    offset = scalars.simplify(subtract(expr, times(slope, x)))
    return None if contains(offset, x) else _Line(slope, offset)


def _powers(expr: Expr, x: Expr) -> list[tuple[Expr, Expr]]:
    return [split_power(part) for part in parts(expr) if is_call(part, S.Power, 2) and contains(part, x)]
