import pytest
from hypothesis import strategies as st

from hpl_bridge import Session, evaluate
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import S
from hpl_bridge.expr.traversal import parts
from tests.agreement import agree, anywhere, in_half_plane, keyed, reals, sides, sweep, words

TWO_LETTERS = words((0, 1))
RULES = {
    "-x": words(),
    "1/x": words(),
    "(1 - x)/(1 + x)": words(),
    "1 - x": TWO_LETTERS,
    "x/(x - 1)": TWO_LETTERS,
    "Sqrt[x]": TWO_LETTERS,
}
ARGUMENTS = {
    **{argument: RULES[argument] for argument in RULES if argument != "Sqrt[x]"},
    **dict.fromkeys(["-1/x", "(1 + x)/(1 - x)", "(x - 1)/(x + 1)", "1/(1 + x)", "-1/(1 - x)"], words(most=4)),
    **dict.fromkeys(
        [
            "x^2",
            "1 - x^2",
            "-1/x^2",
            "x^4",
            "1 + x",
            "((1 - Sqrt[1/x])/(1 + Sqrt[1/x]))^2",
            "(x - 1)^2",
            "1 - 1/x",
        ],
        TWO_LETTERS,
    ),
}
REGIONS = {"minftom1": reals(-5, -1), "m1to0": reals(-1, 0), "onetoinf": reals(1, 5)}


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("HPLConvertToSimplerArgument[HPL[{0}, -x]]", "I Pi + HPL[{0}, x]"),
        ("HPLConvertToSimplerArgument[HPL[{1}, 1/x]]", "I Pi + HPL[{0}, x] + HPL[{1}, x]"),
        ("HPLConvertToSimplerArgument[HPL[{2}, x^2]]", "2 HPL[{2}, x] - 2 HPL[{-2}, x]"),
        ("HPLConvertToSimplerArgument[HPL[{2}, a^2 b^2]]", "2 HPL[{2}, a b] - 2 HPL[{-2}, a b]"),
        ("HPLConvertToSimplerArgument[HPL[{1}, 1 - a b]]", "-HPL[{0}, a b]"),
        ("HPLConvertToSimplerArgument[HPL[{plus}, (1 - a b)/(1 + a b)]]", "-HPL[{0}, a b]"),
        ("HPLConvertToSimplerArgument[HPL[{3}, -s/t]]", "-HPL[{-3}, s/t]"),
        ("HPLConvertToSimplerArgument[HPL[{0}, 1/Sqrt[x]]]", "-HPL[{0}, Sqrt[x]]"),
        ("HPLConvertToSimplerArgument[HPL[{-2}, 1 - x] + HPL[{2}, x/3]]", "HPL[{-2}, 1 - x] + HPL[{2}, x/3]"),
        ("HPLConvertToSimplerArgument[HPL[{2}, E^-y] + HPL[{2}, 1/3]]", "HPL[{2}, E^-y] + HPL[{2}, 1/3]"),
        (
            "HPLConvertToSimplerArgument[HPL[{0}, -x, AnalyticContinuationSign -> s]]",
            "I Pi s + HPL[{0}, x, AnalyticContinuationSign -> -s]",
        ),
        ("HPLArgTransform[HPL[{0}, y], u -> -u, -1]", "-I Pi + HPL[{0}, -y]"),
        ("HPLArgTransform[HPL[{0}, y], u -> -u, AnalyticContinuationSign -> s]", "I Pi s + HPL[{0}, -y]"),
        ("HPLArgTransform[HPL[{0}, y], u_ :> 1/u]", "-HPL[{0}, 1/y]"),
        ("HPLArgTransform[HPL[{1}, y], u -> -u/(1 - u)]", "-HPL[{1}, y/(y - 1)]"),
        ("$HPLAnalyticContinuationSign = s; HPLArgTransform[HPL[{0}, y], u -> -u]", "I Pi s + HPL[{0}, -y]"),
        ("HPLArgTransform[HPL[{plus}, (1 - y)/(1 + y)], x -> (1 - x)/(1 + x)]", "-HPL[{0}, y]"),
        ("HPLArgTransform[{HPL[{1}, a] -> HPL[{1}, b]}, x -> -x]", "{-HPL[{-1}, -a] -> -HPL[{-1}, -b]}"),
        ("HPLArgTransform[HPL[{1}, 1], x -> 1/x]", "HPL[{1}, 1]"),
        ("HPLAnalyticContinuation[HPL[{1}, x] + HPL[{1}, 1/3]]", "HPL[{1}, x] + HPL[{1}, 1/3]"),
        ("HPLAnalyticContinuation[HPL[{1}, Pi]]", "I Pi + HPL[{0}, 1/Pi] + HPL[{1}, 1/Pi]"),
        ("HPLAnalyticContinuation[HPL[{0}, -1], AnalyticContinuationSign -> -1]", "-I Pi"),
        ("HPLAnalyticContinuation[HPL[{0}, 2], AnalyticContinuationRegion -> m1to0]", "-HPL[{0}, 1/2]"),
        (
            "HPLAnalyticContinuation[HPL[{0}, x], HPLAnalyticContinuationRegion -> m1to0,"
            " HPLAnalyticContinuationSign -> s]",
            "I Pi s + HPL[{0}, -x]",
        ),
    ],
)
def test_result(source, expected):
    assert evaluate(source) is evaluate(expected)


@pytest.mark.parametrize("rule", ["1 - x", "x/(x - 1)", "Sqrt[x]"])
@pytest.mark.parametrize("word", ["{-1}", "{0, plus}", "{1, minus, 0}"])
def test_leaving_the_alphabet_gives_a_message_and_the_input(word, rule):
    messages = []
    result = Session(on_message=messages.append).evaluate(f"HPLArgTransform[HPL[{word}, y], x -> {rule}]")
    assert result is evaluate(f"HPL[{word}, y]")
    assert [line.split(": ")[0] for line in messages] == ["HPLArgTransform::WrongWeight"]


@pytest.mark.parametrize(
    ("source", "complaint"),
    [
        ("HPLArgTransform[HPL[{1}, x], x -> 2 x]", "the rule must"),
        ("HPLArgTransform[HPL[{1}, x], x -> -y]", "the rule must"),
        ("HPLArgTransform[HPL[{1}, x], x -> 1/x, x -> -x]", "sign must be"),
        ("HPLArgTransform[HPL[{1}, x], 1/x]", "the rule must"),
        ("HPLArgTransform[HPL[{1}, x], x -> 1/x, 2]", "sign must be"),
        ("HPLAnalyticContinuation[HPL[{1}, x], AnalyticContinuationRegion -> here]", "the region must"),
        ("HPLAnalyticContinuation[HPL[{1}, 2], AnalyticContinuationSign -> 0]", "sign must be"),
    ],
)
def test_error(source, complaint):
    with pytest.raises(EvaluationError, match=complaint):
        evaluate(source)


@sweep(keyed(RULES), in_half_plane(1), sides)
def test_a_transformation_holds_in_its_half_plane(case, point, side):
    (rule, word), x = case, f"{side} {point}"
    rewritten = f"HPLArgTransform[HPL[{word}, X], x -> {rule}, delta] /. {{X -> {x}, delta -> {side}}}"
    assert agree(rewritten, f"HPL[{word}, {x}]")


@sweep(keyed(RULES), st.one_of(anywhere, reals(-4, 4)), sides)
def test_a_transformation_keeps_the_value_at_any_number(case, point, side):
    rule, word = case
    rewritten = f"HPLArgTransform[HPL[{word}, {point}], x -> {rule}, {side}]"
    assert agree(rewritten, f"HPL[{word}, {point}, AnalyticContinuationSign -> {side}]")


@sweep(keyed({rule: RULES[rule] for rule in RULES if rule != "Sqrt[x]"}), reals(-4, 4), sides)
def test_a_sign_option_is_followed_along_the_whole_axis(case, point, side):
    rule, word = case
    call = f"HPL[{word}, X, AnalyticContinuationSign -> {side}]"
    assert agree(f"HPLArgTransform[{call}, x -> {rule}] /. X -> {point}", f"{call} /. X -> {point}")


@sweep(keyed(ARGUMENTS), reals(0, 1), sides)
def test_a_simpler_argument_holds_between_zero_and_one(case, point, side):
    argument, word = case
    call = f"HPL[{word}, {argument}]"
    signed = f"/. x -> {point} /. HPL[m_, y_] :> HPL[m, y, AnalyticContinuationSign -> {side}]"
    rewritten = f"$HPLAnalyticContinuationSign = {side}; HPLConvertToSimplerArgument[{call}] {signed}"
    assert agree(rewritten, f"{call} {signed}")


@pytest.mark.parametrize("argument", ["1 - Sqrt[7]", "-Pi", "(1 - Sqrt[7])^2", "1/(2 + I Pi)", "1 - Pi^2"])
@pytest.mark.parametrize("word", ["{1, 0}", "{2, 1, 0}"])
def test_a_simpler_argument_keeps_the_value_of_a_number(word, argument):
    assert agree(f"HPLConvertToSimplerArgument[HPL[{word}, {argument}]]", f"HPL[{word}, {argument}]")


@sweep(keyed(REGIONS), words(), sides)
def test_a_continuation_keeps_the_value_and_lands_between_zero_and_one(case, word, side):
    region, point = case
    options = f"AnalyticContinuationRegion -> {region}, AnalyticContinuationSign -> s"
    result = evaluate(f"HPLAnalyticContinuation[HPL[{word}, x], {options}] /. {{x -> {point}, s -> {side}}}")
    assert all(0 < part.args[1].value < 1 for part in parts(result) if part.head is S.HPL)
    assert agree(result, f"HPL[{word}, {point}, AnalyticContinuationSign -> {side}]")


@pytest.mark.parametrize("word", ["{2, -1, 3, -2}", "{-5, -5}", "{3, 1, 4, 1, 0}"])
def test_a_transformation_past_the_tables(word):
    assert agree(f"HPLArgTransform[HPL[{word}, 2 - I], x -> 1/x]", f"HPL[{word}, 2 - I]")
