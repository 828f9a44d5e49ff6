"""Truncated series in t and log t, with ball coefficients: their integrals and their values."""

from functools import cached_property
from typing import Any, NamedTuple

from flint import acb, acb_poly, acb_series, arb, arb_poly, arb_series, fmpq

from hpl_arb import bounds
from hpl_arb.charts import Chart
from hpl_arb.points import Ball, Point
from hpl_bridge.indices import Letter

Series = Any  # arb_series while all coefficients are real, and acb_series from then on

UNIT = Point(fmpq(1))


class LogSeries(NamedTuple):
    """Σ parts[j](t) L^j/j!, where L = log t - log t₀, with a majorant of the untruncated series."""

    parts: list[Series]
    majorant: arb

    def plus(self, constant: Ball) -> "LogSeries":
        """This series, which is consumed, with `constant` for its constant term of zero."""
        parts = self.parts
        if type(constant) is acb and type(parts[0]) is arb_series:
            parts = [acb_series(part, prec=part.prec) for part in parts]
        parts[0][0] = constant
        return LogSeries(parts, self.majorant + constant.abs_upper())


class Integrator:
    """Integrates series of `terms` terms against the letters, in one chart."""

    def __init__(self, chart: Chart, terms: int) -> None:
        self._chart = chart
        self._terms = terms
        self._divisors: dict[tuple[Letter, type], tuple[Series, list[Series]]] = {}

    def one(self) -> LogSeries:
        kind = arb_series if self._chart.is_real else acb_series
        return LogSeries([kind([1], prec=self._terms)], arb(1))

    def integral(self, letter: Letter, integrand: LogSeries) -> LogSeries:
        """The primitive F of letter × G with f_0(0) = 0, from f_j' = (letter) g_j - f_(j+1)/t."""
        form = self._chart.forms[letter]
        residue, parts = form.residue, integrand.parts
        kind = type(parts[0])
        pole, others = self._divisors.get((letter, kind)) or self._make_divisors(letter, kind)
        result: list[Series] = []
        for part in reversed(parts):
            slope = None
            if residue:
                # The 1/t term integrates to the next power of L.
                lowest = part[0]
                if result:
                    result[-1][0] = lowest * residue
                    rest = _less_quotient(part, result[-1], residue)
                else:
                    rest = part - lowest
                    if not lowest.is_zero():
                        result.append(kind([lowest * residue], prec=self._terms))
                rest[0] = _NOUGHT
                slope = rest / pole
                del rest
            elif result:
                slope = result[-1] / pole
            for divisor in others:
                slope = part / divisor if slope is None else slope + part / divisor
            result.append(slope.integral())  # type: ignore[union-attr]
        result.reverse()
        return LogSeries(result, integrand.majorant * bounds.growth(form, len(result) > 1))

    def _make_divisors(self, letter: Letter, kind: type) -> tuple[Series, list[Series]]:
        """t/residue (or -t), and each (t - ζ)/r; flint divides by a binomial in linear time."""
        form = self._chart.forms[letter]
        number = arb if kind is arb_series else acb
        pole = kind([_NOUGHT, number(1 / (form.residue or -1))], prec=self._terms)
        others = [kind([number(-zeta / r), number(1 / r)], prec=self._terms - 1) for zeta, r in form.poles]
        self._divisors[letter, kind] = pole, others
        return pole, others


_NOUGHT = arb(0)


def _less_quotient(left: Series, right: Series, divisor: int) -> Series:
    return left - right if divisor == 1 else left + right if divisor == -1 else left - right / divisor


class Probe:
    """Encloses the untruncated series at the point t from their first `terms` terms; t₀ is `base`."""

    def __init__(self, t: Point, base: Point, terms: int) -> None:
        self._point, self._base, self._terms = t, base, terms
        self._t = t.ball()
        self._is_zero = not (t.real or t.imag)
        self._tails: dict[int, arb] = {}
        self._divisor = None
        if bool(t.real) != bool(t.imag):
            # Σ a_n t^(n - last) is the last coefficient of a quotient. Off the axes, each of its steps would
            # turn a rectangle of errors and so widen it.
            kind = acb_series if t.imag else arb_series
            self._divisor = kind([arb(1), -UNIT.over(t).ball()], prec=terms)
            self._scale = self._t ** (terms - 1)

    def __call__(self, series: LogSeries) -> Ball:
        """The value; at t = 0 it is the limit, provided that there is one."""
        parts = series.parts
        if self._is_zero:
            return parts[0][0]
        degree = len(parts) - 1
        if degree and self._point == self._base:
            degree = 0
        value = self._sum(parts[degree])
        for j in range(degree, 0, -1):
            value = self._sum(parts[j - 1]) + value * self._log / j
        if degree not in self._tails:
            log_size = self._log.abs_upper() if degree else _NOUGHT
            self._tails[degree] = bounds.tail(self._t.abs_upper(), self._terms, log_size, degree)
        return bounds.widened(value, self._tails[degree] * series.majorant)

    @cached_property
    def _log(self) -> Ball:
        ratio = self._point.over(self._base)
        if ratio.real > 0:
            return ratio.log()
        return self._point.log() - self._base.log()

    def _sum(self, part: Series) -> Ball:
        if self._divisor is not None:
            return (part / self._divisor)[self._terms - 1] * self._scale
        return _polynomial(part, 0, self._terms)(self._t)


def near_centre(series: LogSeries, t: acb, base: Point, terms: int) -> acb:
    """Encloses a series that has a limit at 0 over the upper half of the ball t, which may hold 0."""
    radius, degree = t.abs_upper(), len(series.parts) - 1
    log_size = bounds.log_ceiling(radius, abs(base.ball()), degree)
    change = arb(0)
    for j in range(degree, -1, -1):
        change = _polynomial(series.parts[j], 1, terms)(t).abs_upper() + change * log_size / (j + 1)
    error = radius * change + series.majorant * bounds.tail(radius, terms, log_size, degree)
    return acb(bounds.widened(acb(series.parts[0][0]), error))


def _polynomial(part: Series, start: int, stop: int) -> Any:
    return (arb_poly if type(part) is arb_series else acb_poly)(part.coeffs()[start:stop])
