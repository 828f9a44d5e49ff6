"""FORM's result files and printed output, to statements."""

import re
from typing import Any

from hpl_bridge import limits
from hpl_bridge.errors import ReadError
from hpl_bridge.expr import MINUS_ONE, ONE, Call, Expr, Integer, S, Symbol, literal
from hpl_bridge.expr.definitions import root_of
from hpl_bridge.expr.traversal import parts, substitute
from hpl_bridge.expr.vocabulary import FORM
from hpl_bridge.readers.foreign.form_program import Program
from hpl_bridge.readers.foreign.form_text import preprocess
from hpl_bridge.readers.foreign.names import Meaning, in_mathematica_names, legal_symbol, remarked
from hpl_bridge.readers.foreign.parsing import Builder, Token, prepare
from hpl_bridge.readers.generated.FormLexer import FormLexer
from hpl_bridge.readers.generated.FormParser import FormParser
from hpl_bridge.readers.statement import Statement
from hpl_bridge.readers.text import Locator

_KEYWORDS = {
    **dict.fromkeys(("l", "loc", "local", "g", "gl", "global"), FormParser.LOCAL),
    **dict.fromkeys(("id", "identify", "al", "also"), FormParser.IDENTIFY),
    "fill": FormParser.FILL,
}
# What follows a keyword, and cannot follow the name of an expression or the first factor of one.
_AFTER_KEYWORD = re.compile(r"\s+[\w[<]|\s*[,;]")
_WORDS_BEFORE_ANYTHING = {"print", "if", "elseif", "while", "multiply", "repeat"}
_REST_OF_STATEMENT = re.compile(r'(?:[^;"\n]|"[^"\n]*"|\n(?:\*.*)?)*+')
_CONTINUOUS_VARIABLES = {S.x, S.y, S.z}


def _delta(argument: Expr) -> Expr:
    # To FORM delta_ is Kronecker's, but beside HPLs it stands for the distribution.
    if _CONTINUOUS_VARIABLES.intersection(parts(argument)):
        return remarked("reading delta_ of x, y or z as DiracDelta", S.DiracDelta(argument))
    return remarked("reading delta_ as KroneckerDelta", S.KroneckerDelta(argument))


_MEANINGS: dict[tuple[str, int | None], Meaning] = {
    ("den", 1): lambda x: remarked("reading den(x) as 1/x", literal.reciprocal(x)),
    ("rat", 2): lambda x, y: remarked("reading rat(x, y) as x/y", literal.divide(x, y)),
    ("pi", None): lambda: remarked("reading pi as Pi", S.Pi),
    ("ln", 1): S.Log,
    ("log", 1): S.Log,
    ("sqrt", 1): lambda x: literal.call(S.Sqrt, [x]),
    ("Li", 2): lambda n, x: S.PolyLog(n, x) if type(n) is Integer else None,
    ("Li2", 1): lambda x: S.PolyLog(Integer(2), x),
    ("Li3", 1): lambda x: S.PolyLog(Integer(3), x),
    ("li2_", 1): lambda x: S.PolyLog(Integer(2), x),
    ("lin_", 2): S.PolyLog,
    ("sign_", 1): lambda n: literal.power(MINUS_ONE, n),
    ("invfac_", 1): lambda n: literal.divide(ONE, S.Factorial(n)),
    ("delta_", 1): _delta,
    ("delta_", 2): S.KroneckerDelta,
    ("theta_", 2): lambda x, y: S.UnitStep(literal.plus(x, literal.negate(y))),
}
_BUILT_IN = {name for name, _ in _MEANINGS} | set(FORM.values())


def read_form(text: str, source: str) -> list[Statement]:
    with limits.deep_stack():
        builder = _FormBuilder(*preprocess(*prepare(text, source)))
        builder.program()
        statements = builder.work.results()
        meanings = _bracket_meanings(builder.bracketed, statements, builder.work.replaced)
        if meanings:
            statements = [s.rewritten(lambda e: substitute(e, meanings)) for s in statements]
        return in_mathematica_names(statements, FORM, _MEANINGS)


def _bracket_meanings(
    names: dict[str, Symbol], statements: list[Statement], replaced: set[Expr]
) -> dict[Expr, Expr]:
    """What each name in square brackets spells: [1-x] is 1 - x. A name that spells nothing stays a name."""
    if not names:
        return {}
    everything = set(parts(*[statement.expr for statement in statements]))
    defined = replaced | {
        root_of(part.args[0])
        for part in everything
        if type(part) is Call and part.head in (S.Set, S.SetDelayed)
    }
    functions = {part.head for part in everything if type(part) is Call}
    meanings: dict[Expr, Expr] = {}
    for text, name in names.items():
        spelt = _spelt(text[1:-1])
        if type(spelt) is Symbol:
            fits = spelt not in everything
        elif name in defined or name in functions:
            head = root_of(spelt) if spelt else None
            fits = (
                type(head) is Symbol
                and head not in defined
                and head not in (S.Plus, S.Times, S.Power)
                and head.name not in _BUILT_IN
            )
        else:
            fits = True
        if spelt is None or not fits:
            meanings[name] = remarked(f"reading {text} as the name {name}", name)
        elif type(spelt) is Symbol or name in defined or name in functions:
            meanings[name] = spelt
        else:
            meanings[name] = remarked(f"reading {text} as {spelt}", spelt)
    return meanings


def _spelt(text: str) -> Expr | None:
    if set(text) & set("[#;?="):
        return None
    try:
        builder = _FormBuilder(*prepare(f"({text})", ""))
        builder.program()
    except ReadError:
        return None
    [statement] = builder.work.results()
    return statement.expr


class _FormBuilder(Builder, FormParser):
    language = "FORM"

    def __init__(self, text: str, locate: Locator) -> None:
        super().__init__(FormLexer, text, locate)
        self.work = Program()
        self.bracketed: dict[str, Symbol] = {}

    def statement(self) -> Any:
        token, text = self.tokens.current, self.tokens.text
        if token.type == self.NAME:
            word = token.text.lower()
            if word in _WORDS_BEFORE_ANYTHING or _AFTER_KEYWORD.match(text, token.stop + 1):
                if word in _KEYWORDS:
                    self.tokens.widen(_KEYWORDS[word], token.stop + 1)
                elif rest := _REST_OF_STATEMENT.match(text, token.start):
                    self.tokens.widen(self.COMMAND, rest.end())
        return super().statement()

    def build_statement(self, matched: list[Any]) -> None:
        first, place = matched[0], self.place(self._ctx.start)
        match [item for item in matched if isinstance(item, Expr)]:
            case [value]:
                self.work.bare(value, place)
            case [left, right] if isinstance(first, Expr) or first.type == self.LOCAL:
                self.work.define(left, right, place)
            case [left, *values] if first.type == self.FILL:
                self.work.fill(left, values, place)
            case [left, right]:
                self.work.identify(left, right, place, also=first.text.lower().startswith("al"))
            case _ if first.type != self.END:
                self.work.command(first.text, place)

    def atom(self, token: Token) -> Expr:
        text = token.text
        if token.type == self.BRACKETED:
            return self.bracketed.setdefault(text, legal_symbol(text))
        if token.type == self.WILDCARD:
            blank = S.BlankNullSequence if text.startswith("?") else S.Blank
            return S.Pattern(legal_symbol(text.strip("?")), blank())
        if token.type == self.NAME:
            if text.endswith("_") and text not in _BUILT_IN:
                raise ReadError(f"FORM's {text} is not supported")
            if reason := self.work.unusual.get(text):
                raise ReadError(f"{text} is declared {reason}, which is not supported")
        return super().atom(token)
