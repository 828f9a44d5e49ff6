import pytest
from flint import fmpq
from hypothesis import given
from hypothesis import strategies as st

from hpl_bridge.algebra.constants import LOG2, PI, SIGN, Constant, Generator, I, zeta

constants = st.recursive(
    st.sampled_from([PI, LOG2, I, SIGN, zeta(3), *map(Constant.of, (0, 2, fmpq(-3, 4)))]),
    lambda parts: st.builds(Constant.__add__, parts, parts) | st.builds(Constant.__mul__, parts, parts),
    max_leaves=8,
)


@given(constants, constants, constants)
def test_ring_axioms(a, b, c):
    assert a * (b + c) == b * a + c * a
    assert (a * b) * c == a * (b * c)
    assert hash(a + b - a) == hash(b)
    assert a**3 == a * a * a
    assert not a - a


@pytest.mark.parametrize(
    ("constant", "number"),
    [
        (I * I, -1),
        (SIGN**2, 1),
        ((I * SIGN) ** 6, -1),
        (PI**0, 1),
        ((1 + I) * (1 - I) / 4, fmpq(1, 2)),
        (0 * PI, 0),
    ],
)
def test_a_rational_constant_is_its_number(constant, number):
    assert constant == number
    assert hash(constant) == hash(number)


def test_rationals_work_on_either_side():
    assert fmpq(1, 2) * PI + 1 == 1 + PI / 2
    assert fmpq(1, 2) - PI == -(PI - fmpq(1, 2))


def test_substitution_multiplies_out():
    images = {Generator("Pi"): 1 + I}
    assert (PI**2 * LOG2 + I * PI).substitute(images.get) == 2 * I * LOG2 + I - 1


def test_repr():
    assert repr(zeta(2) * zeta(3) - 2) == "-2 + 1/6 Pi^2 Zeta(3)"


def test_floats_and_negative_powers_are_refused():
    with pytest.raises(TypeError):
        PI * 0.5
    with pytest.raises(ValueError, match="negative"):
        PI**-1
