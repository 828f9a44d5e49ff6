"""Precision: from exact to inexact numbers and back."""

from collections.abc import Callable

from flint import fmpq

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import ZERO, Expr, Number, Real, S, complex_number, rational, reals
from hpl_bridge.expr.nodes import RealNumber
from hpl_bridge.expr.numbers import is_machine, real_and_imaginary
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.reals import exact_value
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.language.declaration import builtin, symbol
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.approximation import to_digits
from hpl_bridge.language.numerics.quantities import Quantities

_MACHINE = symbol(
    "MachinePrecision",
    help="MachinePrecision is the precision of machine numbers.",
    example=("Precision[0.5]", "MachinePrecision"),
)
symbol(
    "$MachinePrecision",
    default=reals.machine(reals.MACHINE_DIGITS),
    help="$MachinePrecision is the number of digits of a machine number.",
    example=("Floor[$MachinePrecision]", "15"),
)


@builtin(
    "N",
    arity=(1, 2),
    help="N[expr, d] gives d proved digits; N[expr] a machine number.",
    example=("N[x Pi, 20]", "3.1415926535897932385`20.*x"),
)
def numerical_value(kernel: Kernel, expr: Expr, digits: Expr = _MACHINE) -> Expr | None:
    if kernel.awaited and not kernel.awaited.isdisjoint(parts(S.List(expr, digits))):
        return None
    if S.N in kernel.definitions.rules:
        expr = kernel.evaluate(rewrite(expr, lambda part: _as_defined(kernel, part, digits)))
    return to_digits(kernel, expr, _digits(digits))


def _as_defined(kernel: Kernel, part: Expr, digits: Expr) -> Expr | None:
    """What `N[part] = ...` or `N[part, d_] := ...` says."""
    calls = [S.N(part), S.N(part, digits)] if digits is _MACHINE else [S.N(part, digits)]
    results = (
        rule.apply(kernel, call) for call in calls for rule in kernel.definitions.rules[S.N].candidates(call)
    )
    return next(filter(None, results), None)


def _digits(digits: Expr) -> float | None:
    if digits is _MACHINE:
        return None
    if not isinstance(digits, RealNumber) or digits.value < 1:
        raise EvaluationError(f"the number of digits must be at least 1, not {brief(digits)}")
    if digits.value > limits.DIGITS.value:
        raise limits.DIGITS.error()
    return float(digits.value)


@builtin(
    "Precision",
    arity=1,
    help="Precision[expr] is the least precision of the numbers in expr.",
    example=("Precision[N[Pi, 30]]", "30."),
)
def precision(kernel: Kernel, expr: Expr) -> Expr:
    inexact = _inexact_parts(expr)
    if any(map(is_machine, inexact)):
        return _MACHINE
    digits = [number.digits if number.value else 0.0 for number in inexact if number.digits is not None]
    return reals.machine(min(digits)) if digits else S.Infinity


@builtin(
    "Accuracy",
    arity=1,
    help="Accuracy[expr] is the least number of sure digits after the point.",
    example=("Accuracy[100.`20]", "18."),
)
def accuracy(kernel: Kernel, expr: Expr) -> Expr:
    digits = [
        (reals.MACHINE_DIGITS if number.digits is None else number.digits)
        - (reals.log10(exact_value(number)) if number.value else 0)
        for number in _inexact_parts(expr)
    ]
    return reals.machine(min(digits)) if digits else S.Infinity


def _inexact_parts(expr: Expr) -> list[Real]:
    numbers = [part for part in parts(expr) if isinstance(part, Number)]
    return [part for number in numbers for part in real_and_imaginary(number) if isinstance(part, Real)]


@builtin(
    "SetPrecision",
    arity=2,
    help="SetPrecision[expr, d] declares the decimals in expr good to d digits.",
    example=("SetPrecision[0.5, 5]", "0.50000`5."),
)
def set_precision(kernel: Kernel, expr: Expr, digits: Expr) -> Expr:
    exact = rewrite(expr, reals.exact_decimal)
    return exact if digits is S.Infinity else S.N(exact, digits)


@builtin(
    "Chop",
    arity=(1, 2),
    help="Chop[expr, d] makes inexact numbers smaller than d, or 10^-10, exactly 0.",
    example=("Chop[1. + 1.*^-15 I]", "1."),
)
def chop(kernel: Kernel, expr: Expr, threshold: Expr | None = None) -> Expr:
    bound = fmpq(1, 10**10) if threshold is None else _tolerance(threshold)
    return _each_inexact(expr, lambda number: ZERO if abs(exact_value(number)) < bound else number)


@builtin(
    "Rationalize",
    arity=(1, 2),
    help="Rationalize[x, d] is the simplest fraction within d of x.",
    example=("{Rationalize[0.3], Rationalize[Pi, 1/100]}", "{3/10, 22/7}"),
)
def rationalize(kernel: Kernel, expr: Expr, tolerance: Expr | None = None) -> Expr:
    allowed = fmpq(0) if tolerance is None else _tolerance(tolerance)
    if allowed and not isinstance(expr, Number) and expr in Quantities(kernel):
        expr = to_digits(kernel, expr, max(0, -reals.log10(allowed)) + 30)

    def simplest(number: Real) -> RealNumber:
        value = exact_value(number)
        uncertainty = max(allowed, reals.radius(number) or abs(value) / 2**53)
        fraction = _simplest_between(value - uncertainty, value + uncertainty)
        # Mathematica's test that the fraction is more than an accident of the digits.
        convincing = tolerance is not None or uncertainty * fraction.q**2 < fmpq(1, 10**4) or fraction.q == 1
        return rational(fraction) if convincing else number

    return _each_inexact(expr, simplest)


def _simplest_between(low: fmpq, high: fmpq) -> fmpq:
    """The fraction of least denominator in [low, high], by the continued fractions of the two ends."""
    p, q, previous_p, previous_q = 1, 0, 0, 1
    while low.ceil() > high:
        whole = int(low.floor())
        p, q, previous_p, previous_q = whole * p + previous_p, whole * q + previous_q, p, q
        low, high = 1 / (high - whole), 1 / (low - whole)
    whole = int(low.ceil() if q else round((low + high) / 2))
    return fmpq(whole * p + previous_p, whole * q + previous_q)


def _tolerance(tolerance: Expr) -> fmpq:
    if not isinstance(tolerance, RealNumber) or tolerance.value < 0:
        raise EvaluationError(
            f"a tolerance must be a real number that is not negative, not {brief(tolerance)}"
        )
    return exact_value(tolerance)


def _each_inexact(expr: Expr, change: Callable[[Real], RealNumber]) -> Expr:
    def visit(part: Expr) -> Expr | None:
        if isinstance(part, Number):
            real, imag = (change(x) if isinstance(x, Real) else x for x in real_and_imaginary(part))
            return complex_number(real, imag)
        return part if part.head is S.CenteredInterval else None

    return rewrite(expr, visit)
