"""The `numpy` backend."""

import cmath
from collections.abc import Callable, Sequence
from typing import Any

from hpl_bridge.errors import DivergenceError
from hpl_bridge.expr import Expr, S, Symbol
from hpl_numpy import require_extra


class NumpyBackend:
    summary = "double precision on arrays, measured but not proved, on NumPy and Numba"

    def approximate(self, expressions: Sequence[Expr]) -> list[complex]:
        """See `hpl_bridge.backend.FloatBackend`."""
        require_extra()
        from hpl_bridge.expr.quotation import brief
        from hpl_numpy.compiled import CompiledExpression

        values = list(map(complex, CompiledExpression(S.List(*expressions), [], fold_hpls=False)()))
        for expr, value in zip(expressions, values, strict=True):
            if not cmath.isfinite(value):
                raise DivergenceError(f"{brief(expr)} has no finite value in double precision")
        return values

    def compile(self, expression: Expr, variables: Sequence[Symbol]) -> Callable[..., Any]:
        """See `hpl_bridge.backend.ArrayBackend`."""
        require_extra()
        from hpl_numpy.compiled import CompiledExpression

        return CompiledExpression(expression, variables)

    def export(self, functions: Sequence[tuple[str, Sequence[Symbol], Expr]], language: str) -> str:
        """See `hpl_bridge.backend.SourceBackend`."""
        require_extra()
        from hpl_numpy.export import source_file

        return source_file(functions, language)
