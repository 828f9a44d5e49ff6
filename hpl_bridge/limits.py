"""The sizes past which input is refused."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from hpl_bridge.errors import LimitError


class Limit(NamedTuple):
    """The largest allowed `value` of `quantity`."""

    quantity: str
    value: int

    def error(self) -> LimitError:
        return LimitError(f"past the limit on {self.quantity}, which is {self.value:,}")

    def check(self, size: float) -> None:
        if size > self.value:
            raise self.error()


DIGITS = Limit("the digits asked for", 100_000)
INTEGRAL_DIGITS = Limit("the digits asked of NIntegrate", 500)
EXTRA_DIGITS = Limit("the extra digits spent on cancellation", 1_000)
INTEGER_DIGITS = Limit("the digits of an exact number", 1_000_000)
EXPONENT = Limit("the decimal exponent of an inexact number", 1_000_000)
WEIGHT = Limit("the weight of an HPL", 1_000)
DOUBLE_WEIGHT = Limit("the weight of an HPL in double precision", 32)
ALL_WORDS_WEIGHT = Limit("the weight up to which every word is computed", 10)
MATRIX = Limit("the entries of a matrix of relations", 50_000_000)
TERMS = Limit("the terms of an expansion", 2_000_000)
DEGREE = Limit("the degree of a polynomial that is cancelled or factored", 100_000)
PARAMETER = Limit("the size of a special function's order or parameter", 100_000)
SERIES_BYTES = Limit("the bytes of the series held for one HPL", 2_000_000_000)
SERIES_ORDER = Limit("the order of a series", 2_000)
CANCELLED_ORDERS = Limit("the orders of a series searched for a leading term", 64)
LIST_LENGTH = Limit("the length of a list or a loop", 5_000_000)
NESTING = Limit("the nesting depth of an expression", 1_000)
RECURSION = Limit("the recursion depth of an evaluation", 4_096)
REWRITES = Limit("the successive rewrites of one expression", 16_384)
MATCH_ATTEMPTS = Limit("the attempts to match one pattern", 1_000_000)
SYMPY_SECONDS = Limit("the CPU seconds that SymPy spends on one request", 20)
TABLE_POINTS = Limit("the points of a table", 10**12)
PROCESSES = Limit("the processes that share a table", 1_024)
PRINTED = Limit("the characters of a printed expression", 200_000_000)
FILE_BYTES = Limit("the bytes of an input file", 500_000_000)

_PYTHON_FRAMES = 60_000
_stack_lock = threading.Lock()
_outer_recursion_limits: list[int] = []


@contextmanager
def deep_stack() -> Iterator[None]:
    """Let Python recurse as far as NESTING and RECURSION allow, until the last thread leaves."""
    with _stack_lock:
        _outer_recursion_limits.append(sys.getrecursionlimit())
        sys.setrecursionlimit(max(_PYTHON_FRAMES, sys.getrecursionlimit()))
    try:
        yield
    except RecursionError:
        raise NESTING.error() from None
    finally:
        with _stack_lock:
            sys.setrecursionlimit(_outer_recursion_limits.pop())
