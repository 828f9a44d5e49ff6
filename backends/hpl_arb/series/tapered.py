"""Power series as lists whose precision falls with the power, for thousands of digits.

A late coefficient meets a small power of t and needs few bits. That halves the memory, and no intermediate
series is stored.
"""

from collections.abc import Callable, Iterator

from flint import acb, arb, ctx

from hpl_arb.charts import Form
from hpl_arb.context import working_precision
from hpl_arb.points import Ball, Point

_FLOOR_BITS = 128
_SHORT_BITS = 512


class Tapered:
    """The operations of `PowerSeries`."""

    def __init__(self, terms: int) -> None:
        self.terms = terms

    def constant(self, value: Ball) -> list[Ball]:
        return [value] + [type(value)(0)] * (self.terms - 1)

    def complexified(self, series: list[Ball]) -> list[Ball]:
        return list(map(acb, series))

    def coefficients(self, series: list[Ball]) -> list[Ball]:
        return series

    def primitive(self, form: Form, g: list[Ball], higher: list[Ball] | None) -> tuple[list[Ball], arb]:
        number: type = type(g[0])
        turns = [number(1 / zeta) for zeta, _ in form.poles]
        sums = [number(0)] * len(turns)  # the coefficients of t^(n - 1) in g/(t - ζ)
        f = [number(0)]
        with working_precision(ctx.prec):
            for n in self._tapering(g, range(1, self.terms)):
                total = form.residue * g[n]
                if higher is not None:
                    total -= higher[n]
                for k, (zeta, r) in enumerate(form.poles):
                    sums[k] = sums[k] - g[n - 1] if zeta == 1 else (sums[k] - g[n - 1]) * turns[k]
                    total = total + sums[k] if r == 1 else total - sums[k] if r == -1 else total + r * sums[k]
                f.append(total / n)
        return f, sum((abs(r) * s.abs_upper() for (_, r), s in zip(form.poles, sums, strict=True)), arb(0))

    def summation(self, t: Point) -> Callable[[list[Ball]], Ball]:
        # Multiplying and dividing by short integers takes linear time.
        denominator = t.real.q.lcm(t.imag.q) if t.height() < _SHORT_BITS else 1
        numerator = Point(t.real * denominator, t.imag * denominator).ball()

        def horner(series: list[Ball]) -> Ball:
            value: Ball = arb(0)
            with working_precision(ctx.prec):
                for n in self._tapering(series, range(self.terms - 1, -1, -1)):
                    value = value * numerator / denominator + series[n]
            return value

        return horner

    def _tapering(self, series: list[Ball], powers: range) -> Iterator[int]:
        """Each power, with flint's precision set for it: full up to the first term that is not zero."""
        full = ctx.prec
        first = next((n for n, coefficient in enumerate(series) if not coefficient.is_zero()), 0)
        for n in powers:
            ctx.prec = min(full, _FLOOR_BITS + full * (self.terms + 2 - n) // (self.terms - first))
            yield n
