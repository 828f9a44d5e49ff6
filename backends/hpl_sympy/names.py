"""Which name stands for which symbol or function, during one trip out of SymPy and back."""

import re
from collections.abc import Iterable
from itertools import count
from typing import Any

import sympy
from sympy.core.function import FunctionClass, UndefinedFunction

from hpl_bridge import HPLError, parse
from hpl_bridge.expr import Expr, Symbol
from hpl_bridge.language.declaration import all_builtins
from hpl_bridge.language.lacking import is_lacking
from hpl_sympy.correspondence import ABBREVIATIONS, CONSTANTS

# The context of SymPy names that Mathematica would read as something else: User`E is not 2.718, and
# User`x$5f$1 is x_1, with the code of the underscore.
_USER = "User`"
# A function that only SymPy has.
_SYMPY = "SymPy`"


class Names:
    """Remembers SymPy's symbols and undefined functions, so that they come back with their assumptions."""

    def __init__(self, known: Iterable[Any] = ()) -> None:
        self._names: dict[Any, Symbol] = {}
        self._symbols: dict[Symbol, Any] = {}
        self._functions: dict[Symbol, Any] = {}
        for item in known:
            self.name_of(item)

    def name_of(self, item: Any) -> Symbol:
        """The name of a symbol or a function. Namesakes with other assumptions get numbers."""
        if item not in self._names:
            taken = self._functions if isinstance(item, FunctionClass) else self._symbols
            spelling = _spelling(item)
            candidates = (Symbol(f"{spelling}${n}" if n else spelling) for n in count())
            self._names[item] = name = next(name for name in candidates if name not in taken)
            taken[name] = item
        return self._names[item]

    def symbol(self, name: Symbol) -> Any:
        if name.name in ABBREVIATIONS:
            return ABBREVIATIONS[name.name]()
        if name.name in CONSTANTS:
            return CONSTANTS[name.name]
        if name not in self._symbols:
            self._symbols[name] = symbol = sympy.Symbol(_plain(name))
            self._names[symbol] = name
        return self._symbols[name]

    def function(self, name: Symbol) -> Any:
        if name in self._functions:
            return self._functions[name]
        if is_foreign(name):
            own = getattr(sympy.functions, name.name.removeprefix(_SYMPY), None)
            if isinstance(own, FunctionClass):
                return own
        return inert(name.name) if _is_builtin(name) else sympy.Function(_plain(name))


def inert(name: str) -> Any:
    """A Mathematica builtin that SymPy lacks, as an undefined function apart from a user's namesake."""
    return sympy.Function(name, mathematica=True)


def is_foreign(head: Expr) -> bool:
    """Whether `head` stands for a function that only SymPy has."""
    return isinstance(head, Symbol) and head.name.startswith(_SYMPY)


def is_missing(head: Expr) -> bool:
    """Whether `head` is a function of Mathematica's that a session refuses."""
    return head not in all_builtins() and is_lacking(head)


def _is_builtin(name: Symbol) -> bool:
    return name in all_builtins() or is_lacking(name)


def _spelling(item: Any) -> str:
    if isinstance(item, FunctionClass) and not isinstance(item, UndefinedFunction):
        return _SYMPY + item.__name__
    name = f"{item.name}${item.dummy_index}" if isinstance(item, sympy.Dummy) else item.name
    if isinstance(item, FunctionClass):
        means_more = _is_builtin(Symbol(name)) and item != inert(name)
    else:
        means_more = name in CONSTANTS or name in ABBREVIATIONS
    if means_more or not _reads_as_itself(name):
        return _USER + re.sub(r"^\d|[^A-Za-z0-9]", lambda character: f"${ord(character[0]):x}$", name)
    return name


def _plain(name: Symbol) -> str:
    """The inverse of `_spelling`."""
    if not name.name.startswith(_USER):
        return name.name
    return re.sub(r"\$([0-9a-f]{1,5})\$", lambda code: chr(int(code[1], 16)), name.name.removeprefix(_USER))


def _reads_as_itself(name: str) -> bool:
    try:
        return bool(re.fullmatch(r"[A-Za-z][A-Za-z0-9$]*", name)) or parse(name) is Symbol(name)
    except HPLError:
        return False
