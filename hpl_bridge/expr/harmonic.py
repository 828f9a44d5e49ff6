"""HPL calls in the intermediate form: `HPL[{m}, x]`, with `AnalyticContinuationSign -> s` if it has one."""

from collections.abc import Iterable
from typing import NamedTuple

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr.nodes import ONE, Call, Expr, Integer, S, Symbol, is_call
from hpl_bridge.indices import MINUS, PLUS, Letter, Word, has_only_integers, to_m_notation, to_word

SIGN_OPTIONS = (S.AnalyticContinuationSign, S.HPLAnalyticContinuationSign)
_LETTERS: dict[Expr, str] = {Symbol(PLUS): PLUS, Symbol(MINUS): MINUS}


class HPLCall(NamedTuple):
    word: Word
    argument: Expr
    sign: Expr | None


def index_list(indices: Iterable[Letter]) -> Call:
    return Call(S.List, [Symbol(index) if isinstance(index, str) else Integer(index) for index in indices])


def is_index_list(expr: Expr) -> bool:
    return is_call(expr, S.List) and all(type(index) is Integer or index in _LETTERS for index in expr.args)


def word_of(indices: Expr) -> Word:
    """The word that a list of indices stands for; an error if it stands for none."""
    if not is_call(indices, S.List):
        raise EvaluationError(f"the indices of an HPL must be a list, not {indices}")
    return to_word(i.value if type(i) is Integer else _LETTERS.get(i, i) for i in indices.args)


def hpl(word: Word, argument: Expr, sign: Expr | None = None) -> Expr:
    """The call as the package writes it: m-notation for integer words, and 1 for the empty word."""
    if not word:
        return ONE
    options = () if sign is None else (S.Rule(S.AnalyticContinuationSign, sign),)
    return S.HPL(index_list(to_m_notation(word) if has_only_integers(word) else word), argument, *options)


def as_hpl(expr: Expr) -> HPLCall | None:
    """The parts of `expr`, if it is a well-formed HPL call with definite indices."""
    if not (is_call(expr, S.HPL) and len(expr.args) in (2, 3) and is_index_list(expr.args[0])):
        return None
    sign = None
    if len(expr.args) == 3:
        option = expr.args[2]
        if not (is_call(option, S.Rule, 2) and option.args[0] in SIGN_OPTIONS):
            return None
        sign = option.args[1]
    return HPLCall(word_of(expr.args[0]), expr.args[1], sign)
