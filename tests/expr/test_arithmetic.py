import cmath
import math
import pickle
import weakref
from fractions import Fraction

import pytest
from hypothesis import given, reject
from hypothesis import strategies as st

from hpl_bridge import DivergenceError, EvaluationError, LimitError, evaluate, parse
from hpl_bridge.expr import Call, Complex, Number, S, Symbol, rational
from hpl_bridge.expr.arithmetic import plus, power, times
from hpl_bridge.expr.order import sort_key

# Each result is what Mathematica prints.
FORMS = [
    ("x - x", "0"),
    ("x x/x^3", "x^(-1)"),
    ("-(a + b)", "-a - b"),
    ("2 (a + b) - 3 (a + b) + a", "-b"),
    ("(2 x y^2)^-2", "1/(4*x^2*y^4)"),
    ("x^2 + y + 1 + x y + x", "1 + x + x^2 + y + x*y"),
    ("(1 + z) z (1 - z)", "(1 - z)*z*(1 + z)"),
    ("b + A + a", "a + A + b"),
    ("Zeta[3] HPL[{1, 1}, x] HPL[{2}, x] Pi", "Pi*HPL[{2}, x]*HPL[{1, 1}, x]*Zeta[3]"),
    ("Sqrt[8] + Sqrt[18]", "5*Sqrt[2]"),
    ("Sqrt[2]/2", "1/Sqrt[2]"),
    ("1/Sqrt[2] + 1/Sqrt[2] + Sqrt[2]", "2*Sqrt[2]"),
    ("Sqrt[2] Sqrt[3]", "Sqrt[6]"),
    ("Sqrt[2]/Sqrt[3]", "Sqrt[2/3]"),
    ("(-8)^(1/3)", "2*(-1)^(1/3)"),
    ("Sqrt[(10^40 + 121)^2] - 10^40", "121"),
    ("Sqrt[x^2]", "Sqrt[x^2]"),
    ("Sqrt[1/x]", "Sqrt[x^(-1)]"),
    ("Sqrt[x]^2", "x"),
    ("Sqrt[4 x]", "2*Sqrt[x]"),
    ("E^(2 Log[x])", "x^2"),
    ("(1 + I)^-5", "-1/8 + I/8"),
    ("I^(10^30 + 3)", "-I"),
    ("2*10^-1", "1/5"),
    ("2*^3", "2000"),
    ("10.^-30", "1.*^-30"),
    ("0.1 + 0.2", "0.30000000000000004"),
    ("0 1.5", "0"),
    ("0``0 x", "0``0.*x"),
    ("1.5`20 2", "3.0000000000000000000`20."),
    ("1.001`10 - 1", "0.001000000`6.99"),
    ("N[Pi, 20] - N[Pi, 20]", "0``19."),
    ("Infinity + 1", "Infinity"),
    ("-2 Infinity", "-Infinity"),
]


@pytest.mark.parametrize(("text", "form"), FORMS)
def test_canonical_form(text, form):
    assert str(evaluate(text)) == form


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("1/0", DivergenceError),
        ("1/0.", DivergenceError),
        ("0^0", EvaluationError),
        ("Infinity - Infinity", EvaluationError),
        ("0 Infinity", EvaluationError),
        ("10^10^10", LimitError),
        ("(1 + I)^10^10", LimitError),
        ("2^(10^10/3)", LimitError),
        ("1.5^10^30", LimitError),
    ],
)
def test_no_value(text, error):
    with pytest.raises(error):
        evaluate(text)


def test_machine_numbers_neither_overflow_nor_underflow():
    assert evaluate("{1.*^200 1.*^200/10^400 == 1, 1.*^-200 1.*^-200 10^400 == 1}") == parse("{True, True}")


def test_expressions_are_immutable_and_survive_pickling():
    expr = evaluate('f[1/3 + 2 I, 1.5`20, "a", x^2]')
    assert pickle.loads(pickle.dumps(expr)) is expr
    with pytest.raises(AttributeError):
        expr.args = ()


POINT = {Symbol("x"): -1.3 + 0.4j, Symbol("y"): 0.7 - 1.1j}
FRACTIONS = st.fractions(-12, 12, max_denominator=6).filter(bool)
TREES = st.recursive(
    st.sampled_from(list(POINT)) | FRACTIONS,
    lambda inner: (
        st.tuples(st.sampled_from("+*"), inner, inner)
        | st.tuples(st.just("^"), inner, st.sampled_from([Fraction(n, 6) for n in (-6, -3, 2, 3, 9, 12)]))
    ),
    max_leaves=8,
)


def built(tree):
    if isinstance(tree, Fraction):
        return rational(tree.numerator, tree.denominator)
    if isinstance(tree, tuple):
        return {"+": plus, "*": times, "^": power}[tree[0]](*map(built, tree[1:]))
    return tree


def as_typed(tree):
    if isinstance(tree, tuple):
        return {"+": S.Plus, "*": S.Times, "^": S.Power}[tree[0]](*map(as_typed, tree[1:]))
    return built(tree)


def value(expr):
    if isinstance(expr, Complex):
        return value(expr.real) + 1j * value(expr.imag)
    if isinstance(expr, Number):
        return complex(float(expr.value))
    if not isinstance(expr, Call):
        return POINT[expr]
    values = [value(arg) for arg in expr.args]
    if expr.head is not S.Power:
        return sum(values) if expr.head is S.Plus else math.prod(values)
    base = values[0].real + 0j if abs(values[0].imag) < 1e-13 else values[0]
    return base ** values[1]


@given(TREES)
def test_canonical_forms_keep_the_value_and_read_back(tree):
    try:
        canonical = built(tree)
    except DivergenceError:
        reject()
    assert cmath.isclose(value(canonical), value(as_typed(tree)), rel_tol=1e-7, abs_tol=1e-7)
    assert parse(str(canonical)) is canonical
    assert evaluate(canonical) is canonical


@given(st.lists(TREES.map(as_typed), min_size=2, max_size=6, unique=True))
def test_the_order_is_total(expressions):
    assert len({sort_key(expr) for expr in expressions}) == len(expressions)
    assert sorted(expressions, key=sort_key) == sorted([*expressions[1:], expressions[0]], key=sort_key)


def test_an_expression_that_is_dropped_is_freed_with_its_parts():
    inner = S.f(Symbol("dropped"))
    reference, outer = weakref.ref(inner), S.g(S.h(inner))
    del inner, outer
    S.g(Symbol("another"))
    assert reference() is None


def test_long_sums_are_in_the_same_order_as_short_ones():
    total = evaluate(
        "Expand[(1 + x + 2/y + Sqrt[2] f[x] + Sqrt[1 - x] + 2^x)^3] + (1 + x) (1 - y) + (x + y)^2"
    )
    assert len(total.args) > 40
    assert list(total.args) == sorted(total.args, key=sort_key)
