"""The order of the work: one step for each table file."""

from collections.abc import Iterable, Iterator, Sequence

from hpl_bridge.algebra.constants import tables
from hpl_bridge.algebra.constants.derive import relations
from hpl_bridge.algebra.constants.derive.nested_sums import ROOTS
from hpl_bridge.algebra.constants.derive.solving import lyndon_words, solve
from hpl_bridge.algebra.constants.named import named
from hpl_bridge.algebra.constants.ring import Constant
from hpl_bridge.indices import MINUS, PLUS, Letter, Word

# Words in all fourth roots of unity help to this weight. The next has 11,160, too many for a dense matrix.
_ROOTS_WEIGHT = 6


class _Point:
    """A table in the making, whose unknown words are generators called `name`."""

    def __init__(self, name: str) -> None:
        self._name = name
        self.words: list[Word] = []
        self.lyndon_values: dict[Word, Constant] = {}
        self.forget()

    def forget(self) -> None:
        self.value = tables.Table(self.lyndon_values.__getitem__).value

    def add_unknowns(self, letters: Sequence[Letter], weight: int) -> None:
        self.words = lyndon_words(letters, weight)
        self.lyndon_values.update({word: named(self._name, *word) for word in self.words})


def steps(highest: int) -> list[tuple[str, int]]:
    """The point and the weight of each table up to the weight `highest`; a table needs only earlier ones."""
    reach = {"one": tables.NON_ALTERNATING_WEIGHT, "i": tables.WEIGHT}
    return [(point, weight) for weight in range(1, highest + 1) for point in reach if weight <= reach[point]]


def derive(highest: int) -> Iterator[tuple[str, str]]:
    """The name and the text of the file of each step. Nothing is read from the shipped tables."""
    one, i, roots = _Point("Unknown"), _Point("HPLI"), _Point("Unknown")
    for name, weight in steps(highest):
        if name == "one":
            one.add_unknowns((0, -1, 1) if weight <= tables.WEIGHT else (0, 1), weight)
            _solve([one], relations.at_one(one.value, one.words))
        else:
            i.add_unknowns((0, MINUS, PLUS), weight)
            found = list(relations.at_i(i.value, i.words, one.value))
            if weight <= _ROOTS_WEIGHT:
                roots.add_unknowns((0, *ROOTS), weight)
                _solve(
                    [roots, i], [*found, *relations.at_roots(roots.value, roots.words, one.value, i.value)]
                )
            else:
                _solve([i], found)
        point = one if name == "one" else i
        values = {word: point.lyndon_values[word] for word in point.words}
        if any(g.name == "Unknown" for value in values.values() for g in value.generators()):
            raise ArithmeticError(f"the relations leave words of weight {weight} unknown")
        yield tables.file_name(name, weight), tables.to_text(values)


def _solve(points: list[_Point], found: Iterable[Constant]) -> None:
    """Solve for the unknowns; any that remain are the simplest words of the last point."""
    places = [(point, word) for point in points for word in sorted(point.words, key=_simplicity)[::-1]]
    values = solve([point.lyndon_values[word] for point, word in places], found)
    for (point, word), value in zip(places, values, strict=True):
        point.lyndon_values[word] = value
    for point in points:
        point.forget()


def _simplicity(word: Word) -> tuple[bool, int, int]:
    """The original package's constant of weight 4 comes first, then few plus, then low depth."""
    return word != (0, MINUS, PLUS, MINUS), word.count(PLUS), -word.count(0)
