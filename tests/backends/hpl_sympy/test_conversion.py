import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy.abc import x, y

from hpl_arb.backend import ArbBackend
from hpl_bridge import LimitError, UnsupportedError, evaluate, parse
from hpl_bridge.expr import Symbol
from hpl_sympy import HPL, from_sympy, nielsen, plus, to_sympy
from hpl_sympy.correspondence import FUNCTIONS
from hpl_sympy.names import is_missing

f = sympy.Function("f")

PAIRS = [
    ("x^-1 + 2*^3 y", 1 / x + 2000 * y),
    ("Sqrt[x] E^(I Pi x)", sympy.sqrt(x) * sympy.exp(sympy.I * sympy.pi * x)),
    ("gamma + N + S + lambda + D", sympy.Add(*sympy.symbols("gamma N S lambda D"))),
    ("{f[x], -Infinity}", sympy.Tuple(f(x), -sympy.oo)),
    ("f'[x]", f(x).diff(x)),
    ("HPL[{plus, 2}, x, AnalyticContinuationSign -> y]", HPL((plus, 2), x, y)),
    ("PolyLog[2, 3, x] PolyLog[2, x]", nielsen(2, 3, x) * sympy.polylog(2, x)),
    ("ArcTan[x, y] ProductLog[-1, x]", sympy.atan2(y, x) * sympy.LambertW(x, -1)),
    ("SeriesData[x, 0, {1, 0, y}, -1, 3, 1]", 1 / x + x * y + sympy.O(x**3)),
    ("1.5`20", sympy.Float("1.5", 20)),
    ("0.1", sympy.Float(0.1)),
    ("x < y", x < y),
]


@pytest.mark.parametrize(("text", "expected"), PAIRS)
def test_both_ways(text, expected):
    assert to_sympy(text) == to_sympy(evaluate(text)) == expected
    assert from_sympy(expected) is evaluate(text)


@pytest.mark.parametrize(
    "text",
    [
        *("0.1`15", "0.1`50", "0``50", "1.*^-30", "1.5`30 + 2.5`30 I", "HPLs8a MZV[{6, 2, 1, 3}]"),
        *("{a -> 1, b :> 2}", "<|a -> 1|>", '"text"', "f[a][b]", "Hold[x]", "x_", "#^2 &", "Pkg`name"),
        *("Derivative[1, 2][f][x^2, xi]", "Zeta[s, -1/2]", "HPL[{a, b}, x]", "HPL[m, x]", "$foo"),
        *("Integrate[f[x, y], {x, 0, 1}, {y, 0, x}]", 'Limit[f[x], x -> 0, Direction -> "FromBelow"]'),
    ],
)
def test_mathematica_comes_back(text):
    assert from_sympy(to_sympy(text)) is parse(text)


@pytest.mark.parametrize(
    "name", ["E", "I", "Pi", "Infinity", "True", "HPLs6", "x_1", r"\alpha", "π", "α", "2 b"]
)
def test_a_symbol_stays_a_symbol_through_text(name):
    symbol = sympy.Symbol(name)
    assert to_sympy(evaluate(str(from_sympy(2 * symbol)))) == 2 * symbol


@pytest.mark.parametrize("expr", [sympy.Function("N")(x), sympy.Function("Sin")(0), sympy.jn(1, x)], ids=str)
def test_a_function_is_not_taken_for_a_builtin(expr):
    assert to_sympy(evaluate(from_sympy(expr))) == expr


@given(st.floats(allow_nan=False, allow_infinity=False), st.sampled_from([24, 53, 54, 64, 101, 333]))
def test_floats_keep_their_bits(value, bits):
    number = sympy.Float(value or 1, precision=bits) / 3
    assert to_sympy(from_sympy(number)) == number


def test_assumptions_can_be_supplied():
    positive = sympy.Symbol("x", positive=True)
    assert to_sympy("Sqrt[x^2]", [positive]) == positive


def test_python_containers():
    assert from_sympy([1, (x,), {x: 0.5}, sympy.eye(1)]) is evaluate("{1, {x}, {x -> 0.5}, {{1}}}")


UNARY = [name for name, arity in FUNCTIONS if arity == 1 and name.startswith(("Arc", "Log", "Product"))]


@pytest.mark.parametrize("name", [name for name in UNARY if not is_missing(Symbol(name))])
@pytest.mark.parametrize("point", ["7/3", "-7/3", "1/3", "-1/3", "7 I/3", "-I/3"])
def test_branch_cuts_agree(name, point):
    call = Symbol(name)(evaluate(point))
    (ball,) = ArbBackend().enclose([call], 20)
    assert complex(to_sympy(call)) == pytest.approx(complex(ball), rel=1e-13)


@pytest.mark.parametrize(
    "text", ["PolyLog[2, 2]", "PolyLog[3, 5/2]", "PolyLog[2, 2, 3]", "ArcTan[-1, 2]", "ProductLog[-1, -1/5]"]
)
def test_values_agree(text):
    (ball,) = ArbBackend().enclose([parse(text)], 20)
    assert complex(to_sympy(text)) == pytest.approx(complex(ball), rel=1e-13)


def test_refusals():
    with pytest.raises(sympy.SympifyError):
        from_sympy("x")
    with pytest.raises(UnsupportedError, match="Interval"):
        from_sympy(sympy.Interval(0, 1))
    with pytest.raises(LimitError):
        to_sympy("10^10^10")
    assert to_sympy("SymPy`sympify[x]").func.name == "SymPy`sympify"
