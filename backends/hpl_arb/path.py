"""The choice of charts from 0 to a point, and of series lengths. It sets speed and width, never validity."""

from collections.abc import Collection
from math import ceil, lgamma, log, log2
from typing import NamedTuple

from flint import fmpq

from hpl_arb.charts import AT_I, AT_INFINITY, AT_MINUS_ONE, AT_ONE, AT_ZERO, Chart
from hpl_arb.points import Point
from hpl_bridge import limits
from hpl_bridge.indices import MINUS, Word

_SAMPLE = 24
_SPARE_BITS = 6
_LIMB = 64
_COMPLEX = (AT_I, AT_INFINITY)
_LONG_BITS = 10**8


class Gate:
    """The point `x` where a path goes from the chart `source` to `target`.

    There |t| is 1/2 in one chart and 1/3 in the other, and t is on an axis, so sums take no long products.
    """

    def __init__(self, source: Chart, target: Chart, x: Point) -> None:
        self.target = target
        self.exit, self.entry = source.local(x), target.local(x)
        self.exit_radius, self.entry_radius = abs(self.exit.roughly()), abs(self.entry.roughly())


Route = tuple[Gate, ...]


class Plan(NamedTuple):
    """A path that starts in the chart at 0 and passes `gates`, with series of `terms[k]` terms in chart k."""

    gates: Route
    terms: tuple[int, ...]
    precision: int


def _gates(target: Chart, real: int, imag: int) -> list[Gate]:
    """The gate that is nearer 0, and the one that is nearer the target."""
    return [Gate(AT_ZERO, target, Point(fmpq(real, n), fmpq(imag, n))) for n in (3, 2)]


_GATES = {AT_ONE: _gates(AT_ONE, 1, 0), AT_MINUS_ONE: _gates(AT_MINUS_ONE, -1, 0), AT_I: _gates(AT_I, 0, 1)}
_TO_INFINITY = _GATES[AT_ONE][0], Gate(AT_ONE, AT_INFINITY, Point(fmpq(3)))


def plan(words: Collection[Word], x: complex, bits: int) -> Plan:
    """A cheap way to about `bits` good bits of each word at x."""
    sample = _sample(words)
    if abs(x) <= 0.5:
        return _plan((), x, sample, bits)
    charts = AT_ONE if x.real > 0 else AT_MINUS_ONE, AT_I
    routes = [(), *[(_GATES[chart][chart.radius(x) < 0.42],) for chart in charts], _TO_INFINITY]
    routes = [route for route in routes if last_chart(route).radius(x) < _farthest(x)]
    route = routes[0] if len(routes) == 1 else min(routes, key=lambda route: _cost(route, x, sample))
    return _plan(route, x, sample, bits)


def plan_near(words: Collection[Word], centre: int, radius: float, bits: int) -> Plan:
    """As `plan`, for the points with |t| ≤ radius in the chart at `centre`, which is 0, 1 or -1."""
    route = (_GATES[AT_ONE if centre > 0 else AT_MINUS_ONE][1],) if centre else ()
    return _plan(route, centre * (1 - radius) / (1 + radius) if centre else radius, _sample(words), bits)


def last_chart(gates: Route) -> Chart:
    return gates[-1].target if gates else AT_ZERO


def is_long(terms: int, precision: int) -> bool:
    """Whether a series is so large that its memory matters more than the cost of a loop in Python."""
    return terms * precision > _LONG_BITS


def _farthest(x: complex) -> float:
    """Off the real axis, each product with t may widen a rectangle of errors by √2 |t|."""
    return 0.7 if x.imag else 0.99


def _sample(words: Collection[Word]) -> list[Word]:
    if len(words) <= _SAMPLE:
        return list(words)
    longest = sorted(words, key=len, reverse=True)[: max(_SAMPLE, len(words) // 2)]
    return longest[:: len(longest) // _SAMPLE]


def _leading_term(word: Word) -> tuple[int, float]:
    """(n, b) such that the series of the word at 0 starts with about x^n/2^b, logarithms aside."""
    order, denominator = 0, 1
    for letter in reversed(word):
        order += 2 if letter == MINUS else letter != 0
        denominator *= order or 1
    return order, log2(denominator)


def _legs(route: Route, x: complex) -> list[tuple[Chart, float]]:
    """Each chart of the path, with the largest |t| met in it."""
    legs, chart, radius = [], AT_ZERO, 0.0
    for gate in route:
        legs.append((chart, max(radius, gate.exit_radius)))
        chart, radius = gate.target, gate.entry_radius
    return [*legs, (chart, max(radius, chart.radius(x), 1e-300))]


def _load(chart: Chart, word: Word) -> tuple[int, int]:
    """The passes over a series that `word` takes, and the most powers of the logarithm that it holds."""
    passes, parts, run = 0, 1, 0
    for length, letter in enumerate(reversed(word)):
        form = chart.forms[letter]
        passes += parts * (2 + 2 * len(form.poles))
        run = run + 1 if form.residue and (run == length or chart is not AT_ZERO) else 0
        parts += run == parts
    return passes, parts


def _cost(route: Route, x: complex, sample: list[Word]) -> float:
    return sum(
        _load(chart, word)[0] * (1.5 if chart in _COMPLEX else 1) / -log2(radius)
        for chart, radius in _legs(route, x)
        for word in sample
    )


def _plan(route: Route, x: complex, sample: list[Word], bits: int) -> Plan:
    order, smallness = map(max, zip(*map(_leading_term, sample), strict=True))
    weight = max(map(len, sample))
    if route:
        # The errors are absolute, and a value is about 2^-order times its leading coefficient.
        wanted, shift = bits + smallness + order + (_SPARE_BITS if x.imag else 0), 0
    else:
        # The errors shrink with the value, except that the tail knows nothing of the factor 1/order!.
        wanted, shift = bits + lgamma(order + 1) / log(2), order
    terms = []
    for chart, radius in _legs(route, x):
        terms.append(_rounded_up(shift + ceil((wanted - 2 * log2(1 - radius)) / -log2(radius))))
        if weight * terms[-1] * wanted > _LONG_BITS:
            held = 2 * max(_load(chart, word)[1] for word in sample) * (2 if chart in _COMPLEX else 1)
            limits.SERIES_BYTES.check(held * terms[-1] * (wanted / 16 + 100))
    precision = (wanted + weight if route else bits + log2(weight)) + log2(terms[-1]) + _SPARE_BITS
    return Plan(route, tuple(terms), ceil(precision / _LIMB) * _LIMB)


def _rounded_up(terms: int) -> int:
    """Few lengths are used, so that similar calls find each other's series. The bounds need three terms."""
    step = max(4, 1 << max(terms.bit_length() - 5, 0))
    return -(-terms // step) * step
