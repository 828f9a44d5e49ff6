"""A session as a person uses it, at the prompt or in a notebook: one numbered answer for each statement."""

from collections.abc import Callable

from hpl_bridge import limits
from hpl_bridge.errors import LimitError
from hpl_bridge.expr import Call, Expr, S
from hpl_bridge.language import graphics, names
from hpl_bridge.readers.statement import Statement
from hpl_bridge.session import Session


class Dialogue(Session):
    """`show` is given the plots that `Print` meets."""

    def __init__(self, show: Callable[[Call], None]) -> None:
        super().__init__()
        self._kernel.on_plot = show
        self._hinted: set[str] = set()

    @property
    def line(self) -> int:
        """The number that the next statement gets."""
        return len(self._kernel.sources.history) + 1

    def names(self) -> list[str]:
        return names.known(self._kernel)

    def answer(self, statement: Statement) -> Expr:
        """The value to show. A semicolon hides it, but `%` still gives it."""
        written = statement.expr
        if written in (S.Quit, S.Exit):
            written = written()
        run = self._kernel.sources.run
        try:
            return self._answer(lambda: self._remembered(run(statement._replace(expr=written))))
        finally:
            self._hint(written)

    def _hint(self, written: Expr) -> None:
        for name, meant in names.misspellings(self._kernel, written):
            if name not in self._hinted:
                self._hinted.add(name)
                self._kernel.on_message(f"{name} is not a builtin; did you mean {meant}?")


def abridged(expr: Expr, length: int) -> str:
    """The InputForm of `expr`, with its middle left out if it is longer than `length`."""
    try:
        with limits.deep_stack():
            text = str(graphics.displayed(expr, lambda plot: None))
    except LimitError:
        return f"{expr.head}[<<too long to print>>]"
    if len(text) <= length:
        return text
    kept = length // 4
    omitted = f"<<{len(text) - 2 * kept:,} characters left out; Print[%] shows all>>"
    return f"{text[:kept]} {omitted} {text[-kept:]}"
