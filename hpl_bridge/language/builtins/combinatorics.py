"""Words, subsets, permutations, partitions and digits."""

import math
import operator
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import accumulate, combinations, product

from flint import fmpz

from hpl_bridge import limits
from hpl_bridge.expr import ZERO, Call, Expr, Integer, S
from hpl_bridge.language import positions
from hpl_bridge.language.arguments import elements, integer
from hpl_bridge.language.declaration import LISTABLE, builtin
from hpl_bridge.language.derivation import derived
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.positions import compound

_TEN = Integer(10)

derived(
    "FromDigits[digits, base] is the number with those digits.",
    ("FromDigits[{1, 2}, 3]", "5"),
    "{l_List, b_:10} :> Fold[#1 b + #2 &, 0, l]",
)
derived(
    "Multinomial[a, b] is (a + b)!/(a! b!).",
    ("Multinomial[1, 2, 1]", "12"),
    "{n___} :> Times @@ Binomial[Accumulate[{n}], {n}]",
    attributes=LISTABLE,
)
derived(
    "FractionalPart[x] is x - IntegerPart[x].", ("FractionalPart[7/2]", "1/2"), "{x_} :> x - IntegerPart[x]"
)
derived(
    "Divisible[n, m] tells whether m divides n.",
    ("Divisible[6, 3]", "True"),
    "{n_, m_} :> Mod[n, m] == 0",
    attributes=LISTABLE,
)
derived(
    "Distribute[f[a + b, c]] is f[a, c] + f[b, c]; a second argument takes the place of Plus.",
    ("Distribute[f[a + b, c]]", "f[a, c] + f[b, c]"),
    "{f_[x__], g_:Plus} :> g @@ f @@@ Tuples[If[Head[#] === g, List @@ #, {#}] & /@ {x}]",
    "{x_, _:Plus} :> x",
)


@builtin(
    "IntegerDigits",
    arity=(1, 3),
    attributes=LISTABLE,
    help="IntegerDigits[n, base, length] lists the digits of n.",
    example=("IntegerDigits[5, 3, 3]", "{0, 1, 2}"),
)
def integer_digits(kernel: Kernel, number: Expr, base: Expr = _TEN, length: Expr | None = None) -> Expr:
    n, radix = abs(integer(number, "the number")), integer(base, "a base", 2)
    limits.DIGITS.check(n.bit_length() // radix.bit_length())
    digits = []
    while n:
        n, digit = divmod(n, radix)
        digits.append(Integer(digit))
    result = S.List(*reversed(digits or [ZERO]))
    return S.PadLeft(result, length) if length else result


@builtin(
    "IntegerPartitions",
    arity=(1, 2),
    help="IntegerPartitions[n, k] lists the ways to write n as a sum of at most k, or of {k}, terms.",
    example=("IntegerPartitions[3]", "{{3}, {2, 1}, {1, 1, 1}}"),
)
def integer_partitions(kernel: Kernel, number: Expr, counts: Expr = S.All) -> Expr:
    n = integer(number, "the number", 0)
    limits.PARAMETER.check(n)
    least, most = positions.levels(counts)
    limits.LIST_LENGTH.check(
        int(min(fmpz(n).partitions_p(), (n + 1) ** max(min(most, n) - 1, 0))) * min(most, n)
    )

    def partitions(rest: int, largest: int, room: int) -> Iterator[tuple[int, ...]]:
        if not rest:
            yield ()
        for first in range(min(rest, largest), (rest - 1) // room, -1) if rest and room > 0 else ():
            yield from ((first, *others) for others in partitions(rest - first, first, room - 1))

    return S.List(*[S.List(*map(Integer, terms)) for terms in partitions(n, n, most) if len(terms) >= least])


@builtin(
    "Tuples",
    arity=(1, 2),
    help="Tuples[list, n] lists all words of length n; Tuples[lists] takes one element of each.",
    example=("Tuples[{0, 1}, 2]", "{{0, 0}, {0, 1}, {1, 0}, {1, 1}}"),
)
def tuples(kernel: Kernel, expr: Expr, length: Expr | None = None) -> Expr:
    items = elements(expr, "the first argument of Tuples")
    if length is None:
        pools = [elements(item, "each choice of Tuples") for item in items]
    else:
        limits.LIST_LENGTH.check(n := integer(length, "a length", 0))
        pools = [items] * n
    _check_count(accumulate(map(len, pools), operator.mul))
    return S.List(*[S.List(*word) for word in product(*pools)])


@builtin(
    "Subsets",
    arity=(1, 2),
    help="Subsets[list, n] lists the subsets of at most n, or of {n}, elements.",
    example=("Subsets[{a, b, c}, {2}]", "{{a, b}, {a, c}, {b, c}}"),
)
def subsets(kernel: Kernel, expr: Expr, sizes: Expr = S.All) -> Expr:
    items = compound(expr, "Subsets").args
    least, most = positions.levels(sizes)
    wanted = range(max(least, 0) if sizes.head is S.List else 0, min(most, len(items)) + 1)
    _check_count(math.comb(len(items), n) for n in wanted)
    return S.List(*[Call(expr.head, subset) for n in wanted for subset in combinations(items, n)])


@builtin(
    "Permutations",
    arity=1,
    help="Permutations[list] lists the distinct orders of list.",
    example=("Permutations[{0, 0, 1}]", "{{0, 0, 1}, {0, 1, 0}, {1, 0, 0}}"),
)
def permutations(kernel: Kernel, expr: Expr) -> Expr:
    left = Counter(compound(expr, "Permutations").args)
    limits.LIST_LENGTH.check(math.factorial(left.total()) // math.prod(map(math.factorial, left.values())))
    orders: list[tuple[tuple[Expr, ...], Counter[Expr]]] = [((), left)]
    for _ in range(left.total()):
        orders = [((*start, item), rest - Counter([item])) for start, rest in orders for item in rest]
    return S.List(*[Call(expr.head, order) for order, _ in orders])


def _check_count(growing_counts: Iterable[int]) -> None:
    for count in growing_counts:
        limits.LIST_LENGTH.check(count)
