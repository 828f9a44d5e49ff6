"""Associations."""

from collections.abc import Iterator

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import Call, Expr, S, String, is_call
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language.arguments import elements, entries
from hpl_bridge.language.declaration import HOLD_REST, builtin, symbol, truth, when_applied
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.matching.rules import is_rule


@builtin(
    "Association",
    arity=(0, None),
    help="<|key -> value, ...|> maps keys to values.",
    example=("<|a -> 1, b -> 2|>[b]", "2"),
)
def association(kernel: Kernel, *items: Expr) -> Expr | None:
    rules = list(_flattened(items))
    if not all(map(is_rule, rules)):
        return None
    return S.Association(*{rule.args[0]: rule for rule in rules if isinstance(rule, Call)}.values())


def _flattened(items: tuple[Expr, ...]) -> Iterator[Expr]:
    for item in items:
        if is_call(item, S.List) or is_call(item, S.Association):
            yield from _flattened(item.args)
        else:
            yield item


@when_applied("Association")
def apply_association(kernel: Kernel, call: Call) -> Expr | None:
    if not is_call(call.head, S.Association) or not call.args:
        return None
    key, *deeper = call.args
    value = entries(call.head).get(key) or _absent(key)
    return value(*deeper) if deeper else value


def _absent(key: Expr) -> Expr:
    return S.Missing(String("KeyAbsent"), key)


@builtin(
    "Lookup",
    arity=(2, 3),
    attributes=HOLD_REST,
    help="Lookup[assoc, key, default] is the value for key, or for each of a list.",
    example=("Lookup[<|a -> 1|>, b, 0]", "0"),
)
def lookup(kernel: Kernel, table: Expr, keys: Expr, default: Expr | None = None) -> Expr:
    values, keys = entries(table), kernel.evaluate(keys)
    found = [
        values.get(key.args[0] if is_call(key, S.Key, 1) else key) or default or _absent(key)
        for key in listed(keys)
    ]
    return S.List(*found) if keys.head is S.List else found[0]


@builtin(
    "Keys",
    arity=1,
    help="Keys[assoc] lists the keys of an Association or of rules.",
    example=("Keys[<|a -> 1|>]", "{a}"),
)
def keys_of(kernel: Kernel, table: Expr) -> Expr:
    return _sides(table, 0)


@builtin(
    "Values",
    arity=1,
    help="Values[assoc] lists the values of an Association or of rules.",
    example=("Values[{a -> 1}]", "{1}"),
)
def values_of(kernel: Kernel, table: Expr) -> Expr:
    return _sides(table, 1)


def _sides(table: Expr, side: int) -> Expr:
    if isinstance(table, Call) and is_rule(table):
        return table.args[side]
    if is_call(table, S.List) or is_call(table, S.Association):
        return S.List(*[_sides(item, side) for item in table.args])
    raise EvaluationError(f"{brief(table)} is not an Association or a list of rules")


@builtin(
    "KeyExistsQ",
    arity=2,
    help="KeyExistsQ[assoc, key] tells whether assoc has key.",
    example=("KeyExistsQ[<|a -> 1|>, a]", "True"),
)
def key_exists(kernel: Kernel, table: Expr, key: Expr) -> Expr:
    return truth(key in entries(table))


@builtin(
    "KeyTake",
    arity=2,
    help="KeyTake[assoc, keys] keeps those keys.",
    example=("KeyTake[<|a -> 1, b -> 2|>, {b}]", "<|b -> 2|>"),
)
def key_take(kernel: Kernel, table: Expr, keys: Expr) -> Expr:
    values = entries(table)
    return S.Association(*[S.Rule(key, values[key]) for key in listed(keys) if key in values])


@builtin(
    "KeyDrop",
    arity=2,
    help="KeyDrop[assoc, keys] removes those keys.",
    example=("KeyDrop[<|a -> 1, b -> 2|>, b]", "<|a -> 1|>"),
)
def key_drop(kernel: Kernel, table: Expr, keys: Expr) -> Expr:
    dropped = set(listed(keys))
    return S.Association(*[S.Rule(key, value) for key, value in entries(table).items() if key not in dropped])


@builtin(
    "KeyValueMap",
    arity=2,
    help="KeyValueMap[f, assoc] lists f[key, value].",
    example=("KeyValueMap[f, <|a -> 1|>]", "{f[a, 1]}"),
)
def key_value_map(kernel: Kernel, function: Expr, table: Expr) -> Expr:
    return S.List(*[function(key, value) for key, value in entries(table).items()])


@builtin(
    "KeyMap",
    arity=2,
    help="KeyMap[f, assoc] applies f to the keys.",
    example=("KeyMap[f, <|a -> 1|>]", "<|f[a] -> 1|>"),
)
def key_map(kernel: Kernel, function: Expr, table: Expr) -> Expr:
    return S.Association(*[S.Rule(function(key), value) for key, value in entries(table).items()])


@builtin(
    "AssociationMap",
    arity=2,
    help="AssociationMap[f, keys] maps each key to f[key].",
    example=("AssociationMap[f, {a}]", "<|a -> f[a]|>"),
)
def association_map(kernel: Kernel, function: Expr, keys: Expr) -> Expr:
    return S.Association(*[S.Rule(key, function(key)) for key in elements(keys, "the keys")])


@builtin(
    "AssociationThread",
    arity=(1, 2),
    help="AssociationThread[keys, values] pairs two lists.",
    example=("AssociationThread[{a}, {1}]", "<|a -> 1|>"),
)
def association_thread(kernel: Kernel, keys: Expr, values: Expr | None = None) -> Expr:
    return S.Association(S.Thread(keys if values is None else S.Rule(keys, values)))


@builtin(
    "GroupBy",
    arity=(2, 3),
    help="GroupBy[list, f] maps each value of f to the elements that have it.",
    example=("GroupBy[{1, 2, 3}, OddQ]", "<|True -> {1, 3}, False -> {2}|>"),
)
def group_by(kernel: Kernel, expr: Expr, function: Expr, reduce: Expr = S.Identity) -> Expr:
    key_of, value_of = function.args if is_call(function, S.Rule, 2) else (function, S.Identity)
    if key_of.head is S.List:
        raise UnsupportedError("elements can be grouped by only one function at a time")
    groups: dict[Expr, list[Expr]] = {}
    for item in elements(expr, "the elements to group"):
        groups.setdefault(kernel.evaluate(key_of(item)), []).append(value_of(item))
    return S.Association(*[S.Rule(key, reduce(S.List(*items))) for key, items in groups.items()])


symbol(
    "Missing",
    help="Missing[...] stands for a value that is absent.",
    example=("<||>[a]", 'Missing["KeyAbsent", a]'),
)
symbol("Key", help="Key[k] is the part with key k.", example=("<|a -> 1|>[[Key[a]]]", "1"))
