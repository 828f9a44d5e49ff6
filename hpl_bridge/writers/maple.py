"""Maple text, with the hyperlogarithm Hlog of the package HyperInt."""

from collections.abc import Collection, Sequence

from hpl_bridge.expr import Call, Expr, S, String, is_call
from hpl_bridge.expr.harmonic import HPLCall, as_hpl
from hpl_bridge.expr.respelling import g_sign, respell, with_sign
from hpl_bridge.expr.vocabulary import MAPLE
from hpl_bridge.writers.cuts import Cuts
from hpl_bridge.writers.infix import Piece
from hpl_bridge.writers.layout import TERM, wrap
from hpl_bridge.writers.results import Result, Source, Warn
from hpl_bridge.writers.script import Script

# Maple's keywords, and those of its protected names that a physicist might choose.
_RESERVED = """
    and assuming break by catch description do done elif else end error export fi finally for from global if
    implies in intersect local minus mod module next not od option options or proc quit read return save
    stop subset then to try union until use uses while xor Chi Ci D Digits Ei FAIL GeneralizedPolylog Hlog
    Li Mpl MultiZeta O Order Si add array coeff degree denom diff dilog erf eval evalf exp expand factor
    float fraction function int integer length limit list log map matrix max min mul name nops normal numer
    op order product range rational restart seq series set sign simplify string subs sum symbol table time
    type undefined value vector with zeta
"""


class _Maple(Script):
    target, vocabulary, comment_mark = "Maple", MAPLE, "#"

    def __init__(self, statements: Sequence[Source]) -> None:
        self._signed: dict[Expr, Expr] = {}
        super().__init__(statements)
        self._cuts = Cuts(self.target, "Hlog", None, None, self.notes)

    def reserved(self) -> Collection[str]:
        return {*_RESERVED.split(), *MAPLE.values()}

    def prepared(self, value: Expr) -> Expr:
        """From here on an HPL stands for the Hlog of its word."""
        return respell(
            value, lambda part: (call := as_hpl(part)) and with_sign(part, g_sign(call.word)), self._signed
        )

    def result(self, result: Result) -> str:
        value = self.structure(result.value)
        if result.left is None:
            statement = f"{value};"
        elif parameters := [self.symbol(name) for name in result.parameters]:
            variables = parameters[0] if len(parameters) == 1 else f"({self.listed(parameters)})"
            statement = f"{self.label(result.left)} := {variables} -> {value}:"
        else:
            statement = f"{self.use(result.left, result.left, {})} := {value}:"
        return wrap(statement, continuation="\\")

    def use(self, left: Expr, expr: Expr, arguments: dict[Expr, Expr]) -> str:
        if arguments:
            return self.applied(self.label(left), map(self.structure, arguments.values())).text
        if type(left) is not Call or left.head is S.Subscript or self.definitions.general(left.head):
            return self.label(left)
        return self.undefined(left).text  # An assignment to f(2) goes to the remember table of f.

    def call(self, call: Call) -> Piece:
        if is_call(call, S.Hlog, 2) and not self.definitions.find(call):
            return self.applied("Hlog", map(self.structure, call.args))
        if is_call(call, S.Zeta, 2):  # Maple's Zeta(n, s) is a derivative.
            return self.applied("Zeta", ["0", *map(self.text, call.args)])
        return super().call(call)

    def function(self, call: Call) -> Piece:
        if call.head in self.with_cases and self.is_variable(call):
            raise self.refusal(call, "which of its definitions applies depends on a parameter")
        return super().function(call)

    def relation(self, head: Expr, left: str, right: str) -> str:
        return f"{left} ={TERM} {right}"

    def collection(self, collection: Call) -> str:
        elements = "[" + f",{TERM} ".join(map(self.structure, collection.args)) + "]"
        return f"table({elements})" if collection.head is S.Association else elements

    def string(self, string: Expr) -> Piece:
        if type(string) is not String or not string.value.replace("\n", "").isprintable():
            raise self.refusal(string)
        return Piece('"' + string.value.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"')

    def hpl(self, term: Call, call: HPLCall) -> Piece:
        text = f"Hlog({self.text(call.argument)}, [{self.listed(call.word)}])"
        return Piece(f"conjugate({text})" if self._cuts.needs_conjugate(term, call) else text)

    def order(self, variable: Expr, size: Expr) -> Piece:
        return self.applied("O", [self.text(size)])

    def mzv(self, indices: tuple[Expr, ...]) -> Piece:
        return self.applied("MultiZeta", map(str, indices))


def write(statements: Sequence[Source], warn: Warn) -> str:
    return _Maple(statements).write(warn)
