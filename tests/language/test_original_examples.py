"""The examples of HPL 2.0's own notebook, with the answers that it gave in Mathematica."""

import json
from fractions import Fraction

import pytest

from hpl_bridge import Session, evaluate, parse
from hpl_bridge.expr import ZERO, Call, Integer, Number, Real, S, is_call, rational
from hpl_bridge.expr.arithmetic import subtract
from hpl_bridge.expr.numbers import is_inexact, real_and_imaginary
from hpl_bridge.expr.traversal import parts, substitute
from hpl_bridge.symbolic.polynomials import collect
from tests.agreement import agree
from tests.support import shared

IDS = [number for number in range(1, 121) if number != 68]
SIGNS = [S.delta, S.d1, S.d2]
VARIABLES = [S.x, S.t]
# The original's machine numbers are not good to the last place: number 117 is wrong in its 14th digit.
MACHINE_DIGITS = 13
# The original's Log[t] has lost the sign; this is its answer to the same question without the switch.
SIGN_KEPT = {51: 52}


def examples():
    lines = shared("reference/package_examples.jsonl").read_text().splitlines()
    return {example["id"]: example for example in map(json.loads, lines)}


def test_every_example_is_run():
    assert sorted(examples()) == IDS


@pytest.mark.parametrize("number", IDS)
def test_example(number):
    example, messages = examples()[number], []
    session = Session(on_message=messages.append)
    for name, value in example.get("options", {}).items():
        session.evaluate(f"{name} = {value}")
    ours = session.evaluate(example["in"])
    theirs = evaluate(examples()[SIGN_KEPT.get(number, number)]["out"])
    assert [line.partition(": ")[0] for line in messages] == example.get("message", "").split()
    assert same(ours, theirs), f"{ours} is not {theirs}"


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("HPL[{1}, x]^2", "2 HPL[{1, 1}, x]"),
        ("HPL[{2}, x]", "PolyLog[2, x]"),
        ("Log[1 + x]", "Log[1 - x]"),
        ("I Pi", "I Pi delta"),
        ("1.0000000001", "1."),
        ("1.", "1.`30"),
        ("1.`20", "1.`30"),
        ("{1, 2}", "{1, 2, 3}"),
    ],
)
def test_the_comparison_tells_answers_apart(ours, theirs):
    assert not same(evaluate(parse(ours)), evaluate(parse(theirs)))


def same(ours, theirs):
    if ours is theirs:
        return True
    if isinstance(theirs, Call) and theirs.head in (S.List, S.SeriesData):
        return is_call(ours, theirs.head, len(theirs.args)) and all(map(same, ours.args, theirs.args))
    if any(map(is_inexact, parts(theirs))):
        left, right = (collect(side, SIGNS.__contains__) for side in (ours, theirs))
        return left.keys() == right.keys() and all(same_number(left[key], right[key]) for key in right)
    sides = [{sign: Integer(side) for sign in SIGNS} for side in (1, -1)]
    return all(same_formula(substitute(ours, side), substitute(theirs, side)) for side in sides)


def same_formula(ours, theirs):
    if evaluate(S.Together(S.MZVReduce(subtract(evaluate(ours), evaluate(theirs))))) is ZERO:
        return True
    in_known_functions = any(
        part.head in (S.Log, S.PolyLog) and set(VARIABLES) & set(parts(part)) for part in parts(theirs)
    )
    points = [dict.fromkeys(VARIABLES, rational(n, 11)) for n in (1, 5, 10)]
    return (
        in_known_functions
        and hpls(ours) == hpls(theirs)
        and all(agree(substitute(ours, point), substitute(theirs, point)) for point in points)
    )


def hpls(expr):
    return {part for part in parts(expr) if part.head is S.HPL}


def same_number(ours, theirs):
    if not isinstance(ours, Number):
        return False
    pairs = list(zip(real_and_imaginary(ours), real_and_imaginary(theirs), strict=True))
    size = max(abs(Fraction(b.value)) for _, b in pairs)
    return all(
        (digits(a) or 0) >= (digits(b) or 0) - 1
        and abs(Fraction(a.value) - Fraction(b.value)) <= size * 10 ** -(digits(b) or MACHINE_DIGITS)
        for a, b in pairs
    )


def digits(part):
    return part.digits if isinstance(part, Real) else None
