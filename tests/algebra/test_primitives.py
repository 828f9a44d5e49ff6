from flint import fmpq
from hypothesis import given
from hypothesis.strategies import integers, lists, sampled_from

from hpl_bridge.algebra.primitives import over_linear, primitive


@given(integers(0, 6), lists(sampled_from([0, 1, -1]), max_size=8))
def test_partial_fractions_keep_the_value(degree, poles):
    x = fmpq(3, 7)
    function, value = {(0, degree): fmpq(1)}, x**degree
    for pole in poles:
        function, value = over_linear(function, pole), value / (x - pole)
    assert sum(c * (x - p) ** k for (p, k), c in function.items()) == value
    assert all(k < 0 or p == 0 for p, k in function)


def test_the_primitive_of_the_logarithm():
    assert primitive({(0,): {(0, 0): 1}}) == {(0,): {(0, 1): 1}, (): {(0, 1): -1}}


def test_plus_minus_letters_are_kept():
    twice_over_one_minus_square = {(1, -1): -1, (-1, -1): 1}
    assert primitive({("minus",): twice_over_one_minus_square}) == {("plus", "minus"): {(0, 0): 1}}
