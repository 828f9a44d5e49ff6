"""HPLs on arrays."""

import itertools
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Any

import numba
import numpy as np
from numpy.typing import ArrayLike

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.indices import Letter, Word, to_word
from hpl_numpy import blocks, kernel
from hpl_numpy.tables import table_of


def hpl(
    indices: Iterable[Letter], x: ArrayLike, side: int = 1, real: bool = False, *, threads: int | None = None
) -> Any:
    """H(indices; x) as complex128, in the shape of `x`.

    A point on a cut is taken from above, unless `side` is -1 or its imaginary part is -0.0. With `real`, the
    result is float64, and NaN where the value is not real.
    """
    return _values((to_word(indices),), x, side, real, threads)[0]


def hpl_all(
    weight: int, x: ArrayLike, side: int = 1, real: bool = False, *, threads: int | None = None
) -> np.ndarray:
    """Every word up to `weight`: entry n along the first axis is `hpl(words(weight)[n], x, side, real)`."""
    return _values(words(weight), x, side, real, threads)


@cache
def words(weight: int) -> tuple[Word, ...]:
    """The words of weight 1 to `weight` in a-notation: by weight, then in the order -1, 0, 1 of letters."""
    if not isinstance(weight, int | np.integer) or weight < 0:
        raise EvaluationError(f"a weight must be an integer and not negative, not {weight!r}")
    limits.ALL_WORDS_WEIGHT.check(weight)
    return tuple(word for n in range(1, weight + 1) for word in itertools.product((-1, 0, 1), repeat=n))


def scalar_kernel(indices: Iterable[Letter], side: int = 1, real: bool = False) -> Callable[[Any], Any]:
    """`hpl` of one number, as a function that Numba code can call."""
    table, side = table_of((to_word(indices),), True), _checked(side)

    def complex_value(x: complex) -> complex:
        return kernel.value_at(table, np.complex128(x), side)

    def real_value(x: complex) -> float:
        value = kernel.value_at(table, np.complex128(x), side)
        return value.real if value.imag == 0 else np.nan

    return numba.njit(real_value if real else complex_value, nogil=True)


def _values(chosen: tuple[Word, ...], x: ArrayLike, side: int, real: bool, threads: int | None) -> np.ndarray:
    points, side = blocks.as_numbers(x), _checked(side)
    out = np.empty((len(chosen), points.size), float if real else complex)

    def fill(stream: Iterator[blocks.Block]) -> None:
        for start, (block,) in stream:
            kernel.evaluate(chosen, block, side, out, start)

    cost = 10 + 4 * len(chosen)
    blocks.walk(fill, [points], kernel.BLOCK * (4 if len(chosen) < 100 else 1), cost, threads)
    return blocks.masked_like(out.reshape(len(chosen), *points.shape), [x])


def _checked(side: int) -> int:
    if side not in (1, -1):
        raise EvaluationError(f"the side of a cut must be 1 or -1, not {side!r}")
    return int(side)
