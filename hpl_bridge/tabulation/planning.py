"""From an expression in a session to a job, and from its points to rows in order."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future
from itertools import islice
from typing import TypeVar

from hpl_bridge.backend import ArrayBackend
from hpl_bridge.errors import EvaluationError, HPLError
from hpl_bridge.expr import Call, Expr, S, Symbol
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.traversal import parts
from hpl_bridge.language.declaration import HOLD_ALL
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.approximation import require_provable
from hpl_bridge.language.numerics.arrays import compiled
from hpl_bridge.language.numerics.quantities import DEFAULT_SIGN, free_symbols
from hpl_bridge.tabulation.grids import Points
from hpl_bridge.tabulation.jobs import Job

_Result = TypeVar("_Result")
# Below this many points, the ball backend is done before the array backend has started.
_WORTH_ARRAYS = 2_000
_ARRAY_CHUNK = 10_000
_LARGEST_CHUNK = 32
_CHUNKS_IN_FLIGHT = 128


def plan(kernel: Kernel, expr: Expr, variables: Sequence[Symbol], digits: int | None, count: int) -> Job:
    """Evaluate `expr` as far as can be done while the `variables` have no values."""
    try:
        with kernel.sources.call(), kernel.definitions.localised(variables), kernel.awaiting(variables):
            expr = kernel.evaluate(expr)
    except EvaluationError:
        pass  # It may need numbers, as NIntegrate does; if not, each row will tell.
    if digits is not None:
        require_provable(kernel, expr, digits)
    definitions = kernel.definitions.needed_by(S.List(expr, DEFAULT_SIGN), without=variables)
    if not any(isinstance(part, Call) and kernel.attributes(part.head) & HOLD_ALL for part in parts(expr)):
        free = [name for name in free_symbols(kernel, expr) if not kernel.definitions.defines(name)]
        if unknown := [str(name) for name in free if name not in variables]:
            raise EvaluationError(f"{', '.join(unknown)} must be given a value")
    program = "\n".join(map(str, [*definitions, expr]))
    on_arrays = digits is None and _suits_arrays(kernel, expr, variables, count)
    return Job(
        program,
        tuple(name.name for name in variables),
        len(listed(expr)),
        digits,
        kernel.backend_name,
        on_arrays,
    )


def _suits_arrays(kernel: Kernel, expr: Expr, variables: Sequence[Symbol], count: int) -> bool:
    if kernel.chosen_backend is not None:
        wanted = isinstance(kernel.chosen_backend, ArrayBackend)
    else:
        wanted = count >= _WORTH_ARRAYS
    try:
        return wanted and bool(compiled(kernel, expr, variables))
    except (HPLError, ImportError):
        return False


def in_chunks(
    work: Callable[[Job, Points], _Result], job: Job, points: Points, executor: Executor | None
) -> Iterator[_Result]:
    """The results of `work` on successive slices of `points`, a bounded number being under way at a time."""
    size = _ARRAY_CHUNK if job.on_arrays else min(_LARGEST_CHUNK, 1 + len(points) // _CHUNKS_IN_FLIGHT)
    chunks = (points[start : start + size] for start in range(0, len(points), size))
    if executor is None:
        yield from (work(job, chunk) for chunk in chunks)
        return
    pending: deque[Future[_Result]] = deque()
    try:
        while True:
            pending += [
                executor.submit(work, job, chunk)
                for chunk in islice(chunks, _CHUNKS_IN_FLIGHT - len(pending))
            ]
            if not pending:
                return
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()
