import pytest

from hpl_bridge import Session, evaluate, parse
from hpl_bridge.expr import S
from hpl_bridge.readers.load import read_file
from hpl_bridge.readers.notations import parse as parse_as
from hpl_bridge.readers.notations import read_notation, translate
from tests.support import cli, shared


def read(text, notation=None, **options):
    reports = []
    statements = read_notation(text, "file.m", notation, reports.append, **options)
    return [statement.expr for statement in statements], reports


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("H[1, 0, x]", "HPL[{1, 0}, x]"),
        ("H[0, -1, 1 - x]", "HPL[{-2}, 1 - x]"),
        ("H[-3, 2, 0, x]", "HPL[{-3, 2, 0}, x]"),
        ("H[{1, 0}, x] + H[R[2], x]", "HPL[{1, 0}, x] + HPL[{2}, x]"),
        ("H[0, 0, 1, 1]", "HPL[{3}, 1]"),
        ("H[1, H[0, x]]", "HPL[{1}, HPL[{0}, x]]"),
        ("f[a_] := H[a, 0, x]", "f[a_] := HPL[{a, 0}, x]"),
        ("G[0, 1, x]", "-HPL[{2}, x]"),
        ("G[{1, -1, 1}, x]", "HPL[{1, -1, 1}, x]"),
        ("3 G[1, x]^3 G[1, 0, x]", "3 HPL[{1}, x]^3 HPL[{1, 0}, x]"),
        ("G[1, x] + G[1, y, x] + G[2, x] + G", "-HPL[{1}, x] + G[1, y, x] + G[2, x] + G"),
        ("G[1, 3]/G[0, x]", "-HPL[{1}, 3, AnalyticContinuationSign -> -1]/HPL[{0}, x]"),
        ("H[1, x_] -> -Log[1 - x]", "HPL[{1}, x_] -> -Log[1 - x]"),
        ("G[1, x_] :> Log[1 - x] /; x < 1", "HPL[{1}, x_] :> -Log[1 - x] /; x < 1"),
        ("HarmonicPolyLog[{0, 1}, x]", "HPL[{2}, x]"),
        ("Hlog[x, {0, 1}]", "-HPL[{2}, x]"),
        ("MultipleZeta[{5, 3}] + MultipleZeta[{3}]", "MZV[{5, 3}] + Zeta[3]"),
        ("MultiZeta[5, 3] + MultiZeta[{-2, 1}]", "MZV[{5, 3}] + MZV[{-2, 1}]"),
        (r"zeta[3] + \[Zeta][5] + \[Zeta][5, 3]", "Zeta[3] + Zeta[5] + MZV[{5, 3}]"),
        (r"z3 + zeta5 + \[Zeta]7 + Subscript[\[Zeta], 2]", "Zeta[3] + Zeta[5] + Zeta[7] + Zeta[2]"),
        ("ln2 + li4half + s6", "Log[2] + PolyLog[4, 1/2] + HPLs6"),
        ("z2 S[1, -2, n] + plusD[0, 1 - z]", "Zeta[2] S[1, -2, n] + plusD[0, 1 - z]"),
        ("H[1/2, x] + H[2, x] + H[1, x]", "H[1/2, x] + H[2, x] + HPL[{1}, x]"),
    ],
)
def test_reading(text, meaning):
    assert read(text)[0] == [parse(meaning)]


@pytest.mark.parametrize(
    "text",
    [
        "H[a_, x_] := a + x; H[1, x]",
        "G[1, x_] /; on := 5; G[0, 1, x]",
        "zeta[n_] := n; zeta[3]",
        "z3 = 7; z3",
        "{z2, z3} = {1, 2}; z2 z3",
        "H /: D[H[1, x], x] = 1; H[0, x]",
        "f[z2_] := z2",
        "Module[{z3}, z3]",
        "Integrate[z2, {z2, 0, 1}]",
        "z2 /. z2 -> 1/2",
        "z1 z2 z3",
        "HPL[{1}, z2] z3",
        "z2[x]",
        "s6 + s12",
        "H[1, x] /. H[a__, y_] :> h[{a}, y]",
        "H[1, 1] H[2, 2] - H[1, 2] H[2, 1]",
        "G[1, 1, 0, 1] + G[1, 1, 1, 0]",
        "G[1, {1, 1, 0}]",
        "H4[1] + H[1] + H[x, y] + G + S^2 + gamma",
        "zeta[1] + zeta[2] + zeta[x]",
        "zeta[1, 2] + zeta[3, 5]",
        "zeta[-1] + Zeta[5, 3] + MultipleZeta[{-2, 1}]",
    ],
)
def test_what_may_mean_something_else_is_kept(text):
    assert read(text)[0] == [parse(text)]


def test_each_reading_is_reported_once():
    assert read("H[1, x] + H[0, x] + z2 + z3\nH[1, y] z5")[1] == [
        "reading H[1, x] as HPL[{1}, x]",
        "reading z2 as Zeta[2]",
    ]


def test_a_doubt_is_reported():
    assert read("z1 + z2 + z3")[1] == ["z2 is kept as it stands: z1 stands beside it"]


@pytest.mark.parametrize(
    ("notation", "meaning"),
    [
        ("mathematica", "H[1, 2] + G[0, x] + z3"),
        ("harmonicsums", "HPL[{1}, 2] + G[0, x] + Zeta[3]"),
        ("polylogtools", "H[1, 2] + HPL[{0}, x] + Zeta[3]"),
        ("mathematica15", "H[1, 2] + G[0, x] + Zeta[3]"),
    ],
)
def test_the_user_names_the_notation(notation, meaning):
    assert read("H[1, 2] + G[0, x] + z3", notation)[0] == [parse(meaning)]


def test_names_defined_elsewhere_are_kept():
    assert read("z2 + z3", keep={S.z2})[0] == [parse("z2 + Zeta[3]")]


def test_definitions_can_be_read_as_identities():
    statements = parse_as("\nG[1, 1/2] /; on := -Log[2]", "file.m", "mathematica")
    [statement] = translate(statements, None, print, even_if_defined=True)
    assert statement.expr is parse("HPL[{1}, 1/2] /; on := Log[2]")
    assert statement.locate(statement.expr).line == 2


def test_g_is_the_logarithm_on_its_cut():
    [[g], _] = read("G[1, 3] + 0 G[0, x]")
    assert evaluate(S.Chop(S.N(S.Subtract(g, parse("Log[1 - 3]"))))) is parse("0")


def test_eval_reads_its_text_in_a_notation():
    assert cli("eval", "H({0,1},x)", "--from", "ginac").stdout == "HPL[{2}, x]\n"


def test_the_twin_files_hold_the_same_expressions():
    ours, theirs = (read_file(shared(f"corpus/{kind}_tmdpdf_n3lo_quark.m")) for kind in ("hpl", "hs"))
    assert len(ours) == 5
    assert [s.expr.args[1] for s in ours] == [s.expr.args[1] for s in theirs]


@pytest.mark.parametrize(
    ("name", "value"),
    [("Pqq1p", "49.98245461609279469053050879"), ("Pqq2p", "298.4290511735603484337540592")],
)
def test_splitting_functions_from_form(name, value):
    session = Session(on_message=lambda line: None)
    session.load(shared("corpus/form_mvv_Pns_3loop.h"))
    assert str(session.evaluate(f"N[{name} /. {{x -> 3/10, cf -> 4/3, ca -> 3, nf -> 4}}, 28]")).startswith(
        value
    )
