"""The work on a few points, as plain text that any process on any machine can take on."""

import cmath
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from hpl_bridge import limits
from hpl_bridge.errors import DivergenceError, EvaluationError, HPLError
from hpl_bridge.expr import Expr, Number, S, Symbol
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.numbers import real_and_imaginary
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.approximation import to_digits, to_intervals
from hpl_bridge.language.numerics.arrays import compiled
from hpl_bridge.language.numerics.end_points import doubt_about_limit
from hpl_bridge.language.numerics.quantities import Quantities
from hpl_bridge.readers.mathematica import read_statements
from hpl_bridge.readers.values import read_value
from hpl_bridge.tabulation.grids import BadPoint, Point, Points


class Row(NamedTuple):
    """A point, and either one value for each component of the expression or the reason that there is none.

    A value is a complex double, or a CenteredInterval if digits were asked for.
    """

    point: Point
    values: tuple[complex | Expr, ...]
    error: str | None = None


class Job(NamedTuple):
    """`program` makes the definitions that are needed, and its last statement is the expression."""

    program: str
    variables: tuple[str, ...]
    components: int
    digits: int | None
    backend: str | None
    on_arrays: bool

    def rows(self, chunk: Points) -> list[Row]:
        points: list[Point | BadPoint] = list(chunk)
        with limits.deep_stack():
            # A new session each time, so that no result depends on what its process did before.
            kernel, expr = self.session(None if self.on_arrays else self.backend)
            good = [point for point in points if not isinstance(point, BadPoint)]
            quick = self._on_arrays(kernel, good) if self.on_arrays and good else {}
            return [
                Row(point.cells, (), point.reason)
                if isinstance(point, BadPoint)
                else quick.get(point) or self._row(kernel, expr, point)
                for point in points
            ]

    def session(self, backend: str | None) -> tuple[Kernel, Expr]:
        kernel = Kernel(backend, _ignore, _ignore)
        *definitions, last = _statements(self.program)
        for statement in definitions:
            kernel.sources.run(statement)
        return kernel, last.expr

    def _row(self, kernel: Kernel, expr: Expr, point: Point) -> Row:
        try:
            with kernel.sources.call():
                values: dict[Expr, Expr] = {
                    Symbol(name): read_value(text, "a point")
                    for name, text in zip(self.variables, point, strict=True)
                }
                if doubt := doubt_about_limit(kernel, expr, values):
                    raise DivergenceError(doubt)
                value = kernel.evaluate(S.Block(S.List(*map(S.Set, values, values.values())), expr))
                quantities = Quantities(kernel)
                if len(listed(value)) != self.components or not all(
                    part in quantities for part in listed(value)
                ):
                    raise EvaluationError(f"the value is not a number: {brief(value)}")
                if self.digits:
                    return Row(point, listed(to_intervals(kernel, value, self.digits)))
                return Row(point, tuple(map(_double, listed(to_digits(kernel, value, None)))))
        except HPLError as error:
            return Row(point, (), error.reason)

    def _on_arrays(self, kernel: Kernel, points: list[Point]) -> dict[Point, Row]:
        """The rows that doubles give; the ball backend tells why the others fail, or that they do not."""
        columns = [[_coordinate(kernel, text) for text in column] for column in zip(*points, strict=True)]
        values = _function(self)(*columns).astype(complex).reshape(self.components, len(points))
        rows = zip(points, values.T.tolist(), strict=True)
        return {point: Row(point, tuple(row)) for point, row in rows if all(map(cmath.isfinite, row))}


_statements = lru_cache(maxsize=2)(read_statements)


@lru_cache(maxsize=2)
def _function(job: Job) -> Callable[..., Any]:
    kernel, expr = job.session(job.backend)
    return compiled(kernel, kernel.evaluate(expr), [Symbol(name) for name in job.variables])


def _ignore(line: str) -> None:
    """A row has no place for messages."""


def _coordinate(kernel: Kernel, text: str) -> float | complex:
    try:
        return float(text)
    except ValueError:
        pass
    try:
        return _double(to_digits(kernel, kernel.evaluate(read_value(text, "a point")), None))
    except HPLError:
        return cmath.nan


def _double(number: Expr) -> complex:
    if not isinstance(number, Number):
        raise EvaluationError(f"{brief(number)} is not a number")
    value = complex(*(float(part.value) for part in real_and_imaginary(number)))
    if not cmath.isfinite(value):
        raise EvaluationError("the value is too large for a double; ask for digits")
    return value
