import pytest
from flint import acb, arb, fmpq
from hypothesis import assume, given
from hypothesis import strategies as st

from hpl_arb import hpl, hpl_many, path
from hpl_arb.context import working_precision
from hpl_arb.expansion import expansion
from hpl_arb.points import Point
from hpl_arb.singularities import diverges
from hpl_bridge.algebra.words import TO_INTEGERS, shuffle, substitute_letters
from hpl_bridge.errors import DivergenceError, EvaluationError
from tests.backends.hpl_arb.checks import assert_encloses, assert_narrow

letters = st.sampled_from([1, 0, -1, "plus", "minus"])
words = st.lists(letters, min_size=1, max_size=4).map(tuple)
coordinates = st.integers(-256, 256).map(lambda n: n / 64)
scales = st.sampled_from([1, 1, 1 / 4, 2**-30, 64])
centres = st.sampled_from([0, 0, 1, -1, 1j, -1j])
points = st.builds(
    lambda centre, scale, re, im: centre + scale * complex(re, im),
    centres,
    scales,
    coordinates,
    st.just(0) | coordinates,
).filter(lambda x: x not in (0, 1, -1))
sides = st.sampled_from([1, -1])


def combined(combination, x, side):
    balls = hpl_many(combination, x, 70, side)
    return sum(int(count) * ball for count, ball in zip(combination.values(), balls, strict=True))


@given(words, words, points, sides)
def test_shuffle_product(u, v, x, side):
    assert_encloses(hpl(u, x, 21, side) * hpl(v, x, 21, side), combined(shuffle(u, v), x, side), 20)


@given(words, points, sides)
def test_plus_and_minus_are_sums(word, x, side):
    assert_encloses(hpl(word, x, 20, side), combined(substitute_letters(word, TO_INTEGERS), x, side), 20)


@given(words, points)
def test_conjugation(word, x):
    assert_encloses(hpl(word, x, 20), hpl(word, x.conjugate(), 40, side=-1).conjugate(), 20)


@given(words, words, points, st.integers(1, 60))
def test_a_finer_ball_lies_in_a_coarser_one(u, v, x, digits):
    assert_encloses(hpl(u + v, x, digits), hpl(u + v, x, digits + 40), digits)


@given(words, points, sides)
def test_the_axis_is_a_limit_from_its_side(word, x, side):
    assume(x.real not in (0, 1, -1))
    near = hpl(word, complex(x.real, side * 2.0**-200), 30)
    assert abs(hpl(word, x.real, 30, side) - near) <= abs(near) * 1e-29


@given(words, words, points, st.sampled_from([2**-40, 2**-10, 2**-3]), st.booleans(), sides)
def test_a_ball_holds_its_corners(u, v, x, radius, is_real, side):
    word = u + v[:1]
    height = 0 if is_real else radius
    ball = acb(arb(x.real, radius), arb(x.imag, height))
    assume(not any(ball.contains(acb(point)) and diverges(word, point) for point in (0, 1, -1)))
    enclosure = hpl(word, ball, 15, side)
    assert enclosure.is_finite()
    for a in (-1, 0, 1):
        for b in (-1, 1):
            corner = acb(arb(x.real) + a * radius, arb(x.imag) + b * height)
            assert enclosure.overlaps(hpl(word, corner, 30, side))


@given(words, words, points, st.integers(3, 14), st.sampled_from([8, 20, 200]))
def test_a_poor_plan_costs_width_but_not_validity(u, v, x, terms, precision):
    word, point = u + v, Point(*(fmpq(*float(part).as_integer_ratio()) for part in (x.real, abs(x.imag))))
    gates = path.plan([word], point.roughly(), 50).gates
    with working_precision(precision):
        local = expansion(path.Plan(gates, (terms,) * (len(gates) + 1), precision))
        ball = acb(local.probe(point)(local.series(word)))
    assert ball.is_finite() and ball.overlaps(hpl(word, point, 80))


def test_a_ball_loses_only_what_the_derivative_demands():
    ball = hpl([2, 1, 4, 5], arb(0.5, 0.5e-30), digits=40)
    slope = 2 * hpl([1, 1, 4, 5], 0.5).real
    assert ball.imag.is_zero()
    assert 1 <= ball.real.rad() / (slope * 0.5e-30) < 1.001


@pytest.mark.parametrize(("indices", "centre", "digits"), [([2], 1, 27), ([1, 0], 1, 27), ([-2, 1], -1, 27)])
def test_a_ball_around_a_finite_singular_point(indices, centre, digits):
    ball = hpl(indices, arb(centre, 2**-100), digits=40)
    for step in (-1, -0.5, 0, 2**-50, 1):
        assert ball.contains(hpl(indices, centre + step * arb(2) ** -100, digits=60))
    assert_narrow(ball, digits)


def test_a_ball_around_zero():
    ball = hpl([2, 1, 0], arb(0, 2**-100))
    assert ball.contains(hpl([2, 1, 0], -(2.0**-100))) and ball.contains(0)
    assert ball.rad() < 2.0**-190


def test_a_ball_across_a_cut_covers_both_sides():
    ball = hpl([2], acb(3, arb(0, 1e-20)))
    assert ball.contains(hpl([2], 3, 40)) and ball.contains(hpl([2], 3, 40, side=-1))
    assert ball.real.rad() < 1e-15


def test_a_ball_across_the_axis_where_there_is_no_cut_stays_narrow():
    assert_encloses(hpl([2], acb(-3, arb(0, 1e-20)), 18), acb(-3).polylog(2), 18)


@pytest.mark.parametrize(("middle", "radius"), [(0.5, 0.45), (0, 0.95), (0, 2), (1, 0.1)])
def test_a_wide_ball_is_not_much_wider_than_the_range(middle, radius):
    ball = hpl([2], arb(middle, radius))
    low, high = (acb(middle + step * radius).polylog(2).real for step in (-1, 1))
    assert ball.real.contains(low) and ball.real.contains(high)
    assert ball.real.rad() < 0.7 * (high - low)


def test_balls_that_cannot_be_enclosed_are_refused_by_name():
    with pytest.raises(DivergenceError, match="may be that point"):
        hpl([1, 2], arb(1, 1e-20))
    with pytest.raises(EvaluationError, match="too wide a ball"):
        hpl([2], arb(0, 1e30))
