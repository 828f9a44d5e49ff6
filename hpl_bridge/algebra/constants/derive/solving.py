"""Solving the relations of one weight for its Lyndon words."""

from collections.abc import Iterable, Sequence
from itertools import product

from flint import fmpz_mat

from hpl_bridge.algebra.constants.ring import Constant, Monomial, spelled
from hpl_bridge.algebra.constants.tables import first_lyndon_factor
from hpl_bridge.indices import Letter, Word


def lyndon_words(letters: Sequence[Letter], weight: int) -> list[Word]:
    return [word for word in product(letters, repeat=weight) if first_lyndon_factor(word) == weight]


def solve(unknowns: Sequence[Constant], relations: Iterable[Constant]) -> list[Constant]:
    """What each unknown comes to when all `relations` vanish.

    An unknown is one generator. Those that the relations leave free stand for themselves, and
    are as late in the sequence as can be. The result is a reduced echelon form, so it is unique.
    """
    rows = [relation.numerators for relation in dict.fromkeys(relations) if relation]
    first = [monomial for unknown in unknowns for monomial in unknown.numerators]
    columns = first + sorted({monomial for row in rows for monomial in row}.difference(first), key=spelled)
    position = {monomial: j for j, monomial in enumerate(columns)}
    matrix = fmpz_mat(len(rows), len(columns))
    for i, row in enumerate(rows):
        for monomial, numerator in row.items():
            matrix[i, position[monomial]] = numerator
    echelon, denominator, rank = matrix.rref()
    solved: dict[Monomial, Constant] = {}
    for i in range(rank):
        row = {monomial: int(entry) for j, monomial in enumerate(columns) if (entry := echelon[i, j])}
        pivot = next(iter(row))
        if position[pivot] >= len(first):
            raise ArithmeticError(f"the basis is not independent: {Constant(row)} = 0")
        del row[pivot]
        solved[pivot] = Constant(row) / -denominator
    return [solved.get(monomial, unknown) for monomial, unknown in zip(first, unknowns, strict=True)]
