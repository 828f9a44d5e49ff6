"""Making and removing definitions."""

from collections.abc import Iterator
from fnmatch import fnmatchcase

from hpl_bridge.expr import Call, Expr, S, String, Symbol
from hpl_bridge.expr.definitions import listed, root_of
from hpl_bridge.language import assignment
from hpl_bridge.language.declaration import (
    HOLD_ALL,
    HOLD_FIRST,
    NULL,
    SEQUENCE_HOLD,
    UNPROTECTED,
    attribute_names,
    builtin,
    symbol,
    truth,
)
from hpl_bridge.language.kernel import Kernel

_NOW, _LATER = HOLD_FIRST | SEQUENCE_HOLD, HOLD_ALL | SEQUENCE_HOLD


@builtin(
    "Set",
    arity=2,
    attributes=_NOW,
    help="lhs = rhs evaluates rhs and assigns it.",
    example=("a = 2; a^2", "4"),
)
def set_now(kernel: Kernel, left: Expr, right: Expr) -> Expr:
    assignment.assign(kernel, left, right)
    return right


@builtin(
    "SetDelayed",
    arity=2,
    attributes=_LATER,
    help="lhs := rhs assigns rhs, to be evaluated at each use.",
    example=("f[x_] := x^2; f[3]", "9"),
)
def set_delayed(kernel: Kernel, left: Expr, right: Expr) -> Expr:
    assignment.assign(kernel, left, right)
    return NULL


@builtin(
    "UpSet",
    arity=2,
    attributes=_NOW,
    help="f[g[x]] ^= rhs attaches a definition to g.",
    example=("weight[g] ^= 2; weight[g]", "2"),
)
def up_set(kernel: Kernel, left: Expr, right: Expr) -> Expr:
    assignment.assign_through(kernel, None, left, right)
    return right


@builtin(
    "UpSetDelayed",
    arity=2,
    attributes=_LATER,
    help="f[g[x_]] ^:= rhs attaches a delayed definition to g.",
    example=("size[g[x_]] ^:= x; size[g[2]]", "2"),
)
def up_set_delayed(kernel: Kernel, left: Expr, right: Expr) -> Expr:
    assignment.assign_through(kernel, None, left, right)
    return NULL


@builtin(
    "TagSet",
    arity=3,
    attributes=_LATER,
    help="g /: lhs = rhs attaches a definition to g.",
    example=("g /: g^2 = 1; g g", "1"),
)
def tag_set(kernel: Kernel, tag: Expr, left: Expr, right: Expr) -> Expr:
    right = kernel.evaluate(right)
    assignment.assign_through(kernel, [tag], left, right)
    return right


@builtin(
    "TagSetDelayed",
    arity=3,
    attributes=_LATER,
    help="g /: lhs := rhs attaches a delayed definition to g.",
    example=("g /: g[a_] g[b_] := g[a + b]; x g[1] g[2]", "x*g[3]"),
)
def tag_set_delayed(kernel: Kernel, tag: Expr, left: Expr, right: Expr) -> Expr:
    assignment.assign_through(kernel, [tag], left, right)
    return NULL


@builtin(
    "Unset",
    arity=1,
    attributes=HOLD_FIRST,
    help="lhs =. removes the definition for lhs.",
    example=("a = 1; a =.; a", "a"),
)
def unset(kernel: Kernel, left: Expr) -> Expr:
    if isinstance(left, Call) and assignment.is_entry(kernel, left):
        table = left.head(*left.args[:-1]) if len(left.args) > 1 else left.head
        kernel.evaluate(S.Set(table, S.KeyDrop(table, S.List(left.args[-1]))))
    elif isinstance(left, Call):
        kernel.definitions.remove_rule(root_of(left), assignment.rule_for(kernel, left, NULL))
    else:
        kernel.definitions.set_value(left, None)
    return NULL


@builtin(
    "Clear",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="Clear[a, f] removes the definitions of symbols.",
    example=("a = 1; Clear[a]; a", "a"),
)
def clear(kernel: Kernel, *names: Expr) -> Expr:
    for name in _symbols(kernel, names):
        kernel.definitions.clear(name)
    return NULL


@builtin(
    "ClearAll",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="ClearAll[a, f] removes definitions and attributes.",
    example=('a = 1; ClearAll["Global`*"]; a', "a"),
)
@builtin(
    "Remove",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="Remove[a, f] does as ClearAll does.",
    example=("a = 1; Remove[a]; a", "a"),
)
def clear_all(kernel: Kernel, *names: Expr) -> Expr:
    for name in _symbols(kernel, names):
        if name not in kernel.builtins:
            assignment.set_attributes(kernel, name, 0)
    return clear(kernel, *names)


@builtin(
    "ValueQ",
    arity=1,
    attributes=HOLD_ALL,
    help="ValueQ[expr] tells whether expr changes when evaluated.",
    example=("a = 1; ValueQ[a]", "True"),
)
def has_value(kernel: Kernel, expr: Expr) -> Expr:
    return truth(kernel.evaluate(expr) is not expr)


@builtin(
    "DownValues",
    arity=1,
    attributes=HOLD_ALL,
    help="DownValues[f] lists the definitions for calls of f.",
    example=("f[1] = 2; DownValues[f]", "{HoldPattern[f[1]] :> 2}"),
)
def down_values(kernel: Kernel, name: Expr) -> Expr:
    kernel.note_effect()
    table = kernel.definitions.rules.get(name)
    rules = [rule for rule in table.in_order() if rule.core.head is name] if table else []
    return S.List(*[S.RuleDelayed(S.HoldPattern(rule.pattern), rule.replacement) for rule in rules])


@builtin(
    "SetAttributes",
    arity=2,
    attributes=HOLD_FIRST,
    help="SetAttributes[f, attr] gives f attributes such as Listable, Orderless or HoldAll.",
    example=("SetAttributes[f, Listable]; f[{1, 2}]", "{f[1], f[2]}"),
)
def set_attributes(kernel: Kernel, names: Expr, attributes: Expr) -> Expr:
    for name in listed(names):
        assignment.set_attributes(
            kernel, name, kernel.attributes(name) | assignment.attribute_bits(attributes)
        )
    return NULL


@builtin(
    "ClearAttributes",
    arity=2,
    attributes=HOLD_FIRST,
    help="ClearAttributes[f, attr] takes attributes from f.",
    example=("Attributes[f] = {Flat}; ClearAttributes[f, Flat]; Attributes[f]", "{}"),
)
def clear_attributes(kernel: Kernel, names: Expr, attributes: Expr) -> Expr:
    for name in listed(names):
        assignment.set_attributes(
            kernel, name, kernel.attributes(name) & ~assignment.attribute_bits(attributes)
        )
    return NULL


@builtin(
    "Attributes",
    arity=1,
    attributes=HOLD_ALL,
    help="Attributes[f] lists the attributes of f that bear on evaluation.",
    example=("Attributes[Plus]", "{Flat, Listable, Orderless}"),
)
def attributes_of(kernel: Kernel, name: Expr) -> Expr:
    return attribute_names(kernel.attributes(name))


@builtin(
    "Unprotect",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="Unprotect[f] lets a builtin take definitions.",
    example=("Unprotect[Log]; Log[a] = 1; Log[a]", "1"),
)
def unprotect(kernel: Kernel, *names: Expr) -> Expr:
    for name in _symbols(kernel, names):
        if name in kernel.builtins:
            kernel.definitions.set_attributes(name, kernel.attributes(name) | UNPROTECTED)
    return NULL


@builtin(
    "Protect",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="Protect[f] undoes Unprotect.",
    example=("Protect[Log]", "Null"),
)
def protect(kernel: Kernel, *names: Expr) -> Expr:
    for name in _symbols(kernel, names):
        assignment.set_attributes(kernel, name, kernel.attributes(name) & ~UNPROTECTED)
    return NULL


def _symbols(kernel: Kernel, names: tuple[Expr, ...]) -> Iterator[Expr]:
    """The symbols given, and the defined ones that match the strings given."""
    for name in (item for group in names for item in listed(group)):
        if isinstance(name, String):
            definitions, form = kernel.definitions, name.value.removeprefix("Global`")
            for known in {*definitions.values, *definitions.rules, *definitions.up_rules}:
                if (
                    isinstance(known, Symbol)
                    and known not in kernel.builtins
                    and fnmatchcase(known.name, form)
                ):
                    if ("`" in known.name) == ("`" in form):
                        yield known
        else:
            yield name


symbol(
    "MessageName",
    attributes=HOLD_FIRST,
    help='f::usage = "text" attaches a usage string to f.',
    example=('f::usage = "f[x]"; f::usage', '"f[x]"'),
)
symbol(
    "Subscript",
    help="Subscript[x, i] is an indexed name; it takes definitions.",
    example=("Subscript[c, 1] = 2; Subscript[c, 1]^2", "4"),
)
