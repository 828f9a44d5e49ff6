"""What the targets with infix arithmetic share: precedence, quotients, names, and refusals."""

from collections.abc import Iterable
from enum import IntEnum
from typing import ClassVar, NamedTuple

from flint import fmpz

from hpl_bridge import limits
from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import HALF, ONE, ZERO, Call, Complex, Expr, Integer, Rational, Real, S, Symbol, is_call
from hpl_bridge.expr.arithmetic import divide, factors_of, negate, power, split_power, times
from hpl_bridge.expr.harmonic import HPLCall, as_hpl, is_index_list
from hpl_bridge.expr.literal import has_minus_sign
from hpl_bridge.expr.system_names import is_system_name
from hpl_bridge.expr.vocabulary import Vocabulary
from hpl_bridge.writers.layout import SOFT, TERM, WIDTH
from hpl_bridge.writers.results import inexpressible, is_operation

_CONSTANTS = {S.Infinity, S.ComplexInfinity, S.Indeterminate, S.GoldenRatio, S.Degree, S.Glaisher, S.Khinchin}
EVALUATE = "--apply Identity evaluates each result first"
_MEANINGLESS = {S.C, S.K, S.CircleDot, S.CircleTimes, S.CirclePlus, S.Subscript}


class Level(IntEnum):
    """How tightly a piece of text holds together."""

    SUM = 0
    PRODUCT = 1
    POWER = 2
    ATOM = 3


class Piece(NamedTuple):
    text: str
    level: Level = Level.ATOM


class Infix:
    """Prints canonical expressions. A target overrides what it spells differently."""

    target: ClassVar[str]
    vocabulary: ClassVar[Vocabulary]
    power_sign = "^"
    comma = ", "

    def __init__(self) -> None:
        self._pieces: dict[Expr, Piece] = {}

    def text(self, expr: Expr, level: Level = Level.SUM) -> str:
        """The text of `expr`, in brackets if it is looser than `level`."""
        piece = self._pieces.get(expr)
        if piece is None:
            piece = self._pieces[expr] = self.piece(expr)
            limits.PRINTED.check(len(piece.text))
        return piece.text if piece.level >= level else self.bracketed(piece.text)

    def refusal(self, term: Expr, advice: str = "") -> UnsupportedError:
        if not advice and is_operation(term.head):
            advice = EVALUATE
        return inexpressible(self.target, term, advice)

    def piece(self, expr: Expr) -> Piece:
        if type(expr) is Call:
            if expr.head is S.Plus:
                return self.sum(expr.args)
            if expr.head is not S.Times and not is_call(expr, S.Power, 2):
                return self.call(expr)
        elif type(expr) is Symbol:
            return self.constant(expr) or Piece(self.symbol(expr))
        elif type(expr) is Complex and expr.real is not ZERO:
            return self.sum((expr.real, S.Times(expr.imag, S.I)))
        elif not isinstance(expr, Integer | Rational | Real | Complex):
            return self.string(expr)
        return self.product(expr)

    def sum(self, terms: tuple[Expr, ...]) -> Piece:
        first, *rest = map(self.text, terms)
        signed = [f"{TERM} - {text[1:]}" if text.startswith("-") else f"{TERM} + {text}" for text in rest]
        return Piece(first + "".join(signed), Level.SUM)

    def product(self, expr: Expr) -> Piece:
        factors = list(factors_of(expr))
        if factors and type(number := factors[0]) is Complex and number.real is ZERO:
            factors[:1] = [number.imag, S.I]
        negative, above, below = False, [], []
        numerator = denominator = 1
        for factor in factors:
            base, exponent = split_power(factor)
            if isinstance(factor, Integer | Rational):
                negative = factor.value < 0
                numerator, denominator = abs(int(factor.value.numerator)), int(factor.value.denominator)
            elif type(factor) is Real:
                negative = factor.value < 0
                above.append(Piece(self.real(Real(factor.value.copy_abs(), factor.digits))))
            elif base is not S.E and isinstance(exponent, Integer | Rational) and has_minus_sign(exponent):
                below.append(power(base, negate(exponent)))
            elif exponent is ONE:
                above.append(Piece(self.text(factor, Level.PRODUCT), Level.PRODUCT))
            else:
                above.append(self.power(base, exponent))
        piece = self.quotient(numerator, denominator, above, below)
        return Piece("-" + piece.text, Level.SUM) if negative else piece

    def quotient(self, numerator: int, denominator: int, above: list[Piece], below: list[Expr]) -> Piece:
        if numerator != 1 or not above:
            above = [Piece(self.integer(numerator)), *above]
        under = [self.integer(denominator)] * (denominator != 1) + [self.text(f, Level.POWER) for f in below]
        if len(above) == 1 and not under:
            return above[0]
        text = f"*{SOFT}".join(piece.text for piece in above)
        if under:
            text += f"/{SOFT}" + (under[0] if len(under) == 1 else self.bracketed(f"*{SOFT}".join(under)))
        return Piece(text, Level.PRODUCT)

    def power(self, base: Expr, exponent: Expr) -> Piece:
        if base is S.E:
            return self.call(S.Exp(exponent))
        if exponent is HALF:
            return self.call(S.Sqrt(base))
        return Piece(
            self.text(base, Level.ATOM) + self.power_sign + self.text(exponent, Level.ATOM), Level.POWER
        )

    def call(self, call: Call) -> Piece:
        head, args = call.head, call.args
        if parts := as_hpl(call):
            return self.hpl(call, parts) if parts.word else self.piece(ONE)
        if is_call(call, S.MZV, 1) and is_call(indices := args[0], S.List) and is_index_list(indices):
            return self.mzv(indices.args)
        if is_call(call, S.Log, 2):
            return self.product(S.Times(S.Log(args[1]), S.Power(S.Log(args[0]), Integer(-1))))
        if type(head) is Symbol and (name := self.vocabulary.get((head.name, len(args)))):
            return self.applied(self.builtin(name), map(self.text, args))
        if head is S.Subscript:
            return Piece(self.symbol(call))
        if head is S.SeriesData:
            return self.series(call)
        if type(head) is not Symbol or not self.is_inert(head):
            raise self.refusal(call)
        return self.function(call)

    def series(self, series: Call) -> Piece:
        match series.args:
            case [x, point, Call() as coefficients, Integer() as first, last, step] if point is ZERO:
                if order := self.order(x, power(x, divide(last, step))):
                    terms = [
                        times(coefficient, power(x, divide(Integer(n), step)))
                        for n, coefficient in enumerate(coefficients.args, first.value)
                        if coefficient is not ZERO
                    ]
                    start = self.sum(tuple(terms)).text + f"{TERM} + " if terms else ""
                    return Piece(start + order.text, Level.SUM)
        raise self.refusal(series, "--apply Normal drops the order term")

    def order(self, variable: Expr, size: Expr) -> Piece | None:
        """The term O(size) that ends a series, if the target has one."""
        return None

    def is_inert(self, head: Symbol) -> bool:
        """Whether a function can do without a meaning in the target."""
        if is_system_name(head):
            return head in _MEANINGLESS
        return not head.name.startswith("HPL") and head is not S.MZV

    def constant(self, name: Symbol) -> Piece | None:
        if spelling := self.vocabulary.get((name.name, None)):
            return Piece(self.builtin(spelling))
        if name in _CONSTANTS:
            raise self.refusal(name)
        return self.call(S.Exp(ONE)) if name is S.E else None

    def applied(self, name: str, args: Iterable[str]) -> Piece:
        return Piece(name + self.bracketed(self.listed(args)))

    def listed(self, elements: Iterable[object]) -> str:
        return (self.comma + SOFT).join(map(str, elements))

    def bracketed(self, text: str) -> str:
        return f"({text if len(text) > WIDTH // 2 else text.replace(TERM, SOFT)})"

    def builtin(self, name: str) -> str:
        return name

    def integer(self, value: int) -> str:
        return str(fmpz(value))

    def real(self, number: Real) -> str:
        mantissa, _, exponent = str(number.value).partition("E")
        return mantissa + ("" if "." in mantissa else ".0") + (f"E{int(exponent)}" if exponent else "")

    def string(self, string: Expr) -> Piece:
        raise self.refusal(string)

    def symbol(self, name: Expr) -> str:
        """The text of a symbol, or of a subscripted one."""
        raise NotImplementedError

    def function(self, call: Call) -> Piece:
        """The call of a function that is the file's own."""
        raise NotImplementedError

    def hpl(self, term: Call, call: HPLCall) -> Piece:
        raise NotImplementedError

    def mzv(self, indices: tuple[Expr, ...]) -> Piece:
        raise NotImplementedError
