"""Mathematica's characters: text with its escapes resolved, which knows where each character came from."""

import re
import sys
from array import array
from bisect import bisect_right
from collections.abc import Callable

from hpl_bridge.errors import Location
from hpl_bridge.expr.characters import named_characters

Locator = Callable[[int], Location]

_ESCAPE = re.compile(
    r"""\\(?:
        \\
      | \[(?P<name>[A-Za-z]+)\]
      | (?P<code>:[0-9a-fA-F]{4} | \.[0-9a-fA-F]{2} | \|[0-9a-fA-F]{6})
      | (?P<octal>[0-3][0-7]{2})
      | (?P<break>(?<=[0-9.`]\\)\n[ \t]*(?=[0-9.`]) | \n)  # The rest of a long number may be indented.
    ) | (?P<invisible>[\u200b-\u200f\u2060\ufeff])""",
    re.VERBOSE,
)


def unify_line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def locator(text: str, source: str) -> Locator:
    """The function from an offset in `text` to its line and column."""
    starts = array("q", [0])
    starts.extend(match.end() for match in re.finditer("\n", text))

    def locate(offset: int) -> Location:
        line = bisect_right(starts, offset)
        return Location(source, line, offset - starts[line - 1] + 1)

    return locate


class Text:
    """Text put together from pieces of another, whose offsets `origin` locates."""

    def __init__(self, origin: Locator) -> None:
        self._origin = origin
        self._pieces: list[str] = []
        self._starts = array("q", [0])
        self._origins = array("q")

    def add(self, piece: str, offset: int) -> None:
        self._pieces.append(piece)
        self._starts.append(self._starts[-1] + len(piece))
        self._origins.append(offset)

    def locate(self, offset: int) -> Location:
        piece = min(bisect_right(self._starts, offset), len(self._origins)) - 1
        return self._origin(self._origins[piece] + offset - self._starts[piece])

    def __str__(self) -> str:
        return "".join(self._pieces)


def resolve_escapes(raw: str, locate: Locator) -> tuple[str, Locator]:
    """`raw` with named and numbered characters in Unicode, continued lines joined, and nothing invisible."""
    text, done = Text(locate), 0
    for match in _ESCAPE.finditer(raw):
        text.add(raw[done : match.start()] + _meaning(match), done)
        done = match.end()
    text.add(raw[done:], done)
    return str(text), text.locate


def _meaning(escape: re.Match[str]) -> str:
    if escape["name"]:
        return named_characters().get(escape["name"], escape[0])
    if escape["code"] or escape["octal"]:
        code = int(escape["code"][1:], 16) if escape["code"] else int(escape["octal"], 8)
        if code <= sys.maxunicode:
            return "\\" + chr(code) if chr(code) in '"\\' else chr(code)
    return "" if escape["break"] or escape["invisible"] else escape[0]
