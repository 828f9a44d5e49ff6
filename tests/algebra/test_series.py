import pytest
from flint import fmpq, fmpq_poly

from hpl_bridge.algebra.maps import INFINITY
from hpl_bridge.algebra.series import iterated_integral


@pytest.mark.parametrize(
    ("word", "point", "by_power_of_log"),
    [
        ((0, 1), 0, [[0, 1, (1, 4), (1, 9)]]),
        (("plus",), 0, [[0, 2, 0, (2, 3)]]),
        ((0, 0), 0, [[], [], [(1, 2)]]),
        ((1, 0), 0, [[0, -1, (-1, 4), (-1, 9)], [0, 1, (1, 2), (1, 3)]]),
        ((0,), 1, [[0, -1, (-1, 2), (-1, 3)]]),
        ((1,), 1, [[], [-1]]),
        ((1,), -1, [[0, (1, 2), (1, 8), (1, 24)]]),
        ((-1,), INFINITY, [[0, 1, (-1, 2), (1, 3)], [-1]]),
    ],
)
def test_series_of_logarithms_and_dilogarithms(word, point, by_power_of_log):
    expected = [
        fmpq_poly([fmpq(*c) if isinstance(c, tuple) else c for c in part]) for part in by_power_of_log
    ]
    assert list(iterated_integral(word, point, 4)) == expected
