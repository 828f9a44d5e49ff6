import pytest

from hpl_bridge.errors import LimitError, Location, ReadError
from hpl_bridge.readers.load import read_file
from hpl_bridge.readers.mathematica import read_statements
from hpl_bridge.readers.notebook import is_notebook, read_notebook
from tests.support import shared

BOXES = [
    ('RowBox[{"2", RowBox[{"a", "+", "b"}]}]', "2 (a + b)"),
    ('RowBox[{"2", " ", FractionBox[RowBox[{"a", "+", "1"}], "b"], "c"}]', "2 (a + 1)/b c"),
    ('RowBox[{"1", "/", FractionBox["a", "b"]}]', "1/(a/b)"),
    ('RowBox[{"-", SuperscriptBox["x", RowBox[{"n", "-", "1"}]]}]', "-x^(n - 1)"),
    ('SuperscriptBox[SuperscriptBox["a", "b"], "c"]', "(a^b)^c"),
    ('RowBox[{"a", "-", RowBox[{"-", "b"}]}]', "a - (-b)"),
    ('RowBox[{SqrtBox["x"], RadicalBox["y", "3"]}]', "Sqrt[x] y^(1/3)"),
    (r'RowBox[{SubscriptBox["\[Zeta]", RowBox[{"5", ",", "3"}]], "[", "x", "]"}]', "Subscript[ζ, 5, 3][x]"),
    ('SubsuperscriptBox["m", "t", "2"]', "Subscript[m, t]^2"),
    (r'RowBox[{SuperscriptBox["f", "\[Prime]\[Prime]", MultilineFunction->None], "[", "x", "]"}]', "f''[x]"),
    (
        'SuperscriptBox["f", TagBox[RowBox[{"(", RowBox[{"1", ",", "0"}], ")"}], Derivative]]',
        "Derivative[1, 0][f]",
    ),
    (r'SubscriptBox["v", RowBox[{"\[LeftDoubleBracket]", "1", "\[RightDoubleBracket]"}]]', "v[[1]]"),
    ('RowBox[{OverscriptBox["z", "_"], SuperscriptBox["w", "*"]}]', "OverBar[z] SuperStar[w]"),
    ('FormBox[StyleBox[RowBox[{"a", "+", "b"}], FontColor->RGBColor[1, 0, 0]], StandardForm]', "a + b"),
    ('RowBox[{"2", InterpretationBox["\\"sum\\"", $CellContext`a + 1, Editable->False]}]', "2 (a + 1)"),
    ('RowBox[{"(", GridBox[{{"1", "a"}, {"b", "2"}}], ")"}]', "{{1, a}, {b, 2}}"),
    (r'RowBox[{"\[Piecewise]", GridBox[{{"1", "p"}}]}]', "Piecewise[{{1, p}}]"),
    (r'TagBox[GridBox[{{"\[Piecewise]", GridBox[{{"1", "p"}}]}}], "Piecewise"]', "Piecewise[{{1, p}}]"),
    ('RowBox[{"a", RowBox[{"(*", GraphicsBox[{}], "*)"}], "b"}]', "a b"),
    (r'RowBox[{RowBox[{"f", "::", "usage"}], "=", "\"\<a\\nb\>\""}]', r'f::usage = "a\nb"'),
    (r'{RowBox[{"a", ";"}], "\[IndentingNewLine]", RowBox[{"b", "+", "\n", "c"}], "d"}', "a;\nb + c\nd"),
    (r'RowBox[{UnderoverscriptBox["\[Sum]", RowBox[{"k", "=", "1"}], "n"], "k"}]', "Sum[k, {k, 1, n}]"),
    (
        r'RowBox[{SubsuperscriptBox["\[Integral]", "0", "1"], '
        r'RowBox[{"f", RowBox[{"\[DifferentialD]", "x"}]}]}]',
        "Integrate[f, {x, 0, 1}]",
    ),
    (r'RowBox[{SubscriptBox["\[PartialD]", "x"], "f"}]', "D[f, x]"),
    (r"\(HPL[{2, \(-1\)}, 0.5]\  // N\)", "N[HPL[{2, -1}, 0.5]]"),
    (r"\(\[Pi]\^2\/6 - \(1 + x\)\/\(2\ y\) z\)", "Pi^2/6 - (1 + x)/(2 y) z"),
    (r"\(f[x\^2]\^2 + \((a + b)\)\^\(n - 1\) + 2  x\^y\^z\)", "f[x^2]^2 + (a + b)^(n - 1) + 2 x^y^z"),
    (r"\(\@2 + \@\(1 - x\)\%3 + 1\/\@x\)", "Sqrt[2] + (1 - x)^(1/3) + 1/Sqrt[x]"),
    (r"\(a\_1[t] + m\_t\%2 + \(x\_1\)\^2\)", "Subscript[a, 1][t] + Subscript[m, t]^2 + Subscript[x, 1]^2"),
    (r"\(f[x_, y_.] := x /. a -> 1.5`20*^-3 (* \(1\/2\) ( *)\)", "f[x_, y_.] := x /. a -> 1.5`20*^-3"),
    (r'{\(<< HPL`\), "\n", \(\(Print["\<a b\>"];\)\n c\)}', '<<HPL`\nPrint["a b"];\nc'),
    (r"\(\(f[x_] := x;\)\(\[IndentingNewLine]\)\)", "f[x_] := x;"),
    (r'RowBox[{"f", "[", \(1\/\*SqrtBox["x"]\), "]"}]', "f[1/Sqrt[x]]"),
    (r"\(\[Sum]\+\(k = 1\)\%n 1\/k\^2\)", "Sum[1/k^2, {k, 1, n}]"),
    ("\\(12\\\n34 +\n   x\\)", "1234 + x"),
]

NOTEBOOK = r"""(* Content-type: application/vnd.wolfram.mathematica *)
(*** A header, with "quotes and (brackets ***)
Notebook[{
Cell["Notes (unbalanced", "Title"],
Cell[CellGroupData[{
Cell[BoxData[
 RowBox[{"a", "\[Equal]", "1"}]], "Input", CellLabel->"In[1]:="],
Cell[BoxData[GraphicsBox[{Line[{{0, 1.*^-3}}]}, Ticks->(#& )]], "Output"]
}, Open  ]],
Cell[BoxData["skipped"], "Input", Evaluatable->False],
Cell["\<\
b = 2
c = \"3\"\
\>", "Code"],
Cell[TextData[{"d", StyleBox["e = 4", FontWeight->"Bold"]}], "Input"],
Cell["\!\(f = x\^2\)", "Input"],
Cell[BoxData[""], "Input"]
}, WindowSize->{808, 852}]
"""

REFUSED = [
    ('RowBox[{"f", "[", "x"}]', r'1:38: this "\[" is never closed'),
    ('TemplateBox[{"n", "k"}, "Binomial"]', "1:24: TemplateBox is not supported"),
    ('FormBox[RowBox[{"log", "(", "x", ")"}], TraditionalForm]', "convert the cell to StandardForm"),
    ('RowBox[{"a"]', r'1:31: this "\{" is never closed'),
    (r"\(a + b", r'1:24: this "\\\(" is never closed'),
]


def in_cell(boxes):
    return read_notebook(f'Notebook[{{Cell[BoxData[{boxes}], "Input"]}}]')


def expressions(statements):
    return [statement.expr for statement in statements]


@pytest.mark.parametrize(("boxes", "text"), BOXES)
def test_boxes(boxes, text):
    assert expressions(in_cell(boxes)) == expressions(read_statements(text))


def test_input_cells_in_order_with_their_places():
    assert is_notebook(NOTEBOOK) and not is_notebook("a = Notebook[{}]")
    statements = read_notebook(NOTEBOOK, "a.nb")
    assert expressions(statements) == expressions(read_statements('a == 1\nb = 2\nc = "3"\nde = 4\nf = x^2'))
    assert statements[0].location == Location("a.nb", 7, 11)
    assert [statement.location.line for statement in statements] == [7, 12, 13, 15, 16]


@pytest.mark.parametrize(("boxes", "message"), REFUSED)
def test_refused(boxes, message):
    with pytest.raises(ReadError, match=message):
        in_cell(boxes)


@pytest.mark.parametrize("opener", ["SqrtBox[", r"\("])
def test_deep_nesting_is_refused(opener):
    with pytest.raises(LimitError, match="nesting"):
        in_cell(opener * 10**5)


def test_corpus_notebook_defines_what_its_package_file_does():
    notebook = read_file(shared("corpus/nb_secdec_box2L_eq5.9.nb"))
    package = read_file(shared("corpus/hpl_secdec_box2L_eq5.9.m"))
    assert len(notebook) == 8
    assert expressions(notebook[:2]) == expressions(package[:2])
