"""The generated lexer, with the rules that depend on the token before.

It writes out implicit products and omitted operands, drops the newlines that do not end a statement, and
matches brackets, so that an unbalanced one is named where it was opened.
"""

import re
import sys
import unicodedata

from antlr4 import InputStream, Token
from antlr4.Token import CommonToken

from hpl_bridge.errors import ReadError
from hpl_bridge.readers.generated.MathematicaLexer import MathematicaLexer as T
from hpl_bridge.readers.shortcut import Extent, Shortcut
from hpl_bridge.readers.statement import IncompleteInputError
from hpl_bridge.readers.text import Locator

_CLOSER_OF = {
    T.OPEN_PARENTHESIS: T.CLOSE_PARENTHESIS,
    T.OPEN_BRACKET: T.CLOSE_BRACKET,
    T.OPEN_LIST: T.CLOSE_LIST,
    T.OPEN_PART: T.CLOSE_PART,
    T.OPEN_ASSOCIATION: T.CLOSE_ASSOCIATION,
}
_CLOSERS = set(_CLOSER_OF.values())
_ATOMS = {T.UNIT, T.NUMBER, T.NAME, T.STRING, T.BLANK, T.SLOT, T.OUT, T.OMITTED, T.Get, T.Information}
_PREFIX_OR_POSTFIX = {T.Increment, T.Decrement, T.BANG, T.Factorial2}
_ONLY_STARTS = _ATOMS | {T.OPEN_PARENTHESIS, T.OPEN_LIST, T.OPEN_ASSOCIATION, T.Sqrt, T.Not}
_STARTS = _ONLY_STARTS | _PREFIX_OR_POSTFIX | {T.Plus, T.Minus, T.PlusMinus, T.MinusPlus}
_POSTFIX = {
    *(T.MessageName, T.Conjugate, T.Transpose, T.Derivative, T.EXPONENT, T.Repeated, T.RepeatedNull),
    *(T.Function, T.Put, T.PutAppend),
}
_ENDS = _ATOMS | _CLOSERS | _POSTFIX | {T.TRAILING}
_MAY_TRAIL = {T.CompoundExpression, T.Span}

_LOOSER_THAN_SUM = {
    *_CLOSER_OF,
    *(T.COMMA, T.CompoundExpression, T.Set, T.SetDelayed, T.Rule, T.RuleDelayed, T.Equal),
    *(T.Condition, T.ReplaceAll, T.ReplaceRepeated, T.AddTo),
}
_DIGIT_GROUP = re.compile("(?<=[0-9][\u2007\u2009\u200a\u202f])[0-9]|(?<=[0-9]\xa0)[0-9]{3}")


class _Characters(InputStream):
    def _loadString(self) -> None:
        # Four bytes a character, and at once: the runtime would build a list.
        self.data = memoryview(self.strdata.encode(f"utf-32-{sys.byteorder[0]}e", "surrogatepass")).cast("I")
        self._index, self._size = 0, len(self.data)


class Tokens(T):
    """The tokens of `text`, a statement at a time. Without a `shortcut` there are no UNIT tokens."""

    def __init__(self, text: str, locate: Locator, shortcut: Shortcut | None) -> None:
        super().__init__(_Characters(text))
        self._source = text
        self._locate = locate
        self._shortcut = shortcut
        self._open: list[Token] = []
        self.start_statement(0)

    def start_statement(self, offset: int) -> None:
        self._input.seek(offset)
        self._hitEOF = self.after_operand = False
        self._previous: int = T.NEWLINE
        self._extent = Extent.SUM

    def nextToken(self) -> Token:
        token = self._next_unit() or self._next_token()
        kind = token.type
        if kind in (T.Plus, T.Minus) and self.after_operand:
            self._extent = Extent.PRODUCT
        else:
            self._extent = Extent.SUM if kind in _LOOSER_THAN_SUM else Extent.OPERAND
        if kind not in _PREFIX_OR_POSTFIX:
            self.after_operand = kind in _ENDS or (kind == T.Dot and self._previous == T.Set)
        self._previous = kind
        return token

    def _next_unit(self) -> Token | None:
        shortcut = self._shortcut
        if not shortcut or self.after_operand or self._previous == T.PatternTest:  # a?f[x] is (a?f)[x].
            return None
        start = shortcut.skip_space(self._input.index, newlines=not self._newline_ends())
        self._input.seek(start)
        if self._source.startswith("\n", start):
            return None
        unit = shortcut.unit(start, len(self._open), self._extent)
        if not unit:
            return None
        token = CommonToken(type=T.UNIT, start=start)
        token.expr, end = unit
        self._input.seek(end)
        return token

    def _next_token(self) -> Token:
        token = self._next_significant()
        if token.type == T.NUMBER and _DIGIT_GROUP.match(self._source, token.start):
            reason = "a thin space inside a number: remove it, or write * for a product"
            raise ReadError(reason, self._locate(token.start - 1))
        if implied := self._implied_before(token.type):
            self._input.seek(token.start)
            self._hitEOF = False
            token.type = implied
        elif token.type == T.NEWLINE:
            token.type = Token.EOF
        self._match_brackets(token)
        return token

    def _newline_ends(self) -> bool:
        return not self._open and (self.after_operand or self._previous in _MAY_TRAIL)

    def _next_significant(self) -> Token:
        while True:
            token = super().nextToken()
            if token.type == T.OPEN_COMMENT:
                comment = token
            elif token.type != T.NEWLINE or self._newline_ends():
                break
        if token.type == T.UNKNOWN:
            raise self._unknown(token)
        if token.type == Token.EOF and self._modeStack:
            raise IncompleteInputError("this comment is never closed", self._locate(comment.start))
        if token.type == Token.EOF and self._open:
            bracket = self._open[-1]
            raise IncompleteInputError(f'this "{bracket.text}" is never closed', self._locate(bracket.start))
        return token

    def _implied_before(self, kind: int) -> int | None:
        if self.after_operand:
            return T.Times if kind in _ONLY_STARTS else None
        if kind in _STARTS:
            return None
        if T.Span in (kind, self._previous):
            return T.OMITTED
        if self._previous == T.CompoundExpression:
            return T.TRAILING
        if self._previous == T.COMMA:
            return T.OMITTED if kind == T.COMMA or kind in _CLOSERS else None
        return T.OMITTED if kind == T.COMMA and self._previous in _CLOSER_OF else None

    def _match_brackets(self, token: Token) -> None:
        if token.type in _CLOSER_OF:
            self._open.append(token)
        elif token.type in _CLOSERS:
            if not self._open:
                raise ReadError(f'this "{token.text}" closes nothing', self._locate(token.start))
            bracket = self._open.pop()
            if _CLOSER_OF[bracket.type] != token.type:
                _, line, column = self._locate(token.start)
                reason = (
                    f'this "{bracket.text}" is never closed: "{token.text}" comes first, at {line}:{column}'
                )
                raise ReadError(reason, self._locate(bracket.start))

    def _unknown(self, token: Token) -> ReadError:
        location = self._locate(token.start)
        if token.text == '"':
            return IncompleteInputError("this string is never closed", location)
        if escape := re.match(r"\\\[\w+\]", self._source[token.start : token.start + 60]):
            return ReadError(f"the character {escape[0]} is not supported", location)
        if token.text == "\\" and token.stop == len(self._source) - 1:
            return IncompleteInputError("the input ends in a backslash", location)
        name = unicodedata.name(token.text, f"U+{ord(token.text):04X}").lower()
        return ReadError(f"unexpected character {token.text!r} ({name})", location)
