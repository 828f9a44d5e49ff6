"""The rewrites of HPL 2.0 that change the argument."""

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Expr, S
from hpl_bridge.expr.harmonic import HPLCall, as_hpl, hpl
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import parts
from hpl_bridge.language.declaration import HOLD_FIRST, builtin, symbol
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.quantities import DEFAULT_SIGN, sign_of
from hpl_bridge.language.switches import KNOWN_FUNCTIONS, SIMPLER_ARGUMENT, is_on, sides_of


@builtin(
    "HPLConvertToSimplerArgument",
    arity=1,
    help="HPLConvertToSimplerArgument[expr] writes HPLs of -x, x^2, 1 - x, 1/x and the like in HPLs of x.",
    example=("HPLConvertToSimplerArgument[HPL[{2}, 1 - x]]", "Pi^2/6 + HPL[{1, 0}, x]"),
)
def convert_to_simpler_argument(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic.transformations import simpler_arguments

    return simpler_arguments(expr, sides_of(kernel))


@builtin(
    "HPLArgTransform",
    arity=(2, 3),
    options=("AnalyticContinuationSign", "HPLAnalyticContinuationSign"),
    help="HPLArgTransform[expr, x -> r, s] writes each HPL[m, X] in HPLs of r(X); s is the sign of Im X.",
    example=("HPLArgTransform[HPL[{1}, X], x -> 1/x, s]", "I*Pi*s + HPL[{0}, X^(-1)] + HPL[{1}, X^(-1)]"),
)
def arg_transform(kernel: Kernel, expr: Expr, rule: Expr, delta: Expr | None = None, **options: Expr) -> Expr:
    from hpl_bridge.algebra.transformations import can_transform, transformed_size
    from hpl_bridge.symbolic.rewriting import replace_hpls
    from hpl_bridge.symbolic.transformations import map_of_rule, transformed

    if delta and delta.head in (S.List, S.Rule, S.String):
        raise EvaluationError(f"the continuation sign must be 1, -1 or a symbol, not {brief(delta)}")
    change, sides = map_of_rule(rule), sides_of(kernel)
    assumed = sign_of(kernel, delta or next(iter(options.values()), None))
    signed = _must_keep_sides(kernel)

    words = [call.word for part in parts(expr) if (call := as_hpl(part))]
    limits.TERMS.check(sum(transformed_size(word, change) for word in words if can_transform(word, change)))

    def transform(call: HPLCall) -> Expr | None:
        if can_transform(call.word, change):
            return transformed(call, change, sides.of(call, assumed), sides, signed=signed)
        text = f"{brief(hpl(*call))} cannot be written in HPLs after {rule}"
        kernel.message("HPLArgTransform::WrongWeight", text)
        return None

    return replace_hpls(expr, transform)


@builtin(
    "HPLAnalyticContinuation",
    arity=1,
    attributes=HOLD_FIRST,
    options=(
        "AnalyticContinuationRegion",
        "AnalyticContinuationSign",
        "HPLAnalyticContinuationRegion",
        "HPLAnalyticContinuationSign",
    ),
    help="HPLAnalyticContinuation[expr, options] writes HPLs of a real argument in HPLs of one in (0, 1).",
    example=("HPLAnalyticContinuation[HPL[{0}, -3]]", "I*Pi - HPL[{0}, 1/3]"),
)
def analytic_continuation(kernel: Kernel, expr: Expr, **given: Expr) -> Expr:
    from hpl_bridge.symbolic.rewriting import replace_hpls
    from hpl_bridge.symbolic.sides import Region
    from hpl_bridge.symbolic.transformations import CONTINUATIONS, continued

    regions: dict[Expr | None, Region | None] = {
        None: None,
        S.minftom1: Region.BELOW_MINUS_ONE,
        S.m1to0: Region.MINUS_ONE_TO_ZERO,
        S.onetoinf: Region.ABOVE_ONE,
    }
    options = {name.removeprefix("HPL"): value for name, value in given.items()}
    name = options.get("AnalyticContinuationRegion")
    if name not in regions:
        raise EvaluationError(f"the region must be minftom1, m1to0 or onetoinf, not {name}")
    assumed, sides = sign_of(kernel, options.get("AnalyticContinuationSign")), sides_of(kernel)
    signed = _must_keep_sides(kernel)

    def continuation(call: HPLCall) -> Expr | None:
        region = sides.region(call.argument) or regions[name]
        if region is None or region not in CONTINUATIONS:
            return None
        return continued(call, region, sides.of(call, assumed), sides, signed=signed)

    # No side may be chosen before ours: not by these switches, nor by an HPL that evaluates at once.
    with kernel.definitions.localised([KNOWN_FUNCTIONS, SIMPLER_ARGUMENT, DEFAULT_SIGN]):
        kernel.definitions.set_value(DEFAULT_SIGN, assumed)
        expr = kernel.evaluate(expr)
    return replace_hpls(expr, continuation)


def _must_keep_sides(kernel: Kernel) -> bool:
    """Whether new HPLs will be transformed straight back, for which they need to know their side."""
    return is_on(kernel, SIMPLER_ARGUMENT)


symbol(
    "AnalyticContinuationRegion",
    help="AnalyticContinuationRegion is the option that says where a real argument lies.",
    example=(
        "HPLAnalyticContinuation[HPL[{0}, x], AnalyticContinuationRegion -> onetoinf]",
        "-HPL[{0}, x^(-1)]",
    ),
)
for _name, _interval, _result in (
    ("minftom1", "x < -1", "I*Pi - HPL[{0}, -x^(-1)]"),
    ("m1to0", "-1 < x < 0", "I*Pi + HPL[{0}, -x]"),
    ("onetoinf", "x > 1", "-HPL[{0}, x^(-1)]"),
):
    symbol(
        _name,
        help=f"{_name} is the AnalyticContinuationRegion {_interval}.",
        example=(f"HPLAnalyticContinuation[HPL[{{0}}, x], AnalyticContinuationRegion -> {_name}]", _result),
    )
