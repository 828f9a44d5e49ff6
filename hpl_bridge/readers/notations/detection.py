"""Telling FORM, ginsh and Maple text from Mathematica's, by its start."""

import re
from pathlib import PurePath

SYNTAXES = ("form", "ginac", "maple")

_SAMPLE = 200_000
_SUFFIXES = {
    **dict.fromkeys((".frm", ".prc", ".form"), "form"),
    **dict.fromkeys((".ginsh", ".ginac"), "ginac"),
    **dict.fromkeys((".mpl", ".maple"), "maple"),
}
_ASIDE = re.compile(r'\(\*|"(?:[^"\\]|\\.)*+"|\n(?:\*|# |// ).*')
_COMMENT_MARK = re.compile(r"\(\*|\*\)")
_ELEMENTARY = "log|exp|sqrt|a?(?:rc)?(?:sin|cos|tan)h?"
_NAME = r"(?:\w+|\[[^\n]*?\])"

# Text that is not Mathematica's, or that no author of it would write.
_PROOFS = {
    "form": rf"""
        ^[ \t]*(?i:l|local|g|global|fill)[ \t,]+{_NAME}(?:\([\w, ]*\))?\s*=(?!=)
      | ^[ \t]*(?i:id|identify)[ \t,]+{_NAME}(?:\([^\n=]*\))?\s*=(?!=)
      | ^[ \t]*(?i:\.sort|\.end|\#[ ]*(?:define|procedure|include))\b
      | ^[ \t]*(?i:symbols?|cfunctions?|autodeclare)[ \t]+[\w[]
      | \A\s*(?:T|Par)?FORM\b.*Run | ^W?Time[ ]=.*Generated""",
    "maple": r"""
        \b(?:Hlog|GeneralizedPolylog|MultiZeta)\( | \bpolylog\(\s*\w+\s*, | ^restart\b
      | (?s:\A(?=.*:=).*(?:\b(?:Zeta|GAMMA)\(|:=\s*\[|\w:\s*\Z|[])]:\s*\Z))""",
    "ginac": r"\b(?:[HG]|zeta|Li)\(\s*\{",
}
# The comments with which the other systems start a file.
_HASH_COMMENT = r"\s*\#(?:\#*\n|\#*[ ]*[A-Za-z])"
_OPENINGS = {
    "form": r"\s*(?:\*|\#[-:])",
    "maple": _HASH_COMMENT + "(?s:.*):=",
    "ginac": _HASH_COMMENT + r"|\A\s*//",
}
# Text that Mathematica would misread without a word. It counts in a file with no call such as f[x].
_SIGNS = {
    "maple": rf"(?s:\A(?=.*:=).*\b(?:ln|dilog|{_ELEMENTARY})\()",
    "form": r"""
        [-+*/]\s*\[ | \b(?:den|[a-z]+_)\( | \b[GHS]\(-?\d+, | [-+*/]\s*\b(?:pi|i)_ | \b(?:pi|i)_\s*[*^]
      | ^[ ]{3}\w+[ ]?=(?:.*[^;\n])?\n+[ ]{6} | ^[ ]*\w+[ ]*=[ ]*\n\s*[-+][^\n;()]*\w\n\s*[-+]""",
    "ginac": rf"\b(?:ln|zeta|Li2?|evalf|tgamma|{_ELEMENTARY})\(",
}
_MATHEMATICA_CALL = re.compile(r"\w\[|\\\[")


def detect(text: str, name: str, notation: str | None = None) -> str:
    """The syntax of a file: "mathematica" or one of SYNTAXES. `notation` is the user's word on it."""
    if notation:
        return notation if notation in SYNTAXES else "mathematica"
    if syntax := _SUFFIXES.get(PurePath(name).suffix.lower()):
        return syntax
    sample = text[:_SAMPLE]
    code = _without_asides(sample) + ("..." if len(text) > _SAMPLE else "")
    evidence = [(syntax, pattern, code) for syntax, pattern in _PROOFS.items()]
    evidence.append(("form", r"\b[HS]\(R\(", code if ":=" not in code else ""))
    evidence += [(syntax, rf"\A{pattern}", sample) for syntax, pattern in _OPENINGS.items()]
    if not _MATHEMATICA_CALL.search(code):
        evidence += [(syntax, pattern, code) for syntax, pattern in _SIGNS.items()]
        evidence.append(("form", r"\.h\Z", name))
    flags = re.VERBOSE | re.MULTILINE
    return next(
        (syntax for syntax, pattern, where in evidence if re.search(pattern, where, flags)), "mathematica"
    )


def _without_asides(text: str) -> str:
    """`text` without comments and strings, in which anything may be said."""
    text = "\n" + text
    kept, depth, done = [], 0, 0
    while match := (_COMMENT_MARK if depth else _ASIDE).search(text, done):
        if not depth:
            kept.append(text[done : match.start()])
        depth += (match[0] == "(*") - (match[0] == "*)")
        done = match.end()
    return "".join(kept) + ("" if depth else text[done:])
