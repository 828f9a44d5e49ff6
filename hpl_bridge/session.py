"""A session, as Python programs use it."""

from __future__ import annotations

import os
import sys
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError, ReadError
from hpl_bridge.expr import Expr, S, Symbol
from hpl_bridge.expr.reals import trimmed
from hpl_bridge.language.declaration import NULL
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.readers.mathematica import read_statements

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from hpl_bridge.tabulation.jobs import Row


def to_standard_error(line: str) -> None:
    print(line, file=sys.stderr)


def parse(text: str) -> Expr:
    """The expression that Mathematica `text` spells, unevaluated; several lines give a CompoundExpression."""
    with limits.deep_stack():
        expressions = [statement.expr for statement in read_statements(text)]
    if len(expressions) > 1:
        return S.CompoundExpression(*expressions)
    return expressions[0] if expressions else NULL


class Session:
    """Definitions and options that last from one call to the next. A call that fails changes nothing.

    `backend` names the backend to prefer. Messages and the lines of `Print` go to the two callables.
    """

    def __init__(
        self,
        backend: str | None = None,
        *,
        on_message: Callable[[str], None] = to_standard_error,
        on_print: Callable[[str], None] = print,
    ) -> None:
        self._kernel = Kernel(backend, on_message, on_print)
        self._lock = threading.RLock()

    def evaluate(self, source: str | Expr) -> Expr:
        """The value of an expression, or of the last statement of Mathematica text."""
        return self._answer(lambda: self._value(source))

    def load(self, path: str | os.PathLike[str], *, notation: str | None = None) -> Expr:
        """Run a file, and return the value of its last statement. `notation` overrides the one detected."""
        return self._answer(lambda: self._remembered(self._kernel.sources.load(Path(path), notation)))

    def compile(self, expression: str | Expr, variables: Sequence[str]) -> Callable[..., Any]:
        """A vectorised double-precision function of the named `variables`."""
        from hpl_bridge.language.numerics.arrays import compiled

        symbols = [_variable(name) for name in ([variables] if isinstance(variables, str) else variables)]
        with self._lock, self._kernel.sources.call(), self._kernel.definitions.localised(symbols):
            with self._kernel.awaiting(symbols):
                expr = self._value(expression)
            return compiled(self._kernel, expr, symbols)

    def table(
        self,
        expression: str | Expr,
        columns: Mapping[str, Sequence[object]],
        *,
        digits: int | None = None,
        executor: Executor | None = None,
    ) -> Iterator[Row]:
        """The values of `expression` in order, for each row of the `columns` of numbers named by variable.

        They are doubles, or intervals of `digits` proved digits. An `executor` shares out the work.
        """
        from hpl_bridge.tabulation import grids, jobs, planning

        symbols = [_variable(name) for name in columns]
        lengths = {len(column) for column in columns.values()}
        if len(lengths) != 1:
            raise EvaluationError("a table needs columns, all of one length")
        count = lengths.pop()
        expr = parse(expression) if isinstance(expression, str) else expression
        with self._lock, self._kernel.sources.call():
            job = planning.plan(self._kernel, expr, symbols, digits, count)
        points: grids.Points = list(
            zip(*[map(grids.number_text, column) for column in columns.values()], strict=True)
        )
        return chain.from_iterable(planning.in_chunks(jobs.Job.rows, job, points, executor))

    def _answer(self, work: Callable[[], Expr]) -> Expr:
        with self._lock, self._kernel.sources.call():
            try:
                return trimmed(work())
            finally:
                self._kernel.release()

    def _value(self, source: str | Expr) -> Expr:
        if isinstance(source, Expr):
            return self._remembered(self._kernel.evaluate(source))
        result: Expr = NULL
        for statement in read_statements(source):
            result = self._remembered(self._kernel.sources.run(statement))
        return result

    def _remembered(self, result: Expr) -> Expr:
        self._kernel.sources.remember(result)
        return result


def evaluate(text: str | Expr) -> Expr:
    """The value of Mathematica `text` in a new session."""
    return Session().evaluate(text)


def compile(expression: str | Expr, variables: Sequence[str]) -> Callable[..., Any]:
    """`Session.compile` in a new session."""
    return Session().compile(expression, variables)


def table(
    expression: str | Expr,
    columns: Mapping[str, Sequence[object]],
    *,
    digits: int | None = None,
    executor: Executor | None = None,
) -> Iterator[Row]:
    """`Session.table` in a new session."""
    return Session().table(expression, columns, digits=digits, executor=executor)


def _variable(name: str) -> Symbol:
    symbol = parse(name)
    if not isinstance(symbol, Symbol):
        raise ReadError(f"{name!r} is not the name of a variable")
    return symbol
