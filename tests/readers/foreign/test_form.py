import subprocess

import pytest

from hpl_bridge import Session, parse
from hpl_bridge.errors import HPLError
from hpl_bridge.expr import ZERO, S
from hpl_bridge.readers.notations import read_notation
from tests.support import tool


def read(text):
    return [statement.expr for statement in read_notation(text, "a.frm", None, lambda line: None)]


def value(text, name="F"):
    session = Session()
    for statement in read(text):
        session.evaluate(statement)
    return session.evaluate(name)


def printed_by_form(program, folder, *options):
    (folder / "a.frm").write_text(program)
    return subprocess.run(
        [tool("form"), *options, "a.frm"], cwd=folder, capture_output=True, text=True, check=True
    ).stdout


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("L F = H(R(1,0),x);", "F = HPL[{1, 0}, x]"),
        ("global,F = H(R(-2,1),1-x) + H(0,1,x);", "F = HPL[{-2, 1}, 1 - x] + HPL[{2}, x]"),
        ("   F =\n  + 1/2/3*x^-2\n  - -y**2;", "F = 1/(6 x^2) + y^2"),
        ("L = -2^2 + 2^-2*3;", "L = -2^2 + 3 2^-2"),
        ("L F(x) = x;", "F[x_] = x"),
        ("L F = den(1+x)^2*z3 + i_*pi_;", "F = Zeta[3]/(1 + x)^2 + I Pi"),
        ("L F = [1-x]^-1 + [ln(1+x)];", "F = 1/(1 - x) + Log[1 + x]"),
        ("L F = S(R(1,-2),N)*theta(N) + sign_(N);", "F = S[R[1, -2], N] theta[N] + (-1)^N"),
        ("L F = delta_(1-x) + delta_(N-2);", "F = DiracDelta[1 - x] + KroneckerDelta[N - 2]"),
        ("* L G = 1;\r\nL F = H(R(1,\r\n* two; (\r\n 0),\r\n x); * more\r\n", "F = HPL[{1, 0}, x]"),
        ("L F = 123\\\n     456;", "F = 123456"),
        ("L F = 2\u00a0− 3×x;", "F = 2 - 3 x"),
        (
            '#-\n#define A "x+1"\nS x,y;\nAuto CF f;\nL F = `A\';\nB x;\nPrint +s;\n.sort:a;\n.end\n?',
            "F = x + 1",
        ),
        ("L E = I + D(0,x);", "$E = $I + $D[0, x]"),
        ("L [a_b] = [(1-x)_+];", "a$b = $$5b$$28$1$2d$x$29$$5f$$2b$$5d$"),
        ("L [x+1] = x;", "$$5b$x$2b$1$5d$ = x"),
        ("L F = a + [a];", "F = a + $$5b$a$5d$"),
        ('L [T("q",2)] = 1;', 'T["q", 2] = 1'),
        ("id f(x?,?a) = g(?a,x);", "f[x_, a___] := g[a, x]"),
        ("id P = z2;", "P = Zeta[2]"),
        ("id H(R(1),x?) = -ln_(1-x);", "HPL[{1}, x_] :> -Log[1 - x]"),
        ("CTable T(1:2);\nFill T(1) = x;", "T[1] = x"),
        ("#procedure p\nid a = b;\nal b = a;\n#endprocedure", "p = {a -> b, b -> a}"),
        ("id H(R(1),x?)^2 = 2*H(R(1,1),x);", "HPL[{1}, x_]^2 :> 2 HPL[{1, 1}, x]"),
        ("#include harmpol.h\nL F = x;", "F = x"),
        ("+ x*H(R(1),x)\n- 1", "x HPL[{1}, x] - 1"),
    ],
)
def test_reading(text, meaning):
    assert read(text) == [parse(meaning)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("L F = x;\nMultiply -1;", '2:1: the FORM statement "multiply"'),
        ("L F = x;\n  repeat;", '2:3: the FORM statement "repeat"'),
        ("L F = x;\nif (count(x,1) > 2) discard;", '2:1: the FORM statement "if"'),
        ("L F = x;\nDiscard;", "2:1"),
        ("Fill T(1,1) = 1, 2;", "1:1: only a table with one index"),
        ("#ifdef `A'\n#if 1\n#endif\n#endif", "2:1: FORM's #if is not supported"),
        ("#ifndef `A'\nL F = x;", "an #endif is missing"),
        ("L F = x;\nsymmetrize(x);", "2:1: this is not a FORM statement"),
        ("L F = x;\n#include other.h", '2:1: the FORM statement "#include"'),
        ("#do i=1,2\n#enddo", '1:1: the FORM statement "#do"'),
        ("L F = `N';", "1:7: the preprocessor variable N"),
        ("L F = x;\nid x^2 = y;", "2:1: only a symbol"),
        ("L F = x;\nid f(-x?) = y;", "2:1: only a symbol"),
        ("L F = (1+x)/x;\nid x = y;", "2:1: FORM leaves the negative powers"),
        ("L F = sum_(i,1,2,x);", "1:7: FORM's sum_"),
        ("F A,B;\nL C = A*B;", "2:7: A is declared as a function that does not commute"),
        ("S ep(:2);\nL C = ep^3;", "2:7: ep is declared with (:2)"),
        ("L F = 1 +\n  f(x,(1+y);", '2:4: this "(" is never closed'),
        ("L F = 12\n 34;", '2:2: unexpected "34"'),
        ("L F = 2(x);", "1:7: an operator is missing"),
        ("L F = x + ", "1:9: the last statement is not finished"),
        ("L F = x", "1:7: the last statement is not finished"),
        ("FORM 4.3  Run: today\n   F =\n      x + y", "3:11: the last statement is not finished"),
        ("L x+1 = 2;", "1:1: the left side must be a name"),
        ("#procedure p\nid a = b;", "1:1: this procedure is never ended"),
        pytest.param("L F = " + "(" * 10**5, "nesting depth", id="deep"),
    ],
)
def test_refusal(text, message):
    with pytest.raises(HPLError) as error:
        read(text)
    assert message in str(error.value)


@pytest.mark.parametrize(
    "statements",
    [
        "L F = (x+y)^2*f(x) + 1/(1+x); id x = x + 1;",
        "L F = f(a,a)*f(a,b)^2 + g(f(a,a)); id f(x?,x?) = x^2;",
        "L F = f(1,2,x) + f(2,y) + f(g(y,1)); id f(?a,2,?b) = g(?b,?a); id f(g(x?,1)) = x;",
        "L G = x*y; L F = G^2 + f(G); id y = a;\n.sort\nL F = F + y; id a = b;",
        "L F = f(x+1) + f(2/4); id f(1+x) = a; id f(1/2) = b;",
        "L G = x;\n.sort\nL G = G + y; L F = G;",
        "L F = f(x); id f(x?) = g(x) + f(x+1);",
        "#procedure p\nid x = y;\n#endprocedure\nL F = x + f(x);\n#call p\n",
        "L F = a + 2*b^2 + f(x); id a = b; al b = a; al f(y?) = a*y; id a = x;",
        "L F = x;\n.sort\nSkip F; L G = F; id x = y;\n.sort\nL F = F + 2*G; id y = a;",
        "L F = x; L G = x;\n.sort\nSkip; NSkip G; id x = y;\n.sort\nL F = F + 2*G;",
        "L G = x;\n.sort\nHide G;\n.sort\nid x = y;\n.sort\nUnhide G; id x = a;\n.sort\nL F = G;",
        "L G = x;\n.sort\nDrop; L F = G^2; id x = x + 1;",
        "G G = x;\n.store\nS x; L F = G; id x = x + 1;",
        "CTable T(1:3); Fill T(1) = 1, x, x^2; L F = T(2) + T(3);",
        "#define A\n#ifndef `A'\nL F = `B';\n#else\nL F = `A' + x;\n#endif\n",
        "CTable T(0:1,x?); Fill T(0) = x^2; Fill T(1) = f(x); L F = T(0,y) + T(1,1-a);",
        "Format nospaces; L F = x + y;",
        "L F = (x+y+1)^5*" + "123456789" * 12 + "; Bracket x;",
    ],
)
def test_statements_do_what_they_do_in_form(statements, tmp_path):
    program = f"Symbols a,b,x,y;\nCFunctions f,g;\n{statements}\nPrint F;\n.end\n"
    ours = value(program)
    for options in ([], ["-q"]):
        theirs = value(printed_by_form(program, tmp_path, *options))
        assert Session().evaluate(S.Expand(S.Subtract(ours, theirs))) is ZERO


def test_of_two_ids_the_first_counts():
    assert value("id F = x; id F = y;") is S.x


def test_an_id_also_defines_where_that_changes_nothing():
    assert value("L F = f(2); id f(x?) = x^2;", "{F, f[3]}") is parse("{4, 9}")
