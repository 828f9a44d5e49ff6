"""Derivatives."""

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import ZERO, Call, Expr, Integer, S, Symbol, is_call
from hpl_bridge.expr.traversal import parts, substitute
from hpl_bridge.language import arguments, calculus
from hpl_bridge.language.declaration import builtin, when_applied
from hpl_bridge.language.kernel import Kernel


@builtin(
    "D",
    arity=(1, None),
    help="D[f, x] is the derivative, D[f, {x, n}] the n-th, and D[f, {{x, y}}] the gradient.",
    example=("D[HPL[{1, 3}, x], x]", "HPL[{3}, x]/(1 - x)"),
)
def differentiate(kernel: Kernel, expr: Expr, *variables: Expr) -> Expr | None:
    if is_call(expr, S.Association):
        return calculus.threaded(S.D, expr, *variables)
    for specification in variables:
        variable, count = specification, 1
        if is_call(specification, S.List) and len(specification.args) in (1, 2):
            variable, *given = specification.args
            count = arguments.integer(given[0], "the order of a derivative", least=0) if given else 1
        limits.SERIES_ORDER.check(count)
        for _ in range(count):
            expr = kernel.evaluate(_gradient(kernel, expr, variable))
    return expr


def _gradient(kernel: Kernel, expr: Expr, variable: Expr) -> Expr:
    if not is_call(variable, S.List):
        return _derivative(kernel, expr, calculus.variable(variable, "D"))
    if is_call(expr, S.List):
        return S.List(*[_gradient(kernel, item, variable) for item in expr.args])
    return S.List(*[_gradient(kernel, expr, item) for item in variable.args])


def _derivative(kernel: Kernel, expr: Expr, variable: Expr) -> Expr:
    from hpl_bridge.symbolic.calculus.derivative import derivative
    from hpl_bridge.symbolic.calculus.series_data import SeriesData

    def fallback(call: Call, _: Expr) -> Expr | None:
        if data := SeriesData.of(call):
            from hpl_bridge.symbolic.calculus import series

            if series.variable_of(data) is variable:
                return series.differentiated(data, calculus.scalars_of(kernel))
            if variable in parts(data.point):
                raise EvaluationError(f"a series cannot be differentiated by its point {data.point}")
            return series.with_coefficients(data, lambda c: _derivative(kernel, c, variable))
        return (
            kernel.algebra.transform(S.D(call, variable)) if calculus.is_builtin(kernel, call.head) else None
        )

    return derivative(expr, variable, fallback)


@builtin(
    "Derivative",
    arity=(1, None),
    help="Derivative[n][f][x], or f'[x], is the n-th derivative of f at x.",
    example=("f[x_] := HPL[{2}, x]; {f'[y], g'[y]}", "{HPL[{1}, y]/y, Derivative[1][g][y]}"),
)
def derivative_operator(kernel: Kernel, *orders: Expr) -> None:
    return None


@when_applied("Derivative")
def apply_derivative(kernel: Kernel, call: Call) -> Expr | None:
    if is_call(call.head, S.Derivative):
        return _operator_applied(call.head, call)
    operator = call.head
    if not (isinstance(operator, Call) and is_call(operator.head, S.Derivative) and len(operator.args) == 1):
        return None
    orders, function = operator.head.args, operator.args[0]
    if len(orders) != len(call.args) or not all(_is_count(order) or _is_zeros(order) for order in orders):
        return None
    is_builtin = calculus.is_builtin(kernel, function)
    if isinstance(function, Symbol) and not (is_builtin or kernel.definitions.defines(function)):
        return None
    # A user's function may hold the slots of an outer derivative, so its own must be new.
    slots = [
        arg if _is_zeros(order) else Symbol(f"Derivative`x{i}") if is_builtin else kernel.new_name("x")
        for i, (order, arg) in enumerate(zip(orders, call.args, strict=True))
    ]
    generic = Call(operator, slots)
    body = kernel.evaluate(function(*slots))
    if body is function(*slots) and not is_builtin:
        return None
    for slot, order in zip(slots, orders, strict=True):
        for _ in range(order.value if isinstance(order, Integer) else 0):
            body = _derivative(kernel, body, slot)
    return None if body is generic else substitute(body, dict(zip(slots, call.args, strict=True)))


def _operator_applied(operator: Call, call: Call) -> Expr | None:
    """Derivative[0][f] is f, and f'' is Derivative[2][f]."""
    if len(call.args) != 1:
        return None
    function = call.args[0]
    if all(map(_is_zeros, operator.args)):
        return function
    if isinstance(function, Call) and is_call(function.head, S.Derivative, len(operator.args)):
        return S.Derivative(*map(S.Plus, operator.args, function.head.args))(*function.args)
    return None


def _is_count(order: Expr) -> bool:
    if isinstance(order, Integer):
        limits.SERIES_ORDER.check(order.value)
    return isinstance(order, Integer) and order.value > 0


def _is_zeros(order: Expr) -> bool:
    return order is ZERO or (is_call(order, S.List) and all(map(_is_zeros, order.args)))
