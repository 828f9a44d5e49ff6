"""The boxes of a notebook, as a tree that remembers offsets.

A notebook is written in Mathematica's syntax, but most of it is output and layout, so only its brackets are
followed. The old linear form, \\(x\\^2\\), gives the same boxes as today's form.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from hpl_bridge import limits
from hpl_bridge.errors import ReadError
from hpl_bridge.expr.characters import unquote
from hpl_bridge.readers.text import Locator

TOKEN = "String"
OTHER = "Other"

_STRING = r'"(?:[^"\\]++|\\.)*+"'
_PART = re.compile(
    rf"""(?:\s|\(\*.*?\*\))*+(?:
        (?P<string>{_STRING}) | (?P<linear>\\\() | (?P<open>[\w$`]*+\[|[{{(]) | (?P<end>[]}}),]|\Z)
      | (?P<other>[\w$`]+|[^][{{}}(),"\\\s]+|.)
    )""",
    re.VERBOSE | re.DOTALL,
)
_LETTER = r"[\w$`#%∞°\uf6b2-\uf6ff\uf74d-\uf74f\uf770-\uf7bd]"
_LINEAR_TOKEN = re.compile(
    rf"""[ \t\n]*+(
        \\\[\w+\] | \\. | {_STRING} | \(\* | \*\) | <<[ ]*[^\s\\;"]+
      | (?:\d+\^\^\w+)?(?:\d+\.?\d*|\.\d+)(?:`+[\d.]*)?(?:\*\^-?\d+)?
      | (?:{_LETTER}|(?<=_)\.|::)+ | <\| | \|> | (?:(?!\*\))[-+*/^=<>!&|@:;.?~'])+ | .
    )""",
    re.VERBOSE | re.DOTALL,
)
_LINEAR_SPACES = {"\\ ": " ", "\\t": " ", "\\n": "\n", "\\!": " "}
_SPACES = " \t\xa0\u2005\u2009\u200a\u205f\u2060\uf360"
_CLOSER_OF = {"[": "]", "{": "}", "(": ")"}
# The box for `a \op b`, and for `a \op b \% c`.
_SCRIPTS = {
    "\\_": ("SubscriptBox", "SubsuperscriptBox"),
    "\\+": ("UnderscriptBox", "UnderoverscriptBox"),
    "\\&": ("OverscriptBox", OTHER),
}


class Box(NamedTuple):
    """`head[args]` at an offset. `text` is the value of a TOKEN, or the source of an argument."""

    head: str
    args: Sequence["Box"]
    start: int
    text: str = ""

    def is_token(self, *texts: str) -> bool:
        return self.head == TOKEN and self.text in texts


def row(items: Sequence[Box], start: int) -> Box:
    return Box("RowBox", [Box("List", items, start)], start)


def significant(items: Sequence[Box]) -> list[Box]:
    """The items of a row that are neither spaces nor comments."""
    kept, depth = [], 0
    for item in items:
        depth += item.is_token("(*")
        if not depth and (item.head != TOKEN or item.text.strip(_SPACES)):
            kept.append(item)
        depth -= depth > 0 and item.is_token("*)")
    return list(items) if depth else kept


class BoxReader:
    """Reads boxes from `text`, starting at `offset` and moving it on."""

    def __init__(self, text: str, locate: Locator, offset: int) -> None:
        self._text = text
        self._locate = locate
        self.offset = offset

    def box(self, depth: int = 0) -> Box | None:
        """The next string, call, list or linear form; None at a comma or a closing bracket."""
        match = _PART.match(self._text, self.offset)
        assert match and match.lastgroup
        kind, token, start = match.lastgroup, match[match.lastgroup], match.start(match.lastgroup)
        self.offset = start if kind == "end" else match.end()
        if kind == "string":
            return Box(TOKEN, (), start + (3 if token.startswith('"\\<') else 1), unquote(token))
        if kind == "linear":
            return self._linear(start, depth + 1)
        if kind == "open":
            head = "List" if token == "{" else token[:-1] or OTHER
            return Box(head, self._arguments(head, token[-1], depth + 1), start)
        return None if kind == "end" else Box(OTHER, (), start, token)

    def _arguments(self, head: str, opener: str, depth: int) -> list[Box]:
        opened = self.offset - 1
        args: list[Box] = []
        self._check(depth, opened)
        while True:
            start = self.offset
            parts = list(iter(lambda: self.box(depth), None))
            if len(parts) > 1 or (parts and args and head == "InterpretationBox"):
                args.append(Box(OTHER, (), parts[0].start, self._text[start : self.offset].strip()))
            else:
                args += parts
            end = self._text[self.offset : self.offset + 1]
            self.offset += 1
            if end == _CLOSER_OF[opener]:
                return args
            if end != ",":
                raise ReadError(f'this "{opener}" is never closed', self._locate(opened))

    def _linear(self, start: int, depth: int) -> Box:
        self._check(depth, start)
        items: list[Box] = []
        while match := _LINEAR_TOKEN.match(self._text, self.offset):
            token, self.offset = match[1], match.end()
            if token == "\\)":
                return _typeset(significant(items), start)
            if token == "\\(":
                items.append(self._linear(match.start(1), depth + 1))
            elif token == "\\*":
                items += filter(None, [self.box(depth)])
            else:
                items.append(Box(TOKEN, (), match.start(1), _LINEAR_SPACES.get(token, token)))
        raise ReadError('this "\\(" is never closed', self._locate(start))

    def _check(self, depth: int, offset: int) -> None:
        if depth > limits.NESTING.value:
            raise limits.NESTING.error().at(self._locate(offset))


def _typeset(items: list[Box], start: int) -> Box:
    """The boxes that the tokens of one linear group stand for."""
    if len(items) > 1 and items[1].is_token("\\`"):
        return Box("FormBox", [_typeset(items[2:], start), items[0]], start)
    rows: list[list[Box]] = [[]]
    for item in items:
        if item.is_token(*_CLOSER_OF):
            rows.append([])
        rows[-1].append(item)
        if len(rows) > 1 and item.is_token(_CLOSER_OF[rows[-1][0].text]):
            opener, *inside, closer = rows.pop()
            rows[-1].append(Box("Brackets", [opener, *_Scripts(inside).read(), closer], opener.start))
    boxes = _Scripts([item for unclosed in rows for item in unclosed]).read()
    return boxes[0] if len(boxes) == 1 and boxes[0].head == TOKEN else row(boxes, start)


class _Scripts:
    """The two-dimensional operators of the linear form, from the loosest: \\/, then \\^ and \\@, then \\_."""

    def __init__(self, items: list[Box]) -> None:
        self._rest = items[::-1]

    def read(self) -> list[Box]:
        boxes = []
        while self._rest:
            box = self._power()
            while self._take("\\/"):
                box = Box("FractionBox", [box, self._power()], box.start)
            boxes.append(box)
        return boxes

    def _power(self) -> Box:
        start = self._rest[-1].start
        if self._take("\\@"):
            radicand = self._power()
            if self._take("\\%"):
                return Box("RadicalBox", [radicand, self._power()], start)
            return Box("SqrtBox", [radicand], start)
        base = self._script()
        while self._rest and self._rest[-1].head == "Brackets" and self._rest[-1].args[0].is_token("["):
            base = row([base, self._item()], start)
        if not self._take("\\^"):
            return base
        exponent = self._power()
        if self._take("\\%"):
            return Box("SubsuperscriptBox", [base, self._script(), exponent], start)
        return Box("SuperscriptBox", [base, exponent], start)

    def _script(self) -> Box:
        base = self._item()
        for operator, (single, double) in _SCRIPTS.items():
            if self._take(operator):
                script = self._script()
                if self._take("\\%"):
                    return Box(double, [base, script, self._script()], base.start)
                return Box(single, [base, script], base.start)
        return base

    def _item(self) -> Box:
        item = self._rest.pop()
        return row(item.args, item.start) if item.head == "Brackets" else item

    def _take(self, operator: str) -> bool:
        """Whether `operator` comes next, with an operand after it; if so it is dropped."""
        found = len(self._rest) > 1 and self._rest[-1].is_token(operator)
        if found:
            self._rest.pop()
        return found
