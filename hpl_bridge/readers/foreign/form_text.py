"""What FORM does to its text before it compiles it, and what it prints around its results."""

import re

from hpl_bridge import limits
from hpl_bridge.errors import ReadError
from hpl_bridge.readers.text import Locator, Text

_BANNER = re.compile(r"\s*(?:T|Par)?FORM\b.*Run")
_PRINTED = re.compile(r"^   \S[^=\n]*=(?:\n[^;]*| ?0)(?:;|\Z)", re.MULTILINE)
_STATISTICS = (
    r"W?Time = .*Generated terms.*\n.*Terms (?:in output|left).*\n.*Bytes used.*| +[\d.]+ sec .*out of.*"
)
_INSTRUCTION = re.compile(
    rf"""\n(?:
        \*.*
      | (?P<statistics>{_STATISTICS.replace(" ", "[ ]")})
      | [ \t]*\#[ \t]*(?:re)?define[ \t]+(?P<name>\w+)(?:[ \t]+"(?P<value>[^"\n]*)".*|[ \t]*(?=\n))
      | [ \t]*\#[ \t]*(?P<test>ifn?def)[ \t]+`(?P<tested>\w+)'.*
      | [ \t]*\#[ \t]*(?P<branch>if|elseif|else|endif)\b.*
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
    # For each open #ifdef, whether the branch that we are in counts.
    branches: list[bool] = []
    done = growth = 0
    for match in _INSTRUCTION.finditer(raw):
        counts, branch = all(branches), (match["branch"] or "").lower()
        if counts:
            text.add(raw[done : match.start()], done)
        done = match.end()
        if match["test"]:
            branches.append((match["tested"] in variables) == (match["test"].lower() == "ifdef"))
        elif branch in ("if", "elseif") or (branch and not branches):
            raise ReadError(
                f"FORM's #{branch} is not supported here: only #ifdef and #ifndef are",
                locate(match.start() + 1),
            )
        elif branch:
            branches[-1:] = [not branches[-1]] if branch == "else" else []
        elif not counts:
            continue
        elif match["end"]:
            return str(text), text.locate
        elif match["name"]:
            variables[match["name"]] = "1" if match["value"] is None else match["value"]
        elif name := match["variable"]:
            if name not in variables:
                raise ReadError(f"the preprocessor variable {name} has no value", locate(match.start()))
            growth += len(variables[name])
            limits.FILE_BYTES.check(growth)
            text.add(variables[name], match.start())
    if branches:
        raise ReadError("an #endif is missing", locate(len(raw) - 1))
    text.add(raw[done:], done)
    return str(text), text.locate
