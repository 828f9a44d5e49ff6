"""The names that a session knows, and the builtins that a misspelt name may stand for."""

from collections.abc import Iterator

from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.system_names import is_system_name
from hpl_bridge.expr.traversal import parts
from hpl_bridge.language.kernel import Kernel

_SHORTEST_NAME = 3
_SHORTEST_WITH_A_SLIP = 5
_LIKENESS = 0.82
# Physicists' own names, which differ from a builtin only by case.
_ORDINARY = frozenset(("beta", "gamma", "zeta"))


def known(kernel: Kernel) -> list[str]:
    """The builtins, and the public names with a definition or a usage string, in alphabetical order."""
    definitions = kernel.definitions
    symbols = {*kernel.builtins, *definitions.values, *definitions.rules, *definitions.up_rules}
    messages = definitions.rules.get(S.MessageName)
    symbols.update(key.args[0] for key in (messages.literal if messages else ()) if isinstance(key, Call))
    found = [symbol.name for symbol in symbols if isinstance(symbol, Symbol)]
    return sorted([name for name in found if "`" not in name and "$" not in name[1:]], key=str.swapcase)


def closest_builtin(kernel: Kernel, name: str) -> str | None:
    from difflib import get_close_matches

    builtins = {declared.name.lower(): declared.name for declared in kernel.builtins.values()}
    lower = name.lower()
    if lower in builtins:
        return builtins[lower]
    for i in range(1, len(lower) - 1):
        if (swapped := lower[:i] + lower[i + 1] + lower[i] + lower[i + 2 :]) in builtins:
            return builtins[swapped]
    close = get_close_matches(lower, builtins, 1, _LIKENESS) if len(name) >= _SHORTEST_WITH_A_SLIP else []
    return builtins[close[0]] if close else None


def misspellings(kernel: Kernel, written: Expr) -> Iterator[tuple[str, str]]:
    """Each undefined function, or unknown switch, in `written` that looks like a builtin; and the builtin."""
    found = list(parts(written))
    bound = {part.args[0] for part in found if is_call(part, S.Pattern, 2)}
    heads = {part.head for part in found if not kernel.definitions.defines(part.head)} - bound
    for part in found:
        if not isinstance(part, Symbol) or part in kernel.builtins or is_system_name(part):
            continue
        name = part.name
        if (part in heads or name.startswith("$HPL")) and (meant := closest_builtin(kernel, name)):
            if _is_a_slip(name, meant):
                yield name, meant


def _is_a_slip(name: str, meant: str) -> bool:
    if len(name) < _SHORTEST_NAME or name in _ORDINARY or name[-1].isdigit():
        return False
    # A name that is not capitalised is the user's own, unless it lacks only its capitals.
    return name.lower() == meant.lower() or not name[0].islower() or name.startswith("hpl")
