"""Input for ginsh, the shell of GiNaC."""

from collections.abc import Collection, Sequence

from hpl_bridge.expr import Call, Expr, Integer, S, String, is_call
from hpl_bridge.expr.definitions import RULES, is_pair
from hpl_bridge.expr.harmonic import HPLCall
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.vocabulary import GINAC
from hpl_bridge.indices import to_m_notation
from hpl_bridge.writers.cuts import Cuts
from hpl_bridge.writers.infix import Piece
from hpl_bridge.writers.layout import TERM, comment, wrap
from hpl_bridge.writers.results import Result, Source, Warn
from hpl_bridge.writers.script import Script

_RESERVED = """
    Catalan Digits Euler FAIL I Pi complex_symbols exit inventory iprint look print print_csrc print_latex
    quit real_symbols score time warranty xyzzy
"""


class _Ginac(Script):
    target, vocabulary, comment_mark = "GiNaC", GINAC, "//"
    comma = ","

    def __init__(self, statements: Sequence[Source]) -> None:
        super().__init__(statements)
        self._cuts = Cuts(self.target, "H", -1, 1, self.notes)
        self._keys = {part.args[0] for part in self.everything if is_pair(part, RULES)}

    def reserved(self) -> Collection[str]:
        return _RESERVED.split()

    def result(self, result: Result) -> str:
        value = self.structure(result.value)
        if result.left is None:
            return wrap(f"{value};")
        statement = wrap(f"{self.label(result.left)} = {value};")
        return f"{comment('//', brief(result.left))}\n{statement}" if type(result.left) is Call else statement

    def relation(self, head: Expr, left: str, right: str) -> str:
        return f"{left} =={TERM} {right}"

    def collection(self, collection: Call) -> str:
        return "{" + f",{TERM} ".join(map(self.structure, collection.args)) + "}"

    def undefined(self, call: Call) -> Piece:
        if call.head is S.G and S.HPL in self.everything and len(call.args) > 1:
            *letters, argument = call.args
            letters = list(letters[0].args) if len(letters) == 1 and is_call(letters[0], S.List) else letters
            self.remarks["G with letters other than 0, 1 and -1 is taken for GiNaC's G."] = None
            return self.applied("G", ["{" + self.listed(map(self.text, letters)) + "}", self.text(argument)])
        if call in self._keys and all(type(index) in (Integer, String) for index in call.args):
            return Piece(self.label(call))
        raise self.refusal(call, "ginsh has no undefined functions")

    def hpl(self, term: Call, call: HPLCall) -> Piece:
        piece = self.applied(
            "H", ["{" + self.listed(to_m_notation(call.word)) + "}", self.text(call.argument)]
        )
        return self.applied("conjugate", [piece.text]) if self._cuts.needs_conjugate(term, call) else piece

    def order(self, variable: Expr, size: Expr) -> Piece:
        return self.applied("Order", [self.text(size)])

    def mzv(self, indices: tuple[Expr, ...]) -> Piece:
        return Piece("zeta({" + self.listed(indices) + "})")


def write(statements: Sequence[Source], warn: Warn) -> str:
    return _Ginac(statements).write(warn)
