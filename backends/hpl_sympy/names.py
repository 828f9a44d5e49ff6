"""Which name stands for which symbol or function, during one trip out of SymPy and back."""

from collections.abc import Iterable
from itertools import count
from typing import Any

import sympy
from hpl_bridge.language.vocabulary import is_lacking
from sympy.core.function import FunctionClass, UndefinedFunction

from hpl_bridge.expr import Symbol
from hpl_bridge.language.declaration import all_builtins
from hpl_sympy.correspondence import ABBREVIATIONS, CONSTANTS

# A name in this context is the user's, although Mathematica has a meaning for it: User`E is not 2.718.
_USER = "User`"
# A function that only SymPy has.
SYMPY = "SymPy`"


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
        if name in self._symbols:
            return self._symbols[name]
        if name.name in ABBREVIATIONS:
            return ABBREVIATIONS[name.name]()
        return CONSTANTS[name.name] if name.name in CONSTANTS else sympy.Symbol(name.name.removeprefix(_USER))

    def function(self, name: Symbol) -> Any:
        if name in self._functions:
            return self._functions[name]
        if name.name.startswith(SYMPY):
            own = getattr(sympy.functions, name.name.removeprefix(SYMPY), None)
            if isinstance(own, FunctionClass):
                return own
        return inert(name.name) if _is_builtin(name) else sympy.Function(name.name.removeprefix(_USER))


def inert(name: str) -> Any:
    """A Mathematica builtin that SymPy lacks, as an undefined function that differs from a user's namesake."""
    return sympy.Function(name, mathematica=True)


def _is_builtin(name: Symbol) -> bool:
    return name in all_builtins() or is_lacking(name)


def _spelling(item: Any) -> str:
    if not isinstance(item, FunctionClass):
        means_more = item.name in CONSTANTS or item.name in ABBREVIATIONS or item.name.startswith("$")
        return _USER + item.name if means_more else item.name
    if not isinstance(item, UndefinedFunction):
        return SYMPY + item.__name__
    means_more = _is_builtin(Symbol(item.name)) and item != inert(item.name)
    return _USER + item.name if means_more else item.name
