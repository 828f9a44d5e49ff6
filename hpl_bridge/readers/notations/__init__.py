"""Other notations, which become that of HPL 2.0 as a file is read."""

from collections.abc import Callable, Collection

from hpl_bridge.expr import Expr
from hpl_bridge.readers.notations.detection import SYNTAXES, detect
from hpl_bridge.readers.notations.translation import translate
from hpl_bridge.readers.statement import Statement

NOTATIONS = ("mathematica", "mathematica15", "harmonicsums", "polylogtools", *SYNTAXES)


def parse(text: str, source: str, syntax: str) -> list[Statement]:
    """The statements of `text`, which are yet to be passed to `translate`."""
    if syntax == "form":
        from hpl_bridge.readers.foreign.form import read_form

        return read_form(text, source)
    if syntax in SYNTAXES:
        from hpl_bridge.readers.foreign.algebra import read_ginac, read_maple

        return (read_ginac if syntax == "ginac" else read_maple)(text, source)
    from hpl_bridge.readers.mathematica import read_statements

    return read_statements(text, source)


def read_notation(
    text: str, source: str, notation: str | None, report: Callable[[str], None], keep: Collection[Expr] = ()
) -> list[Statement]:
    """The statements of `text` in the notation of HPL 2.0; without a `notation`, its own is detected."""
    syntax = detect(text, source, notation)
    return translate(
        parse(text, source, syntax), syntax if syntax in SYNTAXES else notation, report, keep=keep
    )
