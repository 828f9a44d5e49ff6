import pytest

from hpl_bridge import DivergenceError, EvaluationError, LimitError, evaluate

CASES = [
    ("Together[1/(x - 1) + 1/(x + 1)]", "2 x/((x - 1) (x + 1))"),
    ("Together[1 + 1/(x^2 - 1)]", "x^2/(x^2 - 1)"),
    ("Together[x^2/(x^2 - 1) + x/(x^2 - 1)]", "x/(x - 1)"),
    ("Together[{a/b + c/d, 1/2 + x/3, (1 + x)^2/y}]", "{(b c + a d)/(b d), (3 + 2 x)/6, (1 + x)^2/y}"),
    ("Together[1/(1 - x) - x/(1 - x) - 1]", "0"),
    ("Together[1/(x + I) + 1/(x - I)]", "2 x/(1 + x^2)"),
    ("Together[y/Sqrt[1 + x] + Sqrt[1 + x]]", "(1 + x + y)/Sqrt[1 + x]"),
    ("Together[1 + E^-x]", "(1 + E^x)/E^x"),
    ("Together[0.5/x + 1.5 x]", "(0.5 + 1.5 x^2)/x"),
    ("Cancel[(x - y)/(x^2 - y^2) + (x^2 - 9)/(x^2 - 3 x)]", "1/(x + y) + (3 + x)/x"),
    ("Cancel[(x^2 + 1)/(x + I)]", "x - I"),
    ("Cancel[(x - 1)/(Sqrt[x] - 1)]", "1 + Sqrt[x]"),
    ("Factor[{1 - x^2, x^2 - y^2, x/2 + 1/2}]", "{-((x - 1) (x + 1)), (x - y) (x + y), (1 + x)/2}"),
    ("Factor[{x^2 + 1, 6, 0}]", "{1 + x^2, 6, 0}"),
    ("Factor[(x^3 - 1)/(y^2 - 4)]", "(x - 1) (1 + x + x^2)/((y - 2) (y + 2))"),
    ("Factor[Expand[(a + b x) (x^2 - 1) (c - x^2)]]", "(a + b x) (x - 1) (x + 1) (c - x^2)"),
    ("Factor[E^(2 x) - 1]", "(E^x - 1) (E^x + 1)"),
    ("Factor[x^2 + 2 I x - 1]", "(x + I)^2"),
    ("Factor[x^2 + 1, GaussianIntegers -> True]", "(x - I) (x + I)"),
    ("Factor[x^2 - 2, Extension -> Sqrt[2]]", "(x - Sqrt[2]) (x + Sqrt[2])"),
    ("Factor[x^2 + 1, Modulus -> 2]", "(1 + x)^2"),
    ("Apart[1/(x^2 - 1)]", "1/(2 (x - 1)) - 1/(2 (x + 1))"),
    ("Apart[x^3/(x - 1)]", "1 + 1/(x - 1) + x + x^2"),
    ("Apart[(2 + x)/(x^2 (1 + x^2))]", "2/x^2 + 1/x + (-2 - x)/(1 + x^2)"),
    ("Apart[1/((x + a) (x + b))]", "-1/((a - b) (a + x)) + 1/((a - b) (b + x))"),
    ("Apart[(HPL[{1}, x] + x)/(x (1 + x)), x]", "HPL[{1}, x]/x + (1 - HPL[{1}, x])/(1 + x)"),
    ("Apart[1/(x (x + Sqrt[2])), x]", "1/(Sqrt[2] x) - 1/(Sqrt[2] (Sqrt[2] + x))"),
    ("Apart[1/(f[x] (1 + f[x]))]", "1/f[x] - 1/(1 + f[x])"),
    ("Apart[{(1 + x)^2, 3}]", "{1 + 2 x + x^2, 3}"),
    ("Apart[(1 + x)^2/y, x]", "1/y + 2 x/y + x^2/y"),
    ("Numerator[{(1 + I)/2, a E^-x, 0, 1/x + y}]", "{1 + I, a, 0, 1/x + y}"),
    ("Denominator[{(1 + I)/2, a E^-x, 1/Sqrt[2], 1.5}]", "{2, E^x, Sqrt[2], 1}"),
]


@pytest.mark.parametrize(("text", "expected"), CASES)
def test_result(text, expected):
    assert evaluate(text) is evaluate(expected)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("Together[1/((1 + x)^2 - 1 - 2 x - x^2)]", DivergenceError),
        ("Together[1 + 1/(a + b + c + d)^10000]", LimitError),
        ("Together[Sum[1/(1 + a[k]), {k, 30}]]", LimitError),
        ("Cancel[(x^(10^9) - 1)/(x - 1)]", LimitError),
        ("Factor[x^(10^9) - 1]", LimitError),
        ("Factor[x^2 - 1, Modulus -> 6]", EvaluationError),
    ],
)
def test_error(text, error):
    with pytest.raises(error):
        evaluate(text)
