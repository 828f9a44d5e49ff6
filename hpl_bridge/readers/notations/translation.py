"""Turning a whole file into the notation of HPL 2.0, and saying how it was read."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection

from hpl_bridge.errors import HPLError
from hpl_bridge.expr.definitions import BINDERS, assigned_names, variable_names
from hpl_bridge.expr.harmonic import as_hpl, hpl
from hpl_bridge.expr.nodes import MINUS_ONE, Call, Expr, S, String, Symbol, is_call
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.respelling import real_value, respell
from hpl_bridge.expr.traversal import parts
from hpl_bridge.readers.notations import doubts
from hpl_bridge.readers.notations.readings import READINGS, Context, constant, name_of, read
from hpl_bridge.readers.statement import Statement

# REMARK["text", value] stands for value. With it a parser leaves a reading to be reported, also from a cache.
REMARK = Symbol("HPLBridge`Remark")

_FROM_BELOW = (
    "; on the cut x > 1 GiNaC takes the side x - i0 and HPL takes x + i0: a plain number there keeps its "
    "value, but any other argument there gives the complex conjugate"
)


def translate(
    statements: list[Statement],
    notation: str | None,
    report: Callable[[str], None],
    *,
    keep: Collection[Expr] = (),
    even_if_defined: bool = False,
) -> list[Statement]:
    """`statements` in the notation of HPL 2.0, from `notation`, or from whichever they turn out to be in.

    The names in `keep` and those that the statements define stay as they are. With `even_if_defined`, the
    definitions of a function such as G become statements about HPLs.
    """
    if notation == "mathematica":
        return statements
    everything = list(parts(*[statement.expr for statement in statements]))
    translation = _Translation(everything, notation, report, keep, even_if_defined)
    if not translation.has_work:
        return statements
    done: dict[Expr, Expr] = {}
    return rewritten(statements, lambda expr: respell(expr, translation.meaning, done))


def rewritten(statements: list[Statement], rewrite: Callable[[Expr], Expr]) -> list[Statement]:
    """Each statement passed through `rewrite`, whose errors get its place."""
    results = []
    for statement in statements:
        try:
            results.append(statement.rewritten(rewrite))
        except HPLError as error:
            raise error.at(statement.location) from None
    return results


class _Translation:
    def __init__(
        self,
        everything: list[Expr],
        notation: str | None,
        report: Callable[[str], None],
        keep: Collection[Expr],
        even_if_defined: bool,
    ) -> None:
        self._report = report
        self._reported: set[object] = set()
        names = [part for part in everything if type(part) is Symbol]
        heads = [name for name in names if name in READINGS[notation]]
        self.has_work = bool(heads) or any(name is REMARK or constant(name) for name in names)
        if not self.has_work:
            return

        calls: dict[Expr, list[Call]] = defaultdict(list)
        for part in everything:
            if type(part) is Call:
                calls[part.head].append(part)
        binders = [call for head in BINDERS for call in calls.get(head, ())]
        variables = variable_names(binders)
        self._heads = {*heads, REMARK, S.Conjugate, S.Subscript}
        self._context = Context(notation, variables)

        # Why each name, or single call, is left as it stands.
        self._kept: dict[Expr, str] = {}
        self._kept |= dict.fromkeys(doubts.generalised_letters(calls[S.H]), "H has generalised letters here")
        self._kept |= doubts.doubts_about_constants(names, calls)
        self._kept |= {name: "it is a function here" for name in names if constant(name) and name in calls}
        if notation in (None, "form"):
            for head in heads:
                if doubt := doubts.doubt_about_head(head, calls[head], self._context):
                    self._kept[head] = doubt
        defined = assigned_names(binders) - set(heads if even_if_defined else ())
        # Those who define a name need not be told so.
        self._own = {*defined, *variables, *keep}

    def meaning(self, part: Expr) -> Expr | None:
        if type(part) is Call and part.head not in self._heads:
            return None
        if is_call(part, REMARK, 2) and type(remark := part.args[0]) is String:
            self._report_once(remark, remark.value)
            return part.args[1]
        if is_call(part, S.Conjugate, 1) and (call := as_hpl(part.args[0])) and call.sign is MINUS_ONE:
            x = real_value(call.argument)
            return hpl(call.word, call.argument) if x is not None and x > 1 else None
        name = name_of(part)
        meaning = None if name in self._own else read(part, self._context)
        if meaning is None:
            return None
        if doubt := self._kept.get(name) or self._kept.get(part):
            self._report_once(doubt, f"{brief(part)} is kept as it stands: {doubt}")
            return None
        kind = re.sub(r"\d+$", "", name.name) if type(name) is Symbol else name
        if (key := (kind, meaning.head is S.MZV)) not in self._reported:
            self._report_once(key, self._describe(part, meaning))
        return meaning

    def _describe(self, part: Expr, meaning: Expr) -> str:
        text = f"reading {brief(part)} as {brief(meaning)}"
        return text + _FROM_BELOW if self._context.notation == "ginac" and part.head in (S.H, S.G) else text

    def _report_once(self, key: object, text: str) -> None:
        if key not in self._reported:
            self._reported.add(key)
            self._report(text)
