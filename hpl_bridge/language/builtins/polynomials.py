"""Polynomials: multiplying out, and taking apart by powers."""

from collections.abc import Callable
from functools import cache

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import ONE, ZERO, Call, Expr, Integer, Number, Rational, S, is_call
from hpl_bridge.expr.arithmetic import (
    divide,
    factors_of,
    plus,
    power,
    rebuild,
    split_coefficient,
    split_power,
    times,
)
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.order import sort_key
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import contains, parts
from hpl_bridge.language.arguments import threaded
from hpl_bridge.language.declaration import HOLD_ALL, builtin, truth
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.matching.patterns import matches
from hpl_bridge.language.numerics.quantities import Quantities
from hpl_bridge.symbolic.containers import map_values


@builtin(
    "Expand",
    arity=(1, 2),
    help="Expand[expr] multiplies out products and powers; Expand[expr, patt] only sums that hold patt.",
    example=("Expand[(1 + x)^2 HPL[{1}, x]]", "HPL[{1}, x] + 2*x*HPL[{1}, x] + x^2*HPL[{1}, x]"),
)
def expand_products(kernel: Kernel, expr: Expr, pattern: Expr | None = None) -> Expr:
    from hpl_bridge.symbolic.polynomials import expand
    from hpl_bridge.symbolic.rings import never

    opaque = never
    if pattern is not None:
        wanted = _matcher(kernel, pattern)
        opaque = cache(lambda total: not any(map(wanted, parts(total))))
    return map_values(lambda value: expand(value, opaque), expr)


@builtin(
    "ExpandAll",
    arity=1,
    help="ExpandAll[expr] multiplies out everywhere, in denominators and arguments too.",
    example=("ExpandAll[f[(1 + x)^2]/(1 - x)^2]", "f[1 + 2*x + x^2]/(1 - 2*x + x^2)"),
)
def expand_all(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic.polynomials import expand
    from hpl_bridge.symbolic.rational_functions import split_fraction

    @cache
    def visit(part: Expr) -> Expr:
        if not isinstance(part, Call) or kernel.attributes(part.head) & HOLD_ALL:
            return part
        numerator, denominator = split_fraction(rebuild(part.head, map(visit, part.args)))
        number, denominator = split_coefficient(denominator)
        return expand(divide(numerator, times(number, expand(denominator))))

    return visit(expr)


@builtin(
    "Collect",
    arity=(2, 3),
    help="Collect[expr, x, h] groups by powers of x (a pattern, or a list), and applies h to coefficients.",
    example=("Collect[a HPL[{1}, x] + b HPL[{1}, x] + c, _HPL]", "c + (a + b)*HPL[{1}, x]"),
)
def collect_powers(kernel: Kernel, expr: Expr, forms: Expr, function: Expr | None = None) -> Expr:
    from hpl_bridge.symbolic.polynomials import collect, free_of

    choices = [_matcher(kernel, form) for form in listed(forms)]

    def group(value: Expr, level: int) -> Expr:
        if level == len(choices):
            return value if function is None else function(value)
        coefficients = collect(value, choices[level], free_of(*choices))
        return plus(*[times(monomial, group(c, level + 1)) for monomial, c in coefficients.items()])

    return map_values(lambda value: group(value, 0), expr)


@builtin(
    "Coefficient",
    arity=(2, 3),
    help="Coefficient[expr, form, n] is the coefficient of form^n, or of form itself.",
    example=("Coefficient[(1 + a x)^3, x, 2]", "3*a^2"),
)
def coefficient(kernel: Kernel, expr: Expr, form: Expr, n: Expr = ONE) -> Expr | None:
    from hpl_bridge.symbolic.polynomials import collect, free_of

    if S.List in (expr.head, form.head, n.head):
        return threaded(S.Coefficient(expr, form, n))
    chosen = _powers_in(form)
    coefficients = collect(_without_order(kernel, expr), chosen, free_of(chosen))
    return coefficients.get(power(form, n), ZERO)


@builtin(
    "CoefficientList",
    arity=2,
    help="CoefficientList[poly, x] lists the coefficients from x^0 up; a list of variables gives an array.",
    example=("CoefficientList[(1 + a x)^2, x]", "{1, 2*a, a^2}"),
)
def coefficient_list(kernel: Kernel, expr: Expr, forms: Expr) -> Expr:
    if is_call(expr, S.List):
        return S.List(*[S.CoefficientList(item, forms) for item in expr.args])
    expr = _without_order(kernel, expr)
    lengths, size = [], 1
    for form in listed(forms):
        exponents = _by_exponent(expr, form)
        if not all(isinstance(exponent, Integer) and exponent.value >= 0 for exponent in exponents):
            raise EvaluationError(f"{brief(expr)} is not a polynomial in {brief(form)}")
        lengths.append(max([e.value + 1 for e in exponents if isinstance(e, Integer)], default=0))
        limits.LIST_LENGTH.check(size := size * lengths[-1])

    def array(value: Expr, level: int) -> Expr:
        if level == len(lengths):
            return value
        found = _by_exponent(value, listed(forms)[level])
        return S.List(*[array(found.get(Integer(n), ZERO), level + 1) for n in range(lengths[level])])

    return array(expr, 0)


@builtin(
    "Exponent",
    arity=(2, 3),
    help="Exponent[expr, x] is the highest power of x in expr; Exponent[expr, x, h] is h of all the powers.",
    example=("Exponent[(1 + x)^3/x, x, List]", "{-1, 0, 1, 2}"),
)
def exponent_of(kernel: Kernel, expr: Expr, form: Expr, function: Expr = S.Max) -> Expr | None:
    if S.List in (expr.head, form.head):
        return threaded(S.Exponent(expr, form, function))
    return function(*sorted(_by_exponent(_without_order(kernel, expr), form), key=sort_key))


@builtin(
    "Variables",
    arity=1,
    help="Variables[expr] lists the parts that a polynomial or a rational function is built from.",
    example=("Variables[Pi x^2/(1 + y) + HPL[{1}, x]]", "{x, y, HPL[{1}, x]}"),
)
def variables_of(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic.rings import variables

    numbers = Quantities(kernel)
    found: set[Expr] = set()
    pending = [expr]
    while pending:
        for part in variables([pending.pop()]):
            base, exponent = split_power(part)
            if is_call(part, S.List):
                pending += part.args
            elif base is not part and isinstance(exponent, Integer | Rational):
                pending.append(base)
            elif part not in numbers:
                found.add(part)
    return S.List(*sorted(found, key=sort_key))


@builtin(
    "PolynomialQ",
    arity=2,
    help="PolynomialQ[expr, x] tells whether expr is a polynomial in x, or in each of a list of variables.",
    example=("{PolynomialQ[x^2/y, x], PolynomialQ[x^2/y, y]}", "{True, False}"),
)
def is_polynomial(kernel: Kernel, expr: Expr, forms: Expr) -> Expr:
    from hpl_bridge.symbolic.rings import variables

    others = variables([expr]).keys() - set(listed(forms))
    return truth(not any(contains(part, form) for part in others for form in listed(forms)))


def _matcher(kernel: Kernel, pattern: Expr) -> Callable[[Expr], bool]:
    return cache(lambda part: matches(kernel, pattern, part))


def _powers_in(form: Expr) -> Callable[[Expr], bool]:
    """A test for powers of the factors of `form`."""
    if any(isinstance(factor, Number) for factor in factors_of(form) or (form,)):
        raise EvaluationError(f"{brief(form)} is not a valid variable")
    exponents = dict(map(split_power, factors_of(form)))

    def is_power(part: Expr) -> bool:
        base, exponent = split_power(part)
        unit = exponents.get(base)
        return unit is not None and (isinstance(unit, Number) or isinstance(divide(exponent, unit), Number))

    return is_power


def _by_exponent(expr: Expr, form: Expr) -> dict[Expr, Expr]:
    from hpl_bridge.symbolic.polynomials import collect

    if is_call(form, S.Times):
        raise EvaluationError(f"{brief(form)} is not a valid variable")
    unit = split_power(form)[1]
    coefficients = collect(expr, _powers_in(form))
    return {ZERO if m is ONE else divide(split_power(m)[1], unit): c for m, c in coefficients.items()}


def _without_order(kernel: Kernel, expr: Expr) -> Expr:
    return kernel.evaluate(S.Normal(expr)) if is_call(expr, S.SeriesData) else expr
