"""The order of the work: one step for each table file."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from hpl_bridge.algebra.constants import tables
from hpl_bridge.algebra.constants.derive import relations
from hpl_bridge.algebra.constants.derive.solving import lyndon_words, solve
from hpl_bridge.algebra.constants.named import named
from hpl_bridge.algebra.constants.paths import Valuation
from hpl_bridge.algebra.constants.ring import Constant
from hpl_bridge.indices import MINUS, PLUS, Word

Values = dict[Word, Constant]
Relations = Callable[[Valuation, list[Word]], Iterable[Constant]]


def steps(highest: int) -> list[tuple[str, int]]:
    """The point and the weight of each table up to the weight `highest`; a table needs only earlier ones."""
    reach = {"one": tables.NON_ALTERNATING_WEIGHT, "i": tables.WEIGHT}
    return [(point, weight) for weight in range(1, highest + 1) for point in reach if weight <= reach[point]]


def derive(highest: int) -> Iterator[tuple[str, str]]:
    """The name and the text of the file of each step. Nothing is read from the shipped tables."""
    known: dict[str, Values] = {"one": {}, "i": {}}
    at_i = partial(relations.at_i, value_at_one=tables.Table(known["one"].__getitem__).value)
    for point, weight in steps(highest):
        if point == "one":
            words = lyndon_words((0, -1, 1) if weight <= tables.WEIGHT else (0, 1), weight)
            values = _solved(known[point], words, "Unknown", relations.at_one)
            if any(g.name == "Unknown" for value in values.values() for g in value.generators()):
                raise ArithmeticError(f"the relations at 1 leave words of weight {weight} unknown")
        else:
            values = _solved(known[point], lyndon_words((0, MINUS, PLUS), weight), "HPLI", at_i)
        known[point].update(values)
        yield tables.file_name(point, weight), tables.to_text(values)


def _solved(lower: Values, words: list[Word], name: str, relations_of: Relations) -> Values:
    """The values of `words`. Those left unknown are the first in the order of `_simplicity`."""
    unknowns = {word: named(name, *word) for word in sorted(words, key=_simplicity)[::-1]}
    table = tables.Table((lower | unknowns).__getitem__)
    values = dict(
        zip(unknowns, solve(list(unknowns.values()), relations_of(table.value, words)), strict=True)
    )
    return {word: values[word] for word in words}


def _simplicity(word: Word) -> tuple[bool, int, int]:
    """The original package's constant of weight 4 comes first, then few plus, then low depth."""
    return word != (0, MINUS, PLUS, MINUS), word.count(PLUS), -word.count(0)
