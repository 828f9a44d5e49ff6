"""Mathematica's named characters, such as \\[Alpha], and their Unicode forms."""

import re
import string
import unicodedata
from collections.abc import Iterator
from functools import cache

_GREEK = (
    "Alpha Beta Gamma Delta CurlyEpsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho FinalSigma "
    "Sigma Tau Upsilon Phi Chi Psi Omega"
)
_ACCENTS = {
    "Acute": "\u0301",
    "Grave": "\u0300",
    "Hat": "\u0302",
    "Tilde": "\u0303",
    "Bar": "\u0304",
    "Cup": "\u0306",
    "DoubleDot": "\u0308",
    "Ring": "\u030a",
    "DoubleAcute": "\u030b",
    "Hacek": "\u030c",
    "Cedilla": "\u0327",
}
# Where each alphabet starts in Mathematica's private use area.
_ALPHABETS = {
    "Script": 0xF6B2,
    "Gothic": 0xF6CC,
    "DoubleStruck": 0xF6E6,
    "ScriptCapital": 0xF770,
    "GothicCapital": 0xF78A,
    "DoubleStruckCapital": 0xF7A4,
    "Formal": 0xF800,
    "FormalCapital": 0xF81A,
}
_OTHERS = """
    Epsilon ϵ  CapitalEpsilon Ε  Phi ϕ  CurlyPhi φ  CurlyTheta ϑ  CurlyPi ϖ  CurlyKappa ϰ  CurlyRho ϱ
    Digamma ϝ  Koppa ϟ  Stigma ϛ  Sampi ϡ  Micro µ  Aleph ℵ  Bet ℶ  Gimel ℷ  Dalet ℸ  HBar ℏ  ScriptL ℓ
    ScriptE ℯ  ScriptG ℊ  ScriptO ℴ  ScriptCapitalB ℬ  ScriptCapitalE ℰ  ScriptCapitalF ℱ  ScriptCapitalH ℋ
    ScriptCapitalI ℐ  ScriptCapitalL ℒ  ScriptCapitalM ℳ  ScriptCapitalR ℛ  GothicCapitalC ℭ
    GothicCapitalH ℌ  GothicCapitalI ℑ  GothicCapitalR ℜ  GothicCapitalZ ℨ  WeierstrassP ℘  Mho ℧
    Angstrom \u212b  EmptySet ∅  Dagger †  SZ ß  AE æ  CapitalAE Æ  OSlash ø  CapitalOSlash Ø  LSlash ł
    CapitalLSlash Ł  Infinity ∞  Degree °  ExponentialE \uf74d  ImaginaryI \uf74e  ImaginaryJ \uf74f
    Piecewise \uf361
    LeftDoubleBracket 〚  RightDoubleBracket 〛  LeftAssociation \uf113  RightAssociation \uf114
    Prime ′  Sqrt √  SmallCircle ∘  CircleDot ⊙  Cross \uf4a0  Divide ÷  Diamond ⋄  Wedge ⋀  Vee ⋁
    CircleTimes ⊗  CenterDot ·  Times ×  InvisibleTimes \u2062  Star ⋆  CirclePlus ⊕  CircleMinus ⊖  Minus −
    PlusMinus ±  MinusPlus ∓  Intersection ⋂  Union ⋃  Equal \uf431  LongEqual \uf7d9  NotEqual ≠
    LessEqual ≤  GreaterEqual ≥  LessSlantEqual ⩽  GreaterSlantEqual ⩾  Element ∈  NotElement ∉  Not ¬
    And ∧  Xor ⊻  Or ∨  Equivalent ⧦  Implies \uf523  TwoWayRule \uf120  Rule \uf522  RuleDelayed \uf51f
    Function \uf4a1  RightArrow →  LeftArrow ←  Integral ∫  Sum ∑  Product ∏  PartialD ∂  Del ∇
    DifferentialD \uf74c  TildeTilde ≈  Congruent ≡  Proportional ∝  Ellipsis …  Bullet •  Dash –  LongDash —
    Hyphen ‐  OpenCurlyQuote ‘  CloseCurlyQuote ’  OpenCurlyDoubleQuote “  CloseCurlyDoubleQuote ”
    Copyright ©  Section §  IndentingNewLine \uf3a3  LineSeparator \u2028  ParagraphSeparator \u2029
    NonBreakingSpace \xa0  ThickSpace \u2005  ThinSpace \u2009  VeryThinSpace \u200a
    MediumSpace \u205f  InvisibleSpace \uf360  NoBreak \u2060  NegativeVeryThinSpace \uf380
    NegativeThinSpace \uf382  NegativeMediumSpace \uf383  InvisibleComma \uf765  InvisibleApplication \uf76d
    Conjugate \uf3c8  Transpose \uf3c7
"""
_ESCAPES = {"\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t", "\r": "\\r", "\b": "\\b", "\f": "\\f"}
_UNESCAPES = {escape: character for character, escape in _ESCAPES.items()} | {"\\<": "", "\\>": ""}


def _letters() -> Iterator[tuple[str, str]]:
    for position, name in enumerate(_GREEK.split()):
        yield name, chr(ord("α") + position)
        if not name.startswith(("Curly", "Final")):
            yield f"Capital{name}", chr(ord("Α") + position)
    for position, letter in enumerate(string.ascii_uppercase):
        for alphabet, first in _ALPHABETS.items():
            yield alphabet + letter, chr(first + position)
        for accent, mark in _ACCENTS.items():
            if len(accented := unicodedata.normalize("NFC", letter + mark)) == 1 and accented < "ƀ":
                yield letter + accent, accented.lower()
                yield f"Capital{letter}{accent}", accented


@cache
def named_characters() -> dict[str, str]:
    """The character that each name stands for."""
    others = re.findall(r"([A-Za-z]+) ([^ \n]+)", _OTHERS)
    return dict(_letters()) | dict(others) | {"NewLine": "\n"}


@cache
def _names() -> dict[str, str]:
    return {character: name for name, character in named_characters().items()}


def _spell(match: re.Match[str]) -> str:
    character = match[0]
    if character in _ESCAPES:
        return _ESCAPES[character]
    if character in _names():
        return f"\\[{_names()[character]}]"
    code = ord(character)
    return f"\\:{code:04x}" if code <= 0xFFFF else f"\\|{code:06x}"


def escape(text: str) -> str:
    """`text` in printable ASCII, as it is written in a name or between quotes."""
    return re.sub(r'[^ -~]|["\\]', _spell, text)


def unquote(quoted: str) -> str:
    """The value of a string whose named characters are already in Unicode. An unknown escape stays."""
    return re.sub(r"\\.", lambda match: _UNESCAPES.get(match[0], match[0]), quoted[1:-1])
