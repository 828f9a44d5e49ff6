"""From the names of another system to Mathematica's."""

import re
from collections.abc import Callable, Mapping

from hpl_bridge.expr import IMAGINARY_UNIT, Call, Expr, S, String, Symbol, is_call, literal
from hpl_bridge.expr.definitions import assigned_names, variable_names
from hpl_bridge.expr.system_names import is_system_name
from hpl_bridge.expr.traversal import parts
from hpl_bridge.expr.vocabulary import Vocabulary
from hpl_bridge.readers.notations.translation import REMARK, rewritten
from hpl_bridge.readers.statement import Statement

# The meaning of a function that is more than a change of name; None if the arguments do not fit.
Meaning = Callable[..., Expr | None]

# Mathematica's meaning of these is not the one that the author of another file has in mind.
_FALSE_CONSTANTS = {S.E, S.I}
_FALSE_FUNCTIONS = {S.C, S.D, S.N, S.O, S.EllipticE, S.EllipticF, S.EllipticK, S.EllipticPi}


def legal_symbol(name: str) -> Symbol:
    """A Mathematica symbol for any name, and a different one for each: a_b is a$b."""
    if re.fullmatch("[A-Za-z][A-Za-z0-9_]*", name):
        return Symbol(name.replace("_", "$"))
    return _escaped(name)


def _escaped(name: str) -> Symbol:
    return Symbol("$" + re.sub("[^A-Za-z0-9]|^[0-9]", lambda match: f"${ord(match[0]):x}$", name))


def remarked(text: str, value: Expr) -> Expr:
    return REMARK(String(text), value)


def in_mathematica_names(
    statements: list[Statement], vocabulary: Vocabulary, meanings: Mapping[tuple[str, int | None], Meaning]
) -> list[Statement]:
    """`statements` with Mathematica's names for the functions and constants that they do not define."""
    everything = list(parts(*[statement.expr for statement in statements]))
    assigned = assigned_names(everything)
    own = assigned | variable_names(everything)
    known: dict[tuple[Expr, int | None], Meaning] = {
        (legal_symbol(foreign), arity): _renaming(Symbol(name), arity)
        for (name, arity), foreign in vocabulary.items()
    }
    known |= {(legal_symbol(foreign), arity): meaning for (foreign, arity), meaning in meanings.items()}
    taken = _FALSE_CONSTANTS | {name for name in assigned if is_system_name(name) and name is not S.K}
    done: dict[Expr, Expr] = {}

    def visit(part: Expr) -> Expr:
        if part not in done:
            done[part] = visit_call(part) if type(part) is Call else visit_atom(part)
        return done[part]

    def visit_atom(atom: Expr) -> Expr:
        meaning = None if atom in own else known.get((atom, None))
        return (meaning and meaning()) or (_set_apart(atom) if atom in taken else atom)

    def visit_call(call: Call) -> Expr:
        head, args = call.head, [visit(arg) for arg in call.args]
        meaning = None if head in own else known.get((head, len(args)))
        if result := meaning and meaning(*args):
            return result
        if head in _FALSE_FUNCTIONS or head in taken:
            return Call(_set_apart(head), args)
        return literal.call(head if type(head) is Symbol else visit(head), args)

    return rewritten(statements, visit)


def _renaming(name: Symbol, arity: int | None) -> Meaning:
    if arity is None:
        return lambda: IMAGINARY_UNIT if name is S.I else name
    # With lists for arguments, Li and zeta are multiple polylogarithms, where Mathematica would thread.
    return lambda *args: None if any(is_call(arg, S.List) for arg in args) else literal.call(name, args)


def _set_apart(name: Expr) -> Expr:
    escaped = _escaped(str(name))
    return remarked(f"reading {name} as {escaped}, since Mathematica has its own {name}", escaped)
