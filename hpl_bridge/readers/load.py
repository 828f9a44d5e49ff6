"""The one way to read a file: any encoding, syntax and notation, parsed once."""

from collections.abc import Callable, Collection
from pathlib import PurePath

from hpl_bridge.errors import Location
from hpl_bridge.expr import Expr, S, String, Symbol
from hpl_bridge.expr.traversal import parts
from hpl_bridge.progress import busy
from hpl_bridge.readers import cache, impostors, notations
from hpl_bridge.readers.notations.readings import READINGS, constant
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
    kept = [name for name in keep if type(name) is Symbol and (name in READINGS[None] or constant(name))]

    def read() -> list[Statement]:
        """The list of readings made, and then the statements."""
        readings: list[str] = []
        statements, known = _parse(text, source, notation)
        statements = notations.translate(
            statements, known, readings.append, keep=kept, even_if_defined=even_if_defined
        )
        return [Statement(S.List(*map(String, readings)), Location(source, 1, 1)), *statements]

    # The file's ending has a say in what syntax is detected.
    settings = [PurePath(source).suffix, notation, even_if_defined, *sorted(name.name for name in kept)]
    with busy(f"reading {source}"):
        readings, *statements = cache.remembered(text, repr(settings), source, read)
    for reading in parts(readings.expr):
        if isinstance(reading, String):
            report(reading.value)
    if not statements:
        report(f"{source} holds no input")
    return statements


def _parse(text: str, source: str, notation: str | None) -> tuple[list[Statement], str | None]:
    """The untranslated statements, and their notation as far as the syntax tells it."""
    if is_notebook(text):
        return read_notebook(text, source), notation
    if notation is None:
        impostors.refuse_matlab(text, source)
    syntax = notations.detect(text, source, notation)
    return notations.parse(text, source, syntax), notation if syntax == "mathematica" else syntax
