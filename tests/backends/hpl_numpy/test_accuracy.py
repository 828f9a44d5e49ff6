import numpy as np
import pytest

from benchmarks.accuracy import LETTERS, PLUS_MINUS, crowded_points, errors, points_near_zero, sampled_words
from hpl_numpy import hpl, words

LIGHT = [(-1, 0, -1, 0), (1, 1, 0, 1), (-1, -1, 1, -1), ("minus", "plus", "minus", "minus"), ("plus", 0, -1)]
HEAVY = [(-1, -1, 1, 0, 1, -1, 0, 1), ("minus", "minus", "minus", 0, 0, "plus", "minus", "plus")]


@pytest.mark.parametrize(("chosen", "bound"), [(LIGHT, 5e-15), (HEAVY, 5e-14)])
def test_error(chosen, bound):
    assert errors(chosen, crowded_points(200)).max() <= bound
    assert errors(chosen, points_near_zero(30), floor=0).max() <= 1e-14


@pytest.mark.parametrize(("word", "bound"), [((0, 0, -1, 0), 5e-15), ((0, 0, 0, 0, 0, 0, -1, 0), 5e-14)])
def test_error_where_large_logarithms_cancel_to_zero(word, bound):
    x = np.geomspace(10, 1e7, 100_000)
    nearest = abs(hpl(word, x)).argmin()
    assert abs(hpl(word, x[nearest])) < 1
    assert errors([word], np.outer(x[nearest - 5 : nearest + 5], [1, 1 + 1e-5j]).ravel()).max() <= bound


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    ("chosen", "bound"),
    [
        (words(4), 5e-15),
        (sampled_words(PLUS_MINUS, (3, 4), 10), 5e-15),
        (sampled_words(LETTERS, range(5, 9), 5), 5e-14),
        (sampled_words((*LETTERS, "plus", "minus"), (6, 8), 4), 5e-14),
    ],
)
def test_error_of_many_words(chosen, bound):
    assert errors(chosen, crowded_points(1000, seed=1)).max() <= bound
    assert errors(chosen, points_near_zero(100, seed=1), floor=0).max() <= 1e-14
