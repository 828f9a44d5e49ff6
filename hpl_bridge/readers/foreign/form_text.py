"""What FORM does to its text before it compiles it, and what it prints around its results."""

import re

from hpl_bridge import limits
from hpl_bridge.errors import ReadError
from hpl_bridge.readers.text import Locator, Text

_BANNER = re.compile(r"\s*(?:T|Par)?FORM\b.*Run")
_PRINTED = re.compile(r"^   \S[^=\n]* =(?:\n[^;]*| 0)(?:;|\Z)", re.MULTILINE)
_STATISTICS = (
    r"W?Time = .*Generated terms.*\n.*Terms (?:in output|left).*\n.*Bytes used.*| +[\d.]+ sec .*out of.*"
)
_INSTRUCTION = re.compile(
    rf"""\n(?:
        \*.*
      | (?P<statistics>{_STATISTICS.replace(" ", "[ ]")})
      | [ \t]*\#[ \t]*(?:re)?define[ \t]+(?P<name>\w+)[ \t]+"(?P<value>[^"\n]*)".*
      | [ \t]*(?P<end>\.end\b)
    )
    | `(?P<variable>\w+)'""",
    re.VERBOSE | re.IGNORECASE,
)


def preprocess(raw: str, locate: Locator) -> tuple[str, Locator]:
    """A program up to its .end, with its variables filled in; or the printed expressions of a log."""
    text = Text(locate)
    if _BANNER.match(raw):
        text.add("\n", 0)
        for match in _PRINTED.finditer(raw):
            text.add(match[0], match.start())
        if not str(text).strip():
            raise ReadError("this log of a FORM run holds no printed expression", locate(1))
        return str(text), text.locate

    variables: dict[str, str] = {}
    done = growth = 0
    for match in _INSTRUCTION.finditer(raw):
        text.add(raw[done : match.start()], done)
        done = match.end()
        if match["end"]:
            return str(text), text.locate
        if match["name"]:
            variables[match["name"]] = match["value"]
        elif name := match["variable"]:
            if name not in variables:
                raise ReadError(f"the preprocessor variable {name} has no value", locate(match.start()))
            growth += len(variables[name])
            limits.FILE_BYTES.check(growth)
            text.add(variables[name], match.start())
    text.add(raw[done:], done)
    return str(text), text.locate
