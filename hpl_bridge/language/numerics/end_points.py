"""Where putting x = ±1 into an expression does not give its limit.

The package's regularisation of a word that starts with two singular letters does not respect products:
HPL[{1, 1}, x] - HPL[{1}, x]^2/2 vanishes for every x, but is -Pi^2/12 at 1.
"""

from collections.abc import Mapping

from hpl_bridge.expr import MINUS_ONE, ONE, Expr
from hpl_bridge.expr.harmonic import as_hpl
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import parts, substitute
from hpl_bridge.indices import MINUS, PLUS, Letter
from hpl_bridge.language.kernel import Kernel

_SINGULAR_LETTERS: dict[Expr, set[Letter]] = {ONE: {1, PLUS, MINUS}, MINUS_ONE: {-1, PLUS, MINUS}}


def doubt_about_limit(kernel: Kernel, expr: Expr, values: Mapping[Expr, Expr]) -> str | None:
    """Why `expr` at `values` may differ from its limit there, if it may."""
    for part in parts(expr):
        if (call := as_hpl(part)) and len(call.word) > 1 and 0 not in call.word[:2]:
            point = kernel.evaluate(substitute(call.argument, values))
            if point is not call.argument and _SINGULAR_LETTERS.get(point, set()).issuperset(call.word[:2]):
                return f"{brief(part)} diverges here, and regularising need not give the limit; use Limit"
    return None
