"""Exclusive use of flint's process-wide settings."""

import threading
from types import TracebackType

from flint import ctx

_NO_SERIES_CAP = 1 << 30
_lock = threading.RLock()


class working_precision:
    """Hold the lock that guards flint's `ctx` and our caches, at `bits` of precision; then restore `ctx`."""

    def __init__(self, bits: int) -> None:
        self._bits = bits

    def __enter__(self) -> None:
        _lock.acquire()
        self._outer = ctx.prec, ctx.cap
        ctx.prec, ctx.cap = self._bits, _NO_SERIES_CAP

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        ctx.prec, ctx.cap = self._outer
        _lock.release()
