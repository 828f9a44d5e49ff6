import pytest
import sympy
from sympy.abc import x

from hpl_bridge import DivergenceError, EvaluationError, UnsupportedError, backend, evaluate, parse
from hpl_bridge.limits import Limit
from hpl_sympy import checking


def transform(text):
    call = parse(text)
    return backend.load("sympy").transform(call.head(*map(evaluate, call.args)))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Expand[(1 + x)^2]", "1 + 2 x + x^2"),
        ("Factor[x^2 - 1]", "(x - 1) (x + 1)"),
        ("Simplify[Sin[x]^2 + Cos[x]^2]", "1"),
        ("D[ArcSec[x] + f[x], x]", "f'[x] + 1/(x^2 Sqrt[1 - 1/x^2])"),
        ("Series[Tan[x], {x, 0, 3}]", "SeriesData[x, 0, {1, 0, 1/3}, 1, 4, 1]"),
        ("Series[Log[x]/(1 - x), {x, 0, 1}]", "SeriesData[x, 0, {Log[x], Log[x]}, 0, 2, 1]"),
        ("Series[Sqrt[x + x^2], {x, 0, 1}]", "SeriesData[x, 0, {1}, 1, 3, 2]"),
        ("Series[x/(1 + x), {x, -Infinity, 1}]", "SeriesData[x, -Infinity, {1, -1}, 0, 2, 1]"),
        ('Series[1/x, {x, 1, 1}, Direction -> "FromBelow"]', "SeriesData[x, 1, {1, -1}, 0, 2, 1]"),
        ("Limit[(1 + a/x)^x, x -> Infinity]", "E^a"),
        ("Limit[Floor[x], x -> 1, Direction -> 1]", "0"),
        ("Limit[Floor[x], x -> 1]", "Indeterminate"),
        ("Limit[Sin[1/x], x -> 0]", "Indeterminate"),
        ("Limit[Exp[-a x], x -> Infinity, Assumptions -> a > 0]", "0"),
        ("Integrate[x Sin[x], x]", "Sin[x] - x Cos[x]"),
        ("Integrate[x[1]^a, x[1]]", "x[1]^(1 + a)/(1 + a)"),
        ("Integrate[Exp[-x^2], {x, -Infinity, Infinity}]", "Sqrt[Pi]"),
        ("Integrate[Exp[-a x], {x, 0, Infinity}, Assumptions -> a > 0]", "1/a"),
        ("Integrate[Exp[-a x], {x, 0, Infinity}]", "ConditionalExpression[1/a, Re[a] > 0]"),
        ("Integrate[Exp[a x], {x, 0, Infinity}]", "ConditionalExpression[-1/a, -Re[a] > 0]"),
        ("Integrate[x^n Log[x]^2, {x, 0, 1}]", "ConditionalExpression[2/(1 + n)^3, Re[n] > -1]"),
        (
            "Integrate[x^(a - 1) (1 - x)^-e, {x, 0, 1}]",
            "ConditionalExpression[Gamma[a] Gamma[1 - e]/Gamma[1 + a - e], Re[a] > 0 && Re[e] < 1]",
        ),
        ("Integrate[Exp[-2.`20 x], {x, 0, Infinity}]", "1/2.`20"),
    ],
)
def test_result(text, expected):
    assert evaluate(transform(text)) is evaluate(expected)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("Integrate[f[x], x]", UnsupportedError),
        ("Integrate[1/(x - 1/2), {x, 0, 1}]", UnsupportedError),
        ("Integrate[1/(x - 1/2)^2, {x, 0, 1}]", DivergenceError),
        ("Limit[Exp[a x], x -> Infinity]", UnsupportedError),
        ("Series[Exp[1/x], {x, 0, 2}]", UnsupportedError),
        ("D[Floor[x], x]", UnsupportedError),
        ("Length[x]", UnsupportedError),
        ("Apart[x, x, x]", EvaluationError),
    ],
)
def test_what_is_not_done_is_refused(text, error):
    with pytest.raises(error):
        transform(text)


@pytest.mark.parametrize(
    ("name", "answer", "text"),
    [
        ("integrate", sympy.pi**2 / 12, "Integrate[Log[x]/(1 + x), {x, 0, 1}]"),
        ("integrate", sympy.cos(x), "Integrate[Sin[x], x]"),
        ("limit", sympy.S.Zero, "Limit[Sin[x]/x, x -> 0]"),
    ],
)
def test_a_wrong_answer_is_caught(monkeypatch, name, answer, text):
    monkeypatch.setattr(sympy, name, lambda *arguments, **options: answer)
    with pytest.raises(UnsupportedError):
        transform(text)


def test_a_search_without_end_is_given_up(monkeypatch):
    monkeypatch.setattr("hpl_bridge.limits.SYMPY_SECONDS", Limit("the seconds", 0.05))
    monkeypatch.setattr(sympy, "integrate", lambda *_, **__: any(False for _ in iter(int, 1)))
    with pytest.raises(UnsupportedError, match="the seconds"):
        transform("Integrate[Sin[x], x]")


def test_balls_tell_branches_apart():
    assert checking.differ(sympy.sqrt(x**2), x)
    assert not checking.differ(sympy.sin(2 * x), 2 * sympy.sin(x) * sympy.cos(x))
