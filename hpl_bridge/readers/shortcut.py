"""The fast path: plain arithmetic is read here, and reaches the generated parser as one token.

Result files are nearly all numbers, names, calls, lists and `+ - * / ^ ->`. At anything else this reader
gives up, and leaves that stretch to the grammar. Tests hold it equal to the generated parser alone.
"""

import re
from collections.abc import Callable

from hpl_bridge import limits
from hpl_bridge.expr import Call, Expr, S, literal
from hpl_bridge.readers import atoms

_COMMENT = r"\(\*(?:[^(*]++|\((?!\*)|\*(?!\)))*+\*\)"
_SPACE = rf"[ \t\n]*+(?:{_COMMENT}[ \t\n]*+)*+"
_SPACE_IN_LINE = rf"[ \t]*+(?:{_COMMENT}[ \t]*+)*+"
_LETTERS = "A-Za-z$Α-ΡΣ-Ωα-ωϑϕϵ"
_DECIMAL = r"[0-9]+(?:\.(?!\.)[0-9]*)?"
_OPERAND = re.compile(
    rf"""{_SPACE}(?:
        (?P<call>(?P<name>[{_LETTERS}][{_LETTERS}0-9]*+)(?:\[[^][">]{{0,200}}+\])?)
      | (?P<number>{_DECIMAL}(?:``?[-+]?(?:{_DECIMAL}|\.[0-9]+)|`)?(?:\*\^[-+]?[0-9]+)?)
      | (?P<string>"(?:[^"\\]++|\\.)*+")
      | (?P<sign>[({{]|\+(?!\+)|-(?!-))
    )""",
    re.VERBOSE | re.DOTALL,
)
# What follows an operand: an operator, a space that means times, or something unknown ("").
_OPERATOR = rf"(->|\+(?!\+)|-(?!-)|/(?![/.;])|[*^[\]),}}]|(?=([{_LETTERS}0-9({{]))|)"
_OPERATOR_IN_BRACKETS = re.compile(_SPACE + _OPERATOR)
_OPERATOR_IN_LINE = re.compile(_SPACE_IN_LINE + _OPERATOR)
_LOOSER_THAN_SUM = re.compile(r"[]),};&=\n]|->|:[>=]|\|>|/;|/\.(?![0-9])|//(?!@)|\Z")
_SPACES = re.compile(_SPACE)


class _NotPlain(Exception):
    pass


class Shortcut:
    """Reads stretches of one text. `note` is told of each rule and its offset."""

    def __init__(self, text: str, note: Callable[[Expr, int], None]) -> None:
        self._text = text
        self._note = note
        # Files repeat their names, numbers and calls thousands of times.
        self._known: dict[str, Expr] = {}
        # Brackets that hold something not plain. Never entering one twice keeps the time linear.
        self._hopeless: set[int] = set()
        self._depth = self._nesting = 0
        self._operator = ""
        self._operator_start = self.offset = 0

    def sum(self, start: int, depth: int) -> tuple[Expr, int] | None:
        """The sum at `start`, inside `depth` brackets, and its end; if no tighter operator follows it."""
        read = self._attempt(self._sum, start, depth)
        return read if read and _LOOSER_THAN_SUM.match(self._text, read[1]) else None

    def operand(self, start: int, depth: int) -> tuple[Expr, int] | None:
        """The atom, call, list or parenthesis at `start`, and its end."""
        read = self._attempt(self._operand, start, depth)
        return read if read and self._text[read[1] - 1 : read[1]] in ("]", ")", "}") else None

    def _attempt(self, read: Callable[[], Expr], start: int, depth: int) -> tuple[Expr, int] | None:
        self.offset, self._depth, self._nesting = start, depth, depth
        try:
            return read(), self._operator_start
        except _NotPlain:
            return None

    def _next_operator(self) -> None:
        match = (_OPERATOR_IN_BRACKETS if self._depth else _OPERATOR_IN_LINE).match(self._text, self.offset)
        assert match
        self._operator = "*" if match[2] else match[1]
        self._operator_start, self.offset = match.span(1)

    def _element(self) -> Expr:
        start = self.offset
        left = self._sum()
        if self._operator != "->":
            return left
        rule = Call(S.Rule, (left, self._deeper(self._element)))
        self._note(rule, self._skip_space(start))
        return rule

    def _sum(self) -> Expr:
        terms = [self._product()]
        while (operator := self._operator) == "+" or operator == "-":
            terms.append(self._product() if operator == "+" else literal.negate(self._product()))
        return terms[0] if len(terms) == 1 else literal.plus(*terms)

    def _product(self) -> Expr:
        factors = [self._quotient()]
        while self._operator == "*":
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
        match = _OPERAND.match(self._text, self.offset)
        if match is None:
            raise _NotPlain
        kind = match.lastgroup
        assert kind
        token = match[kind]
        self.offset = match.end()
        expr = self._known.get(token)
        if expr is not None:
            pass
        elif token == "-":
            return literal.negate(self._deeper(self._power))
        elif token == "+":
            return literal.plus(self._deeper(self._power))
        elif token == "(":
            (expr,) = self._elements(")")
        elif token == "{":
            expr = Call(S.List, self._elements("}"))
        elif kind == "call":
            expr = atoms.name(match["name"])
            if token[-1] == "]":
                self.offset = match.end("name") + 1
                expr = literal.call(expr, self._elements("]"))
            if self.offset == match.end():
                self._known[token] = expr
        else:
            expr = self._known[token] = atoms.number(token) if kind == "number" else atoms.string(token)
        self._next_operator()
        while self._operator == "[":
            expr = literal.call(expr, self._elements("]"))
            self._next_operator()
        return expr

    def _elements(self, closer: str) -> list[Expr]:
        start = self.offset
        if start in self._hopeless:
            raise _NotPlain
        if closer != ")" and self._text.startswith(closer, start):
            self.offset += 1
            return []
        self._hopeless.add(start)
        self._depth += 1
        elements = [self._deeper(self._element)]
        while self._operator == "," and closer != ")":
            elements.append(self._deeper(self._element))
        if self._operator != closer:
            raise _NotPlain
        self._depth -= 1
        self._hopeless.remove(start)
        return elements

    def _deeper(self, read: Callable[[], Expr]) -> Expr:
        self._nesting += 1
        limits.NESTING.check(self._nesting)
        expr = read()
        self._nesting -= 1
        return expr

    def _skip_space(self, offset: int) -> int:
        space = _SPACES.match(self._text, offset)
        assert space
        return space.end()
