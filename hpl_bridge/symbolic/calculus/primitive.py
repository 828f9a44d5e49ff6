"""Primitives of rational functions times HPLs, logarithms and polylogarithms, inside one region.

A region is an interval between singular points, or an open half-plane. There each function of the integrand
is a sum of HPLs of the variable: the primitive of its derivative, plus the constant that its series at the
edge of the region shows. So every branch is the one that the series engine chose.
"""

from collections import defaultdict
from functools import reduce

from flint import fmpq_mpoly

from hpl_bridge import limits
from hpl_bridge.algebra import primitives, words
from hpl_bridge.algebra.primitives import Fractions
from hpl_bridge.algebra.series import POLES
from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Expr, Integer, Rational, S, is_call
from hpl_bridge.expr.arithmetic import factors_of, plus, power, rebuild, split_power, subtract, times
from hpl_bridge.expr.harmonic import HPLCall, as_hpl, hpl
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.indices import Word
from hpl_bridge.symbolic.calculus.derivative import derivative
from hpl_bridge.symbolic.calculus.expansion import Approach
from hpl_bridge.symbolic.calculus.function_series import arctanh_in_logarithms, expander_along
from hpl_bridge.symbolic.calculus.scalars import Scalars
from hpl_bridge.symbolic.calculus.truncated import LOG
from hpl_bridge.symbolic.known import as_known_function
from hpl_bridge.symbolic.polynomials import gather
from hpl_bridge.symbolic.rational_functions import Field
from hpl_bridge.symbolic.rings import Ring


def as_harmonic(expr: Expr) -> HPLCall | None:
    """An HPL, a logarithm or a polylogarithm as the HPL that it is."""
    return as_hpl(expr) or as_known_function(expr)


class Integrator:
    """Primitives in the region that starts at `edge`, in HPLs with the sign option `sign`."""

    def __init__(self, edge: Approach, scalars: Scalars, sign: Expr | None = None) -> None:
        self._variable = edge.variable
        self._scalars = scalars
        self._sign = sign
        self._expander = expander_along(edge, scalars)
        self._has_cut = edge.point is not ZERO or edge.direction is MINUS_ONE
        self._converted: dict[HPLCall, Expr] = {}

    def primitive(self, expr: Expr) -> Expr:
        """The primitive whose term without HPLs has no constant term at 0."""
        by_product = gather(rewrite(expr, self._in_hpls, rebuild), self._is_hpl)
        field = Field([self._variable, *by_product.values()])
        for generator in field.ring.generators:
            if generator is not self._variable and self._expander.varies(generator):
                raise UnsupportedError(f"{generator} is not a rational function, an HPL or a logarithm")

        # One integrand for each denominator that is free of the variable.
        integrands: dict[Expr, dict[Word, list]] = defaultdict(lambda: defaultdict(list))
        for product, coefficient in by_product.items():
            divisor, function = self._partial_fractions(field.ring, *field.convert(coefficient))
            for word, count in _shuffled(product).items():
                integrands[divisor][word] += [(key, c * count) for key, c in function.items()]
        terms = []
        for divisor, integrand in integrands.items():
            result = primitives.primitive({word: words.collect(pairs) for word, pairs in integrand.items()})
            scale = power(divisor, MINUS_ONE)
            for word, function in result.items():
                terms.append(
                    times(scale, self._written(field.ring, function), hpl(word, self._variable, self._sign))
                )
        return plus(*terms)

    def _is_hpl(self, part: Expr) -> bool:
        return part.head is S.HPL and self._expander.varies(part)

    def _in_hpls(self, part: Expr) -> Expr | None:
        if not self._expander.varies(part):
            return part
        if is_call(part, S.ArcTanh, 1):
            return rewrite(arctanh_in_logarithms(part.args[0]), self._in_hpls, rebuild)
        if is_call(part, S.Log, 1) and is_call(inner := part.args[0], S.Abs, 1):
            return self._in_hpls(S.Log(self._absolute_value(inner.args[0])))
        call = as_harmonic(part)
        if call is None:
            return None if part.head in (S.Plus, S.Times, S.Power) else part
        default = self._scalars.cut_sign
        same_side = not self._has_cut or (call.sign or default) is (self._sign or default)
        if call.argument is self._variable and same_side:
            return hpl(call.word, self._variable, self._sign)
        if call not in self._converted:
            self._converted[call] = self._convert(hpl(*call), part)
        return self._converted[call]

    def _convert(self, call: Expr, as_given: Expr) -> Expr:
        assert isinstance(call, Call)
        try:
            self._require_one_branch(call.args[1])
            varying = self.primitive(derivative(call, self._variable))
        except UnsupportedError:
            raise UnsupportedError(f"{as_given} is not a sum of HPLs of {self._variable}") from None
        constant = self._expander.expand(subtract(call, varying), 1)[0]
        return plus(
            varying,
            self._scalars.simplify(rewrite(constant, lambda part: ZERO if part is LOG else None, rebuild)),
        )

    def _absolute_value(self, expr: Expr) -> Expr:
        """|expr|, if `expr` has no zero in the region; converting its logarithm makes sure of that."""
        sign = self._expander.sign(expr) if self._expander.is_real(expr) and self._is_rational(expr) else None
        if sign is None:
            raise UnsupportedError(f"the sign of {expr} is not known")
        return times(Integer(sign), expr)

    def _is_rational(self, expr: Expr) -> bool:
        return all(g is self._variable or not self._expander.varies(g) for g in Field([expr]).ring.generators)

    def _require_one_branch(self, argument: Expr) -> None:
        """Refuse an argument that might cross a cut where no singularity of the derivative shows it."""
        if self._scalars.imaginary_sign(self._expander.approach.direction):
            # Only a real Möbius map takes a half-plane to one.
            field = Field([self._variable, argument])
            if self._is_rational(argument) and self._scalars.imaginary_sign(argument) == 0:
                index = field.ring.generators.index(self._variable)
                if all(part.degrees()[index] <= 1 for part in field.convert(argument)):
                    return
            raise UnsupportedError(f"{argument} may cross a cut")
        for factor in filter(self._expander.varies, factors_of(argument)):
            base, exponent = split_power(factor)
            if isinstance(exponent, Rational):
                self._in_hpls(S.Log(base))
            elif not self._is_rational(factor):
                raise UnsupportedError(f"{argument} may cross a cut")

    def _partial_fractions(
        self, ring: Ring, numerator: fmpq_mpoly, denominator: fmpq_mpoly
    ) -> tuple[Expr, Fractions]:
        """A divisor that is free of the variable, and the fractions that it divides."""
        index = ring.generators.index(self._variable)
        by_degree: dict[int, dict] = defaultdict(dict)
        for exponents, coefficient in numerator.terms():
            by_degree[int(exponents[index])][*exponents[:index], 0, *exponents[index + 1 :]] = coefficient
        limits.SERIES_ORDER.check(max(numerator.degrees()[index], denominator.degrees()[index]))
        function = {(0, degree): ring.context.from_dict(terms) for degree, terms in by_degree.items()}
        for pole in POLES:
            while (division := divmod(denominator, ring.variables[self._variable] - pole))[1].is_zero():
                denominator, function = division[0], primitives.over_linear(function, pole)
        if denominator.degrees()[index]:
            raise UnsupportedError(f"1/({ring.to_expr(denominator)}) has poles other than 0, 1 and -1")
        return ring.to_expr(denominator), function

    def _written(self, ring: Ring, function: Fractions) -> Expr:
        x = self._variable
        bases = {0: x, 1: subtract(ONE, x), -1: plus(ONE, x)}
        return plus(
            *[
                times(ring.to_expr(-c if pole == 1 and k % 2 else c), power(bases[pole], Integer(k)))
                for (pole, k), c in function.items()
            ]
        )


def _shuffled(product: Expr) -> words.Combination:
    factors: list[Word] = []
    for factor in factors_of(product):
        base, exponent = split_power(factor)
        call = as_hpl(base)
        if call is None or not isinstance(exponent, Integer) or exponent.value < 0:
            raise UnsupportedError(f"{factor} is not a product of HPLs")
        limits.WEIGHT.check(exponent.value * len(call.word))
        factors += [call.word] * exponent.value
    limits.TERMS.check(words.product_size(factors))
    return reduce(words.multiply, [{word: 1} for word in factors], {(): 1})
