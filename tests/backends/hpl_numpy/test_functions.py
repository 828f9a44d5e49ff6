import math
import multiprocessing
import os
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numba
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import hpl_arb
from hpl_bridge.errors import DivergenceError, EvaluationError, LimitError
from hpl_numpy import hpl, hpl_all, scalar_kernel, words

INF, NAN, PI = math.inf, math.nan, math.pi
WORD = (-1, 0, -1, 0)


@pytest.mark.parametrize(
    ("indices", "x", "value"),
    [
        ([], 3, 1),
        ([0], 2, math.log(2)),
        ([0], -1, PI * 1j),
        ([1], 1.9, -math.log(0.9) + PI * 1j),
        ([1], complex(1.9, -0.0), -math.log(0.9) - PI * 1j),
        ([0], complex(-2, -0.0), math.log(2) - PI * 1j),
        ([2], 1, PI**2 / 6),
        ([1, 0], 1, -(PI**2) / 6),
        ([1, 0], 0, 0),
        ([1, 0], -0.0, 0),
        (["plus"], 1j, PI / 2 * 1j),
        (["minus"], -1j, -math.log(2)),
        (["plus"], INF, PI * 1j),
        (["plus"], complex(3, -INF), -PI * 1j),
        ([1, 0, 1], -2 / 25 - 1j, -0.2545429777203964 + 0.2786128522947660j),
        ([-1, -1, 1, -1], 1e-20, 1e-80 / 24),
        ([0], 5e-324, math.log(5e-324)),
        ([0], 1.7e308 + 1.7e308j, math.log(1.7e308) + math.log(2) / 2 + PI / 4 * 1j),
        ([-1], Fraction(1, 3), math.log(4 / 3)),
        ([32], 0.5, 0.5 + 2.0**-34),
        ([0], 0, -INF),
        ([0, 0], 0, INF),
        ([1], 1, INF),
        ([-1], -1, -INF),
        (WORD, INF, INF),
    ],
)
def test_value(indices, x, value):
    assert hpl(indices, x) == pytest.approx(value, rel=1e-15, abs=0)


@pytest.mark.parametrize("x", [NAN, complex(NAN, 1), complex(1, NAN), complex(INF, NAN)])
@pytest.mark.parametrize("indices", [[], WORD])
def test_nan_gives_nan(indices, x):
    assert np.isnan(hpl(indices, x))
    assert np.isnan(hpl(indices, x, real=True))


@pytest.mark.parametrize("x", [0, 1, -1])
def test_singular_points_give_the_limit_or_no_number(x):
    for word, value in zip(words(4), hpl_all(4, x), strict=True):
        try:
            assert value == pytest.approx(complex(hpl_arb.hpl(word, x, 18)), rel=1e-15, abs=1e-16), word
        except DivergenceError:
            assert not np.isfinite(value), word


def test_side_moves_only_points_on_the_axis():
    x = np.array([2, complex(2, -0.0), 2 + 1j, 2 - 1j])
    assert_array_equal(hpl([1], x, side=-1).imag > 0, [False, False, True, False])
    assert_array_equal(hpl([1], x).imag > 0, [True, False, True, False])


def test_real_is_nan_just_where_the_value_is_not_real():
    x = np.array([-3, -1, -0.2, 0.2, 0.9, 3])
    values, real = hpl_all(4, x), hpl_all(4, x, real=True)
    exact = np.array(
        [[complex(ball) for ball in hpl_arb.hpl_many(words(4), point)] for point in x[[0, 2, 3, 5]]]
    )
    assert real.dtype == np.float64
    assert_array_equal(np.isnan(real[:, [0, 2, 3, 5]]), exact.T.imag != 0)
    assert_array_equal(real[values.imag == 0], values.real[values.imag == 0])


GRID = np.arange(-12, 12).reshape(2, 3, 4)


@pytest.mark.parametrize(
    "x",
    [
        GRID,
        GRID.T,
        GRID[::-1, :, ::2] / 4,
        GRID.astype(np.float32),
        GRID.astype(">f8"),
        GRID.astype(np.longdouble),
        (GRID + 1j).astype(np.complex64),
        np.broadcast_to(0.5, (3, 2)),
        np.empty((0, 3)),
        [[0.5, 2]],
        np.array(0.5),
    ],
)
def test_any_shape_type_and_stride(x):
    with np.errstate(divide="ignore"):
        expected = np.log(1 + np.array(x, complex))
    assert np.shape(hpl([-1], x)) == np.shape(x)
    assert_allclose(hpl([-1], x).real, expected.real, rtol=1e-15, atol=1e-15)
    assert_allclose(hpl([-1], x).imag, expected.imag, rtol=1e-15, atol=1e-15)


def test_mask_is_kept():
    x = np.ma.array([0.0, 0.5], mask=[False, True])
    assert hpl([1], x).tolist() == [0, None]
    assert hpl_all(1, x).mask.tolist() == [[False, True]] * 3


@pytest.mark.parametrize("real", [False, True])
def test_result_too_large_for_the_caches(real):
    x = np.tile([0.3, -2, 0.5 - 1j, 7, 3j], 40_001)
    assert_array_equal(hpl_all(2, x, -1, real), np.tile(hpl_all(2, x[:5], -1, real), 40_001))


def test_all_words_come_in_the_stated_order():
    assert words(2)[:6] == ((-1,), (0,), (1,), (-1, -1), (-1, 0), (-1, 1))
    x = np.array([[0.3, -7.0]])
    assert_allclose(hpl_all(2, x), [hpl(word, x) for word in words(2)], rtol=1e-15)
    assert hpl_all(0, x).shape == (0, 1, 2)


def test_threads_and_neighbours_change_no_bit():
    x = np.random.default_rng(0).normal(0, 3, 600_001)
    alone = hpl(WORD, x, threads=1)
    with ThreadPoolExecutor(2) as pool:
        for values in pool.map(lambda _: hpl(WORD, x[::-1], threads=3), range(2)):
            assert_array_equal(values[::-1], alone)
    assert hpl(WORD, x[-1]) == alone[-1]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system has no fork")
def test_threads_work_after_a_fork():
    x = np.linspace(0, 1, 600_000)
    expected = hpl(WORD, x, threads=2)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert_array_equal(pool.apply_async(hpl, (WORD, x), {"threads": 2}).get(100), expected)


def test_input_is_never_copied_whole():
    x = np.full((2000, 2000), 0.5, np.float32).T
    hpl(WORD, 0.5)
    tracemalloc.start()
    values = hpl(WORD, x, real=True, threads=2)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak - values.nbytes < 3e6


def test_scalar_kernel_in_numba_code():
    kernel = scalar_kernel(WORD, side=-1)

    @numba.njit
    def loop(points):
        return [kernel(x) for x in points]

    x = np.array([0, 0.3, -1.5, 117.2, 0.2 + 0.1j, 1j, 90 - 4j, NAN])
    assert_array_equal(loop(x), hpl(WORD, x, side=-1))
    real = scalar_kernel([1], real=True)
    assert_allclose([real(np.float32(0.5)), real(2)], [math.log(2), NAN], rtol=1e-15)


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: hpl([0.5], 1), EvaluationError),
        (lambda: hpl(2, 1), EvaluationError),
        (lambda: hpl([1], "0.5"), EvaluationError),
        (lambda: hpl([1], None), EvaluationError),
        (lambda: hpl([1], 0.5, side=0), EvaluationError),
        (lambda: hpl([1], 0.5, threads=0), EvaluationError),
        (lambda: hpl_all(-1, 0.5), EvaluationError),
        (lambda: hpl_all(2.5, 0.5), EvaluationError),
        (lambda: hpl_all(50, 0.5), LimitError),
        (lambda: hpl([500], 0.5), LimitError),
    ],
)
def test_bad_input(call, error):
    with pytest.raises(error):
        call()
