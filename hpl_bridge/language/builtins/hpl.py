"""The harmonic polylogarithm."""

from hpl_bridge.expr import (
    IMAGINARY_UNIT,
    MINUS_ONE,
    ONE,
    ZERO,
    Complex,
    Expr,
    Number,
    S,
    complex_number,
    is_call,
)
from hpl_bridge.expr.arithmetic import plus, times
from hpl_bridge.expr.harmonic import hpl, is_index_list, word_of
from hpl_bridge.expr.numbers import is_inexact, real_and_imaginary
from hpl_bridge.indices import Word, has_only_integers
from hpl_bridge.language.declaration import builtin, symbol
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics import inexact
from hpl_bridge.language.numerics.quantities import Quantities, require_possible_indices, sign_of

_SPECIAL_POINTS = (ZERO, ONE, MINUS_ONE, IMAGINARY_UNIT, complex_number(ZERO, MINUS_ONE))


@builtin(
    "HPL",
    arity=2,
    options=("AnalyticContinuationSign", "HPLAnalyticContinuationSign"),
    help="HPL[{m}, x] is the harmonic polylogarithm; a real x is taken at x + i0.",
    example=("{HPL[{1, 0, -1}, x], N[HPL[{2}, 1/2], 10]}", "{HPL[{1, -2}, x], 0.5822405265`10.}"),
)
def harmonic_polylogarithm(kernel: Kernel, indices: Expr, argument: Expr, **options: Expr) -> Expr | None:
    given_sign = next(iter(options.values()), None)
    option = [] if given_sign is None else [S.Rule(S.AnalyticContinuationSign, given_sign)]
    if not is_index_list(indices):
        if is_inexact(argument):
            require_possible_indices(S.HPL(indices, argument))
        return None
    word = word_of(indices)
    if not word:
        return ONE
    if is_call(argument, S.List):
        return S.List(*[S.HPL(indices, item, *option) for item in argument.args])
    if is_inexact(argument) or (argument.head is S.CenteredInterval and argument in Quantities(kernel)):
        return _at_once(kernel, word, argument, sign_of(kernel, given_sign))
    # A list with plus or minus in it stays as typed.
    call = S.HPL(indices, argument, *option)
    if has_only_integers(word) and hpl(word, argument, given_sign) is not call:
        return hpl(word, argument, given_sign)
    if argument in _SPECIAL_POINTS:
        from hpl_bridge.symbolic.constants import special_value

        return special_value(word, argument, sign_of(kernel, given_sign)) or call
    if argument.head is S.SeriesData:
        return inexact.evaluate_at_once(kernel, call)

    from hpl_bridge.language.switches import apply_switches

    return apply_switches(kernel, call) or call


def _at_once(kernel: Kernel, word: Word, argument: Expr, sign: Expr) -> Expr | None:
    if isinstance(sign, Number):
        return inexact.value_of(kernel, hpl(word, argument, sign))
    if not isinstance(argument, Number):
        return None
    above = inexact.value_of(kernel, hpl(word, argument, ONE))
    if isinstance(argument, Complex) and argument.imag.value:
        return above
    assert isinstance(above, Number)
    real, imag = real_and_imaginary(above)
    return plus(real, times(IMAGINARY_UNIT, imag, sign))


symbol(
    "plus",
    help="plus is the index whose weight function is 2/(1 - x^2).",
    example=("HPL[{plus}, I]", "(I/2)*Pi"),
)
symbol(
    "minus",
    help="minus is the index whose weight function is 2 x/(1 - x^2).",
    example=("HPL[{minus}, I]", "-Log[2]"),
)
symbol(
    "AnalyticContinuationSign",
    help="AnalyticContinuationSign -> s is the option that takes a real argument x at x + s i0.",
    example=("HPL[{0}, -1, AnalyticContinuationSign -> -1]", "(-I)*Pi"),
)
symbol(
    "$HPLAnalyticContinuationSign",
    default=ONE,
    help="$HPLAnalyticContinuationSign is the default AnalyticContinuationSign: 1, -1 or a symbol.",
    example=("$HPLAnalyticContinuationSign = s; HPL[{0}, -1]", "I*Pi*s"),
)
