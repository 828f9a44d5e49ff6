"""Each bound against the terms that it stands for, which a much longer series supplies."""

from itertools import product
from math import factorial

import pytest
from flint import acb, arb, fmpq

from hpl_arb import bounds
from hpl_arb.charts import AT_I, AT_INFINITY, AT_MINUS_ONE, AT_ONE, AT_ZERO, RESIDUES
from hpl_arb.context import working_precision
from hpl_arb.points import UNIT, Point
from hpl_arb.series.logarithmic import LogSeries, Probe, integral, near_centre, set_constant
from hpl_arb.series.packed import Packed
from hpl_arb.series.tapered import Tapered

CHARTS = [AT_ZERO, AT_ONE, AT_MINUS_ONE, AT_INFINITY, AT_I]
WORDS = [*product(RESIDUES, repeat=2), (1, 1, 1, 0, 0, -1), ("minus",) * 5, (0, "plus", "plus", 0, -1, -1)]
LONG = 150


def series(kind, terms, chart, word, constant=3):
    power = kind(terms)
    result = LogSeries([power.constant(arb(1) if chart.is_real else acb(1))], arb(0))
    for letter in word:
        result = integral(power, chart.forms[letter], result)
        set_constant(power, result, arb(constant))
    return power, result


@pytest.fixture(autouse=True)
def uncapped_series():
    with working_precision(300):
        yield


@pytest.mark.parametrize("chart", CHARTS)
@pytest.mark.parametrize("letter", RESIDUES)
def test_forms_are_the_letters_in_the_local_variable(chart, letter):
    x, step = Point(fmpq(2, 7), fmpq(3, 5)), fmpq(1, 10**30)
    t, z = chart.local(x).ball(), x.ball()
    slope = (chart.local(Point(x.real + step, x.imag)).ball() - t) / step
    form = chart.forms[letter]
    expected = {
        0: 1 / z,
        1: 1 / (1 - z),
        -1: 1 / (1 + z),
        "plus": 2 / (1 - z * z),
        "minus": 2 * z / (1 - z * z),
    }
    assert (
        abs(slope * (form.residue / t + sum(r / (t - zeta) for zeta, r in form.poles)) - expected[letter])
        < 1e-25
    )
    assert all(zeta in (1, -1, 1j, -1j) for zeta, _ in form.poles)


@pytest.mark.parametrize("kind", [Packed, Tapered])
@pytest.mark.parametrize("chart", CHARTS)
def test_majorants_hold_for_the_later_coefficients(kind, chart):
    closest = 0
    for word in WORDS:
        _, long = series(Packed, LONG, chart, word)
        for terms in (3, 12):
            majorant = series(kind, terms, chart, word)[1].majorant
            for part, n in product(long.parts, [*range(terms - 1, terms + 9), LONG - 2, LONG - 1]):
                size = part[n].abs_lower() * (terms - 1) / n
                assert not size > majorant
                closest = max(closest, float(size / majorant)) if size > 0 else closest
    assert closest > 0.5


@pytest.mark.parametrize(
    ("radius", "terms", "log_size", "degree"), [(0.5, 4, 0, 0), (0.9, 30, 3, 4), (0.01, 9, 50, 2)]
)
def test_tail_against_the_largest_series_that_a_majorant_allows(radius, terms, log_size, degree):
    logs = sum(arb(log_size) ** j / factorial(j) for j in range(degree + 1))
    explicit = logs * sum(arb(radius) ** n * n / (terms - 1) for n in range(terms, 1000))
    assert explicit < bounds.tail(arb(radius), terms, arb(log_size), degree) < explicit * 1.001 / (1 - radius)


def test_there_is_no_tail_bound_outside_the_disc():
    assert not bounds.tail(arb(1), 10, arb(0), 0).is_finite()


@pytest.mark.parametrize(("radius", "base", "degree"), [(0.5, 0.5, 9), (1e-9, 1, 3), (0.6, 1 / 3, 1)])
def test_log_ceiling(radius, base, degree):
    ceiling = bounds.log_ceiling(arb(radius), arb(base), degree)
    for k, j in product(range(60), range(degree + 1)):
        t = acb(-radius) / arb(1.5) ** k
        assert not abs(t) * abs((t / base).log()) ** j > radius * ceiling**j
    assert ceiling < 25


@pytest.mark.parametrize("kind", [Packed, Tapered])
@pytest.mark.parametrize(
    "t", [Point(fmpq(1, 2)), Point(fmpq(-1, 3)), Point(fmpq(0), fmpq(1, 2)), Point(fmpq(1, 3), fmpq(1, 3))]
)
def test_a_short_sum_holds_the_long_one(kind, t):
    for chart, word in product(CHARTS, WORDS[-5:]):
        short, long = (series(*way, chart, word) for way in ((kind, 16), (Packed, LONG)))
        ball = Probe(short[0], t, UNIT)(short[1])
        assert acb(ball).contains(acb(Probe(long[0], t, UNIT)(long[1])))
        assert ball.rad() < 0.05


def test_a_short_sum_near_the_centre_holds_the_values_there():
    word = (0, 0, 1, 0)
    ball = near_centre(*series(Packed, 4, AT_ZERO, word, constant=0), acb(arb(0, 0.125)), UNIT)
    power, long = series(Packed, LONG, AT_ZERO, word, constant=0)
    for t in (fmpq(1, 8), fmpq(-1, 8), fmpq(1, 1000)):
        assert ball.contains(acb(Probe(power, Point(t), UNIT)(long)))
    assert ball.real.rad() < 4
