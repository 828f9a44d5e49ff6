"""Expressions as Mathematica's InputForm, which reads back as the same expression."""

import math
from collections.abc import Iterable, Sequence
from decimal import Decimal

from flint import fmpz

from hpl_bridge import limits
from hpl_bridge.expr import literal
from hpl_bridge.expr.characters import escape
from hpl_bridge.expr.nodes import (
    HALF,
    MINUS_ONE,
    ONE,
    ZERO,
    Call,
    Complex,
    Expr,
    Integer,
    Number,
    Rational,
    Real,
    S,
    String,
    Symbol,
    is_call,
    rational,
)
from hpl_bridge.expr.operators import ATOM, CALL, COLON, MINUS, OPERATORS, PLUS, POWER, TIMES, Fixity

# Text, and the precedence of its loosest operator.
_Form = tuple[str, int]

# Marks where a line may end. It follows an operator or a comma, so that the statement is seen to go on.
_BREAK = "\0"
_INDENT = "  "
_BLANKS: dict[Expr, str] = {S.Blank: "_", S.BlankSequence: "__", S.BlankNullSequence: "___"}
_POSITIONAL_EXPONENTS = range(-5, 6)


def input_form(expr: Expr, width: int | None = None) -> str:
    """The text of `expr`, in ASCII; in lines of at most `width` characters, as far as its atoms allow."""
    with limits.deep_stack():
        text = _Printer().operand(expr)
    return text.replace(_BREAK, "") if width is None else _fill(text.split(_BREAK), width)


def _fill(pieces: list[str], width: int) -> str:
    lines = [pieces[0]]
    for piece in pieces[1:]:
        if len(lines[-1]) + len(piece.rstrip()) > width:
            lines.append(_INDENT + piece)
        else:
            lines[-1] += piece
    return "\n".join(line.rstrip() for line in lines)


def _join(separator: str, texts: list[str]) -> str:
    """Shared parts make a small expression print at any length, so the length is checked first."""
    limits.PRINTED.check(sum(map(len, texts)))
    return separator.join(texts)


class _Printer:
    def __init__(self) -> None:
        self._forms: dict[Expr, _Form] = {}

    def operand(self, expr: Expr, above: int = -1) -> str:
        """The text of `expr`, in parentheses unless it binds more tightly than `above`."""
        form = self._forms.get(expr)
        if form is None:
            form = self._forms[expr] = self._form(expr)
            limits.PRINTED.check(len(form[0]))
        return form[0] if form[1] > above else f"({form[0]})"

    def _form(self, expr: Expr) -> _Form:
        if isinstance(expr, Call):
            special = self._arithmetic(expr) or self._operator(expr) or self._notation(expr)
            return special or (f"{self.operand(expr.head, CALL - 1)}[{self._commas(expr.args)}]", CALL)
        if isinstance(expr, Symbol):
            return escape(expr.name), ATOM
        if isinstance(expr, String):
            return f'"{escape(expr.value)}"', ATOM
        if isinstance(expr, Complex):
            return self._complex(expr)
        if isinstance(expr, Rational):
            return str(expr.value), TIMES
        assert isinstance(expr, Integer | Real)
        text = _real(expr) if isinstance(expr, Real) else str(fmpz(expr.value))
        return text, TIMES if expr.value < 0 else ATOM

    def _commas(self, args: Iterable[Expr]) -> str:
        return _join(f", {_BREAK}", [self.operand(arg) for arg in args])

    def _complex(self, number: Complex) -> _Form:
        if number.real is not ZERO:
            return self._sum([number.real, literal.call(S.Complex, [ZERO, number.imag])])
        top, bottom = _fraction(number.imag)
        text = "I" if top is ONE else "-I" if top is MINUS_ONE else f"{self.operand(top)}*I"
        if bottom is not ONE:
            text = f"({text})" if "*" in text else text
            text += f"/{self.operand(bottom)}"
        return text, ATOM if text == "I" else TIMES

    def _arithmetic(self, expr: Call) -> _Form | None:
        if expr.head is S.Plus and len(expr.args) > 1:
            return self._sum(expr.args)
        if expr.head is S.Times and len(expr.args) > 1:
            return self._product(expr.args), TIMES
        if expr.head is not S.Power or len(expr.args) != 2:
            return None
        base, exponent = expr.args
        if exponent is HALF and literal.call(S.Sqrt, [base]) is expr:
            return f"Sqrt[{self.operand(base)}]", CALL
        if exponent is rational(-1, 2):
            return f"1/{self.operand(literal.power(base, HALF))}", TIMES
        return f"{self.operand(base, POWER)}^{self.operand(exponent, POWER - 1)}", POWER

    def _sum(self, terms: Sequence[Expr]) -> _Form:
        pieces = [self.operand(terms[0], PLUS)]
        for term in terms[1:]:
            if literal.has_minus_sign(term):
                pieces.append(f" - {_BREAK}{self.operand(literal.negate(term), PLUS)}")
            else:
                pieces.append(f" + {_BREAK}{self.operand(term, PLUS)}")
        return _join("", pieces), PLUS

    def _product(self, factors: Sequence[Expr]) -> str:
        first, *rest = factors
        if not isinstance(first, Number):
            first, rest = ONE, list(factors)
        elif isinstance(rest[0], Number) or first is ONE:
            return self._stars(factors)
        elif first is MINUS_ONE:
            return "-" + (self.operand(rest[0], MINUS) if len(rest) == 1 else f"({self._product(rest)})")
        top, bottom = _fraction(first)
        numerator = [] if top is ONE or top is MINUS_ONE else [top]
        denominator = [] if bottom is ONE else [bottom]
        for factor in rest:
            inverse = _as_denominator(factor)
            (denominator if inverse else numerator).append(inverse or factor)
        text = self._stars(numerator or [ONE])
        if denominator:
            below = self._stars(denominator)
            text = f"({text})" if len(numerator) > 1 else text
            text += f"/{_BREAK}({below})" if len(denominator) > 1 else f"/{_BREAK}{below}"
        return "-" + text if top is MINUS_ONE else text

    def _stars(self, factors: Sequence[Expr]) -> str:
        first = self.operand(factors[0], -1 if isinstance(factors[0], Integer | Real) else MINUS)
        return f"*{_BREAK}".join([first, *[self.operand(factor, MINUS) for factor in factors[1:]]])

    def _operator(self, expr: Call) -> _Form | None:
        if expr.head not in OPERATORS:
            return None
        sign, fixity, level = OPERATORS[expr.head]
        args = expr.args
        if len(args) == 1 and fixity in (Fixity.PREFIX, Fixity.POSTFIX):
            text = self.operand(args[0], level)
            return sign + text if fixity is Fixity.PREFIX else text + sign, level
        if len(args) == 2 and fixity in (Fixity.LEFT, Fixity.RIGHT):
            left = self.operand(args[0], level - (fixity is Fixity.LEFT))
            return f"{left}{sign}{_BREAK}{self.operand(args[1], level - (fixity is Fixity.RIGHT))}", level
        if len(args) < 2 or fixity is not Fixity.CHAIN:
            return None
        texts = [self.operand(arg, level) for arg in args]
        if expr.head is S.CompoundExpression:  # A line that ended in a semicolon would end the statement.
            return sign.join(texts[:-1]) + ";" if args[-1] is S.Null else sign.join(texts), level
        return _join(sign + _BREAK, texts), level

    def _notation(self, expr: Call) -> _Form | None:
        head, args = expr.head, expr.args
        if head is S.List:
            return f"{{{self._commas(args)}}}", ATOM
        if head is S.Association:
            return f"<|{self._commas(args)}|>", ATOM
        if head is S.Part and len(args) > 1:
            return f"{self.operand(args[0], CALL - 1)}[[{self._commas(args[1:])}]]", CALL
        if head in (S.Slot, S.SlotSequence) and len(args) == 1 and type(args[0]) is Integer:
            sign = "#" if head is S.Slot else "##"
            return (sign + self.operand(args[0]), ATOM) if args[0].value >= 0 else None
        if head is S.MessageName and len(args) == 2 and type(args[0]) is Symbol and type(args[1]) is String:
            tag = args[1].value
            return (f"{self.operand(args[0])}::{tag}", ATOM) if tag.isascii() and tag.isalpha() else None
        return self._pattern(expr)

    def _pattern(self, expr: Call) -> _Form | None:
        head, args = expr.head, expr.args
        if blank := _blank(expr):
            return blank, ATOM
        if head is S.Optional and len(args) == 1 and (blank := _blank(args[0])):
            return (blank + ".", ATOM) if blank.index("_") == len(blank) - 1 else None
        is_named = is_call(expr, S.Pattern, 2) and type(args[0]) is Symbol
        if is_named or (is_call(expr, S.Optional, 2) and _blank(args[0])):
            return f"{self.operand(args[0])}:{self.operand(args[1], COLON)}", COLON
        return None


def _blank(expr: Expr) -> str | None:
    """The text of a pattern that is one token, such as `x__h`."""
    name = ""
    if is_call(expr, S.Pattern, 2) and type(expr.args[0]) is Symbol:
        name, expr = expr.args[0].name, expr.args[1]
    if type(expr) is not Call or expr.head not in _BLANKS:
        return None
    match expr.args:
        case ():
            return escape(name + _BLANKS[expr.head])
        case (Symbol() as head,):
            return escape(name + _BLANKS[expr.head] + head.name)
    return None


def _fraction(number: Number) -> tuple[Expr, Expr]:
    return (Integer(number.value.p), Integer(number.value.q)) if type(number) is Rational else (number, ONE)


def _as_denominator(factor: Expr) -> Expr | None:
    """What to divide by, if a factor is written as a division."""
    if not (is_call(factor, S.Power, 2) and literal.has_minus_sign(factor.args[1])):
        return None
    base, exponent = factor.args
    inverse = base if exponent is MINUS_ONE else literal.power(base, literal.negate(exponent))
    # These would merge with the other factors of the denominator.
    if is_call(inverse, S.Times) or literal.is_sequence(inverse):
        return None
    if isinstance(inverse, Number) and not (type(inverse) is Real and inverse.value > 0):
        return None
    return inverse if literal.reciprocal(inverse) is factor else None


def _real(number: Real) -> str:
    value, precision = number.value, number.digits
    if not value:
        return "0." if precision is None else f"0``{_mark(precision)}"
    digits = "".join(map(str, value.as_tuple().digits)).rstrip("0")
    if precision is None:
        mark = "`" if len(digits) > literal.MACHINE_DIGITS else ""
    else:
        digits, mark = digits.ljust(math.ceil(precision), "0"), f"`{_mark(precision)}"
    exponent = value.adjusted()
    if exponent not in _POSITIONAL_EXPONENTS:
        text = f"{digits[0]}.{digits[1:]}{mark}*^{exponent}"
    elif exponent < 0:
        text = f"0.{'0' * (-exponent - 1)}{digits}{mark}"
    else:
        text = f"{digits[: exponent + 1].ljust(exponent + 1, '0')}.{digits[exponent + 1 :]}{mark}"
    return "-" + text if value < 0 else text


def _mark(digits: float) -> str:
    whole, _, fraction = f"{Decimal(repr(digits)):f}".partition(".")
    return f"{whole}.{fraction.rstrip('0')}"
