"""Power series as flint objects: every loop over the coefficients runs in C."""

from collections.abc import Callable
from typing import Any

from flint import acb, acb_poly, acb_series, arb, arb_poly, arb_series

from hpl_arb.charts import Form
from hpl_arb.points import UNIT, Ball, Point

Series = Any  # arb_series while the coefficients are real, and acb_series from then on

_NOUGHT, _ONE = arb(0), arb(1)


class Packed:
    """The operations of `PowerSeries`. They rest on flint dividing by a binomial in linear time."""

    def __init__(self, terms: int) -> None:
        self.terms = terms
        self._divisors: dict[tuple[Form, type], tuple[Series, list[Series]]] = {}

    def constant(self, value: Ball) -> Series:
        kind: type = arb_series if type(value) is arb else acb_series
        return kind([value], prec=self.terms)

    def complexified(self, series: Series) -> Series:
        return acb_series(series, prec=self.terms)

    def coefficients(self, series: Series) -> list[Ball]:
        return series.coeffs()

    def primitive(self, form: Form, g: Series, higher: Series | None) -> tuple[Series, arb]:
        pole, others = self._divisors.get((form, type(g))) or self._make_divisors(form, type(g))
        residue = form.residue
        slope = None
        if higher is not None:
            if residue:
                higher = g - higher if residue == 1 else g + higher if residue == -1 else g - higher / residue
                higher[0] = _NOUGHT
            slope = higher / pole
        elif residue:
            slope = g / pole
        partial_sums = _NOUGHT
        for divisor in others:
            quotient = g / divisor
            partial_sums += quotient[self.terms - 2].abs_upper()
            slope = quotient if slope is None else slope + quotient
        return slope.integral(), partial_sums  # type: ignore[union-attr]

    def summation(self, t: Point) -> Callable[[Series], Ball]:
        ball = t.ball()
        if t.real and t.imag:
            return lambda series: (arb_poly if type(series) is arb_series else acb_poly)(series.coeffs())(
                ball
            )
        # Σ a_n t^(n - last) is the last coefficient of a quotient, which saves unpacking the series. Off the
        # axes, each step would turn a rectangle of errors and so widen it.
        last = self.terms - 1
        kind: type = acb_series if t.imag else arb_series
        divisor = kind([_ONE, -UNIT.over(t).ball()], prec=self.terms)
        scale = ball**last
        return lambda series: (series / divisor)[last] * scale

    def _make_divisors(self, form: Form, kind: type) -> tuple[Series, list[Series]]:
        """t/residue (or -t), and each (t - ζ)/r; all their coefficients are exact in binary."""
        number: type = arb if kind is arb_series else acb
        pole = kind([_NOUGHT, number(1 / (form.residue or -1))], prec=self.terms)
        others = [kind([number(-zeta / r), number(1 / r)], prec=self.terms - 1) for zeta, r in form.poles]
        self._divisors[form, kind] = pole, others
        return pole, others
