"""An expression as a function of arrays."""

import math
from collections.abc import Iterator, Sequence
from inspect import Parameter, Signature
from keyword import iskeyword
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Expr, S, Symbol, is_call
from hpl_numpy import blocks
from hpl_numpy.machine import Machine
from hpl_numpy.program import program_of

# The rows of a block should fit in a processor's second cache.
_CELLS, _LEAST_POINTS, _MOST_POINTS = 2**17, 512, 16384


class _NotReal(Exception):
    pass


class CompiledExpression:
    """Call it with a number or an array for each variable; they are broadcast together.

    The result is float64 if the arguments have real types and every value is real, and otherwise complex128.
    The shape of a list comes before that of the arguments.
    """

    def __init__(self, expression: Expr, variables: Sequence[Symbol], fold_hpls: bool = True) -> None:
        self.variables = tuple(variable.name for variable in variables)
        self._shape, elements = _flattened(expression)
        self._machine = Machine(program_of(elements, variables, fold_hpls))
        # Fitting libraries read the parameters of a model from its signature.
        self.__signature__ = Signature([_parameter(name) for name in self.variables])

    def __repr__(self) -> str:
        return f"<compiled function of {', '.join(self.variables) or 'no variables'}>"

    def __call__(self, *arguments: ArrayLike, threads: int | None = None, **named: ArrayLike) -> Any:
        if named or len(arguments) != len(self.variables):
            arguments = self.__signature__.bind(*arguments, **named).args
        arrays = [blocks.as_numbers(argument) for argument in arguments or [0]]
        return blocks.masked_like(self._result(arrays, threads), arguments)[()]

    def _result(self, arrays: list[np.ndarray], threads: int | None) -> np.ndarray:
        if all(array.dtype.kind != "c" for array in arrays):
            try:
                return self._filled(arrays, float, threads)
            except _NotReal:
                pass  # Starting again, unlike converting, needs no room for two results.
        return self._filled(arrays, complex, threads)

    def _filled(self, arrays: list[np.ndarray], dtype: type, threads: int | None) -> np.ndarray:
        shape = blocks.shape_of(arrays)
        out: np.ndarray = np.empty((math.prod(self._shape), math.prod(shape)), dtype)
        # Rows a power of two apart would compete for the same lines of the cache.
        size = min(max(_CELLS // self._machine.height, _LEAST_POINTS), _MOST_POINTS) // 128 * 128 - 8

        def fill(stream: Iterator[blocks.Block]) -> None:
            space = np.empty(self._machine.height * min(size, out.shape[1]), complex)
            with np.errstate(all="ignore"):
                for start, block in stream:
                    values = self._values(block, space)
                    if dtype is float and values.dtype == complex:
                        if (abs(values.imag) > 0).any():
                            raise _NotReal
                        values = values.real
                    out[:, start : start + len(block[0])] = values

        blocks.walk(fill, arrays, size, self._machine.cost, threads)
        return out.reshape(self._shape + shape)

    def _values(self, block: Sequence[np.ndarray], space: np.ndarray) -> np.ndarray:
        """Real arithmetic is tried first; the points where it gives NaN are done again."""
        if self._machine.has_complex_constants or any(x.dtype == complex for x in block):
            return self._run(block, space)
        values = self._run(block, space.view(float))
        again = np.isnan(values)
        if again.any():
            points = again.any(axis=0)
            values = values.astype(complex)
            values[again] = self._run([x[points] for x in block], space)[again[:, points]]
        return values

    def _run(self, block: Sequence[np.ndarray], space: np.ndarray) -> np.ndarray:
        rows = space[: self._machine.height * len(block[0])].reshape(self._machine.height, -1)
        return self._machine.run(block[: len(self.variables)], rows)


def _parameter(variable: str) -> Parameter:
    name = "".join(c if f"x{c}".isidentifier() else "_" for c in variable)
    return Parameter(
        f"{name}_" if iskeyword(name) or name == "threads" else name, Parameter.POSITIONAL_OR_KEYWORD
    )


def _flattened(expr: Expr) -> tuple[tuple[int, ...], list[Expr]]:
    """The shape of nested lists, and their elements."""
    shape: tuple[int, ...] = ()
    elements = [expr]
    while lists := [element.args for element in elements if is_call(element, S.List)]:
        if len(lists) < len(elements) or len(set(map(len, lists))) > 1:
            raise EvaluationError("only lists that form a rectangular array can be compiled")
        shape, elements = (*shape, len(lists[0])), [element for args in lists for element in args]
    return shape, elements
