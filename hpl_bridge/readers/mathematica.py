"""Mathematica text to statements."""

import sys
from typing import NoReturn

from antlr4 import CommonTokenStream, ParserRuleContext, PredictionMode, RecognitionException, Token
from antlr4.error.ErrorStrategy import DefaultErrorStrategy

from hpl_bridge import limits
from hpl_bridge.errors import HPLError, ReadError
from hpl_bridge.readers.builder import Builder
from hpl_bridge.readers.generated.MathematicaParser import MathematicaParser
from hpl_bridge.readers.shortcut import Shortcut
from hpl_bridge.readers.statement import IncompleteInputError, Statement
from hpl_bridge.readers.text import Locator, locator, resolve_escapes, unify_line_ends
from hpl_bridge.readers.tokens import Tokens


def read_statements(text: str, source: str = "<input>", *, fast: bool = True) -> list[Statement]:
    """The statements of `text`. With `fast` off, the generated parser reads every token itself."""
    text = unify_line_ends(text)
    return parse(*resolve_escapes(text, locator(text, source)), fast=fast)


def parse(text: str, locate: Locator, *, fast: bool = True) -> list[Statement]:
    """The statements of a text whose escapes are resolved."""
    with limits.deep_stack():
        if "\\!\\(" in text:
            from hpl_bridge.readers.typesetting import flatten_embedded

            text, locate = flatten_embedded(text, locate)
        builder = Builder(locate)
        tokens = Tokens(text, locate, Shortcut(text, builder.note) if fast else None)
        _Parser(tokens, builder, locate).statements()
    return builder.statements


class _StopAtError(DefaultErrorStrategy):
    def sync(self, recognizer: "_Parser") -> None:
        """Looks ahead only in order to recover, so there is nothing to do."""

    def reportError(self, recognizer: "_Parser", e: RecognitionException) -> NoReturn:
        raise recognizer.unexpected(e.offendingToken) from None

    def recoverInline(self, recognizer: "_Parser") -> NoReturn:
        raise recognizer.unexpected(recognizer.getCurrentToken())


class _Parser(MathematicaParser):
    def __init__(self, tokens: Tokens, builder: Builder, locate: Locator) -> None:
        super().__init__(CommonTokenStream(tokens))
        self._interp.predictionMode = PredictionMode.SLL
        self._errHandler = _StopAtError()
        self.buildParseTrees = False
        self.addParseListener(builder)
        self._builder = builder
        self._locate = locate
        self._callers_exception = sys.exception()

    def unexpected(self, token: Token) -> ReadError:
        if token.type != Token.EOF:
            return ReadError(f'unexpected "{token.text.strip() or "end of line"}"', self._locate(token.start))
        last = self._input.get(token.tokenIndex - 1)
        return IncompleteInputError(f'nothing follows "{last.text}"', self._locate(last.start))

    def enterRecursionRule(self, localctx: ParserRuleContext, state: int, rule: int, precedence: int) -> None:
        if len(self._precedenceStack) > limits.NESTING.value + 1:
            raise limits.NESTING.error().at(self._locate(self.getCurrentToken().start))
        super().enterRecursionRule(localctx, state, rule, precedence)

    def triggerEnterRuleEvent(self) -> None:
        """The builder needs exits only."""

    def triggerExitRuleEvent(self) -> None:
        # An error leaves through every open rule, and those have not been recognised.
        if sys.exception() is self._callers_exception:
            try:
                self._builder.exitEveryRule(self._ctx)
            except HPLError as error:
                raise error.at(self._locate(self._ctx.start.start)) from None
