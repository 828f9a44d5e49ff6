"""Changing the value of a variable in place."""

from collections.abc import Callable

from hpl_bridge.expr import MINUS_ONE, ONE, Call, Expr, S
from hpl_bridge.language import assignment
from hpl_bridge.language.declaration import HOLD_FIRST, builtin
from hpl_bridge.language.kernel import Kernel


def _declare_update(
    name: str, usage: str, example: tuple[str, str], new: Callable[..., Expr], old: bool = False
) -> None:
    """Declare `name[x, ...]`, which assigns `new(x, ...)` to x and returns the new value or the `old` one."""

    @builtin(name, arity=new.__code__.co_argcount, attributes=HOLD_FIRST, help=usage, example=example)
    def update(kernel: Kernel, target: Expr, *operands: Expr) -> Expr | None:
        target = assignment.with_evaluated_indices(kernel, target)
        before = kernel.evaluate(target)
        if before is target:
            # Files that add to their author's own tables do this, and Mathematica only remarks on it.
            kernel.message(f"{name}::rvalue", f"{target} has no value, so it is left as it is")
            return None
        after = kernel.evaluate(new(before, *operands))
        if isinstance(after, Call):
            kernel.settle(target, after)
        assignment.assign(kernel, target, after)
        return before if old else after


_declare_update("AddTo", "x += d adds d to x.", ("x = 1; x += 2", "3"), lambda x, d: S.Plus(x, d))
_declare_update(
    "SubtractFrom", "x -= d subtracts d from x.", ("x = 1; x -= 2", "-1"), lambda x, d: S.Subtract(x, d)
)
_declare_update("TimesBy", "x *= c multiplies x by c.", ("x = 3; x *= 2", "6"), lambda x, c: S.Times(x, c))
_declare_update("DivideBy", "x /= c divides x by c.", ("x = 3; x /= 2", "3/2"), lambda x, c: S.Divide(x, c))
_declare_update("PreIncrement", "++x adds 1 to x.", ("x = 1; ++x", "2"), lambda x: S.Plus(x, ONE))
_declare_update(
    "PreDecrement", "--x subtracts 1 from x.", ("x = 1; --x", "0"), lambda x: S.Plus(x, MINUS_ONE)
)
_declare_update(
    "Increment",
    "x++ adds 1 to x, and gives the old value.",
    ("x = 1; {x++, x}", "{1, 2}"),
    lambda x: S.Plus(x, ONE),
    old=True,
)
_declare_update(
    "Decrement",
    "x-- subtracts 1 from x, and gives the old value.",
    ("x = 1; {x--, x}", "{1, 0}"),
    lambda x: S.Plus(x, MINUS_ONE),
    old=True,
)
_declare_update(
    "AppendTo",
    "AppendTo[s, e] appends e to the list s.",
    ("s = {}; AppendTo[s, 1]", "{1}"),
    lambda s, e: S.Append(s, e),
)
_declare_update(
    "PrependTo",
    "PrependTo[s, e] prepends e to the list s.",
    ("s = {1}; PrependTo[s, 0]", "{0, 1}"),
    lambda s, e: S.Prepend(s, e),
)
_declare_update(
    "AssociateTo",
    "AssociateTo[a, key -> value] adds to the Association a.",
    ("a = <||>; AssociateTo[a, k -> 1]", "<|k -> 1|>"),
    lambda a, rule: S.Association(a, rule),
)
_declare_update(
    "KeyDropFrom",
    "KeyDropFrom[a, keys] removes from the Association a.",
    ("a = <|k -> 1|>; KeyDropFrom[a, k]", "<||>"),
    lambda a, keys: S.KeyDrop(a, keys),
)
