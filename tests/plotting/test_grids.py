import numpy as np
import pytest

from hpl_bridge.plotting import grids

CORNERS = -2 - 2j, 2 + 2j


def test_a_costly_function_is_sampled_sparingly_and_still_closely():
    counts = []

    def function(z):
        counts.append(len(z))
        return np.sqrt(z - 0.3j) * (z - 1.1)

    grid = grids.sample(function, CORNERS, 513, seconds_a_point=1e-3)
    assert sum(counts) < grid.points.size / 25
    np.testing.assert_allclose(grid.values, function(grid.points.ravel()).reshape(513, 513), rtol=2e-3)


@pytest.mark.parametrize("angle", [0, 0.4, 1, 2.5])
def test_no_triangle_spans_a_cut_and_the_tear_is_narrow(angle):
    def phase(z):
        return np.angle((z - 0.01) * np.exp(1j * angle)) + 0j

    points, values = grids.triangles(phase, grids.sample(phase, CORNERS, 65, 0))
    away = abs(points).min(axis=1) > 0.2
    assert np.ptp(values[away].real, axis=1).max() < 1
    sides = points[:, 1:] - points[:, :1]
    assert abs((sides[:, 0] * sides[:, 1].conj()).imag).sum() / 2 == pytest.approx(16, abs=0.03)


def test_a_steep_function_has_no_cut():
    def function(z):
        return np.exp(5 * z) + np.tanh(20 * z.imag)

    assert not grids.cuts(function, grids.sample(function, CORNERS, 65, 0), 7).crossed.any()
