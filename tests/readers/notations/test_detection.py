import pytest

from hpl_bridge.readers.notations import detect
from tests.support import shared


@pytest.mark.parametrize(
    ("text", "syntax"),
    [
        ("L a = x;", "form"),
        ("local [a b]\n = x;", "form"),
        ("id f(x?) = x;", "form"),
        ("* a comment with f[x]\na = x;", "form"),
        ("#-\na = x;", "form"),
        ("a = H(R(1,0),x);", "form"),
        ("a = H(1,0,x);", "form"),
        ("a = 2*den(1+x);", "form"),
        ("a = x*[1-x]^-1;", "form"),
        ("a = 2*pi_^2;", "form"),
        ("   F =\n      x\n       + y;\n", "form"),
        ("F =\n\n   + x\n   + y;\n", "form"),
        ("   F = 3*x\n      + 2;", "form"),
        ("a = G(0,1,x);", "form"),
        ("a = sin(x);", "ginac"),
        ("a := arctan(x);", "maple"),
        ("a = H({2,1},x);", "ginac"),
        ("// results\na = x;", "ginac"),
        ("# results\na = H({2,1},x);", "ginac"),
        ("# results\na = log(x);", "ginac"),
        ("a = log(x)*zeta(3);", "ginac"),
        ("a := Hlog(x, [0, 1]) + zeta[3]:", "maple"),
        ("a := polylog(2, x);", "maple"),
        ("a := S(R(1), N):", "maple"),
        ("a := x + 1:\n", "maple"),
        ("a := ln(x);", "maple"),
        ("a := Pi*Zeta(3) + b[1];", "maple"),
        ("# results\na := x;", "maple"),
        ("", "mathematica"),
        ("a = x;", "mathematica"),
        ("a := x;", "mathematica"),
        ("a := x -> y;", "mathematica"),
        ("a =\n  x (1 + y);", "mathematica"),
        ("a = (x\n* y);", "mathematica"),
        ("a = L (1 + x) + den (1 + x) + f[x];", "mathematica"),
        ("f[x_] := den(1 + x)", "mathematica"),
        ("f[2*i_] := i", "mathematica"),
        ("# + 1 & /@ {1, 2}", "mathematica"),
        ('(* from FORM (* sic *)\nL a = H(R(1),x); *) "Hlog(x, [1])"', "mathematica"),
        ("a = {x,\n L y == 2}", "mathematica"),
    ],
)
def test_syntax(text, syntax):
    assert detect(text, "file.txt") == syntax


def test_a_suffix_decides_and_the_user_overrides():
    assert [detect("x", name) for name in ("a.h", "a.ginsh", "a.MPL")] == ["form", "ginac", "maple"]
    assert detect("L a = x;", "a.frm", "harmonicsums") == "mathematica"


def test_the_corpus():
    for path in shared("corpus").glob("*_*"):
        assert detect(path.read_text(), path.name) == ("form" if path.suffix == ".h" else "mathematica")
