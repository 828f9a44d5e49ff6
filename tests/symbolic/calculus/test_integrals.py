import pytest
from hypothesis import given, settings
from hypothesis.strategies import integers, lists, sampled_from, tuples

from hpl_bridge.errors import DivergenceError, EvaluationError
from tests.symbolic.calculus.checks import ball, is_below, run, same, words


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("HPLInt[HPL[{1}, x], x]", "x - (1 - x) HPL[{1}, x]"),
        ("HPLInt[1/(1 - x)^2, x]", "x/(1 - x)"),
        ("HPLInt[HPL[{minus}, x]/(1 - x), x]", "(HPL[{plus, minus}, x] + HPL[{minus, minus}, x])/2"),
        ("HPLInt[HPL[{1}, x]/(a - a x), x]", "HPL[{1, 1}, x]/a"),
        ("HPLInt[Log[x] Log[1 - x]/x, x]", "-HPL[{2, 0}, x] - HPL[{3}, x]"),
        ("HPLInt[HPL[{2}, y] (x^2 - 4)/(x - 2), x]", "HPL[{2}, y] (x^2/2 + 2 x)"),
        ("Integrate[1/x, x]", "Log[x]"),
        ("Integrate[Log[1 - x]/x, x]", "-PolyLog[2, x]"),
        ("Integrate[Log[x - 1]/x, x]", "Log[x]^2/2 + PolyLog[2, 1/x]"),
        ("Integrate[HPL[{-2}, x]/(1 - x), {x, 0, t}]", "HPL[{1, -2}, t]"),
        ("Integrate[HPL[{0}, x]/(1 - x), {x, x, 1}]", "-Pi^2/6 - HPL[{1, 0}, x]"),
        ("Integrate[HPL[{2}, a x]/x, {x, 0, 1}]", "HPL[{3}, a]"),
        ("Integrate[Log[x]/(1 + x), {x, 0, 1}]", "-Pi^2/12"),
        ("Integrate[Log[x] Log[1 - x], {x, 0, 1}]", "2 - Pi^2/6"),
        ("Integrate[Log[1 - x] Log[1 + x]/x, {x, 0, 1}]", "-5 Zeta[3]/8"),
        ("Integrate[(HPL[{2}, x] - Zeta[2])/(1 - x), {x, 0, 1}]", "-2 Zeta[3]"),
        ("Integrate[HPL[{1}, x]/x^2 - 1/x, {x, 0, 1}]", "1"),
        ("Integrate[Log[x]/(x^2 - 1), {x, 0, Infinity}]", "Pi^2/4"),
        ("Integrate[Log[1 + x]/(x (1 + x)), {x, Infinity, 0}]", "-Pi^2/6"),
        ("Integrate[Log[1 - x]/x, {x, 0, 2}]", "-Pi^2/4 + I Pi Log[2]"),
        ("Integrate[HPL[{1}, x]/x, {x, 0, I}]", "I Catalan - Pi^2/48"),
        ("Integrate[HPL[{0}, x, AnalyticContinuationSign -> s], {x, -1, 0}]", "I Pi s - 1"),
        ("Integrate[1/x, {x, -1, 2}, PrincipalValue -> True]", "Log[2]"),
        ("Integrate[1/(x - 1)^3, {x, 3, 0}, PrincipalValue -> True]", "-3/8"),
        ("Integrate[Log[Abs[1 - x]]/x, {x, 0, 2}]", "-Pi^2/4"),
        ("Integrate[ArcTanh[x]/x, {x, 0, 1}]", "Pi^2/8"),
        ("Integrate[Log[Sqrt[x]] HPL[{1}, x], {x, 0, 1}]", "Pi^2/12 - 1"),
        (
            "$HPLAnalyticContinuationSign = s; Integrate[Log[1 - x] HPL[{1}, x]/x^2, {x, 0, Infinity}]",
            "-2 Pi^2/3 - s Pi^2",
        ),
        ("Integrate[1/x, {x, 1, 2}]", "Log[2]"),
        ("Integrate[HPL[{1}, x]/(2 - x), {x, 0, 1}]", "Pi^2/12"),
        ("Integrate[Log[x]/(x + 2), {x, 0, 1}]", "PolyLog[2, -1/2]"),
        ("Integrate[Log[1 - x]/(x - 2), x]", "Log[1 - x] Log[2 - x] + PolyLog[2, x - 1]"),
        ("Integrate[HPL[{1}, x]/Sqrt[x], {x, 0, 1}]", "4 - 4 Log[2]"),
        ("Integrate[HPL[{0}, x]/Sqrt[1 - x], {x, 0, 1}]", "4 Log[2] - 4"),
        ("Integrate[HPL[{-1, 0}, x^2]/x, x]", "HPL[{-2, 0}, x^2]/2"),
        ("Integrate[x^(n - 1) (1 + x^2) Log[x], {x, 0, 1}] /. n -> 2", "-5/16"),
        ("Integrate[HPL[{2}, Exp[-x]], x]", "-HPL[{3}, Exp[-x]]"),
        ("Integrate[x^3/(Exp[x] - 1), {x, 0, Infinity}]", "Pi^4/15"),
        ("Integrate[x^2 Exp[x]/(Exp[x] + 1)^2, {x, -Infinity, Infinity}]", "Pi^2/3"),
        ("Integrate[x^n y^m, {x, 0, 1}, {y, 0, 1}] /. {n -> 1, m -> 2}", "1/6"),
        ("Integrate[x^n, {x, 0, 1}, GenerateConditions -> False]", "1/(1 + n)"),
        ("SeriesCoefficient[Integrate[x^e (1 - x)^e, {x, 0, 1}], {e, 0, 2}] /. e -> 0", "4 - Pi^2/6"),
        ("Integrate[HPL[{1}, x] + Sin[x], {x, 0, 1}]", "2 - Cos[1]"),
        ("Integrate[1/(1 - x y), {x, 0, 1}, {y, 0, 1}]", "Pi^2/6"),
        ("Integrate[Log[1 - y]/x, {x, 0, 1}, {y, 0, x}]", "Pi^2/6 - 2"),
    ],
)
def test_known_integrals(text, expected):
    assert same(text, expected)


@pytest.mark.parametrize(
    "arguments",
    [
        "HPL[{2}, x]/(1 - x), {x, 0, 1}",
        "HPL[{0}, x]/x, {x, 0, t}",
        "HPL[{1}, x]/x^2, {x, -1/2, 1/2}",
        "HPL[{2}, x]/(1 - x)^2, {x, 1/2, 3}",
        "HPL[{-1}, x]/x, {x, 1, Infinity}",
        "a/x, {x, 0, 1}",
        "1/(Exp[x] - 1), {x, 0, 1}",
        "HPL[{1}, x]/(2 x - 1), {x, 0, 1}",
        "HPL[{1}, x]/x^(5/2), {x, 1, 0}",
        "1/x^2, {x, -1, 1}, PrincipalValue -> True",
        "1/x^2, {x, -I, I}",
        "1/(1 - y)^2, {x, 2, 3}, {y, 0, x}",
    ],
)
def test_a_divergent_integral_says_so(arguments):
    with pytest.raises(DivergenceError, match="diverges at"):
        run(f"Integrate[{arguments}]")


@pytest.mark.parametrize(
    "text",
    [
        "HPLInt[Sqrt[x] HPL[{1}, x], x]",
        "HPLInt[1/HPL[{1}, x], x]",
        "HPLInt[f[x], x]",
        "HPLInt[Log[Exp[10 I x]], x]",
        "Integrate[HPL[{1}, x] Log[Abs[2 x - 1]], {x, 0, 1}]",
        "Integrate[HPL[{-1, 2}, x]/(2 - x), {x, 0, 1}]",
        "Integrate[HPL[{-2}, x^2]/x, {x, -1/2, 1}]",
        "Integrate[x^n HPL[{1}, x], {x, 0, 1}]",
        "Integrate[HPL[{0}, x^2]/x, {x, 1 + I, -1 + I}]",
        "Integrate[1/(1 - y)^2, {x, 1/2, 3}, {y, 0, x}]",
    ],
)
def test_what_is_out_of_reach_stays_with_a_message(text):
    result, messages = run(text)
    assert result.startswith(text.partition("[")[0] + "[")
    assert "::unevaluated" in messages[0]


def test_a_condition_on_a_symbolic_end_is_told_unless_it_is_assumed():
    assert "1 < t" in run("Integrate[HPL[{1}, x]/x^2, {x, t, Infinity}]")[1][0]
    assert run("Integrate[HPL[{1}, x]/x^2, {x, t, Infinity}, Assumptions -> t > 1]")[1] == []


def test_machine_numbers_give_a_machine_number():
    assert float(run("Integrate[1.5 HPL[{1}, x]/x, {x, 0, 1.}]")[0]) == pytest.approx(
        2.4674011002723397, 1e-15
    )


@pytest.mark.parametrize("arguments", ["x, {x, 0}", "x, 2", "x, {1, 0, 1}", "1 + O[x], {x, 0, 1}"])
def test_bad_input(arguments):
    with pytest.raises(EvaluationError):
        run(f"Integrate[{arguments}]")


RATIONAL = tuples(integers(-3, 3), integers(-3, 1), integers(-3, 1)).map(
    lambda powers: "x^({}) (1 - x)^({}) (1 + x)^({})".format(*powers)
)
ARGUMENTS = sampled_from(["x", "-x", "1/x", "-1/x"])
KNOWN = ["Log[x]", "Log[1 - x]", "Log[-2 x]", "Log[x^2 - 1]", "PolyLog[2, x]", "PolyLog[2, 1 - x]"]
KNOWN += ["PolyLog[3, x^2]", "PolyLog[2, 2, 1/x]", "PolyLog[2, x/(x - 1)]", "HPL[{-1, 0}, (1 - x)/(1 + x)]"]
FACTORS = sampled_from(KNOWN) | tuples(words(3), ARGUMENTS, sampled_from([1, -1])).map(
    lambda parts: "HPL[{}, {}, AnalyticContinuationSign -> {}]".format(*parts)
)
PRODUCTS = lists(FACTORS, min_size=1, max_size=2).map(" ".join)


@settings(max_examples=25)
@given(RATIONAL, words(6), sampled_from(["3/10", "-1/2", "7/3", "-4", "1/2 + I", "-2 - I/3"]))
def test_d_undoes_hplint(rational, word, point):
    assert is_below(f"f = {rational} HPL[{word}, x]; D[HPLInt[f, x], x] - f /. x -> {point}", -20)


@settings(max_examples=15)
@given(RATIONAL, PRODUCTS)
def test_d_undoes_the_integral_of_a_product(rational, product):
    assert is_below(f"f = {rational} {product}; D[HPLInt[f, x], x] - f /. x -> 2/7", -20)


def integrals_match_quadrature(examples):
    paths = ["0, 1", "-1, 1/2", "3, -2", "1, Infinity", "-Infinity, -1/3", "1/3, 5/2"]

    @settings(max_examples=examples)
    @given(PRODUCTS, sampled_from(paths))
    def check(product, path):
        weight = {"1, Infinity": "1/(1 + x)^2", "-Infinity, -1/3": "1/x^3"}.get(path, "(2 + x)")
        arguments = f"{weight} {product}, {{x, {path}}}"
        exact, estimate = (complex(ball(f"{head}[{arguments}]")) for head in ("Integrate", "NIntegrate"))
        assert exact == pytest.approx(estimate, rel=1e-11, abs=1e-11)

    check()


def test_definite_integrals_match_quadrature():
    integrals_match_quadrature(4)


@pytest.mark.exhaustive
def test_many_definite_integrals_match_quadrature():
    integrals_match_quadrature(80)


@pytest.mark.parametrize("path", ["0, 1 + I", "2 - I, 2 + I", "-2, -I", "-1 - I, -3 + 2 I"])
def test_complex_paths_match_quadrature(path):
    arguments = "HPL[{1, 0}, x] PolyLog[2, 1 - x]"
    crossing = {"2 - I, 2 + I": "2 - I, 2, 2 + I", "-1 - I, -3 + 2 I": "-1 - I, -5/3, -3 + 2 I"}.get(
        path, path
    )
    assert is_below(
        f"Integrate[{arguments}, {{x, {path}}}] - NIntegrate[{arguments}, {{x, {crossing}}}]", -12
    )
