"""Breaking long text into lines, at the places that a writer has marked."""

import re
import textwrap
from collections.abc import Iterator

WIDTH = 100
# A line may end at a SOFT mark, and had better end at a TERM mark. Writers escape both in strings.
TERM, SOFT = "\x01", "\x02"


def unmarked(text: str) -> str:
    return text.replace(TERM, "").replace(SOFT, "")


def wrap(text: str, indent: str = "    ", width: int = WIDTH, continuation: str = "") -> str:
    """`text` in lines of `width`. Where the target has a `continuation`, that splits a long number."""
    lines, line = [], ""
    for piece in _pieces(text, width - len(indent)):
        if len(line) + len(piece) > width and line.strip():
            lines.append(line.rstrip())
            line, piece = indent, piece.lstrip()
        line += piece
        while continuation and len(line) > width and re.fullmatch(r"\d{4}", line[width - 3 : width + 1]):
            lines.append(line[: width - 1] + continuation)
            line = line[width - 1 :]
    return "\n".join([*lines, line])


def _pieces(text: str, width: int) -> Iterator[str]:
    for term in text.split(TERM):
        whole = term.replace(SOFT, "")
        yield from [whole] if len(whole) <= width else term.split(SOFT)


def comment(mark: str, text: str) -> str:
    """ASCII `text` as comment lines."""
    return textwrap.fill(text, WIDTH - 22, initial_indent=f"{mark} ", subsequent_indent=f"{mark} ")
