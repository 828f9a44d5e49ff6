"""Arithmetic and the constants."""

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import (
    HALF,
    IMAGINARY_UNIT,
    MINUS_ONE,
    Call,
    Expr,
    Integer,
    Number,
    S,
    arithmetic,
)
from hpl_bridge.expr.numbers import real_and_imaginary
from hpl_bridge.language.declaration import FLAT, LISTABLE, NUMERIC, ORDERLESS, TRUE, builtin, symbol
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.switches import PRODUCT_EXPAND, expand_product

_OPERATION = FLAT | ORDERLESS | LISTABLE | NUMERIC


@builtin(
    "Plus", arity=(0, None), attributes=_OPERATION, help="a + b is a sum.", example=("x + 1 + x", "1 + 2*x")
)
def plus(kernel: Kernel, *terms: Expr) -> Expr:
    return arithmetic.plus(*terms)


@builtin(
    "Times",
    arity=(0, None),
    attributes=_OPERATION,
    help="a b is a product.",
    example=("x y x/2", "(x^2*y)/2"),
)
def times(kernel: Kernel, *factors: Expr) -> Expr:
    return _after_switch(kernel, arithmetic.times(*factors))


@builtin(
    "Power",
    arity=2,
    attributes=LISTABLE | NUMERIC,
    help="a^b is the principal power.",
    example=("8^(1/2)", "2*Sqrt[2]"),
)
def power(kernel: Kernel, base: Expr, exponent: Expr) -> Expr:
    return _after_switch(kernel, arithmetic.power(base, exponent))


def _after_switch(kernel: Kernel, product: Expr) -> Expr:
    if kernel.evaluate(PRODUCT_EXPAND) is TRUE and isinstance(product, Call):
        if product.head in (S.Times, S.Power):
            return expand_product(kernel, product) or product
    return product


@builtin("Subtract", arity=2, help="Subtract[a, b] is a - b.", example=("Subtract[3, 1]", "2"))
def subtract(kernel: Kernel, left: Expr, right: Expr) -> Expr:
    return S.Plus(left, S.Times(MINUS_ONE, right))


@builtin("Minus", arity=1, help="Minus[a] is -a.", example=("Minus[x]", "-x"))
def minus(kernel: Kernel, value: Expr) -> Expr:
    return S.Times(MINUS_ONE, value)


@builtin("Divide", arity=2, help="Divide[a, b] is a/b.", example=("Divide[6, 4]", "3/2"))
def divide(kernel: Kernel, left: Expr, right: Expr) -> Expr:
    return S.Times(left, S.Power(right, MINUS_ONE))


@builtin("Sqrt", arity=1, help="Sqrt[x] is the principal square root.", example=("Sqrt[-4]", "2*I"))
def sqrt(kernel: Kernel, value: Expr) -> Expr:
    return S.Power(value, HALF)


@builtin("Exp", arity=1, help="Exp[x] is E^x.", example=("Exp[I Pi]", "-1"))
def exp(kernel: Kernel, value: Expr) -> Expr:
    return S.Power(S.E, value)


@builtin("Rational", arity=2, help="Rational[p, q] is the fraction p/q.", example=("Rational[2, 4]", "1/2"))
def fraction(kernel: Kernel, numerator: Expr, denominator: Expr) -> Expr | None:
    exact = isinstance(numerator, Integer) and isinstance(denominator, Integer)
    return arithmetic.divide(numerator, denominator) if exact else None


@builtin(
    "Complex", arity=2, help="Complex[a, b] is the number a + b I.", example=("Complex[1, 2]", "1 + 2*I")
)
def complex_from_parts(kernel: Kernel, real: Expr, imag: Expr) -> Expr | None:
    numeric = isinstance(real, Number) and isinstance(imag, Number)
    return arithmetic.plus(real, arithmetic.times(IMAGINARY_UNIT, imag)) if numeric else None


@builtin(
    "CenteredInterval",
    arity=2,
    help="CenteredInterval[mid, rad] is a number within rad of mid; a complex one has rad = r1 + r2 I.",
    example=("CenteredInterval[1, 1/10] < 2", "True"),
)
def centered_interval(kernel: Kernel, middle: Expr, radius: Expr) -> None:
    if isinstance(radius, Number) and any(part.value < 0 for part in real_and_imaginary(radius)):
        raise EvaluationError(f"the radius of a CenteredInterval cannot be negative, as {radius} is")


@builtin(
    "DirectedInfinity",
    arity=(0, 1),
    help="DirectedInfinity[z] is z Infinity.",
    example=("DirectedInfinity[-1]", "-Infinity"),
)
def directed_infinity(kernel: Kernel, direction: Expr | None = None) -> Expr:
    return S.ComplexInfinity if direction is None else S.Times(direction, S.Infinity)


symbol("I", default=IMAGINARY_UNIT, help="I is the imaginary unit.", example=("I^2", "-1"))
symbol("Infinity", help="Infinity is positive infinity.", example=("1/Infinity", "0"))
symbol(
    "ComplexInfinity",
    help="ComplexInfinity is an infinity of no direction.",
    example=("1/ComplexInfinity", "0"),
)
symbol("Pi", attributes=NUMERIC, help="Pi is π.", example=("N[Pi, 10]", "3.141592654`10."))
symbol(
    "E",
    attributes=NUMERIC,
    help="E is the base of the natural logarithm.",
    example=("N[E, 10]", "2.718281828`10."),
)
symbol(
    "EulerGamma",
    attributes=NUMERIC,
    help="EulerGamma is Euler's constant.",
    example=("N[EulerGamma, 5]", "0.57722`5."),
)
symbol(
    "Catalan",
    attributes=NUMERIC,
    help="Catalan is Catalan's constant.",
    example=("N[Catalan, 5]", "0.91597`5."),
)
symbol(
    "GoldenRatio",
    attributes=NUMERIC,
    help="GoldenRatio is (1 + Sqrt[5])/2.",
    example=("N[GoldenRatio, 5]", "1.6180`5."),
)
symbol(
    "Glaisher",
    attributes=NUMERIC,
    help="Glaisher is Glaisher's constant.",
    example=("N[Glaisher, 5]", "1.2824`5."),
)
symbol(
    "Khinchin",
    attributes=NUMERIC,
    help="Khinchin is Khinchin's constant.",
    example=("N[Khinchin, 5]", "2.6855`5."),
)
symbol("Degree", attributes=NUMERIC, help="Degree is Pi/180.", example=("N[Degree, 5]", "0.017453`5."))
