"""How the kernels are compiled."""

import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numba
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys
from numba.core.serialize import dumps

from hpl_bridge import files
from hpl_numpy import caching

# These allocate nothing, so they are spared the atomic counting of references to arrays.
inlined = numba.njit(  # type: ignore[call-overload]
    error_model="numpy", forceinline=True, no_cpython_wrapper=True, no_cfunc_wrapper=True, _nrt=False
)


class _Cache(FunctionCache):
    """Machine code in Numba's folder, but in checked files: Numba's own would run damaged or stale code."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        if (content := caching.read(self._path(signature, context.codegen()))) is None:
            return None
        rtsys.initialize(context)  # The rest of the compiler would double the time to a first value.
        return self._impl.rebuild(context, pickle.loads(content))

    def save_overload(self, signature: Any, code: Any) -> None:
        if self._impl.check_cachable(code):
            caching.write(self._path(signature, code.codegen), dumps(self._impl.reduce(code)))

    def _path(self, signature: Any, generator: Any) -> Path:
        key = self._py_func.__name__, signature, generator.magic_tuple(), numba.__version__, sys.version
        return Path(self.cache_path) / f"{caching.name_for(repr(key))}.nbc"


def compiled(function: Callable[..., Any]) -> Any:
    """`function` in machine code that runs without the interpreter's lock, made on first use and kept."""
    dispatcher: Any = numba.njit(function, error_model="numpy", nogil=True)
    if files.cache_folder("arrays") is not None:
        with suppress(RuntimeError):  # Numba found no folder that it can write to.
            dispatcher._cache = _Cache(function)
    return dispatcher
