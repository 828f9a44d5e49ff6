"""The one way to read a file: any encoding, syntax and notation, parsed once."""

from collections.abc import Callable, Collection

from hpl_bridge.expr import Expr
from hpl_bridge.readers import cache, impostors, notations
from hpl_bridge.readers.notebook import is_notebook, read_notebook
from hpl_bridge.readers.source import StrPath, read_text, source_name
from hpl_bridge.readers.statement import Statement


def read_file(
    path: StrPath,
    notation: str | None = None,
    report: Callable[[str], None] = lambda reading: None,
    *,
    keep: Collection[Expr] = (),
    even_if_defined: bool = False,
) -> list[Statement]:
    """The statements of a file ("-" is standard input), in the notation of HPL 2.0.

    The other arguments are those of `notations.translate`; without a `notation`, the file's own is detected.
    """
    text, source = read_text(path), source_name(path)
    if is_notebook(text):
        statements = cache.remembered(text, "notebook", source, lambda: read_notebook(text, source))
    else:
        if notation is None:
            impostors.refuse_matlab(text, source)
        syntax = notations.detect(text, source, notation)
        statements = cache.remembered(text, syntax, source, lambda: notations.parse(text, source, syntax))
        notation = notation if syntax == "mathematica" else syntax
    if not statements:
        report(f"{source} holds no input")
    return notations.translate(statements, notation, report, keep=keep, even_if_defined=even_if_defined)
