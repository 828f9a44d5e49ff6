"""The polynomials that stand for a list of words in double precision."""

import io
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from hpl_bridge import limits
from hpl_bridge.indices import Word
from hpl_numpy import caching
from hpl_numpy.pieces import LINE, PLANE

ROWS_A_PIECE = 4
ON_LINE = 2 * len(LINE)


class Table(NamedTuple):
    """Rows: polynomials in log t whose coefficients are polynomials in t, all with the highest power first.

    Each word in turn has four rows on each piece: the real and the imaginary part of the coefficients, and
    the same for the *fine* terms, which cancel and so are summed in twice the precision. Most words have
    none; bit n of `fine_pieces` tells whether any has some on piece n.

    The pieces are those of the line, then their ends, where t = 0 and log t is taken as 0, and then those of
    the plane, if the table has them. There the coefficients are complex, each a pair of doubles, and the rows
    for imaginary parts are empty.

    Row r holds the polynomials from rows[r] up to rows[r + 1], and polynomial p the coefficients from
    polynomials[p] up to polynomials[p + 1], of which there is at least one.
    """

    pieces: int
    fine_pieces: int
    rows: np.ndarray
    polynomials: np.ndarray
    coefficients: np.ndarray


@lru_cache(maxsize=2048)
def table_of(words: tuple[Word, ...], plane: bool, fine_rows: bool = True) -> Table:
    """The table for the real line, and for the upper half-plane too if `plane`."""
    limits.DOUBLE_WEIGHT.check(max(map(len, words), default=0))
    request = words, plane, fine_rows
    stream = io.BytesIO(caching.cached(repr(request), partial(_derive, *request)))
    rows, polynomials, coefficients = (np.load(stream, allow_pickle=False) for _ in range(3))
    pieces = ON_LINE + len(PLANE) * plane
    has_fine_rows = np.diff(rows).reshape(len(words), pieces, ROWS_A_PIECE)[..., 2:].any(axis=(0, 2))
    return Table(pieces, int(has_fine_rows @ 2 ** np.arange(pieces)), rows, polynomials, coefficients)


def _derive(words: tuple[Word, ...], plane: bool, fine_rows: bool) -> bytes:
    from hpl_bridge.progress import progress
    from hpl_numpy.expansions import expand
    from hpl_numpy.fitting import fit, limit

    insides, ends = [], []
    for piece in progress(LINE + PLANE * plane, f"pieces of a table of {len(words)} HPLs"):
        expansions = expand(words, piece)
        pairs = zip(expansions, words, strict=True)
        insides.append([fit(series, errors, piece, len(word), fine_rows) for (series, errors), word in pairs])
        if piece in LINE:
            ends.append([limit(series) for series, _ in expansions])
    by_piece = insides[: len(LINE)] + ends + insides[len(LINE) :]
    rows = [row for by_word in zip(*by_piece, strict=True) for four in by_word for row in four]
    polynomials = [polynomial for row in rows for polynomial in row]
    stream = io.BytesIO()
    for nested in (rows, polynomials):
        np.save(stream, np.cumsum([0, *map(len, nested)], dtype=np.uint32))
    np.save(stream, np.concatenate([[], *polynomials]))
    return stream.getvalue()
