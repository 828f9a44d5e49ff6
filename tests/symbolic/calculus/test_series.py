import pytest
from hypothesis import given, settings
from hypothesis.strategies import integers, sampled_from

from hpl_bridge import Session
from hpl_bridge.errors import EvaluationError, LimitError
from tests.support import shared
from tests.symbolic.calculus.checks import ball, is_below, run, same, words


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Series[HPL[{2}, x], {x, 0, 3}]", "SeriesData[x, 0, {1, 1/4, 1/9}, 1, 4, 1]"),
        ("Series[HPL[{2}, x], {x, 1, 1}]", "SeriesData[1 - x, 0, {Pi^2/6, -1 + Log[1 - x]}, 0, 2, 1]"),
        ("Series[HPL[{-1}, x], {x, -1, 1}]", "SeriesData[x, -1, {Log[1 + x]}, 0, 2, 1]"),
        ("Series[HPL[{-1}, x], {x, Infinity, 2}]", "SeriesData[x, Infinity, {Log[x], 1, -1/2}, 0, 3, 1]"),
        ("Series[HPL[{2}, Sqrt[x]], {x, 0, 1}]", "SeriesData[x, 0, {1, 1/4}, 1, 3, 2]"),
        ("Series[1/(HPL[{2}, x] - x - x^2/4), {x, 0, -2}]", "SeriesData[x, 0, {9, -81/16}, -3, -1, 1]"),
        ("Series[HPL[{0}, x], {x, a, 1}]", "SeriesData[x, a, {HPL[{0}, a], a^(-1)}, 0, 2, 1]"),
        ("Series[Exp[x], {x, 1, 2}]", "SeriesData[x, 1, {E, E, E/2}, 0, 3, 1]"),
        ("Series[Tan[x], {x, 0, 5}]", "SeriesData[x, 0, {1, 0, 1/3, 0, 2/15}, 1, 6, 1]"),
        ("Series[Log[1 - x], {x, 1, 1}]", "SeriesData[x, 1, {Log[1 - x]}, 0, 2, 1]"),
        ("Series[Log[x - 1], {x, 1, 1}]", "SeriesData[x, 1, {Log[-1 + x]}, 0, 2, 1]"),
        ("Series[x + x^(5/2), {x, 0, 2}]", "SeriesData[x, 0, {1}, 2, 5, 2]"),
        ("Series[x^5, {x, 0, 2}]", "SeriesData[x, 0, {}, 3, 3, 1]"),
        ("Series[{a, x}, {x, 0, 2}]", "{a, SeriesData[x, 0, {1}, 1, 3, 1]}"),
        ("Series[f[x], {x, 0, 1}]", "SeriesData[x, 0, {f[0], Derivative[1][f][0]}, 0, 2, 1]"),
        ("Series[1/(Log[6] - Log[2] - Log[3] + x), {x, 0, 0}]", "SeriesData[x, 0, {1}, -1, 1, 1]"),
        ("Series[1/(1/(1 - a) - a/(1 - a) - 1 + x), {x, 0, 0}]", "SeriesData[x, 0, {1}, -1, 1, 1]"),
        ("Series[1/(Sin[1]^2 + Cos[1]^2 - 1 + x), {x, 0, 0}]", "SeriesData[x, 0, {1}, -1, 1, 1]"),
        ("Series[1/(x^2 - 0.01), {x, 0.1, 0}]", "SeriesData[x, 0.1, {5., -25.}, -1, 1, 1]"),
        ("1/(1 - x) + O[x]^3", "SeriesData[x, 0, {1, 1, 1}, 0, 3, 1]"),
        ("1/(1 + x) + O[x, Infinity]^3", "SeriesData[x, Infinity, {1, -1}, 1, 3, 1]"),
        ("1/x + 1 + O[x]^0", "SeriesData[x, 0, {1}, -1, 0, 1]"),
        ("1/x^2 + O[x]^-1", "SeriesData[x, 0, {1}, -2, -1, 1]"),
        ("x^10 (x + O[x]^3)", "SeriesData[x, 0, {1}, 11, 13, 1]"),
        ("(x + O[x]^3)^2", "SeriesData[x, 0, {1}, 2, 4, 1]"),
        ("1/(x + x^2 + O[x]^4)", "SeriesData[x, 0, {1, -1, 1}, -1, 2, 1]"),
        ("s = 1 + x + O[x]^2; s - s", "SeriesData[x, 0, {}, 2, 2, 1]"),
        ("Log[x + x^2 + O[x]^4]", "SeriesData[x, 0, {Log[x], 1, -1/2}, 0, 3, 1]"),
        ("HPL[{2}, x + O[x]^3]", "SeriesData[x, 0, {1, 1/4}, 1, 3, 1]"),
        ("x Series[HPL[{1}, x], {x, 1, 1}]", "SeriesData[1 - x, 0, {-Log[1 - x], Log[1 - x]}, 0, 2, 1]"),
        ("Series[x + x^2 + O[x]^3, {x, 0, 7}]", "SeriesData[x, 0, {1, 1}, 1, 3, 1]"),
        ("D[Series[HPL[{2}, x], {x, 1, 1}], x]", "SeriesData[1 - x, 0, {-Log[1 - x]}, 0, 1, 1]"),
        ("D[a^2 x + O[x]^2, a]", "SeriesData[x, 0, {2*a}, 1, 2, 1]"),
        ("Integrate[1/x + Log[x] + O[x], x]", "SeriesData[x, 0, {Log[x], -1 + Log[x]}, 0, 2, 1]"),
        ("Integrate[x^-2 + O[x, Infinity]^3, x]", "SeriesData[x, Infinity, {-1}, 1, 2, 1]"),
        ("N[Series[HPL[{2}, x], {x, 0, 2}]]", "SeriesData[x, 0, {1., 0.25}, 1, 3, 1]"),
        ("s = Series[1/(1 - x - y), {x, 0, 1}, {y, 0, 1}]; Normal[1/s]", "1 - x - y"),
        (
            "s = Series[Exp[x + y], {x, 0, 0}, {y, 0, 1}]; s - s",
            "SeriesData[x, 0, {SeriesData[y, 0, {}, 2, 2, 1]}, 0, 1, 1]",
        ),
        ("Normal[<|a -> 1 + O[x]|>]", "{a -> 1}"),
        ("SeriesCoefficient[HPL[{3}, x], {x, 0, 5}]", "1/125"),
        ("SeriesCoefficient[HPL[{-1}, x], {x, 1, 1}]", "1/2"),
        ("SeriesCoefficient[Series[HPL[{-1}, x], {x, 1, 1}], 1]", "-1/2"),
        ("SeriesCoefficient[Sqrt[x + x^2], {x, 0, 3/2}]", "1/2"),
        ("SeriesCoefficient[Exp[x y], {x, 0, 3}, {y, 0, 3}]", "1/6"),
    ],
)
def test_shapes(text, expected):
    assert run(text) == (expected, [])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "HPL[{1, 2, 3}, x], {x, 1, 1}",
            "With[{L = Log[1 - x], z3 = Zeta[3]}, -143 Pi^6/45360 + z3^2 + (Pi^2 z3/3 - 9 Zeta[5]/2) L"
            " + (1 - x) (z3 (2 - L) - Pi^4/72)]",
        ),
        ("HPL[{2}, -x], {x, Infinity, 1}", "-Pi^2/6 - Log[x]^2/2 + 1/x"),
        ("HPL[{0}, -x, AnalyticContinuationSign -> s], {x, 0, 0}", "Log[x] + I Pi s"),
        ("HPL[{1}, x], {x, 1, 0}, Assumptions -> x > 1", "I Pi - Log[x - 1]"),
        ("HPL[{2}, 1 - a x], {x, 0, 1}, Assumptions -> a > 0", "Pi^2/6 + a x (Log[a] + Log[x] - 1)"),
        ("HPL[{2}, s/m], {m, 0, 0}", "Pi^2/3 - (Log[s] - Log[m])^2/2 + I Pi (Log[s] - Log[m])"),
        ("DiracDelta[1 - x] + UnitStep[1 - x] HPL[{1}, x], {x, 0, 1}", "x"),
        ("Gamma[ep], {ep, 0, 1}", "1/ep - EulerGamma + (EulerGamma^2/2 + Pi^2/12) ep"),
        ("Gamma[1 + ep] Gamma[1 - ep], {ep, 0, 4}", "1 + Pi^2 ep^2/6 + 7 Pi^4 ep^4/360"),
        ("x^ep HPL[{2}, x]/ep, {ep, 0, 0}", "HPL[{2}, x] (1/ep + Log[x])"),
        ("x^ep/(1 - x), {x, 0, 1}", "x^ep (1 + x)"),
        ("x^ep/(1 - x), {x, 0, 1}, {ep, 0, 1}", "(1 + ep Log[x]) (1 + x)"),
        ("(a + b) Exp[x], {x, 0, 1}", "(a + b) (1 + x)"),
        ("Re[HPL[{2}, x]], {x, Infinity, 0}", "Pi^2/3 - Log[x]^2/2"),
    ],
)
def test_known_series(text, expected):
    assert same(f"Normal[Series[{text}]]", expected)


def test_the_default_sign_is_followed():
    assert same(
        "$HPLAnalyticContinuationSign = -1; Normal[Series[HPL[{1}, x], {x, Infinity, 0}]]", "-I Pi - Log[x]"
    )


# Each point, with a value of x at the distance t from it on the side where the series holds.
NEAR = {
    "0": "t",
    "1": "1 - t",
    "-1": "t - 1",
    "Infinity": "1/t",
    "-Infinity": "-1/t",
    "1/3": "1/3 + t",
    "2": "2 + t",
    "-3": "t - 3",
    "I": "I + t",
    "1/2 - I": "1/2 - I + t",
}
ARGUMENTS = [
    "x",
    "-x",
    "1 - x",
    "1/x",
    "x^2",
    "(1 - x)/(1 + x)",
    "x/(x - 1)",
    "2 x",
    "I x",
    "2 - I x",
    "Sqrt[x]",
]


def error_has_its_order(function, point, order):
    """At t = 10^-40 a wrong last term is about t^order, and the remainder far smaller, even with its logs."""
    error = f"(# - Normal[Series[#, {{x, {point}, {order}}}]] &)[{function}]"
    return is_below(f"{error} /. x -> {NEAR[point]} /. t -> 10^-40", -40 * order - 7)


def hpl_errors(examples):
    @settings(max_examples=examples)
    @given(words(6), sampled_from(ARGUMENTS), sampled_from(list(NEAR)), sampled_from([1, -1]), integers(0, 3))
    def check(word, argument, point, sign, order):
        assert error_has_its_order(
            f"HPL[{word}, {argument}, AnalyticContinuationSign -> {sign}]", point, order
        )

    check()


def test_the_error_of_an_hpl_shrinks_at_its_order():
    hpl_errors(25)


@pytest.mark.exhaustive
def test_the_error_of_many_hpls_shrinks_at_its_order():
    hpl_errors(500)


FUNCTIONS = [
    "PolyLog[3, x]",
    "PolyLog[2, 2, 1 + I x]",
    "PolyLog[2, 2 + I x] Log[-1 - I x^5]",
    "Sqrt[-1 - I x] (-x)^(1/3)",
    "HPL[{1, 0}, x]^2/(x^3 (1 - x^2)^2) + 1/HPL[{-2}, x]",
    "ArcSin[x] + ArcCos[1/x]",
    "ArcTan[I x] + ArcTanh[x] ArcCoth[x] + ArcCot[x]",
    "ArcSinh[I x] + ArcCosh[x^2]",
    "(1 + 1/x^2)^(1/(1 + x^2))",
]


@pytest.mark.parametrize("function", FUNCTIONS)
@pytest.mark.parametrize("point", ["0", "1", "-1", "2", "Infinity", "-Infinity"])
def test_the_error_of_a_function_shrinks_at_its_order(function, point):
    side = '"FromBelow"' if point == "1" else '"FromAbove"'
    error = f"f = {function}; f - Normal[Series[f, {{x, {point}, 2}}, Direction -> {side}]]"
    assert is_below(f"{error} /. x -> {NEAR[point]} /. t -> 10^-40", -87)


@pytest.mark.parametrize(
    "function",
    [
        "Gamma[x - 2] Gamma[1/2 + x]/Gamma[1 - 2 x]",
        "PolyGamma[1, x - 1] + LogGamma[2 + x]",
        "Binomial[2 + x, 1 - x] + Pochhammer[x, 1/2] + Beta[x, 1 + x]",
        "Cot[Pi x] Csch[x] + Erf[1 + x] + Tanh[x]/Sec[x]",
        "Zeta[1 + x]",
        "x^x (-2)^x + Abs[x - 1] + ArcCosh[x - 1]",
        "HPL[{2}, HPL[{-1}, x]] + Exp[Sqrt[x]]",
    ],
)
def test_special_functions(function):
    assert error_has_its_order(function, "0", 3)


@pytest.mark.parametrize(
    "text",
    [
        "Series[Exp[-1/x] HPL[{1}, x], {x, 0, 1}]",
        "Series[HPL[{1}, Log[x]], {x, 0, 1}]",
        "Series[HPL[{1}, 2 + I a x], {x, 0, 1}]",
        "Series[1/(HPL[{1}, x] + Log[1 - x]), {x, 0, 1}]",
    ],
)
def test_what_cannot_be_expanded_stays_with_a_message(text):
    result, messages = run(text)
    assert result.startswith("Series[")
    assert messages[0].startswith("Series::unevaluated")


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("Series[x, {x, 0, 10^9}]", LimitError),
        ("Series[1/(x^(10^9) (1 - x)), {x, 0, 1}]", LimitError),
        ("Series[x, {x, 0, 1/2}]", EvaluationError),
        ("Series[x, {2, 0, 1}]", EvaluationError),
        ("Series[x, {x, x, 1}]", EvaluationError),
        ("Series[x, x]", EvaluationError),
        ("SeriesCoefficient[1 + O[x]^2, 2]", EvaluationError),
    ],
)
def test_bad_input(text, error):
    with pytest.raises(error):
        run(text)


def test_a_published_box_in_ep():
    session = Session(on_print=lambda _: None)
    session.load(shared("corpus/hpl_secdec_box2L_eq5.9.m"))
    session.evaluate("box = Series[integral[ep, 5.3, -1.86, 0, Sqrt[0.1]], {ep, 0, 1}]")
    for n, known in enumerate([0.843132761180675 - 3.76596786590913j, 9.71825646679421 - 10.3899584197383j]):
        assert abs(complex(ball(session.evaluate(f"SeriesCoefficient[box, {n}]"))) - known) < 1e-13


@pytest.mark.exhaustive
def test_a_published_kernel_near_one():
    session = Session()
    session.load(shared("corpus/hpl_tmdpdf_n3lo_quark.m"))
    session.evaluate("zeta[n_] := Zeta[n]; near = Normal[Series[TMDpdfqg[z], {z, 1, 2}]]")
    values = "{z -> 1 - 10^-12, as -> 1/100, Lp -> 1/2, Lh -> 1/3, CA -> 3, CF -> 4/3, TF -> 1/2, Nf -> 5}"
    assert str(session.evaluate(f"N[near /. {values}, 25]")) == "12.19752338455056031412953`25."
