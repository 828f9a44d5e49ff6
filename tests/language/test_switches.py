from itertools import product

import pytest

from hpl_bridge import Session, evaluate
from hpl_bridge.errors import HPLError
from tests.agreement import agree

KNOWN, SIMPLER, LOGS, PRODUCTS, MINIMAL = SWITCHES = (
    "$HPLAutoConvertToKnownFunctions",
    "$HPLAutoConvertToSimplerArgument",
    "$HPLAutoLogExtract",
    "$HPLAutoProductExpand",
    "$HPLAutoReduceToMinimalSet",
)
FORMULAS = [
    "HPL[{1, -2, 1, 0}, x] HPL[{-1}, x]",
    "HPL[{2, 1, 0}, 1 - x] + HPL[{3, -1}, -x] HPL[{1, 0}, -x]",
    "HPL[{plus, minus, 0}, x]^2 + HPL[{1, plus, 0}, x]",
    "HPL[{1, -1, 0}, x, AnalyticContinuationSign -> -1] HPL[{1}, x, AnalyticContinuationSign -> -1]",
    "HPL[{1, -1, 2, 0}, 5/2] + HPL[{1, 1}, 1] - HPL[{1}, 1]^2/2",
    "HPLArgTransform[HPL[{1, 0}, x], x -> (1 - x)/(1 + x)]",
]


def block(switches, body):
    return f"Block[{{{', '.join(f'{name} = True' for name in switches)}}}, {body}]"


@pytest.mark.parametrize(
    ("switches", "source", "expected"),
    [
        ([PRODUCTS], "HPL[{0}, x] HPL[{1}, x]", "HPL[{2}, x] + HPL[{1, 0}, x]"),
        ([PRODUCTS], "HPL[{0}, x] (1 + HPL[{1}, x])", "HPL[{0}, x] (1 + HPL[{1}, x])"),
        ([PRODUCTS], "HPL[{0}, x] HPL[{1}, y]", "HPL[{0}, x] HPL[{1}, y]"),
        ([PRODUCTS, LOGS], "HPL[{1, 0}, x]", "HPL[{1, 0}, x]"),
        ([PRODUCTS, MINIMAL], "HPL[{3, 1}, x]", "HPL[{3, 1}, x]"),
        ([PRODUCTS, LOGS, KNOWN], "HPL[{plus, 0}, x]", "Log[x] Log[(1 + x)/(1 - x)] - HPL[{0, plus}, x]"),
        ([PRODUCTS, MINIMAL, KNOWN], "HPL[{plus, 0}, x]", "Log[x] Log[(1 + x)/(1 - x)] - HPL[{0, plus}, x]"),
        ([SIMPLER, KNOWN], "HPL[{0}, -x]", "I Pi + Log[x]"),
        (
            [KNOWN],
            "HPLAnalyticContinuation[HPL[{0}, x], AnalyticContinuationRegion -> m1to0,"
            " AnalyticContinuationSign -> s]",
            "I Pi s + Log[-x]",
        ),
    ],
)
def test_interplay(switches, source, expected):
    assert evaluate(block(switches, source)) is evaluate(expected)


@pytest.mark.parametrize("states", list(product((False, True), repeat=5)))
def test_every_combination_ends_and_keeps_the_value(states):
    switches = [name for name, state in zip(SWITCHES, states, strict=True) if state]
    for formula in FORMULAS:
        assert agree(f"{block(switches, formula)} /. x -> 2/7", f"{formula} /. x -> 2/7")


@pytest.mark.parametrize(
    "rewrite",
    [
        "HPLArgTransform[HPL[{1, 1}, x], x -> 1/x]",
        "HPLAnalyticContinuation[HPL[{1, 1}, x], AnalyticContinuationRegion -> onetoinf]",
    ],
)
def test_transforming_straight_back_keeps_the_side(rewrite):
    assert agree(f"{block([SIMPLER], rewrite)} /. x -> 3", "HPL[{1, 1}, 3]")


def test_options_show_the_present_values():
    assert evaluate(f'{LOGS} = True; "{LOGS}" /. $HPLOptions') is evaluate("True")


@pytest.mark.parametrize(
    "failure",
    [
        f"{LOGS} = True; 1/0",
        "HPLAnalyticContinuation[1/0, AnalyticContinuationSign -> -1]",
        block([LOGS], "1/0"),
    ],
)
def test_a_failed_call_leaves_the_switches_as_they_were(failure):
    session = Session()
    before = session.evaluate(f"{KNOWN} = True; $HPLOptions")
    with pytest.raises(HPLError):
        session.evaluate(failure)
    assert session.evaluate("$HPLOptions") is before
