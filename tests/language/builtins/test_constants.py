import re
from decimal import Decimal

import pytest

from hpl_bridge import Session, evaluate
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import ZERO
from tests.support import shared


def difference(left, right):
    return evaluate(f"Expand[({left}) - ({right})]")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("MZV[{-1}]", "-Log[2]"),
        ("MZV[{4, 2}]", "Zeta[3]^2 - 4 Pi^6/2835"),
        ("MZV[{-5, -1}]", "HPLs6 - Pi^6/945"),
        ("MZV[{}] + HPLI[{}]", "2"),
        ("MZV[{1}]", "Sinf"),
        ("MZV[{1, 2}]", "Zeta[2] Sinf - 2 Zeta[3]"),
        ("HPL[{1, 1}, 1]", "HPL[{1}, 1]^2/2 - Pi^2/12"),
        ("HPL[{1, 1, 1}, 1]", "Sinf^3/6 - Sinf Zeta[2]/2 + Zeta[3]/3"),
        ("HPL[{plus}, 1]", "Sinf + Log[2]"),
        ("HPL[{1, 0}, 1]", "-Pi^2/6"),
        ("HPL[{-1, -1}, -1]", "HPL[{-1}, -1]^2/2 - Pi^2/12"),
        ("HPL[{minus}, -1]", "-Log[2] - HPL[{-1}, -1]"),
        ("HPL[{1, 0}, -1, AnalyticContinuationSign -> s]", "Pi^2/12 - I Pi s Log[2]"),
        ("$HPLAnalyticContinuationSign = -1; HPL[{0}, -1]", "-I Pi"),
        ("HPL[{1, 0}, 0]", "0"),
        ("HPL[{0, 0, 0}, 0]", "HPL[{0}, 0]^3/6"),
        ("HPL[{plus, 0}, -I]", "2 I Catalan - Pi^2/4"),
        ("HPLI[{0, 0, 0, 0, 0, plus}]", "I (Zeta[6, 1/4] - Zeta[6, 3/4])/2^11"),
        ("HPL[{10}, I]", "PolyLog[10, I]"),
        ("MZV[Table[2, {200}]]", "Pi^400/401!"),
        ("MZVReduce[MZV[{6, 2}]]", "-2/5 MZV[{5, 3}] + 2 Zeta[3] Zeta[5] - 42/125 Zeta[2]^4"),
    ],
)
def test_values(text, expected):
    assert difference(text, expected) is ZERO


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("HPL[{2, 1, 4, 5}, 1]", "MZV[{2, 1, 4, 5}]"),
        ("HPL[{-2, 1, 4, 5}, 1]", "-MZV[{-2, -1, 4, 5}]"),
        ("HPL[{2, 1, 4, 5}, I]", "HPLI[{2, 1, 4, 5}]"),
        ("HPL[{0, minus, plus, minus}, -I]", "-HPLI[{0, minus, plus, minus}]"),
        ("{MZV[m], MZV[{n, 1}], HPLI[{a, plus}]}", "{MZV[m], MZV[{n, 1}], HPLI[{a, plus}]}"),
    ],
)
def test_what_stays(text, printed):
    assert str(evaluate(text)) == printed


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("MZV[{2, 0}]", "must not be 0"),
        ("MZV[3]", "list of nonzero integers"),
        ("MZV[{1.5}]", "list of nonzero integers"),
        ("MZV[{plus}]", "list of nonzero integers"),
        ("HPLI[{1/2}]", "list of integers"),
        ("MZV[{10^30}]", "weight"),
        ("MZV[Table[-1, {200}]]", "terms of an expansion"),
    ],
)
def test_errors(text, reason):
    with pytest.raises(EvaluationError, match=reason):
        evaluate(text)


@pytest.mark.parametrize(
    ("name", "digits"),
    [
        ("HPLs6", "0.98744142640329971377"),
        ("HPLs7a", "-0.95296007575629860341"),
        ("HPLs7b", "1.02912126296432453422"),
        ("HPLs8a", "1.0417850291827918834"),
        ("HPLs8b", "0.99644774839783766600"),
        ("HPLs8c", "0.98396667382173367094"),
        ("HPLs8d", "0.99996261346268344768"),
    ],
)
def test_the_papers_digits(name, digits):
    # The last digit that the paper prints for s8b, s8c and s8d is off by 2: see the next test.
    last_places = 2 if name in ("HPLs8b", "HPLs8c", "HPLs8d") else 0
    printed = Decimal(digits)
    assert abs(evaluate(f"N[{name}, 30]").value.quantize(printed) - printed) == last_places * Decimal("1e-20")


@pytest.mark.parametrize(
    ("name", "digits"),
    [
        ("HPLs8b", "0.996447748397837665980872901224"),
        ("HPLs8c", "0.983966673821733670920730250307"),
        ("HPLs8d", "0.999962613462683447696716613717"),
    ],
)
def test_the_digits_of_paris_polylogmult(name, digits):
    assert evaluate(f"N[{name}, 30]").value == Decimal(digits)


def differences(name):
    """Left minus right for each identity of the file that has no variable in it."""
    lines = shared(name).read_text().splitlines()
    sides = [line.split("==") for line in lines if "==" in line and not re.search(r"\bx\b", line)]
    session = Session()
    return [
        session.evaluate(f"Expand[{left} - ({right}) /. Log[n_] :> MZVReduce[Log[n]]]")
        for left, right in sides
    ]


def test_the_papers_identities_hold_symbolically():
    assert differences("paper/identities.m") == [ZERO] * 85


def test_the_papers_misprints_do_not():
    found = differences("paper/misprints.m")
    assert len(found) == 11
    assert ZERO not in found
