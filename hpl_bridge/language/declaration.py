"""How a builtin is declared: once, with its arity, its help and an example that runs as a test."""

import importlib
import os
import sys
from collections.abc import Callable
from functools import cache
from typing import NamedTuple, TypeVar

from hpl_bridge.expr import Expr, S, Symbol

TRUE, FALSE, NULL = Symbol("True"), Symbol("False"), Symbol("Null")

# Attributes are plain bits: the evaluator tests them on every call, and enum.Flag is ten times slower.
HOLD_FIRST = 1
HOLD_REST = 2
HOLD_ALL = HOLD_FIRST | HOLD_REST
LISTABLE = 4  # Threads over lists.
NUMERIC = 8  # A constant, or a number when its arguments are; the numerical backend evaluates it.
ORDERLESS = 16
FLAT = 32
SEQUENCE_HOLD = 64
UNPROTECTED = 128

ATTRIBUTES: dict[Expr, int] = {
    S.Flat: FLAT,
    S.HoldAll: HOLD_ALL,
    S.HoldAllComplete: HOLD_ALL | SEQUENCE_HOLD,
    S.HoldFirst: HOLD_FIRST,
    S.HoldRest: HOLD_REST,
    S.Listable: LISTABLE,
    S.Orderless: ORDERLESS,
    S.SequenceHold: SEQUENCE_HOLD,
    # These change no result here.
    **dict.fromkeys((S.Locked, S.NHoldAll, S.NHoldFirst, S.NHoldRest, S.NumericFunction), 0),
    **dict.fromkeys((S.Constant, S.OneIdentity, S.Protected, S.ReadProtected, S.Temporary), 0),
}

Implementation = Callable[..., Expr | None]
_Function = TypeVar("_Function", bound=Implementation)


class Builtin(NamedTuple):
    name: str
    family: str
    help: str
    example: tuple[str, str]
    least: int = 0
    most: int | None = None
    attributes: int = 0
    options: tuple[str, ...] = ()
    function: Implementation | None = None
    default: Expr | None = None


_declared: dict[Expr, Builtin] = {}
APPLIED_FORMS: dict[Expr, Implementation] = {}


def builtin(
    name: str,
    *,
    arity: int | tuple[int, int | None],
    help: str,
    example: tuple[str, str],
    attributes: int = 0,
    options: tuple[str, ...] = (),
) -> Callable[[_Function], _Function]:
    """Declare `function(kernel, *arguments, **options)`, which returns None to leave the call as it is.

    Trailing rules for the named `options` arrive as keywords under those names. `example` is an input and
    its printed result.
    """
    least, most = (arity, arity) if isinstance(arity, int) else arity
    family = _family()

    def declare(function: _Function) -> _Function:
        _add(Builtin(name, family, help, example, least, most, attributes, options, function))
        return function

    return declare


def symbol(
    name: str,
    *,
    help: str,
    example: tuple[str, str],
    arity: int | tuple[int, int | None] = (0, None),
    attributes: int = 0,
    default: Expr | None = None,
) -> Symbol:
    """Declare a name with no code of its own: an inert head, a constant, or a variable with a `default`."""
    least, most = (arity, arity) if isinstance(arity, int) else arity
    _add(Builtin(name, _family(), help, example, least, most, attributes, default=default))
    return Symbol(name)


def when_applied(name: str) -> Callable[[_Function], _Function]:
    """Declare `function(kernel, call)` for calls such as `name[...][...]`, whose head is itself a call."""

    def declare(function: _Function) -> _Function:
        APPLIED_FORMS[Symbol(name)] = function
        return function

    return declare


def attribute_names(bits: int) -> Expr:
    names = []
    for name, attribute in ATTRIBUTES.items():
        if attribute and bits & attribute == attribute:
            names.append(name)
            bits &= ~attribute
    return S.List(*names)


def truth(value: object) -> Symbol:
    return TRUE if value else FALSE


@cache
def all_builtins() -> dict[Expr, Builtin]:
    package = importlib.import_module("hpl_bridge.language.builtins")
    for file in sorted(os.listdir(package.__path__[0])):
        if file.endswith(".py") and not file.startswith(("_", ".")):
            importlib.import_module(f"{package.__name__}.{file.removesuffix('.py')}")
    return _declared


def _family() -> str:
    """The name of the file that is making a declaration."""
    frame = sys._getframe(2)
    while frame.f_code.co_name != "<module>" and frame.f_back:
        frame = frame.f_back
    return str(frame.f_globals["__name__"]).rpartition(".")[2]


def _add(declaration: Builtin) -> None:
    if _declared.setdefault(Symbol(declaration.name), declaration) is not declaration:
        raise RuntimeError(f"{declaration.name} is declared twice")
