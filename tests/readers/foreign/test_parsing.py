"""Words and brackets that are remembered must read as the generated lexer and parser alone read them."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hpl_bridge.errors import HPLError
from hpl_bridge.readers.foreign import parsing
from hpl_bridge.readers.notations import parse
from tests.support import shared

PIECES = [
    *("x", "f(x)", "f(x,(y))", "(1+x)", "[1-x]", "{1,2}", "1", "1e5", "1e-5", "1.", ".5", "x?", "L "),
    *("+", "-", "*", "**", "/", "//", "^", "->", "=", ":=", ",", ";", "(", ")", "(*", "*)", " ", "\n", "\n*"),
]


def outcome(text, syntax):
    try:
        return parse(text, "a", syntax)
    except HPLError as error:
        return str(error)


def assert_same_without_memory(text, syntax):
    remembering = outcome(text, syntax)
    with pytest.MonkeyPatch.context() as patch:
        for name in ("_WORD", "_SHORT_BRACKETS"):
            patch.setattr(parsing, name, re.compile("(?!)"))
        assert outcome(text, syntax) == remembering


@settings(max_examples=200)
@given(st.lists(st.sampled_from(PIECES), max_size=8), st.sampled_from(["form", "ginac", "maple"]))
def test_any_text(pieces, syntax):
    assert_same_without_memory("f(x)*f(x,(y))/(1+x)^1 - " + "".join(pieces) + ";", syntax)


@pytest.mark.exhaustive
def test_the_corpus():
    text = shared("corpus/form_mvv_Pns_3loop.h").read_text()
    assert len(outcome(text, "form")) == 10
    assert_same_without_memory(text, "form")
