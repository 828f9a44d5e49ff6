"""What an assignment does, for each kind of left side."""

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.definitions import BLANKS, listed, root_of
from hpl_bridge.expr.harmonic import index_list, is_index_list, word_of
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.system_names import is_system_name
from hpl_bridge.indices import has_only_integers, to_m_notation
from hpl_bridge.language.declaration import ATTRIBUTES, HOLD_ALL, HOLD_FIRST, HOLD_REST, UNPROTECTED
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.matching.rules import Rule, core_of
from hpl_bridge.language.matching.scopes import spliced
from hpl_bridge.language.positions import with_part

# These take definitions in Mathematica although they are its own.
_OPEN_HEADS = (S.Subscript, S.Derivative, S.MessageName, S.N, S.Options)
_DISPLAY_SETTINGS = (S.Format, S.MakeBoxes, S.SyntaxInformation)


def assign(kernel: Kernel, left: Expr, right: Expr) -> None:
    if isinstance(left, Symbol):
        require_unprotected(kernel, left)
        kernel.definitions.set_value(left, right)
    elif not isinstance(left, Call):
        raise EvaluationError(f"nothing can be assigned to {brief(left)}")
    elif left.head is S.List:
        values = right.args if is_call(right, S.List) else (right,) * len(left.args)
        if len(values) != len(left.args):
            raise EvaluationError(f"{brief(left)} and {brief(right)} do not have the same shape")
        for target, value in zip(left.args, values, strict=True):
            assign(kernel, target, value)
    elif left.head is S.Part and left.args:
        whole, *indices = map(kernel.evaluate, left.args)
        assign(kernel, left.args[0], with_part(whole, indices, right))
    elif left.head is S.Attributes and len(left.args) == 1:
        set_attributes(kernel, left.args[0], attribute_bits(right))
    elif is_entry(kernel, left):
        assign(kernel, S.Part(left.head, *map(S.Key, left.args)), right)
    elif root_of(left) not in _DISPLAY_SETTINGS:
        rule = rule_for(kernel, left, right)
        owner = root_of(rule.core)
        if owner not in _OPEN_HEADS:
            require_unprotected(kernel, owner)
        kernel.definitions.add_rule(owner, rule)


def is_entry(kernel: Kernel, left: Call) -> bool:
    """Whether `left` is `table[key]`, `table[key, inner]` or `table[key][inner]` of an Association."""
    return is_call(kernel.definitions.values.get(root_of(left)), S.Association) and bool(left.args)


def with_evaluated_indices(kernel: Kernel, target: Expr) -> Expr:
    """The place that `target` names, so that `list[[i++]] += 1` reads and writes the same one."""
    if is_call(target, S.Part) and target.args:
        return S.Part(with_evaluated_indices(kernel, target.args[0]), *map(kernel.evaluate, target.args[1:]))
    if isinstance(target, Call) and not kernel.attributes(target.head) & HOLD_ALL:
        return Call(target.head, map(kernel.evaluate, target.args))
    return target


def assign_through(kernel: Kernel, tags: list[Expr] | None, left: Expr, right: Expr) -> None:
    """Attach a definition to `tags`, or to the heads of all the arguments of `left`."""
    rule = rule_for(kernel, left, right)
    args = rule.core.args if isinstance(rule.core, Call) else ()
    owners = [owner for owner in map(_owner, args) if isinstance(owner, Symbol)]
    for tag in owners if tags is None else tags:
        if rule.core.head is S.N:
            assign(kernel, left, right)  # N looks for the parts of its argument among its own rules.
        elif tag in owners:
            if tag not in _OPEN_HEADS:
                require_unprotected(kernel, tag)
            kernel.definitions.add_rule(tag, rule, up=True)
        elif tag is root_of(rule.core):
            assign(kernel, left, right)
        else:
            raise EvaluationError(f"{tag} is neither the head of {brief(left)} nor that of an argument")


def rule_for(kernel: Kernel, left: Expr, right: Expr) -> Rule:
    return Rule(_with_evaluated_arguments(kernel, left), right)


def require_unprotected(kernel: Kernel, symbol: Expr) -> None:
    if not isinstance(symbol, Symbol):
        raise EvaluationError(f"nothing can be defined for {brief(symbol)}")
    if symbol in kernel.builtins and not symbol.name.startswith("$"):
        if is_system_name(symbol) and not kernel.attributes(symbol) & UNPROTECTED:
            raise EvaluationError(f"{symbol} is built in, and protected")


def attribute_bits(names: Expr) -> int:
    bits = 0
    for name in listed(names):
        if name not in ATTRIBUTES:
            raise EvaluationError(f"{brief(name)} is not an attribute that hpl-bridge knows")
        bits |= ATTRIBUTES[name]
    return bits


def set_attributes(kernel: Kernel, symbol: Expr, bits: int) -> None:
    if bits != kernel.attributes(symbol):
        require_unprotected(kernel, symbol)
        kernel.definitions.set_attributes(symbol, bits)


def _owner(pattern: Expr) -> Expr | None:
    core = core_of(pattern)
    if isinstance(core, Call) and core.head in BLANKS:
        return core.args[0] if core.args else None
    return root_of(core)


def _with_evaluated_arguments(kernel: Kernel, left: Expr) -> Expr:
    if not isinstance(left, Call) or left.head is S.HoldPattern:
        return left
    if is_call(left, S.Condition, 2):
        return S.Condition(_with_evaluated_arguments(kernel, left.args[0]), left.args[1])
    head = _with_evaluated_arguments(kernel, left.head)
    if head in kernel.definitions.values:
        head = kernel.evaluate(head)
    held = kernel.attributes(head)
    args = [
        arg if held & (HOLD_REST if i else HOLD_FIRST) else kernel.evaluate(arg)
        for i, arg in enumerate(left.args)
    ]
    if head is S.HPL and args and is_index_list(args[0]) and has_only_integers(word := word_of(args[0])):
        args[0] = index_list(to_m_notation(word))  # The form in which calls will look it up.
    return spliced(head, args)
