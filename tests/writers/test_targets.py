"""Each target, through `hpl-bridge convert`, against the program that is to read it."""

import gc
import re
import runpy
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hpl_bridge import Session, evaluate, parse
from hpl_bridge.cli import main
from hpl_bridge.expr import ZERO, S
from hpl_bridge.readers.load import read_file
from hpl_bridge.writers import latex
from hpl_bridge.writers.results import results_of
from tests.support import shared, tool

READ_BACK = ("mathematica", "mathematica15", "harmonicsums", "polylogtools", "form", "ginac", "maple")
POINT = "{x -> 3/10, y -> 2/7}"
FORMULAS = [
    "HPL[{2, 1}, x]/(1 - x)^2 - 3/2 Zeta[3] HPL[{1, 0}, x]/x - HPL[{1}, y]^3",
    "HPL[{plus, 0, minus}, x] Log[x]^2/Sqrt[1 + x] + HPLI[{0, plus}]",
    "MZV[{5, 3}] + MZV[{-2, 1}] + MZV[{3, -1, 1}] + HPLs7b",
    "(2 + 3 I)/(7 x y) - I Pi E^x + E - (-2)^y x^(-1/3) + (x^2)^y + 2^-x + Log[3, x]",
    "HPL[{-1, 1}, 3/2] + 2 HPL[{1, 0}, 5, AnalyticContinuationSign -> 1] + 4 HPL[{-1, 0}, -2]",
    "PolyLog[3, x] + PolyLog[2, 2, y] + ArcTan[x] + Gamma[y] + Catalan + EulerGamma + Abs[x - 1]",
    f"{10**250 + 1}/{10**250 - 1} x",
]


@pytest.fixture(autouse=True, scope="module")
def collector_as_before():
    thresholds = gc.get_threshold()
    yield
    gc.set_threshold(*thresholds)


def converted(folder, source, target, *options):
    """The path of `source` (a file or its text) in the language of `target`."""
    if isinstance(source, str):
        (folder / "in.m").write_text(source)
        source = folder / "in.m"
    out = folder / "out.txt"
    assert main(["convert", str(source), "--to", target, "-o", str(out), *options]) == 0
    return out


def loaded(path):
    session = Session(on_message=lambda line: None)
    session.load(path)
    return session


def number(expr, session=None):
    """The value of `expr` at POINT, as a Python number."""
    expr = parse(expr) if isinstance(expr, str) else expr
    value = (session or Session()).evaluate(S.N(S.ReplaceAll(expr, parse(POINT)), parse("20")))
    return complex(*[float(evaluate(part(value)).value) for part in (S.Re, S.Im)])


def by_ginsh(path, expression, point="{x==3/10,y==2/7}"):
    script = f"Digits=20:\n{path.read_text()}\nevalf(subs({expression},{point}));"
    run = subprocess.run([tool("ginsh")], input=script, capture_output=True, text=True)
    assert run.stderr == ""
    return complex(run.stdout.splitlines()[-1].replace("*I", "j").replace("I", "1j"))


def by_form(path):
    """The path of what FORM prints for a program."""
    program, log = path.with_suffix(".frm"), path.with_suffix(".log")
    program.write_text(path.read_text())
    run = subprocess.run([tool("form"), program.name], cwd=path.parent, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout[-2000:]
    log.write_text(run.stdout)
    return log


def by_sympy(value):
    return complex(value.subs({"x": "3/10", "y": "2/7"}).evalf(20))


def compile_latex(path):
    path.with_suffix(".tex").write_text(path.read_text())
    command = [tool("pdflatex"), "-interaction=nonstopmode", "-no-shell-escape", "out.tex"]
    run = subprocess.run(command, cwd=path.parent, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-2000:]
    assert "Overfull" not in run.stdout


def close(value):
    return pytest.approx(value, rel=1e-12, abs=1e-12)


@pytest.mark.parametrize("formula", FORMULAS, ids=range(len(FORMULAS)))
def test_every_target_keeps_the_value(formula, tmp_path):
    source, expected = f"f = {formula};", close(number(formula))
    for target in READ_BACK:
        assert number("f", loaded(converted(tmp_path, source, target))) == expected, target
    assert by_ginsh(converted(tmp_path, source, "ginac"), "f") == expected
    assert number("f", loaded(by_form(converted(tmp_path, source, "form")))) == expected
    assert by_sympy(runpy.run_path(converted(tmp_path, source, "sympy"))["f"]) == expected


ARITHMETIC = st.recursive(
    st.sampled_from(["x", "y", "2", "(-3)", "(5/7)", "(-1/2)", "I", "Pi", "HPL[{1}, x]", "HPL[{-2, 1}, y]"]),
    lambda parts: st.builds(
        str.format,
        st.sampled_from(
            [
                "({} + {})",
                "({} - {})",
                "({} {})",
                "({}/(9 + {}^2))",
                "(-{}^3/(19 - {})^2)",
                "({} (9 + {})^(-3/2))",
            ]
        ),
        parts,
        parts,
    ),
    max_leaves=7,
)


@settings(max_examples=20)
@given(ARITHMETIC)
def test_precedence(tmp_path_factory, formula):
    folder = tmp_path_factory.mktemp("precedence")
    source, expected = f"f = {formula};", close(number(formula))
    assert by_ginsh(converted(folder, source, "ginac"), "f") == expected
    assert number("f", loaded(by_form(converted(folder, source, "form")))) == expected
    assert number("f", loaded(converted(folder, source, "maple"))) == expected
    assert by_sympy(runpy.run_path(converted(folder, source, "sympy"))["f"]) == expected


DEFINITIONS = """
    <<HPL`
    total = f[y] + c[2] + t["q g"] + g[2 x] + later;
    eta = 1/(1 + n);
    g[n_] = n eta;
    f[z_] := Module[{u = 1 - z}, HPL[{1, 0}, u] + k[u, 1]];
    k[z_, 1] := z^2; k[z_, 2] := z^3;
    {c[1] = 5, c[2] = x c[1]};
    t["q g"] = 7; z = 11; later = z y;
"""


def test_definitions_keep_their_meaning(tmp_path):
    expected = close(number("HPL[{1, 0}, 1 - y] + (1 - y)^2 + 5 x + 7 + 2 x/(1 + 2 x) + 11 y"))
    for target in READ_BACK:
        assert number("total", loaded(converted(tmp_path, DEFINITIONS, target))) == expected, target
    assert by_ginsh(converted(tmp_path, DEFINITIONS, "ginac"), "total") == expected
    assert number("total", loaded(by_form(converted(tmp_path, DEFINITIONS, "form")))) == expected
    assert by_sympy(runpy.run_path(converted(tmp_path, DEFINITIONS, "sympy"))["total"]) == expected


def test_a_name_may_get_a_second_value(tmp_path):
    source = "a = x; b = a; a = a + y; c = a b;"
    expected = close(number("(x + y) x"))
    assert by_ginsh(converted(tmp_path, source, "ginac"), "c") == expected
    assert number("c", loaded(by_form(converted(tmp_path, source, "form")))) == expected
    assert by_sympy(runpy.run_path(converted(tmp_path, source, "sympy"))["c"]) == expected


@pytest.mark.parametrize(
    ("source", "value"),
    [
        ("c[1] = x; c[2] = y; k = 2; a = c[k];", "y"),
        ("f[0] = y; f[n_] := n; k = 0; a = f[k];", "y"),
        ("f[x_, d_:-1] := d x; a = f[y] + f[x, 2];", "2 x - y"),
        ("SetAttributes[f, Listable]; f[t_?NumericQ] := t^2; a = f[1/2];", "1/4"),
        ("{b, c} = {x, y}; a = b c;", "x y"),
        ("b = t^2; a = x (b /. t -> 3) + D[b, t]; t = 5;", "9 x + 10"),
        ("$HPLAutoLogExtract = True; a = HPLProductExpand[HPL[{1}, x]^2];", "Log[1 - x]^2"),
        ("G[1, 1/2] /; known := -Log[2]; known2 = 1; a = 2 G[1, 1/2];", "-2 Log[2]"),
        ("Do[c[i] = x^i, {i, 2}]; a = c[1]; a += y c[2]; a *= 2;", "2 x + 2 y x^2"),
        ("a = Log[Zeta[3]];", "Log[Zeta[3]]"),
    ],
)
def test_what_a_target_lacks_is_worked_out(source, value, tmp_path):
    expected = close(number(value))
    assert by_ginsh(converted(tmp_path, source, "ginac"), "a") == expected
    assert number("a", loaded(by_form(converted(tmp_path, source, "form")))) == expected
    assert by_sympy(runpy.run_path(converted(tmp_path, source, "sympy"))["a"]) == expected


@pytest.mark.parametrize("options", [(), ("--select", "a")])
def test_the_side_that_a_file_sets_is_kept(options, tmp_path):
    source, expected = "$HPLAnalyticContinuationSign = -1; a = HPL[{1}, 5/2];", close(number("-Log[-3/2]"))
    for target in ("mathematica", "harmonicsums", "polylogtools", "ginac", "maple"):
        assert number("a", loaded(converted(tmp_path, source, target, *options))) == expected, target
    assert by_ginsh(converted(tmp_path, source, "ginac", *options), "a") == expected
    assert by_sympy(runpy.run_path(converted(tmp_path, source, "sympy", *options))["a"]) == expected


def test_a_neighbouring_file_comes_along(tmp_path):
    (tmp_path / "other.m").write_text("b = H[1, x]; f[t_] := t^2")
    path = converted(tmp_path, 'Get["other.m"]; a = b + f[y];', "ginac")
    assert by_ginsh(path, "a") == close(number("y^2 - Log[1 - x]"))


def test_rules_act_side_by_side_in_form(tmp_path):
    path = converted(tmp_path, "swap = {x -> y, y -> x}; a = x + 2 y;", "form")
    path.write_text(path.read_text().replace("Print;", "#call swap\nPrint;"))
    assert loaded(by_form(path)).evaluate("a") is evaluate("y + 2 x")


NAMES = r"lambda lambda1 gamma D N sp H R den time Euler Digits if \[Mu] mu a$b z3 HPL1 S"


def test_names_stay_apart(tmp_path):
    names = NAMES.split()
    terms = [f"{i + 2} {name}" for i, name in enumerate(names)]
    source = " + ".join(["f = Zeta[3] HPL[{1}, x]/(1 - x)", *terms])
    options = ("--from", "mathematica")
    module = runpy.run_path(converted(tmp_path, source, "sympy", *options))
    assert {symbol.name for symbol in module["f"].free_symbols} == {parse(n).name for n in (*names, "x")}
    by_ginsh(converted(tmp_path, source, "ginac", *options), "nops(f)")
    for target in ("form", "ginac", "maple"):
        path = converted(tmp_path, source, target, *options)
        value = loaded(by_form(path) if target == "form" else path).evaluate("Expand[f]")
        assert len(value.args) == len(names) + 1, target


@pytest.mark.parametrize(
    ("target", "source", "line"),
    [
        ("mathematica", "a = H[0, 1, x];", "a = HPL[{2}, x];"),
        (
            "mathematica15",
            "a = HPL[{2}, x] MZV[{5, 3}]",
            "a = HarmonicPolyLog[{0, 1}, x]*MultipleZeta[{5, 3}]",
        ),
        ("harmonicsums", "HPL[{-2, 0}, x] + S[1, n]", "H[0, -1, 0, x] + S[1, n]"),
        ("harmonicsums", "HPL[{minus}, x]", "H[1, x] - H[-1, x]"),
        ("harmonicsums", "H[a_] := a HPL[{1}, x]", "H1[a_] := a*H[1, x]"),
        ("polylogtools", "HPL[{2}, x] + G[y, x]", "-G[0, 1, x] + G[y, x]"),
        ("polylogtools", "HPL[{1}, x_] :> -Log[1 - x]", "G[1, x_] :> Log[1 - x]"),
        ("form", "a = HPL[{0, 1, 0}, x] Zeta[3]/(1 - x)", "Local a = H(R(2,0),x)*z3*den(1 - x);"),
        ("form", "{HPL[{1}, x_] -> -Log[1 - x]}", "id H(R(1),x?) = -ln_(1 - x);"),
        ("form", "a = {x, plusD[0, x]}", "Local [a(2)] = plusD(0,x);"),
        ("ginac", "{g[1] -> G[y, 1, x] + G[0, x]}", "{g_1 == G({y,1},x) + H({0},x)};"),
        ("form", "HPL[{1}, x_]^2 y -> 0", "id y*H(R(1),x?)^2 = 0;"),
        ("form", "f[{a_, b___}] := f /@ {a, b}; f[x_] := <|HPL[{0}, x] -> 1|>", "id H(R(0),x) = 1;"),
        ("ginac", "a = 1/ep + x + O[ep]^2", "a = 1/ep + x + Order(ep^2);"),
        ("maple", "a = SeriesData[ep, 0, {1}, -1, 0, 1]", "a := 1/ep + O(1):"),
        ("sympy", "a = Series[HPL[{1}, x], {x, 0, 2}]", "a = x + x**2/2 + sp.O(x**3, x)"),
        ("sympy", "f[x_, d_:-1] := d x", "def f(x, d=-1):"),
        ("ginac", "x = 3; r = {HPL[{0}, x_] :> Log[x]}", "r = {H({0},x1) == log(x1)};"),
        ("form", "Clear[a]; {a = 1, b -> 2, c -> 3}", "id c = 3;"),
        ("ginac", "a = {HPL[{2, 1}, x] == 0.5}", "a = {H({2,1},x) == 0.5};"),
        ("maple", "f[x_] := HPL[{2}, x] + MZV[{5, 3}]", "f := x -> -Hlog(x, [0, 1]) + MultiZeta(5, 3):"),
        ("maple", 'a[1] = <|"k\\"" -> Zeta[3, x]|>', 'a(1) := table(["k\\"" = Zeta(0, 3, x)]):'),
        ("latex", "HPL[{plus, 0}, x]/x", r"\result $\displaystyle {}\frac{H_{+,0}{(x)}}{x}$"),
    ],
)
def test_spelling(target, source, line, tmp_path):
    assert line in converted(tmp_path, source, target).read_text().splitlines()


@pytest.mark.parametrize(
    ("target", "source", "term"),
    [
        ("ginac", "x plusD[0, 1 - x]", "plusD[0, 1 - x]"),
        ("ginac", '{"text"}', '"text"'),
        (
            "ginac",
            "HPL[{1}, x, AnalyticContinuationSign -> -1]",
            "HPL[{1}, x, AnalyticContinuationSign -> -1]",
        ),
        ("ginac", "f[n_] := n f[n - 1]", "f[-1 + n]"),
        ("form", "1.5 x", "1.5"),
        ("form", "x + y == 1", "x + y == 1"),
        ("form", "HPL[{a, 1}, x]", "HPL[{a, 1}, x]"),
        ("maple", "f[x_] := If[x > 0, 1, 2]", "If[x > 0, 1, 2]"),
        ("maple", "f[x_] := x /. y -> 1", "x /. y -> 1"),
        ("form", "1 + O[x]^2", "SeriesData[x, 0, {1}, 0, 2, 1]"),
        ("sympy", "b := a; a = 2", "b := a"),
        ("sympy", "b := Sum[a, {2}]; a = 2", "b := Sum[a, {2}]"),
        ("sympy", "f[g_] := g[x]", "g[x]"),
        ("sympy", "f[a_] -> a", "f[a_] -> a"),
        ("sympy", "Do[Print[i], {i, 2}]", "Do[Print[i], {i, 2}]"),
        ("sympy", "g = Log; f[x_] := g[x]", "g[x]"),
        ("sympy", "f[{x__}] := f /@ {x}", "f[{x__}]"),
        ("sympy", "Clear[a]; b = a", "Clear[a]"),
        ("sympy", "f[n_] := Subscript[c, n]", "Subscript[c, n]"),
        ("sympy", "MeijerG[a, b, x]", "MeijerG[a, b, x]"),
        ("sympy", "f[x_Integer] := x", "f[x_Integer]"),
        ("sympy", "l = {1, 2}; b = 2 l", "l"),
        ("polylogtools", "HPL[{1, 1}, 1]", "HPL[{1, 1}, 1]"),
        ("harmonicsums", "HPLProductExpand[x]", "HPLProductExpand[x]"),
        ("harmonicsums", "HPL[{plus}, x_] -> y", "HPL[{plus}, x_]"),
    ],
)
def test_what_a_target_cannot_express_is_named_and_placed(target, source, term, tmp_path, capsys):
    (tmp_path / "in.m").write_text(f"a = 1;\n{source}")
    assert main(["convert", str(tmp_path / "in.m"), "--to", target]) == 1
    out, error = capsys.readouterr()
    assert out == ""
    assert "in.m:2:" in error
    assert f"cannot express {term}" in error


@pytest.mark.parametrize(
    ("target", "mark"), [("ginac", "//"), ("polylogtools", "(*"), ("maple", "#"), ("mathematica15", "(*")]
)
@pytest.mark.parametrize(
    ("source", "differs"),
    [("HPL[{2}, x]", True), ("HPL[{2}, 3]", True), ("HPL[{2}, 1/3]", False), ("HPL[{0, 0}, x]", False)],
)
def test_another_side_of_a_cut_is_told_twice(target, mark, source, differs, tmp_path, capsys):
    text = converted(tmp_path, source, target).read_text()
    assert (f"{mark} For x > 1" in text) == differs
    assert ("warning: For x > 1" in capsys.readouterr().err) == differs


def test_a_sympy_module_keeps_structure(tmp_path):
    source = r"""
        l = {1/2, 3, x == y}; r = {x -> 1, x -> 2}; a = <|"'\\\n" -> 2/3, {1, x} -> "\"\"\""|>;
        t[1, "q"] = 1.5`30; p[0] = 1; p[n_] := n p[n - 1]; q[n_] := t[n, "q"]/n; u = delta[1 - x]
    """
    module = runpy.run_path(converted(tmp_path, source, "sympy"))
    sp, x, y = module["sp"], module["x"], module["y"]
    assert module["l"] == [sp.Rational(1, 2), 3, sp.Eq(x, y)]
    assert module["r"] == {x: 1}
    assert module["a"] == {"'\\\n": sp.Rational(2, 3), (1, x): '"""'}
    assert module["t"][1, "q"] == module["q"](1) == sp.Float("1.5", 30)
    assert module["p"](5) == 120
    assert module["u"] == sp.Function("delta")(1 - x)


def test_a_sympy_module_holds_deep_expressions_and_long_numbers(tmp_path):
    source = f"f[x_] := {'1 + x (' * 300}1{')' * 300}; n = 1{'0' * 5000}"
    module = runpy.run_path(converted(tmp_path, source, "sympy"))
    assert module["f"](2) == 2**301 - 1
    assert module["n"] == 10**5000


@pytest.mark.parametrize("terms", [3100, pytest.param(100_000, marks=pytest.mark.exhaustive)])
def test_a_sympy_module_holds_long_sums(terms, tmp_path):
    source = "f = " + " + ".join(f"x^{k}/{k}" for k in range(1, terms + 1))
    module = runpy.run_path(converted(tmp_path, source, "sympy"))
    assert len(module["f"].args) == terms
    assert module["x"] ** 7 / 7 in module["f"].args


@pytest.mark.parametrize("target", [*READ_BACK, "sympy", "latex"])
def test_long_output_is_wrapped(target, tmp_path):
    source = "f = " + " - ".join(f"{k}/7 x^{k} HPL[{{1, {k % 5}}}, x]/(1 + x)" for k in range(1, 100))
    path = converted(tmp_path, source, target)
    assert max(map(len, path.read_text().splitlines())) <= 100
    if target in READ_BACK:
        assert loaded(path).evaluate(f"Expand[f - ({source[4:]})]") is ZERO


def test_latex_compiles_and_fits_the_page(tmp_path):
    long = " + ".join(f"{k}/7 x^{k}" for k in range(1, 60))
    lines = [
        *FORMULAS,
        *(
            f"({long})/({long} + y)",
            f"Sqrt[{long}]",
            f"y^({long})",
            f"Log[{long}]^2/3",
            f"{{{long}, y -> {long}}}",
        ),
        r'a$b["\\end{document} %$#&^_~ é\n", \[Epsilon], \[CapitalDelta]2, \[Aleph]] = Subscript[x, 1, y]^2',
        "f[x_, n_:1] /; x > 0 := Module[{y}, # & /@ x]",
        "<|a -> 1.5*^-30, b -> {}|>",
        "HPL[{1}, x, AnalyticContinuationSign -> s] == g'[x] a \\[CircleDot] b",
    ]
    path = converted(tmp_path, "\n".join(lines), "latex")
    assert len(re.findall(r"\\end\{document\}", path.read_text())) == 1
    compile_latex(path)


def test_a_formula_for_a_browser():
    assert latex.formula(parse("x/2 + Pi y")) == r"{\frac{1}{2}\, x + \pi\, y}"
    assert latex.formula(parse('f["text"]')) is None


TMD_POINT = {
    "as": "1/100",
    "Lp": "1/2",
    "Lh": "1/3",
    "CA": "3",
    "CF": "4/3",
    "TF": "1/2",
    "Nf": "5",
    "z": "3/10",
}
TMD_VALUE = pytest.approx(0.00007111711187865989768598550492314244964265, rel=1e-12)


def test_a_three_loop_result_in_ginsh(tmp_path):
    path = converted(tmp_path, shared("corpus/hpl_tmdpdf_n3lo_quark.m"), "ginac", "--select", "TMDpdfqg")
    point = ",".join(f"{name}=={value}" for name, value in TMD_POINT.items())
    assert by_ginsh(path, "TMDpdfqg", f"{{{point}}}") == TMD_VALUE


@pytest.mark.exhaustive
def test_a_three_loop_result_in_form_sympy_and_latex(tmp_path):
    source = shared("corpus/hs_tmdpdf_n3lo_quark.m")
    rules = ", ".join(f"{name} -> {value}" for name, value in TMD_POINT.items())
    session = loaded(by_form(converted(tmp_path, source, "form")))
    assert number(f'TMDpdf["qg"] /. {{{rules}}}', session) == TMD_VALUE
    value = runpy.run_path(converted(tmp_path, source, "sympy"))["TMDpdf"]["qg"]
    assert complex(value.subs(TMD_POINT).evalf(20)) == TMD_VALUE
    compile_latex(converted(tmp_path, source, "latex"))


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    "target", ["mathematica", "mathematica15", "harmonicsums", "polylogtools", "form", "maple"]
)
@pytest.mark.parametrize(
    "name", ["form_mvv_Pns_3loop.h", "hs_eko_ns_4loop_nf3_nf2.m", "hpl_hexagon_collinear_w4.dat"]
)
def test_the_corpus_round_trips(name, target, tmp_path):
    source = shared(f"corpus/{name}")
    before, after = loaded(source), loaded(converted(tmp_path, source, target))
    for result in results_of(read_file(source)):
        difference = S.Subtract(before.evaluate(result.left), after.evaluate(result.left))
        assert evaluate(S.Expand(difference)) is ZERO, result.left
