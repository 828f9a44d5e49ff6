"""From the expansion of a word on a piece to the short polynomials of a table."""

from functools import cache

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial

from hpl_numpy.expansions import FINE_TERMS
from hpl_numpy.pieces import LINE, Piece

Row = list[np.ndarray]

# What cutting a series may cost, relative to its first term.
_TOLERANCE = 2.0**-55
# The fine rows leave a little of each term in the plain ones, which then diverge where the word does.
_SHARE = 1 - 2.0**-20


def fit(series: np.ndarray, errors: np.ndarray, piece: Piece, weight: int, fine_rows: bool) -> list[Row]:
    """The four rows for the coefficients series[k, n] + errors[k, n] of log(t)^k t^n."""
    count = _cancelling_terms(series, piece, weight) if fine_rows else 0
    fine = series[:, :count] * _SHARE
    rest = series.copy()
    rest[:, :count] = (series[:, :count] - fine) + errors[:, :count]
    rows = []
    for part in (np.real, np.imag):
        pairs = zip(part(series), part(rest), strict=True)
        rows.append([_shortened(whole, kept, piece)[::-1] for whole, kept in pairs])
    rows += [[np.trim_zeros(terms, "b")[::-1] for terms in part if count] for part in (fine.real, fine.imag)]
    for row in rows:
        while row and not len(row[-1]):
            row.pop()
    return [row[::-1] for row in rows]


def _cancelling_terms(series: np.ndarray, piece: Piece, weight: int) -> int:
    """How many powers of t must be summed in twice the precision, for an error that is small beside 1 + |H|.

    A sum of doubles errs by a few roundings of the sum of the sizes of its terms.
    """
    allowed_loss = 8 if weight <= 4 else 64
    logs, powers = _samples(piece, *series.shape)
    values = (np.tensordot(series, powers, 1) * logs).sum(0)
    # Between two samples there may be a zero.
    least = abs(values) - abs(np.gradient(values, axis=0))
    allowed = allowed_loss * np.maximum(1, least)
    for count in range(FINE_TERMS):
        sizes = (abs(series[:, count:]) @ abs(powers[count:, :, 0]))[..., None] * abs(logs)
        if (sizes.sum(0) <= allowed).all():
            return count
    return FINE_TERMS


@cache
def _samples(piece: Piece, log_powers: int, terms: int) -> tuple[np.ndarray, np.ndarray]:
    """The powers of log t and of t, by power, radius and angle."""
    angles = np.zeros(1) if piece in LINE else np.linspace(-np.pi / 2, np.pi / 2, 7)
    log = np.log(piece.reach) - np.linspace(0, 6, 60)[:, None] ** 2 + 1j * angles
    powers = np.exp(np.arange(terms)[:, None, None] * log)
    return log ** np.arange(log_powers)[:, None, None], np.where(abs(powers) > 1e-30, powers, 0)


def _shortened(series: np.ndarray, kept: np.ndarray, piece: Piece) -> np.ndarray:
    """The real series `kept`, less what is negligible on the piece beside the first term of `series`.

    That term stays as it is, and with it the relative accuracy as t goes to 0. On the line, the terms after it
    lose their last Chebyshev components, which leaves under half of those that cutting them off would.
    """
    if not series.any():
        return kept[:0]
    start = series.nonzero()[0][0] + 1
    tail = series[start:]
    negligible = _TOLERANCE * min(abs(series[start - 1]), 1) / piece.reach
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
