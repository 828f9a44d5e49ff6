"""Multiplying out, and collecting by chosen parts.

FLINT's exponent vectors are dense, and a result may hold thousands of different HPLs. So a polynomial is held
in two levels: a dictionary from monomials in the chosen (or the rarer) parts, to coefficients in FLINT.
"""

from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from functools import cache, reduce
from itertools import starmap
from typing import Any, Generic, TypeVar

from flint import fmpq_mpoly

from hpl_bridge.expr import ONE, ZERO, Expr, Integer, Number, S, is_call
from hpl_bridge.expr.arithmetic import factors_of, plus, power, split_power, terms_of, times
from hpl_bridge.expr.numbers import EXACT_REAL, is_inexact
from hpl_bridge.symbolic.expansion_size import check_size
from hpl_bridge.symbolic.rings import (
    Domain,
    Predicate,
    Ring,
    combined,
    never,
    raised,
    structure,
    variables,
)

T = TypeVar("T")
D = TypeVar("D", bound=Domain[Any])

_MOST_DENSE_VARIABLES = 16


def expand(expr: Expr, opaque: Predicate = never) -> Expr:
    """`expr` with products and positive powers of sums multiplied out, except for the `opaque` sums."""
    finished: list[Expr] = []
    unfinished: list[Expr] = []
    for term in terms_of(expr):
        holds_sum = any(_is_expandable(factor, opaque) for factor in factors_of(term))
        (unfinished if holds_sum else finished).append(term)
    if not unfinished:
        return expr
    # Multiplying roots can bring out new sums, as Sqrt[1 + x]^2 does.
    expanded = expand(plus(*_multiply_out(plus(*unfinished), opaque)), opaque)
    return plus(*finished, expanded) if finished else expanded


def collect(expr: Expr, chosen: Predicate, opaque: Predicate = never) -> dict[Expr, Expr]:
    """The expanded, nonzero coefficient of each monomial in the `chosen` parts of `expr`.

    `chosen` is asked about the bases of powers, so choosing x takes 1/x, Sqrt[x] and x^a into the monomials.
    """
    groups: dict[Expr, list[Expr]] = defaultdict(list)
    for term in terms_of(expand(expr, opaque)):
        monomial: list[Expr] = []
        rest: list[Expr] = []
        for factor in factors_of(term):
            (monomial if _is_chosen(factor, chosen) else rest).append(factor)
        groups[times(*monomial)].append(times(*rest))
    return {monomial: plus(*terms) for monomial, terms in groups.items()}


def decompose(expr: Expr, chosen: Predicate) -> tuple[Ring, dict[Expr, fmpq_mpoly]]:
    """As `collect`, with the coefficients left in a ring, where linear algebra on them is cheap."""
    return decompose_over(Ring.of, expr, chosen)


def decompose_over(
    domain: Callable[[set[Expr]], D], expr: Expr, chosen: Predicate
) -> tuple[D, dict[Expr, Any]]:
    """As `decompose`, in the `domain` of the parts that are not chosen."""
    check_size(expr)
    parts = variables([expr])
    outer = {part for part in parts if _is_chosen(part, chosen)}
    inner = domain(parts.keys() - outer)
    return inner, _Sparse(outer, inner).convert(expr)


def assemble(ring: Ring, coefficients: Mapping[Expr, fmpq_mpoly]) -> Expr:
    """The expanded sum of each key times its coefficient: the inverse of `decompose`."""
    return expand(plus(*_terms(ring, coefficients)))


def gather(expr: Expr, chosen: Predicate) -> dict[Expr, Expr]:
    """As `collect`, with the coefficients not multiplied out, so that some may be zero in disguise."""
    outer = {part for part in variables([expr]) if _is_chosen(part, chosen)}
    sparse = _Sparse(outer, _Expressions())
    check_size(expr, lambda part: not sparse.holds_outer(part))
    return sparse.convert(expr)


def free_of(*choices: Predicate) -> Predicate:
    """A test for the sums that hold no chosen part, and so need not be multiplied out to collect by those."""
    return cache(
        lambda total: not any(_is_chosen(part, chosen) for part in variables([total]) for chosen in choices)
    )


def _is_chosen(factor: Expr, chosen: Predicate) -> bool:
    return not isinstance(factor, Number) and (chosen(factor) or chosen(split_power(factor)[0]))


def _is_expandable(factor: Expr, opaque: Predicate) -> bool:
    base, n = split_power(factor)
    return is_call(base, S.Plus) and isinstance(n, EXACT_REAL) and n.value >= 1 and not opaque(base)


def _multiply_out(expr: Expr, opaque: Predicate) -> Iterable[Expr]:
    check_size(expr, opaque)
    parts = variables([expr], opaque)
    if any(map(is_inexact, parts)):
        outer = {part for part in parts if not isinstance(part, Number)}
        return starmap(times, _Sparse(outer, _Expressions(), opaque).convert(expr).items())
    ring = Ring.of([part for part, _ in parts.most_common(_MOST_DENSE_VARIABLES)])
    return _terms(ring, _Sparse(parts.keys() - ring.generators, ring, opaque).convert(expr))


def _terms(ring: Ring, coefficients: Mapping[Expr, fmpq_mpoly]) -> list[Expr]:
    return [term for key, coefficient in coefficients.items() for term in ring.terms(coefficient, key)]


class _Expressions:
    """Coefficients that stay expressions."""

    def convert(self, expr: Expr) -> Expr:
        return expr

    def total(self, terms: Sequence[Expr]) -> Expr:
        return plus(*terms)

    def product(self, factors: Sequence[Expr]) -> Expr:
        return times(*factors)

    def power(self, base: Expr, exponent: int) -> Expr:
        return power(base, Integer(exponent))


class _Sparse(Generic[T]):
    """Dictionaries from monomials in the `outer` parts to nonzero coefficients in the `inner` domain."""

    def __init__(self, outer: Container[Expr], inner: Domain[T], opaque: Predicate = never) -> None:
        self._outer = outer
        self._opaque = opaque
        self._inner = inner
        self._zero = inner.convert(ZERO)
        self._holding: dict[Expr, bool] = {}
        self._converted: dict[Expr, dict[Expr, T]] = {}

    def holds_outer(self, expr: Expr) -> bool:
        holds = self._holding.get(expr)
        if holds is None:
            shape = structure(expr, self._opaque)
            holds = expr in self._outer or (shape is not None and any(map(self.holds_outer, shape[1])))
            self._holding[expr] = holds
        return holds

    def convert(self, expr: Expr) -> dict[Expr, T]:
        result = self._converted.get(expr)
        if result is None:
            if expr in self._outer:
                result = {expr: self._inner.convert(ONE)}
            elif self.holds_outer(expr):
                result = combined(self, expr)
            else:
                result = self._sum([(ONE, self._inner.convert(expr))])
            self._converted[expr] = result
        return result

    def total(self, terms: Sequence[dict[Expr, T]]) -> dict[Expr, T]:
        return self._sum(item for term in terms for item in term.items())

    def product(self, factors: Sequence[dict[Expr, T]]) -> dict[Expr, T]:
        return reduce(self._multiply, sorted(factors, key=len))

    def power(self, base: dict[Expr, T], exponent: int) -> dict[Expr, T]:
        if len(base) == 1:
            return {power(m, Integer(exponent)): self._inner.power(c, exponent) for m, c in base.items()}
        return raised(self._multiply, base, exponent)

    def _multiply(self, left: dict[Expr, T], right: dict[Expr, T]) -> dict[Expr, T]:
        return self._sum(
            (n if m is ONE else m if n is ONE else times(m, n), self._inner.product((a, b)))
            for m, a in left.items()
            for n, b in right.items()
        )

    def _sum(self, terms: Iterable[tuple[Expr, T]]) -> dict[Expr, T]:
        groups: dict[Expr, list[T]] = defaultdict(list)
        for monomial, coefficient in terms:
            groups[monomial].append(coefficient)
        totals = (
            (m, group[0] if len(group) == 1 else self._inner.total(group)) for m, group in groups.items()
        )
        return {monomial: total for monomial, total in totals if total != self._zero}
