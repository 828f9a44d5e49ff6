"""Constants as expressions, without a session."""

import pytest

from hpl_bridge import limits, parse
from hpl_bridge.expr import HALF, MINUS_ONE, ONE, ZERO, S
from hpl_bridge.expr.arithmetic import rebuild
from hpl_bridge.symbolic.constants import reduce_constants, special_value


def canonical(expr):
    return rebuild(expr.head, map(canonical, expr.args)) if expr.depth else expr


def reduced(text):
    return reduce_constants(canonical(parse(text)))


@pytest.mark.parametrize(
    "text",
    [
        "Log[4] - 2 Log[2]",
        "Log[-5/12] - (Log[5] - Log[3] - 2 Log[2] + I Pi)",
        "Log[-3 - 3 I] - (Log[18]/2 - 3 I Pi/4)",
        "Log[-I] + I Pi/2",
        "Zeta[3, 1/4] - Zeta[3, 3/4] - 2 Pi^3",
        "Zeta[6, 1/4] + Zeta[6, 3/4] - 4032 Zeta[6]",
        "PolyGamma[5, 1/4] - 120 HurwitzZeta[6, 1/4]",
        "PolyLog[4, I] + PolyLog[4, -I] - PolyLog[4, -1]/8",
        "PolyLog[2, 1 + I] - (Pi^2/16 + I (Catalan + Pi Log[2]/4))",
        "PolyLog[3, 2] - (Pi^2 Log[2]/4 - I Pi Log[2]^2/2 + 7 Zeta[3]/8)",
        "PolyLog[3, (1 + I)/2] + PolyLog[3, (1 - I)/2] - (Log[2]^3/24 - 5 Pi^2 Log[2]/96 + 35 Zeta[3]/32)",
        "HPL[{2, 1}, 1/2] - (Zeta[3]/8 - Log[2]^3/6)",
        "HPLs8a - MZV[{5, 3}] - Zeta[8]",
        "(MZV[{7, 3}] + MZV[{3, 7}] + Zeta[10]) x - Zeta[3] Zeta[7] x",
        "28 MZV[{9, 3}] + 150 MZV[{7, 5}] + 168 MZV[{5, 7}] - 5197/691 Zeta[12]",
        "(Zeta[3] + Pi)^2 - MZV[{2, 1}]^2 - 2 Pi Zeta[3] - 6 Zeta[2]",
    ],
)
def test_an_identity_comes_to_zero(text):
    assert reduced(text) is ZERO


@pytest.mark.parametrize(
    "text",
    [
        "Pi (1 + x)^2",
        "{MZV[{7, 3}], MZV[{5, 3, 3}], MZV[{9, 3}], MZV[{6, 4, 1, 1}], MZV[{7, 3, 3}], MZV[{-7, 3}]}",
        "{PolyLog[2, 1/3], PolyLog[9, 1/2], Log[0], Log[1 + 2 I], Log[2.5], Zeta[3, 1/3], Zeta[2, -1/2]}",
        "{HPL[{1}, 1], HPL[{0}, 0], HPL[{0}, -1], HPL[{-1, 1}, 1/2], MZV[m], HPLI[{0, minus, plus, minus}]}",
    ],
)
def test_what_does_not_reduce_is_kept(text):
    assert reduced(text) is canonical(parse(text))


@pytest.mark.parametrize("n", range(2, 8))
def test_reducing_twice_changes_nothing(n):
    once = reduced(f"{{PolyLog[{n}, (1 + I)/2], PolyLog[{n}, 1/2], Zeta[{n}, 3/4], PolyLog[{n}, -I]}}")
    assert reduce_constants(once) is once


def test_constants_reduce_at_any_depth():
    nested, expected = parse("MZV[{2, 1}]"), parse("Zeta[3]")
    for _ in range(900):
        nested, expected = S.f(nested), S.f(expected)
    with limits.deep_stack():
        assert reduce_constants(nested) is expected


@pytest.mark.parametrize(("word", "point"), [((0,), ZERO), ((1,), ONE), ((-1,), MINUS_ONE), ((0, 1), HALF)])
def test_no_special_value(word, point):
    assert special_value(word, point, ONE) is None
