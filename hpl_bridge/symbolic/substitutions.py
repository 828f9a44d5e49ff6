"""Changes of variable: into (0, 1), and to make square roots such as Sqrt[1 - x] rational.

Each is a pair of substitutions, to new symbols and back. No input can spell the new names.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from flint import fmpq

from hpl_bridge.algebra.maps import INFINITY, INVERSION, REFLECTION, SQUARE, Map
from hpl_bridge.expr import HALF, Expr, Integer, Rational, Symbol
from hpl_bridge.expr.arithmetic import power, split_power
from hpl_bridge.expr.traversal import parts
from hpl_bridge.symbolic.arguments import as_map, at
from hpl_bridge.symbolic.calculus.assumptions import Range
from hpl_bridge.symbolic.sides import Region
from hpl_bridge.symbolic.transformations import CONTINUATIONS

Substitution = dict[Expr, Expr]


def folding(arguments: Iterable[Expr], ranges: Mapping[Expr, Range]) -> tuple[Substitution, Substitution]:
    """The substitutions to new variables in (0, 1), for the symbols whose `ranges` lie elsewhere."""
    forward: Substitution = {}
    backward: Substitution = {}
    for x in ranges.keys() & parts(*arguments):
        if change := CONTINUATIONS.get(Region.of_real(ranges[x].point(fmpq(1, 2)).__gt__)):
            y = Symbol(f"image of {x}")
            forward[x], backward[y] = at(change, y), at(change, x)
    return forward, backward


def rationalising(arguments: Iterable[Expr]) -> tuple[Substitution, Substitution]:
    """The substitutions to new variables y = Sqrt[M(x)].

    A symbol x is changed if all its roots in `arguments` are powers of one such y, where the Möbius map M
    takes (0, 1) onto itself.
    """
    roots: dict[Expr, dict[Expr, tuple[Map, int] | None]] = defaultdict(dict)
    for part in parts(*arguments):
        radicand, exponent = split_power(part)
        if isinstance(exponent, Rational) and (found := as_map(radicand)):
            roots[found[1]][part] = _as_power(found[0], exponent)
    forward: Substitution = {}
    backward: Substitution = {}
    for x, powers in roots.items():
        changes = {found and found[0] for found in powers.values()}
        if isinstance(x, Symbol) and len(changes) == 1 and (change := changes.pop()):
            y = Symbol(f"root of {x.name}")
            (a, b), (c, d) = ((*part, 0)[:2] for part in change)
            forward[x] = at(Map((-a, c), (b, -d)).after(SQUARE), y)
            forward.update({root: power(y, Integer(found[1])) for root, found in powers.items() if found})
            backward[y] = power(at(change, x), HALF)
    return forward, backward


def _as_power(radicand: Map, exponent: Rational) -> tuple[Map, int] | None:
    """M and n, where the root is Sqrt[M]^n."""
    if exponent.value.q != 2 or radicand.degree != 1:
        return None
    ends, region = {radicand.start(), radicand.after(REFLECTION).start()}, Region.of_map(radicand)
    if ends == {0, 1} and region is Region.ZERO_TO_ONE:
        return radicand, int(exponent.value.p)
    if ends == {1, INFINITY} and region is Region.ABOVE_ONE:
        return INVERSION.after(radicand), -int(exponent.value.p)
    return None
