"""Harmonic polylogarithms in double precision, on NumPy arrays. The accuracy is measured, not proved."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from hpl_bridge.backend import BackendError

if TYPE_CHECKING:
    from hpl_numpy.functions import hpl, hpl_all, scalar_kernel, words

__all__ = ["hpl", "hpl_all", "scalar_kernel", "words"]


class _MissingExtraError(BackendError, ImportError):
    pass


def require_extra() -> None:
    try:
        import_module("numba")
    except ImportError as error:
        raise _MissingExtraError(
            f'hpl_numpy needs NumPy and Numba ({error}); in the checkout, run: pip install ".[arrays]"'
        ) from error


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the backend can be listed at no cost and without its extra.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    require_extra()
    globals()[name] = value = getattr(import_module("hpl_numpy.functions"), name)
    return value


def __dir__() -> list[str]:
    return __all__
