"""Index lists inside SymPy expressions."""

from collections.abc import Iterator
from typing import Any

import sympy
from sympy.core.expr import AtomicExpr
from sympy.utilities.iterables import iterable

from hpl_bridge.errors import EvaluationError
from hpl_bridge.indices import MINUS, PLUS, Letter, to_word

plus = sympy.Symbol(PLUS)
minus = sympy.Symbol(MINUS)


class Indices(AtomicExpr):
    """A list of definite indices. It is an atom, so that `subs(1, 2)`, `nfloat` and `diff` leave it alone."""

    __slots__ = ("letters",)
    letters: tuple[Letter, ...]
    is_commutative = True
    _iterable = False

    def __new__(cls, *letters: Letter) -> "Indices":
        indices = super().__new__(cls)
        indices.letters = letters
        return indices

    def __getnewargs__(self) -> tuple[Letter, ...]:
        return self.letters

    def __iter__(self) -> Iterator[Any]:
        return (sympy.Symbol(i) if isinstance(i, str) else sympy.Integer(i) for i in self.letters)

    def _hashable_content(self) -> tuple[Any, ...]:
        return len(self.letters), *[(isinstance(letter, str), letter) for letter in self.letters]

    def sort_key(self, order: Any = None) -> Any:
        return sympy.Tuple(*self).sort_key(order)

    def _eval_expand_complex(self, **hints: Any) -> "Indices":
        return self

    def _sympystr(self, printer: Any) -> Any:
        return printer._print(tuple(self))

    _pretty = _sympystr

    def _sympyrepr(self, printer: Any) -> str:
        return repr(self.letters)


def as_indices(given: Any) -> Any:
    """`Indices` if every index is definite; with a symbol among them a Tuple, which `subs` enters."""
    if isinstance(given, Indices | sympy.Symbol):
        return given
    if not iterable(given):
        raise EvaluationError(f"the indices must be a tuple, such as (2, 1) or (2,), not {given!r}")
    items = [i.name if isinstance(i, sympy.Symbol) and i.name in (PLUS, MINUS) else i for i in given]
    definite = [item for item in items if not (isinstance(item, sympy.Expr) and item.free_symbols)]
    to_word(definite)
    if len(definite) < len(items):
        return sympy.Tuple(*[sympy.Symbol(item) if isinstance(item, str) else item for item in items])
    return Indices(*[item if isinstance(item, str) else int(item) for item in items])


def latex_of(indices: Any, printer: Any) -> str:
    signs = {plus: "+", minus: "-"}
    items = [indices] if indices.is_Symbol else indices
    return ",".join(signs.get(index) or printer._print(index) for index in items)
