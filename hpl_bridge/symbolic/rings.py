"""Expressions as FLINT polynomials in their non-polynomial parts.

The parts are independent variables, apart from a few true relations such as I^2 = -1, so what holds in the
ring holds for the expressions. An inexact number is a variable too: only `plus` and `times`, which track its
precision, ever compute with it.
"""

import operator
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import reduce
from itertools import compress
from typing import Protocol, TypeVar

from flint import fmpq_mpoly, fmpq_mpoly_ctx

from hpl_bridge.expr import (
    IMAGINARY_UNIT,
    MINUS_ONE,
    Call,
    Complex,
    Expr,
    Integer,
    Rational,
    S,
    is_call,
    rational,
)
from hpl_bridge.expr.arithmetic import plus, power, split_power, times
from hpl_bridge.expr.numbers import EXACT_REAL, is_inexact
from hpl_bridge.expr.order import sort_key

T = TypeVar("T")
Predicate = Callable[[Expr], bool]


class Domain(Protocol[T]):
    """Arithmetic on some representation of expressions."""

    def convert(self, expr: Expr) -> T: ...
    def total(self, terms: Sequence[T]) -> T: ...
    def product(self, factors: Sequence[T]) -> T: ...
    def power(self, base: T, exponent: int) -> T: ...


def never(expr: Expr) -> bool:
    return False


def in_pairs(combine: Callable[[T, T], T], items: Sequence[T]) -> T:
    """`items` combined as a balanced tree, which keeps a long sum from taking quadratic time."""
    while len(items) > 1:
        items = [*map(combine, items[::2], items[1::2]), *items[len(items) // 2 * 2 :]]
    return items[0]


def raised(multiply: Callable[[T, T], T], base: T, exponent: int) -> T:
    """A positive power, by squaring."""
    result = base
    for bit in f"{exponent:b}"[1:]:
        result = multiply(result, result)
        if bit == "1":
            result = multiply(result, base)
    return result


def structure(expr: Expr, opaque: Predicate = never) -> tuple[Expr, Sequence[Expr], int] | None:
    """`expr` as (Plus or Times, operands, n): the n-th power of a sum or a product.

    None for what is not taken apart: a rational number, a non-polynomial part or an `opaque` sum.
    """
    if type(expr) is not Call:
        if isinstance(expr, Complex) and expr is not IMAGINARY_UNIT and not is_inexact(expr):
            if expr.real.value:
                return S.Plus, (expr.real, times(expr.imag, IMAGINARY_UNIT)), 1
            return S.Times, (expr.imag, IMAGINARY_UNIT), 1
        return None
    if expr.head is S.Times or (expr.head is S.Plus and not opaque(expr)):
        return expr.head, expr.args, 1
    base, exponent = split_power(expr)
    if isinstance(exponent, Integer) and exponent.value > 1:
        return S.Times, (base,), exponent.value
    if isinstance(exponent, Integer) and exponent.value < -1:
        return S.Times, (power(base, MINUS_ONE),), -exponent.value
    if isinstance(exponent, Rational) and exponent.value > 1 and is_call(base, S.Plus):
        whole = exponent.value.floor()
        return S.Times, (power(base, Integer(whole)), power(base, rational(exponent.value - whole))), 1
    return None


def variables(exprs: Iterable[Expr], opaque: Predicate = never) -> Counter[Expr]:
    """The parts in which `exprs` are polynomials over the rationals, with the number of uses of each."""
    uses: Counter[Expr] = Counter()
    seen: set[Expr] = set()
    pending = list(exprs)
    while pending:
        expr = pending.pop()
        if expr in seen or isinstance(expr, EXACT_REAL):
            continue
        shape = structure(expr, opaque)
        if shape is None:
            uses[expr] += 1
        else:
            seen.add(expr)
            pending += shape[1]
    return uses


class Ring:
    """The polynomials in `generators`, the first being the main variable. Exponent vectors are dense."""

    def __init__(self, generators: Iterable[Expr]) -> None:
        self.generators = list(generators)
        self.context = fmpq_mpoly_ctx.get(("v", len(self.generators)), "lex")
        self.variables = dict(zip(self.generators, self.context.gens(), strict=True))
        self.relations: list[fmpq_mpoly] = []
        self._polynomials = dict(self.variables)
        self._powers: dict[tuple[Expr, int], Expr] = {}
        for generator, variable in self.variables.items():
            base, exponent = split_power(generator)
            if generator is IMAGINARY_UNIT:
                self.relations.append(variable**2 + 1)
            elif exponent is MINUS_ONE and base in self.variables:
                self.relations.append(variable * self.variables[base] - 1)

    @classmethod
    def of(cls, generators: Collection[Expr]) -> "Ring":
        return cls(sorted(generators, key=sort_key))

    def convert(self, expr: Expr) -> fmpq_mpoly:
        """`expr`, which must be a polynomial in the generators."""
        result = self._polynomials.get(expr)
        if result is None:
            if isinstance(expr, EXACT_REAL):
                result = self.context.constant(expr.value)
            else:
                result = combined(self, expr)
            self._polynomials[expr] = result
        return result

    def total(self, terms: Sequence[fmpq_mpoly]) -> fmpq_mpoly:
        return in_pairs(operator.add, terms)

    def product(self, factors: Sequence[fmpq_mpoly]) -> fmpq_mpoly:
        return reduce(self.multiply, factors)

    def power(self, base: fmpq_mpoly, exponent: int) -> fmpq_mpoly:
        return raised(self.multiply, base, exponent) if self.relations else base**exponent

    def multiply(self, a: fmpq_mpoly, b: fmpq_mpoly) -> fmpq_mpoly:
        return reduce(operator.mod, self.relations, a * b)

    def terms(self, polynomial: fmpq_mpoly, *factors: Expr) -> Iterator[Expr]:
        """Each term of `polynomial`, times `factors`."""
        for exponents, coefficient in polynomial.terms():
            present = compress(zip(self.generators, exponents, strict=True), exponents)
            powers = [self._generator_power(generator, int(n)) for generator, n in present]
            yield times(rational(coefficient), *powers, *factors)

    def to_expr(self, polynomial: fmpq_mpoly) -> Expr:
        return plus(*self.terms(polynomial))

    def _generator_power(self, generator: Expr, exponent: int) -> Expr:
        result = self._powers.get((generator, exponent))
        if result is None:
            result = self._powers[generator, exponent] = power(generator, Integer(exponent))
        return result


def combined(domain: Domain[T], expr: Expr) -> T:
    """A sum, a product or a power, from the elements of `domain` that its operands convert to."""
    shape = structure(expr)
    assert shape is not None, f"{expr} is not among the generators"
    head, operands, exponent = shape
    elements = [domain.convert(operand) for operand in operands]
    base = domain.total(elements) if head is S.Plus else domain.product(elements)
    return base if exponent == 1 else domain.power(base, exponent)
