"""The nodes of the intermediate form.

Nodes are immutable and interned: equal expressions are one object. So `==` and `hash` cost nothing, and an
expression is a graph whose repeated parts can be visited once.
"""

from __future__ import annotations

import threading
import weakref
from collections.abc import Hashable, Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, NoReturn, TypeGuard, TypeVar

from flint import fmpq, fmpz

from hpl_bridge import limits

_Node = TypeVar("_Node", bound="Expr")
_assign = object.__setattr__


class _Entry(weakref.ref[Any]):
    __slots__ = ("key",)
    key: Hashable


# As a WeakValueDictionary, at a third of its cost: every node that is made passes through here.
_nodes: dict[Hashable, _Entry] = {}
_nodes_lock = threading.RLock()
_dead: list[_Entry] = []
_note_death = _dead.append  # A callback written in Python could swallow a Ctrl-C.


def _find(key: Hashable) -> Any:
    entry = _nodes.get(key)
    return entry and entry()


def _publish(key: Hashable, node: _Node) -> _Node:
    """Enter `node`, unless another thread has entered its equal meanwhile."""
    entry = _Entry(node, _note_death)
    entry.key = key
    with _nodes_lock:
        while _dead:
            gone = _dead.pop()
            if _nodes.get(gone.key) is gone:
                del _nodes[gone.key]
        earlier = _nodes.setdefault(key, entry)()
        if earlier is None:
            _nodes[key] = entry
    return earlier or node


class Expr:
    """An expression. `str` gives its Mathematica InputForm."""

    __slots__ = ("__weakref__", "_order")
    _order: Any
    head: Expr
    depth = 0

    def __call__(self, *args: Expr) -> Call:
        """The unevaluated call of this head."""
        return Call(self, args)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("expressions are immutable")

    def __str__(self) -> str:
        from hpl_bridge.expr.inputform import input_form

        return input_form(self)

    __repr__ = __str__


def _intern(kind: type[_Node], key: Hashable, **fields: object) -> _Node:
    node = object.__new__(kind)
    _assign(node, "_order", None)
    for name, value in fields.items():
        _assign(node, name, value)
    return _publish(key, node)


class Symbol(Expr):
    """A name; named characters are held as Unicode."""

    __slots__ = ("name",)
    name: str

    def __new__(cls, name: str) -> Symbol:
        return _find(name) or _intern(cls, name, name=name)

    def __reduce__(self) -> tuple[Any, ...]:
        return Symbol, (self.name,)


class String(Expr):
    __slots__ = ("value",)
    value: str

    def __new__(cls, value: str) -> String:
        key: Any = (cls, value)
        return _find(key) or _intern(cls, key, value=value)

    def __reduce__(self) -> tuple[Any, ...]:
        return String, (self.value,)


class Number(Expr):
    """`complex`, `float` and `int` convert it as they do Python's numbers."""

    __slots__ = ()

    def __complex__(self) -> complex:
        return (
            complex(float(self.real), float(self.imag)) if isinstance(self, Complex) else complex(float(self))
        )

    def __float__(self) -> float:
        return float(self._plain())

    def __int__(self) -> int:
        return int(self._plain())

    def _plain(self) -> int | Fraction | Decimal:
        if isinstance(self, Rational):
            return Fraction(int(self.value.p), int(self.value.q))
        if isinstance(self, Integer | Real):
            return self.value
        raise TypeError(f"{self} is not real")


class Integer(Number):
    __slots__ = ("value",)
    value: int

    def __new__(cls, value: int | fmpz) -> Integer:
        key = int(value)
        return _find(key) or _intern(cls, key, value=key)

    def __reduce__(self) -> tuple[Any, ...]:
        return Integer, (self.value,)


class Rational(Number):
    """A fraction that is not an integer; `rational` makes one."""

    __slots__ = ("value",)
    value: fmpq

    def __reduce__(self) -> tuple[Any, ...]:
        return rational, (int(self.value.p), int(self.value.q))


def rational(value: int | fmpz | fmpq, denominator: int | fmpz = 1) -> Integer | Rational:
    """The exact number `value / denominator`."""
    if denominator != 1:
        value = fmpq(value) / denominator
    if not isinstance(value, fmpq):
        return Integer(value)
    p, q = int(value.p), int(value.q)
    if q == 1:
        return Integer(p)
    key = (Rational, p, q)
    return _find(key) or _intern(Rational, key, value=value)


class Real(Number):
    """An inexact number, held as the exact decimal `value`.

    `digits` is None for a machine number. Otherwise it is the precision, so that the number is uncertain by
    |value| 10^-digits; for a zero it is the accuracy, and the uncertainty is 10^-digits.
    """

    __slots__ = ("digits", "value")
    value: Decimal
    digits: float | None

    def __new__(cls, value: Decimal, digits: float | None = None) -> Real:
        value = value or Decimal(0)
        digits = None if digits is None else float(digits)
        limits.EXPONENT.check(abs(value.adjusted()))
        key: Any = (cls, value, digits)
        return _find(key) or _intern(cls, key, value=value, digits=digits)

    def __reduce__(self) -> tuple[Any, ...]:
        return Real, (self.value, self.digits)


RealNumber = Integer | Rational | Real


class Complex(Number):
    """A number whose imaginary part is not an exact zero; `complex_number` makes one."""

    __slots__ = ("imag", "real")
    real: RealNumber
    imag: RealNumber

    def __reduce__(self) -> tuple[Any, ...]:
        return complex_number, (self.real, self.imag)


def complex_number(real: RealNumber, imag: RealNumber) -> Number:
    if imag is ZERO:
        return real
    key = (Complex, real, imag)
    return _find(key) or _intern(Complex, key, real=real, imag=imag)


class Call(Expr):
    """`head[args]`, exactly as given. `plus`, `times` and `power` make canonical sums and products."""

    __slots__ = ("args", "depth", "head")
    head: Expr
    args: tuple[Expr, ...]
    depth: int

    def __new__(cls, head: Expr, args: Iterable[Expr]) -> Call:
        args = tuple(args)
        key = (head, args)
        node = _find(key)
        if node is None:
            depth = head.depth
            for arg in args:
                if arg.depth > depth:
                    depth = arg.depth
            if depth >= limits.NESTING.value:
                raise limits.NESTING.error()
            node = object.__new__(cls)
            _assign(node, "head", head)
            _assign(node, "args", args)
            _assign(node, "depth", depth + 1)
            _assign(node, "_order", None)
            node = _publish(key, node)
        return node

    def __reduce__(self) -> tuple[Any, ...]:
        return Call, (self.head, self.args)


def is_call(expr: object, head: Expr, arity: int | None = None) -> TypeGuard[Call]:
    return type(expr) is Call and expr.head is head and (arity is None or len(expr.args) == arity)


class _Symbols:
    """`S.Log` is `Symbol("Log")`."""

    def __getattr__(self, name: str) -> Symbol:
        if name.startswith("_"):
            raise AttributeError(name)
        symbol = self.__dict__[name] = Symbol(name)
        return symbol


for _atom in (Symbol, String, Integer, Rational, Real, Complex):
    _atom.head = Symbol(_atom.__name__)

S = _Symbols()
ZERO = Integer(0)
ONE = Integer(1)
MINUS_ONE = Integer(-1)
HALF = rational(1, 2)
IMAGINARY_UNIT = complex_number(ZERO, ONE)
