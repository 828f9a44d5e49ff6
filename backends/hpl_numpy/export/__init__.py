"""Expressions as one self-contained C or Fortran file."""

from collections.abc import Iterable, Sequence
from itertools import count
from textwrap import shorten

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import Expr, Symbol
from hpl_bridge.indices import Word
from hpl_bridge.writers.names import plain_name
from hpl_numpy.export import c, fortran
from hpl_numpy.export.routines import routine_of
from hpl_numpy.program import free_symbols, program_of
from hpl_numpy.tables import table_of

_LANGUAGES = {"c": c, "fortran": fortran}
# Fortran allows 63 characters, and an ending is still to come.
_LONGEST_NAME = 48


def source_file(functions: Sequence[tuple[str, Sequence[Symbol], Expr]], language: str) -> str:
    """Each function takes its own parameters, and then its other free symbols in alphabetical order."""
    if language not in _LANGUAGES:
        raise UnsupportedError(f"code can be written in {' and '.join(_LANGUAGES)}, not in {language}")
    if not functions:
        raise EvaluationError("there is no result to write code for")
    writer = _LANGUAGES[language]
    names = _identifiers([name for name, _, _ in functions], writer.IGNORES_CASE)
    words: dict[Word, int] = {}
    routines, refusals = [], {}
    for name, (label, declared, body) in zip(names, functions, strict=True):
        try:
            variables = [*declared, *(symbol for symbol in free_symbols([body]) if symbol not in declared)]
            # With this ending a parameter cannot be a keyword, a macro or a function of the library.
            parameters = [
                f"{stem}_" for stem in _identifiers([v.name for v in variables], writer.IGNORES_CASE)
            ]
            routines.append(routine_of(name, parameters, program_of([body], variables), words, writer.SYNTAX))
        except UnsupportedError as error:
            refusals[label] = f"in {label}: {error.reason}"
    if refusals:
        others = shorten(", ".join(label for label, _, _ in functions if label not in refusals), 200)
        advice = f". These can be written, if selected: {others}" if others else ""
        raise UnsupportedError(next(iter(refusals.values())) + advice)
    return writer.source(routines, table_of(tuple(words), plane=False, fine_rows=False) if words else None)


def _identifiers(texts: Iterable[str], ignores_case: bool) -> list[str]:
    """Legal names, no two alike."""
    key = str.lower if ignores_case else str
    names: dict[str, str] = {}
    for text in texts:
        stem = plain_name(text)[:_LONGEST_NAME]
        candidates = (f"{stem}_{number}" if number > 1 else stem for number in count(1))
        name = next(candidate for candidate in candidates if key(candidate) not in names)
        names[key(name)] = name
    return list(names.values())
