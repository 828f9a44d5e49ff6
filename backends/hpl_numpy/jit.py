"""How the kernels are compiled."""

import pickle
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numba
from numba.core.caching import FunctionCache

from hpl_bridge import files
from hpl_numpy import caching

# These allocate nothing, so they are spared the atomic counting of references to arrays.
inlined = numba.njit(  # type: ignore[call-overload]
    error_model="numpy", forceinline=True, no_cpython_wrapper=True, no_cfunc_wrapper=True, _nrt=False
)


class _Cache(FunctionCache):
    """Numba's cache, which by itself fails on a cut file or a full disk and watches only one source file."""

    def _index_key(self, signature: Any, generator: Any) -> Any:
        return *super()._index_key(signature, generator), caching.version()

    def load_overload(self, signature: Any, context: Any) -> Any:
        with suppress(OSError, EOFError, ValueError, pickle.UnpicklingError):
            return super().load_overload(signature, context)
        with suppress(OSError):
            self.flush()
        return None

    def save_overload(self, signature: Any, code: Any) -> None:
        with suppress(OSError, EOFError, ValueError, pickle.UnpicklingError):
            super().save_overload(signature, code)


def compiled(function: Callable[..., Any]) -> Any:
    """`function` in machine code that runs without the interpreter's lock, made on first use and kept."""
    dispatcher: Any = numba.njit(function, error_model="numpy", nogil=True)
    if files.cache_folder("arrays") is not None:
        with suppress(RuntimeError):  # Numba found no folder that it can write to.
            dispatcher._cache = _Cache(function)
    return dispatcher
