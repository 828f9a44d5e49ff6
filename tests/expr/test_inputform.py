from decimal import Decimal

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError, LimitError
from hpl_bridge.expr import Integer, Real, S, String, Symbol, arithmetic, complex_number, literal, rational
from hpl_bridge.expr.characters import named_characters
from hpl_bridge.expr.inputform import input_form
from hpl_bridge.expr.operators import OPERATORS
from hpl_bridge.readers.mathematica import read_statements
from hpl_bridge.readers.source import read_text
from tests.support import shared

# As Mathematica writes them.
UNCHANGED = r"""
    1 - x    -x^2/2    x^(-1)    -x^(-1)    (-2*x)/3    -(a*b)    -(a/b)    -(a + b)    -1/(2*x)    -(a*b)/2
    a - b*c    a - (2*x)/3    a - (b + c)    1/(a*b)    a/(b*c^2)    (a*b)/c    a/E^x    E^(-x)    x^(3/2)
    Sqrt[x]    1/Sqrt[2]    a/Sqrt[1 - x]    (-1)^n    (1/2)^n    (a^b)^c    a^b^c    (a*b)^2    x^(a + b)
    I    -I    I*Pi    (-I)*Pi    (2*I)*Pi    (I/2)*Pi    (-I/2)*Pi    ((3*I)/10)*Pi    x - (I/2)*Pi
    1/2 + I/2    1 - 2*I    (1 + I)*x    (1 + I) + x    0.5 - 1.5*I    0. + 1.*I    -1.5*x    x - 1.5*y
    1.5    100000.    1.*^6    0.00001    1.*^-6    1.2345678*^6    0.    0``50.    0.1234567890123456789`
    1.0000000000000000000`20.*^-30    0.00007111711187865989768598550492314244964265`40.    -2.500`3.5
    Derivative[1][f][x]    (f + g)[x]    {a -> 1, b :> 2}    (a -> b) -> c    <|"a" -> 1|>    a[[1, 2]]
    f[x_, y__h, z_:1, w_.] := a /; b    x:a | b    a == b && (c || !d)    a; b;    n!    f::usage
    \[Zeta][3]    "\"\\\n\[Alpha]\:4e2d"    -(a*b) \[CircleDot] c    Plus[x__]    Times[##1]    Rule[a]
"""
RESPELLED = [
    ("y*x 2/4", "(x*y)/2"),
    ("Power[x, Rational[1, 2]]", "Sqrt[x]"),
    ("1.5`20", "1.5000000000000000000`20."),
    ("1.500", "1.5"),
    ("1234567.", "1.234567*^6"),
    ("#&", "#1 &"),
]


def read(text):
    [statement] = read_statements(text)
    return statement.expr


@pytest.mark.parametrize("text", [text.strip() for text in UNCHANGED.strip().split("    ")])
def test_unchanged(text):
    assert str(read(text)) == text


@pytest.mark.parametrize(("text", "printed"), RESPELLED)
def test_respelled(text, printed):
    assert str(read(text)) == printed


def test_every_named_character_prints_back():
    spelled = "".join(f"\\[{name}]" for name in named_characters())
    string = String("".join(named_characters().values()))
    assert read(f'"{spelled}"') is string is read(str(string))


def test_limit_on_length(monkeypatch):
    monkeypatch.setattr(limits, "PRINTED", limits.PRINTED._replace(value=10_000))
    expr = S.x
    for _ in range(60):
        expr = S.f(expr, expr)
    with pytest.raises(LimitError, match="characters of a printed expression"):
        str(expr)


def test_lines_end_in_an_operator():
    assert (
        input_form(read("alpha*beta + f[gamma, 12] - 1"), width=14) == "alpha*beta +\n  f[gamma,\n  12] - 1"
    )


decimals = st.builds(lambda m, e: Decimal(f"{m}e{e}"), st.integers(-(10**25), 10**25), st.integers(-30, 10))
reals = st.one_of(
    st.integers(-3, 3).map(Integer),
    st.builds(rational, st.integers(-5, 5), st.integers(1, 6)),
    st.builds(Real, decimals, st.none() | st.floats(1, 40)),
)
numbers = reals | st.builds(complex_number, reals, reals)
symbols = st.sampled_from([S.x, S.y, S.Pi, S.Null, Symbol("α1"), Symbol("a`b$")])
OTHER_HEADS = (
    "f List Association Part Pattern Blank BlankSequence Optional Slot SlotSequence MessageName Sqrt"
)
heads = st.sampled_from([*OPERATORS, *map(Symbol, OTHER_HEADS.split()), S.Plus, S.Times, S.Power])


def sums_products_and_powers(module, parts):
    def attempt(operation, operands):
        try:
            return operation(*operands)
        except EvaluationError:
            reject()

    return st.one_of(
        st.builds(
            attempt, st.sampled_from([module.plus, module.times]), st.lists(parts, min_size=2, max_size=4)
        ),
        st.builds(attempt, st.sampled_from([module.power, module.divide]), st.tuples(parts, parts)),
        parts.map(module.negate),
    )


typed = st.recursive(
    numbers | symbols | st.text(max_size=4).map(String),
    lambda parts: (
        sums_products_and_powers(literal, parts)
        | st.builds(literal.call, heads | parts, st.lists(parts, max_size=3))
    ),
    max_leaves=12,
)
canonical = st.recursive(
    numbers | symbols,
    lambda parts: sums_products_and_powers(arithmetic, parts) | parts.map(S.f),
    max_leaves=10,
)


@settings(max_examples=150)
@given(typed | canonical, st.none() | st.integers(1, 30))
def test_round_trip(expr, width):
    assert read(input_form(expr, width)) is expr


def test_round_trip_of_each_operator_inside_each():
    calls = [head(*[S.x] * count) for head in [*OPERATORS, S.Power, S.Pattern, S.Part] for count in (1, 2)]
    inner = [call for call in calls if not str(call).startswith(call.head.name)] + [read("-x"), read("x/2")]
    for outer in inner[:-2]:
        nested = S.List(*[outer.head(*[part] * len(outer.args)) for part in inner])
        assert read(str(nested)) is nested


@pytest.mark.parametrize("name", ["hpl_hexagon_collinear_w4.dat", "hpl_tmdpdf_n3lo_quark.m"])
def test_prints_what_mathematica_printed(name):
    text = read_text(shared("corpus") / name)
    printed = "".join(str(statement.expr) for statement in read_statements(text))
    assert "".join(printed.split()) == "".join(text.split())


@pytest.mark.exhaustive
def test_round_trip_of_the_corpus():
    paths = sorted(shared("corpus").glob("[gh]*"))
    assert paths
    for path in paths:
        for statement in read_statements(read_text(path)):
            assert read(input_form(statement.expr, width=80)) is statement.expr
