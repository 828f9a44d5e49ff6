"""Walking over broadcast arrays a block at a time, on all cores."""

import math
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import reduce
from numbers import Number
from typing import Any

import numba
import numpy as np

from hpl_bridge.errors import EvaluationError

# The flat position of a block, and its numbers from each array: contiguous, float64 or complex128.
Block = tuple[int, tuple[np.ndarray, ...]]

# Worth a thread, and short enough for Ctrl-C.
_TASK_NANOSECONDS = 4_000_000


def as_numbers(x: Any) -> np.ndarray:
    """`x` as an array of a numerical type, without a copy if it is one."""
    array = np.asarray(x)
    if array.dtype == object and all(isinstance(item, Number) for item in array.flat):
        array = array.astype(complex)
    if array.dtype.kind not in "biufc":
        raise EvaluationError(f"expected a number or an array of numbers, not {x!r:.60}")
    return array


def masked_like(values: np.ndarray, arguments: Sequence[Any]) -> np.ndarray:
    """`values`, masked wherever one of the `arguments` is."""
    masks = [np.ma.getmaskarray(x) for x in arguments if isinstance(x, np.ma.MaskedArray)]
    if not masks:
        return values
    return np.ma.array(values, mask=reduce(np.logical_or, masks, np.zeros(values.shape, bool)))


def shape_of(arrays: Sequence[np.ndarray]) -> tuple[int, ...]:
    shapes = {array.shape for array in arrays}
    return shapes.pop() if len(shapes) == 1 else np.broadcast_shapes(*shapes)


def walk(
    consume: Callable[[Iterator[Block]], None],
    arrays: Sequence[np.ndarray],
    size: int,
    cost: int,
    threads: int | None,
) -> None:
    """Hand every block of at most `size` points, of about `cost` nanoseconds each, to a call of `consume`."""
    if threads is None:
        threads = numba.config.NUMBA_NUM_THREADS  # type: ignore[attr-defined]
    elif threads < 1:
        raise EvaluationError(f"threads must be at least 1, not {threads}")
    count = math.prod(shape_of(arrays))
    step = size * math.ceil(_TASK_NANOSECONDS / (size * cost))
    if threads == 1 or count <= step:
        consume(_blocks(arrays, size, 0, count))
        return
    # The first block is done alone, so that tables are mostly derived only once.
    consume(_blocks(arrays, size, 0, size))
    tasks = (_blocks(arrays, size, start, min(start + step, count)) for start in range(size, count, step))
    # Threads of our own, unlike Numba's, survive a fork and calls from several threads at once.
    with ThreadPoolExecutor(threads) as pool:
        for _ in pool.map(consume, tasks):
            pass


def _blocks(arrays: Sequence[np.ndarray], size: int, start: int, stop: int) -> Iterator[Block]:
    iterator = np.nditer(  # type: ignore[call-overload]
        arrays,
        ["external_loop", "buffered", "ranged", "zerosize_ok"],
        [["readonly", "contig", "aligned"]] * len(arrays),
        [complex if array.dtype.kind == "c" else float for array in arrays],
        order="C",
        casting="same_kind",
        buffersize=min(size, stop - start),
    )
    iterator.iterrange = start, stop
    for block in iterator:
        yield iterator.iterindex, block if isinstance(block, tuple) else (block,)
