"""The evaluation of a table, at one point or at many.

Many points are taken a block at a time and sorted by piece. Each polynomial then runs over whole lanes of
points, with the same coefficients for all.
"""

import math
import sys
from typing import Any

import numpy as np

from hpl_bridge.indices import Word
from hpl_numpy import horner, lanes
from hpl_numpy.jit import compiled, inlined
from hpl_numpy.lanes import WIDTH, fma, load, store, unless_zero
from hpl_numpy.pieces import LINE, PLANE, SEAM
from hpl_numpy.tables import ROWS_A_PIECE, Table, table_of

_MATRICES = np.array([piece.matrix for piece in LINE + PLANE], complex)
_ON_LINE, _PIECES = len(LINE), len(_MATRICES)
_LARGEST, _SMALLEST = sys.float_info.max, math.ulp(0.0)
BLOCK = 4096
# The rows of the work space. An imaginary part follows its real part.
_X, _T, _T_ERROR, _LOG, _LOG_ERROR, _SIGN = range(0, 12, 2)


@inlined
def _locate(re: float, im: float) -> tuple[int, float, float]:
    """The piece of re + i |im|, and the parts of its t."""
    size, im = abs(re), abs(im)
    if not (size <= _LARGEST and im <= _LARGEST):
        # A finite limit at infinity is the same all over the half-plane.
        return 3 + 4 * (re < 0), math.nan if math.isnan(size + im) else 0.0, 0.0
    if im == 0:
        piece = (size > SEAM) + (size > 1) + (size > 1 / SEAM) + 4 * (re < 0)
        m = _MATRICES[piece]
        return piece, (m[0].real * re + m[1].real) / (m[2].real * re + m[3].real), 0.0
    # On the sphere, the point lies along (re, im, height).
    height = (re * re + im * im - 1) / 2
    piece = _ON_LINE + (
        int(height > 0) if abs(height) >= max(size, im) else 2 + (re < 0) if size >= im else 4
    )
    m, x = _MATRICES[piece], complex(re, im)
    t = (m[0] * x + m[1]) / (m[2] * x + m[3])
    return piece, t.real, t.imag


@inlined
def _complex_log(re: float, im: float) -> tuple[float, float]:
    """It stays finite at 0, where the piece around i has no use for it."""
    return math.log(max(math.hypot(re, im), _SMALLEST)), math.atan2(im, re)


@inlined
def _finite(part: float) -> float:
    return max(-_LARGEST, min(part, _LARGEST))


@inlined
def _sign(im: float, side: int) -> float:
    """-1 in the lower half-plane, whose values are the conjugates of those in the upper."""
    return -1.0 if math.copysign(1.0, im) < 0 or (im == 0 and side < 0) else 1.0


@inlined
def _has_fine_rows(table: Table, row: int) -> bool:
    return table.rows[row + 2] < table.rows[row + ROWS_A_PIECE]


@compiled
def value_at(table: Table, x: complex, side: int) -> complex:
    """The first word of a table that covers the plane."""
    piece, re, im = _locate(x.real, x.imag)
    row = ROWS_A_PIECE * piece
    if piece < _ON_LINE:
        log = math.log(re)
        value = horner.real_value(table, row, re, log)
        if _has_fine_rows(table, row):
            log = unless_zero(re, log)
            errors = horner.real_errors(_MATRICES[piece], _finite(x.real), re, log)
            value = horner.real_refined(table, row, (re, errors[0]), (log, errors[1]), value)
    else:
        t, logs = (re, im), _complex_log(re, im)
        value = horner.complex_value(table, row, t, logs)
        if _has_fine_rows(table, row):
            pairs = horner.complex_errors(_MATRICES[piece], (x.real, abs(x.imag)), t, logs)
            value = horner.complex_refined(table, row, (t, pairs[0]), (logs, pairs[1]), value)
    return complex(value[0], value[1] * _sign(x.imag, side) + 0.0)


@inlined
def _sort(x: np.ndarray, side: int, slots: np.ndarray, bounds: np.ndarray, work: np.ndarray) -> None:
    """Give each point a slot among those of its piece, and put there its x, t, log t and sign."""
    starts, ends = bounds[0], bounds[1]
    unsorted_re, unsorted_im = work[_T_ERROR], work[_T_ERROR + 1]  # These rows are free for now.
    for piece in range(_PIECES):
        ends[piece] = 0
    for i in range(len(x)):
        piece, unsorted_re[i], unsorted_im[i] = _locate(x[i, 0], x[i, 1] if x.shape[1] == 2 else 0.0)
        slots[i] = piece
        ends[piece] += 1
    for piece in range(_PIECES):
        starts[piece + 1] = starts[piece] + (ends[piece] + WIDTH - 1) // WIDTH * WIDTH
        ends[piece] = starts[piece]
    for i in range(len(x)):
        piece, re, x_im = slots[i], unsorted_re[i], x[i, 1] if x.shape[1] == 2 else 0.0
        slots[i] = slot = ends[piece]
        ends[piece] += 1
        work[_X, slot], work[_T, slot], work[_SIGN, slot] = _finite(x[i, 0]), re, _sign(x_im, side)
        if piece < _ON_LINE:
            work[_LOG, slot] = math.log(re)
        else:
            work[_X + 1, slot], work[_T + 1, slot] = abs(x_im), unsorted_im[i]
            work[_LOG, slot], work[_LOG + 1, slot] = _complex_log(re, unsorted_im[i])


@inlined
def _pair(work: np.ndarray, row: int, slot: int) -> Any:
    return load(work[row], slot), load(work[row + 1], slot)


@inlined
def _find_errors(piece: int, starts: np.ndarray, work: np.ndarray) -> None:
    """Put the rounding errors of t and log t into the slots of a piece."""
    for slot in range(starts[piece], starts[piece + 1], WIDTH):
        x, t, log = _pair(work, _X, slot), _pair(work, _T, slot), _pair(work, _LOG, slot)
        if piece < _ON_LINE:
            errors = horner.real_errors(_MATRICES[piece], x[0], t[0], unless_zero(t[0], log[0]))
            t_error, log_error = (errors[0], t[1]), (errors[1], t[1])
        else:
            t_error, log_error = horner.complex_errors(_MATRICES[piece], x, t, log)
        for part in range(2):
            store(work[_T_ERROR + part], slot, t_error[part])
            store(work[_LOG_ERROR + part], slot, log_error[part])


@inlined
def _lanes_of_values(table: Table, piece: int, row: int, work: np.ndarray, slot: int) -> Any:
    if piece < _ON_LINE:
        t, log = load(work[_T], slot), load(work[_LOG], slot)
        value = horner.real_value(table, row, t, log)
        if not _has_fine_rows(table, row):
            return value
        t_error, log_error = load(work[_T_ERROR], slot), load(work[_LOG_ERROR], slot)
        return horner.real_refined(table, row, (t, t_error), (unless_zero(t, log), log_error), value)
    ts, logs = _pair(work, _T, slot), _pair(work, _LOG, slot)
    value = horner.complex_value(table, row, ts, logs)
    if not _has_fine_rows(table, row):
        return value
    t_errors, log_errors = _pair(work, _T_ERROR, slot), _pair(work, _LOG_ERROR, slot)
    return horner.complex_refined(table, row, (ts, t_errors), (logs, log_errors), value)


@inlined
def _sweep(table: Table, word: int, starts: Any, work: Any, values: Any, parts: int, target: Any) -> None:
    """Put the word at each slot into `values`, while `target`, where they go next, comes from memory."""
    for piece in range(table.pieces):
        row = ROWS_A_PIECE * (word * table.pieces + piece)
        for slot in range(starts[piece], starts[piece + 1], WIDTH):
            lanes.prefetch(target, parts * slot)
            re, im = _lanes_of_values(table, piece, row, work, slot)
            if parts == 1:
                store(values, slot, fma(im, unless_zero(im, math.nan), re))
            else:
                lanes.prefetch(target, 2 * slot + WIDTH)
                lanes.store_pairs(values, 2 * slot, re, fma(im, load(work[_SIGN], slot), 0.0))


@inlined
def _unsort(values: np.ndarray, slots: np.ndarray, target: np.ndarray) -> None:
    for i in range(len(slots)):
        target[i] = values[slots[i]]


@compiled
def _evaluate(table: Table, x: np.ndarray, side: int, out: np.ndarray, parts: int, start: int) -> None:
    """`evaluate` on arrays of doubles, `parts` to a result, so that one compilation serves all types."""
    size = min(len(x), BLOCK) + min(len(x), _PIECES) * WIDTH
    work, values = np.zeros((_SIGN + 1, size)), np.empty(2 * size)
    slots, bounds = np.empty(size, np.uint32), np.zeros((2, _PIECES + 1), np.intp)
    for first in range(0, len(x), BLOCK):
        count = min(BLOCK, len(x) - first)
        _sort(x[first : first + count], side, slots, bounds, work)
        for piece in range(table.pieces):
            if table.fine_pieces >> piece & 1:
                _find_errors(piece, bounds[0], work)
        for word in range(len(out)):
            target = out[word, parts * (start + first) :]
            _sweep(table, word, bounds[0], work, values, parts, target)
            if parts == 1:
                _unsort(values, slots[:count], target)
            else:
                _unsort(values.view(np.complex128), slots[:count], target.view(np.complex128))


def evaluate(words: tuple[Word, ...], x: np.ndarray, side: int, out: np.ndarray, start: int = 0) -> None:
    """Set out[w, start + i] to words[w] at x[i]. Both arrays are contiguous, and float64 or complex128.

    A value that is not real goes into a real array as NaN.
    """
    table = table_of(words, x.dtype == complex and bool(x.imag.any()))
    parts = x[:, None].view(float)
    parts.flags.writeable = False
    _evaluate(table, parts, side, out.view(float), out.itemsize // 8, start)
