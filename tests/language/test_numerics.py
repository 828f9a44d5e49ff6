import re
from fractions import Fraction

import mpmath
import pytest

from hpl_bridge import DivergenceError, EvaluationError, LimitError, Session, evaluate

# The digits are those of mpmath, or of a closed form.
RESULTS = [
    ("N[HPL[{1}, 10^-30], 20]", "1.0000000000000000000`20.*^-30"),
    ("N[Exp[Pi Sqrt[163]] - 640320^3 - 744, 10]", "-7.499274028`10.*^-13"),
    ("N[x Exp[10^-60] - x, 10]", "1.000000000`10.*^-60*x"),
    ("N[HPL[{2}, -3], 12]", "-1.93937542077`12."),
    ("N[HPL[{1}, 2], 5]", "3.1416`5.*I"),
    ("N[{1/3, a[1] -> 2, x^2 HPL[{2}, y/2]}, 3]", "{0.333`3., a[1] -> 2.00`3., x^2*HPL[{2}, 0.500`3.*y]}"),
    ("N[2/3]", "0.6666666666666666"),
    ("N[999999/1000000, 3]", "1.00`3."),
    ("N[10^400]", "1.000000000000000`15.95*^400"),
    ("N[1.5`10, 30]", "1.500000000`10."),
    ("N[0, 20]", "0"),
    ("1.5 + Pi + x", "4.641592653589793 + x"),
    ("HPL[{1}, 1.9]", "0.1053605156578263 + 3.141592653589793*I"),
    ("-Log[1 - 1.9]", "0.1053605156578264 - 3.141592653589793*I"),
    ("HPL[{2}, {0.5}]", "{0.5822405264650125}"),
    ("HPL[{0}, -1., AnalyticContinuationSign -> s]", "0. + (0. + 3.141592653589793*I)*s"),
    ("Log[1.0000001`12]", "1.0000`5.*^-7"),
    ("N[HPL[{1}, 3, AnalyticContinuationSign -> s], 4]", "-0.6931`4. + 3.142`4.*I*s"),
    ("N[Tan[ArcTan[1 + I, 2]], 5]", "1.0000`5. - 1.0000`5.*I"),
    ("N[HPL[{2}, CenteredInterval[1/2, 10^-40]], 20]", "0.58224052646501250590`20."),
    ("N[Floor[1 - Exp[-200]], 20]", "0"),
    ("N[Mod[5 - Exp[-200], 1], 5]", "1.0000`5."),
    ("{Ceiling[2 + Exp[-200]], Round[5/2 + Exp[-200]], IntegerPart[Exp[-200] - 2]}", "{3, 3, -1}"),
    ("Floor[10^20 Pi - I E]", "314159265358979323846 - 3 I"),
    ("$HPLAnalyticContinuationSign = -1; N[HPL[{1}, 3], 4]", "-0.6931`4. - 3.142`4.*I"),
]


@pytest.mark.parametrize(("text", "result"), RESULTS)
def test_result(text, result):
    assert evaluate(text) is evaluate(result)


def test_an_inexact_argument_keeps_nearly_all_its_digits():
    value = evaluate("HPL[{3}, 0.3`40]")
    assert 39.5 < value.digits <= 40
    with mpmath.workdps(60):
        assert abs(mpmath.mpf(str(value.value)) / mpmath.polylog(3, mpmath.mpf(3) / 10) - 1) < 1e-39


def test_a_value_that_cannot_be_told_from_zero_says_so():
    messages = []
    result = Session(on_message=messages.append).evaluate("N[HPL[{2}, 1/3] - PolyLog[2, 1/3], 50]")
    assert int(re.fullmatch(r"0``(\d+)\.", str(result))[1]) >= 1000
    assert "cannot be told from zero" in messages[0]


@pytest.mark.parametrize("head", ["Floor", "Sign", "UnitStep"])
def test_rounding_does_not_decide_a_step(head):
    text = f"N[{head}[Sin[1]^2 + Cos[1]^2 - 1 - Exp[-10^4]], 5]"
    assert str(Session(on_message=lambda line: None).evaluate(text)).startswith(f"{head}[")


def test_machine_input_gets_no_precision_mark():
    messages = []
    assert str(Session(on_message=messages.append).evaluate("N[Log[0.5], 40]")) == "-0.6931471805599453"
    assert "cannot give 40 digits" in messages[0]


def test_an_interval_argument_is_enclosed_over_its_whole_width():
    middle, radius = (
        Fraction(part.value) for part in evaluate("HPL[{2}, CenteredInterval[0.5, 0.001]]").args
    )
    for end in (0.499, 0.501):
        assert abs(Fraction(float(mpmath.polylog(2, end))) - middle) <= radius
    assert radius < 0.0016


def test_equal_intervals_do_not_cancel():
    assert 0.2 <= evaluate("CenteredInterval[1, 1/10] - CenteredInterval[1, 1/10]").args[1].value <= 0.25


@pytest.mark.parametrize(
    ("text", "error", "words"),
    [
        ("N[HPL[{1/2}, x]]", EvaluationError, "index must be an integer"),
        ("HPL[{1/2}, 0.3]", EvaluationError, "index must be an integer"),
        ("HPL[2, 0.3]", EvaluationError, "must be a list"),
        ("HPL[{10^9}, 0.3]", LimitError, "weight"),
        ("N[Pi, 10^9]", LimitError, "digits"),
        ("1`20^10^30", LimitError, "exponent"),
        ("0``20^10^30", LimitError, "exponent"),
        ("Floor[N[10^30 Pi, 5]]", EvaluationError, "too few digits"),
        ("N[Pi, -1]", EvaluationError, "at least 1"),
        ("N[HPL[{1, 2}, 1]]", DivergenceError, "diverge"),
        ("HPL[{2}, 3., AnalyticContinuationSign -> 2]", EvaluationError, "1, -1 or a symbol"),
        ("CenteredInterval[1, -1]", EvaluationError, "negative"),
        ("N[NIntegrate[x, {x, 0, 1}], 30]", EvaluationError, "not proved"),
    ],
)
def test_refusal(text, error, words):
    with pytest.raises(error, match=words):
        Session(on_message=lambda line: None).evaluate(text)
