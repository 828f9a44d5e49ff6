"""The functions of the HPL package, on SymPy expressions. The package's messages become warnings."""

from typing import Any

import sympy

from hpl_bridge.errors import EvaluationError
from hpl_sympy.evaluation import call, rule
from hpl_sympy.indices import as_indices


def hpl_m_to_a(indices: Any) -> tuple[Any, ...]:
    """The indices in a-notation: (2, -1) gives (0, 1, -1)."""
    return tuple(call("HPLMtoA", as_indices(indices)))


def hpl_a_to_m(indices: Any) -> tuple[Any, ...]:
    """The indices in m-notation: (0, 1, -1) gives (2, -1)."""
    return tuple(call("HPLAtoM", as_indices(indices)))


def hpl_pm21m1(expr: Any, function: Any = None) -> Any:
    """`expr` with the weights plus and minus written in 1 and -1; or indices, as calls of `function`."""
    return call("HPLpm21m1", *((expr,) if function is None else (as_indices(expr), function)))


def hpl_1m12pm(expr: Any, function: Any = None) -> Any:
    """`expr` with the weights 1 and -1 written in plus and minus; or indices, as calls of `function`."""
    return call("HPL1m12pm", *((expr,) if function is None else (as_indices(expr), function)))


def hpl_log_extract(expr: Any) -> Any:
    """`expr` with the logarithmic divergences at 0 and 1 taken out of its HPLs."""
    return call("HPLLogExtract", expr)


def hpl_convert_to_known_functions(expr: Any) -> Any:
    """`expr` with its HPLs written in log, polylog and nielsen, where they can be."""
    return call("HPLConvertToKnownFunctions", expr)


def to_hpl(expr: Any) -> Any:
    """`expr` with log, polylog and nielsen written as HPLs."""
    return call("ToHPL", expr)


def hpl_product_expand(expr: Any) -> Any:
    """`expr` with each product of HPLs of one argument written as a sum of HPLs."""
    return call("HPLProductExpand", expr)


def hpl_convert_to_simpler_argument(expr: Any) -> Any:
    """`expr` with HPLs of -x, 1 - x, 1/x, x**2, x/(x - 1) and (1 - x)/(1 + x) written as HPLs of x."""
    return call("HPLConvertToSimplerArgument", expr)


def hpl_arg_transform(expr: Any, transformation: Any, delta: Any = None) -> Any:
    """`expr` with each HPL of X written in HPLs of r(X); `delta` is the sign of the imaginary part of X.

    The transformation r is an expression in one symbol, such as `1 - x`, or a pair `(x, 1 - x)`, a dictionary
    `{x: 1 - x}` or a `Lambda`.
    """
    return call("HPLArgTransform", expr, rule(*_variable_and_image(transformation)), *_given(delta))


def hpl_reduce_to_minimal_set(expr: Any) -> Any:
    """`expr` with its HPLs written as polynomials in those of the minimal set."""
    return call("HPLReduceToMinimalSet", expr)


def hpl_analytic_continuation(expr: Any, region: Any = None, sign: Any = None) -> Any:
    """`expr` with HPLs of arguments in `region`, at x + i0 `sign`, written in HPLs on (0, 1).

    The regions are "minftom1", "m1to0" and "onetoinf". Numerical arguments need none.
    """
    options = [rule("AnalyticContinuationRegion", sympy.Symbol(str(name))) for name in _given(region)]
    options += [rule("AnalyticContinuationSign", side) for side in _given(sign)]
    return call("HPLAnalyticContinuation", expr, *options)


def hpl_int(expr: Any, x: Any) -> Any:
    """A primitive of `expr`, or its integral over the range `(x, a, b)`."""
    return call("HPLInt", expr, x)


def hpl_simplify(expr: Any) -> Any:
    """The canonical form of `expr`, in which a true identity among HPLs is 0."""
    return call("HPLSimplify", expr)


def mzv_reduce(expr: Any) -> Any:
    """`expr` with its multiple zeta values written in a basis."""
    return call("MZVReduce", expr)


def _given(value: Any) -> tuple[Any, ...]:
    return () if value is None else (value,)


def _variable_and_image(transformation: Any) -> tuple[Any, Any]:
    match transformation:
        case sympy.Lambda(variables=(x,)):
            return x, transformation.expr
        case sympy.Expr() if len(transformation.free_symbols) == 1:
            return *transformation.free_symbols, transformation
        case dict() if len(transformation) == 1:
            return next(iter(transformation.items()))
        case (x, image) | sympy.Tuple(args=(x, image)):
            return x, image
    raise EvaluationError(
        f"a transformation is an expression in one symbol, such as 1 - x, not {transformation}"
    )
