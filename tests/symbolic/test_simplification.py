import pytest
from hypothesis import strategies as st

from hpl_bridge import Session, evaluate
from hpl_bridge.errors import LimitError
from hpl_bridge.expr import ZERO, S
from hpl_bridge.readers.load import read_file
from tests.agreement import agree, reals, sweep, words
from tests.support import shared

# Classical functional equations, as functions of #.
REFLECTION = "PolyLog[2, #] + PolyLog[2, 1 - #] + Log[#] Log[1 - #] - Pi^2/6"
INVERSION = "PolyLog[3, -#] - PolyLog[3, -1/#] + Log[#]^3/6 + Pi^2 Log[#]/6"
DUPLICATION = "PolyLog[5, #] + PolyLog[5, -#] - PolyLog[5, #^2]/16"
LANDEN = (
    "PolyLog[3, #] + PolyLog[3, 1 - #] + PolyLog[3, 1 - 1/#]"
    " - Zeta[3] - Log[#]^3/6 - Pi^2 Log[#]/6 + Log[#]^2 Log[1 - #]/2"
)
LEGENDRE = "HPL[{0, plus}, #] + HPL[{0, plus}, (1 - #)/(1 + #)] - Pi^2/4 - Log[#] Log[(1 + #)/(1 - #)]"
VARIABLES = [
    "x",
    "1 - x",
    "x^2",
    "Sqrt[x]",
    "x/3",
    "a b",
    "s/t",
    "-s/t",
    "E^-y",
    "f[y]",
    "1/(2 + x)",
    "2/7",
    "1/Pi",
    "x^a",
    "Sqrt[1 - x]",
    "Sqrt[(1 - x)/(1 + x)]",
]

IDENTITIES = [
    *[f"{law} &[{y}]" for law in (REFLECTION, INVERSION, DUPLICATION, LANDEN, LEGENDRE) for y in VARIABLES],
    "HPL[{1}, x]^2/(1 - x) + 2 HPL[{1, 1}, x]/(x - 1)",
    "HPL[{2}, x]/(1 + HPL[{2}, x]) + 1/(1 + PolyLog[2, x]) - 1",
    "f[HPL[{1, 1}, x]] - f[Log[1 - x]^2/2]",
    "PolyLog[2, 1/x] + PolyLog[2, x] - Pi^2/3 + Log[x]^2/2 - I Pi Log[x]",
    "HPL[{2}, 1/x] + HPL[{2}, x] - Pi^2/3 + Log[x]^2/2 + I Pi Log[x]",
    "HPL[{-2}, 1 - x] + HPL[{2}, x - 1]",
    "HPL[{1, -2}, 1 - x] - HPL[{-1, 2}, x - 1]",
    "HPL[{2}, x] - 2 HPL[{2}, Sqrt[x]] - 2 HPL[{2}, -Sqrt[x]]",
    "HPL[{2}, a b] - PolyLog[2, a b]",
    "HPL[{1}, 2 x] + Log[1 - 2 x]",
    "Log[1 - x^4] - Log[1 - x] - Log[1 + x] - HPL[{-1}, x^2]",
    "Log[6 x y/(1 - y)] - Log[x] - Log[2 y] + Log[1 - y] - Log[3]",
    "Log[Sqrt[1 - x]] + HPL[{1}, x]/2",
    *[f"{REFLECTION} &[{y}]" for y in ("I x", "1 + 2 I", "Sqrt[2] - 1", "1/Sqrt[2]")],
    f"({REFLECTION} &[x/y]) (HPL[{{2}}, x] + HPL[{{2}}, y])",
    "HPL[{plus}, x] - 2 ArcTanh[x]",
    "HPL[{plus}, x] - 2 ArcCoth[1/x]",
    "PolyLog[2, -E^t] + PolyLog[2, -E^-t] + t^2/2 + Pi^2/6",
    "Log[x^a] - a Log[x]",
    "Log[Log[1/x]] - Log[-HPL[{0}, x]]",
    "HPL[{2}, (x^2 - 1)/((x + 1) (x - 1))] - Pi^2/6",
    "PolyLog[3, x^8] - ToHPL[PolyLog[3, x^8]]",
    "# - HPLProductExpand[#] &[HPL[{1, -1, 2, -2}, x] HPL[{-2, 1, 1, -1, 0}, x]]",
    "Sqrt[HPL[{0}, x] HPL[{1}, x]] - Sqrt[HPL[{2}, x] + HPL[{1, 0}, x]]",
    "# - HPLArgTransform[#, x -> Sqrt[x]] &[HPL[{2, 1}, 1/x]]",
    "# - ToHPL[#] &[PolyLog[1, 2, -(1 + x)/2] + PolyLog[1, 2, -2 x/(1 + x)]]",
    "HPL[{2}, 1/2] - Pi^2/12 + Log[2]^2/2",
    "HPL[{2}, 2] - Pi^2/4 - I Pi Log[2]",
    "MZV[{4, 2}] HPL[{0}, x] - (Zeta[3]^2 - 4 Pi^6/2835) Log[x]",
    "$HPLAnalyticContinuationSign = s; HPLSimplify[HPL[{0}, -x]^2 - 2 HPL[{0, 0}, -x]]",
    "HPL[{1}, 1/x, AnalyticContinuationSign -> s] - I Pi s + Log[(1 - x)/x]",
]
FALSEHOODS = [
    "HPL[{2}, 1/x] - PolyLog[2, 1/x]",
    "HPL[{2}, 2 + x] - PolyLog[2, 2 + x]",
    "HPL[{2}, 3] - PolyLog[2, 3]",
    "HPL[{2}, x] - HPL[{2}, y]",
    "HPL[{1, -1}, x] - HPL[{-1, 1}, x]",
    "Log[E^(I t)] - I t",
    "Log[(x - 1)^2] - 2 Log[x - 1]",
    "HPL[{1}, x] - HPL[{1}, x, AnalyticContinuationSign -> -1]",
    f"{REFLECTION} &[x] + 10^-100",
]


@pytest.mark.parametrize("identity", IDENTITIES)
def test_an_identity_is_zero(identity):
    assert evaluate(f"HPLSimplify[{identity}]") is ZERO


@pytest.mark.parametrize("falsehood", FALSEHOODS)
def test_a_falsehood_is_not(falsehood):
    assert evaluate(f"HPLSimplify[{falsehood}]") is not ZERO


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("HPL[{2}, 1 - x]", "Pi^2/6 + HPL[{0}, x] HPL[{1}, x] - HPL[{2}, x]"),
        ("(x^2 - 1)/(x - 1) Log[x] - HPL[{0}, x]", "x HPL[{0}, x]"),
        ("{Log[1 - x] -> HPL[{plus}, x]}", "{-HPL[{1}, x] -> HPL[{1}, x] + HPL[{-1}, x]}"),
        ("Log[1 - x] == -HPL[{1}, x]", "True"),
        ("SeriesData[e, 0, {Log[x]}, 0, 1, 1]", "SeriesData[e, 0, {HPL[{0}, x]}, 0, 1, 1]"),
        ("PolyLog[2, s/t] + HPL[{-2}, 1 - x]", "PolyLog[2, s/t] + HPL[{-2}, 1 - x]"),
        ("HPL[{2}, 3 x - 1/2, AnalyticContinuationSign -> -1]",) * 2,
        ("HPL[{1}, 1] + HPL[{a}, x]", "HPL[{1}, 1] + HPL[{a}, x]"),
    ],
)
def test_result(source, expected):
    assert evaluate(f"HPLSimplify[{source}]") is evaluate(expected)


@pytest.mark.parametrize(
    ("source", "condition"),
    [
        ("HPLSimplify[PolyLog[2, 2 x] + PolyLog[2, 1/(2 x)]]", "0 < 2*x < 1"),
        ("HPLSimplify[HPL[{2}, s/t] + HPL[{2}, 1 - s/t]]", "0 < s/t < 1"),
        ("HPLConvertToSimplerArgument[HPL[{2, 0}, 1 - 2 x]]", "0 < 2*x < 1"),
        ("HPLConvertToSimplerArgument[HPL[{2}, 1/(2 + I - 2 I x)]]", "0 < Im[(2 + I) - (2*I)*x]"),
        ("HPLSimplify[HPL[{2}, I x] + HPL[{2}, 1 - I x]]", None),
        ("ToHPL[PolyLog[2, 3 x]]", "0 < 3*x < 1"),
        ("Assuming[x > 1, ToHPL[Log[1 - x]]]", "0 < x < 1"),
        ("Assuming[x < 0, HPLSimplify[Log[x]]]", "0 < -x < 1"),
        ("Assuming[0 < x < 1/2, HPLSimplify[PolyLog[2, 2 x] + PolyLog[2, 1/(2 x)]]]", None),
        ("HPLSimplify[HPL[{2}, a b] + HPL[{2}, 1 - a b] + HPL[{2}, x/3] + HPL[{2}, 1 - x/3]]", None),
        ("HPLSimplify[HPL[{2}, Sqrt[1 - x]] + Log[x]]", None),
        ("ToHPL[PolyLog[2, 1/x] + PolyLog[2, 2 + x] + PolyLog[2, -x^2] + Log[s/t]]", None),
    ],
)
def test_a_condition_beyond_the_usual_one_is_told(source, condition):
    messages = []
    Session(on_message=messages.append).evaluate(source)
    assert messages == ([f"HPL::range: the result is for {condition}"] if condition else [])


@pytest.mark.parametrize(("assumption", "x"), [("x > 1", "7/2"), ("-1 < x < 0", "-2/3"), ("x < -1", "-3")])
def test_the_value_is_kept_where_the_assumptions_put_the_variable(assumption, x):
    formula = "PolyLog[2, x] + 2 HPL[{1, 0}, 1/x] + 3 Log[x] + PolyLog[3, 1 - x] + HPL[{-1, 0}, x]"
    assert agree(f"Assuming[{assumption}, HPLSimplify[{formula}]] /. x -> {x}", f"{formula} /. x -> {x}")


def test_a_word_past_the_minimal_set_is_refused_before_it_is_transformed(monkeypatch):
    monkeypatch.setattr("hpl_bridge.symbolic.simplification.transform", None)
    with pytest.raises(LimitError, match="matrix"):
        evaluate("HPLSimplify[HPL[{1, -1, 2, -1, 2, 1, -1, -3, 1, 2}, 1/x]]")


arguments = st.sampled_from(
    [
        *[
            "x",
            "-x",
            "1 - x",
            "1/x",
            "x^2",
            "x/(x - 1)",
            "(1 - x)/(1 + x)",
            "1 + x",
            "x - 1",
            "-x^2",
            "2 - x",
        ],
        *["(1 + x)/2", "1/(1 - x)", "2 x/(1 + x)", "Sqrt[x]", "Sqrt[1 - x]", "x/2", "I x", "1 - I x"],
        *["3", "-1/3", "1/9", "2/3", "1 + 2 I", "-2 I", "Sqrt[2]", "1 - Sqrt[2]"],
    ]
)
functions = st.one_of(
    st.builds("HPL[{}, {}]".format, words(most=4), arguments),
    st.builds(str.format, st.sampled_from(["Log[{}]", "PolyLog[2, {}]", "PolyLog[1, 2, {}]"]), arguments),
)


@sweep(st.lists(functions, min_size=1, max_size=4), reals(0, 1))
def test_the_value_is_kept(terms, x):
    formula = " + ".join(f"{n} {term}" for n, term in enumerate(terms, 1))
    assert agree(f"HPLSimplify[{formula}] /. x -> {x}", f"{formula} /. x -> {x}")


@sweep(words(most=4), st.sampled_from(["-x", "1/x", "(1 - x)/(1 + x)"]), quick=8, thorough=60)
def test_equal_expressions_get_one_form(word, rule):
    call = f"HPL[{word}, x, AnalyticContinuationSign -> 1]"
    other = f"(1 - x) HPLLogExtract[HPLArgTransform[HPL1m12pm[{call}], x -> {rule}]]/(1 - x^2)"
    assert evaluate(f"HPLSimplify[{other}]") is evaluate(f"HPLSimplify[{call}/(1 + x)]")


def verdicts(equations, session):
    return [session.evaluate(S.HPLSimplify(S.Subtract(*equation.args))) is ZERO for equation in equations]


@pytest.mark.parametrize(("name", "expected"), [("identities", [True] * 111), ("misprints", [False] * 11)])
def test_the_identities_of_the_paper(name, expected):
    statements = read_file(shared(f"paper/{name}.m"))
    assert verdicts([statement.expr for statement in statements], Session()) == expected


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    ("name", "rules", "true", "false"),
    [
        ("moebius_w5", "toSingularArgN2Ew5HPL[x]", 12, 2),
        ("invert_w5", "Normal[invertArgument3Ew5HPL[x, -1]]", 13, 53),
        ("flip_w10", "Normal[flipArgument2Ew10HPL[x]]", 99, 0),
    ],
)
def test_published_identities(name, rules, true, false):
    session = Session()
    session.load(shared(f"corpus/hpl_identities_{name}.dat"))
    found = verdicts(session.evaluate(rf"{rules} /. {{\[Zeta][m__] :> MZV[{{m}}]}}").args, session)
    assert (found.count(True), found.count(False)) == (true, false)
