"""Expressions as text: printing, reading and messages."""

import re
from decimal import Context
from functools import cache
from itertools import count

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Call, Complex, Expr, Integer, Rational, Real, S, String, Symbol
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.reals import trimmed
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.language.arguments import integer, string
from hpl_bridge.language.declaration import HOLD_ALL, HOLD_FIRST, LISTABLE, NULL, builtin
from hpl_bridge.language.graphics import displayed
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.readers.mathematica import read_statements

_SHOWN_DIGITS = Integer(6)
_QUOTED = re.compile(r'"(?:[^"\\]|\\.)*"')
_PRECISION_MARK = re.compile(r"(?<=[\d.])`+(?:\d+\.?\d*)?")


def _shown(expr: Expr) -> str:
    """`expr` as InputForm text, but with its strings bare."""
    return expr.value if isinstance(expr, String) else _QUOTED.sub(_bare, str(trimmed(expr)))


def _bare(quoted: re.Match[str]) -> str:
    return string(read_statements(quoted[0])[0].expr, "text")


@builtin("Print", arity=(0, None), help="Print[a, b] writes one line.", example=("Print[]", "Null"))
def print_line(kernel: Kernel, *items: Expr) -> Expr:
    kernel.note_effect()
    kernel.on_print("".join(_shown(displayed(item, kernel.on_plot)) for item in items))
    return NULL


@builtin(
    "ToString",
    arity=(1, 2),
    help="ToString[expr] is expr as text; ToString[expr, InputForm] keeps quotes and precision marks.",
    example=("ToString[a + 1]", '"1 + a"'),
)
def to_string(kernel: Kernel, expr: Expr, form: Expr | None = None) -> Expr:
    if form is None or form is S.OutputForm:
        return expr if isinstance(expr, String) else String(_PRECISION_MARK.sub("", _shown(expr)))
    if form in (S.InputForm, S.StandardForm, S.TraditionalForm):
        return String(str(trimmed(expr)))
    return S.ToString(form(expr))


@builtin(
    "FullForm",
    arity=1,
    help="FullForm[expr] is expr as text, without operators.",
    example=("FullForm[a - 1/2]", '"Plus[Rational[-1, 2], a]"'),
)
def full_form(kernel: Kernel, expr: Expr) -> Expr:
    @cache
    def spell(part: Expr) -> str:
        if isinstance(part, Rational):
            return f"Rational[{part.value.p}, {part.value.q}]"
        if isinstance(part, Complex):
            return f"Complex[{spell(part.real)}, {spell(part.imag)}]"
        if not isinstance(part, Call):
            return str(part)
        pieces = [spell(arg) for arg in part.args]
        limits.PRINTED.check(sum(map(len, pieces)))
        return f"{spell(part.head)}[{', '.join(pieces)}]"

    return String(spell(trimmed(expr)))


@builtin(
    "NumberForm",
    arity=(1, 2),
    help="NumberForm[expr, n] rounds the inexact numbers in expr to n digits; {n, f}, to f after the point.",
    example=("NumberForm[N[Pi], 4]", "3.142"),
)
@builtin(
    "PaddedForm",
    arity=(1, 2),
    help="PaddedForm[expr, n] does as NumberForm does.",
    example=("PaddedForm[1.256, {4, 2}]", "1.26"),
)
@builtin(
    "ScientificForm",
    arity=(1, 2),
    help="ScientificForm[expr, n] does as NumberForm does.",
    example=("ScientificForm[N[Pi]/10^9, 2]", "3.1*^-9"),
)
def number_form(kernel: Kernel, expr: Expr, digits: Expr = _SHOWN_DIGITS) -> Expr:
    significant, *places = [integer(count, "a number of digits", 0) for count in listed(digits) or [digits]]
    limits.DIGITS.check(max([significant, *places]))

    def rounded(part: Expr) -> Expr | None:
        if isinstance(part, Complex):
            return S.Complex(rounded(part.real) or part.real, rounded(part.imag) or part.imag)
        if not isinstance(part, Real) or not part.value:
            return None
        kept = max(1, min([significant, *[part.value.adjusted() + 1 + count for count in places]]))
        return Real(Context(kept).plus(part.value), part.digits and min(part.digits, kept))

    return rewrite(trimmed(expr), rounded)


@builtin(
    "ToExpression",
    arity=1,
    attributes=LISTABLE,
    help="ToExpression[text] reads and evaluates text.",
    example=('ToExpression["1 + 1"]', "2"),
)
def to_expression(kernel: Kernel, text: Expr) -> Expr:
    statements = read_statements(string(text, "the argument of ToExpression"), "<ToExpression>")
    return S.CompoundExpression(
        *[kernel.sources.contexts.resolve(statement.expr) for statement in statements]
    )


@builtin(
    "Symbol", arity=1, help="Symbol[name] is the symbol of that name.", example=('Symbol["x" <> "1"]', "x1")
)
def named_symbol(kernel: Kernel, name: Expr) -> Expr:
    statements = read_statements(string(name, "the name of a symbol"), "<Symbol>")
    if len(statements) != 1 or not isinstance(statements[0].expr, Symbol):
        raise EvaluationError(f"{name} is not the name of a symbol")
    return kernel.sources.contexts.resolve(statements[0].expr)


@builtin(
    "SymbolName",
    arity=1,
    help="SymbolName[x] is the name of x, without its context.",
    example=("SymbolName[x]", '"x"'),
)
def symbol_name(kernel: Kernel, name: Expr) -> Expr | None:
    return String(name.name.rpartition("`")[2]) if isinstance(name, Symbol) else None


@builtin(
    "StringForm",
    arity=(1, None),
    help="StringForm[text, a, b] puts a and b in the place of `` or `1`, `2`.",
    example=('StringForm["n = ``", 3]', '"n = 3"'),
)
def string_form(kernel: Kernel, template: Expr, *values: Expr) -> Expr:
    unnumbered = count(1)

    def fill(hole: re.Match[str]) -> str:
        position = int(hole[1] or next(unnumbered))
        return _shown(values[position - 1]) if 0 < position <= len(values) else hole[0]

    return String(re.sub(r"`(\d{0,3})`", fill, string(template, "a template")))


@builtin(
    "Message",
    arity=(1, None),
    attributes=HOLD_FIRST,
    help="Message[f::tag, a, b] writes the text of f::tag to standard error.",
    example=('f::bad = "not ``"; Quiet[Message[f::bad, 1]]', "Null"),
)
def message(kernel: Kernel, name: Expr, *values: Expr) -> Expr:
    text = kernel.evaluate(name)
    kernel.note_effect()
    kernel.message(
        str(name), _shown(string_form(kernel, text, *values) if isinstance(text, String) else S.List(*values))
    )
    return NULL


@builtin(
    "Quiet",
    arity=(1, 3),
    attributes=HOLD_ALL,
    help="Quiet[expr] evaluates expr without messages; errors still count.",
    example=("Quiet[1 + 1]", "2"),
)
def quiet(kernel: Kernel, expr: Expr, *which: Expr) -> Expr:
    speak, kernel.on_message = kernel.on_message, lambda line: None
    try:
        return kernel.evaluate(expr)
    finally:
        kernel.on_message = speak


@builtin(
    "Off",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="Off[f::tag] is accepted, and silences nothing.",
    example=("Off[General::spell]", "Null"),
)
@builtin(
    "On",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="On[f::tag] is accepted, and changes nothing.",
    example=("On[General::spell]", "Null"),
)
def switch_message(kernel: Kernel, *names: Expr) -> Expr:
    return NULL


def _declare_display(name: str) -> None:
    @builtin(
        name,
        arity=(1, None),
        help=f"{name}[expr] shows expr in InputForm.",
        example=(f"{name}[{{1, 2}}]", "{1, 2}"),
    )
    def display(kernel: Kernel, expr: Expr, *settings: Expr) -> Expr:
        return expr


for _form in (
    "Column",
    "Grid",
    "InputForm",
    "MatrixForm",
    "OutputForm",
    "Short",
    "StandardForm",
    "Style",
    "TableForm",
    "TraditionalForm",
):
    _declare_display(_form)
