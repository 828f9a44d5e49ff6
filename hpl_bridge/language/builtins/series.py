"""Series and limits."""

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Expr, Integer, Number, S, String, is_call
from hpl_bridge.expr.arithmetic import negate, power, times
from hpl_bridge.expr.numbers import EXACT_REAL, is_machine, is_zero
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import contains
from hpl_bridge.language import arguments, calculus
from hpl_bridge.language.declaration import TRUE, builtin, symbol
from hpl_bridge.language.kernel import Kernel

_BOTH_SIDES = (ONE, MINUS_ONE)
_NAMED_DIRECTIONS = {
    String("FromAbove"): (ONE,),
    String("FromBelow"): (MINUS_ONE,),
    String("TwoSided"): _BOTH_SIDES,
    S.Reals: _BOTH_SIDES,
    S.Automatic: _BOTH_SIDES,
}


@builtin(
    "Series",
    arity=(2, None),
    options=("Assumptions", "Direction"),
    help="Series[f, {x, x0, n}] is the series of f up to the power n; HPLs at 1 run in powers of 1 - x.",
    example=("Normal[Series[HPL[{2}, x], {x, 1, 1}]]", "Pi^2/6 + (1 - x)*(-1 + Log[1 - x])"),
)
def series(kernel: Kernel, expr: Expr, *specifications: Expr, **options: Expr) -> Expr | None:
    result: Expr | None = expr
    for specification in specifications:
        result = result and _series(kernel, result, specification, options)
    return result


def _series(kernel: Kernel, expr: Expr, specification: Expr, options: dict[str, Expr]) -> Expr | None:
    from hpl_bridge.symbolic.calculus import series as engine
    from hpl_bridge.symbolic.calculus.series_data import SeriesData

    variable, point, last = _specification(specification, "Series")
    order = arguments.integer(last, "the order of a series")
    if is_machine(point):
        return _near_machine_number(kernel, S.Series(expr, specification, *calculus.rules(options)), point)
    data = SeriesData.of(expr)
    if data and engine.variable_of(data) is not variable:
        return engine.with_coefficients(data, lambda c: _inner_series(c, specification, options))
    if items := calculus.threaded(S.Series, expr, specification, *calculus.rules(options)):
        return items
    directions = _directions(options.get("Direction", S.Automatic))
    if not set(directions) <= set(_BOTH_SIDES):
        raise EvaluationError("the Direction of a series must be real")
    side = directions[0] if len(directions) == 1 else None
    scalars = calculus.scalars_of(kernel, options.get("Assumptions"))
    call = S.Series(expr, specification, *calculus.rules(options))
    return calculus.or_by_backend(
        kernel, call, variable, lambda: engine.series(expr, variable, point, order, scalars, side)
    )


def _near_machine_number(kernel: Kernel, call: Call, point: Expr) -> Expr | None:
    """The series at the exact decimal, where a pole is seen as one, in machine numbers."""
    result = calculus.rounded(kernel, calculus.with_exact_numbers(call))
    result = result and kernel.evaluate(result)
    if is_call(result, S.SeriesData) and result.args[1] is calculus.with_exact_numbers(point) is not ZERO:
        return S.SeriesData(result.args[0], point, *result.args[2:])
    return result


def _inner_series(expr: Expr, specification: Expr, options: dict[str, Expr]) -> Expr:
    return S.Series(expr, specification, *calculus.rules(options))


def _specification(specification: Expr, function: str) -> tuple[Expr, Expr, Expr]:
    if not is_call(specification, S.List, 3):
        raise EvaluationError(f"{function} takes {{x, x0, n}}, not {brief(specification)}")
    variable, point, order = specification.args
    return calculus.variable(variable, function), _checked_point(point, variable), order


def _checked_point(point: Expr, variable: Expr) -> Expr:
    if contains(calculus.point(point), variable):
        raise EvaluationError(f"{variable} cannot tend to {brief(point)}")
    return point


def combine_series(kernel: Kernel, call: Call) -> Expr | None:
    """The series of a numeric function that has a SeriesData among its arguments."""
    from hpl_bridge.symbolic.calculus.series import combine
    from hpl_bridge.symbolic.calculus.series_data import SeriesData

    if not any(map(SeriesData.of, call.args)):
        return None
    try:
        return combine(call, calculus.scalars_of(kernel))
    except UnsupportedError:
        return None


symbol(
    "SeriesData",
    arity=6,
    help="SeriesData[x, x0, {a, ...}, m, n, d] is a (x - x0)^(m/d) + ... with a remainder of order n/d.",
    example=("1/SeriesData[x, 0, {1, -1}, 0, 3, 1]", "SeriesData[x, 0, {1, 1, 1}, 0, 3, 1]"),
)


@builtin(
    "O",
    arity=(1, 2),
    help="O[x]^n is a remainder of order x^n, and O[x, x0]^n one of order (x - x0)^n.",
    example=("Exp[x] + O[x]^3", "SeriesData[x, 0, {1, 1, 1/2}, 0, 3, 1]"),
)
def remainder(kernel: Kernel, variable: Expr, point: Expr = ZERO) -> Expr:
    if is_call(variable, S.Power, 2) and variable.args[1] is MINUS_ONE and point is ZERO:
        variable, point = variable.args[0], S.Infinity
    return S.SeriesData(variable, point, S.List(), ONE, ONE, ONE)


@builtin(
    "Normal",
    arity=1,
    help="Normal[expr] drops the remainder of each series, and makes an Association a list of rules.",
    example=("{Normal[1 + x + O[x]^2], Normal[<|a -> 1|>]}", "{1 + x, {a -> 1}}"),
)
def normal(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic.calculus import series_data

    return series_data.normal(_as_rules(expr))


def _as_rules(expr: Expr) -> Expr:
    if is_call(expr, S.List):
        return S.List(*map(_as_rules, expr.args))
    return S.List(*expr.args) if is_call(expr, S.Association) else expr


@builtin(
    "SeriesCoefficient",
    arity=(2, None),
    options=("Assumptions", "Direction"),
    help="SeriesCoefficient[f, {x, x0, n}] is the coefficient of (x - x0)^n; it also takes a series and n.",
    example=("SeriesCoefficient[HPL[{2}, x], {x, 0, 3}]", "1/9"),
)
def series_coefficient(kernel: Kernel, expr: Expr, *specifications: Expr, **options: Expr) -> Expr | None:
    if items := calculus.threaded(S.SeriesCoefficient, expr, *specifications, *calculus.rules(options)):
        return items
    result: Expr | None = expr
    for specification in specifications:
        if is_call(specification, S.List):
            result = result and _coefficient_of_function(kernel, result, specification, options)
        else:
            result = result and _coefficient_of_series(result, specification)
    return result


def _coefficient_of_function(
    kernel: Kernel, expr: Expr, specification: Expr, options: dict[str, Expr]
) -> Expr | None:
    variable, point, exponent = _specification(specification, "SeriesCoefficient")
    if not isinstance(exponent, EXACT_REAL):
        return None
    order = Integer(-(-exponent.value.numerator // exponent.value.denominator))
    result = kernel.evaluate(_inner_series(expr, S.List(variable, point, order), options))
    if not contains(result, variable):
        return result if exponent is ZERO else ZERO
    if not is_call(result, S.SeriesData):
        return None
    coefficient = _coefficient_of_series(result, exponent)
    reflected = result.args[0] is not variable and isinstance(exponent, Integer)
    return coefficient and times(power(MINUS_ONE, exponent) if reflected else ONE, coefficient)


def _coefficient_of_series(expr: Expr, exponent: Expr) -> Expr | None:
    from hpl_bridge.symbolic.calculus.series_data import SeriesData
    from hpl_bridge.symbolic.calculus.truncated import as_exponent

    data = SeriesData.of(expr)
    if not isinstance(exponent, EXACT_REAL):
        return None
    if data is None:
        return (expr if exponent is ZERO else ZERO) if isinstance(expr, Number) else None
    if as_exponent(exponent) >= data.order:
        raise EvaluationError(f"the series is known only below the power {data.order}, so not at {exponent}")
    return data.terms.get(as_exponent(exponent), ZERO)


@builtin(
    "Limit",
    arity=2,
    options=("Analytic", "Assumptions", "Direction"),
    help='Limit[f, x -> x0] is the limit from both sides; Direction -> "FromBelow" or "FromAbove" takes one.',
    example=("Limit[HPL[{2}, -x]/Log[x]^2, x -> Infinity]", "-1/2"),
)
def limit(kernel: Kernel, expr: Expr, rule: Expr, **options: Expr) -> Expr | None:
    from hpl_bridge.symbolic.calculus import limit as engine

    call = S.Limit(expr, rule, *calculus.rules(options))
    if items := calculus.threaded(S.Limit, *call.args):
        return items
    if (exact := calculus.with_exact_numbers(call)) is not call:
        return calculus.rounded(kernel, exact)
    if is_call(rule, S.List) and rule.args:
        for item in reversed(rule.args):
            expr = S.Limit(expr, item, *call.args[2:])
        return expr
    if not is_call(rule, S.Rule, 2):
        raise EvaluationError(f"Limit takes x -> x0, not {brief(rule)}")
    variable = calculus.variable(rule.args[0], "Limit")
    point = _checked_point(rule.args[1], variable)
    if point is S.ComplexInfinity:
        raise EvaluationError("a limit at infinity needs a direction, as Infinity and -Infinity have")
    scalars = calculus.scalars_of(
        kernel, options.get("Assumptions"), analytic=options.get("Analytic") is TRUE
    )
    if "Direction" in options:
        directions = _directions(options["Direction"])
    else:
        directions = (side,) if (side := scalars.assumed_side(variable, point)) else _BOTH_SIDES
    try:
        return calculus.or_by_backend(
            kernel, call, variable, lambda: engine.limit(expr, variable, point, scalars, directions)
        )
    except engine.NoLimitError as error:
        if point in _BOTH_SIDES and "Direction" not in options and contains(expr, S.HPL):
            # Beyond ±1 lies a cut. As with Series, the limit that is meant is the one from inside.
            kernel.message("Limit::inside", f"{error.reason}; the limit from inside (-1, 1) is taken")
            return engine.limit(expr, variable, point, scalars, (negate(point),))
        kernel.message("Limit::twosided", f"{error.reason}; give a Direction")
        return S.Indeterminate


def _directions(option: Expr) -> tuple[Expr, ...]:
    """The sides of the point on which the variable lies; a number is the direction in which it moves."""
    if option in _NAMED_DIRECTIONS:
        return _NAMED_DIRECTIONS[option]
    if not isinstance(option, Number) or is_zero(option):
        raise EvaluationError(
            f'a Direction is "FromAbove", "FromBelow", "TwoSided" or a number, not {option}'
        )
    return (negate(option),)
