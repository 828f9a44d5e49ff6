"""The generated parser, set to build as it goes and to stop at the first error."""

import sys
from typing import NoReturn

from antlr4 import CommonTokenStream, ParserRuleContext, PredictionMode, RecognitionException, Token
from antlr4.error.ErrorStrategy import DefaultErrorStrategy

from hpl_bridge import limits
from hpl_bridge.errors import HPLError, ReadError
from hpl_bridge.readers.builder import Builder
from hpl_bridge.readers.generated.MathematicaParser import MathematicaParser
from hpl_bridge.readers.shortcut import Shortcut
from hpl_bridge.readers.statement import IncompleteInputError, Places, Statement
from hpl_bridge.readers.text import Locator
from hpl_bridge.readers.tokens import Tokens


class _StopAtError(DefaultErrorStrategy):
    def sync(self, recognizer: "Parser") -> None:
        """Looks ahead only in order to recover, so there is nothing to do."""

    def reportError(self, recognizer: "Parser", e: RecognitionException) -> NoReturn:
        raise recognizer.unexpected(e.offendingToken) from None

    def recoverInline(self, recognizer: "Parser") -> NoReturn:
        raise recognizer.unexpected(recognizer.getCurrentToken())


class Parser(MathematicaParser):
    def __init__(self, text: str, locate: Locator, places: Places, shortcut: Shortcut | None) -> None:
        self._tokens = Tokens(text, locate, shortcut)
        super().__init__(CommonTokenStream(self._tokens))
        self._interp.predictionMode = PredictionMode.SLL
        self._errHandler = _StopAtError()
        self._locate = locate
        self._builder = Builder(places)
        self.buildParseTrees = False
        self.addParseListener(self._builder)
        self._callers_exception = sys.exception()

    def read(self, offset: int) -> tuple[Statement | None, int]:
        """The first statement from `offset` on, if there is one, and where it ends."""
        self._tokens.start_statement(offset)
        self._input.setTokenSource(self._tokens)
        self.statement()
        return self._builder.statement, self._tokens.inputStream.index

    def unexpected(self, token: Token) -> ReadError:
        if token.type != Token.EOF:
            return ReadError(f'unexpected "{token.text}"', self._locate(token.start))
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
