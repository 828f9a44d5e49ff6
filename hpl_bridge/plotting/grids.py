"""Sampling over a rectangle of the complex plane, and finding the cuts in it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

Sampler = Callable[[np.ndarray], np.ndarray]

_COARSEST = 33
_HALVINGS_FOR_A_TEAR = 7
# Relative to the values: the fourth difference up to which we interpolate, and the least jump of a cut.
_SMOOTH, _LEAST_JUMP = 0.01, 0.003
_SECONDS_FOR_ALL, _SECONDS_AT_MOST = 0.2, 15.0


class Grid(NamedTuple):
    """Points x + i y and the complex values there. The first index runs along y."""

    points: np.ndarray
    values: np.ndarray


class Cuts(NamedTuple):
    """Which edges of a grid a jump crosses, and for each of those a sample on either side, close to it."""

    crossed: np.ndarray
    before: Grid
    after: Grid


def sample(sampler: Sampler, corners: tuple[complex, complex], size: int, seconds_a_point: float) -> Grid:
    """A grid of at least `size` points a side, or as fine a one as time allows.

    It is doubled again and again. Costly values are interpolated wherever the coarser grid is smooth.
    """
    low, high = corners
    points = (
        np.linspace(low.real, high.real, _COARSEST)
        + 1j * np.linspace(low.imag, high.imag, _COARSEST)[:, None]
    )
    grid = Grid(points, sampler(points.ravel()).reshape(points.shape))
    while len(grid.points) < size:
        finer = _doubled(sampler, grid, seconds_a_point)
        finer = finer and _doubled(sampler, transposed(finer), seconds_a_point)
        if finer is None:
            break
        grid = transposed(finer)
    return grid


def transposed(grid: Grid) -> Grid:
    return Grid(grid.points.T, grid.values.T)


def _doubled(sampler: Sampler, grid: Grid, seconds_a_point: float) -> Grid | None:
    """`grid` with a new row between each two."""
    points, values = grid
    middles = (points[:-1] + points[1:]) / 2
    before, after = (4 * v[0] - 6 * v[1] + 4 * v[2] - v[3] for v in (values, values[::-1]))
    padded = np.vstack([before, values, after])
    new = (9 * (values[:-1] + values[1:]) - padded[:-3] - padded[3:]) / 16
    fourth = np.pad(abs(np.diff(values, 4, axis=0)), ((2, 2), (0, 0)), "edge")
    smooth = np.minimum(fourth[:-1], fourth[1:]) <= _SMOOTH * np.minimum(abs(values[:-1]), abs(values[1:]))
    needed = ~smooth | (middles.size * seconds_a_point < _SECONDS_FOR_ALL)
    if needed.sum() * seconds_a_point > _SECONDS_AT_MOST:
        return None
    new[needed] = sampler(middles[needed])
    between = np.arange(1, len(points))
    return Grid(np.insert(points, between, middles, axis=0), np.insert(values, between, new, axis=0))


def cuts(sampler: Sampler, grid: Grid, halvings: int) -> Cuts:
    """The jumps between each row and the next, and the borders of where there are values.

    A step that stands out from its neighbours is halved: a jump keeps its size, and a mere slope does not.
    """
    points, values = grid
    steps = np.diff(values, axis=0)
    around = np.nan_to_num(np.pad(steps, ((1, 1), (0, 0)), "reflect"))
    trend = np.where(abs(around[:-2]) < abs(around[2:]), around[:-2], around[2:])
    excess = abs(steps - trend)
    least = _LEAST_JUMP * np.maximum(abs(values[:-1]), abs(values[1:]))
    is_border = np.diff(np.isnan(values), axis=0)
    crossed = is_border | (excess > np.maximum(least, 1.5 * abs(around[2:] - around[:-2])))
    start, end = (Grid(points[rows][crossed], values[rows][crossed]) for rows in (slice(-1), slice(1, None)))
    trend, excess, is_border = trend[crossed], excess[crossed], is_border[crossed]
    alive = np.ones(len(trend), bool)
    for _ in range(halvings):
        trend = trend / 2
        middle = Grid((start.points + end.points) / 2, np.zeros_like(trend))
        middle.values[alive] = sampler(middle.points[alive])
        first, second = abs(middle.values - start.values - trend), abs(end.values - middle.values - trend)
        in_first = (np.isnan(middle.values) != np.isnan(start.values)) | (first > second)
        start, end = Grid(*np.where(in_first, start, middle)), Grid(*np.where(in_first, middle, end))
        alive &= is_border | ~(np.maximum(first, second) < excess / 2)
    crossed[crossed] = alive
    return Cuts(crossed, *(Grid(side.points[alive], side.values[alive]) for side in (start, end)))


def triangles(sampler: Sampler, grid: Grid) -> Grid:
    """The three corners of each triangle that no cut crosses. Corners beside a cut are moved onto it."""
    moved = np.array(grid)
    crossed = []
    for view, target in ((grid, moved), (transposed(grid), moved.swapaxes(1, 2))):
        found = cuts(sampler, view, _HALVINGS_FOR_A_TEAR)
        target[:, :-1][:, found.crossed], target[:, 1:][:, found.crossed] = found.before, found.after
        crossed.append(found.crossed)
    upward, across = crossed[0], crossed[1].T
    # A corner of a cell and its two neighbours make a triangle. Two opposite ones fill the cell.
    near, far = slice(-1), slice(1, None)
    pieces: list[np.ndarray] = []
    wholes: list[np.ndarray] = []
    for y, other_y, x, other_x in [
        (near, far, near, far),
        (far, near, far, near),
        (near, far, far, near),
        (far, near, near, far),
    ]:
        whole = ~(upward[:, x] | across[y])
        wholes.append(whole & ~(wholes[0] | wholes[1]) if len(wholes) >= 2 else whole)
        corners = np.stack([moved[:, y, x], moved[:, y, other_x], moved[:, other_y, x]], axis=-1)
        pieces.append(corners[:, wholes[-1]])
    kept = np.concatenate(pieces, axis=1)
    return Grid(*kept[:, ~np.isnan(kept[1]).any(axis=1)])
