"""Comparing results, exactly or through the ball backend."""

from flint import arb
from hypothesis import strategies

from hpl_arb.backend import ArbBackend
from hpl_bridge import Session


def run(text):
    """The printed result of `text`, and its messages."""
    messages = []
    return str(Session(on_message=messages.append).evaluate(text)), messages


def same(text, expected):
    """Whether two inputs give the same rational function of the same parts."""
    return run(f"Together[({text}) - ({expected})]")[0] == "0"


def ball(text, digits=20):
    return ArbBackend().enclose([Session(on_message=lambda _: None).evaluate(text)], digits)[0]


def is_below(text, exponent):
    """Whether the size of `text` is proved to be below 10^exponent."""
    # The offset spares the backend from chasing the digits of an exact zero.
    return abs(ball(f"1 + 10^({-exponent}) ({text})", 5) - 1) < arb(1)


def words(most, letters=("1", "0", "-1", "plus", "minus")):
    lists = strategies.lists(strategies.sampled_from(letters), min_size=1, max_size=most)
    return lists.map(lambda word: "{" + ", ".join(word) + "}")
