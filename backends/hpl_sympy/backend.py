"""The algebra backend."""

import inspect
from collections.abc import Callable
from functools import partial

import sympy
from sympy.polys.polyerrors import BasePolynomialError

import hpl_bridge
from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError, HPLError, UnsupportedError
from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.quotation import brief
from hpl_sympy import algebra, calculus, solving
from hpl_sympy.patience import within

_BY_SYMPY: dict[Expr, Callable[..., Expr]] = {
    S.Apart: algebra.apart,
    S.Cancel: algebra.cancel,
    S.ComplexExpand: algebra.complex_expand,
    S.D: calculus.differentiate,
    S.Factor: algebra.factor,
    S.FullSimplify: partial(algebra.simplify, full=True),
    S.FunctionExpand: algebra.function_expand,
    S.Integrate: calculus.integrate,
    S.Limit: calculus.limit,
    S.Refine: algebra.refine,
    S.Series: calculus.series,
    S.Simplify: algebra.simplify,
    S.Solve: solving.solve,
}
# A session does these in FLINT, and never asks a backend.
_BY_FLINT = (S.Coefficient, S.Collect, S.Expand, S.Together)

# How SymPy's algorithms give up.
_FAILURES = (
    ArithmeticError,
    AttributeError,
    BasePolynomialError,
    NotImplementedError,
    TypeError,
    ValueError,
    sympy.PoleError,
)


class SympyBackend:
    summary = "general computer algebra, by SymPy and FLINT"

    def transform(self, call: Call) -> Expr:
        if call.head in _BY_FLINT:
            return hpl_bridge.evaluate(call)
        if call.head not in _BY_SYMPY:
            raise UnsupportedError(f"the SymPy backend does not execute {call.head}")
        work = _bound(_BY_SYMPY[call.head], call)
        try:
            with limits.deep_stack(), within(limits.SYMPY_SECONDS):
                return work()
        except HPLError:
            raise
        except _FAILURES as failure:
            raise UnsupportedError(f"SymPy cannot do {brief(call)}") from failure


def _bound(function: Callable[..., Expr], call: Call) -> Callable[[], Expr]:
    """`function` with the arguments of `call`, trailing rules for its keyword parameters being options."""
    signature = inspect.signature(function)
    args, options = list(call.args), {}
    while args and is_call(rule := args[-1], S.Rule, 2) and isinstance(name := rule.args[0], Symbol):
        parameter = signature.parameters.get(name.name)
        if parameter is None or parameter.kind is not parameter.KEYWORD_ONLY or len(args) == 1:
            break
        options[name.name] = rule.args[1]
        args.pop()
    try:
        signature.bind(*args, **options)
    except TypeError:
        raise EvaluationError(f"the SymPy backend does not take the arguments of {brief(call)}") from None
    return partial(function, *args, **options)
