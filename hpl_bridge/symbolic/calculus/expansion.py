"""The series of an expression as its variable approaches a point along a ray.

Each part is asked for just the order that the whole needs of it, so poles cost nothing in precision. Where a
leading term is needed, the order is raised until one is proved not to vanish. The rules for functions are in
`function_series` and `harmonic_series`.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from hpl_bridge import limits
from hpl_bridge.errors import DivergenceError, UnsupportedError
from hpl_bridge.expr import (
    IMAGINARY_UNIT,
    MINUS_ONE,
    ONE,
    ZERO,
    Call,
    Expr,
    Integer,
    Real,
    S,
    is_call,
    rational,
)
from hpl_bridge.expr.arithmetic import divide, negate, plus, power, split_power, subtract, terms_of, times
from hpl_bridge.expr.harmonic import as_hpl, hpl
from hpl_bridge.expr.numbers import EXACT_REAL
from hpl_bridge.expr.reals import exact_value
from hpl_bridge.expr.traversal import contains
from hpl_bridge.symbolic.calculus import truncated
from hpl_bridge.symbolic.calculus.derivative import dependence
from hpl_bridge.symbolic.calculus.scalars import Scalars, UndecidedError
from hpl_bridge.symbolic.calculus.series_data import is_infinite, ray_of
from hpl_bridge.symbolic.calculus.truncated import EXACT, LOG, SMALL, Exponent, Series, as_exponent, constant
from hpl_bridge.symbolic.polynomials import collect

Rule = Callable[["Expander", Call, Exponent], Series]

_LARGEST_INEXACT_DENOMINATOR = 16
_REAL_ON_THE_REAL_AXIS = frozenset(
    (S.Plus, S.Times, S.Sin, S.Cos, S.Tan, S.Sinh, S.Cosh, S.Tanh, S.ArcTan, S.ArcSinh, S.Gamma, S.Erf, S.Abs)
)


class Approach(NamedTuple):
    """variable = point + direction · t as t falls to 0; direction/t if the point is Infinity."""

    variable: Expr
    point: Expr
    direction: Expr

    @staticmethod
    def to(variable: Expr, point: Expr, direction: Expr) -> "Approach":
        """An infinite `point`, such as -Infinity, gives the direction itself."""
        if is_infinite(point):
            return Approach(variable, S.Infinity, ray_of(point))
        return Approach(variable, point, direction)


class Leading(NamedTuple):
    """coefficient · t^exponent, with a coefficient that is not zero."""

    exponent: Exponent
    coefficient: Expr


class Expander:
    """The series of expressions along one approach."""

    def __init__(self, approach: Approach, scalars: Scalars, rules: Mapping[Expr, Rule], other: Rule) -> None:
        self.approach = approach
        self.scalars = scalars
        self.varies = dependence(approach.variable)
        self.has_symbolic_powers = False
        self.has_dropped_exponentials = False
        self.has_unknown_functions = False
        self.is_along_a_cut = False
        self._rules = rules
        self._other = other
        variable, point, direction = approach
        start = Series({-1: direction} if point is S.Infinity else {0: point, 1: direction})
        self._series: dict[Expr, tuple[Exponent, Series]] = {variable: (EXACT, start)}
        self._leading: dict[Expr, Leading | None] = {}

    def expand(self, expr: Expr, order: Exponent) -> Series:
        """The terms below t^order; fewer only if `expr` holds a SeriesData that has no more."""
        known = self._series.get(expr)
        if known is None or (known[0] < order and known[1].order < order):
            limits.SERIES_ORDER.check(order / 2)
            known = self._series[expr] = order, self._expand(expr, order)
        return known[1].truncated(order)

    def _expand(self, expr: Expr, order: Exponent) -> Series:
        if not self.varies(expr):
            return constant(expr)
        assert isinstance(expr, Call)
        if expr.head is S.Plus:
            return truncated.total([self.expand(term, order) for term in expr.args])
        if expr.head is S.Times:
            return self._product(expr.args, order)
        if is_call(expr, S.Power, 2):
            return self._power(*split_power(expr), order)
        return self._rules.get(expr.head, self._other)(self, expr, order)

    def _product(self, factors: tuple[Expr, ...], order: Exponent) -> Series:
        valuations = [self.expand(factor, order).valuation for factor in factors]
        remaining = sum(valuations)
        if remaining >= order:
            return Series({}, remaining)
        depth = order - remaining
        result = self.expand(factors[0], valuations[0] + depth)
        for factor, valuation in zip(factors[1:], valuations[1:], strict=True):
            part = self.expand(factor, valuation + depth)
            result = truncated.product(result, part, result.valuation + valuation + depth)
        return result

    def leading(self, expr: Expr) -> Leading | None:
        """The first term that does not vanish; None if `expr` is exactly zero."""
        if expr not in self._leading:
            term = self._first_term(expr, lambda coefficient: not self.scalars.is_zero(coefficient))
            self._leading[expr] = term and Leading(term[0], self.scalars.simplify(term[1]))
        return self._leading[expr]

    def _first_term(self, expr: Expr, wanted: Callable[[Expr], bool]) -> tuple[Exponent, Expr] | None:
        order, step, seen = 1, 1, -EXACT
        while step <= limits.CANCELLED_ORDERS.value:
            series = self.expand(expr, order)
            for exponent, coefficient in series.terms.items():
                if exponent >= seen and wanted(coefficient):
                    return exponent, coefficient
            if series.order == EXACT:
                return None
            if series.order < order:
                break
            order, step, seen = series.order + step, 2 * step, series.order
        raise UnsupportedError(f"every term of {expr} that was computed cancels")

    def factored(self, expr: Expr, depth: Exponent) -> tuple[Leading, Series]:
        """The leading term, and the small series u, to t^depth, with expr = leading · (1 + u)."""
        leading = self.leading(expr)
        if leading is None:
            raise DivergenceError(f"{expr} is zero, where it must not be")
        rest = self.expand(expr, leading.exponent + max(depth, 1)).after(leading.exponent)
        return leading, rest.scaled(power(leading.coefficient, MINUS_ONE), -leading.exponent)

    def split(self, expr: Expr, order: Exponent) -> tuple[Expr, Series] | None:
        """The term without t, and the rest, which tends to zero; None if `expr` has a pole."""
        series = self.expand(expr, max(order, 1))
        if series.order <= 0:
            raise UnsupportedError(f"too few terms of {expr} are known")
        if not all(self.scalars.is_zero(c) for e, c in series.terms.items() if e < 0):
            return None
        return self.scalars.simplify(series[0]), series.after(0)

    def side(self, expr: Expr, default: Expr) -> Expr:
        """The sign of the imaginary part of `expr` for small t; `default` if it is real."""
        if self.is_real(expr):
            return default
        term = self._first_term(expr, lambda coefficient: self.scalars.imaginary_sign(coefficient) != 0)
        if term is None:
            return default
        sign = self.scalars.imaginary_sign(term[1]) or self.scalars.sign(divide(term[1], IMAGINARY_UNIT))
        if sign is None:
            raise UndecidedError(f"cannot tell on which side of the cut {expr} lies")
        return Integer(sign)

    def sign(self, expr: Expr) -> int | None:
        """The sign of the leading term, if it is known to have one."""
        leading = self.leading(expr)
        return leading and self.scalars.sign(leading.coefficient)

    def is_real(self, expr: Expr) -> bool:
        """Whether the form of `expr` shows it to be real for small t."""
        if expr is self.approach.variable:
            return all(part is S.Infinity or self.is_real(part) for part in self.approach[1:])
        if not self.varies(expr):
            return self.scalars.imaginary_sign(expr) == 0
        assert isinstance(expr, Call)
        base, exponent = split_power(expr)
        if base is not expr:
            whole = isinstance(exponent, Integer)
            return self.is_real(base) and (whole or (self.is_real(exponent) and self.sign(base) == 1))
        if expr.head in (S.Log, S.PolyLog) or as_hpl(expr):
            argument = expr.args[1 if expr.head is S.HPL else -1]
            bounds = [] if expr.head is S.PolyLog else [argument]
            bounds += [] if expr.head is S.Log else [subtract(ONE, argument)]
            return self.is_real(argument) and all(self.sign(bound) == 1 for bound in bounds)
        if expr.head is S.SeriesData:
            return all(self.scalars.imaginary_sign(c) == 0 for c in self.expand(expr, 1).terms.values())
        return expr.head in _REAL_ON_THE_REAL_AXIS and all(map(self.is_real, expr.args))

    def logarithm(self, expr: Expr, order: Exponent, side: Expr = ONE) -> Series:
        """log(expr), taken on `side` of the cut where `expr` is real and negative."""
        (exponent, coefficient), small = self.factored(expr, order)
        if self._is_negative(coefficient, expr):
            self.is_along_a_cut |= exponent != 0
            turn = times(IMAGINARY_UNIT, S.Pi, self.side(expr, side))
            start = plus(turn, self.scalars.evaluate(S.Log(negate(coefficient))))
        elif side is ONE or self.scalars.sign(coefficient) or self.scalars.imaginary_sign(coefficient):
            start = self.scalars.evaluate(S.Log(coefficient))
        elif side is MINUS_ONE:
            start = negate(self.scalars.evaluate(S.Log(power(coefficient, MINUS_ONE))))
        else:
            start = hpl((0,), coefficient, side)
        start = plus(start, times(truncated.as_number(exponent), LOG))
        return truncated.total([constant(start), truncated.logarithm(small, order)])

    def _is_negative(self, coefficient: Expr, expr: Expr) -> bool:
        """Whether the leading `coefficient` of `expr` is negative; a generic one is taken not to be."""
        scalars = self.scalars
        if sign := scalars.sign(coefficient):
            return sign < 0
        if contains(coefficient, LOG):
            off_the_cut = self.is_real(expr)
        else:
            off_the_cut = scalars.is_symbolic(coefficient) or bool(scalars.imaginary_sign(coefficient))
        if not off_the_cut:
            raise UndecidedError(f"cannot tell on which side of the cut {expr} lies")
        return False

    def _power(self, base: Expr, exponent: Expr, order: Exponent) -> Series:
        if self.varies(exponent):
            return self._exponential(base, exponent, order)
        if isinstance(exponent, Integer) and exponent.value > 0:
            return self._whole_power(base, exponent.value, order)
        leading = self.leading(base)
        if leading is None:
            return constant(power(ZERO, exponent))
        shift, factor = self._power_of_t(times(truncated.as_number(leading.exponent), exponent))
        (_, coefficient), small = self.factored(base, order - shift)
        if not isinstance(exponent, Integer) and self._is_negative(coefficient, base):
            self.is_along_a_cut |= leading.exponent != 0
            phase = power(MINUS_ONE, times(self.side(base, ONE), exponent))
            factor, coefficient = times(factor, phase), negate(coefficient)
        factor = times(factor, self.scalars.evaluate(power(coefficient, exponent)))
        return truncated.binomial(small, exponent, order - shift).scaled(factor, shift)

    def _whole_power(self, base: Expr, exponent: int, order: Exponent) -> Series:
        valuation = self.expand(base, order).valuation
        depth = order - exponent * valuation
        if depth <= 0:
            return Series({}, exponent * valuation)
        result = series = self.expand(base, valuation + depth)
        for bit in f"{exponent:b}"[1:]:
            for factor in (result, series)[: 1 + int(bit)]:
                result = truncated.product(result, factor, result.valuation + factor.valuation + depth)
        return result

    def _exponential(self, base: Expr, exponent: Expr, order: Exponent) -> Series:
        if self.varies(base):
            base, exponent = S.E, times(exponent, S.Log(base))
        scale = self.scalars.evaluate(S.Log(base))
        start = self.split(exponent, 1)
        if start is None and self.sign(times(scale, exponent)) == -1:
            self.has_dropped_exponentials = True
            return Series({}, order)
        by_log = collect(start[0], lambda part: not truncated.is_steady(part)) if start else None
        if by_log is None or by_log.keys() - {ONE, LOG}:
            raise UnsupportedError(f"{power(base, exponent)} has an essential singularity")
        shift, factor = self._power_of_t(times(scale, by_log.get(LOG, ZERO)))
        factor = times(factor, self.scalars.evaluate(power(base, by_log.get(ONE, ZERO))))
        small = self.expand(exponent, max(order - shift, 1)).after(0).scaled(scale)
        return truncated.exponential(small, order - shift).scaled(factor, shift)

    def _power_of_t(self, exponent: Expr) -> tuple[Exponent, Expr]:
        """t^exponent as a rational power of t, times a symbolic one."""
        exponent = truncated.multiplied_out(exponent)
        first = terms_of(exponent)[0] if exponent is not ZERO else ZERO
        number = first
        if isinstance(first, Real) and exact_value(first).q <= _LARGEST_INEXACT_DENOMINATOR:
            number = rational(exact_value(first))
        shift, rest = (
            (as_exponent(number), plus(*terms_of(exponent)[1:]))
            if isinstance(number, EXACT_REAL)
            else (0, exponent)
        )
        if rest is not ZERO:
            if not self.scalars.is_symbolic(rest):
                raise UnsupportedError(f"the exponent {exponent} is not rational")
            self.has_symbolic_powers = True
        return shift, power(SMALL, rest)
