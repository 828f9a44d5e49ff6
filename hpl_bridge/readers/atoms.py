"""The expressions that single Mathematica tokens stand for."""

import math
import re
import unicodedata
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal

from flint import fmpq, fmpz

from hpl_bridge import limits
from hpl_bridge.errors import ReadError
from hpl_bridge.expr import (
    IMAGINARY_UNIT,
    ONE,
    ZERO,
    Expr,
    Integer,
    S,
    String,
    Symbol,
    literal,
    rational,
)
from hpl_bridge.expr.characters import unquote

_NUMBER = re.compile(r"(?:(\d+)\^\^)?([\w.]+)(`*)([-+.\d]*)(?:\*\^(.+))?")
_OPEN_CONTEXT = re.compile(r"^(?:System|Global|HPL|\$CellContext)`(?=[^`]+$)")
# Ligatures and the italic letters of typeset formulas.
_TYPESET = re.compile("[\ufb00-\ufb06ℎ\U0001d434-\U0001d467\U0001d6e2-\U0001d714]")
_CONSTANTS: dict[str, Expr] = {
    **dict.fromkeys("Iⅈⅉ\uf74e\uf74f", IMAGINARY_UNIT),
    **dict.fromkeys("ⅇ\uf74d", S.E),
    "π": S.Pi,
    "∞": S.Infinity,
    "°": S.Degree,
}
_BLANKS = {"_": S.Blank, "__": S.BlankSequence, "___": S.BlankNullSequence}


def name(text: str) -> Expr:
    text = _OPEN_CONTEXT.sub("", text) if "`" in text else text
    if not text.isascii():
        text = _TYPESET.sub(lambda letter: unicodedata.normalize("NFKC", letter[0]), text)
    return _CONSTANTS.get(text) or Symbol(text)


def string(text: str) -> String:
    """A quoted string, or the bare word that may stand for one after `<<`, `::` or `#`."""
    return String(unquote(text) if text.startswith(('"', "“")) else text)


def blank(text: str) -> Expr:
    label, underscores, head = re.split("(_+)", text)
    pattern = _BLANKS[underscores](*([name(head)] if head not in ("", ".") else []))
    if label:
        pattern = S.Pattern(name(label), pattern)
    return S.Optional(pattern) if head == "." else pattern


def slot(text: str) -> Expr:
    head, key = (S.SlotSequence, text[2:]) if text.startswith("##") else (S.Slot, text[1:])
    return head(literal.integer(key) if key.isdecimal() else string(key) if key else ONE)


def out(text: str) -> Expr:
    if text[-1] != "%":
        return S.Out(literal.integer(text[1:]))
    return S.Out() if text == "%" else S.Out(Integer(-len(text)))


def superscript(text: str) -> Expr:
    digits = unicodedata.normalize("NFKC", text.lstrip("⁺⁻"))
    return literal.integer("-" + digits if text[0] == "⁻" else digits)


def number(text: str) -> Expr:
    if text.isdecimal():
        return literal.integer(text)
    match = _NUMBER.fullmatch(text)
    assert match
    base_text, mantissa, ticks, mark, exponent_text = match.groups()
    base = literal.integer(base_text or "10").value
    exponent = literal.integer((exponent_text or "0").lstrip("+")).value
    if "." not in mantissa and not ticks:
        limits.INTEGER_DIGITS.check(abs(exponent))
        return rational(_in_base(mantissa, base, exponent))
    limits.EXPONENT.check(abs(exponent))
    if base != 10:
        mantissa, exponent = _to_decimal(_in_base(mantissa, base, exponent), len(mantissa), base, mark)
    if not ticks:
        return literal.real(mantissa, exponent)
    value = Decimal(f"{mantissa}e{exponent}")
    if not mark:
        return literal.machine_real(value)
    digits = float(mark) * math.log10(base)
    if ticks == "`":
        return literal.marked_real(value, digits) if value else ZERO
    return literal.marked_real(value, digits + (literal.magnitude(value) if value else 0))


def _in_base(mantissa: str, base: int, exponent: int) -> fmpq:
    if not 2 <= base <= 36:
        raise ReadError("the base of a number must be from 2 to 36")
    whole, _, fraction = mantissa.partition(".")
    digits = whole + fraction
    limits.INTEGER_DIGITS.check((len(digits) + abs(exponent)) * math.log10(base))
    if int(largest := max(digits.lower()), 36) >= base:
        raise ReadError(f"{largest} is no digit in base {base}")
    return _join_digits(digits, base) * fmpq(base) ** (exponent - len(fraction))


def _join_digits(digits: str, base: int) -> fmpz:
    """Like `int(digits, base)`, which refuses long input."""
    if len(digits) <= 600:
        return fmpz(int(digits, base))
    half = len(digits) // 2
    return _join_digits(digits[:-half], base) * fmpz(base) ** half + _join_digits(digits[-half:], base)


def _to_decimal(value: fmpq, length: int, base: int, mark: str) -> tuple[str, int]:
    """A decimal mantissa and exponent, as precise as `length` digits in `base` or as the mark."""
    limits.DIGITS.check(abs(float(mark or 0)))
    digits = max(literal.MACHINE_DIGITS, math.ceil(max(length - 1, float(mark or 0)) * math.log10(base)))
    context = Context(prec=digits + 2 * bool(mark), Emin=MIN_EMIN, Emax=MAX_EMAX)
    mantissa, exponent = f"{context.divide(Decimal(str(value.p)), Decimal(str(value.q))):e}".split("e")
    return mantissa, int(exponent)
