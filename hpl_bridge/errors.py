"""What can go wrong with a user's input, and where."""

from typing import NamedTuple, Self


class Location(NamedTuple):
    """A place in a source; lines and columns count from 1."""

    source: str
    line: int
    column: int

    def __str__(self) -> str:
        return f"{self.source}:{self.line}:{self.column}"


class HPLError(Exception):
    """The base of every error that input can cause."""

    def __init__(self, reason: str, location: Location | None = None) -> None:
        super().__init__(reason)
        self.reason = reason
        self.location = location

    def at(self, location: Location) -> Self:
        """This error, placed at `location` unless it already has a place."""
        self.location = self.location or location
        return self

    def __str__(self) -> str:
        return f"{self.location}: {self.reason}" if self.location else self.reason


class ReadError(HPLError):
    """Text or a file that cannot be read."""


class EvaluationError(HPLError, ValueError):
    """Well-formed input that has no value."""


class DivergenceError(EvaluationError):
    """A value that is infinite."""


class UnsupportedError(EvaluationError):
    """Something that Mathematica, or the target of a conversion, has and we lack."""


class LimitError(EvaluationError):
    """Input past one of the limits in `hpl_bridge.limits`."""
