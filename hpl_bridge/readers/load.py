"""The one way to read a file."""

import os
from collections.abc import Callable

from hpl_bridge.readers.mathematica import read_statements
from hpl_bridge.readers.source import read_text, source_name
from hpl_bridge.readers.statement import Statement


def read_file(
    path: str | os.PathLike[str], notation: str | None = None, report: Callable[[str], None] = lambda _: None
) -> list[Statement]:
    return read_statements(read_text(path), source_name(path))
