"""Which expressions stand for numbers, and on which side of its cut each HPL is taken."""

from __future__ import annotations

from typing import TYPE_CHECKING

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import MINUS_ONE, ONE, Call, Expr, Integer, Number, S, Symbol, is_call
from hpl_bridge.expr.harmonic import as_hpl, hpl, is_index_list, word_of
from hpl_bridge.expr.system_names import is_system_name
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.language.declaration import NUMERIC

if TYPE_CHECKING:
    from hpl_bridge.language.kernel import Kernel

DEFAULT_SIGN = Symbol("$HPLAnalyticContinuationSign")
INDEXED = (S.HPL, S.MZV, S.HPLI)


class Quantities:
    """Tells whether an expression is a number once it is evaluated numerically; it remembers its answers."""

    def __init__(self, kernel: Kernel) -> None:
        self._kernel = kernel
        self._answers: dict[Expr, bool] = {}

    def __contains__(self, expr: Expr) -> bool:
        answer = self._answers.get(expr)
        if answer is None:
            answer = self._answers[expr] = self._is_numeric(expr)
        return answer

    def _is_numeric(self, expr: Expr) -> bool:
        if not isinstance(expr, Call):
            declared = self._kernel.builtins.get(expr)
            constant = (
                declared and declared.attributes & NUMERIC and not (declared.least or declared.function)
            )
            return isinstance(expr, Number) or bool(constant)
        if expr.head is S.HPL:
            call = as_hpl(expr)
            return bool(
                call and call.argument in self and isinstance(sign_of(self._kernel, call.sign), Number)
            )
        if expr.head in INDEXED:
            return len(expr.args) == 1 and is_index_list(expr.args[0])
        if expr.head is not S.CenteredInterval and not self._kernel.attributes(expr.head) & NUMERIC:
            return False
        for arg in expr.args:  # A generator would spend the C stack on deep expressions.
            if arg not in self:
                return False
        return bool(expr.args)


def free_symbols(kernel: Kernel, *expressions: Expr) -> list[Symbol]:
    """The names that evaluated `expressions` use as values, and that mean nothing to us or to Mathematica."""
    found = list(parts(*expressions))
    operands = {*expressions, *(arg for part in found if isinstance(part, Call) for arg in part.args)}
    names = [
        part
        for part in found
        if isinstance(part, Symbol) and part in operands and part not in kernel.builtins
    ]
    return [name for name in names if len(name.name) == 1 or not is_system_name(name)]


def sign_of(kernel: Kernel, given: Expr | None) -> Expr:
    """The continuation sign of an HPL call: its own, or else the session's."""
    sign = kernel.evaluate(DEFAULT_SIGN) if given is None else given
    if isinstance(sign, Number) and sign not in (ONE, MINUS_ONE):
        raise EvaluationError(f"the continuation sign must be 1, -1 or a symbol, not {sign}")
    return sign


def with_explicit_sides(kernel: Kernel, expr: Expr) -> Expr:
    """`expr` as backends take it: an HPL has a sign option just if it lies below the cut."""

    def place(part: Expr) -> Expr | None:
        if part.head is not S.HPL or (call := as_hpl(part)) is None:
            return None
        sign = sign_of(kernel, call.sign)
        return hpl(call.word, rewrite(call.argument, place), None if sign is ONE else sign)

    return rewrite(expr, place)


def require_possible_indices(call: Call) -> None:
    """Refuse indices that no value of their symbols could make right."""
    indices = call.args[0] if call.args else call
    if isinstance(indices, Number):
        word_of(indices)
    if is_call(indices, S.List):
        word_of(S.List(*[i for i in indices.args if isinstance(i, Number) and not isinstance(i, Integer)]))
