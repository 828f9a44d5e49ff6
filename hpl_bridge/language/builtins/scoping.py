"""Local names and pure functions."""

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Call, Expr, Integer, S, String, Symbol, is_call
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.language.arguments import elements
from hpl_bridge.language.declaration import HOLD_ALL, NULL, builtin, symbol, when_applied
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.matching.scopes import declared_name, instantiate, spliced


@builtin(
    "Module",
    arity=2,
    attributes=HOLD_ALL,
    help="Module[{x, y = 1}, body] runs body with fresh names for x and y.",
    example=("y = 5; Module[{y = 2}, y^2] + y", "9"),
)
def module(kernel: Kernel, declarations: Expr, body: Expr) -> Expr:
    renamed: dict[Expr, Expr] = {}
    for name, value in _locals(kernel, declarations, "Module").items():
        renamed[name] = kernel.new_name(name.name)
        kernel.definitions.set_value(renamed[name], value)
    return instantiate(body, renamed, shadow=True)


@builtin(
    "With",
    arity=(2, None),
    attributes=HOLD_ALL,
    help="With[{x = value}, body] puts value in the place of x in body.",
    example=("With[{n = 2}, Hold[x^n]]", "Hold[x^2]"),
)
def with_constants(kernel: Kernel, declarations: Expr, *rest: Expr) -> Expr:
    body = rest[0] if len(rest) == 1 else S.With(*rest)
    values: dict[Expr, Expr] = {}
    for name, value in _locals(kernel, declarations, "With").items():
        if value is None:
            raise EvaluationError(f"With needs a value for {name}")
        values[name] = value
    return instantiate(body, values, shadow=True)


@builtin(
    "Block",
    arity=2,
    attributes=HOLD_ALL,
    help="Block[{x = value}, body] runs body while x has another value.",
    example=("y := x^2; Block[{x = 3}, y]", "9"),
)
def block(kernel: Kernel, declarations: Expr, body: Expr) -> Expr:
    values = _locals(kernel, declarations, "Block")
    with kernel.definitions.localised(list(values)), kernel.without_builtins(values):
        for name, value in values.items():
            kernel.definitions.set_value(name, value)
        return kernel.evaluate(body)


def _locals(kernel: Kernel, declarations: Expr, scope: str) -> dict[Symbol, Expr | None]:
    values: dict[Symbol, Expr | None] = {}
    for declaration in elements(declarations, f"the first argument of {scope}"):
        name = declared_name(declaration)
        if not isinstance(name, Symbol) or name in values:
            raise EvaluationError(f"{brief(declaration)} does not declare a new local name in {scope}")
        values[name] = None
        if isinstance(declaration, Call):
            value = declaration.args[1]
            values[name] = kernel.evaluate(value) if declaration.head is S.Set else value
    return values


@when_applied("Function")
def apply_function(kernel: Kernel, call: Call) -> Expr | None:
    function = call.head
    if not is_call(function, S.Function) or not function.args:
        return None
    if len(function.args) == 1 or function.args[0] is NULL:
        return _with_slots_filled(function.args[min(1, len(function.args) - 1)], call)
    names = listed(function.args[0])
    if len(names) > len(call.args):
        raise EvaluationError(f"{brief(function)} takes {len(names)} arguments, not {len(call.args)}")
    return instantiate(function.args[1], dict(zip(names, call.args, strict=False)), shadow=True)


def _with_slots_filled(body: Expr, call: Call) -> Expr:
    values = (call.head, *call.args)

    def fill(part: Expr) -> Expr | None:
        if is_call(part, S.Function, 1):
            return part
        if not (is_call(part, S.Slot, 1) or is_call(part, S.SlotSequence, 1)):
            return None
        index = part.args[0]
        if isinstance(index, String) and call.args:
            return call.args[0](index)
        if not isinstance(index, Integer) or not 0 <= index.value < len(values) + (
            part.head is S.SlotSequence
        ):
            raise EvaluationError(f"{part} has no argument to stand for in {brief(call)}")
        return values[index.value] if part.head is S.Slot else S.Sequence(*values[index.value :])

    return rewrite(body, fill, spliced)


@builtin(
    "Unique",
    arity=(0, 1),
    help="Unique[] is a name that has not been used.",
    example=("Unique[] === Unique[]", "False"),
)
def unique(kernel: Kernel, stem: Expr | None = None) -> Expr:
    return kernel.new_name(
        stem.value if isinstance(stem, String) else stem.name if isinstance(stem, Symbol) else ""
    )


symbol(
    "Function",
    arity=(1, 3),
    attributes=HOLD_ALL,
    help="Function[x, body] and body & are pure functions.",
    example=("Function[x, x^2][3]", "9"),
)
symbol("Slot", help="# and #n are the arguments of a pure function.", example=("(#2 - #1) &[1, 5]", "4"))
symbol(
    "SlotSequence", help="## is all the arguments of a pure function.", example=("Plus[##] &[1, 2, 3]", "6")
)
