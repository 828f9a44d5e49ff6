"""Comparing rewrites with what they came from, through the ball backend."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hpl_arb.backend import ArbBackend
from hpl_bridge import evaluate, parse
from hpl_bridge.expr import Expr, S

DIGITS = 20
INTEGERS, PLUS_MINUS = (0, 1, -1), (0, "plus", "minus")


def agree(left, right):
    """Whether two numeric expressions, or texts, have narrow balls that overlap."""
    sides = [side if isinstance(side, Expr) else parse(side) for side in (left, right)]
    # A part that vanishes has no significant digit to find, so both are moved off zero.
    a, b = ArbBackend().enclose([evaluate(S.Plus(side, parse("E + E I"))) for side in sides], DIGITS)
    assert min(a.rel_accuracy_bits(), b.rel_accuracy_bits()) > 3 * DIGITS
    return a.overlaps(b)


def sweep(*strategies, quick=15, thorough=150):
    """Run a check on a few random cases, and on many more among the exhaustive tests."""

    def decorate(check):
        @pytest.mark.parametrize("cases", [quick, pytest.param(thorough, marks=pytest.mark.exhaustive)])
        def test(cases):
            settings(max_examples=cases)(given(*strategies)(check))()

        return test

    return decorate


def keyed(table):
    """A key of `table`, and a value from the strategy under it."""
    return st.one_of([st.tuples(st.just(key), strategy) for key, strategy in table.items()])


def indices(word):
    return "{" + ", ".join(map(str, word)) + "}"


def words(*alphabets, most=6):
    """Index lists, as text."""
    alphabets = alphabets or (INTEGERS, PLUS_MINUS, INTEGERS + PLUS_MINUS[1:])
    lists = [st.lists(st.sampled_from(letters), min_size=1, max_size=most) for letters in alphabets]
    return st.one_of(lists).map(indices)


def reals(low, high):
    """Fractions between two integers, as text, none of them an integer."""
    return st.integers(17 * low + 1, 17 * high - 1).filter(lambda n: n % 17).map(lambda n: f"({n}/17)")


def in_half_plane(side):
    return st.builds(lambda real, imag: f"({real} + {side} {imag} I)", reals(-3, 3), reals(0, 3))


sides = st.sampled_from([1, -1])
anywhere = st.one_of(reals(-4, 4), in_half_plane(1), in_half_plane(-1))
