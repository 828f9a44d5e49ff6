"""The evaluation of a table, at one point or at many.

Many points are taken a block at a time and sorted by piece. Each polynomial then runs over whole lanes of
points, with the same coefficients for all.
"""

import math
from typing import Any

import numba
import numpy as np

from hpl_bridge.indices import Word
from hpl_numpy import horner, lanes
from hpl_numpy.jit import compiled, inlined
from hpl_numpy.lanes import WIDTH, load, store
from hpl_numpy.pieces import LINE, PLANE, SEAM
from hpl_numpy.tables import ON_LINE, ROWS_A_PIECE, Table, table_of

_MATRICES = np.array([piece.matrix for piece in LINE + LINE + PLANE], complex)
_FIRST_END, _PIECES = len(LINE), len(_MATRICES)
_SMALLEST = math.ulp(0.0)
BLOCK = 4096
# A larger result will not stay in the caches, so it is written past them.
_CACHED_BYTES = 2**24
# The rows of the work space. An imaginary part follows its real part.
_X, _T, _T_ERROR, _LOG, _LOG_ERROR, _SIGN = range(0, 12, 2)


@inlined
def _locate(re: float, im: float) -> tuple[int, float, float]:
    """The piece of re + i |im|, and the parts of its t. At an end t is given as 1, to make log t zero."""
    size, im = abs(re), abs(im)
    if not (size < math.inf and im < math.inf):
        # A finite limit at infinity is the same all over the half-plane.
        return (3, math.nan, 0.0) if math.isnan(size + im) else (_FIRST_END + 3 + 4 * (re < 0), 1.0, 0.0)
    if im == 0:
        piece = (size > SEAM) + (size > 1) + (size > 1 / SEAM) + 4 * (re < 0)
        m = _MATRICES[piece]
        t = (m[0].real * re + m[1].real) / (m[2].real * re + m[3].real)
        return (_FIRST_END + piece, 1.0, 0.0) if size == 0 or size == 1 else (piece, t, 0.0)
    # On the sphere, the point lies along (re, im, height).
    height = (re * re + im * im - 1) / 2
    nearest = int(height > 0) if abs(height) >= max(size, im) else 2 + (re < 0) if size >= im else 4
    m, x = _MATRICES[ON_LINE + nearest], complex(re, im)
    z = (m[0] * x + m[1]) / (m[2] * x + m[3])
    return ON_LINE + nearest, z.real, z.imag


@inlined
def _complex_log(re: float, im: float) -> tuple[float, float]:
    """The logarithm for re >= 0. Around i it is not used, and need only be finite."""
    re = max(re, _SMALLEST)
    square = re * re + im * im
    return math.log(square) / 2 if square > 1e-300 else math.log(math.hypot(re, im)), math.atan(im / re)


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
    if piece < ON_LINE:
        log = math.log(re)
        value = horner.real_value(table, row, re, log)
        if _has_fine_rows(table, row):
            errors = horner.real_errors(_MATRICES[piece], x.real, re, log)
            value = horner.real_refined(table, row, (re, errors[0]), (log, errors[1]), value)
    else:
        t, logs = (re, im), _complex_log(re, im)
        value = horner.complex_value(table, row, t, logs)
        if _has_fine_rows(table, row):
            pairs = horner.complex_errors(_MATRICES[piece], (x.real, abs(x.imag)), t, logs)
            value = horner.complex_refined(table, row, (t, pairs[0]), (logs, pairs[1]), value)
    return complex(value[0], value[1] * _sign(x.imag, side) + 0.0)


@inlined
def _sort(x: np.ndarray, side: int, slots: np.ndarray, bounds: np.ndarray, work: np.ndarray) -> bool:
    """Give each point a slot among those of its piece, and put there its x, t, log t and sign.

    The result tells whether any sign is negative.
    """
    has_lower_points = False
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
        work[_X, slot], work[_T, slot], work[_SIGN, slot] = x[i, 0], re, _sign(x_im, side)
        has_lower_points |= work[_SIGN, slot] < 0
        if piece < ON_LINE:
            work[_LOG, slot] = math.log(re)
        else:
            work[_X + 1, slot], work[_T + 1, slot] = abs(x_im), unsorted_im[i]
            work[_LOG, slot], work[_LOG + 1, slot] = _complex_log(re, unsorted_im[i])
    return has_lower_points


@inlined
def _pair(work: np.ndarray, row: int, slot: int) -> Any:
    return load(work[row], slot), load(work[row + 1], slot)


@inlined
def _find_errors(piece: int, starts: np.ndarray, work: np.ndarray) -> None:
    """Put the rounding errors of t and log t into the slots of a piece."""
    for slot in range(starts[piece], starts[piece + 1], WIDTH):
        x, t, log = _pair(work, _X, slot), _pair(work, _T, slot), _pair(work, _LOG, slot)
        if piece < ON_LINE:
            errors = horner.real_errors(_MATRICES[piece], x[0], t[0], log[0])
            t_error, log_error = (errors[0], t[1]), (errors[1], t[1])
        else:
            t_error, log_error = horner.complex_errors(_MATRICES[piece], x, t, log)
        for part in range(2):
            store(work[_T_ERROR + part], slot, t_error[part])
            store(work[_LOG_ERROR + part], slot, log_error[part])


@inlined
def _on_line(table: Table, row: int, work: np.ndarray, slot: int) -> Any:
    return horner.real_value(table, row, load(work[_T], slot), load(work[_LOG], slot))


@inlined
def _finely_on_line(table: Table, row: int, work: np.ndarray, slot: int) -> Any:
    t = load(work[_T], slot), load(work[_T_ERROR], slot)
    log = load(work[_LOG], slot), load(work[_LOG_ERROR], slot)
    return horner.real_refined(table, row, t, log, _on_line(table, row, work, slot))


@inlined
def _in_plane(table: Table, row: int, work: np.ndarray, slot: int) -> Any:
    t, log = _pair(work, _T, slot), _pair(work, _LOG, slot)
    value = horner.complex_value(table, row, t, log)
    if not _has_fine_rows(table, row):
        return value
    t_error, log_error = _pair(work, _T_ERROR, slot), _pair(work, _LOG_ERROR, slot)
    return horner.complex_refined(table, row, (t, t_error), (log, log_error), value)


def _sweep(lanes_of_values: Any) -> Any:
    """A loop of its own for each way to a value, so that the common one has the registers to itself."""

    @inlined
    def sweep(table: Table, row: int, span: Any, work: Any, values: Any, parts: int) -> None:
        for slot in range(span[0], span[1], WIDTH):
            re, im = lanes_of_values(table, row, work, slot)
            if parts == 1:
                store(values, slot, re + lanes.nan_unless_zero(im))
            else:
                lanes.store_pairs(values, 2 * slot, re, im)

    return sweep


_sweep_line, _sweep_line_finely, _sweep_plane = map(_sweep, (_on_line, _finely_on_line, _in_plane))


@inlined
def _sweep_word(table: Table, word: int, starts: Any, work: Any, values: Any, parts: int) -> None:
    for piece in range(table.pieces):
        row, span = ROWS_A_PIECE * (word * table.pieces + piece), (starts[piece], starts[piece + 1])
        if piece >= ON_LINE:
            _sweep_plane(table, row, span, work, values, parts)
        elif _has_fine_rows(table, row):
            _sweep_line_finely(table, row, span, work, values, parts)
        else:
            _sweep_line(table, row, span, work, values, parts)


@numba.njit
def _aligned(count: int) -> np.ndarray:
    """Zeros that begin at a line of the cache."""
    zeros = np.zeros(count + 8)
    return zeros[(8 - np.intp(zeros.ctypes.data) // 8) % 8 :][:count]


@inlined
def _unsort(values: np.ndarray, slots: np.ndarray, target: np.ndarray, is_large: bool) -> None:
    if is_large:
        for i in range(len(slots)):
            lanes.copy_past_cache(target, i, values, slots[i])
    else:
        for i in range(len(slots)):
            target[i] = values[slots[i]]


@compiled
def _evaluate(table: Table, x: np.ndarray, side: int, out: np.ndarray, parts: int, start: int) -> None:
    """`evaluate` on arrays of doubles, `parts` to a result, so that one compilation serves all types."""
    size = (min(len(x), BLOCK) // WIDTH + min(len(x), _PIECES)) * WIDTH
    work, values = _aligned((_SIGN + 1) * size).reshape(-1, size), _aligned(2 * size)
    slots, bounds = np.empty(size, np.uint32), np.zeros((2, _PIECES + 1), np.intp)
    is_large = out.nbytes > _CACHED_BYTES and out.ctypes.data % 16 == 0
    for first in range(0, len(x), BLOCK):
        count = min(BLOCK, len(x) - first)
        has_lower_points = _sort(x[first : first + count], side, slots, bounds, work)
        for piece in range(table.pieces):
            if table.fine_pieces >> piece & 1:
                _find_errors(piece, bounds[0], work)
        for word in range(len(out)):
            target = out[word, parts * (start + first) :]
            _sweep_word(table, word, bounds[0], work, values, parts)
            if parts == 1:
                _unsort(values, slots[:count], target, is_large)
                continue
            for slot in range(bounds[0, -1] if has_lower_points else 0):
                values[2 * slot + 1] = work[_SIGN, slot] * values[2 * slot + 1] + 0.0
            _unsort(values.view(np.complex128), slots[:count], target.view(np.complex128), is_large)


def evaluate(words: tuple[Word, ...], x: np.ndarray, side: int, out: np.ndarray, start: int = 0) -> None:
    """Set out[w, start + i] to words[w] at x[i]. Both arrays are contiguous, and float64 or complex128.

    A value that is not real goes into a real array as NaN.
    """
    table = table_of(words, x.dtype == complex and bool(x.imag.any()))
    parts = x[:, None].view(float)
    parts.flags.writeable = False
    _evaluate(table, parts, side, out.view(float), out.itemsize // 8, start)
