"""Filing patterns by their literal arguments, so that a call meets only the few that may match it."""

from typing import Generic, TypeVar

from hpl_bridge.expr import Call, Expr
from hpl_bridge.language.matching.generality import is_literal
from hpl_bridge.language.matching.patterns import lengths

# The places of a pattern's literal arguments, and those arguments.
Label = tuple[tuple[int, ...], tuple[Expr, ...]]
UNLABELLED: Label = (), ()
_Folder = TypeVar("_Folder")


def label_of(pattern: Call) -> Label:
    places = []
    for place, arg in enumerate(pattern.args):
        if lengths(arg, False) != (1, 1):
            break
        if is_literal(arg):
            places.append(place)
    return tuple(places), tuple([pattern.args[place] for place in places])


class Cabinet(Generic[_Folder]):
    def __init__(self) -> None:
        self.folders: dict[Label, _Folder] = {}
        self._places: set[tuple[int, ...]] = set()

    def folder(self, label: Label, empty: _Folder) -> _Folder:
        self._places.add(label[0])
        return self.folders.setdefault(label, empty)

    def labels_for(self, expr: Expr) -> tuple[Label, ...]:
        """The labels of the folders whose patterns may match `expr`."""
        args = expr.args if type(expr) is Call else ()
        labels = [
            (places, tuple([args[place] for place in places]))
            for places in self._places
            if not places or places[-1] < len(args)
        ]
        return tuple([label for label in labels if label in self.folders])
