"""The shortest of the forms that rational algebra gives an expression."""

from collections.abc import Iterable
from contextlib import suppress

from hpl_bridge.errors import LimitError
from hpl_bridge.expr import Call, Complex, Expr, Integer, Rational, S, is_call
from hpl_bridge.expr.arithmetic import plus, rebuild, split_power, times
from hpl_bridge.limits import Limit
from hpl_bridge.symbolic.expansion_size import check_size
from hpl_bridge.symbolic.polynomials import expand, free_of, gather
from hpl_bridge.symbolic.rational_functions import Field
from hpl_bridge.symbolic.rings import variables

_WORTH_TRYING = Limit("the terms of a form that is worth trying", 100_000)
_MOST_DENSE_VARIABLES = 24
# Past these, factoring takes long and seldom shortens.
_MOST_TERMS_PER_LEAF = 20
_HIGHEST_DEGREE = 300


def complexity(expr: Expr, known: dict[Expr, int] | None = None) -> int:
    """The leaves of `expr`, an integer counting for its digits, as in Mathematica's Simplify."""
    known = {} if known is None else known
    if expr not in known:
        if isinstance(expr, Call):
            known[expr] = sum([complexity(part, known) for part in (expr.head, *expr.args)])
        elif isinstance(expr, Complex):
            known[expr] = 1 + complexity(expr.real) + complexity(expr.imag)
        elif isinstance(expr, Rational):
            known[expr] = 1 + complexity(Integer(expr.value.p)) + complexity(Integer(expr.value.q))
        elif isinstance(expr, Integer):
            known[expr] = (expr.value < 0) + max(1, (expr.value.bit_length() + 2) * 3 // 10)
        else:
            known[expr] = 1
    return known[expr]


def simplest(forms: Iterable[Expr]) -> Expr:
    """The first of the least complex `forms`."""
    known: dict[Expr, int] = {}
    return min(forms, key=lambda form: complexity(form, known))


def shortened(expr: Expr) -> Expr:
    """`expr`, or a shorter form of it; 0 if it vanishes as a rational function of its parts."""
    if not isinstance(expr, Call):
        return expr
    forms: list[Expr] = [expr]
    for form in (_as_one_quotient, _multiplied_out, _by_functions):
        with suppress(LimitError):
            forms.append(form(expr))
    if expr.head is S.Times or expr.head is S.Power:
        forms.append(rebuild(expr.head, map(shortened, expr.args)))
    return simplest(forms)


def _as_one_quotient(expr: Expr) -> Expr:
    parts = variables([expr])
    if len(parts) > _MOST_DENSE_VARIABLES and any(map(_is_function, parts)):
        return expr
    return _shortest_quotient(Field([expr], _WORTH_TRYING), expr)


def _multiplied_out(expr: Expr) -> Expr:
    return expand(expr) if check_size(expr) < complexity(expr) else expr


def _by_functions(expr: Expr) -> Expr:
    """`expr` collected by its function calls, each coefficient in its shortest form."""
    if not any(map(_is_function, variables([expr]))):
        return expr
    _WORTH_TRYING.check(check_size(expr, free_of(_is_function)))
    coefficients = gather(expr, _is_function)
    field = Field(coefficients.values(), _WORTH_TRYING)
    return plus(*[times(monomial, _shortest_quotient(field, c)) for monomial, c in coefficients.items()])


def _is_function(part: Expr) -> bool:
    base = split_power(part)[0]
    return isinstance(base, Call) and not is_call(base, S.Plus)


def _shortest_quotient(field: Field, expr: Expr) -> Expr:
    quotient = field.convert(expr)
    forms = [expr]
    terms, leaves = max(map(len, quotient)), complexity(expr)
    if terms <= _MOST_TERMS_PER_LEAF * leaves and all(p.total_degree() <= _HIGHEST_DEGREE for p in quotient):
        forms.append(field.factored(quotient))
        if len(quotient.numerator) < leaves:
            forms += [field.to_expr(quotient), field.expanded(quotient)]
    return simplest(forms)
