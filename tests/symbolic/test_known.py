from itertools import product

import pytest
from hypothesis import strategies as st

from hpl_bridge import evaluate
from hpl_bridge.expr import ZERO, S
from hpl_bridge.expr.traversal import contains
from tests.agreement import INTEGERS, PLUS_MINUS, agree, anywhere, indices, sides, sweep, words

KNOWN = [
    *[indices(word) for n in (1, 2, 3) for word in product(INTEGERS, repeat=n)],
    *[indices(word) for word in product(PLUS_MINUS, repeat=2)],
    *[indices(word) for word in product((0, 1), repeat=4)],
    *["{plus, 1, minus}", "{-2, -2}", "{1, -1, -1, 1}", "{-1, -1, 1, 1, 1}", "{1, 0, 0, 0, 0, 0}"],
]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("HPLConvertToKnownFunctions[HPL[{30}, x]]", "PolyLog[30, x]"),
        ("HPLConvertToKnownFunctions[HPL[{-7}, a b]]", "-PolyLog[7, -a b]"),
        ("HPLConvertToKnownFunctions[HPL[Join[{21}, Table[1, {19}]], x]]", "PolyLog[20, 20, x]"),
        ("HPLConvertToKnownFunctions[HPL[{-2, -1}, x]]", "PolyLog[1, 2, -x]"),
        ("HPLConvertToKnownFunctions[HPL[Table[-1, {9}], x]]", "Log[1 + x]^9/9!"),
        ("HPLConvertToKnownFunctions[HPL[{minus, minus}, x]]", "Log[1 - x^2]^2/2"),
        ("HPLConvertToKnownFunctions[HPL[{1, 3}, x]]", "-PolyLog[2, x]^2/2 - Log[1 - x] PolyLog[3, x]"),
        ("HPLConvertToKnownFunctions[HPL[{2, 3}, x] + HPL[{3, -1}, x]]", "HPL[{2, 3}, x] + HPL[{3, -1}, x]"),
        ("HPLConvertToKnownFunctions[HPL[{2, -9, 7, -1, 3}, x]]", "HPL[{2, -9, 7, -1, 3}, x]"),
        (
            "HPLConvertToKnownFunctions[HPL[{1}, x, AnalyticContinuationSign -> s]]",
            "HPL[{1}, x, AnalyticContinuationSign -> s]",
        ),
        ("ToHPL[{Log[x], Log[1 - x], Log[1 + x]}]", "{HPL[{0}, x], -HPL[{1}, x], HPL[{-1}, x]}"),
        ("ToHPL[{PolyLog[3, x], PolyLog[3, -x]}]", "{HPL[{3}, x], -HPL[{-3}, x]}"),
        ("ToHPL[PolyLog[2, 3, x]]", "HPL[{3, 1, 1}, x]"),
        ("ToHPL[Log[3 x/(1 - x)]]", "Log[3] + HPL[{0}, x] + HPL[{1}, x]"),
        ("ToHPL[Log[1 - a b] + Log[1 + a b]]", "HPL[{-1}, a b] - HPL[{1}, a b]"),
        ("ToHPL[PolyLog[2, 1 - x]]", "Pi^2/6 + HPL[{1, 0}, x]"),
        ("ToHPL[Log[-s] + PolyLog[2, x/3]]", "HPL[{0}, -s] + HPL[{2}, x/3]"),
        ("ToHPL[PolyLog[2, 1/x]]", "HPL[{2}, 1/x, AnalyticContinuationSign -> -1]"),
        ("ToHPL[Log[3] + PolyLog[4, 1/2] + PolyLog[n, x]]", "Log[3] + PolyLog[4, 1/2] + PolyLog[n, x]"),
    ],
)
def test_result(source, expected):
    assert evaluate(source) is evaluate(expected)


@pytest.mark.parametrize(
    "word",
    [pytest.param(word, marks=[pytest.mark.exhaustive] if i % 5 else []) for i, word in enumerate(KNOWN)],
)
def test_a_known_form_holds_in_the_cut_plane_and_converts_back(word):
    known = evaluate(f"HPLConvertToKnownFunctions[HPL[{word}, x]]")
    assert not contains(known, S.HPL)
    for point in ("3/7", "-5/7", "5/2 - I/3", "-3 + I"):
        assert agree(f"{known} /. x -> {point}", f"HPL[{word}, {point}]")
    back = evaluate(S.ToHPL(known))
    assert not any(contains(part, S.x) for part in evaluate(f"Cases[{{{back}}}, _Log | _PolyLog, -1]").args)
    assert evaluate(f"HPLSimplify[{back} - HPL[{word}, x]]") is ZERO


@sweep(words(most=3), anywhere, sides)
def test_a_known_form_of_a_number_keeps_its_side(word, x, side):
    call = f"HPL[{word}, {x}, AnalyticContinuationSign -> {side}]"
    known = evaluate(f"HPLConvertToKnownFunctions[{call}]")
    assert not contains(known, S.HPL)
    assert agree(known, call)


@sweep(st.sampled_from(["PolyLog[2, #]", "PolyLog[2, 2, #]"]), anywhere, quick=10, thorough=50)
def test_a_polylogarithm_of_a_number_keeps_its_side(function, x):
    assert agree(f"ToHPL[{function} &[{x}]]", f"{function} &[{x}]")


@pytest.mark.parametrize("function", ["Log[#]", "PolyLog[3, #]", "PolyLog[1, 2, #]"])
@pytest.mark.parametrize(
    "argument", ["1/x", "x - 1", "1 - x^2", "(1 + x)/2", "2 x/(1 + x)", "4 x/(1 + x)^2", "2 + x", "-1/x"]
)
def test_to_hpl_holds_between_zero_and_one(function, argument):
    assert agree(f"ToHPL[{function} &[{argument}]] /. x -> 5/7", f"{function} &[{argument}] /. x -> 5/7")
