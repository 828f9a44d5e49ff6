"""Simplifying, rewriting functions, and solving."""

from contextlib import suppress
from functools import cache

from hpl_bridge.errors import EvaluationError, LimitError, UnsupportedError
from hpl_bridge.expr import ZERO, Call, Expr, Integer, Number, S, Symbol, is_call
from hpl_bridge.expr.arithmetic import factors_of, plus, power, rebuild, split_power, subtract, times
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import contains, parts
from hpl_bridge.language.declaration import FALSE, HOLD_ALL, HOLD_REST, TRUE, builtin, symbol, truth
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.switches import sides_of
from hpl_bridge.symbolic.containers import map_values

# The builtins about which the algebra backend knows nothing that rational algebra does not.
_RATIONAL = frozenset((S.Plus, S.Times, S.Power, S.List, S.Rule, S.HPL, S.HPLI, S.MZV, S.Zeta, S.PolyLog))

ASSUMPTIONS = symbol(
    "$Assumptions",
    default=TRUE,
    help="$Assumptions is what Simplify and its relatives take for granted.",
    example=("$Assumptions = x > 0; Simplify[Sqrt[x^2]]", "x"),
)


@builtin(
    "Assuming",
    arity=2,
    attributes=HOLD_REST,
    help="Assuming[assumptions, expr] evaluates expr with more in $Assumptions.",
    example=("Assuming[x < 0, Simplify[Sqrt[x^2]]]", "-x"),
)
def assuming(kernel: Kernel, assumptions: Expr, body: Expr) -> Expr:
    return S.Block(S.List(S.Set(ASSUMPTIONS, _assumed(kernel, assumptions))), body)


@builtin(
    "ConditionalExpression",
    arity=2,
    help="ConditionalExpression[expr, condition] is expr where the condition holds, as an integral may be.",
    example=("ConditionalExpression[1/a, a > 0] /. a -> 2", "1/2"),
)
def conditional_expression(kernel: Kernel, expr: Expr, condition: Expr) -> Expr | None:
    if condition is FALSE:
        raise EvaluationError(f"the condition for {brief(expr)} does not hold")
    if is_call(expr, S.ConditionalExpression, 2):
        return S.ConditionalExpression(expr.args[0], S.And(expr.args[1], condition))
    return expr if condition is TRUE else None


@builtin(
    "Simplify",
    arity=(1, 2),
    options=("Assumptions",),
    help="Simplify[expr, assumptions] is the shortest form of expr that algebra finds.",
    example=("Simplify[{Sin[x]^2 + Cos[x]^2, Sqrt[x^2], (x^2 - 1)/(x - 1)}, x > 0]", "{1, x, 1 + x}"),
)
def simplify(kernel: Kernel, expr: Expr, *assumptions: Expr, **options: Expr) -> Expr:
    return _Simplifier(kernel, S.Simplify, _assumed(kernel, *assumptions, **options)).anything(expr)


@builtin(
    "FullSimplify",
    arity=(1, 2),
    options=("Assumptions",),
    help="FullSimplify[expr, assumptions] also tries identities of special functions, and shuffles.",
    example=("FullSimplify[HPL[{1}, x]^2 - 2 HPL[{1, 1}, x] + Gamma[x + 1]/Gamma[x]]", "x"),
)
def full_simplify(kernel: Kernel, expr: Expr, *assumptions: Expr, **options: Expr) -> Expr:
    return _Simplifier(kernel, S.FullSimplify, _assumed(kernel, *assumptions, **options)).anything(expr)


@builtin(
    "Refine",
    arity=(1, 2),
    options=("Assumptions",),
    help="Refine[expr, assumptions] evaluates what the assumptions decide.",
    example=("Refine[Abs[x] + Sqrt[y^2], x > 0 && y < 0]", "x - y"),
)
def refine(kernel: Kernel, expr: Expr, *assumptions: Expr, **options: Expr) -> Expr:
    return kernel.algebra.transform(S.Refine(expr, _assumed(kernel, *assumptions, **options)))


@builtin(
    "FunctionExpand",
    arity=(1, 2),
    options=("Assumptions",),
    help="FunctionExpand[expr] writes special functions, HPLs too, in simpler ones.",
    example=("FunctionExpand[HPL[{2}, x] Gamma[x + 1]/Gamma[x]]", "x*PolyLog[2, x]"),
)
def function_expand(kernel: Kernel, expr: Expr, *assumptions: Expr, **options: Expr) -> Expr:
    assumed = _assumed(kernel, *assumptions, **options)
    known = kernel.evaluate(S.HPLConvertToKnownFunctions(expr))
    return map_values(lambda value: kernel.algebra.transform(S.FunctionExpand(value, assumed)), known)


@builtin(
    "ComplexExpand",
    arity=(1, 2),
    help="ComplexExpand[expr, {z}] separates real and imaginary parts, every symbol but z being real.",
    example=("ComplexExpand[Exp[I x]]", "Cos[x] + I*Sin[x]"),
)
def complex_expand(kernel: Kernel, expr: Expr, *complex_symbols: Expr) -> Expr:
    return map_values(lambda value: kernel.algebra.transform(S.ComplexExpand(value, *complex_symbols)), expr)


@builtin(
    "PowerExpand",
    arity=1,
    help="PowerExpand[expr] splits powers and logarithms of products, as if every base were positive.",
    example=("PowerExpand[Sqrt[x^2 y] + Log[x^2/y]]", "x*Sqrt[y] + 2*Log[x] - Log[y]"),
)
def power_expand(kernel: Kernel, expr: Expr) -> Expr:
    @cache
    def visit(part: Expr) -> Expr:
        if not isinstance(part, Call) or kernel.attributes(part.head) & HOLD_ALL:
            return part
        part = rebuild(part.head, map(visit, part.args))
        if is_call(part, S.Log, 1):
            return plus(*[times(n, S.Log(base)) for base, n in map(split_power, factors_of(part.args[0]))])
        if is_call(part, S.Power, 2):
            powers = map(split_power, factors_of(part.args[0]))
            return times(*[power(base, times(n, part.args[1])) for base, n in powers])
        return part

    return visit(expr)


@builtin(
    "Solve",
    arity=(1, 2),
    help="Solve[equations, unknowns] lists the solutions of polynomial or rational equations, as rules.",
    example=("Solve[{x + y == 3, x y == 2}, {x, y}]", "{{x -> 1, y -> 2}, {x -> 2, y -> 1}}"),
)
def solve(kernel: Kernel, equations: Expr, unknowns: Expr | None = None) -> Expr:
    if unknowns is None:
        sides = [side for part in parts(equations) if is_call(part, S.Equal) for side in part.args]
        unknowns = kernel.evaluate(S.Variables(S.List(*sides)))
    return kernel.algebra.transform(S.Solve(equations, S.List(*listed(unknowns))))


def _assumed(kernel: Kernel, *given: Expr, Assumptions: Expr = ASSUMPTIONS) -> Expr:
    statements = [item for part in (*given, kernel.evaluate(Assumptions)) for item in listed(part)]
    return kernel.evaluate(S.And(*statements))


class _Simplifier:
    """Rational algebra first, arguments before their functions; the backend only where more may be known."""

    def __init__(self, kernel: Kernel, head: Symbol, assumptions: Expr) -> None:
        self._kernel = kernel
        self._head = head
        self._assumptions = assumptions
        self._value = cache(self._simplified)
        self._inside = cache(self._with_simplified_arguments)

    def anything(self, expr: Expr) -> Expr:
        return map_values(self._value, expr, self._relation)

    def _relation(self, relation: Call) -> Expr:
        if relation.head in (S.Equal, S.Unequal) and len(relation.args) == 2:
            if S.List in (relation.args[0].head, relation.args[1].head):
                evaluate = self._kernel.evaluate
                equations = evaluate(self.anything(evaluate(S.Thread(S.Equal(*relation.args)))))
                if all(equation is TRUE for equation in listed(equations)):
                    return truth(relation.head is S.Equal)
            elif isinstance(difference := self._value(subtract(*relation.args)), Number):
                return relation.head(difference, ZERO)
        simplified = Call(relation.head, map(self.anything, relation.args))
        if self._assumptions is TRUE:
            return simplified
        return self._kernel.algebra.transform(S.Refine(simplified, self._assumptions))

    def _simplified(self, expr: Expr) -> Expr:
        from hpl_bridge.symbolic.shortening import shortened, simplest

        kernel = self._kernel
        forms = [shortened(kernel.evaluate(self._inside(expr)))]
        if self._head is S.FullSimplify and isinstance(forms[0], Call):
            for rewritten in (S.HPLProductExpand, self._by_identities):
                with suppress(LimitError):
                    forms.append(shortened(kernel.evaluate(S.MZVReduce(rewritten(forms[0])))))
        best = simplest(forms)
        if isinstance(best, Number):
            return best
        if contains(self._assumptions, S.Equal) or any(map(self._may_simplify, parts(best))):
            # Where the backend fails, what we have is still right.
            with suppress(UnsupportedError):
                best = kernel.evaluate(kernel.algebra.transform(self._head(best, self._assumptions)))
        return best

    def _by_identities(self, expr: Expr) -> Expr:
        """HPLSimplify where the assumptions justify it; without any, what holds off the cuts."""
        from hpl_bridge.symbolic import simplification

        if self._assumptions is TRUE:
            return S.HPLConvertToKnownFunctions(expr)
        unmet: dict[Expr, bool] = {}
        result = simplification.simplify(expr, sides_of(self._kernel, self._assumptions, unmet.__setitem__))
        return expr if unmet else result

    def _with_simplified_arguments(self, expr: Expr) -> Expr:
        if not isinstance(expr, Call) or self._kernel.attributes(expr.head) & HOLD_ALL:
            return expr
        is_arithmetic = expr.head is S.Plus or expr.head is S.Times
        return rebuild(expr.head, map(self._inside if is_arithmetic else self.anything, expr.args))

    def _may_simplify(self, part: Expr) -> bool:
        if not isinstance(part, Call):
            return False
        if is_call(part, S.Power, 2):
            return not isinstance(part.args[1], Integer)
        return part.head in self._kernel.builtins and part.head not in _RATIONAL
