import subprocess

import pytest

from hpl_bridge import evaluate, parse
from hpl_bridge.errors import ReadError
from hpl_bridge.expr import S
from hpl_bridge.readers.notations import read_notation
from tests.support import tool


def read(text, notation, report=lambda line: None):
    return [statement.expr for statement in read_notation(text, "a", notation, report)]


@pytest.mark.parametrize(
    ("notation", "text", "meaning"),
    [
        ("ginac", "a_1 = H({2,1},x); // comment", "a$1 = HPL[{2, 1}, x]"),
        ("ginac", "a = {zeta(3), zeta({5,3}), Euler}:", "a = {Zeta[3], MZV[{5, 3}], EulerGamma}"),
        ("ginac", "log(x) == Li(2,x) + S(1,2,x)", "Log[x] == PolyLog[2, x] + PolyLog[1, 2, x]"),
        ("ginac", "Li({2,1},{x,y}) + G({y,1},x) + E", "Li[{2, 1}, {x, y}] + G[{y, 1}, x] + $E"),
        ("ginac", "Digits = 30; evalf(subs(x, x == 1.5E-3)); quit;", "N[x /. {x -> 0.0015}, 30]"),
        ("ginac", "1 + Order(x^2)", "1 + O[x]^2"),
        ("ginac", "conjugate(H({1},2))", "HPL[{1}, 2]"),
        ("maple", "a := Hlog(x, [0, 1]): # comment", "a = -HPL[{2}, x]"),
        ("maple", "Hlog(x, [y, 1]) + GeneralizedPolylog([1, 1], x)", "Hlog[x, {y, 1}] + HPL[{1, 1}, x]"),
        ("maple", "MultiZeta(5, 3) + zeta[3, 7] + zeta[3]", "MZV[{5, 3}] + MZV[{7, 3}] + Zeta[3]"),
        ("maple", "restart; f := (x, y) -> x**2*dilog(y);", "f[x_, y_] := x^2 PolyLog[2, 1 - y]"),
        ("maple", 'read "HyperInt.mpl": a[1] := gamma*n!;', "a[1] = EulerGamma n!"),
        ("maple", "t := table([a = .5, `b c` = 12\\\n34]):", "t = <|a -> 0.5, $b$20$c -> 1234|>"),
        ("maple", "[a, b][2] = Zeta(0, 3, x) (* comment *)", "{a, b}[[2]] == Zeta[3, x]"),
        ("maple", "Digits := 9: evalf[30](log[2](x) + arctan(y, x))", "N[Log[2, x] + ArcTan[x, y], 30]"),
        ("maple", "EllipticK(k) + D(f)", "$EllipticK[k] + $D[f]"),
    ],
)
def test_reading(notation, text, meaning):
    assert read(text, notation) == [parse(meaning)]


@pytest.mark.parametrize(
    ("notation", "text", "message"),
    [
        ("ginac", "a = H({1,0),x);", '1:7: this "{" is never closed'),
        ("ginac", "a := 1;", '1:3: unexpected ":="'),
        ("ginac", "a = 1;\nb = 2", '2:1: this assignment does not end in ";"'),
        ("maple", "f := proc(x) x end proc;", '1:14: unexpected "x"'),
        ("maple", 'read "other.mpl";', "1:1: Maple's read"),
        ("maple", "a := 1;\nb := Zeta(1, x);", "2:1: Maple's Zeta(n, s) is a derivative"),
    ],
)
def test_refusal(notation, text, message):
    with pytest.raises(ReadError) as error:
        read(text, notation)
    assert message in str(error.value)


@pytest.mark.parametrize(
    "text",
    [
        *("H({2,-1,0},3/10)", "H({-2,1},19/10)", "H({1,0,1},3)", "H({-1,0},-5/2)", "H({1,2},1/2+I)"),
        *("G({1,0,-1},3/10)", "G({0,1},5/2)", "S(2,2,3/10)", "Li(3,3)"),
        *("zeta({5,3})", "zeta({2,1},{-1,1})", "zeta({3,1,2},{1,-1,-1})", "zeta({1},{-1})"),
        *("2^3^2/-4*3", "acos(3)", "atanh(3)", "(-8)^(1/3)", "tgamma(1/3)"),
    ],
)
def test_the_value_is_that_of_ginsh(text):
    printed = subprocess.run(
        [tool("ginsh")], input=f"Digits=25:evalf({text});", capture_output=True, text=True
    )
    [ours], [theirs] = read(text, "ginac"), read(printed.stdout, "ginac")
    assert evaluate(S.Less(S.Abs(S.Subtract(S.N(ours), S.N(theirs))), parse("10^-13"))) is parse("True")


def test_the_side_of_the_cut_is_reported():
    reports = []
    read("H({1},x)", "ginac", reports.append)
    assert "x - i0" in reports[0]
