"""The choice of charts from 0 to a point, and of series lengths. It sets speed and width, never validity."""

from collections.abc import Collection
from math import ceil, inf, log2
from typing import NamedTuple

from flint import fmpq

from hpl_arb import bounds
from hpl_arb.charts import AT_I, AT_INFINITY, AT_MINUS_ONE, AT_ONE, AT_ZERO, Chart
from hpl_arb.points import Point
from hpl_bridge import limits
from hpl_bridge.indices import MINUS, Word

_SAMPLE = 24
_SPARE_BITS = 4
_LIMB = 64


class Gate:
    """The point `x` where a path goes from the chart `source` to `target`.

    There |t| is 1/2 in one chart and 1/3 in the other, and t is on an axis, so sums take no long products.
    """

    def __init__(self, source: Chart, target: Chart, x: Point) -> None:
        self.target = target
        self.exit, self.entry = source.local(x), target.local(x)
        self.exit_radius, self.entry_radius = abs(self.exit.roughly()), abs(self.entry.roughly())


class Plan(NamedTuple):
    """A path that starts in the chart at 0 and passes `gates`, with series of `terms[k]` terms in chart k."""

    gates: tuple[Gate, ...]
    terms: tuple[int, ...]
    precision: int


class Demand(NamedTuple):
    """What some words need: `bits` of accuracy in a series that starts at the power `order`."""

    sample: list[Word]
    bits: float
    order: int


def _gates(target: Chart, real: int, imag: int) -> list[Gate]:
    """The gate that is nearer 0, and the one that is nearer the target."""
    return [Gate(AT_ZERO, target, Point(fmpq(real, n), fmpq(imag, n))) for n in (3, 2)]


_GATES = {AT_ONE: _gates(AT_ONE, 1, 0), AT_MINUS_ONE: _gates(AT_MINUS_ONE, -1, 0), AT_I: _gates(AT_I, 0, 1)}
_TO_INFINITY = _GATES[AT_ONE][0], Gate(AT_ONE, AT_INFINITY, Point(fmpq(3)))


def plan(words: Collection[Word], x: complex, bits: int) -> tuple[Plan, int]:
    """A cheap way to about `bits` good bits of each word at x, and the terms to sum at x itself."""
    demand = _demand(words, bits)
    routes: list[tuple[Gate, ...]] = [()]
    if abs(x) > 0.5:
        for chart in (AT_ONE if x.real > 0 else AT_MINUS_ONE, AT_I):
            routes.append((_GATES[chart][chart.radius(x) < 0.42],))
        routes.append(_TO_INFINITY)
        routes = [route for route in routes if max(_radii(route, x)) < 0.99]
    route = routes[0] if len(routes) == 1 else min(routes, key=lambda route: _cost(route, x, demand))
    return _plan(route, x, demand)


def plan_near(words: Collection[Word], centre: int, radius: float, bits: int) -> tuple[Plan, int]:
    """As `plan`, for the points with |t| ≤ radius in the chart at `centre`, which is 0, 1 or -1."""
    route = (_GATES[AT_ONE if centre > 0 else AT_MINUS_ONE][1],) if centre else ()
    return _plan(route, centre * (1 - radius) / (1 + radius) if centre else radius, _demand(words, bits))


def last_chart(gates: tuple[Gate, ...]) -> Chart:
    return gates[-1].target if gates else AT_ZERO


def _demand(words: Collection[Word], bits: int) -> Demand:
    sample = sorted(words, key=len, reverse=True)
    if len(sample) > _SAMPLE:
        longest = [word for word in sample if len(word) == len(sample[0])]
        sample = longest[:: len(longest) // _SAMPLE + 1]
    orders, smallness = zip(*map(_leading_term, sample), strict=True)
    return Demand(sample, bits + _SPARE_BITS + max(smallness), max(orders))


def _leading_term(word: Word) -> tuple[int, float]:
    """(n, b) such that the series of the word at 0 starts with about x^n/2^b, logarithms aside."""
    order, denominator = 0, 1
    for letter in reversed(word):
        order += 2 if letter == MINUS else letter != 0
        denominator *= order or 1
    return order, log2(denominator)


def _radii(route: tuple[Gate, ...], x: complex) -> list[float]:
    """The largest |t| that the path meets in each chart."""
    exits = [gate.exit_radius for gate in route] + [last_chart(route).radius(x)]
    return list(map(max, [0.0] + [gate.entry_radius for gate in route], exits))


def _load(chart: Chart, word: Word) -> tuple[int, int, float]:
    """The passes over a series that `word` takes, the most parts held, and the bits its majorant gains."""
    passes, parts, run, gain = 0, 1, 0, 1
    has_constant = True
    for letter in reversed(word):
        form = chart.forms[letter]
        passes += parts * (2 + len(form.poles) + (form.residue != 0))
        run = run + 1 if form.residue and has_constant else 0
        has_constant = run > 0 or chart is not AT_ZERO
        if run == parts:
            parts += 1
        gain *= bounds.growth(form, parts > 1)
    return passes, parts, log2(gain)


def _cost(route: tuple[Gate, ...], x: complex, demand: Demand) -> float:
    cost = 0.0
    for chart, radius in zip(_charts(route), _radii(route, x), strict=True):
        passes = sum(_load(chart, word)[0] for word in demand.sample)
        is_complex = chart is AT_I or chart is AT_INFINITY
        cost += passes * (1.5 if is_complex else 1) * (_terms(demand.bits, radius) + 15)
    return cost if cost else inf


def _charts(route: tuple[Gate, ...]) -> list[Chart]:
    return [AT_ZERO] + [gate.target for gate in route]


def _plan(route: tuple[Gate, ...], x: complex, demand: Demand) -> tuple[Plan, int]:
    # Near 0 the value shrinks with the tail; further out, it is about 2^-order at the gate.
    bits, shift = (demand.bits + demand.order, 0) if route else (demand.bits, demand.order)
    terms = []
    for chart, radius in zip(_charts(route), _radii(route, x), strict=True):
        _, parts, gain = map(max, zip(*(_load(chart, word) for word in demand.sample), strict=True))
        terms.append(_rounded_up(_terms(bits + gain, radius) + shift))
        limits.TERMS.check(parts * terms[-1])
    summed = min(terms[-1], _terms(bits + gain, last_chart(route).radius(x)) + shift)
    precision = ceil((bits + gain + log2(terms[-1]) + _SPARE_BITS) / _LIMB) * _LIMB
    return Plan(route, tuple(terms), precision), summed


def _terms(bits: float, radius: float) -> int:
    return ceil((bits - log2(1 - radius)) / -log2(max(radius, 1e-300))) + 1


def _rounded_up(terms: int) -> int:
    """Few lengths are used, so that similar calls find each other's series."""
    step = max(4, 1 << max(terms.bit_length() - 4, 0))
    return -(-terms // step) * step
