"""Mathematica text in the notation of HPL 2.0, and the base of the other Mathematica notations."""

import textwrap
from collections.abc import Iterable, Sequence
from typing import ClassVar

from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Expr, S, String, Symbol, is_call
from hpl_bridge.expr.definitions import assigned_names
from hpl_bridge.expr.harmonic import as_hpl, index_list
from hpl_bridge.expr.inputform import input_form
from hpl_bridge.expr.respelling import respell, with_sign
from hpl_bridge.expr.traversal import parts, substitute
from hpl_bridge.indices import Word
from hpl_bridge.writers.cuts import Cuts
from hpl_bridge.writers.names import Names
from hpl_bridge.writers.results import Source, Warn, inexpressible, placed

WIDTH = 100


def write(statements: Sequence[Source], warn: Warn) -> str:
    return _text(statement.expr for statement in statements)


def _text(statements: Iterable[Expr], notes: Iterable[str] = ()) -> str:
    comments = [textwrap.fill(f"(* {note} *)", WIDTH, subsequent_indent="   ") for note in notes]
    return "\n".join(f"{block}\n" for block in (*comments, *[input_form(s, WIDTH) for s in statements]))


class Notation:
    """Mathematica text for a system that has its own function `head` in the place of HPL."""

    target: ClassVar[str]
    head: ClassVar[Symbol]
    sides: ClassVar[tuple[int | None, int | None]]

    def __init__(self) -> None:
        self._cuts = Cuts(self.target, self.head.name, *self.sides, {})

    def function(self, word: Word, argument: Expr) -> Expr:
        return self.head(*index_list(word).args, argument)

    def sign(self, word: Word) -> int:
        return 1

    def other(self, part: Expr) -> Expr | None:
        """The spelling of anything but an HPL, if it has to change."""
        if type(part) is Call and type(part.head) is Symbol and part.head.name.startswith(("HPL", "MZV")):
            raise inexpressible(
                self.target, part, "only the package HPL has it; --apply Identity evaluates it"
            )
        return None

    def write(self, statements: Sequence[Source], warn: Warn) -> str:
        renamed = self._out_of_the_way([statement.expr for statement in statements])
        done: dict[Expr, Expr] = {}
        written = []
        for statement in statements:
            with placed(statement.location):
                expr = substitute(statement.expr, renamed) if renamed else statement.expr
                if not _loads_hpl(expr):
                    written.append(respell(expr, self._spelling, done))
        notes = [f"The file's own {old} is called {new} here." for old, new in renamed.items()]
        notes += self._cuts.notes
        for note in notes:
            warn(note)
        return _text(written, notes)

    def _spelling(self, part: Expr) -> Expr | None:
        if _loads_hpl(part):
            return S.Null
        call = as_hpl(part)
        if call is None:
            return self.other(part)
        if not call.word:
            return ONE
        function = self.function(call.word, call.argument)
        if self._cuts.needs_conjugate(part, call):
            function = S.Conjugate(function)
        return with_sign(function, self.sign(call.word))

    def _out_of_the_way(self, statements: list[Expr]) -> dict[Expr, Expr]:
        """A new name for the file's own `head`, if it could be taken for the HPLs that we write."""
        everything = list(parts(*statements))
        if S.HPL not in everything or self.head not in everything:
            return {}
        calls = [part for part in everything if is_call(part, self.head)]
        if self.head not in assigned_names(everything) and calls and not any(map(_has_letters_of_hpl, calls)):
            return {}
        names = Names([part.name for part in everything if type(part) is Symbol], [self.head.name])
        return {self.head: Symbol(names.give(self.head, self.head.name, self.head.name))}


def _has_letters_of_hpl(call: Call) -> bool:
    return all(letter in (MINUS_ONE, ZERO, ONE) for letter in call.args[:-1])


def _loads_hpl(expr: Expr) -> bool:
    return expr in (S.Get(String("HPL`")), S.Needs(String("HPL`")))
