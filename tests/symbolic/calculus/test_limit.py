import pytest

from hpl_bridge.errors import EvaluationError
from tests.symbolic.calculus.checks import run


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("HPL[{2}, -x]/Log[x]^2, x -> Infinity", "-1/2"),
        ("HPL[{2}, x] + Log[-x]^2/2, x -> -Infinity", "-Pi^2/6"),
        ("HPL[{1, 1}, x]/x^2, x -> 0", "1/2"),
        ("(1 - x) HPL[{1, 1}, x], x -> 1", "0"),
        ("HPL[{1}, x], x -> 1", "Infinity"),
        ("HPL[{-1}, x], x -> -1", "-Infinity"),
        ("I HPL[{1}, x]/x^3, x -> 0", "I*Infinity"),
        ("HPL[{1}, x] + Log[1 - x], x -> 1, Direction -> 1", "0"),
        ('HPL[{1}, x] + Log[1 - x], x -> 1, Direction -> "FromAbove"', "(2*I)*Pi"),
        ("HPL[{1}, x] + Log[1 - x], x -> 1, Assumptions -> 0 < x < 1", "0"),
        ("HPL[{0}, x], x -> -1, Direction -> I", "(-I)*Pi"),
        ("HPL[{plus}, x], x -> I Infinity", "I*Pi"),
        ("(HPL[{1}, x] - Log[3/2])/(x - 1/3), x -> 1/3", "3/2"),
        ("(1 + a/x)^x, x -> Infinity", "E^a"),
        ("Log[Log[x]]/HPL[{0}, x], x -> Infinity", "0"),
        ("x^9 Exp[-x] HPL[{2}, x], x -> Infinity", "0"),
        ("Gamma[ep] - 1/ep, ep -> 0", "-EulerGamma"),
        ("(x^2 - 0.01)/(x - 0.1), x -> 0.1", "0.2"),
        ("{Sin[x]/x, a}, x -> 0", "{1, a}"),
        ("(f[a + h] - f[a])/h, h -> 0, Analytic -> True", "Derivative[1][f][a]"),
        ("Exp[x]/x, x -> Infinity", "Infinity"),
    ],
)
def test_limits(arguments, expected):
    assert run(f"Limit[{arguments}]") == (expected, [])


@pytest.mark.parametrize(
    "arguments", ["HPL[{1}, x]/x^2, x -> 0", 'HPL[{1}, x] + Log[1 - x], x -> 1, Direction -> "TwoSided"']
)
def test_sides_that_differ_give_no_value(arguments):
    result, [message] = run(f"Limit[{arguments}]")
    assert result == "Indeterminate"
    assert "from above" in message


def test_where_a_cut_begins_the_limit_is_from_inside_and_says_so():
    result, [message] = run("Limit[HPL[{1}, x] + Log[1 - x], x -> 1]")
    assert result == "0"
    assert "(2*I)*Pi from above" in message


@pytest.mark.parametrize("function", ["x^a HPL[{0}, x]", "f[x]", "Sin[1/x] HPL[{0}, x]"])
def test_what_is_not_known_stays_with_a_message(function):
    result, [message] = run(f"Limit[{function}, x -> 0]")
    assert result.startswith("Limit[")
    assert message.startswith("Limit::unevaluated")


@pytest.mark.parametrize("arguments", ["x, x", "x, 1 -> 0", "x, x -> 0, Direction -> 0", "x, x -> x"])
def test_bad_input(arguments):
    with pytest.raises(EvaluationError):
        run(f"Limit[{arguments}]")
