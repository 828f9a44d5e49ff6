import pytest

from hpl_bridge import Session, UnsupportedError, evaluate

CASES = [
    ("Simplify[{(1 + x)^2 - 1 - 2 x, 1 + 2 x + x^2, a x + a y}]", "{x^2, (1 + x)^2, a (x + y)}"),
    ("Simplify[1 - x^2]", "1 - x^2"),
    ("Simplify[HPL[{1}, x] (1/(1 - x) - x/(1 - x)) - HPL[{1}, x]]", "0"),
    ("Simplify[HPL[{1}, (x^2 - 1)/(x - 1) - 1]]", "HPL[{1}, x]"),
    ("Simplify[Log[4] - 2 Log[2]]", "0"),
    ("Simplify[1/(1 + Sqrt[2]) - Sqrt[2]]", "-1"),
    ("Simplify[HPL[{2}, x] (Sin[x]^2 + Cos[x]^2)]", "HPL[{2}, x]"),
    ("Simplify[f'[x] (x + 1) - x f'[x]]", "f'[x]"),
    ("Simplify[1 + (a + b + c + d)^10000]", "1 + (a + b + c + d)^10000"),
    # These hold only under assumptions.
    ("Simplify[{Sqrt[x^2], Log[x y] - Log[x], Sin[n Pi]}]", "{Sqrt[x^2], Log[x y] - Log[x], Sin[n Pi]}"),
    ("Simplify[{Sqrt[(1 - x)^2], Abs[x - 1], Log[x^2] - 2 Log[x]}, 0 < x < 1]", "{1 - x, 1 - x, 0}"),
    ("Simplify[Log[(1 + x)/(1 - x)] + Log[1 - x], 0 < x < 1]", "Log[1 + x]"),
    ("Simplify[Log[-x] - Log[x], x > 0]", "I Pi"),
    ("Simplify[{x > 0, x < 2, x > 1/2}, 0 < x < 1]", "{True, True, x > 1/2}"),
    ("Simplify[Sin[n Pi] + Cos[2 Pi n], Element[n, Integers]]", "1"),
    ("Simplify[Sqrt[x^2 y^2], Assumptions -> {x > 0, y < 0}]", "-x y"),
    ("Simplify[Sqrt[x^2], Element[x | y, Reals]]", "Abs[x]"),
    ("Simplify[Sqrt[(a - b)^2], a > b > 0]", "a - b"),
    ("Simplify[x^2 + y, x == 2]", "4 + y"),
    ("Simplify[s^2 Sqrt[m[1]^2], s^2 == 1 && m[1] > 0]", "m[1]"),
    ("Simplify[f[Sin[x]^2 + Cos[x]^2] + Hold[1 + 1]]", "f[1] + Hold[1 + 1]"),
    ("FullSimplify[HPL[{-2}, x] + PolyLog[2, -x]]", "0"),
    ("FullSimplify[Log[x^2] - 2 Log[x]]", "Log[x^2] - 2 Log[x]"),
    ("FullSimplify[Log[1/x] + Log[x], x < 0] /. x -> -1", "2 I Pi"),
    ("FullSimplify[HPL[{1}, x] + Log[1 - x], x > 1]", "2 I Pi"),
    ("FullSimplify[PolyLog[2, x] + PolyLog[2, 1 - x] + Log[x] Log[1 - x], 0 < x < 1]", "Pi^2/6"),
    ("Assuming[x < 0, Assuming[y > 0, Simplify[Sqrt[x^2] + Sqrt[y^2]]]]", "y - x"),
    ("Simplify[{(1 + x)^2 == 1 + 2 x + x^2, x + 1 == x, x^2 == y}]", "{True, False, x^2 == y}"),
    ("Simplify[{a, x (x + 1)} == {a, x^2 + x}]", "True"),
    ("FullSimplify[{Sqrt[3 + 2 Sqrt[2]], Cosh[x] - Sinh[x]}]", "{1 + Sqrt[2], E^-x}"),
    ("FunctionExpand[{Binomial[n, 2], PolyGamma[0, x + 1]}]", "{n (n - 1)/2, 1/x + PolyGamma[0, x]}"),
    ("ComplexExpand[{Re[(a + I b)^2], Abs[a + I b]}]", "{a^2 - b^2, Sqrt[a^2 + b^2]}"),
    ("ComplexExpand[Re[z^2], {z}]", "Re[z]^2 - Im[z]^2"),
    ("ComplexExpand[Im[I Pi x HPL[{2}, 1/3] + Zeta[3]]]", "Pi x HPL[{2}, 1/3]"),
    ("PowerExpand[{Log[E^x], Log[-x], (a b)^c, (a^b)^c}]", "{x, I Pi + Log[x], a^c b^c, a^(b c)}"),
    ("Solve[x^2 == 2, x]", "{{x -> -Sqrt[2]}, {x -> Sqrt[2]}}"),
    ("Solve[(x - 1)^2 == 0, x]", "{{x -> 1}, {x -> 1}}"),
    ("{Solve[x == x + 1, x], Solve[x == x, x], Solve[Sqrt[x] == -1, x]}", "{{}, {{}}, {}}"),
    ("Solve[c[1] HPL[{1}, x] + 1 == 0, c[1]]", "{{c[1] -> -1/HPL[{1}, x]}}"),
    ("Solve[x + y == 1 && x - y == 0]", "{{x -> 1/2, y -> 1/2}}"),
    ("Solve[(1 - x)/(1 + x) == y, x] /. y -> 3", "{{x -> -1/2}}"),
]


@pytest.mark.parametrize(("text", "expected"), CASES)
def test_result(text, expected):
    assert evaluate(text) is evaluate(expected)


def test_assuming_leaves_no_assumption_behind():
    session = Session()
    session.evaluate("Assuming[x > 0, Simplify[Sqrt[x^2]]]")
    assert session.evaluate("Simplify[Sqrt[x^2]]") is evaluate("Sqrt[x^2]")


@pytest.mark.parametrize("text", ["(1 + x + y + a)^80 - 1", "Sum[1/(1 + b[k]), {k, 30}]", "1/(x^50000 - 1)"])
def test_forms_that_would_grow_are_not_tried(text):
    assert evaluate(f"Simplify[{text}]") is evaluate(text)


def test_cancellation_costs_precision():
    assert evaluate("Simplify[1.00001`20 (Sin[x]^2 + Cos[x]^2) - 1]").digits == pytest.approx(15, abs=0.1)


def test_a_long_sum_is_simplified_by_coefficients():
    text = "Simplify[Sum[(k + Sin[x]^2 + Cos[x]^2) HPL[{k}, x], {k, 30}]]"
    assert evaluate(text) is evaluate("Sum[(k + 1) HPL[{k}, x], {k, 30}]")


@pytest.mark.parametrize("text", ["Solve[x^5 - x + 1 == 0, x]", "Solve[Sin[x] == 0, x]", "Solve[x > 0, x]"])
def test_an_incomplete_solution_is_refused(text):
    with pytest.raises(UnsupportedError):
        evaluate(text)
