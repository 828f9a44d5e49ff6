"""The shortest of the forms that rational algebra gives an expression."""

from collections.abc import Iterable, Iterator

from hpl_bridge.errors import LimitError
from hpl_bridge.expr import Call, Complex, Expr, Integer, Rational, S, is_call
from hpl_bridge.expr.arithmetic import plus, rebuild, split_power, times
from hpl_bridge.symbolic.expansion_size import check_size
from hpl_bridge.symbolic.polynomials import expand, gather
from hpl_bridge.symbolic.rational_functions import Field
from hpl_bridge.symbolic.rings import variables

# Past these, a form is not worth trying.
_MOST_TERMS = 200_000
_MOST_DENSE_VARIABLES = 24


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
    try:
        if check_size(expr) <= _MOST_TERMS:
            forms += _forms(expr)
    except LimitError:
        pass
    if expr.head is S.Times or expr.head is S.Power:
        forms.append(rebuild(expr.head, map(shortened, expr.args)))
    return simplest(forms)


def _forms(expr: Expr) -> Iterator[Expr]:
    parts = variables([expr])
    functions = {part for part in parts if _is_function(part)}
    if len(parts) <= _MOST_DENSE_VARIABLES or not functions:
        field = Field([expr])
        yield _shortest_quotient(field, expr)
        if check_size(expr) < 4 * complexity(expr):
            yield expand(expr)
    if functions:
        coefficients = gather(expr, functions.__contains__)
        field = Field(coefficients.values())
        yield plus(*[times(monomial, _shortest_quotient(field, c)) for monomial, c in coefficients.items()])


def _is_function(part: Expr) -> bool:
    base = split_power(part)[0]
    return isinstance(base, Call) and not is_call(base, S.Plus)


def _shortest_quotient(field: Field, expr: Expr) -> Expr:
    quotient = field.convert(expr)
    forms = [expr, field.factored(quotient)]
    if len(quotient.numerator) < complexity(expr):
        forms += [field.to_expr(quotient), field.expanded(quotient)]
    return simplest(forms)
