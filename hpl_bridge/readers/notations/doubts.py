"""Signs that a file means something else by a name that has a reading."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from hpl_bridge.expr.nodes import ONE, ZERO, Call, Expr, Integer, S, Symbol, is_call
from hpl_bridge.expr.respelling import real_value
from hpl_bridge.expr.traversal import parts
from hpl_bridge.readers.notations.readings import (
    SUMMER_CONSTANTS,
    ZETAS,
    Context,
    constant,
    indices_of,
    is_pattern,
    zeta_indices,
)

_FUNCTIONS_OF_VARIABLES = (S.H, S.G, S.HPL, S.HarmonicPolyLog, S.Hlog, S.PolyLog, S.Log)
_NUMBERED = re.compile(r"(.*?)\d+")


def doubts_about_constants(
    names: Collection[Symbol], calls: Mapping[Expr, Sequence[Call]]
) -> Iterator[tuple[Expr, str]]:
    """Each name among `names` that looks like a variable, with the reason."""
    candidates = [name for name in names if constant(name)]
    if not candidates:
        return
    in_arguments = set(parts(*[call for head in _FUNCTIONS_OF_VARIABLES for call in calls.get(head, ())]))
    stems: dict[str, str] = {}
    for name in names:
        if match := _NUMBERED.fullmatch(name.name):
            if name.name in (match[1] + "0", match[1] + "1"):
                stems[match[1]] = f"{name} stands beside it"
            elif name in in_arguments:
                stems[match[1]] = f"{name} is the argument of a function"
    for name in candidates:
        match = _NUMBERED.fullmatch(name.name)
        if match and match[1] in stems:
            yield name, stems[match[1]]
        elif name in SUMMER_CONSTANTS and set(candidates) <= set(SUMMER_CONSTANTS):
            yield name, "no other constant of that notation stands beside it"


def doubt_about_head(head: Expr, calls: Sequence[Call], context: Context) -> str | None:
    if head in (S.H, S.G):
        return _doubt_about_function(calls)
    if head is S.MultiZeta or head in ZETAS:
        for call in calls:
            indices = zeta_indices(call, context)
            if indices and indices[0] == 1:
                return f"{call} would diverge, so the file has another convention"
    return None


def _doubt_about_function(calls: Sequence[Call]) -> str | None:
    calls = [call for call in calls if len(call.args) > 1]
    for call in calls:
        if any(map(is_pattern, indices_of(call.args[:-1]))):
            return f"the file has its own rule for {call}"
    if all(type(arg) is Integer for call in calls for arg in call.args):
        positive = all(type(arg) is Integer and arg.value > 0 for call in calls for arg in call.args)
        for call in calls:
            if call.args[-1] is ZERO or (positive and call.args[-1] is not ONE):
                return f"{call} looks like an indexed name"
    return None


def generalised_letters(calls: Sequence[Call]) -> Iterator[Call]:
    """The calls of H in which a 2 may be HarmonicSums' letter 1/(2 - x), as other calls have such letters."""
    indices = {call: indices_of(call.args[:-1]) for call in calls}
    letters = {letter for word in indices.values() for letter in word if type(letter) is not Integer}
    if any(is_call(letter, S.List) or real_value(letter) is not None for letter in letters):
        for call, word in indices.items():
            if any(type(letter) is Integer and abs(letter.value) > 1 for letter in word):
                yield call
