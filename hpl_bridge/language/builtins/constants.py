"""Multiple zeta values, HPLs at I, and the paper's constants."""

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import ONE, Expr, Number, S, String, Symbol
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.harmonic import hpl
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language.declaration import NUMERIC, builtin, symbol
from hpl_bridge.language.kernel import Kernel


def _value(name: str, indices: Expr, kind: str) -> Expr | None:
    from hpl_bridge.symbolic.constants import exact_value_of

    if (value := exact_value_of(Symbol(name)(indices))) is not None:
        return value
    # Indices with a symbol in them may yet become definite; others never will.
    if all(isinstance(item, Number | String) or item in (S.plus, S.minus) for item in listed(indices)):
        raise EvaluationError(f"{name} takes a list of {kind}, not {brief(indices)}")
    return None


@builtin(
    "MZV",
    arity=1,
    help="MZV[{m}] is the multiple zeta value: strict sums, the first outermost; negative indices alternate.",
    example=("{MZV[{-2, 1}], MZV[{2, 1, 4, 5}]}", "{Zeta[3]/8, MZV[{2, 1, 4, 5}]}"),
)
def multiple_zeta_value(kernel: Kernel, indices: Expr) -> Expr | None:
    return _value("MZV", indices, "nonzero integers")


@builtin(
    "HPLI",
    arity=1,
    help="HPLI[{m}] is HPL[{m}, I]; those that do not reduce stay, as constants.",
    example=("HPLI[{0, plus}]", "(2*I)*Catalan"),
)
def hpl_at_i(kernel: Kernel, indices: Expr) -> Expr | None:
    return _value("HPLI", indices, "integers, plus and minus")


@builtin(
    "MZVReduce",
    arity=1,
    help="MZVReduce[expr] puts the constants of expr in one basis, with non-alternating MZVs to weight 12.",
    example=("MZVReduce[MZV[{3, 7}]]", "-Pi^10/93555 - MZV[{7, 3}] + Zeta[3]*Zeta[7]"),
)
def mzv_reduce(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic.constants import reduce_constants

    return reduce_constants(expr)


symbol(
    "Sinf",
    default=hpl((1,), ONE),
    help="Sinf is HPL[{1}, 1], the divergent harmonic sum.",
    example=("HPL[{1, 1}, 1] - Sinf^2/2", "-Pi^2/12"),
)

for _name, _indices, _digits in (
    ("HPLs6", "-5, -1", "0.9874414264"),
    ("HPLs7a", "-5, 1, 1", "-0.9529600758"),
    ("HPLs7b", "5, -1, -1", "1.029121263"),
    ("HPLs8a", "5, 3", "1.041785029"),
    ("HPLs8b", "-7, -1", "0.9964477484"),
    ("HPLs8c", "-5, -1, -1, -1", "0.9839666738"),
    ("HPLs8d", "-5, -1, 1, 1", "0.9999626135"),
):
    symbol(
        _name,
        attributes=NUMERIC,
        help=f"{_name} is the harmonic sum S({_indices}) at infinity.",
        example=(f"N[{_name}, 10]", f"{_digits}`10."),
    )
