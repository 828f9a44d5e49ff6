from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hpl_bridge.algebra.words import collect, extract_logarithms, multiply, product_size, shuffle

words = st.lists(st.sampled_from([0, 1, -1]), max_size=5).map(tuple)


def interleavings(u, v):
    for places in combinations(range(len(u) + len(v)), len(u)):
        left, right = iter(u), iter(v)
        yield tuple(next(left if i in places else right) for i in range(len(u) + len(v)))


@given(words, words)
def test_a_shuffle_counts_the_interleavings(u, v):
    assert shuffle(u, v) == collect((word, 1) for word in interleavings(u, v))


@given(words, words, st.booleans())
def test_the_size_of_a_product_is_bounded(u, v, squared):
    factors = [u, u, v[:2]] if squared else [u, v]
    product = {(): 1}
    for word in filter(None, factors):
        product = multiply(product, {word: 1})
    assert len(product) <= product_size(list(filter(None, factors)))


@pytest.mark.parametrize("at_one", [False, True])
@given(word=words)
def test_extracted_logarithms_multiply_back(word, at_one):
    terms = []
    for monomial, coefficient in extract_logarithms(word, at_one=at_one).items():
        product = {(): coefficient}
        for factor in monomial:
            assert len(factor) == 1 or (factor[-1] != 0 and not (at_one and factor[0] == 1))
            product = multiply(product, {factor: 1})
        terms += product.items()
    assert collect(terms) == {word: 1}
