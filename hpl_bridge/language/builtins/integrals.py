"""Integrals, exact and numerical."""

from hpl_bridge.errors import DivergenceError, EvaluationError, UnsupportedError
from hpl_bridge.expr import ONE, ZERO, Call, Expr, S, is_call
from hpl_bridge.expr.arithmetic import plus, subtract, terms_of
from hpl_bridge.expr.traversal import contains
from hpl_bridge.language import calculus
from hpl_bridge.language.arguments import brief
from hpl_bridge.language.declaration import HOLD_ALL, builtin
from hpl_bridge.language.kernel import Kernel


@builtin(
    "HPLInt",
    arity=2,
    help="HPLInt[f, x] is a primitive of HPLs times a rational function with poles at 0, 1 and -1.",
    example=("HPLInt[HPL[{1}, x]^2/x, x]", "2*HPL[{2, 1}, x]"),
)
def hpl_int(kernel: Kernel, expr: Expr, variable: Expr) -> Expr | None:
    from hpl_bridge.symbolic.calculus.integrals import primitive

    call = S.HPLInt(expr, calculus.variable(variable, "HPLInt"))
    return _termwise(kernel, call) or calculus.or_by_backend(
        kernel, call, variable, lambda: primitive(expr, variable, calculus.scalars_of(kernel))
    )


@builtin(
    "Integrate",
    arity=(2, None),
    options=("Assumptions", "GenerateConditions"),
    help="Integrate[f, x] is a primitive, and Integrate[f, {x, a, b}] a definite integral.",
    example=("Integrate[Log[x]/(1 + x), {x, 0, 1}]", "-Pi^2/12"),
)
def integrate(kernel: Kernel, expr: Expr, *domains: Expr, **options: Expr) -> Expr | None:
    assumptions = options.get("Assumptions")
    for domain in domains:
        if is_call(domain, S.Rule):
            raise UnsupportedError(f"Integrate does not take the option {brief(domain)}")
        if is_call(domain, S.List) and len(domain.args) != 3:
            raise EvaluationError(f"Integrate takes x or {{x, a, b}}, not {brief(domain)}")
        calculus.variable(_variable(domain), "Integrate")
    call = S.Integrate(expr, *domains, *([S.Rule(S.Assumptions, assumptions)] if assumptions else []))
    if len(domains) == 1 and (result := _termwise(kernel, call)):
        return result
    return calculus.exactly(kernel, call) or _nested(kernel, call, domains, assumptions)


def _variable(domain: Expr) -> Expr:
    return domain.args[0] if is_call(domain, S.List) else domain


def _termwise(kernel: Kernel, call: Call) -> Expr | None:
    """The integral of a list or a series."""
    from hpl_bridge.symbolic.calculus import series
    from hpl_bridge.symbolic.calculus.series_data import SeriesData

    expr, domain, *options = call.args
    if is_call(expr, S.List):
        return S.List(*[call.head(item, domain, *options) for item in expr.args])
    data = SeriesData.of(expr)
    if data and series.variable_of(data) is not _variable(domain):
        return series.with_coefficients(data, lambda coefficient: call.head(coefficient, domain, *options))
    if data and is_call(domain, S.List):
        raise EvaluationError("a series has no definite integral in its own variable; take its Normal first")
    return data and series.integrated(data, calculus.scalars_of(kernel))


def _nested(kernel: Kernel, call: Call, domains: tuple[Expr, ...], assumptions: Expr | None) -> Expr | None:
    """Integrate over each domain in turn, the last one first."""
    result: Expr | None = call.args[0]
    for position in reversed(range(len(domains))):
        if result is None:
            break
        single = S.Integrate(result, domains[position], *call.args[1 + len(domains) :])
        result = _single(kernel, single, domains[:position], assumptions)
        result = result and kernel.evaluate(result)
    return result


def _single(kernel: Kernel, call: Call, outer: tuple[Expr, ...], assumptions: Expr | None) -> Expr | None:
    from hpl_bridge.symbolic.calculus import integrals
    from hpl_bridge.symbolic.calculus.derivative import holds_hpl_of

    expr, domain, *options = call.args
    variable = _variable(domain)
    scalars = calculus.scalars_of(kernel, assumptions)

    def integral(integrand: Expr) -> Expr:
        if not is_call(domain, S.List):
            return integrals.indefinite_integral(integrand, variable, scalars)
        conditions: list[Expr] = []
        result = integrals.definite_integral(integrand, *domain.args, scalars, conditions.append)
        for condition in conditions:
            _take(kernel, condition, outer)
        return result

    def work() -> Expr:
        try:
            return integral(expr)
        except UnsupportedError:
            others = plus(*[term for term in terms_of(expr) if not holds_hpl_of(term, variable)])
            if others in (ZERO, expr):
                raise
        # The terms without HPLs may be within the backend's reach.
        try:
            ours = integral(subtract(expr, others))
            return plus(ours, kernel.evaluate(S.Integrate(others, domain, *options)))
        except DivergenceError:
            raise UnsupportedError(
                "the terms with HPLs and those without cannot be integrated apart"
            ) from None

    return calculus.or_by_backend(kernel, call, variable, work)


def _take(kernel: Kernel, condition: Expr, outer: tuple[Expr, ...]) -> None:
    """Report a condition on an end point, or check it if outer integrals are to vary that end."""
    assert isinstance(condition, Call)
    variables = [_variable(domain) for domain in outer]
    if not any(contains(condition, variable) for variable in variables):
        kernel.message("Integrate::range", f"the result is for {condition}; Assumptions can say otherwise")
        return
    inside = {ZERO, ONE, *variables, *[subtract(ONE, variable) for variable in variables]}
    bounds = [bound for domain in outer if is_call(domain, S.List) for bound in domain.args[1:]]
    if not inside.issuperset([*condition.args, *bounds]):
        raise UnsupportedError(f"the inner integral is known only for {condition}")


@builtin(
    "NIntegrate",
    arity=(2, None),
    attributes=HOLD_ALL,
    options=(
        "WorkingPrecision",
        "PrecisionGoal",
        "AccuracyGoal",
        "MaxRecursion",
        "MinRecursion",
        "MaxPoints",
        "Method",
    ),
    help="NIntegrate[f, {x, a, b}] estimates an integral numerically; its digits are not proved.",
    example=("Round[1000 NIntegrate[HPL[{1}, x]/x, {x, 0, 1}]]", "1645"),
)
def nintegrate(kernel: Kernel, expr: Expr, *domains: Expr, **options: Expr) -> Expr:
    from hpl_bridge.language.numerics.integration import estimate

    if len(domains) > 1:
        raise UnsupportedError(
            f"NIntegrate takes one variable and its usual options, not {brief(domains[1])}"
        )
    return estimate(
        kernel, expr, domains[0], {name: kernel.evaluate(value) for name, value in options.items()}
    )
