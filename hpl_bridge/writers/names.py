"""Legal names for a target, none of them reserved and no two alike."""

import re
from collections.abc import Collection, Hashable, Iterable
from itertools import count

from hpl_bridge.expr import Call, Expr, S, String, Symbol
from hpl_bridge.expr.characters import escape
from hpl_bridge.writers.results import is_plain_pattern


def plain_name(text: str) -> str:
    """`text` in ASCII letters, digits and underscores, with a letter first."""
    text = re.sub(
        r"\\\[(Capital)?(\w+)\]", lambda match: match[2] if match[1] else match[2].lower(), escape(text)
    )
    text = re.sub(r"[^A-Za-z0-9]+", "_", text.replace("-", "m").replace("+", "p")).strip("_")
    return text if text[:1].isalpha() else "v" + text


def label_of(left: Expr) -> str:
    """One name for a left side: R6_2 for R6[2], and f_MS for f[x_, MS]."""
    if type(left) is Call:
        head = [] if left.head in (S.List, S.Subscript) else [left.head]
        return "_".join(label_of(part) for part in (*head, *left.args) if not is_plain_pattern(part))
    if type(left) is Symbol:
        return left.name
    return left.value if type(left) is String else str(left)


class Names:
    """Gives each key a name once. A name of the file's own is never given to another key."""

    def __init__(self, own: Iterable[str], reserved: Collection[str]) -> None:
        self._own = set(own)
        self._taken = set(reserved)
        self._given: dict[Hashable, str] = {}

    def give(self, key: Hashable, original: str, legal: str) -> str:
        if key not in self._given:
            stem, end = (legal[:-1], "]") if legal.endswith("]") else (legal, "")
            candidates = (f"{stem}{number or ''}{end}" for number in count())
            name = next(
                c for c in candidates if c not in self._taken and (c == original or c not in self._own)
            )
            self._taken.add(name)
            self._given[key] = name
        return self._given[key]
