"""From the expansion of a word on a piece to the short polynomials of a table."""

from functools import cache

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial

from hpl_numpy.expansions import FINE_TERMS
from hpl_numpy.pieces import LINE, Piece

Row = list[np.ndarray]

# What shortening a polynomial may cost, relative to 1 and to the terms of the word, whichever is less.
_TOLERANCE = 2.0**-54


def fit(series: np.ndarray, errors: np.ndarray, piece: Piece, weight: int, fine_rows: bool) -> list[Row]:
    """The four rows for the coefficients series[k, n] + errors[k, n] of log(t)^k t^n."""
    logs, powers = _samples(piece, *series.shape)
    sizes, allowed_loss = _sizes(series, logs, powers), 12 if weight <= 4 else 100
    may_cancel = fine_rows and sizes.max() > allowed_loss
    count = _cancelling_terms(series, logs, powers, allowed_loss) if may_cancel else 0
    # The greatest effect of an error in each coefficient, relative to what the tolerance is measured by.
    scales = (abs(logs) / sizes.clip(1e-300, 1)).max(axis=2)
    effects = (scales[:, None] * abs(powers[:, :, 0])).max(axis=2)
    plain = np.hstack([errors[:, :count], series[:, count:]])
    rows: list[Row] = [[], [], [], []]
    parts = [(series.real, plain.real), (series.imag, plain.imag)] if piece in LINE else [(series, plain)]
    for n, (whole, kept) in enumerate(parts):
        if whole.any():
            columns = zip(whole, kept, effects, strict=True)
            rows[n] = [_shortened(*column, piece) for column in columns]
            rows[n + 2] = list(whole[:, :count]) if count else []
    for row in rows:
        while row and not row[-1].any():
            row.pop()
    return [[polynomial[::-1].copy().view(float) for polynomial in row[::-1]] for row in rows]


def limit(series: np.ndarray) -> list[Row]:
    """The four rows for the value at t = 0, whose parts may be infinite."""
    rows: list[Row] = [[], [], [], []]
    for row, part in zip(rows, (series.real, series.imag), strict=False):
        if part[:, 0].any():
            k = part[:, 0].nonzero()[0][-1]
            row.append(part[k, :1] * (-np.inf) ** k)
    return rows


@cache
def _samples(piece: Piece, log_powers: int, terms: int) -> tuple[np.ndarray, np.ndarray]:
    """The powers of log t and of t, by power, radius and angle."""
    angles = np.zeros(1) if piece in LINE else np.linspace(-np.pi / 2, np.pi / 2, 9)
    log = np.log(piece.reach) - np.linspace(0, 6, 60)[:, None] ** 2 + 1j * angles
    powers = np.exp(np.arange(terms)[:, None, None] * log)
    return log ** np.arange(log_powers)[:, None, None], np.where(abs(powers) > 1e-100, powers, 0)


def _sizes(series: np.ndarray, logs: np.ndarray, powers: np.ndarray) -> np.ndarray:
    """The sum of the sizes of the terms at each sample. A sum of doubles errs by a few roundings of it."""
    return ((abs(series) @ abs(powers[:, :, 0]))[..., None] * abs(logs)).sum(0)


def _cancelling_terms(series: np.ndarray, logs: np.ndarray, powers: np.ndarray, allowed_loss: int) -> int:
    """How many powers of t must be summed in twice the precision, for a small error beside max(1, |H|)."""
    values = (np.tensordot(series, powers, 1) * logs).sum(0)
    # Between the samples there may be a zero.
    steps = [abs(np.gradient(values, axis=axis)) for axis in range(2) if values.shape[axis] > 1]
    allowed = allowed_loss * np.maximum(1, abs(values) - np.max(steps, axis=0))
    fits = (n for n in range(FINE_TERMS) if (_sizes(series[:, n:], logs, powers[n:]) <= allowed).all())
    return next(fits, FINE_TERMS)


def _shortened(series: np.ndarray, kept: np.ndarray, effects: np.ndarray, piece: Piece) -> np.ndarray:
    """The series `kept`, less what is negligible in `series`, from which it differs in a few terms.

    The first term stays as it is, and with it the relative accuracy as t goes to 0. On the line, the others
    lose their last Chebyshev components, which leaves under half of the terms that cutting them off would.
    """
    if not series.any():
        return kept[:1]
    start = series.nonzero()[0][0] + 1
    tail = series[start:]
    negligible = _TOLERANCE / effects[min(start, len(series) - 1)]
    if piece not in LINE:
        return kept[: start + _needed(tail * piece.reach ** np.arange(len(tail)), negligible)]
    to_chebyshev, to_powers = _bases(len(series), piece.reach)[:, : len(tail), : len(tail)]
    components = tail @ to_chebyshev
    count = _needed(components, negligible)
    return np.append(kept[:start], kept[start:][:count] - components[count:] @ to_powers[count:, :count])


def _needed(terms: np.ndarray, negligible: float) -> int:
    return int(np.count_nonzero(np.cumsum(abs(terms[::-1])) > negligible))


@cache
def _bases(length: int, reach: float) -> np.ndarray:
    """Row n of the first matrix is t^n in Chebyshev's polynomials on [0, reach]; the second undoes it."""
    to_chebyshev, to_powers = matrices = np.zeros((2, length, length))
    t, u = Chebyshev([reach / 2, reach / 2]), Polynomial([-1, 2 / reach])
    power, current, previous = t**0, u**0, u
    for n in range(length):
        to_chebyshev[n, : n + 1], to_powers[n, : n + 1] = power.coef, current.coef
        power, current, previous = power * t, 2 * u * current - previous, current
    return matrices
