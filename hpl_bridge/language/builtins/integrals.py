"""Integrals, exact and numerical."""

from hpl_bridge.errors import DivergenceError, EvaluationError, UnsupportedError
from hpl_bridge.expr import ONE, ZERO, Call, Expr, S, is_call
from hpl_bridge.expr.arithmetic import plus, subtract, terms_of
from hpl_bridge.expr.nodes import RealNumber
from hpl_bridge.expr.order import sort_key
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import contains, substitute
from hpl_bridge.language import calculus
from hpl_bridge.language.declaration import FALSE, HOLD_ALL, TRUE, builtin
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.quantities import Quantities

_OPTIONS_WITHOUT_EFFECT = ("MaxPoints", "MaxRecursion", "Method", "MinRecursion")


@builtin(
    "HPLInt",
    arity=2,
    help="HPLInt[f, x] is a primitive of HPLs times a rational function with poles at 0, 1 and -1.",
    example=("HPLInt[HPL[{1}, x]^2/x, x]", "2*HPL[{2, 1}, x]"),
)
def hpl_int(kernel: Kernel, expr: Expr, variable: Expr) -> Expr | None:
    from hpl_bridge.symbolic.calculus.integrals import primitive

    call = S.HPLInt(expr, calculus.variable(variable, "HPLInt"))
    if result := calculus.threaded(S.HPLInt, expr, variable) or _of_series(kernel, call):
        return result
    if (exact := calculus.with_exact_numbers(call)) is not call:
        return calculus.rounded(kernel, exact)
    return calculus.or_by_backend(
        kernel, call, variable, lambda: primitive(expr, variable, calculus.scalars_of(kernel))
    )


@builtin(
    "Integrate",
    arity=(2, None),
    options=("Assumptions", "GenerateConditions", "PrincipalValue"),
    help="Integrate[f, x] is a primitive, and Integrate[f, {x, a, b}] a definite integral.",
    example=("Integrate[Log[x]/(1 + x), {x, 0, 1}]", "-Pi^2/12"),
)
def integrate(kernel: Kernel, expr: Expr, *domains: Expr, **options: Expr) -> Expr | None:
    for domain in domains:
        if is_call(domain, S.Rule):
            raise UnsupportedError(f"Integrate does not take the option {brief(domain)}")
        if is_call(domain, S.List) and len(domain.args) != 3:
            raise EvaluationError(f"Integrate takes x or {{x, a, b}}, not {brief(domain)}")
        calculus.variable(_variable(domain), "Integrate")
    given = {name: value for name, value in options.items() if name != "GenerateConditions"}
    call = S.Integrate(expr, *domains, *calculus.rules(given))
    if items := calculus.threaded(S.Integrate, *call.args):
        return items
    if len(domains) == 1 and (result := _of_series(kernel, call)):
        return result
    if (exact := calculus.with_exact_numbers(call)) is not call:
        return calculus.rounded(kernel, exact) or _estimated(kernel, expr, domains)
    for position in reversed(range(len(domains))):
        single = S.Integrate(expr, domains[position], *calculus.rules(given))
        if (result := _single(kernel, single, domains[:position], given)) is None:
            return None
        expr = kernel.evaluate(result)
        if is_call(expr, S.ConditionalExpression, 2):
            if options.get("GenerateConditions") is FALSE:
                expr = expr.args[0]
            elif position:
                return S.Integrate(expr, *domains[:position], *calculus.rules(given))
    return expr


def _estimated(kernel: Kernel, expr: Expr, domains: tuple[Expr, ...]) -> Expr | None:
    """NIntegrate, for a definite integral with machine numbers and no other symbol than its variable."""
    domain = domains[0]
    if len(domains) > 1 or not is_call(domain, S.List):
        return None
    generic = [substitute(part, {domain.args[0]: ONE, S.Infinity: ONE}) for part in (expr, *domain.args[1:])]
    return S.NIntegrate(expr, domain) if all(part in Quantities(kernel) for part in generic) else None


def _variable(domain: Expr) -> Expr:
    return domain.args[0] if is_call(domain, S.List) else domain


def _of_series(kernel: Kernel, call: Call) -> Expr | None:
    from hpl_bridge.symbolic.calculus import series
    from hpl_bridge.symbolic.calculus.series_data import SeriesData

    expr, domain, *options = call.args
    data = SeriesData.of(expr)
    if data and series.variable_of(data) is not _variable(domain):
        return series.with_coefficients(data, lambda coefficient: call.head(coefficient, domain, *options))
    if data and is_call(domain, S.List):
        raise EvaluationError("a series has no definite integral in its own variable; take its Normal first")
    return data and series.integrated(data, calculus.scalars_of(kernel))


def _single(kernel: Kernel, call: Call, outer: tuple[Expr, ...], given: dict[str, Expr]) -> Expr | None:
    """One integral, inside those over the domains `outer`."""
    from hpl_bridge.symbolic.calculus import integrals
    from hpl_bridge.symbolic.calculus.derivative import holds_hpl_of

    expr, domain, *options = call.args
    variable = _variable(domain)
    known = [
        given.get("Assumptions") or kernel.evaluate(calculus.ASSUMPTIONS),
        *map(_between_its_ends, outer),
    ]
    scalars = calculus.scalars_of(kernel, S.List(*known))
    principal = given.get("PrincipalValue") is TRUE

    def integral(integrand: Expr) -> Expr:
        if not is_call(domain, S.List):
            return integrals.indefinite_integral(integrand, variable, scalars)
        conditions: dict[Expr, bool] = {}
        start, end = map(calculus.point, domain.args[1:])
        try:
            result = integrals.definite_integral(
                integrand, variable, start, end, scalars, conditions.__setitem__, principal=principal
            )
        except DivergenceError as error:
            taken = [f", taking {condition}" for condition, usual in conditions.items() if not usual]
            raise DivergenceError(error.reason + "".join(taken)) from None
        for condition, usual in conditions.items():
            _take(kernel, condition, usual, outer)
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


def _between_its_ends(domain: Expr) -> Expr:
    if is_call(domain, S.List) and all(isinstance(end, RealNumber) for end in domain.args[1:]):
        low, high = sorted(domain.args[1:], key=sort_key)
        return S.Less(low, domain.args[0], high)
    return TRUE


def _take(kernel: Kernel, condition: Expr, usual: bool, outer: tuple[Expr, ...]) -> None:
    """Report a condition on an end point, or check it if outer integrals are to vary that end."""
    from hpl_bridge.symbolic.calculus.scalars import UndecidedError

    assert isinstance(condition, Call)
    variables = [_variable(domain) for domain in outer]
    if not any(contains(condition, variable) for variable in variables):
        if not usual:
            kernel.message(
                "Integrate::range", f"the result is for {condition}; Assumptions can say otherwise"
            )
        return
    inside = {ZERO, ONE, *variables, *[subtract(ONE, variable) for variable in variables]}
    bounds = [bound for domain in outer if is_call(domain, S.List) for bound in domain.args[1:]]
    if not inside.issuperset([*condition.args, *bounds]):
        raise UndecidedError(f"the inner integral is known only for {condition}")


@builtin(
    "NIntegrate",
    arity=(2, None),
    attributes=HOLD_ALL,
    options=("WorkingPrecision", "PrecisionGoal", "AccuracyGoal", *_OPTIONS_WITHOUT_EFFECT),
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
