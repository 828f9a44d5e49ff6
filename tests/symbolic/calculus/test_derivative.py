import pytest
from hypothesis import given, settings, strategies

from hpl_bridge.errors import EvaluationError, LimitError
from tests.symbolic.calculus.checks import is_below, run, same, words

FUNCTIONS = """Log Sin Cos Tan Cot Sec Csc Sinh Cosh Tanh Coth Sech Csch ArcSin ArcCos ArcTan ArcCot ArcSinh
    ArcCosh ArcTanh ArcCoth Gamma LogGamma PolyGamma Erf Erfc Erfi ProductLog"""
OTHERS = [
    "x^x",
    "2^x",
    "PolyLog[2, x]",
    "PolyLog[4, x]",
    "PolyLog[1, 3, x]",
    "PolyLog[2, 2, x]",
    "HurwitzZeta[3, x]",
]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("D[HPL[{3, -2}, x], x]", "HPL[{2, -2}, x]/x"),
        ("D[HPL[{-1, 2}, 1 - x], x]", "-HPL[{2}, 1 - x]/(2 - x)"),
        ("D[HPL[{plus, 0}, x], x]", "2 HPL[{0}, x]/(1 - x^2)"),
        ("D[HPL[{minus}, x], x]", "2 x/(1 - x^2)"),
        ("D[HPL[{2}, x], {x, 2}]", "1/(x (1 - x)) - HPL[{1}, x]/x^2"),
        ("D[HPL[{2}, x], y]", "0"),
        (
            "D[HPL[{1, 0}, x, AnalyticContinuationSign -> s], x]",
            "HPL[{0}, x, AnalyticContinuationSign -> s]/(1 - x)",
        ),
        ("D[HPL[{a, 1}, x], x] /. a -> -1", "HPL[{1}, x]/(1 + x)"),
        ("D[f[x^2, y], x, y]", "2 x Derivative[1, 1][f][x^2, y]"),
        ("D[f[x], {x, 2}] /. f -> (#^3 &)", "6 x"),
        ("f[x_] := HPL[{2}, x]; f''[y]", "1/(y (1 - y)) - HPL[{1}, y]/y^2"),
        ("f[x_] := Module[{g}, g[y_] := x y^2; g'[x]]; f'[z]", "4 z"),
        ("D[<|a -> 1, b -> x^2|>, x][b]", "2 x"),
        ("Sin'[x]", "Cos[x]"),
        ("D[u[1]^2 u[2], u[1]]", "2 u[1] u[2]"),
        ("D[Integrate[f[t] HPL[{1}, t], {t, 0, 2 x}], x]", "2 f[2 x] HPL[{1}, 2 x]"),
    ],
)
def test_known_derivatives(text, expected):
    assert same(text, expected)


def test_lists_and_gradients():
    assert run("D[{x y, 3}, {{x, y}}]")[0] == "{{y, x}, {0, 0}}"


def matches_difference_quotient(function, point):
    quotient = f"((f /. x -> {point} + h) - (f /. x -> {point} - h))/(2 h)"
    return is_below(f"f = {function}; h = 10^-15; {quotient} - (D[f, x] /. x -> {point})", -20)


@pytest.mark.parametrize("function", [*(f"{name}[x]" for name in FUNCTIONS.split()), *OTHERS])
@pytest.mark.parametrize("point", ["2/3 + I/5", "-4/3 - I/2"])
def test_each_rule_matches_a_difference_quotient(function, point):
    assert matches_difference_quotient(function, point)


@settings(max_examples=15)
@given(words(6), strategies.sampled_from(["3/10", "-2/3", "5/2", "-3", "1/2 + I", "-2 - I/3"]))
def test_an_hpl_matches_a_difference_quotient(word, point):
    assert matches_difference_quotient(f"HPL[{word}, x]", point)


@pytest.mark.parametrize(
    ("text", "error"),
    [("D[x, 2]", EvaluationError), ("D[x, {x, -1}]", EvaluationError), ("D[x, {x, 10^9}]", LimitError)],
)
def test_bad_input(text, error):
    with pytest.raises(error):
        run(text)
