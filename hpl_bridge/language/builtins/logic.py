"""Comparisons, logic and tests of kind."""

from collections.abc import Callable, Container
from itertools import combinations, pairwise

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Call, Expr, Integer, Number, S, String, is_call
from hpl_bridge.expr.numbers import is_inexact, is_machine
from hpl_bridge.language.declaration import FALSE, HOLD_ALL, LISTABLE, TRUE, builtin, symbol, truth
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.comparison import are_equal, compare, signs_of_parts
from hpl_bridge.language.numerics.quantities import Quantities

_MEMBERS: dict[Expr, tuple[Expr, ...]] = {
    S.Integers: (S.Integer,),
    S.Rationals: (S.Integer, S.Rational),
    S.Reals: (S.Integer, S.Rational),
}


@builtin(
    "Equal",
    arity=(1, None),
    help="a == b is decided for numbers, by balls where they are exact expressions.",
    example=("Pi^2 == 10", "False"),
)
def equal(kernel: Kernel, *sides: Expr) -> Expr | None:
    return _all([_equal(kernel, left, right) for left, right in pairwise(sides)])


@builtin("Unequal", arity=(1, None), help="a != b is the opposite of a == b.", example=("Pi != 22/7", "True"))
def unequal(kernel: Kernel, *sides: Expr) -> Expr | None:
    verdicts = [_equal(kernel, left, right) for left, right in combinations(sides, 2)]
    return _all([None if verdict is None else not verdict for verdict in verdicts])


def _equal(kernel: Kernel, left: Expr, right: Expr) -> bool | None:
    if left is right and left.head is not S.CenteredInterval:
        return True
    if is_call(left, S.List) and is_call(right, S.List):
        pairs = zip(left.args, right.args, strict=False)
        verdict = _all([len(left.args) == len(right.args), *(_equal(kernel, a, b) for a, b in pairs)])
        return None if verdict is None else verdict is TRUE
    if all(isinstance(side, String | Number) or side in (TRUE, FALSE) for side in (left, right)):
        if not (isinstance(left, Number) and isinstance(right, Number)):
            return False
    return are_equal(kernel, left, right)


def _all(verdicts: list[bool | None]) -> Expr | None:
    return FALSE if False in verdicts else None if None in verdicts else TRUE


def _declare_order(name: str, sign: str, allowed: Container[int], example: tuple[str, str]) -> None:
    @builtin(name, arity=(1, None), help=f"a {sign} b is decided for real numbers.", example=example)
    def ordered(kernel: Kernel, *sides: Expr) -> Expr | None:
        signs = [compare(kernel, left, right) for left, right in pairwise(sides)]
        return _all([None if sign is None else sign in allowed for sign in signs])


_declare_order("Less", "<", (-1,), ("Pi^E < E^Pi", "True"))
_declare_order("LessEqual", "<=", (-1, 0), ("1 <= 1 <= 2", "True"))
_declare_order("Greater", ">", (1,), ("Zeta[3] > 6/5", "True"))
_declare_order("GreaterEqual", ">=", (0, 1), ("1/3 >= 1/2", "False"))


@builtin(
    "Inequality",
    arity=(3, None),
    help="a < b <= c chains different comparisons.",
    example=("0 < 1/2 <= 1", "True"),
)
def inequality(kernel: Kernel, *chain: Expr) -> Expr | None:
    if len(chain) % 2 == 0:
        raise EvaluationError("Inequality needs values with a comparison between each two")
    links = [kernel.evaluate(chain[i](chain[i - 1], chain[i + 1])) for i in range(1, len(chain), 2)]
    return _all([link is TRUE if link in (TRUE, FALSE) else None for link in links])


@builtin(
    "SameQ",
    arity=(0, None),
    help="a === b tells whether two expressions are identical.",
    example=("x === y", "False"),
)
def same(kernel: Kernel, *sides: Expr) -> Expr:
    return truth(len(set(sides)) <= 1)


@builtin(
    "UnsameQ",
    arity=(0, None),
    help="a =!= b tells whether two expressions differ.",
    example=("x =!= y", "True"),
)
def different(kernel: Kernel, *sides: Expr) -> Expr:
    return truth(len(set(sides)) == len(sides))


@builtin(
    "And",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="a && b stops at the first False.",
    example=("1 < 2 && p", "p"),
)
def conjunction(kernel: Kernel, *tests: Expr) -> Expr:
    return _connect(kernel, S.And, tests, neutral=TRUE, decisive=FALSE)


@builtin(
    "Or",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="a || b stops at the first True.",
    example=("1 < 2 || p", "True"),
)
def disjunction(kernel: Kernel, *tests: Expr) -> Expr:
    return _connect(kernel, S.Or, tests, neutral=FALSE, decisive=TRUE)


def _connect(kernel: Kernel, head: Expr, tests: tuple[Expr, ...], neutral: Expr, decisive: Expr) -> Expr:
    undecided: list[Expr] = []
    for test in map(kernel.evaluate, tests):
        if test is decisive:
            return test
        if test is not neutral:
            undecided += test.args if is_call(test, head) else (test,)
    return Call(head, undecided) if len(undecided) > 1 else (*undecided, neutral)[0]


@builtin("Not", arity=1, help="!p is the opposite of p.", example=("!True", "False"))
def negation(kernel: Kernel, test: Expr) -> Expr | None:
    if is_call(test, S.Equal, 2) or is_call(test, S.Unequal, 2):
        return Call(S.Unequal if test.head is S.Equal else S.Equal, test.args)
    return (
        test.args[0] if is_call(test, S.Not, 1) else truth(test is FALSE) if test in (TRUE, FALSE) else None
    )


@builtin(
    "Xor",
    arity=(0, None),
    help="Xor[p, q] tells whether an odd number of them are true.",
    example=("Xor[True, True]", "False"),
)
def exclusive_or(kernel: Kernel, *tests: Expr) -> Expr | None:
    return truth(tests.count(TRUE) % 2) if {*tests} <= {TRUE, FALSE} else None


@builtin("Implies", arity=2, help="Implies[p, q] is !p || q.", example=("Implies[True, False]", "False"))
def implies(kernel: Kernel, premise: Expr, conclusion: Expr) -> Expr:
    return S.Or(S.Not(premise), conclusion)


@builtin(
    "Element",
    arity=2,
    help="Element[x, domain] is decided for an exact number in Integers, Rationals or Reals.",
    example=("Element[1/2, Integers]", "False"),
)
def element(kernel: Kernel, value: Expr, domain: Expr) -> Expr | None:
    exact = isinstance(value, Number) and not is_inexact(value)
    return truth(value.head in _MEMBERS[domain]) if exact and domain in _MEMBERS else None


@builtin("Boole", arity=1, attributes=LISTABLE, help="Boole[p] is 1 or 0.", example=("Boole[1 < 2]", "1"))
def boole(kernel: Kernel, test: Expr) -> Expr | None:
    return Integer(test is TRUE) if test in (TRUE, FALSE) else None


@builtin(
    "NumericQ",
    arity=1,
    help="NumericQ[expr] tells whether N makes expr a number.",
    example=("NumericQ[HPL[{2}, 1/3]]", "True"),
)
def is_numeric(kernel: Kernel, expr: Expr) -> Expr:
    return truth(expr in Quantities(kernel))


def _declare_sign(name: str, meaning: str, allowed: Container[int]) -> None:
    @builtin(
        name,
        arity=1,
        attributes=LISTABLE,
        help=f"{name}[x] tells whether the number x is {meaning}.",
        example=(f"{name}[Pi - 3]", str(1 in allowed)),
    )
    def has_sign(kernel: Kernel, value: Expr) -> Expr | None:
        real, imag = signs_of_parts(kernel, value) or (None, None)
        return FALSE if imag else None if real is None or imag is None else truth(real in allowed)


_declare_sign("Positive", "positive", (1,))
_declare_sign("Negative", "negative", (-1,))
_declare_sign("NonNegative", "positive or zero", (0, 1))
_declare_sign("NonPositive", "negative or zero", (-1, 0))


def _declare_test(
    name: str, kind: str, instance: str, test: Callable[[Expr], object], attributes: int = 0
) -> None:
    @builtin(
        name,
        arity=1,
        attributes=attributes,
        help=f"{name}[expr] tells whether expr is {kind}.",
        example=(f"{name}[{instance}]", "True"),
    )
    def is_of_kind(kernel: Kernel, expr: Expr) -> Expr:
        return truth(test(expr))


_declare_test("TrueQ", "True", "1 < 2", lambda e: e is TRUE)
_declare_test("NumberQ", "a number", "1/2", lambda e: isinstance(e, Number))
_declare_test("ExactNumberQ", "an exact number", "1/2", lambda e: isinstance(e, Number) and not is_inexact(e))
_declare_test("InexactNumberQ", "an inexact number", "0.5`20", is_inexact)
_declare_test("MachineNumberQ", "a machine number", "0.5", is_machine)
_declare_test("IntegerQ", "an integer", "3", lambda e: isinstance(e, Integer))
_declare_test("EvenQ", "an even integer", "4", lambda e: isinstance(e, Integer) and not e.value % 2, LISTABLE)
_declare_test("OddQ", "an odd integer", "3", lambda e: isinstance(e, Integer) and e.value % 2, LISTABLE)
_declare_test("StringQ", "a string", '"a"', lambda e: isinstance(e, String))
_declare_test("ListQ", "a list", "{}", lambda e: is_call(e, S.List))
_declare_test("AssociationQ", "an Association", "<||>", lambda e: is_call(e, S.Association))
_declare_test("MissingQ", "a Missing", "<||>[k]", lambda e: is_call(e, S.Missing))
_declare_test("AtomQ", "without parts", "x", lambda e: not isinstance(e, Call))

symbol("True", help="True is the truth value.", example=("1 < 2", "True"))
symbol("False", help="False is the truth value.", example=("1 > 2", "False"))
