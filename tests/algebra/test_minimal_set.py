import json
from functools import reduce
from itertools import product

import pytest
from flint import fmpz_mat
from hypothesis import given
from hypothesis import strategies as st

from hpl_bridge.algebra.lyndon import LYNDON, content_of, is_lyndon
from hpl_bridge.algebra.minimal_set import MINIMAL_SET, minimal_words
from hpl_bridge.algebra.words import collect, multiply, shuffle
from hpl_bridge.indices import to_word
from tests.support import shared


def minimal_set(weight):
    contents = [(a, b, weight - a - b) for a in range(weight + 1) for b in range(weight + 1 - a)]
    return {word for content in contents for word in minimal_words(content)}


def multiplied_out(polynomial):
    products = (reduce(multiply, [{w: 1} for w in monomial], {(): c}) for monomial, c in polynomial.items())
    return collect(term for product in products for term in product.items())


@pytest.mark.parametrize("weight", range(2, 7))
def test_it_is_the_set_of_the_original(weight):
    listed = json.loads(shared("reference/minimal_set_words.json").read_text())[str(weight)]
    assert minimal_set(weight) == set(map(to_word, listed))


def test_it_is_the_set_of_the_definition():
    words = list(product((1, 0, -1), repeat=4))
    products = [shuffle(word[:cut], word[cut:]) for word in words for cut in (1, 2)]
    rows, kept = [[terms.get(word, 0) for word in words] for terms in products], set()
    for word in words:
        unit = [int(other == word) for other in words]
        if word[0] != 1 and word[-1] != 0 and fmpz_mat([*rows, unit]).rank() > fmpz_mat(rows).rank():
            rows.append(unit)
            kept.add(word)
    assert minimal_set(4) == kept


def test_a_minimal_word_stays():
    assert all(MINIMAL_SET.of_word(word) == {(word,): 1} for word in minimal_set(7))


@pytest.mark.parametrize(("weight", "witt_number"), [(2, 3), (5, 48), (7, 312), (8, 810)])
def test_its_size(weight, witt_number):
    assert len(minimal_set(weight)) == witt_number


@given(st.lists(st.sampled_from([0, 1, -1]), min_size=1, max_size=7).map(tuple))
def test_a_reduction_multiplies_back(word):
    minimal, lyndon = MINIMAL_SET.of_word(word), LYNDON.of_word(word)
    assert multiplied_out(minimal) == multiplied_out(lyndon) == {word: 1}
    assert all(len(w) == 1 or w in minimal_words(content_of(w)) for monomial in minimal for w in monomial)
    assert all(is_lyndon(w) for monomial in lyndon for w in monomial)


@pytest.mark.exhaustive
@pytest.mark.parametrize("indices", [(1, -1, 2, -1, 1, -3, 0), (1, 3, 1, 2, 2, 2, 0)])
def test_a_long_reduction_multiplies_back(indices):
    assert multiplied_out(MINIMAL_SET.of_word(to_word(indices))) == {to_word(indices): 1}
