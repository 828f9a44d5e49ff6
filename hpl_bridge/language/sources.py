"""Running statements and files: the place of an error, the history behind `%`, and where files are found."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError, HPLError
from hpl_bridge.expr import Expr, S, String, Symbol, is_call
from hpl_bridge.language.contexts import Contexts
from hpl_bridge.language.declaration import NULL
from hpl_bridge.readers.statement import Statement

if TYPE_CHECKING:
    from hpl_bridge.language.kernel import Kernel

_INPUT_FILE_NAME = Symbol("$InputFileName")


class Leaving(EvaluationError):
    """Quit, Abort or a jump: not a statement's failure, but a way out of all that encloses it."""


class Sources:
    def __init__(self, kernel: Kernel) -> None:
        self._kernel = kernel
        self.contexts = Contexts(kernel)
        self.history: dict[int, Expr] = {}
        self._hidden: Expr = NULL
        self.open_files: list[Path] = []
        # If there is someone to tell of a statement that failed, the rest of its file goes on.
        self.on_failure: Callable[[EvaluationError], None] | None = None

    @contextmanager
    def call(self) -> Iterator[None]:
        """One request from outside: if it fails or is interrupted, the session is as it was before."""
        with limits.deep_stack(), self._kernel.definitions.transaction():
            yield

    @contextmanager
    def placed(self, statement: Statement) -> Iterator[None]:
        """A `call` whose errors point to `statement`."""
        try:
            with self.call():
                yield
        except HPLError as error:
            raise error.at(statement.location) from None

    def run(self, statement: Statement) -> Expr:
        """Evaluate one statement, whole or not at all."""
        self._kernel.said.clear()
        with self.placed(statement):
            expr = self.contexts.resolve(statement.expr)
            if is_call(expr, S.CompoundExpression) and expr.args[-1:] == (NULL,):
                self._hidden = self._kernel.evaluate(S.CompoundExpression(*expr.args[:-1]))
                return NULL
            result, self._hidden = self._kernel.evaluate(expr), NULL
            return result

    def remember(self, result: Expr) -> None:
        """Make `result` the next `Out[n]`; or what a semicolon has just hidden."""
        result, self._hidden = self._hidden if result is NULL else result, NULL
        self._kernel.definitions.write(self.history, len(self.history) + 1, result)

    def read(self, path: Path, notation: str | None = None, keep: Collection[Expr] = ()) -> list[Statement]:
        """The statements of a file. Names in `keep`, and those the session defines, are not reinterpreted."""
        from hpl_bridge.readers.load import read_file

        definitions = self._kernel.definitions
        with limits.deep_stack():
            keep = {*keep, *definitions.values, *definitions.rules}
            return read_file(path, notation, self._kernel.on_message, keep=keep)

    @contextmanager
    def inside(self, path: Path) -> Iterator[None]:
        """While the block runs, `path` is the file that relative names start from."""
        path = path.resolve()
        if path in self.open_files:
            raise EvaluationError(f"{path.name} loads itself")
        self.open_files.append(path)
        try:
            with self._kernel.definitions.localised([_INPUT_FILE_NAME]):
                self._kernel.definitions.set_value(_INPUT_FILE_NAME, String(str(path)))
                yield
        finally:
            self.open_files.pop()

    def load(self, path: Path, notation: str | None = None) -> Expr:
        """Run a file; the value of its last statement."""
        with self.inside(path):
            return self.run_all(self.read(path, notation), may_leave=True)

    def run_all(self, statements: Iterable[Statement], *, may_leave: bool = False) -> Expr:
        result: Expr = NULL
        for statement in statements:
            try:
                result = self.run(statement)
            except EvaluationError as error:
                if self.on_failure is None or (may_leave and isinstance(error, Leaving)):
                    raise
                self.on_failure(error)
        return result
