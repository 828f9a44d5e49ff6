"""Write the pages that come from the source: `python docs/generate.py`."""

import sys
from itertools import groupby
from pathlib import Path

from hpl_bridge import limits
from hpl_bridge.language.declaration import all_builtins

_LANGUAGE = """\
# The supported language

This page is generated from the builtins' declarations by `python docs/generate.py`. Each example runs as a
test, and `?Name` shows the same help. [Evaluation](evaluation.md) tells how the session differs from
Mathematica's.
"""

_LIMITS = """\
# Limits

Input past one of these gets an error that names the limit, and exit status 1. This page is generated from
`hpl_bridge/limits.py` by `python docs/generate.py`.

| limit on | value |
| --- | ---: |
"""


def _cell(text: str) -> str:
    return text.replace("|", r"\|")


def _code(text: str) -> str:
    return "<br>".join(f"``` {line} ```" if "`" in line else f"`{line}`" for line in _cell(text).splitlines())


def _prose(text: str) -> str:
    return _cell("".join(f"\\{c}" if c in "\\`*_<>$" else c for c in text))


def _language() -> str:
    lines = [_LANGUAGE]
    declared = sorted(all_builtins().values(), key=lambda builtin: (builtin.family, builtin.name))
    for family, members in groupby(declared, key=lambda builtin: builtin.family):
        summary = (sys.modules[f"hpl_bridge.language.builtins.{family}"].__doc__ or "").partition("\n")[0]
        title = "HPL" if family == "hpl" else family.replace("_", " ").capitalize()
        lines += [
            f"## {title}",
            "",
            summary,
            "",
            "| name | meaning | example | result |",
            "| --- | --- | --- | --- |",
        ]
        lines += [
            f"| `{b.name}` | {_prose(b.help)} | {_code(b.example[0])} | {_code(b.example[1])} |"
            for b in members
        ]
        lines.append("")
    return "\n".join(lines)


def _limits() -> str:
    table = [limit for limit in vars(limits).values() if isinstance(limit, limits.Limit)]
    return _LIMITS + "".join(f"| {limit.quantity} | {limit.value:,} |\n" for limit in table)


def generated_pages() -> dict[str, str]:
    return {"language.md": _language(), "limits.md": _limits()}


if __name__ == "__main__":
    for name, text in generated_pages().items():
        Path(__file__).with_name(name).write_text(text, "utf-8")
