import subprocess
import sys

import pytest

from hpl_bridge import EvaluationError, LimitError, evaluate

CASES = [
    ("Expand[(x + 1/x)^2/(1 + y)]", "2/(1 + y) + 1/(x^2 (1 + y)) + x^2/(1 + y)"),
    ("Expand[(1 + I x)^3]", "1 + 3 I x - 3 x^2 - I x^3"),
    ("Expand[(1 + Sqrt[2])^5]", "41 + 29 Sqrt[2]"),
    ("Expand[y (1 + Sqrt[1 + x])^2]", "2 y + x y + 2 y Sqrt[1 + x]"),
    ("Expand[(1 + x)^(3/2)]", "Sqrt[1 + x] + x Sqrt[1 + x]"),
    ("Expand[(E^x + E^-x)^2]", "2 + E^(2 x) + E^(-2 x)"),
    ("Expand[(1.5 + x)^2]", "2.25 + 3. x + x^2"),
    ("Expand[x^(10^30) (1 + x)]", "x^(10^30) + x^(10^30 + 1)"),
    ("Expand[f[(1 + x)^2] + 1/(1 + x)^2]", "f[(1 + x)^2] + 1/(1 + x)^2"),
    ("Expand[(1 + a)^2 (1 + x), x]", "(1 + a)^2 + (1 + a)^2 x"),
    ("Expand[{y (1 + y) == 2 (1 + x), a -> 2 (1 + x)}]", "{y + y^2 == 2 + 2 x, a -> 2 + 2 x}"),
    ("Expand[<|2 (1 + k) -> 2 (1 + x)|>]", "<|2 (1 + k) -> 2 + 2 x|>"),
    ("Expand[SeriesData[x, 0, {2 (1 + a)}, 0, 2, 1]]", "SeriesData[x, 0, {2 + 2 a}, 0, 2, 1]"),
    ("Length[Expand[Product[k + 0.5 + x, {k, 40}]]]", "41"),
    ("ExpandAll[(x + 1)/((x + 2) (x + 3))]", "1/(6 + 5 x + x^2) + x/(6 + 5 x + x^2)"),
    ("ExpandAll[Hold[x (1 + x)]]", "Hold[x (1 + x)]"),
    ("Collect[a x + b x + c/x + d, x]", "d + c/x + (a + b) x"),
    ("Collect[(x + a + 1)^2, x]", "1 + 2 a + a^2 + (2 + 2 a) x + x^2"),
    ("Collect[(x + y)^2 + a x, {x, y}, f]", "x^2 f[1] + y^2 f[1] + x (y f[2] + f[a])"),
    ("Collect[a^2 HPL[{1}, x] - HPL[{1}, x], HPL[__], Factor]", "(a - 1) (a + 1) HPL[{1}, x]"),
    ("Collect[a f[1] + b f[1] + a Log[x] + b Log[x], {_f, Log[_]}]", "(a + b) f[1] + (a + b) Log[x]"),
    ("Collect[a (1 - x) + b (1 - x)^2 + c (1 - x), 1 - x]", "(a + c) (1 - x) + b (1 - x)^2"),
    ("Coefficient[(x + y)^4, x y^3]", "4"),
    ("Coefficient[(x + y)^4, x^2]", "6 y^2"),
    ("Coefficient[(1 + a)^2 x + b/x, x, {-1, 0, 1}]", "{b, 0, (1 + a)^2}"),
    ("Coefficient[x HPL[{1}, x] + x, HPL[{1}, x]]", "x"),
    ("Coefficient[x HPL[{1}, x] + x, x]", "1 + HPL[{1}, x]"),
    ("Coefficient[a E^x + b E^(2 x) + E^y, E^x, {0, 1, 2}]", "{E^y, a, b}"),
    ("Coefficient[(x + 1)/(x + y), x]", "1/(x + y)"),
    ("Coefficient[a x^n + x, x, n]", "a"),
    ("Coefficient[a (1 - x) + b (1 - x)^2, 1 - x]", "a"),
    ("Coefficient[SeriesData[x, 0, {a, b}, -1, 2, 1], x, 0]", "b"),
    ("CoefficientList[(1 + x) y + y^2, {x, y}]", "{{0, 1, 1}, {0, 1, 0}}"),
    ("CoefficientList[{0, a, (1 + x)^2 - x^2}, x]", "{{}, {a}, {1, 2}}"),
    ("Exponent[{(1 + x)^3/x, 0, (1 + x)^2 - x^2, Sqrt[x]}, x]", "{2, -Infinity, 1, 1/2}"),
    ("Exponent[x^2 + x, x, Min]", "1"),
    ("Variables[{a + Log[2] b, Sqrt[c], 3}]", "{a, b, c}"),
    ("{PolynomialQ[Sqrt[x], x], PolynomialQ[x + Sin[x], x]}", "{False, False}"),
    ("PolynomialQ[f[x]^2 (1 + y), {f[x], y}]", "True"),
]


@pytest.mark.parametrize(("text", "expected"), CASES)
def test_result(text, expected):
    assert evaluate(text) is evaluate(expected)


def test_precision_is_tracked():
    assert 19 < evaluate("Coefficient[Expand[(1.5`20 + x)^4], x, 0]").digits < 20


@pytest.mark.parametrize(
    "text",
    [
        "Expand[(a + b + c + d)^10000]",
        "Expand[(1 + x)^(10^30)]",
        "Expand[(1 + x)^1000000]",
        "Expand[Product[1 + x[k], {k, 40}]]",
        "Coefficient[(a + b + c + x)^10000, x]",
        "CoefficientList[x^(10^9), x]",
    ],
)
def test_refusal_names_a_limit(text):
    with pytest.raises(LimitError, match="limit"):
        evaluate(text)


@pytest.mark.parametrize("text", ["Coefficient[x, 2]", "CoefficientList[1/x, x]", "Exponent[x, 2 x]"])
def test_bad_variable(text):
    with pytest.raises(EvaluationError, match=r"variable|polynomial"):
        evaluate(text)


def test_rational_algebra_does_not_import_sympy():
    functions = "{Expand[#], Together[#], Factor[#], Cancel[#], Collect[#, x], Simplify[#]} &"
    work = f"{functions}[(x^2 - 1)/(1 + x) HPL[{{1}}, x]]"
    script = f"import sys, hpl_bridge; hpl_bridge.evaluate({work!r}); print('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "False\n"
