"""Proved relations among the values of one weight. Each is yielded as a constant that vanishes.

The shuffle relations are not among them: a `Table` satisfies those by construction.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from math import factorial

from hpl_bridge.algebra.constants import tables
from hpl_bridge.algebra.constants.derive.nested_sums import ROOTS, double_shuffle, doubling, duality
from hpl_bridge.algebra.constants.named import LOG2, LOG_I, beta, imaginary_polylog, named, polylog_half, zeta
from hpl_bridge.algebra.constants.paths import Valuation, at_i_by_squaring, at_negated, at_ratio, total
from hpl_bridge.algebra.constants.ring import IMAGINARY_UNIT, Constant, I, Monomial
from hpl_bridge.algebra.constants.sums import PAPER_SUMS, Indices, mzv_to_word, strict_sums
from hpl_bridge.algebra.words import TO_INTEGERS, TO_PLUS_MINUS, Substitution, run_length, substitute_letters
from hpl_bridge.indices import MINUS, PLUS, Word, to_word

# The basis of non-alternating values past the weight of the paper's constants.
MZV_BASIS: tuple[Indices, ...] = ((7, 3), (5, 3, 3), (9, 3), (6, 4, 1, 1))

# The letters of t as letters of x = i t.
_ROTATED: Substitution = {"-i": {1: 1}, "i": {-1: -1}}
# The letters of x as letters of y = (1 - x)/(1 + x).
_MOEBIUS: Substitution = {0: {PLUS: -1}, PLUS: {0: -1}, MINUS: {0: -1, PLUS: 1, MINUS: -1}}


def _in_letters(value: Valuation, images: Substitution) -> Valuation:
    return cache(lambda word: total(value, substitute_letters(word, images)))


def _mzv(value: Valuation, indices: Indices) -> Constant:
    sign, word = mzv_to_word(indices)
    return sign * value(word)


def at_one(value: Valuation, words: Sequence[Word]) -> Iterator[Constant]:
    """The relations at 1, for the weight and the letters of the Lyndon `words`."""
    weight = len(words[0])
    if weight == 1:
        yield from (value((0,)), value((1,)), value((-1,)) - LOG2)
        return
    yield _mzv(value, (weight,)) - zeta(weight)
    for indices in MZV_BASIS:
        if sum(indices) == weight:
            yield _mzv(value, indices) - named("MZV", *indices)
    if weight > tables.WEIGHT:
        yield from double_shuffle(value, [1], weight, short=3)
        return
    if weight >= 4:
        yield at_ratio(value, to_word([weight])) - polylog_half(weight)
    for name, indices in PAPER_SUMS.items():
        if sum(map(abs, indices)) == weight:
            yield Constant.sum(_mzv(value, strict) for strict in strict_sums(indices)) - named(name)
    yield from double_shuffle(value, [1, -1], weight, short=3)
    yield from doubling(value, [word for word in words if -1 not in word])


def at_roots(
    value: Valuation, words: Sequence[Word], value_at_one: Valuation, value_at_i: Valuation
) -> Iterator[Constant]:
    """The relations at 1 for words in 0 and all fourth roots of unity, which include the values at i."""
    weight = len(words[0])
    real = [word for word in words if set(word) <= {0, 1, -1}]
    yield from (value(word) - value_at_one(word) for word in real)
    rotated = _in_letters(_in_letters(value_at_i, TO_PLUS_MINUS), _ROTATED)
    yield from (value(word) - rotated(word) for word in words if word[-1] and set(word) <= {0, "i", "-i"})
    if weight > 1:
        yield from double_shuffle(value, ROOTS, weight, short=1)
        yield from doubling(value, real)
        yield from duality(value, words)


def at_i(value: Valuation, words: Sequence[Word], value_at_one: Valuation) -> Iterator[Constant]:
    """The relations at i, for the weight of the Lyndon `words`; their real and imaginary parts come apart."""
    weight = len(words[0])
    if weight == 1:
        yield from (value((0,)) - LOG_I, value((PLUS,)) - LOG_I, value((MINUS,)) + LOG2)
        return
    yield value((0,) * (weight - 1) + (PLUS,)) - 2 * I * beta(weight)
    # At weight 4 this constant gives way to the original package's HPLI[{0, minus, plus, minus}].
    if weight == 3 or weight > 4:
        _, imaginary = _parts(at_ratio(_in_letters(value, TO_PLUS_MINUS), to_word([weight])))
        yield imaginary - I * imaginary_polylog(weight)
    for word in words:
        if PLUS not in word:
            yield value(word) - at_i_by_squaring(value_at_one, word)
    for relation in _moebius(value, words, _in_letters(value_at_one, TO_INTEGERS)):
        yield from _parts(relation)


def _moebius(value: Valuation, words: Sequence[Word], value_at_one: Valuation) -> Iterator[Constant]:
    """The path from 0 to i is that from 0 to 1, then that from 1 to i, on which y runs from 0 to -i."""
    from_one_to_i = _in_letters(cache(lambda word: at_negated(value, word, -2 * LOG_I)), _MOEBIUS)

    @cache
    def from_zero_to_one(word: Word) -> Constant:
        # Near x = 1, H(1; x) = -log y - log 2, and it is log y that the second path sets to 0.
        divergent = run_length(word, PLUS, MINUS)
        return Constant.sum(
            (-LOG2) ** k / factorial(k) * value_at_one(word[k:]) for k in range(divergent + 1)
        )

    for word in words:
        cuts = range(len(word) + 1)
        yield value(word) - Constant.sum(from_one_to_i(word[:k]) * from_zero_to_one(word[k:]) for k in cuts)


@cache
def _is_imaginary(monomial: Monomial) -> bool:
    """A word in 0, plus and minus that does not end in 0 is imaginary at i if its count of plus is odd."""
    return sum(n * (g == IMAGINARY_UNIT or g.indices.count(PLUS)) for g, n in monomial) % 2 == 1


def _parts(constant: Constant) -> tuple[Constant, Constant]:
    """The real part, and i times the imaginary part."""
    imaginary = {monomial: n for monomial, n in constant.numerators.items() if _is_imaginary(monomial)}
    part = Constant(imaginary, constant.denominator)
    return constant - part, part
