"""Indefinite and definite integrals.

A path is cut at the singular points and where it meets the real axis. Each piece lies in one region, where
the integrand has a primitive, and the primitive's limits at the two ends give the value of the piece.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from itertools import pairwise

from hpl_bridge.errors import DivergenceError, UnsupportedError
from hpl_bridge.expr import IMAGINARY_UNIT, MINUS_ONE, ONE, ZERO, Expr, Integer, S, Symbol
from hpl_bridge.expr.arithmetic import divide, negate, plus, rebuild, split_power, subtract, terms_of, times
from hpl_bridge.expr.harmonic import HPLCall
from hpl_bridge.expr.traversal import contains, parts, rewrite
from hpl_bridge.symbolic.calculus.changes import Changes, at, to_arguments, to_poles, to_powers
from hpl_bridge.symbolic.calculus.derivative import dependence, derivative, holds_hpl_of
from hpl_bridge.symbolic.calculus.expansion import Approach
from hpl_bridge.symbolic.calculus.function_series import expander_along
from hpl_bridge.symbolic.calculus.limit import limit_along
from hpl_bridge.symbolic.calculus.poles import pole_between
from hpl_bridge.symbolic.calculus.primitive import Integrator, as_harmonic
from hpl_bridge.symbolic.calculus.regions import (
    BORDERS,
    PREFERRED,
    UNIT,
    Interval,
    interval_of,
    intervals_along,
)
from hpl_bridge.symbolic.calculus.scalars import Scalars
from hpl_bridge.symbolic.calculus.series_data import is_infinite, ray_of
from hpl_bridge.symbolic.rings import variables
from hpl_bridge.symbolic.sides import Assume


def primitive(expr: Expr, variable: Expr, scalars: Scalars) -> Expr:
    """A primitive in HPLs, for a variable between 0 and 1 unless the assumptions place it elsewhere."""
    return _with_changes(_Integrand.primitive, expr, variable, scalars)


def indefinite_integral(expr: Expr, variable: Expr, scalars: Scalars) -> Expr:
    """As `primitive`, but an integrand without HPLs is integrated where it is real, into known functions."""
    kinds = [to_poles, to_powers] if holds_hpl_of(expr, variable) else [to_poles]
    return _with_changes(_Integrand.indefinite, expr, variable, scalars, *kinds)


def definite_integral(
    expr: Expr,
    variable: Expr,
    start: Expr,
    end: Expr,
    scalars: Scalars,
    assume: Assume = lambda *_: None,
    *,
    principal: bool = False,
) -> Expr:
    """The integral along the straight path from `start` to `end`, or its `principal` value on a real one."""
    if start is end:
        return ZERO
    if contains(S.List(start, end), variable):
        dummy = Symbol("Integrate`x")
        expr, variable = at(expr, variable, dummy), dummy
    is_number = all(is_infinite(point) or scalars.is_numeric(point) for point in (start, end))
    # Only a linear change keeps a principal value.
    curved = not principal and (is_number or holds_hpl_of(expr, variable))

    def integrate(integrand: _Integrand) -> Expr:
        return integrand.definite(integrand.image(start), integrand.image(end), assume, principal)

    try:
        return _with_changes(integrate, expr, variable, scalars, to_poles, *[to_powers] if curved else [])
    except UnsupportedError:
        if not principal and (pole := pole_between(expr, variable, start, end, scalars)):
            raise DivergenceError(f"the integral diverges at {variable} = {pole}") from None
        raise


def _with_changes(
    integrate: Callable[["_Integrand"], Expr], expr: Expr, x: Expr, scalars: Scalars, *kinds: Changes
) -> Expr:
    """Integrate as it stands, or else after the first change of variable that helps."""
    try:
        return integrate(_Integrand(expr, x, scalars))
    except UnsupportedError:
        for changes in (to_arguments, *kinds):
            for argument, values in changes(expr, x, scalars):
                changed = times(rewrite(expr, values.get, rebuild), derivative(values[x], x))
                with suppress(UnsupportedError):
                    return integrate(_Integrand(changed, x, scalars, argument))
        raise


class _Integrand:
    """`expr`, whose `variable` stands for `argument`, a monotonic function of the user's variable."""

    def __init__(self, expr: Expr, variable: Expr, scalars: Scalars, argument: Expr | None = None) -> None:
        self._expr, self._x, self._scalars = expr, variable, scalars
        self._argument = argument or variable
        self._varies = dependence(variable)
        self._harmonic = holds_hpl_of(expr, variable)
        self._calls: dict[Expr, HPLCall] = {
            part: call for part in parts(expr) if (call := as_harmonic(part)) and self._varies(part)
        }
        signs = {call.sign for part, call in self._calls.items() if part.head is S.HPL}
        self._sign = signs.pop() if len(signs) == 1 else None
        self._integrated = cache(self._integrate)

    def image(self, point: Expr) -> Expr:
        scalars, slope = self._scalars, derivative(self._argument, self._x)
        if self._varies(slope):
            image = scalars.evaluate(at(self._argument, self._x, point))
            if any(p not in BORDERS and scalars.imaginary_sign(p) != 0 for p in (point, image)):
                raise UnsupportedError(f"{self._argument} is not real on the path")
            if (
                split_power(self._argument)[0] is self._x
                and scalars.sign(scalars.sample(ray_of(point))) == -1
            ):
                raise UnsupportedError(f"{self._argument} is not monotonic on the path")
            return image
        if is_infinite(point):
            if (sign := scalars.sign(slope)) is None:
                raise UnsupportedError(f"the sign of {slope} is not known")
            return times(Integer(sign), point)
        return at(self._argument, self._x, point)

    def primitive(self) -> Expr:
        interval = interval_of(self._argument, self._scalars)
        return at(self._integrated(self._expr, interval.edge, interval.direction), self._x, self._argument)

    def indefinite(self) -> Expr:
        if self._harmonic:
            return self.primitive()
        if self._x in self._scalars.ranges:
            interval = interval_of(self._argument, self._scalars)
        else:
            interval = self._first_real(PREFERRED)
        terms = terms_of(self._in_known_functions(self._folded_primitive(interval)))
        return interval.unfolded(plus(*filter(self._varies, terms)), self._x, self._argument)

    def definite(self, start: Expr, end: Expr, assume: Assume, principal: bool) -> Expr:
        scalars, x = self._scalars, self._x
        if any(scalars.is_numeric(point) and scalars.imaginary_sign(point) for point in (start, end)):
            return self._off_the_axis(start, end)
        intervals = intervals_along(start, end, scalars, self._first_real)
        for point, interval in ((start, intervals[0]), (end, intervals[-1])):
            if self._needs_condition(point, interval):
                direct = all(part.head is S.HPL and call.argument is x for part, call in self._calls.items())
                assume(S.Less(interval.low, point, interval.high), direct and intervals == [UNIT])

        terms = [self._value(intervals[-1], end), negate(self._value(intervals[0], start))]
        for before, after in pairwise(intervals):
            border, onwards = (before.high, x) if before.high is after.low else (before.low, negate(x))
            if principal:
                near = at(self._primitive_on(before), x, subtract(border, onwards))
                far = at(self._primitive_on(after), x, plus(border, onwards))
                terms.append(self._finite_limit(subtract(near, far), ZERO, ONE, border))
            else:
                terms += [self._value(before, border), negate(self._value(after, border))]
        constant = all(scalars.is_numeric(point) or is_infinite(point) for point in (start, end))
        return scalars.simplify(plus(*terms)) if constant else plus(*terms)

    def _needs_condition(self, point: Expr, interval: Interval) -> bool:
        """Whether the result rests on more about the place of an end than the assumptions say."""
        is_polynomial = all(part is self._x or not self._varies(part) for part in variables([self._expr]))
        if is_polynomial or is_infinite(point) or self._scalars.is_numeric(point):
            return False
        return any(
            not is_infinite(border) and self._scalars.assumed_side(point, border) is not side
            for border, side in ((interval.low, ONE), (interval.high, MINUS_ONE))
        )

    def _first_real(self, intervals: Sequence[Interval]) -> Interval:
        """The first interval in which no logarithm or polylogarithm is on its cut, or else the first."""
        for interval in intervals:
            expander = expander_along(Approach(self._x, interval.edge, interval.direction), self._scalars)
            if all(part.head is S.HPL or expander.is_real(part) for part in self._calls):
                return interval
        return intervals[0]

    def _value(self, interval: Interval, point: Expr) -> Expr:
        """The primitive on `interval`, at a point inside it or at one of its ends."""
        if point in BORDERS:
            inwards = ONE if point is interval.low else MINUS_ONE
            return self._finite_limit(self._primitive_on(interval), point, inwards, point)
        if self._harmonic:
            value = at(self._primitive_on(interval), self._x, point)
        else:
            value = interval.unfolded(
                self._in_known_functions(self._folded_primitive(interval)), self._x, point
            )
        return self._scalars.evaluate(value)

    def _off_the_axis(self, start: Expr, end: Expr) -> Expr:
        scalars = self._scalars
        first, last = (scalars.imaginary_sign(p) if scalars.is_numeric(p) else None for p in (start, end))
        if first is None or last is None:
            raise UnsupportedError("a path off the real axis needs numbers at both ends")
        if first == -last:
            a, b = (scalars.evaluate(S.Im(point)) for point in (start, end))
            crossing = scalars.simplify(divide(subtract(times(start, b), times(end, a)), subtract(b, a)))
            return plus(self._off_the_axis(start, crossing), self._off_the_axis(crossing, end))
        result = self._integrated(self._expr, ZERO, times(Integer(first or last), IMAGINARY_UNIT))
        at_start = self._finite_limit(result, start, subtract(end, start), start)
        return scalars.simplify(
            subtract(self._finite_limit(result, end, subtract(start, end), end), at_start)
        )

    def _finite_limit(self, expr: Expr, point: Expr, direction: Expr, shown: Expr) -> Expr:
        value = limit_along(expr, Approach.to(self._x, point, direction), self._scalars)
        if is_infinite(value):
            raise DivergenceError(f"the integral diverges at {self._argument} = {shown}")
        return value

    def _primitive_on(self, interval: Interval) -> Expr:
        if self._harmonic:
            return self._integrated(self._expr, interval.edge, interval.direction)
        return interval.unfolded(self._folded_primitive(interval), self._x, self._x)

    def _folded_primitive(self, interval: Interval) -> Expr:
        """The primitive in the variable that runs over (0, 1), where HPLs have no cuts."""
        image = interval.fold(self._x)
        return self._integrated(times(at(self._expr, self._x, image), derivative(image, self._x)), ZERO, ONE)

    def _integrate(self, expr: Expr, edge: Expr, direction: Expr) -> Expr:
        return Integrator(Approach(self._x, edge, direction), self._scalars, self._sign).primitive(expr)

    def _in_known_functions(self, expr: Expr) -> Expr:
        def known(part: Expr) -> Expr | None:
            if part.head is S.HPL and self._varies(part):
                return self._scalars.evaluate(S.HPLConvertToKnownFunctions(part))
            return None

        return rewrite(expr, known, rebuild)
