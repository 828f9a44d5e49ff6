"""The exact values against the ball backend, which integrates the differential equations instead."""

import random
from functools import cache
from itertools import product
from math import prod

import pytest
from flint import acb, arb, fmpq_mat

from hpl_arb import hpl_many
from hpl_arb.backend import ArbBackend
from hpl_arb.context import working_precision
from hpl_bridge.algebra.constants import SIGN, Constant, value_at_i, value_at_one, values
from hpl_bridge.algebra.constants.derive.solving import lyndon_words
from hpl_bridge.algebra.constants.ring import SIDE
from hpl_bridge.algebra.constants.sums import PAPER_SUMS, mzv_to_word, word_to_mzv
from hpl_bridge.algebra.maps import CAYLEY, INVERSION
from hpl_bridge.algebra.transformations import transform
from hpl_bridge.algebra.words import shuffle
from hpl_bridge.errors import LimitError
from hpl_bridge.indices import MINUS, PLUS, to_word
from hpl_bridge.symbolic.constants import to_expr

DIGITS = 100
GUARD = 20
INTEGERS, PLUS_MINUS = (0, 1, -1), (0, MINUS, PLUS)


@cache
def ball_of(generator):
    return ArbBackend().enclose([to_expr(Constant.of(generator))], DIGITS + GUARD)[0]


def assert_agree(value, words, point, side=1):
    for word, expected in zip(words, hpl_many(words, point, DIGITS + GUARD, side), strict=True):
        constant = value(word).substitute({SIDE: Constant.of(side)}.get)
        with working_precision(4 * (DIGITS + GUARD)):
            ball = sum((q * prod(ball_of(g) ** n for g, n in m) for m, q in constant.terms()), acb(0))
            assert ball.overlaps(expected), word
            assert abs(ball - expected) < arb(10) ** -DIGITS * (
                1 if expected.contains(0) else abs(expected)
            ), word


def reduced_at_one(word):
    return values.fully_reduced(value_at_one(word))


def stored(letters, weights):
    return [word for weight in weights for word in lyndon_words(letters, weight)]


def random_words(letters, weights, count):
    choice = random.Random(1).choice
    return [tuple(choice(letters) for _ in range(choice(weights))) for _ in range(count)]


def names(constant):
    return {generator.name for generator in constant.generators()}


TABLES = [
    pytest.param(value_at_one, INTEGERS, range(2, 9), 1, id="one"),
    pytest.param(reduced_at_one, (0, 1), range(9, 13), 1, id="non-alternating"),
    pytest.param(value_at_i, PLUS_MINUS, range(1, 9), 1j, id="i"),
]


@pytest.mark.parametrize(("value", "letters", "weights", "point"), TABLES)
def test_a_sample_of_stored_entries(value, letters, weights, point):
    sample = random.Random(0).choices
    assert_agree(value, [word for w in weights for word in sample(stored(letters, [w]), k=3)], point)


@pytest.mark.exhaustive
@pytest.mark.parametrize(("value", "letters", "weights", "point"), TABLES)
def test_every_stored_entry(value, letters, weights, point):
    assert_agree(value, stored(letters, weights), point)


@pytest.mark.parametrize(
    ("value", "point", "side"),
    [
        (values.harmonic_value_at_one, 1, 1),
        (values.harmonic_value_at_minus_one, -1, 1),
        (values.harmonic_value_at_minus_one, -1, -1),
        (value_at_i, 1j, 1),
        (values.value_at_minus_i, -1j, 1),
    ],
)
def test_words_in_any_letters(value, point, side):
    words = random_words((0, 0, 1, -1, PLUS, MINUS), range(1, 7), 30)
    words += map(to_word, [(2, -3, 2, 0, 0), (-9,), (9, 0), (0,) * 9, (0, MINUS) * 4 + (0,), (8, PLUS)])
    assert_agree(value, [word for word in words if point.imag or word[0] in (0, -point)], point, side)


@pytest.mark.exhaustive
@pytest.mark.parametrize(("value", "point"), [(value_at_one, 1), (value_at_i, 1j)])
def test_every_word_of_weight_eight(value, point):
    assert_agree(value, [word for word in product(INTEGERS, repeat=8) if word[0] != point], point)


def test_leading_ones_before_trailing_zeros_converge():
    assert_agree(values.harmonic_value_at_one, [(1,) + (0,) * n for n in (1, 4, 9)], 1)


def rank(constants):
    monomials = list({monomial for constant in constants for monomial in constant.numerators})
    return fmpq_mat([[c.numerators.get(m, 0) for m in monomials] for c in constants]).rank()


@pytest.mark.parametrize(("weight", "dimension"), list(enumerate([1, 2, 3, 5, 8, 13, 21, 34], 1)))
def test_dimensions_at_one(weight, dimension):
    constants = [value_at_one(word) for word in product(INTEGERS, repeat=weight)]
    assert rank(constants) == dimension
    assert set().union(*map(names, constants)) <= {"Pi", "Log2", "Zeta", "PolyLogHalf", *PAPER_SUMS}


@pytest.mark.parametrize(("weight", "dimension"), [(8, 4), (9, 5), (10, 7), (11, 9), (12, 12)])
def test_zagiers_dimensions(weight, dimension):
    assert rank([reduced_at_one(word) for word in stored((0, 1), [weight])]) == dimension


@pytest.mark.parametrize("weight", range(1, 7))
def test_delignes_dimensions_at_i(weight):
    constants = [value_at_i(word) for word in product(PLUS_MINUS, repeat=weight)]
    assert rank(constants) == len({monomial for c in constants for monomial in c.numerators}) == 2**weight


@pytest.mark.parametrize(("weight", "count"), list(enumerate([0, 0, 0, 1, 3, 5, 68, 184], 1)))
def test_the_leftovers_at_i_are_as_documented_and_stand_for_themselves(weight, count):
    generators = set().union(*(value_at_i(word).generators() for word in stored(PLUS_MINUS, [weight])))
    leftovers = [g for g in generators if g.name == "HPLI" and len(g.indices) == weight]
    assert len(leftovers) == count
    assert all(value_at_i(g.indices) == Constant.of(g) for g in leftovers)


@pytest.mark.parametrize("change", [INVERSION, CAYLEY], ids=["1/x", "(1-x)/(1+x)"])
@pytest.mark.parametrize("weight", [5, 7, pytest.param(8, marks=pytest.mark.exhaustive)])
def test_the_transformations_that_take_minus_i_to_i_give_no_further_relation(change, weight):
    for word in random.Random(2).sample(stored(PLUS_MINUS, [weight]), 6 if weight < 8 else 40):
        terms = transform(word, change).items()
        transformed = Constant.sum(factor * values.value_at_minus_i(other) for other, factor in terms)
        assert transformed.substitute({SIDE: Constant.of(1)}.get) == value_at_i(word)


FAMILIES = [
    (13,), (-12,), (9, 1), (14, 1), (2, *[1] * 9), (3, *[1] * 8), (2,) * 6, (4,) * 4, (6,) * 3, (8, 8),
    (3, 1) * 4, (2, *(1, 3) * 2), (2, *(1, 3) * 4), (-2,) * 5, (-4,) * 3, (-6,) * 3, (-1,) * 11,
    (-1, *[1] * 9), (-1, -1, *[1] * 8),
]  # fmt: skip


@pytest.mark.parametrize("indices", FAMILIES, ids=str)
def test_the_families_reduce_past_the_tables(indices):
    assert "MZV" not in names(values.mzv(indices))
    assert_agree(value_at_one, [mzv_to_word(indices)[1]], 1)


@pytest.mark.parametrize("indices", [(3,) * 5, (-3,) * 3, (10, 10), (2, 1, 1) * 4], ids=str)
def test_other_repeats_and_duals_reduce_on_request(indices):
    word = mzv_to_word(indices)[1]
    assert names(value_at_one(word)) == {"MZV"}
    assert "MZV" not in names(reduced_at_one(word))
    assert_agree(reduced_at_one, [word], 1)


@pytest.mark.parametrize(
    "word",
    [(PLUS,) * 12, (MINUS,) * 12, (0,) * 12, (0,) * 10 + (PLUS,), (0,) * 11 + (PLUS,), (0, MINUS) * 6],
    ids=str,
)
def test_the_families_at_i_reduce_past_the_tables(word):
    assert "HPLI" not in names(value_at_i(word))
    assert_agree(value_at_i, [word], 1j)


def test_a_long_word_at_i_goes_to_plus_and_minus_on_request():
    word = to_word((5, -3, 0))
    reduced = values.fully_reduced(value_at_i(word))
    assert all(g.indices[-1] in (PLUS, MINUS) for g in reduced.generators() if g.name == "HPLI")
    assert_agree(lambda _: reduced, [word], 1j)


@pytest.mark.parametrize(("u", "v"), [((1, 1), (0, 1, 0)), ((1, 1, 0), (0, 1, 1, 0, 0, 1, 1))])
def test_the_shuffle_regularised_values_multiply_by_shuffles(u, v):
    shuffled = Constant.combine((reduced_at_one(word), n) for word, n in shuffle(u, v).items())
    assert shuffled == reduced_at_one(u) * reduced_at_one(v)


@pytest.mark.parametrize("a", [1, 2, -1, -3])
@pytest.mark.parametrize("rest", [(1,), (1, 1), (1, -2), (1, 1, 1, 2)], ids=str)
def test_the_harmonic_values_multiply_as_sums(a, rest):
    inserted = [(*rest[:k], a, *rest[k:]) for k in range(len(rest) + 1)]
    merged = [
        (*rest[:k], (abs(a) + abs(b)) * (1 if a * b > 0 else -1), *rest[k + 1 :]) for k, b in enumerate(rest)
    ]
    assert Constant.sum(map(values.mzv, inserted + merged)) == values.mzv((a,)) * values.mzv(rest)


def test_the_side_matters_only_with_trailing_zeros():
    assert SIGN.generators() <= values.harmonic_value_at_minus_one((1, 0)).generators()
    assert SIDE not in values.harmonic_value_at_minus_one((1, 0, -1)).generators()


def test_indices_and_words():
    assert mzv_to_word((-2, 1, -1, 3)) == (1, (0, -1, -1, 1, 0, 0, 1))
    assert word_to_mzv((0, 1, -1)) == (-1, (2, -1))


@pytest.mark.parametrize(
    "word",
    [(1,) * 500, (-1, 1) * 250, (0,) + (PLUS,) * 40, (-1, -1, 1) * 10 + (0,) * 30, (1,) * 30 + (0, -1) * 15],
)
def test_a_huge_expansion_is_refused(word):
    with pytest.raises(LimitError, match="terms of an expansion"):
        values.harmonic_value_at_one(word)
