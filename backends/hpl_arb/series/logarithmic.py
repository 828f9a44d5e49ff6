"""Series in t and log t: their integrals against the letters, and enclosures of their untruncated sums."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple, Protocol

from flint import acb, acb_poly, arb

from hpl_arb import bounds
from hpl_arb.charts import Form
from hpl_arb.points import Ball, Point

Series = Any

_NOUGHT = arb(0)


class PowerSeries(Protocol):
    """A way to hold the first `terms` coefficients of power series. Index 0 reads and sets the constant."""

    terms: int

    def constant(self, value: Ball) -> Series: ...

    def complexified(self, series: Series) -> Series: ...

    def coefficients(self, series: Series) -> list[Ball]: ...

    def primitive(self, form: Form, g: Series, higher: Series | None) -> tuple[Series, arb]:
        """The f with f(0) = 0 and f' = form g - higher/t, given that the right side has no pole.

        With it comes the sum over the poles ζ of the coefficient of t^(terms - 2) in |r g/(t - ζ)|.
        """

    def summation(self, t: Point) -> Callable[[Series], Ball]:
        """What sums the truncated series at t, which is not 0."""


class LogSeries(NamedTuple):
    """Σ parts[j](t) L^j/j!, where L = log t - log t₀, with a majorant of the untruncated series.

    The coefficients are of type `arb` only if the untruncated series is real.
    """

    parts: list[Series]
    majorant: arb


def integral(power: PowerSeries, form: Form, integrand: LogSeries) -> LogSeries:
    """The primitive F of form × G with f_0(0) = 0, from f_j' = form g_j - f_(j+1)/t."""
    parts: list[Series] = []
    partial_sums = _NOUGHT
    for g in reversed(integrand.parts):
        if form.residue:
            # The term in 1/t integrates to the next power of L.
            lowest = g[0]
            if parts:
                parts[-1][0] = lowest * form.residue
            elif not lowest.is_zero():
                parts.append(power.constant(lowest * form.residue))
        f, sums = power.primitive(form, g, parts[-1] if parts else None)
        parts.append(f)
        partial_sums += sums
    parts.reverse()
    return LogSeries(parts, bounds.integral_majorant(form, integrand.majorant, partial_sums, power.terms))


def set_constant(power: PowerSeries, series: LogSeries, constant: Ball) -> None:
    """Give a new primitive its constant of integration."""
    parts = series.parts
    if type(constant) is acb and type(parts[0][0]) is arb:
        parts[:] = map(power.complexified, parts)
    parts[0][0] += constant


class Probe:
    """Encloses untruncated series at the point t; t₀ is `base`."""

    def __init__(self, power: PowerSeries, t: Point, base: Point) -> None:
        self._t, self._base, self._terms = t, base, power.terms
        self._sum = power.summation(t) if t.real or t.imag else None
        self._is_base = t == base
        self._tails: dict[int, arb] = {}

    def __call__(self, series: LogSeries) -> Ball:
        """The value; at t = 0 it is the limit, provided that there is one."""
        parts = series.parts
        if self._sum is None:
            return parts[0][0]
        degree = 0 if self._is_base else len(parts) - 1
        value = self._sum(parts[degree])
        for j in range(degree, 0, -1):
            value = self._sum(parts[j - 1]) + value * self._log / j
        if degree not in self._tails:
            log_size = self._log.abs_upper() if degree else _NOUGHT
            self._tails[degree] = bounds.tail(self._t.ball().abs_upper(), self._terms, log_size, degree)
        return bounds.widened(value, self._tails[degree] * series.majorant)

    @cached_property
    def _log(self) -> Ball:
        # Both points lie in the closed upper half-plane, and the base on the real axis.
        ratio = self._t.over(self._base)
        return ratio.log() if ratio.real > 0 else self._t.log() - self._base.log()


def near_centre(power: PowerSeries, series: LogSeries, t: acb, base: Point) -> acb:
    """Encloses a series that has a limit at 0 over the upper half of the ball t, which may hold 0."""
    radius, degree = t.abs_upper(), len(series.parts) - 1
    log_size = bounds.log_ceiling(radius, abs(base.ball()), degree)
    change = _NOUGHT
    for j in range(degree, -1, -1):
        slope = acb_poly(power.coefficients(series.parts[j])[1:])(t)
        change = slope.abs_upper() + change * log_size / (j + 1)
    error = radius * change + series.majorant * bounds.tail(radius, power.terms, log_size, degree)
    return acb(bounds.widened(acb(series.parts[0][0]), error))
