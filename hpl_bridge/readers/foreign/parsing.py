"""Runs a generated LL(1) parser, and builds the arithmetic that all the foreign grammars share.

No tree is kept. As each rule ends, the method of the same name turns what it matched into a value.
"""

import re
import sys
from typing import Any, NamedTuple, NoReturn

from antlr4 import InputStream, Lexer, Parser, ParserRuleContext, RecognitionException
from antlr4.error.ErrorStrategy import DefaultErrorStrategy

from hpl_bridge import limits
from hpl_bridge.errors import HPLError, Location, ReadError
from hpl_bridge.expr import Call, Expr, S, String, Symbol, literal
from hpl_bridge.expr.definitions import ARITHMETIC
from hpl_bridge.readers.foreign.names import legal_symbol
from hpl_bridge.readers.statement import IncompleteInputError
from hpl_bridge.readers.text import Locator, Text, locator

EOF = -1
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
# Short parentheses, two deep at most. They count only if the parser has read the very same text.
_FLAT = r"[^()]{0,80}+"
_SHORT_BRACKETS = re.compile(rf"\({_FLAT}(?:\({_FLAT}\){_FLAT}){{0,4}}\)")
# A token that is the same whatever follows it, after spaces that hold no comment.
_WORD = re.compile(r"(?:[ \t]|\n(?!\*))*+(\w++(?![.?])|[+^,)]|-(?!>)|\*(?!\*)|/(?!/)|\((?!\*))")
_CONTINUATION = re.compile(r"\\[ \t]*\n[ \t]*")
_PASTED = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "\u00a0": " ", "\u2009": " ", "\u202f": " ", "\f": " "}
)


def prepare(text: str, source: str) -> tuple[str, Locator]:
    """`text` after a line end, with its continued lines joined, and where each character came from."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").translate(_PASTED)
    joined, done = Text(locator(text, source)), 0
    joined.add("\n", 0)
    for match in _CONTINUATION.finditer(text):
        joined.add(text[done : match.start()], done)
        done = match.end()
    joined.add(text[done:], done)
    return str(joined), joined.locate


class Token(NamedTuple):
    type: int
    text: str
    start: int
    stop: int


class Enclosed(NamedTuple):
    opener: str
    elements: tuple[Expr, ...]


class Tokens:
    """The parser's view of a lexer: the next token and the one before.

    Files repeat their words and brackets thousands of times, so each is lexed or parsed only once.
    """

    def __init__(self, lexer: type[Lexer], text: str, repeat: int) -> None:
        self.text = text
        self.known: dict[str, Enclosed] = {}
        self._lexer = lexer(InputStream(text))
        self._repeat = repeat
        self._types: dict[str, int] = {}
        self.previous = self.current = self._lexed(0)

    def consume(self) -> None:
        self.previous = self.current
        offset = self.current.stop + 1
        word = _WORD.match(self.text, offset)
        if word and (kind := self._types.get(word[1])):
            token = Token(kind, word[1], word.start(1), word.end() - 1)
        else:
            token = self._lexed(offset)
            self._types[token.text] = token.type
        self.current = token
        if token.text == "(":
            brackets = _SHORT_BRACKETS.match(self.text, token.start)
            if brackets and brackets[0] in self.known:
                self.widen(self._repeat, brackets.end())

    def _lexed(self, offset: int) -> Token:
        self._lexer.inputStream.seek(offset)
        token = self._lexer.nextToken()
        return Token(token.type, self.text[token.start : token.stop + 1], token.start, token.stop)

    def widen(self, kind: int, end: int) -> None:
        """Make the next token one of `kind` that reaches to `end`."""
        start = self.current.start
        self.current = Token(kind, self.text[start:end], start, end - 1)

    def LT(self, offset: int) -> Token:
        return self.current if offset > 0 else self.previous

    def LA(self, offset: int) -> int:
        return self.current.type


class _StopAtError(DefaultErrorStrategy):
    def sync(self, recognizer: "Builder") -> None:
        """Looks ahead only in order to recover, so there is nothing to do."""

    def reportError(self, recognizer: "Builder", e: RecognitionException) -> NoReturn:
        raise recognizer.unexpected() from None

    def recoverInline(self, recognizer: "Builder") -> NoReturn:
        raise recognizer.unexpected()


class Builder(Parser):
    """To be mixed in before a generated parser."""

    language: str

    def __init__(self, lexer: type[Lexer], text: str, locate: Locator) -> None:
        self.tokens = Tokens(lexer, text, self.REPEAT)
        super().__init__(self.tokens)
        self._errHandler = _StopAtError()
        self.buildParseTrees = False
        self.locate = locate
        self._matched: list[list[Any]] = [[]]
        self._builders = [getattr(self, "build_" + rule) for rule in self.ruleNames]
        self._callers_exception = sys.exception()

    def place(self, token: Token) -> Location:
        return self.locate(token.start)

    def unexpected(self) -> ReadError:
        token = self.tokens.current
        rule = self._ctx
        while rule and rule.getRuleIndex() != self.RULE_enclosed:
            rule = rule.parentCtx
        if rule and (token.type in (EOF, self.END) or token.text in _CLOSERS.values()):
            if token.text != _CLOSERS[rule.start.text]:
                kind = IncompleteInputError if token.type == EOF else ReadError
                return kind(f'this "{rule.start.text}" is never closed', self.place(rule.start))
        if token.type == EOF:
            return IncompleteInputError(
                "the last statement is not finished", self.place(self.tokens.previous)
            )
        return ReadError(f'unexpected "{token.text[:40]}" in {self.language} text', self.place(token))

    def consume(self) -> None:
        self._matched[-1].append(self.tokens.current)
        if self.tokens.current.type != EOF:
            self.tokens.consume()

    def enterRule(self, localctx: ParserRuleContext, state: int, ruleIndex: int) -> None:
        if len(self._matched) > 4 * limits.NESTING.value:
            raise limits.NESTING.error().at(self.place(self.tokens.current))
        self._ctx = localctx
        localctx.start = self.tokens.current
        self._matched.append([])

    def exitRule(self) -> None:
        # An error leaves through every open rule, and those have not been recognised.
        if sys.exception() is self._callers_exception:
            rule = self._ctx
            try:
                value = self._builders[rule.getRuleIndex()](self._matched.pop())
            except HPLError as error:
                raise error.at(self.place(rule.start)) from None
            self._matched[-1].append(value)
            self._ctx = rule.parentCtx

    def build_program(self, matched: list[Any]) -> None:
        """The statements have been collected one by one."""

    def build_total(self, matched: list[Any]) -> Expr:
        if len(matched) == 1:
            return matched[0]
        return literal.plus(*[term for _, term in _signed_operands(matched)])

    def build_product(self, matched: list[Any]) -> Expr:
        if len(matched) == 1:
            return matched[0]
        return literal.times(
            *[literal.reciprocal(f) if op == "/" else f for op, f in _signed_operands(matched)]
        )

    def build_factor(self, matched: list[Any]) -> Expr:
        first, *rest = matched
        value = self.group(first) if type(first) is Enclosed else self.atom(first)
        for position, suffix in enumerate(rest):
            if type(suffix) is Enclosed:
                value = self.applied(value, suffix)
            elif suffix.text == "!":
                value = S.Factorial(value)
            else:
                [(_, exponent)] = _signed_operands(rest[position:])
                return literal.power(value, exponent)
        return value

    def build_enclosed(self, matched: list[Any]) -> Enclosed:
        opener, *inner = matched
        if not inner:
            return self.tokens.known[opener.text]
        elements = inner[0] if type(inner[0]) is list else inner[:-1:2]
        enclosed = Enclosed(opener.text, tuple(elements))
        if inner[-1].stop - opener.start < 200:
            self.tokens.known[self.tokens.text[opener.start : inner[-1].stop + 1]] = enclosed
        return enclosed

    def atom(self, token: Token) -> Expr:
        if token.type == self.NAME:
            return legal_symbol(token.text)
        if token.type == self.INTEGER:
            return literal.integer(token.text)
        if token.type == self.STRING:
            return String(
                re.sub(r"\\(.)", lambda match: "\n" if match[1] == "n" else match[1], token.text[1:-1])
            )
        mantissa, _, exponent = token.text.lower().partition("e")
        return literal.real(mantissa, literal.integer(exponent.lstrip("+") or "0").value)

    def group(self, enclosed: Enclosed) -> Expr:
        if enclosed.opener != "(":
            return Call(S.List, enclosed.elements)
        if len(enclosed.elements) != 1:
            raise ReadError("parentheses with no function before them must hold one expression")
        return enclosed.elements[0]

    def applied(self, head: Expr, enclosed: Enclosed) -> Expr:
        if (
            enclosed.opener == "{"
            or (type(head) is not Symbol and type(head) is not Call)
            or head.head in ARITHMETIC
        ):
            raise ReadError(f'an operator is missing before "{enclosed.opener}"')
        return Call(head, enclosed.elements)


def _signed_operands(matched: list[Any]) -> list[tuple[str, Expr]]:
    """Each operand with its minus signs applied, and the other operator before it."""
    operands = []
    operator, negative = "", False
    for item in matched:
        if isinstance(item, Expr):
            operands.append((operator, literal.negate(item) if negative else item))
            operator, negative = "", False
        elif item.text == "-":
            negative = not negative
        elif item.text != "+":
            operator = item.text
    return operands
