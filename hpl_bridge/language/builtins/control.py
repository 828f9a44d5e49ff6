"""The order of evaluation: sequences, branches, jumps and holds."""

import time

from hpl_bridge.errors import EvaluationError, LimitError, UnsupportedError
from hpl_bridge.expr import ZERO, Call, Expr, S, Symbol, is_call, reals
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.language.arguments import elements
from hpl_bridge.language.declaration import (
    FALSE,
    HOLD_ALL,
    HOLD_FIRST,
    HOLD_REST,
    NULL,
    SEQUENCE_HOLD,
    TRUE,
    builtin,
    symbol,
)
from hpl_bridge.language.kernel import Jump, Kernel
from hpl_bridge.language.matching.patterns import matches
from hpl_bridge.language.sources import Leaving

_UNTAGGED = Symbol("None")


@builtin(
    "CompoundExpression",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="a; b evaluates a, then gives b.",
    example=("a = 1; a + 1", "2"),
)
def compound_expression(kernel: Kernel, *steps: Expr) -> Expr:
    for step in steps[:-1]:
        kernel.evaluate(step)
    return steps[-1] if steps else NULL


@builtin(
    "If",
    arity=(2, 4),
    attributes=HOLD_REST,
    help="If[test, t, f, u] is t, f or u as test is true, false or neither.",
    example=("If[Pi > 3, a, b]", "a"),
)
def if_then(
    kernel: Kernel, test: Expr, then: Expr, otherwise: Expr = NULL, neither: Expr | None = None
) -> Expr | None:
    return then if test is TRUE else otherwise if test is FALSE else neither


@builtin(
    "Which",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="Which[test1, value1, ...] is the value after the first true test.",
    example=("Which[1 > 2, a, True, b]", "b"),
)
def which(kernel: Kernel, *cases: Expr) -> Expr:
    for i, (test, value) in enumerate(_pairs(cases, "Which")):
        test = kernel.evaluate(test)
        if test is not FALSE:
            return value if test is TRUE else S.Which(test, *cases[2 * i + 1 :])
    return NULL


@builtin(
    "Switch",
    arity=(3, None),
    attributes=HOLD_REST,
    help="Switch[expr, form1, value1, ...] is the value after the first form that expr matches.",
    example=("Switch[2, 1, a, _Integer, b]", "b"),
)
def switch(kernel: Kernel, expr: Expr, *cases: Expr) -> Expr | None:
    return next(
        (value for form, value in _pairs(cases, "Switch") if matches(kernel, kernel.evaluate(form), expr)),
        None,
    )


def _pairs(cases: tuple[Expr, ...], function: str) -> list[tuple[Expr, Expr]]:
    if len(cases) % 2:
        raise EvaluationError(f"{function} has no value after {brief(cases[-1])}")
    return list(zip(cases[::2], cases[1::2], strict=True))


@builtin(
    "Piecewise",
    arity=(1, 2),
    attributes=HOLD_ALL,
    help="Piecewise[{{value, test}, ...}, default] is the value of the first true test.",
    example=("Piecewise[{{a, 1 > 2}, {b, 2 > 1}}]", "b"),
)
def piecewise(kernel: Kernel, cases: Expr, default: Expr = ZERO) -> Expr:
    undecided: list[Expr] = []
    for case in elements(cases if cases.head is S.List else kernel.evaluate(cases), "the cases of Piecewise"):
        if not is_call(case, S.List, 2):
            raise EvaluationError(f"a case of Piecewise must be {{value, test}}, not {brief(case)}")
        test = kernel.evaluate(case.args[1])
        if test is TRUE:
            default = case.args[0]
            break
        if test is not FALSE:
            undecided.append(S.List(kernel.evaluate(case.args[0]), test))
    return S.Piecewise(S.List(*undecided), kernel.evaluate(default)) if undecided else default


@builtin(
    "Return",
    arity=(0, 1),
    help="Return[value] leaves the function, or the Do, that it is in.",
    example=("f[x_] := (If[x > 0, Return[a]]; b); f[1]", "a"),
)
def leave_function(kernel: Kernel, value: Expr = NULL) -> Expr:
    raise Jump(S.Return, value)


@builtin(
    "Break",
    arity=0,
    help="Break[] leaves a loop.",
    example=("Do[n = i; If[i == 3, Break[]], {i, 9}]; n", "3"),
)
def leave_loop(kernel: Kernel) -> Expr:
    raise Jump(S.Break, NULL)


@builtin(
    "Continue",
    arity=0,
    help="Continue[] goes on to the next turn of a loop.",
    example=("n = 0; Do[If[OddQ[i], Continue[]]; n += i, {i, 4}]; n", "6"),
)
def next_turn(kernel: Kernel) -> Expr:
    raise Jump(S.Continue, NULL)


@builtin(
    "Throw",
    arity=(1, 2),
    help="Throw[value, tag] makes value the result of the nearest Catch.",
    example=("Catch[Throw[1]; 2]", "1"),
)
def throw(kernel: Kernel, value: Expr, tag: Expr | None = None) -> Expr:
    raise Jump(S.Throw, value, tag)


@builtin(
    "Catch",
    arity=(1, 2),
    attributes=HOLD_FIRST,
    help="Catch[expr, form] is expr, or what a Throw in it throws.",
    example=("Catch[Throw[1, t]; 2, t]", "1"),
)
def catch(kernel: Kernel, expr: Expr, form: Expr | None = None) -> Expr:
    try:
        return kernel.evaluate(expr)
    except Jump as jump:
        tagged = form is not None and jump.tag is not None and matches(kernel, form, jump.tag)
        if jump.head is S.Throw and (tagged or (form is None and jump.tag is None)):
            return jump.value
        raise


@builtin(
    "Check",
    arity=(2, 3),
    attributes=HOLD_ALL,
    help="Check[expr, other] is other if expr fails or gives a message.",
    example=("Check[1/0, bad]", "bad"),
)
def check(kernel: Kernel, expr: Expr, other: Expr, names: Expr | None = None) -> Expr:
    earlier = set(kernel.said)
    kernel.release()  # A remembered result would not repeat its message.
    try:
        result = kernel.evaluate(expr)
        return other if kernel.said else result
    except (Leaving, LimitError, UnsupportedError):
        raise
    except EvaluationError:
        return other
    finally:
        kernel.said |= earlier


@builtin(
    "Sow", arity=(1, 2), help="Sow[value, tag] hands value to the nearest Reap.", example=("Sow[1]", "1")
)
def sow(kernel: Kernel, value: Expr, tags: Expr = _UNTAGGED) -> Expr:
    kernel.note_effect()
    if kernel.sown:
        kernel.sown[-1] += [(tag, value) for tag in listed(tags)]
    return value


@builtin(
    "Reap",
    arity=1,
    attributes=HOLD_FIRST,
    help="Reap[expr] is {value, lists}, with a list of what was sown under each tag.",
    example=("Reap[Sow[1]; Sow[2]; 3]", "{3, {{1, 2}}}"),
)
def reap(kernel: Kernel, expr: Expr) -> Expr:
    kernel.sown.append([])
    try:
        result = kernel.evaluate(expr)
    finally:
        sown = kernel.sown.pop()
    by_tag: dict[Expr, list[Expr]] = {}
    for tag, value in sown:
        by_tag.setdefault(tag, []).append(value)
    return S.List(result, S.List(*[S.List(*values) for values in by_tag.values()]))


@builtin("Abort", arity=0, help="Abort[] makes the statement fail.", example=("If[1 > 2, Abort[], a]", "a"))
def abort(kernel: Kernel) -> Expr:
    raise Leaving("Abort[] was called")


@builtin(
    "Evaluate",
    arity=(0, None),
    help="Evaluate[expr] is evaluated even where arguments are held.",
    example=("Hold[Evaluate[1 + 1]]", "Hold[2]"),
)
@builtin("Identity", arity=1, help="Identity[expr] is expr.", example=("Identity[x]", "x"))
def identity(kernel: Kernel, *items: Expr) -> Expr:
    return items[0] if len(items) == 1 else S.Sequence(*items)


@builtin(
    "ReleaseHold",
    arity=1,
    help="ReleaseHold[expr] removes Hold and HoldForm.",
    example=("ReleaseHold[Hold[1 + 1]]", "2"),
)
def release_hold(kernel: Kernel, expr: Expr) -> Expr:
    def release(part: Expr) -> Expr | None:
        if isinstance(part, Call) and part.head in (S.Hold, S.HoldForm, S.HoldPattern):
            return part.args[0] if len(part.args) == 1 else S.Sequence(*part.args)
        return None

    return rewrite(expr, release)


@builtin(
    "AbsoluteTiming",
    arity=1,
    attributes=HOLD_ALL,
    help="AbsoluteTiming[expr] is {seconds, value}.",
    example=("Last[AbsoluteTiming[1 + 1]]", "2"),
)
@builtin(
    "Timing",
    arity=1,
    attributes=HOLD_ALL,
    help="Timing[expr] does as AbsoluteTiming does.",
    example=("Last[Timing[1 + 1]]", "2"),
)
def timing(kernel: Kernel, expr: Expr) -> Expr:
    kernel.note_effect()
    start = time.perf_counter()
    value = kernel.evaluate(expr)
    return S.List(reals.machine(round(time.perf_counter() - start, 6)), value)


symbol(
    "Hold",
    attributes=HOLD_ALL,
    help="Hold[expr] keeps expr unevaluated.",
    example=("Hold[1 + 1]", "Hold[1 + 1]"),
)
symbol(
    "HoldForm",
    attributes=HOLD_ALL,
    help="HoldForm[expr] keeps expr unevaluated.",
    example=("HoldForm[1 + 1]", "HoldForm[1 + 1]"),
)
symbol(
    "Unevaluated",
    attributes=HOLD_ALL | SEQUENCE_HOLD,
    help="f[Unevaluated[expr]] passes expr to f as it is.",
    example=("Length[Unevaluated[1 + 2]]", "2"),
)
symbol(
    "Sequence",
    help="Sequence[a, b] is spliced into the arguments around it.",
    example=("f[Sequence[a, b], c]", "f[a, b, c]"),
)
symbol("Null", help="Null is the absence of a result.", example=("{a;}", "{Null}"))
