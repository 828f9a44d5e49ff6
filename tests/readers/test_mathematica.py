"""The expected trees are Mathematica's FullForm, with products sorted and their exact numbers folded."""

from decimal import Decimal

import pytest

from hpl_bridge.errors import LimitError, Location, ReadError
from hpl_bridge.expr import Call, Complex, Integer, Real, String, Symbol
from hpl_bridge.readers.mathematica import read_statements
from hpl_bridge.readers.statement import IncompleteInputError


def full_form(expr):
    if isinstance(expr, Call):
        return f"{full_form(expr.head)}[{', '.join(map(full_form, expr.args))}]"
    if isinstance(expr, Complex):
        return f"Complex[{full_form(expr.real)}, {full_form(expr.imag)}]"
    if isinstance(expr, Real):
        return str(float(expr.value))
    if isinstance(expr, String):
        return f'"{expr.value}"'
    return expr.name if isinstance(expr, Symbol) else str(expr.value)


def read(text):
    [statement] = read_statements(text)
    return statement.expr


def table(lines):
    return [[cell.strip() for cell in line.split(" ⟹ ")] for line in lines.strip().split("\n")]


TREES = table(r"""
    b + a - c               ⟹ Plus[b, a, Times[-1, c]]
    x - x                   ⟹ Plus[x, Times[-1, x]]
    1 + 1                   ⟹ Plus[1, 1]
    0*x                     ⟹ Times[0, x]
    x/x                     ⟹ Times[Power[x, -1], x]
    1/0                     ⟹ Power[0, -1]
    1/(1/x)                 ⟹ Power[Power[x, -1], -1]
    10^10^10                ⟹ Power[10, Power[10, 10]]
    -2^2                    ⟹ Times[-1, Power[2, 2]]
    -x^2/2                  ⟹ Times[-1/2, Power[x, 2]]
    a/b/c                   ⟹ Times[a, Power[b, -1], Power[c, -1]]
    a/b c                   ⟹ Times[a, Power[b, -1], c]
    a/(b c^2)               ⟹ Times[a, Power[b, -1], Power[c, -2]]
    1/Sqrt[2]               ⟹ Power[2, -1/2]
    x^-1 + y                ⟹ Plus[Power[x, -1], y]
    x^-a^b c                ⟹ Times[c, Power[x, Times[-1, Power[a, b]]]]
    x^1/2                   ⟹ Times[1/2, Power[x, 1]]
    2*10^-1                 ⟹ Times[2, Power[10, -1]]
    mt^3Vtb^2               ⟹ Times[Power[mt, 3], Power[Vtb, 2]]
    2w^3                    ⟹ Times[2, Power[w, 3]]
    a + +(b)                ⟹ Plus[a, b]
    a -b                    ⟹ Plus[a, Times[-1, b]]
    f(x)                    ⟹ Times[f, x]
    f [x] {y}               ⟹ Times[f[x], List[y]]
    1/2 - 3 I               ⟹ Complex[1/2, -3]
    1.5 - 2.5*I             ⟹ Complex[1.5, -2.5]
    2/(1 + I)               ⟹ Complex[1, -1]
    Times[b, Rational[2, 4], Plus[a, Plus[b, c]]] ⟹ Times[1/2, b, Plus[a, b, c]]
    Plus[x__]               ⟹ Plus[Pattern[x, BlankSequence[]]]
    1 ##                    ⟹ Times[SlotSequence[1]]
    2*^3                    ⟹ 2000
    2*^-3                   ⟹ 1/500
    16^^fF + 2^^1.1 + 2^^11*^2 ⟹ Plus[255, 1.5, 12]
    x/.5                    ⟹ Times[Power[0.5, -1], x]
    x/.a->1.                ⟹ ReplaceAll[x, Rule[a, 1.0]]
    a=.5                    ⟹ Set[a, 0.5]
    a =.                    ⟹ Unset[a]
    1..                     ⟹ Repeated[1]
    x_...                   ⟹ RepeatedNull[Pattern[x, Blank[]]]
    a.b.c/d                 ⟹ Times[Power[d, -1], Dot[a, b, c]]
    -a ** b                 ⟹ Times[-1, NonCommutativeMultiply[a, b]]
    2 a \[CircleDot] b      ⟹ Times[2, CircleDot[a, b]]
    a/2 \[CircleTimes] b    ⟹ CircleTimes[Times[1/2, a], b]
    n! m!!                  ⟹ Times[Factorial[n], Factorial2[m]]
    2^n!                    ⟹ Power[2, Factorial[n]]
    f''[x]                  ⟹ Derivative[2][f][x]
    f[x][y]                 ⟹ f[x][y]
    a[b[[1, 2]]][[3]]       ⟹ Part[a[Part[b, 1, 2]], 3]
    a\[LeftDoubleBracket]1\[RightDoubleBracket] ⟹ Part[a, 1]
    a[[2 ;; -1, ;; 3, 2 ;;, ;; ;; 2]] ⟹ Part[a, Span[2, -1], Span[1, 3], Span[2, All], Span[1, All, 2]]
    f[, a, , ]              ⟹ f[Null, a, Null, Null]
    {f[], { }}              ⟹ List[f[], List[]]
    <|a -> 1, b :> x_|>     ⟹ Association[Rule[a, 1], RuleDelayed[b, Pattern[x, Blank[]]]]
    f @ g @ x^2             ⟹ Power[f[g[x]], 2]
    a + b // f // g         ⟹ g[f[Plus[a, b]]]
    a ~f~ b ~g~ c           ⟹ g[f[a, b], c]
    f @* g @* h @ x         ⟹ Composition[f, g, h][x]
    f @@ g /@ h @@@ k //@ x ⟹ Apply[f, Map[g, MapApply[h, MapAll[k, x]]]]
    #^2 & /@ x              ⟹ Map[Function[Power[Slot[1], 2]], x]
    f = #2 + #a &[##3]      ⟹ Set[f, Function[Plus[Slot[2], Slot["a"]]][SlotSequence[3]]]
    a -> b &                ⟹ Function[Rule[a, b]]
    x // f &                ⟹ Function[f][x]
    f = x |-> y |-> x + y   ⟹ Set[f, Function[x, Function[y, Plus[x, y]]]]
    {%, %%%, %7}            ⟹ List[Out[], Out[-3], Out[7]]
    a < b < c               ⟹ Less[a, b, c]
    a < b <= c + 1          ⟹ Inequality[a, Less, b, LessEqual, Plus[c, 1]]
    (a == b) == c           ⟹ Equal[Equal[a, b], c]
    a == b === c            ⟹ SameQ[Equal[a, b], c]
    !a != b && c || d && e  ⟹ Or[And[Not[Unequal[a, b]], c], And[d, e]]
    "a" <> b <> c           ⟹ StringJoin["a", b, c]
    {_, __h, x___}          ⟹ List[Blank[], BlankSequence[h], Pattern[x, BlankNullSequence[]]]
    y_.                     ⟹ Optional[Pattern[y, Blank[]]]
    d_h:-1                  ⟹ Optional[Pattern[d, Blank[h]], -1]
    x:a|b:c                 ⟹ Optional[Pattern[x, Alternatives[a, b]], c]
    _?f[x]                  ⟹ PatternTest[Blank[], f][x]
    _?(# > 0 &)             ⟹ PatternTest[Blank[], Function[Greater[Slot[1], 0]]]
    f[x] /; a := b = c /; d ⟹ SetDelayed[Condition[f[x], a], Set[b, Condition[c, d]]]
    a /. b -> c -> d //. e  ⟹ ReplaceRepeated[ReplaceAll[a, Rule[b, Rule[c, d]]], e]
    g /: f[g] := 1          ⟹ TagSetDelayed[g, f[g], 1]
    g /: f[g] =.            ⟹ TagUnset[g, f[g]]
    a ^= b ^:= c            ⟹ UpSet[a, UpSetDelayed[b, c]]
    a += b -= c *= d /= e   ⟹ AddTo[a, SubtractFrom[b, TimesBy[c, DivideBy[d, e]]]]
    i++ + --j               ⟹ Plus[Increment[i], PreDecrement[j]]
    f::usage = "u"          ⟹ Set[MessageName[f, "usage"], "u"]
    a = 1; -b;              ⟹ CompoundExpression[Set[a, 1], Times[-1, b], Null]
    a = 1; ; b; // f        ⟹ f[CompoundExpression[Set[a, 1], Null, b, Null]]
    <<HPL`;                 ⟹ CompoundExpression[Get["HPL`"], Null]
    a = << ../b-1/c.m       ⟹ Set[a, Get["../b-1/c.m"]]
    a >> "b c.m"            ⟹ Put[a, "b c.m"]
    ??HPL*                  ⟹ Information["HPL*"]
    {System`Sin, Global`x, HPL`MZV, HPL`Private`y, `z, a$1} ⟹ List[Sin, x, MZV, HPL`Private`y, `z, a$1]
    a (* b (* "c *) * ) *) d ⟹ Times[a, d]
    "(* \"\\[Pi]\[Pi]\d *)" ⟹ "(* "\[Pi]π\d *)"
    {\[Alpha]s, \:03b1s, αs, \.e9, \351} ⟹ List[αs, αs, αs, é, é]
    {\[Pi], π, \[Infinity], \[ImaginaryI], \[ExponentialE]} ⟹ List[Pi, Pi, Infinity, Complex[0, 1], E]
    a \[Times] b \[Equal] c \[Rule] d \[Element] e ⟹ Rule[Equal[Times[a, b], c], Element[d, e]]
    a ≤ b ∧ ¬c → √d         ⟹ Rule[And[LessEqual[a, b], Not[c]], Power[d, 1/2]]
""")

SAME = [
    ("1 \u2212 2\xa0×\u2009x \u2013 y", "1 - 2*x - y"),
    ("12\u200b34 + HP\u2060L", "1234 + HPL"),
    ("2x² + 10⁻¹²", "2*x^2 + 10^-12"),
    ("In\ufb01nity + \U0001d70b \U0001d465", "Infinity + Pi*x"),
    ("f[“qg”]", 'f["qg"]'),
    ("123\\\n   456 + a\\\n b", "123456 + a*b"),
    ('"a\\\n b"', '"a b"'),
    ('"a\nb"', r'"a\nb"'),
    ("a\n+ b", "a\nb"),
    ("a +\n\n b", "a + b"),
    ("(a\n+ b\nc)", "a + b*c"),
    ("f\n(x)", "f\nx"),
    ("a (* \n *) b", "a*b"),
    ("a;\nb &\nc!\nd =.\ne", "(a;)\n(b &)\n(c!)\n(d =.)\ne"),
    ("f[x_] :=\r\n  x\rg", "f[x_] := x\ng"),
    ("#!/usr/bin/env wolframscript\nx", "x"),
    ("\n (* nothing *)\n", ""),
    (r"2 \!\(\*SubscriptBox[\(x\), \(1\)] + y\^2\)", "2*(Subscript[x, 1] + y^2)"),
]

REALS = [
    ("1.5", "1.5", None),
    (".5*^-30", "5e-31", None),
    ("0.12345678901234567", "0.12345678901234567", None),
    ("0.1234567890123456789`", "0.1234567890123456789", None),
    ("1.00000000000000000000", "1", 20),
    ("1.5`20", "1.5", 20),
    ("3`7.5*^2", "300", 7.5),
    ("100``20", "100", 22),
    ("0``50", "0", 50),
    ("1.*^400", "1e400", 15.954589770191003),
]

ERRORS = [
    ("f[x,\n  (a + b]", ReadError, '<input>:2:3: this "(" is never closed: "]" comes first, at 2:9'),
    ("a = 1\nb = {1, f[2]\nc = 3", IncompleteInputError, '<input>:2:5: this "{" is never closed'),
    (r"\[Alpha] + b)", ReadError, '<input>:1:13: this ")" closes nothing'),
    ("a (* b (* c *)", IncompleteInputError, "<input>:1:3: this comment is never closed"),
    ('a = "b\nc', IncompleteInputError, "<input>:1:5: this string is never closed"),
    ("a :=\n", IncompleteInputError, '<input>:1:3: nothing follows ":="'),
    ("a + * b", ReadError, '<input>:1:5: unexpected "*"'),
    ("a, b", ReadError, '<input>:1:2: unexpected ","'),
    ("f[a +]", ReadError, '<input>:1:6: unexpected "]"'),
    ("()", ReadError, '<input>:1:2: unexpected ")"'),
    ("a ~f", ReadError, '<input>:1:1: "~" needs the form a ~f~ b'),
    ("a /: b", ReadError, '<input>:1:1: "/:" must be followed by a definition'),
    ("x + 2^^12", ReadError, "<input>:1:5: 2 is no digit in base 2"),
    (r"a \[Wolf] b", ReadError, r"<input>:1:3: the character \[Wolf] is not supported"),
    ("x₁", ReadError, "<input>:1:2: unexpected character '₁' (subscript one)"),
    (
        "3.141\u2009592",
        ReadError,
        "<input>:1:6: a thin space inside a number: remove it, or write * for a product",
    ),
]

DEEP = 10**5
TOO_LARGE = {
    "parentheses": ("(" * DEEP + "x" + ")" * DEEP, "nesting"),
    "calls": ("f[" * DEEP + "x" + "]" * DEEP, "nesting"),
    "patterns": ("{_, " * DEEP + "}" * DEEP, "nesting"),
    "signs": ("- " * DEEP + "x", "nesting"),
    "negations": ("! " * DEEP + "x", "nesting"),
    "powers": ("x^" * DEEP + "x", "nesting"),
    "rules": ("x -> " * DEEP + "x", "nesting"),
    "heads": ("f" + "[x]" * DEEP, "nesting"),
    "functions": ("x" + " &" * DEEP, "nesting"),
    "exact exponent": ("1*^1000000000", "digits of an exact number"),
    "exact product": ("1*^900000 " * 50, "digits of an exact number"),
    "inexact exponent": ("1.*^" + "9" * 5000, "exponent"),
    "integer": ("9" * 2_000_000, "digits of an exact number"),
    "precision": ("1`1000000000", "digits asked for"),
}


@pytest.mark.parametrize("fast", [True, False])
@pytest.mark.parametrize(("text", "tree"), TREES)
def test_tree(text, tree, fast):
    [statement] = read_statements(text, fast=fast)
    assert full_form(statement.expr) == tree
    assert read(str(statement.expr)) is statement.expr


@pytest.mark.parametrize(("text", "clean"), SAME)
def test_reads_as(text, clean):
    assert [s.expr for s in read_statements(text)] == [s.expr for s in read_statements(clean)]


@pytest.mark.parametrize(("text", "value", "digits"), REALS)
def test_real(text, value, digits):
    assert read(text) is Real(Decimal(value), digits)


def test_integer_past_pythons_limit_on_digits():
    text = "1" + "0" * 9999
    assert read(text) is Integer(10**9999)
    assert str(read(text)) == text
    assert read("7^^" + text) is Integer(7**9999)


@pytest.mark.parametrize(("text", "kind", "message"), ERRORS)
def test_error(text, kind, message):
    with pytest.raises(ReadError) as caught:
        read_statements(text)
    assert (caught.type, str(caught.value)) == (kind, message)


@pytest.mark.parametrize("case", TOO_LARGE)
def test_refusal_names_the_limit_and_the_place(case):
    text, limit = TOO_LARGE[case]
    with pytest.raises(LimitError, match=rf"^big\.m:1:\d+: .*{limit}"):
        read_statements(text, "big.m")


@pytest.mark.parametrize("fast", [True, False])
def test_nesting_within_the_limit(fast):
    [statement] = read_statements("f[" * 990 + "x" + "]" * 990, fast=fast)
    assert statement.expr.depth == 990


@pytest.mark.parametrize("fast", [True, False])
def test_locations(fast):
    _, second = read_statements("x\n  r = {\\[Alpha] -> 1, b == 2,\n (* c *) {c -> 3}}", "f.m", fast=fast)
    places = [second.locate(read(part)) for part in ("α -> 1", "b == 2", "c -> 3", "elsewhere")]
    assert places == [Location("f.m", *place) for place in [(2, 8), (2, 23), (3, 11), (2, 3)]]


def test_reading_while_an_exception_is_handled():
    try:
        raise KeyError
    except KeyError:
        assert full_form(read("a := b")) == "SetDelayed[a, b]"
