"""Rational functions: common denominators, factors and partial fractions."""

from hpl_bridge.expr import IMAGINARY_UNIT, Expr, Number, S, Symbol
from hpl_bridge.expr.arithmetic import plus, terms_of
from hpl_bridge.expr.numbers import is_machine
from hpl_bridge.language.declaration import LISTABLE, builtin
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.symbolic.containers import map_values


@builtin(
    "Together",
    arity=1,
    help="Together[expr] puts the terms over a common denominator and cancels.",
    example=("Together[1/(1 + x) + 1/x]", "(1 + 2*x)/(x*(1 + x))"),
)
def together(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic import rational_functions

    return map_values(rational_functions.together, expr)


@builtin(
    "Cancel",
    arity=1,
    help="Cancel[expr] cancels common factors of the numerator and the denominator of each term.",
    example=("Cancel[(x^2 - 1)/(x - 1)]", "1 + x"),
)
def cancel(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic import rational_functions

    def in_term(term: Expr) -> Expr:
        denominator = rational_functions.split_fraction(term)[1]
        if isinstance(denominator, Number):
            return term
        if _needs_more_than_rationals(term):
            return kernel.algebra.transform(S.Cancel(term))
        return rational_functions.together(term)

    return map_values(lambda value: plus(*map(in_term, terms_of(value))), expr)


@builtin(
    "Factor",
    arity=1,
    options=("Extension", "GaussianIntegers", "Modulus"),
    help="Factor[expr] factors over the rationals, or as Extension, GaussianIntegers or Modulus says.",
    example=("Factor[x^2 HPL[{1}, x] - HPL[{1}, x]]", "(-1 + x)*(1 + x)*HPL[{1}, x]"),
)
def factor(kernel: Kernel, expr: Expr, **options: Expr) -> Expr:
    from hpl_bridge.symbolic import rational_functions

    rules = [S.Rule(Symbol(name), value) for name, value in options.items()]

    def in_value(value: Expr) -> Expr:
        if options or _needs_more_than_rationals(value):
            return kernel.algebra.transform(S.Factor(value, *rules))
        return rational_functions.factor(value)

    return map_values(in_value, expr)


@builtin(
    "Apart",
    arity=(1, 2),
    help="Apart[expr, x] gives partial fractions in x, or in the last variable of the denominator.",
    example=("Apart[1/(x (1 + x))]", "x^(-1) - (1 + x)^(-1)"),
)
def apart(kernel: Kernel, expr: Expr, *variable: Expr) -> Expr:
    return map_values(lambda value: kernel.algebra.transform(S.Apart(value, *variable)), expr)


@builtin(
    "Numerator",
    arity=1,
    attributes=LISTABLE,
    help="Numerator[expr] is the product of the factors that have no negative exponent.",
    example=("Numerator[2 x/(3 y)]", "2*x"),
)
def numerator(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic import rational_functions

    return rational_functions.split_fraction(expr)[0]


@builtin(
    "Denominator",
    arity=1,
    attributes=LISTABLE,
    help="Denominator[expr] is the reciprocal of the factors that have a negative exponent.",
    example=("Denominator[2 x/(3 y)]", "3*y"),
)
def denominator(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic import rational_functions

    return rational_functions.split_fraction(expr)[1]


def _needs_more_than_rationals(expr: Expr) -> bool:
    from hpl_bridge.symbolic import rational_functions

    generators = rational_functions.Field([expr]).ring.generators
    return any(generator is IMAGINARY_UNIT or is_machine(generator) for generator in generators)
