"""What each foreign name means in the notation of HPL 2.0.

A reading takes a symbol or a call and gives its meaning, or None if it does not have the expected form.
"""

import re
from collections.abc import Callable, Collection
from typing import NamedTuple

from hpl_bridge.expr.definitions import BLANKS
from hpl_bridge.expr.harmonic import hpl, is_index_list, word_of
from hpl_bridge.expr.nodes import (
    HALF,
    MINUS_ONE,
    ONE,
    ZERO,
    Call,
    Expr,
    Integer,
    S,
    Symbol,
    is_call,
)
from hpl_bridge.expr.respelling import g_sign, real_value, with_sign

ZETAS = (S.zeta, Symbol("ζ"))
_LETTERS = (ONE, ZERO, MINUS_ONE)
_ZETA_VALUE = re.compile(r"(?:z|zeta\$?|Zeta|ζ)([2-9]|1[0-9]|20)")
_POLYLOG_VALUE = re.compile(r"[lL]i([2-9])half")
SUMMER_CONSTANTS = {Symbol(name): Symbol("HPL" + name) for name in ("s6", "s7a", "s7b")}


class Context(NamedTuple):
    notation: str | None
    variables: Collection[Expr]


Reading = Callable[[Call, Context], Expr | None]


def indices_of(args: tuple[Expr, ...]) -> tuple[Expr, ...]:
    """Indices given one by one, in a list, or in FORM's R(...)."""
    if len(args) == 1 and (is_call(args[0], S.List) or is_call(args[0], S.R)):
        return args[0].args
    return args


def is_pattern(expr: Expr) -> bool:
    return type(expr) is Call and (expr.head in BLANKS or expr.head in (S.Pattern, S.PatternTest))


def _from_below(indices: Call, argument: Expr) -> Expr:
    """The HPL that a system means whose values for x > 1 are those at x - i0."""
    word = word_of(indices)
    value = real_value(argument)
    return hpl(word, argument, MINUS_ONE if value is not None and value > 1 and 1 in word else None)


def _harmonic(call: Call, context: Context) -> Expr | None:
    """H[1, 0, x], H[{1, 0}, x], H(R(1,0),x) and HarmonicPolyLog[{1, 0}, x]."""
    if len(call.args) < 2 or is_call(call.args[-1], S.List):
        return None
    indices, argument = S.List(*indices_of(call.args[:-1])), call.args[-1]
    if is_index_list(indices):
        return (
            _from_below(indices, argument) if context.notation == "ginac" else hpl(word_of(indices), argument)
        )
    if all(type(index) is Integer or index in context.variables for index in indices.args):
        return S.HPL(indices, argument)
    return None


def _goncharov(call: Call, context: Context) -> Expr | None:
    """G[0, 1, x] and G[{0, 1}, x]."""
    if len(call.args) < 2 or is_call(call.args[-1], S.List):
        return None
    letters, argument = S.List(*indices_of(call.args[:-1])), call.args[-1]
    if not all(letter in _LETTERS for letter in letters.args):
        return None
    word = word_of(letters)
    return with_sign(
        _from_below(letters, argument) if call.head is S.G else hpl(word, argument), g_sign(word)
    )


def _hyperlogarithm(call: Call, context: Context) -> Expr | None:
    """Hlog(x, [0, 1])."""
    if len(call.args) == 2 and is_call(call.args[1], S.List):
        return _goncharov(call.head(*call.args[::-1]), context)
    return None


def zeta_indices(call: Call, context: Context) -> list[int] | None:
    """The indices of a multiple zeta value, the outermost sum first and negative where it alternates."""
    args = call.args
    if context.notation == "ginac" and len(args) == 2:
        sizes, signs = _integers(indices_of(args[:1])), _integers(indices_of(args[1:]))
        if sizes and signs and len(sizes) == len(signs) and min(sizes) > 0:
            return [size if sign > 0 else -size for size, sign in zip(sizes, signs, strict=True)]
        return None
    indices = _integers(indices_of(args))
    return indices[::-1] if indices and context.notation == "maple" and call.head in ZETAS else indices


def _integers(args: tuple[Expr, ...]) -> list[int] | None:
    values = [arg.value for arg in args if type(arg) is Integer and arg.value]
    return values if len(values) == len(args) else None


def _zeta(call: Call, context: Context) -> Expr | None:
    """zeta[3], zeta[5, 3] and MultipleZeta[{5, 3}]."""
    if call.head in ZETAS and len(call.args) == 1 and call.args[0] in context.variables:
        return S.Zeta(*call.args)
    indices = zeta_indices(call, context)
    if not indices or (call.head is S.MultipleZeta and min(indices) < 0):
        return None
    if len(indices) == 1 and indices[0] > 1:
        return S.Zeta(Integer(indices[0]))
    # A lone negative number is as likely an argument of Riemann's function as an alternating index.
    if len(call.args) == 1 and type(call.args[0]) is Integer:
        return None
    return S.MZV(S.List(*map(Integer, indices)))


def _subscripted_zeta(call: Call, context: Context) -> Expr | None:
    return _zeta(call.args[0](*call.args[1:]), context)


def constant(name: Symbol) -> Expr | None:
    """z3, zeta3, ln2, li4half, s6 and their like."""
    if match := _ZETA_VALUE.fullmatch(name.name):
        return S.Zeta(Integer(int(match[1])))
    if match := _POLYLOG_VALUE.fullmatch(name.name):
        return S.PolyLog(Integer(int(match[1])), HALF)
    return S.Log(Integer(2)) if name is S.ln2 else SUMMER_CONSTANTS.get(name)


_EVERYWHERE: dict[Expr, Reading] = {
    S.HarmonicPolyLog: _harmonic,
    S.MultipleZeta: _zeta,
    S.MultiZeta: _zeta,
    **dict.fromkeys(ZETAS, _zeta),
}
_HYPERLOGARITHMS: dict[Expr, Reading] = {S.Hlog: _hyperlogarithm, S.GeneralizedPolylog: _goncharov}

# The heads that each notation gives a meaning to; None stands for a Mathematica file of unknown notation.
READINGS: dict[str | None, dict[Expr, Reading]] = {
    None: _EVERYWHERE | _HYPERLOGARITHMS | {S.H: _harmonic, S.G: _goncharov},
    "mathematica15": _EVERYWHERE,
    "harmonicsums": _EVERYWHERE | {S.H: _harmonic},
    "polylogtools": _EVERYWHERE | {S.G: _goncharov},
    "form": _EVERYWHERE | {S.H: _harmonic, S.G: _goncharov},
    "ginac": _EVERYWHERE | {S.H: _harmonic, S.G: _goncharov},
    "maple": _EVERYWHERE | _HYPERLOGARITHMS,
}


def name_of(part: Expr) -> Expr:
    """The name that decides how `part` is read."""
    if type(part) is not Call:
        return part
    return part.args[0] if part.head is S.Subscript and len(part.args) > 1 else part.head


def read(part: Expr, context: Context) -> Expr | None:
    if type(part) is Symbol:
        return constant(part)
    if type(part) is not Call:
        return None
    if part.head is S.Subscript:
        return _subscripted_zeta(part, context) if name_of(part) in ZETAS else None
    reading = READINGS[context.notation].get(part.head)
    return reading(part, context) if reading else None
