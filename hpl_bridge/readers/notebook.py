"""The input and code cells of a Mathematica notebook."""

import re
from collections.abc import Iterator

from hpl_bridge import limits
from hpl_bridge.readers.boxes import Box, BoxReader
from hpl_bridge.readers.mathematica import parse
from hpl_bridge.readers.statement import Statement
from hpl_bridge.readers.text import locator, resolve_escapes
from hpl_bridge.readers.typesetting import flatten

_START = re.compile(r"\s*(?:\(\*.{0,20000}?\*\)\s*)?(?=Notebook\s*\[)", re.DOTALL)
_INPUT_STYLES = ("Input", "Code", "InputOnly")


def is_notebook(text: str) -> bool:
    return _START.match(text) is not None


def read_notebook(text: str, source: str = "<input>") -> list[Statement]:
    """The statements of the cells that Mathematica would evaluate, in order."""
    text, locate = resolve_escapes(text, locator(text, source))
    start = _START.match(text)
    with limits.deep_stack():
        notebook = BoxReader(text, locate, start.end() if start else 0).box()
        cells = _inputs(notebook) if notebook else ()
        return [statement for cell in cells for statement in parse(*flatten(cell, locate))]


def _inputs(box: Box) -> Iterator[Box]:
    if box.head == "Cell" and any(style.is_token(*_INPUT_STYLES) for style in box.args[1:]):
        if not any(re.match(r"Evaluatable\s*->\s*False", option.text) for option in box.args[1:]):
            yield box.args[0]
    elif box.head in ("Notebook", "List", "Cell", "CellGroupData"):
        for arg in box.args:
            yield from _inputs(arg)
