"""Loops, tables, and finite sums and products."""

from collections.abc import Callable, Sequence
from functools import partial

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Expr, Integer, S, Symbol, is_call
from hpl_bridge.expr.arithmetic import plus, times
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.numbers import is_inexact, is_machine
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import parts
from hpl_bridge.language.arguments import integer
from hpl_bridge.language.assignment import assign
from hpl_bridge.language.declaration import HOLD_ALL, LISTABLE, NULL, TRUE, builtin
from hpl_bridge.language.kernel import Jump, Kernel


@builtin(
    "Table",
    arity=(1, None),
    attributes=HOLD_ALL,
    help="Table[expr, {i, a, b, step}, ...] lists the values of expr.",
    example=("Table[i^2, {i, 3}]", "{1, 4, 9}"),
)
def table(kernel: Kernel, body: Expr, *iterators: Expr) -> Expr:
    return _gather(kernel, S.List, body, iterators)


@builtin(
    "Sum",
    arity=(2, None),
    attributes=HOLD_ALL,
    help="Sum[expr, {i, a, b}, ...] sums over a finite range.",
    example=("Sum[1/k, {k, 4}]", "25/12"),
)
def finite_sum(kernel: Kernel, body: Expr, *iterators: Expr) -> Expr | None:
    return None if _awaits_a_bound(kernel, iterators[0]) else _gather(kernel, S.Plus, body, iterators)


@builtin(
    "Product",
    arity=(2, None),
    attributes=HOLD_ALL,
    help="Product[expr, {i, a, b}, ...] multiplies over a finite range.",
    example=("Product[x + k, {k, 2}]", "(1 + x)*(2 + x)"),
)
def finite_product(kernel: Kernel, body: Expr, *iterators: Expr) -> Expr | None:
    return None if _awaits_a_bound(kernel, iterators[0]) else _gather(kernel, S.Times, body, iterators)


def _awaits_a_bound(kernel: Kernel, iterator: Expr) -> bool:
    """Whether the length of the range hangs on a name that has no value yet."""
    if not is_call(iterator, S.List) or len(iterator.args) not in (2, 3):
        return False
    start, stop = map(kernel.evaluate, (ONE, *iterator.args[1:])[-2:])
    if isinstance(start, Integer) and isinstance(stop, Integer):
        return False
    length = kernel.evaluate(S.Subtract(stop, start))
    return not {S.Infinity, S.List} & {*parts(length)} and kernel.evaluate(S.NumericQ(length)) is not TRUE


@builtin(
    "Do",
    arity=(1, None),
    attributes=HOLD_ALL,
    help="Do[expr, {i, a, b}, ...] evaluates expr for each i.",
    example=("s = 0; Do[s += i, {i, 4}]; s", "10"),
)
def do(kernel: Kernel, body: Expr, *iterators: Expr) -> Expr:
    def loop(iterators: Sequence[Expr], turns: int) -> Expr:
        if not iterators:
            return _turn(kernel, body)
        _each(kernel, iterators[0], turns, lambda turns: loop(iterators[1:], turns))
        return NULL

    try:
        loop(iterators, 1)
    except Jump as jump:
        if jump.head not in (S.Break, S.Return):
            raise
        return jump.value
    return NULL


@builtin(
    "While",
    arity=(1, 2),
    attributes=HOLD_ALL,
    help="While[test, body] repeats body while test is true.",
    example=("n = 1; While[n < 9, n *= 2]; n", "16"),
)
def while_true(kernel: Kernel, test: Expr, body: Expr = NULL) -> Expr:
    return for_loop(kernel, NULL, test, NULL, body)


@builtin(
    "For",
    arity=(3, 4),
    attributes=HOLD_ALL,
    help="For[start, test, step, body] is the loop of C.",
    example=("For[s = 0; i = 1, i < 4, i++, s += i]; s", "6"),
)
def for_loop(kernel: Kernel, start: Expr, test: Expr, step: Expr, body: Expr = NULL) -> Expr:
    kernel.evaluate(start)
    try:
        for _ in range(limits.LIST_LENGTH.value):
            if kernel.evaluate(test) is not TRUE:
                return NULL
            _turn(kernel, body)
            kernel.evaluate(step)
    except Jump as jump:
        if jump.head is not S.Break:
            raise
        return NULL
    raise limits.LIST_LENGTH.error()


@builtin(
    "Range",
    arity=(1, 3),
    attributes=LISTABLE,
    help="Range[a, b, step] lists the numbers from a to b.",
    example=("Range[0, 1, 1/2]", "{0, 1/2, 1}"),
)
def number_range(kernel: Kernel, *bounds: Expr) -> Expr:
    return S.List(*_steps(kernel, bounds, 1))


@builtin(
    "Array",
    arity=(2, 4),
    help="Array[f, n, start] lists f[start], f[start + 1], ...; n may be a list of lengths.",
    example=("Array[f, 2]", "{f[1], f[2]}"),
)
def array(kernel: Kernel, function: Expr, lengths: Expr, start: Expr = ONE, head: Expr = S.List) -> Expr:
    sizes = listed(lengths)
    starts = start.args if is_call(start, S.List, len(sizes)) else (start,) * len(sizes)
    names = [kernel.new_name("i") for _ in sizes]
    ranges = [S.List(i, a, plus(a, n, MINUS_ONE)) for i, a, n in zip(names, starts, sizes, strict=True)]
    return _gather(kernel, head, function(*names), ranges)


@builtin(
    "ConstantArray",
    arity=2,
    help="ConstantArray[c, n] lists n copies of c.",
    example=("ConstantArray[0, 3]", "{0, 0, 0}"),
)
def constant_array(kernel: Kernel, value: Expr, lengths: Expr) -> Expr:
    total = 1
    for length in reversed(listed(lengths)):
        count = integer(length, "a length", 0)
        limits.LIST_LENGTH.check(total := total * count)
        value = Call(S.List, (value,) * count)
    return value


def _turn(kernel: Kernel, body: Expr) -> Expr:
    try:
        return kernel.evaluate(body)
    except Jump as jump:
        if jump.head is not S.Continue:
            raise
        return NULL


def _gather(kernel: Kernel, head: Expr, body: Expr, iterators: Sequence[Expr], turns: int = 1) -> Expr:
    if not iterators:
        return kernel.evaluate(body)
    values = _each(
        kernel, iterators[0], turns, lambda turns: _gather(kernel, head, body, iterators[1:], turns)
    )
    return kernel.evaluate(Call(head, values))


def _each(kernel: Kernel, iterator: Expr, turns: int, work: Callable[[int], Expr]) -> list[Expr]:
    """The results of `work` for each value of the iterator, in a loop that itself runs `turns` times."""
    specification = listed(iterator if iterator.head is S.List else kernel.evaluate(iterator))
    if not specification or len(specification) > 4:
        raise EvaluationError(f"{brief(iterator)} is not an iterator such as {{i, 1, 10}}")
    name = specification[0] if len(specification) > 1 else kernel.new_name("i")
    bounds = [kernel.evaluate(bound) for bound in specification[1:] or specification]
    values = (
        bounds[0].args if len(bounds) == 1 and is_call(bounds[0], S.List) else _steps(kernel, bounds, turns)
    )
    set_iterator = kernel.definitions.set_value if isinstance(name, Symbol) else partial(assign, kernel)
    results = []
    with kernel.definitions.localised([name] if isinstance(name, Symbol) else []):
        for value in values:
            set_iterator(name, value)
            results.append(work(turns * len(values)))
    if isinstance(name, Call):
        kernel.evaluate(S.Unset(name))
    return results


def _steps(kernel: Kernel, bounds: Sequence[Expr], turns: int) -> Sequence[Expr]:
    start, stop, step = (ONE, *bounds, ONE) if len(bounds) == 1 else (*bounds, ONE)[:3]
    if step is ZERO:
        raise EvaluationError("the step of a range cannot be 0")
    ratio = kernel.evaluate(S.Divide(S.Subtract(stop, start), step))
    last = kernel.evaluate(S.Floor(ratio))
    if not isinstance(last, Integer):
        raise UnsupportedError(
            f"only finite, numerical ranges are supported, not {brief(start)} to {brief(stop)}"
        )
    count = last.value + 1
    if is_inexact(ratio) and kernel.evaluate(S.Equal(ratio, Integer(count))) is TRUE:
        count += 1  # Rounding left the ratio just short of a whole number.
    limits.LIST_LENGTH.check(count * turns)
    if isinstance(start, Integer) and isinstance(step, Integer):
        return [Integer(start.value + i * step.value) for i in range(count)]
    if is_machine(step):
        start = kernel.evaluate(S.N(start))
    return [kernel.evaluate(plus(start, times(Integer(i), step))) for i in range(count)]
