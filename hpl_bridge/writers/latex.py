"""A LaTeX document, with one paragraph for each result.

TeX itself breaks a formula in a paragraph into lines, but never inside a fraction, a root or \\left \\right.
So those are used only around what is short.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from hpl_bridge.expr import HALF, MINUS_ONE, ONE, ZERO, Call, Expr, Real, S, String, Symbol, is_call
from hpl_bridge.expr.characters import escape
from hpl_bridge.expr.definitions import ASSIGNMENTS, BLANKS, RULES
from hpl_bridge.expr.harmonic import HPLCall, is_index_list
from hpl_bridge.expr.respelling import canonical
from hpl_bridge.indices import MINUS, PLUS, Word, has_only_integers, to_m_notation
from hpl_bridge.writers.infix import Infix, Level, Piece
from hpl_bridge.writers.layout import SOFT, TERM, unmarked, wrap
from hpl_bridge.writers.results import PROGRAMS, Source, Warn, is_plain_pattern, placed, results_of

_PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath}
\binoppenalty=0
\relpenalty=100
\lineskiplimit=4pt
\lineskip=4pt
\newcommand{\result}{\par\medskip\noindent\hangindent=2em}
\newcommand{\more}{\par\noindent\hangindent=2em\hspace*{2em}}
\newcommand{\brk}{\penalty500\relax}
\begin{document}
\raggedright"""

# The characters of a formula that fit a line, and the source of a paragraph that fits TeX's memory.
_SHORT = 45
_PARAGRAPH = 20_000
_BREAK = rf"\brk{SOFT} "
# What takes no room on the page; of a command such as \pi, one letter is left.
_UNSEEN = re.compile(rf"\\(?:mathrm|left|right|brk|frac)|[\s{{}}^_{TERM}{SOFT}]|(?<=\\\w)\w+|\\,?")
_ACTIVE = {ord(character): rf"\symbol{{{ord(character)}}}" for character in "\\{}$&#^_~%`"} | {
    ord(" "): r"\ "
}

_GREEK = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon
    phi chi psi omega"""
_CAPITALS = "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
_LETTERS = {
    **{rf"\[{name.capitalize()}]": name for name in _GREEK.split()},
    **{rf"\[Capital{name}]": name for name in _CAPITALS.split()},
    **{rf"\[Curly{name.capitalize()}]": "var" + name for name in ("epsilon", "theta", "phi", "rho")},
    r"\[ScriptL]": "ell",
}
_TRIGONOMETRIC = (
    "Sin",
    "Cos",
    "Tan",
    "Cot",
    "Sec",
    "Csc",
    "Sinh",
    "Cosh",
    "Tanh",
    "Coth",
    "ArcSin",
    "ArcCos",
    "ArcTan",
)
_VOCABULARY: dict[tuple[str, int | None], str] = {
    **{(name, 1): "\\" + name.lower() for name in (*_TRIGONOMETRIC, "Log", "Exp", "Arg")},
    ("I", None): r"\mathrm{i}",
    ("E", None): r"\mathrm{e}",
    ("Pi", None): r"\pi",
    ("EulerGamma", None): r"\gamma_{E}",
    ("Infinity", None): r"\infty",
    ("Gamma", 1): r"\Gamma",
    ("Gamma", 2): r"\Gamma",
    ("PolyGamma", 1): r"\psi",
    ("Zeta", 1): r"\zeta",
    ("Zeta", 2): r"\zeta",
    ("DiracDelta", 1): r"\delta",
    ("HeavisideTheta", 1): r"\theta",
    ("UnitStep", 1): r"\theta",
}
_RELATIONS = {
    **dict.fromkeys(RULES, r"\to"),
    S.Equal: "=",
    S.Unequal: r"\ne",
    S.Less: "<",
    S.Greater: ">",
    S.LessEqual: r"\le",
    S.GreaterEqual: r"\ge",
    S.Condition: r"\quad\text{if}\quad",
}
_CODE = {*PROGRAMS, *ASSIGNMENTS, *BLANKS, S.Do, S.Pattern, S.Optional, S.Slot}
_OPERATORS = {S.CircleDot: r"\odot", S.CircleTimes: r"\otimes", S.CirclePlus: r"\oplus"}


def _as_text(text: str) -> str:
    """Any text, shown as it is. Typewriter type has a glyph for each ASCII character."""
    shown = re.sub(r"[^ -~]", lambda match: escape(match[0]), text)
    chunks = [shown[start : start + 30] for start in range(0, len(shown), 30)]
    return f"{_BREAK}{TERM}".join(rf"\texttt{{{chunk.translate(_ACTIVE)}}}" for chunk in chunks) or "{}"


def _is_short(text: str) -> bool:
    return len(text) < 20 * _SHORT and len(_UNSEEN.sub("", text)) <= _SHORT


def _whole(text: str) -> str:
    """`text` for a place where no line can end."""
    return "{" + text.replace(_BREAK, " ").replace(TERM, SOFT) + "}"


class _Latex(Infix):
    target, vocabulary = "LaTeX", _VOCABULARY

    def bracketed(self, text: str, left: str = "(", right: str = ")") -> str:
        if not _is_short(text):
            return rf"\Bigl{left}{text}\Bigr{right}"
        text = _whole(text)[1:-1]
        return rf"\left{left}{text}\right{right}" if r"\frac" in text else _whole(f"{left}{text}{right}")

    def listed(self, elements: Iterable[object]) -> str:
        return f",{_BREAK}".join(map(str, elements))

    def quotient(self, numerator: int, denominator: int, above: list[Piece], below: list[Expr]) -> Piece:
        if numerator != 1 or not above:
            above = [Piece(self.integer(numerator)), *above]
        if denominator == 1 and not below:
            return (
                above[0]
                if len(above) == 1
                else Piece(self._side_by_side(p.text for p in above), Level.PRODUCT)
            )
        alone = denominator == 1 and len(below) == 1
        under = [self.integer(denominator)] * (denominator != 1)
        bottom = self._side_by_side(
            under + [self.text(f, Level.SUM if alone else Level.PRODUCT) for f in below]
        )
        top, rest = self._side_by_side(p.text for p in above), []
        if not _is_short(bottom):
            text = rf"{top}{_BREAK}\big/{self.bracketed(bottom)}"
            return Piece(text, Level.PRODUCT)
        if not below or not _is_short(top):
            top = self.integer(numerator)
            rest = [piece.text for piece in above[numerator != 1 or top == above[0].text :]]
        if not _is_short(top):
            return Piece(self._side_by_side([rf"\frac{{1}}{_whole(bottom)}", top, *rest]), Level.PRODUCT)
        return Piece(self._side_by_side([rf"\frac{_whole(top)}{_whole(bottom)}", *rest]), Level.PRODUCT)

    def _side_by_side(self, factors: Iterable[str]) -> str:
        first, *rest = factors
        return first + "".join((r"\cdot " if f[0].isdigit() else r"\,") + _BREAK + f for f in rest)

    def power(self, base: Expr, exponent: Expr) -> Piece:
        if exponent is HALF and _is_short(self.text(base)):
            return Piece(rf"\sqrt{_whole(self.text(base))}", Level.POWER)
        raised = "1/2" if exponent is HALF else self.text(exponent)
        if not _is_short(raised):
            return Piece(rf"{self.text(base, Level.ATOM)}\uparrow{self.bracketed(raised)}", Level.SUM)
        return Piece(f"{self.text(base, Level.ATOM)}^{_whole(raised)}", Level.POWER)

    def integer(self, value: int) -> str:
        return _in_groups(super().integer(value))

    def real(self, number: Real) -> str:
        mantissa, _, exponent = super().real(number).partition("E")
        return rf"({_in_groups(mantissa)}\times 10^{{{exponent}}})" if exponent else _in_groups(mantissa)

    def string(self, string: Expr) -> Piece:
        assert type(string) is String
        return Piece(_as_text(string.value))

    def constant(self, name: Symbol) -> Piece | None:
        if match := re.fullmatch(r"HPLs(6|7[ab]|8[a-d])", name.name):
            return Piece(f"s_{{{match[1]}}}")
        return Piece(_VOCABULARY[name.name, None]) if (name.name, None) in _VOCABULARY else None

    def symbol(self, name: Expr) -> str:
        if type(name) is Call:
            base, *indices = map(self.text, name.args or (String(""),))
            return f"{_whole(base)}_{_whole(self.listed(indices))}"
        assert type(name) is Symbol
        text = escape(name.name)
        if match := re.fullmatch(r"(\\\[\w+\])(\d*)", text):
            if match[1] in _LETTERS:
                return rf"{{\{_LETTERS[match[1]]}}}" + (match[2] and rf"\mathrm{{{match[2]}}}")
        elif re.fullmatch(r"[A-Za-z][A-Za-z0-9]{0,40}", text):
            return text if len(text) == 1 else rf"\mathrm{{{text}}}"
        return _as_text(name.name)

    def call(self, call: Call) -> Piece:
        head, args = call.head, call.args
        if is_plain_pattern(call):
            return self.piece(args[0])
        if head in _CODE or (head is S.SeriesData and args[1:2] != (ZERO,)):
            return Piece(_as_text(str(call)))
        if head in _RELATIONS and len(args) > 1:
            return Piece(f" {_RELATIONS[head]}{TERM} ".join(map(self.text, args)), Level.SUM)
        if head in _OPERATORS and len(args) > 1:
            return Piece(
                self.bracketed(f" {_OPERATORS[head]}{SOFT} ".join(self.text(a, Level.PRODUCT) for a in args))
            )
        if head in (S.List, S.Association):
            return Piece(self.bracketed(self.listed(map(self.text, args)), r"\{", r"\}"))
        if is_call(call, S.Zeta, 1) and args[0].head is S.Integer:
            return self.mzv(args)
        if head is S.PolyLog and len(args) in (2, 3):
            name = r"\mathrm{Li}" if len(args) == 2 else "S"
            return self.applied(
                f"{name}_{_whole(self.listed(map(self.text, args[:-1])))}", [self.text(args[-1])]
            )
        if is_call(call, S.HPLI, 1) and is_index_list(args[0]):
            return self.call(S.HPL(args[0], S.I))
        if type(head) is Call:
            return self.function(call)
        return super().call(call)

    def is_inert(self, head: Symbol) -> bool:
        return True

    def function(self, call: Call) -> Piece:
        return self.applied(self.text(call.head), map(self.text, call.args))

    def hpl(self, term: Call, call: HPLCall) -> Piece:
        word: Word = to_m_notation(call.word) if has_only_integers(call.word) else call.word
        indices = [{PLUS: "+", MINUS: "-"}.get(str(index), str(index)) for index in word]
        argument = self.text(call.argument)
        if call.sign is not None:
            side = (
                "+"
                if call.sign is ONE
                else "-"
                if call.sign is MINUS_ONE
                else f"+ {self.text(call.sign, Level.ATOM)}"
            )
            argument += rf" {side} \mathrm{{i}}0"
        if len(indices) > _SHORT // 2:
            return Piece("H" + self.bracketed(f"{self.listed(indices)};{argument}"))
        return self.applied(f"H_{{{','.join(indices)}}}", [argument])

    def order(self, variable: Expr, size: Expr) -> Piece:
        return self.applied(r"\mathcal{O}", [self.text(size)])

    def mzv(self, indices: tuple[Expr, ...]) -> Piece:
        return Piece(rf"\zeta_{{{','.join(map(str, indices))}}}")

    def paragraphs(self, left: Expr | None, value: Expr) -> Iterator[str]:
        """A long list gets a paragraph for each element."""
        start = "" if left is None else f"{self.text(left)} ={TERM} "
        if left is not None and is_call(left, S.Condition, 2):
            start, value = f"{self.text(left.args[0])} ={TERM} ", S.Condition(value, left.args[1])
        if type(value) is Call and value.head in (S.List, S.Association) and not _is_short(self.text(value)):
            *elements, last = map(self.text, value.args)
            formulas = [f"{element}," for element in elements] + [rf"{last}\Bigr\}}"]
            formulas[0] = rf"{start}\Bigl\{{{formulas[0]}"
        else:
            formulas = [start + self.text(value)]
        for text in formulas:
            for position, chunk in enumerate(_chunks(text)):
                yield wrap(
                    (r"\more" if position else r"\result") + rf" $\displaystyle {{}}{chunk}$", indent="  "
                )


def _in_groups(digits: str) -> str:
    return _BREAK.join(digits[start : start + _SHORT] for start in range(0, len(digits), _SHORT))


def _chunks(text: str) -> Iterator[str]:
    start = 0
    while (end := text.find(TERM, start + _PARAGRAPH)) > 0:
        yield text[start:end]
        start = end
    yield text[start:]


def formula(expr: Expr) -> str | None:
    """Inline mathematics that a browser can typeset, or None if some of `expr` would be shown as code."""
    text = unmarked(_whole(_Latex().text(canonical(expr, {}))))
    return None if r"\texttt" in text else text


def write(statements: Sequence[Source], warn: Warn) -> str:
    latex = _Latex()
    paragraphs: list[str] = []
    done: dict[Expr, Expr] = {}
    for left, value, location, _ in results_of(statements):
        with placed(location):
            paragraphs += latex.paragraphs(left and canonical(left, done), canonical(value, done))
    return "\n\n".join([_PREAMBLE, *(paragraphs or [r"\null"]), r"\end{document}"]) + "\n"
