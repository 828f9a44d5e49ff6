"""Vectors and matrices."""

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Expr, Number, S, is_call
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.numbers import is_inexact
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language.arguments import elements
from hpl_bridge.language.declaration import TRUE, builtin
from hpl_bridge.language.derivation import derived
from hpl_bridge.language.kernel import Kernel

derived(
    "VectorQ[expr, test] tells whether expr is a list without inner lists, or of elements that pass test.",
    ("VectorQ[{1, x}]", "True"),
    "{l_} :> VectorQ[l, !ListQ[#] &]",
    "{l_, t_} :> ListQ[l] && TrueQ[AllTrue[l, t]]",
)
derived(
    "MatrixQ[expr, test] tells whether expr is a list of vectors of one length.",
    ("MatrixQ[{{1}, {2, 3}}]", "False"),
    "{m_, t___} :> VectorQ[m, VectorQ[#, t] &] && Length[Union[Length /@ m]] == 1",
)
derived(
    "UnitVector[n, k] is the k-th of the n unit vectors.",
    ("UnitVector[3, 2]", "{0, 1, 0}"),
    "{n_Integer, k_Integer} :> ReplacePart[ConstantArray[0, n], k -> 1]",
)
derived(
    "DiagonalMatrix[list] has list on its diagonal.",
    ("DiagonalMatrix[{a, b}]", "{{a, 0}, {0, b}}"),
    "{l_List} :> l IdentityMatrix[Length[l]]",
)
derived(
    "Diagonal[matrix] lists the diagonal.",
    ("Diagonal[{{a, b}, {c, d}}]", "{a, d}"),
    "{m_?MatrixQ} :> Array[m[[#, #]] &, Min[Take[Dimensions[m], 2]]]",
)
derived(
    "Tr[matrix] is the trace.",
    ("Tr[{{a, b}, {c, d}}]", "a + d"),
    "{m_?MatrixQ} :> Total[Diagonal[m]]",
    "{l_?VectorQ} :> Total[l]",
)
derived(
    "MatrixPower[matrix, n] is the product of n copies of matrix.",
    ("MatrixPower[{{1, 1}, {0, 1}}, 3]", "{{1, 3}, {0, 1}}"),
    "{m_?MatrixQ, n_Integer} :> Nest[Dot[#, If[n < 0, Inverse[m], m]] &, IdentityMatrix[Length[m]], Abs[n]]",
)
derived(
    "Inverse[matrix] is the inverse of a square matrix.",
    ("Inverse[{{1, 2}, {3, 4}}]", "{{-2, 1}, {3/2, -1/2}}"),
    "{m_?MatrixQ} :> LinearSolve[m, IdentityMatrix[Length[m]]]",
)
derived(
    "Inner[f, a, b, g] is Dot for vectors, with f for Times and g for Plus.",
    ("Inner[f, {a, b}, {1, 2}, List]", "{f[a, 1], f[b, 2]}"),
    "{f_, a_?VectorQ, b_?VectorQ, g_:Plus} :> g @@ MapThread[f, {a, b}]",
)
derived(
    "Norm[vector] is the Euclidean length.",
    ("Norm[{3, 4}]", "5"),
    "{l_?VectorQ} :> Sqrt[Total[Abs[l]^2]]",
    "{z_?NumericQ} :> Abs[z]",
)
derived(
    "Mean[list] is the average.", ("Mean[{1, 2}]", "3/2"), "{l:_List | _Association} :> Total[l]/Length[l]"
)
derived(
    "MinMax[list] is {Min[list], Max[list]}.", ("MinMax[{2, 1, 3}]", "{1, 3}"), "{l_List} :> {Min[l], Max[l]}"
)
derived(
    "Subdivide[a, b, n] cuts the range from a to b into n steps.",
    ("Subdivide[0, 1, 2]", "{0, 1/2, 1}"),
    "{n_Integer} :> Subdivide[0, 1, n]",
    "{b_, n_Integer} :> Subdivide[0, b, n]",
    "{a_, b_, n_Integer} :> (a + (b - a) #/n &) /@ Range[0, n]",
)


@builtin("Det", arity=1, help="Det[matrix] is the determinant.", example=("Det[{{1, 2}, {3, 4}}]", "-2"))
def determinant(kernel: Kernel, matrix: Expr) -> Expr:
    return _eliminate(kernel, _square(matrix))


@builtin(
    "LinearSolve",
    arity=2,
    help="LinearSolve[m, b] is the x with m . x == b, for a square and regular m.",
    example=("LinearSolve[{{1, 1}, {0, 2}}, {a, 4}]", "{-2 + a, 2}"),
)
def linear_solve(kernel: Kernel, matrix: Expr, right: Expr) -> Expr:
    rows, sides = _square(matrix), elements(right, "the right side")
    if len(sides) != len(rows) or len({len(listed(side)) for side in sides}) > 1:
        raise EvaluationError(f"{brief(right)} does not fit the matrix {brief(matrix)}")
    rows = [S.Join(row, S.List(*listed(side))) for row, side in zip(rows, sides, strict=True)]
    rows = list(map(kernel.evaluate, rows))
    if _eliminate(kernel, rows) is ZERO:
        raise EvaluationError(f"the matrix {brief(matrix)} is singular")
    solution = [listed(row)[len(rows) :] for row in rows]
    return S.List(*[S.List(*row) if is_call(sides[0], S.List) else row[0] for row in solution])


def _square(matrix: Expr) -> list[Expr]:
    rows = elements(matrix, "a matrix")
    if not rows or not all(is_call(row, S.List, len(rows)) for row in rows):
        raise EvaluationError(f"{brief(matrix)} is not a square matrix")
    return list(rows)


def _eliminate(kernel: Kernel, rows: list[Expr]) -> Expr:
    """Turn the leading square of `rows` into the unit matrix, and return the determinant that it had."""
    result: Expr = ONE
    rows[:] = [kernel.evaluate(S.Together(row)) for row in rows]
    for k in range(len(rows)):
        column = {i: listed(rows[i])[k] for i in range(k, len(rows))}
        usable = [i for i, entry in column.items() if kernel.evaluate(S.Equal(entry, ZERO)) is not TRUE]
        if not usable:
            return ZERO
        best = max(usable, key=lambda i: _size(column[i]))
        rows[k], rows[best] = rows[best], rows[k]
        result = kernel.evaluate(S.Together(S.Times(result, column[best], ONE if best == k else MINUS_ONE)))
        rows[k] = kernel.evaluate(S.Together(S.Divide(rows[k], column[best])))
        for i, row in enumerate(rows):
            if i != k:
                rows[i] = kernel.evaluate(S.Together(S.Subtract(row, S.Times(listed(row)[k], rows[k]))))
    return result


def _size(entry: Expr) -> float:
    """Rounding does the least harm with the largest pivot; exact ones are all alike."""
    return abs(complex(entry)) if isinstance(entry, Number) and is_inexact(entry) else 1


@builtin(
    "Transpose",
    arity=1,
    help="Transpose[matrix] swaps rows and columns.",
    example=("Transpose[{{a, b}, {c, d}}]", "{{a, c}, {b, d}}"),
)
def transpose(kernel: Kernel, matrix: Expr) -> Expr:
    rows = [elements(row, "a row of a matrix") for row in elements(matrix, "a matrix")]
    if len({len(row) for row in rows}) > 1:
        raise EvaluationError(f"the rows of {brief(matrix)} differ in length")
    return S.List(*[S.List(*column) for column in zip(*rows, strict=True)])


@builtin(
    "Dot",
    arity=(1, None),
    help="a . b is the product of vectors and matrices.",
    example=("{{1, 2}, {3, 4}} . {x, y}", "{x + 2*y, 3*x + 4*y}"),
)
def dot(kernel: Kernel, left: Expr, *others: Expr) -> Expr | None:
    if not others:
        return left
    right = others[0]
    if not (is_call(left, S.List) and is_call(right, S.List)):
        return None
    if left.args and left.args[0].head is S.List:
        return S.Dot(S.List(*[S.Dot(row, right) for row in left.args]), *others[1:])
    return S.Dot(S.Total(S.Times(left, right)), *others[1:])


@builtin(
    "IdentityMatrix",
    arity=1,
    help="IdentityMatrix[n] is the unit matrix.",
    example=("IdentityMatrix[2]", "{{1, 0}, {0, 1}}"),
)
def identity_matrix(kernel: Kernel, size: Expr) -> Expr:
    return S.Array(S.KroneckerDelta, S.List(size, size))
