"""Mathematica text to statements."""

from hpl_bridge import limits
from hpl_bridge.readers.shortcut import Shortcut
from hpl_bridge.readers.statement import Places, Statement
from hpl_bridge.readers.text import Locator, locator, resolve_escapes, unify_line_ends


def read_statements(text: str, source: str = "<input>", *, fast: bool = True) -> list[Statement]:
    """The statements of `text`. With `fast` off, the generated parser reads every token itself."""
    text = unify_line_ends(text)
    return parse(*resolve_escapes(text, locator(text, source)), fast=fast)


@limits.deep_stack()
def parse(text: str, locate: Locator, *, fast: bool = True) -> list[Statement]:
    """The statements of a text whose escapes are resolved."""
    if "\\!\\(" in text:
        from hpl_bridge.readers.typesetting import flatten_embedded

        text, locate = flatten_embedded(text, locate)
    places = Places(locate)
    shortcut = Shortcut(text, locate, places) if fast else None
    parser, statements, offset = None, [], 0
    while offset < len(text):
        read = shortcut.statement(offset) if shortcut else None
        if read is None:
            # Loading the generated parser would take a good part of a short run.
            from hpl_bridge.readers.parser import Parser

            parser = parser or Parser(text, locate, places, shortcut)
            read = parser.read(offset)
        statement, offset = read
        if statement:
            statements.append(statement)
    return statements
