"""The pieces of the real line and of the upper half-plane.

On each piece an HPL is a polynomial in log t, whose coefficients are power series in t. The pieces lie in the
ball backend's charts, around 0, ∞, ±1 and i, and x belongs to the nearest of these points on the sphere.

The less log t is, the less cancels between its powers. So t is twice the chart's variable, and turned to lie
around the positive axis.
"""

import math
from typing import NamedTuple

from hpl_arb.charts import AT_I, AT_INFINITY, AT_MINUS_ONE, AT_ONE, AT_ZERO, Chart

# On the real line the charts meet at ±SEAM and ±1/SEAM.
SEAM = math.sqrt(2) - 1


class Piece(NamedTuple):
    """The variable of `chart` is `unit` t, and |t| <= `reach`."""

    chart: Chart
    unit: complex
    reach: float

    @property
    def matrix(self) -> tuple[complex, complex, complex, complex]:
        """The a, b, c and d of t = (a x + b)/(c x + d)."""
        a, b, c, d = self.chart.matrix
        return a, b, c * self.unit, d * self.unit


# Here t >= 0. The order is that of |x|, first for x >= 0 and then for x < 0.
LINE = tuple(
    Piece(chart, sign / 2, 2 * SEAM)
    for half in (
        ((AT_ZERO, 1), (AT_ONE, -1), (AT_ONE, 1), (AT_INFINITY, -1)),
        ((AT_ZERO, -1), (AT_MINUS_ONE, 1), (AT_MINUS_ONE, -1), (AT_INFINITY, 1)),
    )
    for chart, sign in half
)
# The farthest points are those such as (1 + i)(√3 - 1)/2, where three charts meet.
PLANE = tuple(
    Piece(chart, 0.5j, math.sqrt(6) - math.sqrt(2))
    for chart in (AT_ZERO, AT_INFINITY, AT_ONE, AT_MINUS_ONE, AT_I)
)
