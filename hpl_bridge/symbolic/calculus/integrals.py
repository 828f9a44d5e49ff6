"""Indefinite and definite integrals.

A path is cut at the singular points and where it meets the real axis. Each piece lies in one region, where
the integrand has a primitive, and the primitive's limits at the two ends give the value of the piece.
"""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from hpl_bridge.errors import DivergenceError, UnsupportedError
from hpl_bridge.expr import IMAGINARY_UNIT, MINUS_ONE, ONE, ZERO, Expr, Integer, S, Symbol
from hpl_bridge.expr.arithmetic import divide, negate, plus, power, rebuild, subtract, terms_of, times
from hpl_bridge.expr.harmonic import HPLCall
from hpl_bridge.expr.traversal import contains, parts, rewrite
from hpl_bridge.symbolic.calculus.derivative import dependence, derivative, holds_hpl_of
from hpl_bridge.symbolic.calculus.expansion import Approach
from hpl_bridge.symbolic.calculus.function_series import expander_along
from hpl_bridge.symbolic.calculus.limit import limit_along
from hpl_bridge.symbolic.calculus.primitive import Integrator, as_harmonic
from hpl_bridge.symbolic.calculus.scalars import Scalars
from hpl_bridge.symbolic.calculus.series_data import is_infinite

Assume = Callable[[Expr], None]
"""Is told of a condition, such as `0 < t < 1`, on which a result rests."""

_MINUS_INFINITY = negate(S.Infinity)
_BORDERS = (_MINUS_INFINITY, MINUS_ONE, ZERO, ONE, S.Infinity)


class _Region(NamedTuple):
    edge: Expr
    direction: Expr
    borders: tuple[Expr, ...] = ()
    fold: Callable[[Expr], Expr] = lambda x: x
    """An involution that maps an interval to (0, 1)."""


_UNIT = _Region(ZERO, ONE, (ZERO, ONE))
_ABOVE = _Region(ONE, ONE, (ONE, S.Infinity), lambda x: power(x, MINUS_ONE))
_NEGATIVE = _Region(ZERO, MINUS_ONE, (MINUS_ONE, ZERO), negate)
_BELOW = _Region(MINUS_ONE, MINUS_ONE, (_MINUS_INFINITY, MINUS_ONE), lambda x: divide(MINUS_ONE, x))
_PREFERRED = (_UNIT, _ABOVE, _NEGATIVE, _BELOW)
_ASCENDING = (_BELOW, _NEGATIVE, _UNIT, _ABOVE)


def primitive(expr: Expr, variable: Expr, scalars: Scalars) -> Expr:
    """A primitive in HPLs, for a variable between 0 and 1 unless the assumptions place it elsewhere."""
    return _with_substitutions(_Integrand(expr, variable, scalars), _Integrand.primitive)


def indefinite_integral(expr: Expr, variable: Expr, scalars: Scalars) -> Expr:
    """As `primitive`, but an integrand without HPLs is integrated where it is real, into known functions."""
    return _with_substitutions(_Integrand(expr, variable, scalars), _Integrand.indefinite)


def definite_integral(
    expr: Expr, variable: Expr, start: Expr, end: Expr, scalars: Scalars, assume: Assume = lambda _: None
) -> Expr:
    """The integral along the straight path from `start` to `end`."""
    if start is end:
        return ZERO
    if contains(S.List(start, end), variable):
        dummy = Symbol("Integrate`x")
        expr, variable = _at(expr, variable, dummy), dummy
    return _with_substitutions(
        _Integrand(expr, variable, scalars), lambda f: f.definite(f.image(start), f.image(end), assume)
    )


def _with_substitutions(integrand: "_Integrand", integrate: Callable[["_Integrand"], Expr]) -> Expr:
    """Integrate as it stands, or else in the linear argument of one of its functions."""
    try:
        return integrate(integrand)
    except UnsupportedError as refusal:
        for other in integrand.substitutions():
            try:
                return integrate(other)
            except UnsupportedError:
                continue
        raise refusal from None


def _at(expr: Expr, variable: Expr, value: Expr) -> Expr:
    return rewrite(expr, {variable: value}.get, rebuild)


class _Integrand:
    """`expr`, whose `variable` stands for `argument`, a linear function of the user's variable."""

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

    def image(self, point: Expr) -> Expr:
        if is_infinite(point):
            slope = derivative(self._argument, self._x)
            if (sign := self._scalars.sign(slope)) is None:
                raise UnsupportedError(f"the sign of {slope} is not known")
            return times(Integer(sign), point)
        return _at(self._argument, self._x, point)

    def substitutions(self) -> Iterator["_Integrand"]:
        x = self._x
        arguments = [
            subtract(ONE, c.argument) if p.head is S.Log else c.argument for p, c in self._calls.items()
        ]
        for argument in dict.fromkeys(arguments):
            slope = self._scalars.simplify(derivative(argument, x))
            if argument is x or self._varies(slope) or self._scalars.is_zero(slope):
                continue
            offset = self._scalars.simplify(subtract(argument, times(slope, x)))
            if not self._varies(offset):
                values = {argument: x, x: divide(subtract(x, offset), slope)}
                yield _Integrand(
                    divide(rewrite(self._expr, values.get, rebuild), slope), x, self._scalars, argument
                )

    def primitive(self) -> Expr:
        assumed = self._region_of(self._argument) if self._x in self._scalars.ranges else _UNIT
        return _at(self._primitive_in(assumed), self._x, self._argument)

    def indefinite(self) -> Expr:
        if self._harmonic:
            return self.primitive()
        ranged = self._x in self._scalars.ranges
        region = self._region_of(self._argument) if ranged else self._first_real(_PREFERRED)
        folded = self._in_known_functions(self._folded(region)._primitive_in(_UNIT))
        varying = plus(*filter(self._varies, terms_of(folded)))
        return _at(varying, self._x, region.fold(self._argument))

    def definite(self, start: Expr, end: Expr, assume: Assume) -> Expr:
        scalars = self._scalars
        if any(scalars.is_numeric(p) and scalars.imaginary_sign(p) for p in (start, end)):
            return self._off_the_axis(start, end, assume)
        first, last = (_ASCENDING.index(self._place(*ends)) for ends in ((start, end), (end, start)))
        step = 1 if first <= last else -1
        regions = [_ASCENDING[i] for i in range(first, last + step, step)]
        points = [start, *[region.borders[step > 0] for region in regions[:-1]], end]
        if len(regions) > 1 or any(
            p.head is not S.HPL or c.argument is not self._x for p, c in self._calls.items()
        ):
            for point, region in ((start, regions[0]), (end, regions[-1])):
                if scalars.is_symbolic(point) and not is_infinite(point):
                    assume(S.Less(region.borders[0], point, region.borders[1]))
        pieces = [
            self._piece(r, a, b) for r, (a, b) in zip(regions, pairwise(points), strict=True) if a is not b
        ]
        constant = all(scalars.is_numeric(point) or is_infinite(point) for point in (start, end))
        return scalars.simplify(plus(*pieces)) if constant else plus(*pieces)

    def _place(self, point: Expr, other: Expr) -> _Region:
        """The interval in which a path from the real `point` towards `other` starts."""
        if point in _BORDERS:
            beside = [region for region in _ASCENDING if point in region.borders]
            target = (
                _BORDERS.index(other) - 0.5
                if other in _BORDERS
                else _ASCENDING.index(self._place(other, point))
            )
            return min(beside, key=lambda region: abs(_ASCENDING.index(region) - target))
        if not self._is_free(point):
            return self._region_of(point)
        if other in _BORDERS:
            return self._first_real([region for region in _PREFERRED if other in region.borders])
        return self._first_real(_PREFERRED) if self._is_free(other) else self._region_of(other)

    def _is_free(self, point: Expr) -> bool:
        return (
            isinstance(point, Symbol)
            and self._scalars.is_symbolic(point)
            and point not in self._scalars.ranges
        )

    def _region_of(self, point: Expr) -> _Region:
        typical = self._scalars.sample(point)
        signs = [self._scalars.sign(subtract(typical, border)) for border in _BORDERS[1:-1]]
        if None in signs:
            raise UnsupportedError(f"cannot place {point} among -1, 0 and 1")
        return _ASCENDING[signs.count(1)]

    def _first_real(self, regions: "list[_Region] | tuple[_Region, ...]") -> _Region:
        """The first region in which no logarithm or polylogarithm is on its cut, or else the first."""
        for region in regions:
            expander = expander_along(Approach(self._x, region.edge, region.direction), self._scalars)
            if all(part.head is S.HPL or expander.is_real(part) for part in self._calls):
                return region
        return regions[0]

    def _piece(self, region: _Region, start: Expr, end: Expr) -> Expr:
        if self._harmonic:
            integrand, inside = self, region
        else:
            integrand, inside = self._folded(region), _UNIT
        result = integrand._primitive_in(inside)

        def value(point: Expr) -> Expr:
            if point not in region.borders:
                if self._harmonic:
                    return self._scalars.evaluate(_at(result, self._x, point))
                return self._scalars.evaluate(
                    _at(self._in_known_functions(result), self._x, region.fold(point))
                )
            image = point if self._harmonic else ONE if point in (ONE, MINUS_ONE) else ZERO
            return self._finite_limit(result, image, ONE if image is inside.borders[0] else MINUS_ONE, point)

        return subtract(value(end), value(start))

    def _off_the_axis(self, start: Expr, end: Expr, assume: Assume) -> Expr:
        scalars = self._scalars
        signs = [scalars.imaginary_sign(p) if scalars.is_numeric(p) else None for p in (start, end)]
        if signs[0] is None or signs[1] is None:
            raise UnsupportedError("a path off the real axis needs numbers at both ends")
        if signs[0] == -signs[1]:
            low, high = (scalars.evaluate(S.Im(point)) for point in (start, end))
            crossing = scalars.simplify(
                divide(subtract(times(start, high), times(end, low)), subtract(high, low))
            )
            return plus(self.definite(start, crossing, assume), self.definite(crossing, end, assume))
        result = self._primitive_in(_Region(ZERO, times(Integer(signs[0] or signs[1]), IMAGINARY_UNIT)))
        upper, lower = (
            self._finite_limit(result, a, subtract(b, a), a) for a, b in ((end, start), (start, end))
        )
        return scalars.simplify(subtract(upper, lower))

    def _finite_limit(self, expr: Expr, point: Expr, direction: Expr, shown: Expr) -> Expr:
        value = limit_along(expr, Approach.to(self._x, point, direction), self._scalars)
        if is_infinite(value):
            raise DivergenceError(f"the integral diverges at {self._argument} = {shown}")
        return value

    def _primitive_in(self, region: _Region) -> Expr:
        edge = Approach(self._x, region.edge, region.direction)
        return Integrator(edge, self._scalars, self._sign).primitive(self._expr)

    def _folded(self, region: _Region) -> "_Integrand":
        image = region.fold(self._x)
        return _Integrand(
            times(_at(self._expr, self._x, image), derivative(image, self._x)), self._x, self._scalars
        )

    def _in_known_functions(self, expr: Expr) -> Expr:
        def known(part: Expr) -> Expr | None:
            if part.head is S.HPL and self._varies(part):
                return self._scalars.evaluate(S.HPLConvertToKnownFunctions(part))
            return None

        return rewrite(expr, known, rebuild)
