"""Where a table's work is done: in local processes, or on a Dask cluster."""

import signal
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, ProcessPoolExecutor
from contextlib import contextmanager

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError

_CONNECTION_SECONDS = 10


@contextmanager
def processes(count: int) -> Iterator[Executor | None]:
    """A pool of `count` processes, or none for one."""
    if count == 1:
        yield None
        return
    limits.PROCESSES.check(count)
    # Ctrl-C reaches the whole process group; the workers are to end at once, without a traceback each.
    with ProcessPoolExecutor(
        count, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_DFL)
    ) as pool:
        try:
            yield pool
        except BrokenExecutor:
            raise EvaluationError("a worker process died") from None


@contextmanager
def cluster(address: str) -> Iterator[Executor]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise EvaluationError(
            '--scheduler needs Dask: run pip install ".[cluster]" in the checkout'
        ) from None
    try:
        client = Client(address, timeout=_CONNECTION_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise EvaluationError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        try:
            yield client.get_executor(pure=False)
        except (CancelledError, KilledWorker) as error:
            raise EvaluationError(f"the cluster gave up on the work: {error}") from None
