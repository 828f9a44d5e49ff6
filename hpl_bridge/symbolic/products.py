"""Products of HPLs of one argument as sums of HPLs."""

from collections import Counter, defaultdict
from collections.abc import Hashable
from functools import reduce
from itertools import chain, product
from math import prod
from typing import Any, NamedTuple

from flint import fmpq_mpoly

from hpl_bridge import limits
from hpl_bridge.algebra.words import arrangements, collect, multiply, product_size
from hpl_bridge.expr import ONE, Call, Expr, Integer, Number, S, is_call
from hpl_bridge.expr.arithmetic import factors_of, plus, split_power, times
from hpl_bridge.expr.harmonic import as_hpl, hpl, index_list, is_index_list, word_of
from hpl_bridge.symbolic.polynomials import assemble, decompose
from hpl_bridge.symbolic.rewriting import SINGULAR_POINTS, map_formulas

# A word whose letters may also be expressions.
_Letters = tuple[Any, ...]


class _Place(NamedTuple):
    argument: Expr
    sign: Expr | None


class _Monomial(NamedTuple):
    """A product, as the words at each place and the other factors."""

    words: dict[_Place, list[_Letters]]
    others: list[Expr]

    def letters(self) -> dict[_Place, Counter[Any]]:
        return {place: Counter(chain(*words)) for place, words in self.words.items()}

    def size(self) -> int:
        return prod(map(product_size, self.words.values()))

    def terms(self) -> list[tuple[Expr, int]]:
        sums = [
            [(_call(word, place), n) for word, n in reduce(multiply, ({w: 1} for w in words)).items()]
            for place, words in self.words.items()
        ]
        return [
            (times(*self.others, *[call for call, _ in choice]), prod(n for _, n in choice))
            for choice in product(*sums)
        ]


def product_expand(expr: Expr) -> Expr:
    """`expr` multiplied out, with no product of HPLs of the same argument left."""
    return map_formulas(expr, _expand_formula, _is_hpl)


def expand_monomial(expr: Expr) -> Expr | None:
    """A product with its HPLs of one argument shuffled and no sum multiplied out; None if it has none."""
    monomial = _split(expr)
    if all(len(words) == 1 for words in monomial.words.values()):
        return None
    limits.TERMS.check(monomial.size())
    return plus(*[times(Integer(n), term) for term, n in monomial.terms()])


def _expand_formula(expr: Expr) -> Expr:
    ring, coefficients = decompose(expr, _is_hpl)
    monomials = [(_split(monomial), coefficient) for monomial, coefficient in coefficients.items()]
    limits.TERMS.check(_size(monomials))
    return assemble(ring, collect((term, c * n) for monomial, c in monomials for term, n in monomial.terms()))


def _size(monomials: list[tuple[_Monomial, fmpq_mpoly]]) -> int:
    """A bound on the terms of the answer. Products with the same letters share their words."""
    groups: dict[Hashable, list[tuple[_Monomial, fmpq_mpoly]]] = defaultdict(list)
    for monomial, coefficient in monomials:
        letters = frozenset((place, frozenset(count.items())) for place, count in monomial.letters().items())
        groups[letters, *monomial.others].append((monomial, coefficient))
    total = 0
    for group in groups.values():
        words = prod(arrangements(count.values()) for count in group[0][0].letters().values())
        shared = words * len({term for _, coefficient in group for term in coefficient.monoms()})
        total += min(shared, sum(monomial.size() * len(coefficient) for monomial, coefficient in group))
    return total


def _is_hpl(expr: Expr) -> bool:
    return expr.head is S.HPL


def _split(expr: Expr) -> _Monomial:
    words: dict[_Place, list[_Letters]] = defaultdict(list)
    others = []
    for factor in factors_of(expr):
        base, exponent = split_power(factor)
        found = _read(base)
        if found and isinstance(exponent, Integer) and exponent.value > 0:
            letters, place = found
            limits.WEIGHT.check(sum(map(len, words[place])) + len(letters) * exponent.value)
            words[place] += [letters] * exponent.value
        else:
            others.append(factor)
    return _Monomial(words, others)


def _read(expr: Expr) -> tuple[_Letters, _Place] | None:
    if not (is_call(expr, S.HPL) and expr.args and is_call(indices := expr.args[0], S.List) and indices.args):
        return None
    call = as_hpl(S.HPL(S.List(ONE), *expr.args[1:]))
    if call is None or call.argument in SINGULAR_POINTS:
        return None
    letters: list[Any] = []
    for index in indices.args:
        is_definite = isinstance(index, Number) or is_index_list(S.List(index))
        letters += word_of(S.List(index)) if is_definite else [index]
    return tuple(letters), _Place(call.argument, call.sign)


def _call(letters: _Letters, place: _Place) -> Expr:
    if not any(isinstance(letter, Expr) for letter in letters):
        return hpl(letters, *place)
    indices = [letter if isinstance(letter, Expr) else index_list([letter]).args[0] for letter in letters]
    option = [S.Rule(S.AnalyticContinuationSign, place.sign)] if place.sign else []
    return S.HPL(Call(S.List, indices), place.argument, *option)
