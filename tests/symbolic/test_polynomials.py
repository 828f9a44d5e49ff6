import pytest
from hypothesis import given
from hypothesis import strategies as st

from hpl_arb.backend import ArbBackend
from hpl_bridge import Session, evaluate
from hpl_bridge.expr import ONE, ZERO, Integer, S, is_call
from hpl_bridge.expr.arithmetic import factors_of, plus, power, subtract, terms_of, times
from hpl_bridge.expr.traversal import substitute
from hpl_bridge.symbolic.expansion_size import check_size
from hpl_bridge.symbolic.polynomials import assemble, collect, decompose, expand, gather
from hpl_bridge.symbolic.rational_functions import collect_fractions, factor, together
from hpl_bridge.symbolic.shortening import complexity, shortened
from tests.support import shared

x, y = S.x, S.y
ATOMS = "{x, y, 1/x, 2/3 - I, -2, Sqrt[2], Sqrt[x], Sqrt[1 + y], E^x, E^(-2 x), Log[x], (1 - x)^(-3/2)}"
POINT = {x: evaluate("-7/5 + I/3"), y: evaluate("-9/4 - 2 I/7")}

expressions = st.recursive(
    st.deferred(lambda: st.sampled_from(evaluate(ATOMS).args)),
    lambda inner: (
        st.lists(inner, min_size=2, max_size=4).map(lambda terms: plus(*terms))
        | st.lists(inner, min_size=2, max_size=3).map(lambda factors: times(*factors))
        | st.builds(lambda base, n: power(plus(Integer(17), base), Integer(n)), inner, st.integers(-2, 3))
    ),
    max_leaves=10,
)


def is_y(part):
    return part is y


def total(coefficients):
    return plus(*[times(monomial, c) for monomial, c in coefficients.items()])


@given(expressions)
def test_every_form_keeps_the_value(expr):
    forms = [
        *(function(expr) for function in (expand, together, factor, shortened)),
        *(total(function(expr, is_y)) for function in (collect, gather, collect_fractions)),
        assemble(*decompose(expr, is_y)),
    ]
    value, *values = ArbBackend().enclose(
        [substitute(plus(S.Pi, form), POINT) for form in (expr, *forms)], 20
    )
    assert value.rel_accuracy_bits() > 50
    assert all(other.overlaps(value) and other.rel_accuracy_bits() > 50 for other in values)


@given(expressions)
def test_an_expansion_is_complete(expr):
    expanded = expand(expr)
    assert not any(is_call(part, S.Plus) for term in terms_of(expanded) for part in factors_of(term))
    assert expand(expanded) is expanded
    assert together(subtract(expanded, expr)) is ZERO


@given(expressions)
def test_shortening_never_lengthens(expr):
    assert complexity(shortened(expr)) <= complexity(expr)


def test_thousands_of_variables():
    many = plus(*[S.f(Integer(k)) for k in range(3000)])
    coefficients = collect(times(plus(ONE, x), plus(ONE, many)), lambda part: part.head is S.f)
    assert len(coefficients) == 3001
    assert set(coefficients.values()) == {plus(ONE, x)}


def test_shared_parts_are_expanded_once():
    expr = x
    for _ in range(100):
        expr = plus(times(y, expr), times(plus(ONE, times(Integer(-1), y)), expr))
    assert expand(expr) is x


def test_the_size_bound_is_sharp_on_powers_and_on_dense_products():
    assert check_size(evaluate("(a + b + c + d)^100")) == 176851
    assert check_size(evaluate("Product[k + x, {k, 200}]")) == 201


@pytest.mark.exhaustive
def test_corpus():
    session = Session()
    session.load(shared("corpus/hpl_tmdpdf_n3lo_quark.m"))
    settings = (
        "{z -> 3/10, zeta -> Zeta, as -> 1/100, Lp -> 1/2, Lh -> 1/3, CA -> 3, CF -> 4/3, TF -> 1/2, Nf -> 5}"
    )
    for form in ("Expand[#]", "Together[#]", "Simplify[#]", "Collect[#, _HPL, Factor]"):
        value = session.evaluate(f"N[({form} &[TMDpdfqg[z]]) /. {settings}, 20]")
        assert str(value).startswith("0.000071117111878659897686`")
