from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction
from itertools import product
from math import factorial, prod

import mpmath
import pytest
from flint import acb, arb, ctx, fmpq, fmpz

from hpl_arb import clear_cache, expansion, hpl, hpl_all, hpl_many, path
from hpl_bridge.errors import DivergenceError, EvaluationError, LimitError
from tests.backends.hpl_arb.checks import assert_encloses, assert_narrow

TINY = Fraction(1, 10**100)
EVERY_CHART = [0.25, -0.25, 0.9375, -0.9375, 2.5, -2.5, 40.0, 0.5 + 0.875j, -0.125 - 1j, 13 + 7j, 1j]


def polylog(n, x):
    """flint takes the cut from below."""
    value = acb(x).polylog(n)
    return value if complex(x).imag else value.conjugate()


@pytest.mark.parametrize("x", EVERY_CHART)
@pytest.mark.parametrize("n", [2, 5])
def test_polylogarithms_to_1000_digits(n, x):
    ball = hpl([n], x, digits=1000)
    with ctx.workprec(3600):
        assert_encloses(ball, polylog(n, x), 1000)


@pytest.mark.parametrize(
    ("indices", "x", "expected"),
    [
        ([7], 1, lambda: arb(7).zeta()),
        ([2, 1, 1], 1, lambda: arb(4).zeta()),
        ([3, 1, 3, 1], 1, lambda: 2 * arb.pi() ** 8 / factorial(10)),
        ([-3], -1, lambda: -arb(3).zeta()),
        ([1, 0], 1, lambda: -arb(2).zeta()),
        (["plus", 0], 1, lambda: -(arb.pi() ** 2) / 4),
        ([0, "minus"], -1, lambda: arb(2).zeta() / 2),
        ([0, "plus"], 1j, lambda: acb(0, 2 * arb.const_catalan())),
    ],
)
def test_constants_to_1000_digits(indices, x, expected):
    ball = hpl(indices, x, digits=1000)
    with ctx.workprec(3600):
        assert_encloses(ball, expected(), 1000)


@pytest.mark.parametrize("x", EVERY_CHART)
def test_tapered_series_agree_with_packed_ones(x, monkeypatch):
    words = [(1, 1, 0, -1, 0, 0), ("minus", 0, "plus", -1, -1)]
    packed = hpl_many(words, x, digits=120)
    clear_cache()
    monkeypatch.setattr(path, "_LONG_BITS", 0)
    for ball, expected in zip(hpl_many(words, x, digits=100), packed, strict=True):
        assert_encloses(ball, expected, 100)
    clear_cache()


@pytest.mark.exhaustive
@pytest.mark.parametrize("x", [0.25, 2.5, 0.5 + 0.875j])
def test_10000_digits(x):
    ball = hpl([3], x, digits=10_000)
    with ctx.workprec(33_500):
        # Li3(x) + Li3(-x) = Li3(x²)/4, and flint is slow far from 0.
        expected = polylog(3, x) if abs(x) < 0.5 else hpl([3], x * x, 10_010) / 4 - hpl([3], -x, 10_010)
        assert_encloses(ball, expected, 10_000)


@pytest.mark.parametrize(
    ("indices", "x", "expected"),
    [
        ([1], TINY, lambda: arb(10) ** -100),
        ([-1, -1, 1, -1], TINY, lambda: arb(10) ** -400 / 24),
        (["minus", "plus"], -TINY, lambda: -(arb(10) ** -300) * 4 / 3),
        ([1] * 149 + [-1], TINY, lambda: arb(10) ** -15000 / factorial(150)),
        (["minus"] * 30 + [2], TINY, lambda: arb(10) ** -6100 * 2**30 / prod(range(1, 62, 2))),
        ([300, 1], TINY, lambda: arb(10) ** -200 / 2**300),
        ([0, 0], 1 - TINY**50, lambda: arb(10) ** -10000 / 2),
        ([1, 2], 1 - TINY**50, lambda: arb(2).zeta() * 5000 * arb(10).log() - 2 * arb(3).zeta()),
        ([2], -1 / TINY, lambda: -arb(2).zeta() - (100 * arb(10).log()) ** 2 / 2),
    ],
)
def test_leading_behaviour_near_singular_points(indices, x, expected):
    assert_encloses(hpl(indices, x, digits=30), expected() * arb(1, 1e-90), 30)


def test_high_weight():
    assert_encloses(hpl([200], 0.9375, digits=80), polylog(200, 0.9375), 80)


@pytest.mark.parametrize("side", [1, -1])
def test_sides(side):
    i_pi = acb(0, side * arb.pi())
    assert_encloses(hpl([1], 3, side=side), i_pi - arb(2).log(), 15)
    assert_encloses(hpl([0], -3, side=side), i_pi + arb(3).log(), 15)
    assert_encloses(hpl([-1], -3, side=side), i_pi + arb(2).log(), 15)
    assert_encloses(hpl([1, 0], -1, side=side), arb(2).zeta() / 2 - i_pi * arb(2).log(), 15)
    assert hpl([2], 3 + 1j, side=side).imag > 0


@pytest.mark.parametrize(
    ("indices", "x"),
    [
        ([2, 0], 0.95),
        ([1, 0, 0], 7),
        ([-1, 0], 100),
        ([2, -1], -0.9),
        ([3, 1], -50),
        ([0, "minus"], 3j),
        ([0, 0], -1),
    ],
)
def test_real_values_have_no_imaginary_part(indices, x):
    ball = hpl(indices, x)
    assert ball.imag.is_zero()
    assert abs(ball - hpl(indices, x + (1e-9j if not x.imag else 1e-9))) < 1e-7


@pytest.mark.parametrize(("indices", "x", "value"), [([1, 0], 0, 0), ([0, 0], 1, 0), ([], 5, 1)])
def test_exact_values(indices, x, value):
    assert hpl(indices, x) == value


@pytest.mark.parametrize(
    ("indices", "x"),
    [
        ([0], 0),
        ([0, 0], 0.0),
        ([1], 1),
        ([1, 1, 0], 1),
        (["plus", 2], 1),
        ([-1, 0], -1),
        (["minus"], arb(-1)),
    ],
)
def test_divergences_are_named(indices, x):
    with pytest.raises(DivergenceError, match=r"HPL\[.*diverges at x = -?[01] as a power of Log"):
        hpl(indices, x)


def test_no_divergence_at_minus_one_cancels_up_to_weight_eight():
    starts = (start for n in range(1, 5) for start in product((0, 1, -1, "plus", "minus"), repeat=n))
    words = [
        start + (0,) * zeros
        for start in starts
        if start[0] in (0, 1) and start[-1] != 0
        for zeros in range(3, 8 - len(start))
    ]
    assert not any(value.contains(0) for value in hpl_many(words, -1, 3))


@pytest.mark.parametrize(
    "x",
    [
        Fraction(3, 4),
        0.75,
        0.75 + 0j,
        Decimal("0.75"),
        mpmath.mpf(0.75),
        mpmath.mpc(0.75),
        fmpq(3, 4),
        arb(0.75),
        acb(0.75),
    ],
)
def test_kinds_of_number(x):
    assert_encloses(hpl([2], x, digits=40), polylog(2, 0.75), 40)


@pytest.mark.parametrize(("x", "exact"), [(0.1, Fraction(0.1)), (fmpz(3), 3), (mpmath.mpc(2, -1), 2 - 1j)])
def test_numbers_are_taken_exactly(x, exact):
    assert hpl([2], x, digits=40).mid() == hpl([2], exact, digits=40).mid()


def test_a_long_mpmath_number_keeps_its_digits():
    x = 1 - mpmath.mpf(2) ** -200
    with ctx.workprec(20):
        ball = hpl([1], x, digits=40)
    assert_encloses(ball, 200 * arb(2).log(), 40)


@pytest.mark.parametrize(
    ("call", "error"),
    [
        *[
            (lambda x=x: hpl([2], x), "finite")
            for x in (float("nan"), complex(1, float("inf")), mpmath.inf, arb.nan())
        ],
        *[(lambda x=x: hpl([2], x), "a number") for x in ("0.3", None, True, [1])],
        *[(lambda d=d: hpl([2], 0.3, digits=d), "digits") for d in (0, -1, 1.5, "9", True, 10**9)],
        *[(lambda s=s: hpl([2], 0.3, side=s), "side") for s in (0, 2, "+", None)],
        *[(lambda m=m: hpl(m, 0.3), "ind") for m in (2, "plus", [0.5], ["other"])],
        *[(lambda w=w: hpl_all(w, 0.3), "weight") for w in (-1, 2.0, 10**9)],
        (lambda: hpl([10**9], 0.3), "weight"),
        (lambda: hpl_all(13, 0.3), "terms"),
        (lambda: hpl_all(2, 1), "diverges"),
    ],
)
def test_bad_input(call, error):
    before = ctx.prec, ctx.cap
    with pytest.raises(EvaluationError, match=error):
        call()
    assert (ctx.prec, ctx.cap) == before


def test_series_too_large_to_hold_are_refused():
    with pytest.raises(LimitError, match="bytes"):
        hpl([2, 1], 0.95, digits=100_000)


@pytest.mark.parametrize("x", [0.3, 0.95, 0.6 + 0.8j])
def test_all_words(x):
    balls = hpl_all(6, x, digits=30)
    assert len(balls) == 1092
    for ball in balls.values():
        assert_narrow(ball, 30)
    assert_encloses(balls[0, 0, 0, 0, 0, 1], polylog(6, x), 30)
    for word in list(balls)[::97]:
        assert_encloses(balls[word], hpl(word, x, digits=50), 30)


def test_a_cache_that_holds_nothing_changes_nothing(monkeypatch):
    expected = hpl_all(3, 9 + 1j)
    clear_cache()
    monkeypatch.setattr(expansion, "CACHE_BYTES", 0)
    assert str(hpl_all(3, 9 + 1j)) == str(expected)


def test_the_callers_settings_neither_matter_nor_change(monkeypatch):
    expected = hpl([2, -1, 0], arb(-2.5, 1e-40), digits=30)
    clear_cache()
    monkeypatch.setattr(ctx, "cap", 3)
    with ctx.workprec(7):
        ball = hpl([2, -1, 0], arb(-2.5, 1e-40), digits=30)
        assert (ctx.prec, ctx.cap) == (7, 3)
    assert ball.repr() == expected.repr()


def test_threads():
    jobs = [(x, digits) for x in EVERY_CHART for digits in (10, 60, 120)]
    before = ctx.prec
    with ThreadPoolExecutor(6) as pool:
        balls = list(pool.map(lambda job: hpl([4], *job), jobs))
    assert ctx.prec == before
    for (x, digits), ball in zip(jobs, balls, strict=True):
        assert_encloses(ball, polylog(4, x), digits)
