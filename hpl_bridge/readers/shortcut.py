"""The fast path: plain stretches of text are read here, and reach the generated parser as one token each.

Result files are nearly all numbers, names, calls, lists, `+ - * / ^`, and `== -> = := ;` between those. At
anything else this reader gives up, and leaves that stretch to the grammar; it never reports bad syntax. Tests
hold it equal to the generated parser alone.
"""

import re
from collections.abc import Callable
from enum import IntEnum

from hpl_bridge import limits
from hpl_bridge.errors import HPLError
from hpl_bridge.expr import Call, Expr, S, literal
from hpl_bridge.readers import atoms
from hpl_bridge.readers.statement import Places, Statement
from hpl_bridge.readers.text import Locator

_COMMENT = r"\(\*(?:[^(*]++|\((?!\*)|\*(?!\)))*+\*\)"
_SPACE = rf"[ \t\xa0\n]*+(?:{_COMMENT}[ \t\xa0\n]*+)*+"
_SPACE_IN_LINE = _SPACE.replace(r"\n", "")
_LETTERS = "A-Za-z$Α-ϵ"
_NAME = f"[{_LETTERS}][{_LETTERS}0-9]*+"
_DECIMAL = r"[0-9]+(?:\.(?!\.)[0-9]*)?"
_SIGN = r"\+(?!\+)|-(?!-)|−"
_OPERAND = re.compile(
    rf"""{_SPACE}(?:
        (?P<call>(?P<name>{_NAME})(?!_)(?:\[[^][">=]{{0,200}}+\])?)
      | (?P<number>(?<![0-9]\xa0){_DECIMAL}(?:``?[-+]?(?:{_DECIMAL}|\.[0-9]+)|`)?(?:\*\^[-+]?[0-9]+)?)
      | (?P<sign>[({{]|{_SIGN})
      | (?P<blank>{_NAME}_(?=[],]))
      | (?P<string>"(?:[^"\\]++|\\.)*+")
    )""",
    re.VERBOSE | re.DOTALL,
)
_ATOMS = {"number": atoms.number, "blank": atoms.blank, "string": atoms.string}
# What follows an operand: an operator, another operand, or something unknown ("").
_OPERATOR = rf"(->|{_SIGN}|/(?![/.;])|[]*×^[),}}]|==|:?=|;(?!;)|(?=([{_LETTERS}0-9({{]))|)"
_OPERATOR_IN_BRACKETS = re.compile(_SPACE + _OPERATOR)
_OPERATOR_IN_LINE = re.compile(_SPACE_IN_LINE + _OPERATOR)
_SPACES = re.compile(_SPACE)
_SPACES_IN_LINE = re.compile(_SPACE_IN_LINE)
_BRACKETED = re.compile(rf"[({{]|{_NAME}\[")

# What may follow a stretch, so that the grammar too would take that stretch as a whole.
_AFTER_STATEMENT = re.compile(r"\n|\Z")
_AFTER_SUM = re.compile(r"[]),};&=\n]|->|:[>=]|\|>|/;|/\.(?![0-9])|//(?!@)|\Z")
_AFTER_PRODUCT = re.compile(f"{_AFTER_SUM.pattern}|{_SIGN}")
_ANYTHING = re.compile("")


class Extent(IntEnum):
    """The longest stretch that binds more tightly than the operator before it."""

    OPERAND = 1
    PRODUCT = 2
    SUM = 3


class _NotPlain(Exception):
    pass


class Shortcut:
    """Reads stretches of one text. Each rule leaves the operator that follows it in `_operator`."""

    def __init__(self, text: str, locate: Locator, places: Places) -> None:
        self._text = text
        self._locate = locate
        self._places = places
        # Files repeat their names, numbers and calls thousands of times.
        self._known: dict[str, Expr] = {}
        # Brackets that hold something not plain. Never entering one twice keeps the time linear.
        self._hopeless: set[int] = set()
        self._offset = self._token_start = self._operator_start = 0
        self._brackets = self._nesting = 0
        self._operator = ""

    def skip_space(self, offset: int, *, newlines: bool = True) -> int:
        space = (_SPACES if newlines else _SPACES_IN_LINE).match(self._text, offset)
        assert space
        return space.end()

    def statement(self, offset: int) -> tuple[Statement | None, int] | None:
        """Like `Parser.read`, if the next statement is plain."""
        start = self.skip_space(offset)
        if start == len(self._text):
            return None, start
        read = self._attempt(self._compound, start, 0, _AFTER_STATEMENT)
        return (self._places.finish(read[0], start), read[1]) if read else None

    def unit(self, start: int, brackets: int, extent: Extent) -> tuple[Expr, int] | None:
        """The longest plain stretch at `start`, inside so many `brackets`, and where it ends."""
        if extent >= Extent.SUM and (read := self._attempt(self._sum, start, brackets, _AFTER_SUM)):
            return read
        if extent >= Extent.PRODUCT and (
            read := self._attempt(self._product, start, brackets, _AFTER_PRODUCT)
        ):
            return read
        # A bare name or number might be the start of a longer token, such as x_h or 2^^10.
        if _BRACKETED.match(self._text, start):
            return self._attempt(self._operand, start, brackets, _ANYTHING)
        return None

    def _attempt(
        self, rule: Callable[[], Expr], start: int, brackets: int, follower: re.Pattern[str]
    ) -> tuple[Expr, int] | None:
        self._offset, self._brackets, self._nesting = start, brackets, brackets
        try:
            expr = rule()
        except _NotPlain:
            return None
        except HPLError as error:
            raise error.at(self._locate(self._token_start)) from None
        return (expr, self._operator_start) if follower.match(self._text, self._operator_start) else None

    def _compound(self) -> Expr:
        parts = [self._definition()]
        while self._operator == ";":
            self._offset = self._operator_start = self.skip_space(self._offset, newlines=False)
            if _AFTER_STATEMENT.match(self._text, self._offset):
                return S.CompoundExpression(*parts, S.Null)
            parts.append(self._definition())
        return parts[0] if len(parts) == 1 else S.CompoundExpression(*parts)

    def _definition(self) -> Expr:
        start, left = self._offset, self._element()
        if self._operator not in ("=", ":="):
            return left
        head = S.Set if self._operator == "=" else S.SetDelayed
        return self._placed(head(left, self._deeper(self._definition)), start)

    def _element(self) -> Expr:
        start, expr = self._offset, self._sum()
        if self._operator == "==":
            expr = self._placed(S.Equal(expr, self._sum()), start)
        if self._operator == "->":
            expr = self._placed(S.Rule(expr, self._deeper(self._element)), start)
        return expr

    def _placed(self, expr: Expr, start: int) -> Expr:
        ended = self._operator in ("->", ";", ",", "]", ")", "}")
        if not (ended or _AFTER_STATEMENT.match(self._text, self._operator_start)):
            raise _NotPlain
        self._places.note(expr, self.skip_space(start))
        return expr

    def _sum(self) -> Expr:
        terms = [self._product()]
        while (operator := self._operator) in ("+", "-", "−"):
            terms.append(self._product() if operator == "+" else literal.negate(self._product()))
        return terms[0] if len(terms) == 1 else literal.plus(*terms)

    def _product(self) -> Expr:
        factors = [self._quotient()]
        while self._operator in ("*", "×"):
            factors.append(self._quotient())
        return factors[0] if len(factors) == 1 else literal.times(*factors)

    def _quotient(self) -> Expr:
        factors = [self._power()]
        while self._operator == "/":
            factors.append(literal.reciprocal(self._power()))
        return factors[0] if len(factors) == 1 else literal.times(*factors)

    def _power(self) -> Expr:
        base = self._operand()
        return literal.power(base, self._deeper(self._power)) if self._operator == "^" else base

    def _operand(self) -> Expr:
        match = _OPERAND.match(self._text, self._offset)
        if match is None:
            raise _NotPlain
        kind = match.lastgroup or ""
        token = match[kind]
        self._token_start, self._offset = match.span(kind)
        if kind != "sign":
            expr = self._known.get(token) or self._learn(kind, match)
        elif token == "(":
            (expr,) = self._elements(")")
        elif token == "{":
            expr = Call(S.List, self._elements("}"))
        else:
            return (literal.plus if token == "+" else literal.negate)(self._deeper(self._power))
        while self._next_operator() == "[":
            expr = literal.call(expr, self._elements("]"))
        return expr

    def _learn(self, kind: str, match: re.Match[str]) -> Expr:
        token = match[kind]
        expr = atoms.name(match["name"]) if kind == "call" else _ATOMS[kind](token)
        if token[-1] == "]":
            self._offset = match.end("name") + 1
            expr = literal.call(expr, self._elements("]"))
        if self._offset == match.end():  # Otherwise that bracket was in a comment.
            self._known[token] = expr
        return expr

    def _elements(self, closer: str) -> list[Expr]:
        start = self._offset
        if start in self._hopeless:
            raise _NotPlain
        if closer != ")" and self._text.startswith(closer, start):
            self._offset += 1
            return []
        self._hopeless.add(start)
        self._brackets += 1
        elements = [self._deeper(self._element)]
        while self._operator == "," and closer != ")":
            elements.append(self._deeper(self._element))
        if self._operator != closer:
            raise _NotPlain
        self._brackets -= 1
        self._hopeless.remove(start)
        return elements

    def _deeper(self, rule: Callable[[], Expr]) -> Expr:
        self._nesting += 1
        limits.NESTING.check(self._nesting)
        expr = rule()
        self._nesting -= 1
        return expr

    def _next_operator(self) -> str:
        match = (_OPERATOR_IN_BRACKETS if self._brackets else _OPERATOR_IN_LINE).match(
            self._text, self._offset
        )
        assert match
        self._operator = "*" if match[2] else match[1]
        self._operator_start, self._offset = match.span(1)
        return self._operator
