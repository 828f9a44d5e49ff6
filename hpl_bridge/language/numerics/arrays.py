"""Expressions as functions of arrays."""

from collections.abc import Callable, Sequence
from typing import Any

from hpl_bridge.backend import ArrayBackend
from hpl_bridge.expr import Expr, S, Symbol, is_call
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.quantities import with_explicit_sides


def compiled(kernel: Kernel, expr: Expr, variables: Sequence[Symbol]) -> Callable[..., Any]:
    chosen = kernel.chosen_backend
    backend: ArrayBackend = chosen if isinstance(chosen, ArrayBackend) else kernel.backend("numpy")
    return backend.compile(with_explicit_sides(kernel, _without_n(expr)), variables)


def _without_n(expr: Expr) -> Expr:
    """An N that waits for the variables asks for no more than the arrays give."""
    return rewrite(expr, lambda part: _without_n(part.args[0]) if is_call(part, S.N) and part.args else None)
