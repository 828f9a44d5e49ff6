"""Where to sample a curve, which values to show, and where to lift the pen.

The parameter runs from 0 to 1. A sampler gives one row of real values for each line, with NaN for no value.
"""

from collections.abc import Callable

import numpy as np

Sampler = Callable[[np.ndarray], np.ndarray]
Limits = tuple[float, float]

_NARROWEST = 2.0**-30
# These are fractions of the height of the picture.
_BEND, _STEP, _JUMP, _OFF_PICTURE = 0.001, 0.05, 0.002, 0.1
_POINTS_A_CLIMB, _SUMMIT = 8, 4


class Samples:
    """Lines that share their values of the parameter. At most about `budget` points are evaluated."""

    def __init__(self, sampler: Sampler, even: np.ndarray, suspect: np.ndarray, budget: int) -> None:
        self._sampler, self._budget = sampler, budget
        self.parameters = even
        self.values = self._even = sampler(even)
        self._add(suspect)
        self.is_resolved = True

    def limits(self, row: int) -> Limits:
        """The whole range of a line, but for the sides on which it runs off to infinity."""
        even = self._even[row][~np.isnan(self._even[row])]
        if not len(even):
            return np.inf, -np.inf
        return -self._top(row, -1, -even), self._top(row, 1, even)

    def _top(self, row: int, sign: int, even: np.ndarray) -> float:
        is_bounded = self._climb(row, sign, float(np.median(even)))
        highest = np.nanmax(sign * self.values[row])
        # A logarithm is followed only so far, and it should be seen to leave the picture.
        return highest if is_bounded else min(bulk(even)[1], (np.quantile(even, 0.95) + highest) / 2)

    def _climb(self, row: int, sign: int, typical: float) -> bool:
        """Sample towards the highest point of `sign` times the line, and tell whether it levels off."""
        while True:
            heights = sign * self.values[row] - typical
            best = int(np.nanargmax(heights))
            nearby = heights[max(best - _SUMMIT + 1, 0) : best + _SUMMIT]
            if np.count_nonzero(nearby >= 0.99 * heights[best]) >= _SUMMIT:
                return True
            around = self.parameters[max(best - 1, 0) : best + 2]
            if around[-1] - around[0] < _NARROWEST:
                return False
            self._add(np.linspace(around[0], around[-1], _POINTS_A_CLIMB + 2)[1:-1])

    def refine(self, limits: Limits) -> None:
        """Halve every interval at which a line bends, steps or ends, as seen between `limits`."""
        while True:
            widths = np.diff(self.parameters)
            rough = self._rough(limits).any(axis=0) & (widths > _NARROWEST)
            self.is_resolved = not rough.any()
            if self.is_resolved or len(self.parameters) + rough.sum() > self._budget:
                return
            self._add(self.parameters[:-1][rough] + widths[rough] / 2)

    def line(self, row: int, limits: Limits) -> tuple[np.ndarray, np.ndarray]:
        """Parameters and values, with a NaN in every step that refinement did not smooth out."""
        heights = _heights(self.values[row], limits)
        steps = abs(np.diff(heights))
        is_narrow = np.diff(self.parameters) <= _NARROWEST
        gaps = np.flatnonzero(steps > np.where(is_narrow, _JUMP, _STEP)) + 1
        values = limits[0] + heights * (limits[1] - limits[0])
        return np.insert(self.parameters, gaps, np.nan), np.insert(values, gaps, np.nan)

    def _rough(self, limits: Limits) -> np.ndarray:
        heights, widths = _heights(self.values, limits), np.diff(self.parameters)
        steps = np.diff(heights)
        slopes = steps / widths
        bends = abs(np.diff(slopes)) * widths[1:] * widths[:-1] / (widths[1:] + widths[:-1]) > _BEND
        rough = (abs(steps) > _STEP) | np.diff(np.isnan(heights))
        rough[:, 1:] |= bends
        rough[:, :-1] |= bends
        return rough

    def _add(self, parameters: np.ndarray) -> None:
        values = np.concatenate([self.values, self._sampler(parameters)], axis=1)
        self.parameters, order = np.unique(np.concatenate([self.parameters, parameters]), return_index=True)
        self.values = values[:, order]


def bulk(values: np.ndarray, tail: float = 0.05) -> Limits:
    """A range that shows most of some evenly spread `values`, with room on either side."""
    low, high = np.quantile(values, [tail, 1 - tail])
    return (
        (low - (high - low) * 0.75, high + (high - low) * 0.75) if low < high else (min(values), max(values))
    )


def widened(limits: Limits, margin: float = 0.0) -> Limits:
    """`limits` with a margin, and with room even for a constant and its rounding errors."""
    low, high = limits
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        return low - (abs(low) or 1) / 2, high + (abs(high) or 1) / 2
    return low - margin * (high - low), high + margin * (high - low)


def _heights(values: np.ndarray, limits: Limits) -> np.ndarray:
    return np.clip((values - limits[0]) / (limits[1] - limits[0]), -_OFF_PICTURE, 1 + _OFF_PICTURE)
