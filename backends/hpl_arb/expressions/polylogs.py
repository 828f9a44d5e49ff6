"""The functions and constants that are HPLs under another name."""

from collections.abc import Callable
from typing import NamedTuple

from hpl_bridge import limits
from hpl_bridge.errors import DivergenceError, EvaluationError
from hpl_bridge.expr import IMAGINARY_UNIT, MINUS_ONE, ONE, Call, Expr, Integer, S, Symbol, is_call
from hpl_bridge.expr.harmonic import as_hpl, word_of
from hpl_bridge.indices import Word, to_word


class Harmonic(NamedTuple):
    """Σ coefficient H(word; argument + i0 side)."""

    argument: Expr
    side: int
    terms: list[tuple[int, Word]]


def as_harmonic(expr: Expr) -> Harmonic | None:
    if type(expr) is Call:
        reader = _READERS.get(expr.head)
        return reader(expr) if reader else None
    if type(expr) is Symbol and expr.name.startswith("HPLs"):
        from hpl_bridge.algebra.constants.sums import PAPER_SUMS, mzv_to_word, strict_sums

        if expr.name in PAPER_SUMS:
            return Harmonic(ONE, 1, list(map(mzv_to_word, strict_sums(PAPER_SUMS[expr.name]))))
    return None


def _hpl(call: Call) -> Harmonic:
    parts = as_hpl(call)
    if parts is None:
        if call.args:
            word_of(call.args[0])
        raise EvaluationError(
            "HPL takes a list of indices, an argument and at most AnalyticContinuationSign -> s"
        )
    if parts.sign not in (None, ONE, MINUS_ONE):
        raise EvaluationError(f"AnalyticContinuationSign must be 1 or -1, not {parts.sign}")
    return Harmonic(parts.argument, -1 if parts.sign is MINUS_ONE else 1, [(1, parts.word)])


def _hpl_at_i(call: Call) -> Harmonic:
    if len(call.args) != 1:
        raise EvaluationError("HPLI takes one list of indices")
    return Harmonic(IMAGINARY_UNIT, 1, [(1, word_of(call.args[0]))])


def _mzv(call: Call) -> Harmonic:
    from hpl_bridge.algebra.constants.sums import mzv_to_word

    indices = _integers(call.args[0].args) if len(call.args) == 1 and is_call(call.args[0], S.List) else None
    if indices is None:
        raise EvaluationError("MZV takes one list of integers")
    if indices[:1] == (1,):
        raise DivergenceError(f"{call} diverges, as the harmonic series does")
    return Harmonic(ONE, 1, [mzv_to_word(indices)])


def _polylog(call: Call) -> Harmonic | None:
    """Mathematica takes PolyLog from below its cut."""
    orders = _integers(call.args[:-1])
    if len(call.args) == 2 and orders and 1 <= orders[0] <= limits.WEIGHT.value:
        return Harmonic(call.args[1], -1, [(1, to_word(orders))])
    if len(call.args) == 3:
        if orders is None or orders[0] < 0 or orders[1] < 1:
            raise EvaluationError("Nielsen's PolyLog[n, p, x] takes integers n >= 0 and p >= 1")
        n, p = orders
        return Harmonic(call.args[2], -1, [(1, to_word(1 if k else n + 1 for k in range(p)))])
    return None


def _integers(exprs: tuple[Expr, ...]) -> tuple[int, ...] | None:
    integers = tuple(expr.value for expr in exprs if type(expr) is Integer)
    return integers if len(integers) == len(exprs) else None


_READERS: dict[Expr, Callable[[Call], Harmonic | None]] = {
    S.HPL: _hpl,
    S.HPLI: _hpl_at_i,
    S.MZV: _mzv,
    S.PolyLog: _polylog,
}
