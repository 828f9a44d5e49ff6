"""The result files of ginsh (GiNaC) and of Maple, to statements."""

from typing import Any

from hpl_bridge import limits
from hpl_bridge.errors import Location, ReadError
from hpl_bridge.expr import ONE, ZERO, Call, Expr, Integer, S, String, Symbol, is_call, literal
from hpl_bridge.expr.definitions import root_of
from hpl_bridge.expr.vocabulary import GINAC, MAPLE
from hpl_bridge.readers.foreign.names import Meaning, in_mathematica_names, legal_symbol
from hpl_bridge.readers.foreign.parsing import EOF, Builder, Enclosed, Token, prepare
from hpl_bridge.readers.generated.AlgebraLexer import AlgebraLexer
from hpl_bridge.readers.generated.AlgebraParser import AlgebraParser
from hpl_bridge.readers.statement import IncompleteInputError, Statement
from hpl_bridge.readers.text import Locator

# Statements that set up or leave the program, and define nothing.
_CHORES = {Symbol(name) for name in ("restart", "with", "interface", "quit", "exit", "done", "real$symbols")}
_PARAMETERS = Symbol("HPLBridge`Parameters")


def _rules(equations: Expr) -> Expr | None:
    pairs = equations.args if is_call(equations, S.List) else (equations,)
    rules = [S.Rule(*pair.args) for pair in pairs if is_call(pair, S.Equal, 2)]
    return S.List(*rules) if len(rules) == len(pairs) else None


def _substitution(expr: Expr, equations: Expr) -> Expr | None:
    rules = _rules(equations)
    return rules and S.ReplaceAll(expr, rules)


def _table(equations: Expr) -> Expr | None:
    rules = _rules(equations)
    return S.Association(*rules.args) if type(rules) is Call else None


def _derivative_of_zeta(order: Expr, *args: Expr) -> Expr:
    if order is not ZERO:
        raise ReadError("Maple's Zeta(n, s) is a derivative of the zeta function, which is not supported")
    return S.Zeta(*args)


def _order(size: Expr) -> Expr | None:
    variable, exponent = size.args if is_call(size, S.Power, 2) else (size, ONE)
    return literal.power(S.O(variable), exponent) if type(variable) is Symbol else None


_COMMON: dict[tuple[str, int | None], Meaning] = {
    ("evalf", 1): S.N,
    ("evalf", 2): S.N,
    ("expand", 1): S.Expand,
    ("normal", 1): S.Together,
    ("factor", 1): S.Factor,
    ("diff", 2): S.D,
    ("ln", 1): S.Log,
    ("log", 1): S.Log,
}
_GINAC: dict[tuple[str, int | None], Meaning] = _COMMON | {
    ("Li2", 1): lambda x: S.PolyLog(Integer(2), x),
    ("Li3", 1): lambda x: S.PolyLog(Integer(3), x),
    ("Order", 1): _order,
    ("atan2", 2): lambda y, x: S.ArcTan(x, y),
    ("pow", 2): literal.power,
    ("power", 2): literal.power,
    ("subs", 2): _substitution,
}
_MAPLE: dict[tuple[str, int | None], Meaning] = _COMMON | {
    ("arctan", 2): lambda y, x: S.ArcTan(x, y),
    ("dilog", 1): lambda x: S.PolyLog(Integer(2), literal.plus(ONE, literal.negate(x))),
    ("O", 1): _order,
    ("simplify", 1): S.Simplify,
    ("subs", 2): lambda equations, expr: _substitution(expr, equations),
    ("eval", 2): _substitution,
    ("table", 1): _table,
    ("Zeta", 2): _derivative_of_zeta,
    ("Zeta", 3): _derivative_of_zeta,
}


def read_ginac(text: str, source: str) -> list[Statement]:
    with limits.deep_stack():
        statements = _AlgebraBuilder("ginsh", {"=": S.Set, "==": S.Equal}, *prepare(text, source)).read()
        return in_mathematica_names(statements, GINAC, _GINAC)


def read_maple(text: str, source: str) -> list[Statement]:
    with limits.deep_stack():
        relations: dict[str, Expr] = {":=": S.Set, "=": S.Equal, "->": S.Function}
        statements = _AlgebraBuilder("Maple", relations, *prepare(text, source)).read()
        return in_mathematica_names(statements, MAPLE, _MAPLE)


class _AlgebraBuilder(Builder, AlgebraParser):
    def __init__(self, language: str, relations: dict[str, Expr], text: str, locate: Locator) -> None:
        super().__init__(AlgebraLexer, text, locate)
        self.language = language
        self._relations = relations
        self._statements: list[Statement] = []
        self._places: dict[Expr, Location] = {}
        self._lists: set[Expr] = set()
        self._digits: Expr | None = None

    def read(self) -> list[Statement]:
        self.program()
        return self._statements

    def statement(self) -> Any:
        if self.tokens.current.text == "read" and self.language == "Maple":
            self.tokens.consume()
            if "HyperInt" not in self.tokens.current.text:
                raise ReadError("Maple's read is not supported", self.place(self.tokens.previous))
        return super().statement()

    def build_statement(self, matched: list[Any]) -> None:
        expr, end = matched[0], matched[-1]
        places, self._places = self._places, {}
        if not isinstance(expr, Expr) or type(expr) is String or root_of(expr) in _CHORES:
            return
        if is_call(expr, S.Set) or is_call(expr, S.SetDelayed):
            if end.type == EOF:
                raise IncompleteInputError('this assignment does not end in ";"')
            if expr.args[0] is S.Digits:
                self._digits = expr.args[1]
                return
            if is_call(expr.args[1], S.List):
                self._lists.add(expr.args[0])
        elif end.text == ":":
            expr = S.CompoundExpression(expr, S.Null)
        self._statements.append(Statement(expr, self.place(self._ctx.start), places))

    def build_relation(self, matched: list[Any]) -> Expr:
        if len(matched) == 1:
            return matched[0]
        left, operator, right = matched
        head = self._relations.get(operator.text)
        if head is None:
            raise ReadError(f'unexpected "{operator.text}" in {self.language} text', self.place(operator))
        if head is S.Function:
            return S.Function(S.List(*(left.args if is_call(left, _PARAMETERS) else [left])), right)
        if head is S.Set and is_call(right, S.Function) and is_call(parameters := right.args[0], S.List):
            head, right = S.SetDelayed, right.args[1]
            left = left(*[S.Pattern(name, S.Blank()) for name in parameters.args])
        self._places.setdefault(head(left, right), self.place(self._ctx.start))
        return head(left, right)

    def build_elements(self, matched: list[Any]) -> list[Expr]:
        return matched[::2]

    def atom(self, token: Token) -> Expr:
        return legal_symbol(token.text[1:-1]) if token.type == self.QUOTED else super().atom(token)

    def group(self, enclosed: Enclosed) -> Expr:
        if self.tokens.current.text == "->":
            return Call(_PARAMETERS, enclosed.elements)
        return super().group(enclosed)

    def applied(self, head: Expr, enclosed: Enclosed) -> Expr:
        if enclosed.opener == "[" and (head in self._lists or is_call(head, S.List) or is_call(head, S.Part)):
            return S.Part(head, *enclosed.elements)
        if is_call(head, S.evalf, 1):  # evalf[30](x)
            return S.evalf(*enclosed.elements, *head.args)
        if is_call(head, S.log, 1):  # log[2](x)
            return S.Log(*head.args, *enclosed.elements)
        if head is S.evalf and self._digits and enclosed.opener == "(" and len(enclosed.elements) == 1:
            return head(*enclosed.elements, self._digits)
        return super().applied(head, enclosed)
