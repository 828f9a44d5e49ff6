"""Expressions as functions of arrays."""

from collections.abc import Callable, Sequence
from typing import Any

from hpl_bridge.backend import ArrayBackend
from hpl_bridge.expr import Expr, Symbol
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.quantities import with_explicit_sides


def compiled(kernel: Kernel, expr: Expr, variables: Sequence[Symbol]) -> Callable[..., Any]:
    chosen = kernel.chosen_backend
    backend: ArrayBackend = chosen if isinstance(chosen, ArrayBackend) else kernel.backend("numpy")
    return backend.compile(with_explicit_sides(kernel, expr), variables)
