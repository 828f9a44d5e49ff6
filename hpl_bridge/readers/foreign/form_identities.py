"""FORM's `id` statement, which we can apply if it has a symbol or one function on its left."""

from collections.abc import Sequence

from hpl_bridge.errors import Location, ReadError
from hpl_bridge.expr import Call, Expr, Integer, S, Symbol, is_call, literal
from hpl_bridge.expr.definitions import ARITHMETIC
from hpl_bridge.expr.respelling import canonical
from hpl_bridge.expr.traversal import parts, rewrite

Bindings = dict[Expr, tuple[Expr, ...]]


class Identity:
    def __init__(self, left: Expr, right: Expr, place: Location) -> None:
        calls = [part for part in parts(left) if type(part) is Call]
        self._wildcards = [call for call in calls if call.head is S.Pattern]
        is_name = type(left) is Symbol or (type(left) is Call and left.head not in (*ARITHMETIC, S.Pattern))
        # Any other can be kept as a rule, but we cannot tell what FORM makes of an expression with it.
        self.is_simple = is_name and not any(
            type(call.head) is not Symbol
            or (call.head in ARITHMETIC and set(parts(call)) & set(self._wildcards))
            for call in calls
        )
        self.left, self.place = left, place
        # On the right, ?a is written as on the left.
        self.right = rewrite(right, lambda part: part.args[0] if is_call(part, S.Pattern) else None)
        self._canonical: dict[Expr, Expr] = {}

    def rule(self) -> Expr:
        return (S.RuleDelayed if self._wildcards else S.Rule)(self.left, self.right)

    def definition(self) -> Expr:
        return (S.SetDelayed if self._wildcards else S.Set)(self.left, self.right)

    def occurs_in(self, expr: Expr) -> bool:
        return any(self._bindings(part) is not None for part in parts(expr))

    def value(self, part: Expr) -> Expr | None:
        """What replaces `part`, if it matches."""
        bindings = self._bindings(part)
        return None if bindings is None else _filled(self.right, bindings)

    def _bindings(self, part: Expr) -> Bindings | None:
        if part.head is not self.left.head:
            return None
        return _match([canonical(self.left, self._canonical)], [canonical(part, self._canonical)], {})


def apply(identities: Sequence[Identity], expr: Expr) -> Expr:
    """Replace once and side by side, as FORM does: in factors, and not in arguments or denominators."""
    for identity in identities:
        if not identity.is_simple:
            raise ReadError(
                "only a symbol, or a function with whole arguments as wildcards, may be replaced",
                identity.place,
            )
    symbols = {identity.left: identity.place for identity in identities if type(identity.left) is Symbol}
    done: dict[Expr, Expr] = {}

    def replace(part: Expr) -> Expr | None:
        if is_call(part, S.Power, 2):
            base, exponent = part.args[0], canonical(part.args[1], done)
            if type(exponent) is not Integer:
                return part
            if exponent.value < 0 and base in symbols:
                raise ReadError(
                    f"FORM leaves the negative powers of {base} alone, which is not supported", symbols[base]
                )
            return part if exponent.value < 0 else literal.power(apply(identities, base), exponent)
        if is_call(part, S.Plus) or is_call(part, S.Times):
            return None
        return next(filter(None, (identity.value(part) for identity in identities)), part)

    return rewrite(expr, replace, literal.call)


def _match(patterns: Sequence[Expr], args: Sequence[Expr], bound: Bindings) -> Bindings | None:
    if not patterns:
        return None if args else bound
    first, *rest = patterns
    if is_call(first, S.Pattern):
        name, blank = first.args
        for count in (
            range(len(args) + 1) if blank.head is S.BlankNullSequence else range(1, min(len(args), 1) + 1)
        ):
            taken = tuple(args[:count])
            if bound.get(name, taken) == taken and (
                found := _match(rest, args[count:], bound | {name: taken})
            ):
                return found
        return None
    if args and type(first) is Call and is_call(args[0], first.head):
        inner = _match(first.args, args[0].args, bound)
        return None if inner is None else _match(rest, args[1:], inner)
    return _match(rest, args[1:], bound) if args and args[0] is first else None


def _filled(expr: Expr, bindings: Bindings) -> Expr:
    def rebuild(head: Expr, args: list[Expr]) -> Expr:
        return literal.call(
            head, [a for arg in args for a in (arg.args if is_call(arg, S.Sequence) else [arg])]
        )

    values = {name: args[0] if len(args) == 1 else S.Sequence(*args) for name, args in bindings.items()}
    return rewrite(expr, values.get, rebuild)
