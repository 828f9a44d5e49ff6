"""Mathematica 15's own names for HPLs and multiple zeta values."""

from hpl_bridge.expr import Expr, Integer, S, is_call
from hpl_bridge.language.declaration import builtin
from hpl_bridge.language.kernel import Kernel


@builtin(
    "HarmonicPolyLog",
    arity=2,
    help="HarmonicPolyLog[{m}, x] is HPL[{m}, x].",
    example=("HarmonicPolyLog[{0, 1}, x]", "HPL[{2}, x]"),
)
def harmonic_polylog(kernel: Kernel, indices: Expr, argument: Expr) -> Expr:
    return S.HPL(indices, argument)


@builtin(
    "MultipleZeta",
    arity=1,
    help="MultipleZeta[{m}] is MZV[{m}], for positive integers.",
    example=("MultipleZeta[{2, 1}]", "Zeta[3]"),
)
def multiple_zeta(kernel: Kernel, indices: Expr) -> Expr | None:
    if is_call(indices, S.List) and all(isinstance(m, Integer) and m.value > 0 for m in indices.args):
        return S.MZV(indices)
    return None
