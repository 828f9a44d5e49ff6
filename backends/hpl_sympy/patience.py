"""A bound on SymPy's time, since some of its algorithms never end."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from hpl_bridge.errors import UnsupportedError
from hpl_bridge.limits import Limit


class _Expired(BaseException):
    """No Exception, for SymPy catches many of those and carries on."""


def _expire(*_: object) -> None:
    raise _Expired


@contextmanager
def within(seconds: Limit) -> Iterator[None]:
    """Give up after so much CPU time. Only the main thread on Unix has a timer, and an outer one prevails."""
    in_main_thread = threading.current_thread() is threading.main_thread()
    if not (in_main_thread and hasattr(signal, "setitimer")) or any(signal.getitimer(signal.ITIMER_VIRTUAL)):
        yield
        return
    handler = signal.signal(signal.SIGVTALRM, _expire)
    try:
        try:
            signal.setitimer(signal.ITIMER_VIRTUAL, seconds.value, 1)
            yield
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    except _Expired:
        raise UnsupportedError(seconds.error().reason) from None
    finally:
        signal.signal(signal.SIGVTALRM, handler)
