"""Input for ginsh, the shell of GiNaC."""

from collections.abc import Collection

from hpl_bridge.expr import Call, Expr
from hpl_bridge.expr.definitions import shown
from hpl_bridge.expr.harmonic import HPLCall
from hpl_bridge.expr.vocabulary import GINAC
from hpl_bridge.indices import to_m_notation
from hpl_bridge.writers.cuts import Cuts
from hpl_bridge.writers.infix import Piece
from hpl_bridge.writers.layout import TERM, comment, wrap
from hpl_bridge.writers.results import Result, Source, Warn
from hpl_bridge.writers.script import Script

_RESERVED = """Digits Euler FAIL complex_symbols exit iprint print print_csrc print_latex quit real_symbols score
    time warranty xyzzy inventory look"""


class _Ginac(Script):
    target, vocabulary, comment_mark = "GiNaC", GINAC, "//"
    comma = ","

    def __init__(self, statements: list[Source]) -> None:
        super().__init__(statements)
        self._cuts = Cuts(self.target, "H", -1, 1)
        self.notes = self._cuts.notes

    def reserved(self) -> Collection[str]:
        return {*_RESERVED.split(), "I", "Pi", "Catalan"}

    def result(self, result: Result) -> str:
        value = self.structure(result.value)
        if result.left is None:
            return wrap(f"{value};")
        statement = wrap(f"{self.label(result.left)} = {value};")
        return f"{comment('//', shown(result.left))}\n{statement}" if type(result.left) is Call else statement

    def relation(self, head: Expr, left: str, right: str) -> str:
        return f"{left} =={TERM} {right}"

    def collection(self, collection: Call) -> str:
        return "{" + f",{TERM} ".join(map(self.structure, collection.args)) + "}"

    def undefined(self, call: Call) -> Piece:
        raise self.refusal(call, "ginsh has no undefined functions")

    def hpl(self, term: Call, call: HPLCall) -> Piece:
        piece = self.applied(
            "H", ["{" + self.listed(to_m_notation(call.word)) + "}", self.text(call.argument)]
        )
        return self.applied("conjugate", [piece.text]) if self._cuts.needs_conjugate(term, call) else piece

    def mzv(self, indices: tuple[Expr, ...]) -> Piece:
        return Piece("zeta({" + self.listed(indices) + "})")


def write(statements: list[Source], warn: Warn) -> str:
    return _Ginac(statements).write(warn)
