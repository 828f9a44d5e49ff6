"""`%hpl` and `%%hpl`, for Jupyter and IPython."""

from contextlib import suppress
from typing import Any

from IPython.core.magic import Magics, line_cell_magic, magics_class, no_var_expand
from IPython.display import display

from hpl_bridge import limits, plotting
from hpl_bridge.dialogue import Dialogue, abridged
from hpl_bridge.errors import HPLError
from hpl_bridge.expr import Call, Expr, S, is_call, rational
from hpl_bridge.expr.arithmetic import power, times
from hpl_bridge.expr.traversal import parts
from hpl_bridge.language.declaration import NULL
from hpl_bridge.language.graphics import displayed
from hpl_bridge.readers.mathematica import read_statements
from hpl_bridge.session import to_standard_error
from hpl_bridge.symbolic.calculus.series_data import SeriesData
from hpl_bridge.writers.latex import formula

_LONGEST_TEXT = 20_000
_LONGEST_FORMULA = 3_000  # In characters of InputForm; browsers labour over more.
# A formula would tidy what is held, and would write logic as functions.
_NOT_FORMULAS = frozenset((S.Hold, S.HoldForm, S.HoldPattern, S.And, S.Or, S.Not))


def _show(graphics: Call) -> None:
    display(plotting.draw(graphics, to_standard_error))


def _as_text(expr: Expr, printer: Any, is_cycle: bool) -> None:
    printer.text(abridged(expr, _LONGEST_TEXT))


def _as_latex(expr: Expr) -> str | None:
    with suppress(HPLError), limits.deep_stack():
        if len(abridged(expr, _LONGEST_TEXT)) <= _LONGEST_FORMULA and _NOT_FORMULAS.isdisjoint(parts(expr)):
            series = SeriesData.of(expr)
            text = _series_formula(series) if series else formula(expr)
            return text and rf"$\displaystyle {text}$"
    return None


def _series_formula(series: SeriesData) -> str | None:
    """In rising powers, which a sum would not keep."""
    *powers, last = (
        power(series.base, rational(*e.as_integer_ratio())) for e in (*series.terms, series.order)
    )
    terms = [*map(times, series.terms.values(), powers), S.O(last)]
    texts = [text for text in map(formula, terms) if text]
    signed = [text if text.startswith("{-") or not i else "+" + text for i, text in enumerate(texts)]
    return " ".join(signed).replace(" {-", " {{}-") if len(texts) == len(terms) else None


@magics_class
class HPLMagics(Magics):
    def __init__(self, shell: Any) -> None:
        super().__init__(shell)
        self.session = Dialogue(_show)

    @no_var_expand
    @line_cell_magic
    def hpl(self, line: str, cell: str | None = None) -> object:
        """Evaluate Mathematica text, as in `v = %hpl N[Pi, 30]`, and return its last result.

        `%%hpl` takes a whole cell. With no text, `%hpl` returns the session.
        """
        if cell is None and not line.strip():
            return self.session
        try:
            return self._last_result("\n".join(filter(None, (line, cell))))
        except HPLError as error:
            lines = [f"{type(error).__name__}: {error}"]
            error._render_traceback_ = lambda: lines  # type: ignore[attr-defined]
            raise

    def _last_result(self, text: str) -> object:
        result: object = None
        for statement in read_statements(text, "<cell>"):
            if result is not None:
                display(result)
            value = self.session.answer(statement)
            if is_call(value, S.Graphics):
                result = plotting.draw(value, to_standard_error)
            else:
                result = None if value is NULL else displayed(value, _show)
        return result


def install(shell: Any) -> None:
    shell.register_magics(HPLMagics)
    formatters = shell.display_formatter.formatters
    formatters["text/plain"].for_type(Expr, _as_text)
    formatters["text/latex"].for_type(Expr, _as_latex)
