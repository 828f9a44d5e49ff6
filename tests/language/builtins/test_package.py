import pytest
from hypothesis import strategies as st

from hpl_bridge import evaluate
from hpl_bridge.errors import EvaluationError, LimitError
from tests.agreement import agree, anywhere, sides, sweep, words


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("HPLMtoA[{-2, plus, 3}]", "{0, -1, plus, 0, 0, 1}"),
        ("HPLAtoM[{0, 0, minus, 0, 2, 0, 0}]", "{0, 0, minus, 3, 0, 0}"),
        ("{HPLMtoA[{}], HPLAtoM[{}]}", "{{}, {}}"),
        ("HPLMtoA[{n, 1}] /. n -> 2", "{0, 1, 1}"),
        ("HPLpm21m1[HPL[{2, plus}, x]]", "HPL[{2, 1}, x] + HPL[{2, -1}, x]"),
        ("HPLpm21m1[{2, minus}, g]", "g[0, 1, 1] - g[0, 1, -1]"),
        ("Expand[HPLpm21m1[HPL1m12pm[HPL[{1, -2, 1}, x]]]]", "HPL[{1, -2, 1}, x]"),
        ("HPLLogExtract[HPL[{1, 1, 1}, x]]", "HPL[{1}, x]^3/6"),
        ("HPLLogExtract[HPL[{1, plus}, x]]", "HPL[{1, plus}, x]"),
        ("HPLLogExtract[HPL[{plus, 3, minus}, x]]", "HPL[{plus, 3, minus}, x]"),
        ("HPLLogExtract[f[{a -> HPL[{0, 0}, y]}]]", "f[{a -> HPL[{0}, y]^2/2}]"),
        ("HPLLogExtract[HPL[{2}, HPL[{0, 0}, y]]]", "HPL[{2}, HPL[{0}, y]^2/2]"),
        ("HPLReduceToMinimalSet[HPL[{1, -1}, x]]", "HPL[{1}, x] HPL[{-1}, x] - HPL[{-1, 1}, x]"),
        ("HPLReduceToMinimalSet[<|a -> HPL[{plus, plus}, x]|>]", "<|a -> HPL[{plus}, x]^2/2|>"),
        ("HPLReduceToMinimalSet[HPL[{900}, x]]", "HPL[{900}, x]"),
        ("HPLProductExpand[HPL[{1}, x]^3]", "6 HPL[{1, 1, 1}, x]"),
        ("HPLProductExpand[HPL[{0}, x]^50]/50!", "HPL[Table[0, {50}], x]"),
        ("HPLProductExpand[HPL[{a}, x]^2 HPL[{b}, y]]", "2 HPL[{a, a}, x] HPL[{b}, y]"),
        ("HPLProductExpand[HPL[{a}, x] HPL[{2}, x]]", "HPL[{a,0,1},x] + HPL[{0,a,1},x] + HPL[{0,1,a},x]"),
        ("HPLProductExpand[HPL[{1}, x]^2 HPL[{0}, y]^2]", "4 HPL[{1, 1}, x] HPL[{0, 0}, y]"),
        ("HPLProductExpand[(1 + HPL[{1}, x])^2/z]", "1/z + 2 HPL[{1}, x]/z + 2 HPL[{1, 1}, x]/z"),
        ("HPLProductExpand[HPL[{0}, x]/HPL[{1}, x]^2]", "HPL[{0}, x]/HPL[{1}, x]^2"),
        ("HPLProductExpand[f[HPL[{1}, x]^2, (1 + x)^2]]", "f[2 HPL[{1, 1}, x], (1 + x)^2]"),
        ("HPLProductExpand[1/(1 + HPL[{1}, x]^2)]", "1/(1 + 2 HPL[{1, 1}, x])"),
        ("HPLProductExpand[{a -> HPL[{1}, x]^2}]", "{a -> 2 HPL[{1, 1}, x]}"),
        (
            "HPLProductExpand[SeriesData[e, 0, {HPL[{1}, x]^2}, 0, 1, 1]]",
            "SeriesData[e, 0, {2 HPL[{1, 1}, x]}, 0, 1, 1]",
        ),
        # The regularised divergences do not shuffle.
        ("HPLProductExpand[HPL[{1}, 1]^2]", "HPL[{1}, 1]^2"),
        (
            "HPLProductExpand[HPL[{1}, x] HPL[{1}, x, AnalyticContinuationSign -> -1]]",
            "HPL[{1}, x] HPL[{1}, x, AnalyticContinuationSign -> -1]",
        ),
    ],
)
def test_result(source, expected):
    assert evaluate(source) is evaluate(expected)


@pytest.mark.parametrize("source", ["HPLMtoA[{1/2}]", "HPLAtoM[3]", "HPLpm21m1[{1.5}, f]"])
def test_bad_indices(source):
    with pytest.raises(EvaluationError, match="ind"):
        evaluate(source)


@pytest.mark.parametrize(
    "source",
    [
        "HPLProductExpand[HPL[{1, -2, 1, 3, -1, 2, -1, 1}, x]^3]",
        "HPLProductExpand[HPL[{1}, x]^(10^9)]",
        "HPLpm21m1[HPL[Table[plus, {40}], x]]",
        "HPL1m12pm[Table[1, {40}], f]",
        "HPLLogExtract[HPL[Join[Table[1, {12}], Table[-2, {12}], Table[0, {12}]], x]]",
        "HPLReduceToMinimalSet[HPL[{1, -2, 1, 3, -1, 2, -1, -3, 0}, x]]",
        "HPLArgTransform[HPL[Table[1, {40}], x], x -> 1/x]",
        "HPLSimplify[HPL[Table[2, {30}], 1/x]]",
    ],
)
def test_too_large_an_answer_is_refused(source):
    with pytest.raises(LimitError):
        evaluate(source)


@sweep(
    st.sampled_from(["HPLpm21m1", "HPL1m12pm", "HPLLogExtract", "HPLReduceToMinimalSet"]),
    words(),
    anywhere,
    sides,
)
def test_a_rewrite_keeps_the_value(function, word, x, side):
    call = f"HPL[{word}, {x}, AnalyticContinuationSign -> {side}]"
    assert agree(f"{function}[{call}]", call)


@sweep(st.lists(words(most=3), min_size=2, max_size=2), anywhere, sides)
def test_an_expanded_product_keeps_the_value(factors, x, side):
    product = " ".join(f"HPL[{word}, {x}, AnalyticContinuationSign -> {side}]" for word in factors)
    assert agree(f"HPLProductExpand[{product}]", product)
