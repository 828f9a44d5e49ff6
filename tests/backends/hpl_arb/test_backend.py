from itertools import product

import mpmath as mp
import pytest
from flint import acb, arb, ctx

from hpl_arb.backend import ArbBackend
from hpl_arb.expressions import elementary, special
from hpl_bridge import limits, parse
from hpl_bridge.errors import DivergenceError, EvaluationError, LimitError, UnsupportedError
from hpl_bridge.expr import IMAGINARY_UNIT, Call, Integer, S, rational
from hpl_bridge.expr.arithmetic import rebuild
from tests.backends.hpl_arb.checks import assert_encloses, assert_narrow, from_mpmath

NOTHING = "(Log[6] - Log[2] - Log[3])"


def canonical(expr):
    """Only arithmetic is done, so every function reaches the backend."""
    if isinstance(expr, Call):
        return rebuild(expr.head, [canonical(arg) for arg in expr.args])
    return IMAGINARY_UNIT if expr is S.I else expr


def enclose(text, digits=30):
    return ArbBackend().enclose([canonical(parse(text))], digits)[0]


def third(n=1):
    return mp.mpf(n) / 3


VALUES = {
    "Pi E + EulerGamma Catalan": lambda: mp.pi * mp.e + mp.euler * mp.catalan,
    "GoldenRatio Degree + Glaisher Khinchin": lambda: mp.phi * mp.degree + mp.glaisher * mp.khinchin,
    "(-Pi)^(1/3)": lambda: mp.cbrt(mp.pi) * mp.expjpi(third()),
    "(1 - Pi)^(2 + I)": lambda: mp.exp((2 + 1j) * (mp.log(mp.pi - 1) + 1j * mp.pi)),
    "Log[Cos[2] HPL[{2}, 3/4]]": lambda: mp.log(-mp.cos(2) * mp.polylog(2, 0.75)) + 1j * mp.pi,
    "Log[3, -5]": lambda: mp.log(-5) / mp.log(3),
    "Log[1 - 10^-2000]": lambda: -(mp.mpf(10) ** -2000),
    "ArcTan[-1, 0]": lambda: +mp.pi,
    "ArcTan[-1, -2]": lambda: mp.atan2(-2, -1),
    "ArcTan[2, I]": lambda: 1j * mp.atanh(0.5),
    "ArcCot[0] + 3 ArcCoth[0]": lambda: mp.pi * (1 + 3j) / 2,
    "Zeta[1/2 + 3 I]": lambda: mp.zeta(0.5 + 3j),
    "StieltjesGamma[0]": lambda: +mp.euler,
    "Zeta[3, 1/4]": lambda: mp.zeta(3, 0.25),
    "Zeta[3, -1/2]": lambda: 8 + mp.zeta(3, 0.5),
    "Zeta[2, -1]": lambda: 1 + mp.zeta(2),
    "HurwitzZeta[3, -1/2]": lambda: -8 + mp.zeta(3, 0.5),
    "HurwitzZeta[-2, 1/3]": lambda: mp.zeta(-2, third()),
    "Gamma[-1/3] + Factorial[I]": lambda: mp.gamma(third(-1)) + mp.gamma(1 + 1j),
    "Gamma[1/3, 2] + Gamma[2, 1, 3]": lambda: mp.gammainc(third(), 2) + mp.gammainc(2, 1, 3),
    "LogGamma[-5/2]": lambda: mp.log(-mp.gamma(-2.5)) - 3j * mp.pi,
    "Beta[1/3, 5/2] + Beta[1/4, 2, 1/2]": lambda: mp.beta(third(), 2.5) + mp.betainc(2, 0.5, 0, 0.25),
    "Binomial[-3, 2] + Binomial[Pi, 1/2]": lambda: 6 + mp.binomial(mp.pi, 0.5),
    "Pochhammer[1/3, 5/2]": lambda: mp.rf(third(), 2.5),
    "HarmonicNumber[1/2] + HarmonicNumber[2, 3]": lambda: 2 - mp.log(4) + 1.125,
    "PolyGamma[1/3] + PolyGamma[3, 1/4]": lambda: mp.psi(0, third()) + mp.psi(3, 0.25),
    "PolyGamma[2, -5/2]": lambda: mp.psi(2, -2.5),
    "ProductLog[-1]": lambda: mp.lambertw(-1),
    "ProductLog[-1, -1/4]": lambda: mp.lambertw(-0.25, -1),
    "PolyLog[2, 2]": lambda: mp.pi**2 / 4 - 1j * mp.pi * mp.log(2),
    "HPL[{2}, 2]": lambda: mp.pi**2 / 4 + 1j * mp.pi * mp.log(2),
    "HPL[{2}, 2, AnalyticContinuationSign -> -1]": lambda: mp.pi**2 / 4 - 1j * mp.pi * mp.log(2),
    "PolyLog[3/2, 1/4] + PolyLog[-1, 3]": lambda: mp.polylog(1.5, 0.25) + 0.75,
    "PolyLog[2, 2, 1]": lambda: mp.pi**4 / 360,
    "PolyLog[2, 1, 3]": lambda: mp.polylog(3, 3),
    "Erf[1 + I] + Erfc[3] + Erfi[1] + Erf[0, 2]": lambda: (
        mp.erf(1 + 1j) + mp.erfc(3) + mp.erfi(1) + mp.erf(2)
    ),
    "Hypergeometric2F1[1, 1, 2, 3]": lambda: -(mp.log(2) + 1j * mp.pi) / 3,
    "Hypergeometric2F1[1/3, 4/3, 1/2, -5]": lambda: mp.hyp2f1((1, 3), (4, 3), 0.5, -5),
    "Re[E^I] + 2 Im[E^I] + Abs[1 + I Pi]": lambda: mp.cos(1) + 2 * mp.sin(1) + mp.hypot(1, mp.pi),
    "Arg[-Pi] + Sign[-E] + Conjugate[E^I]": lambda: mp.pi - 1 + mp.expj(-1),
    "MZV[{-1}]": lambda: -mp.log(2),
    "MZV[{-2, 1}]": lambda: mp.zeta(3) / 8,
    "HPLI[{plus, minus, plus}]": lambda: 21 * mp.zeta(3) / 8 - mp.catalan * mp.pi,
    "HPLs8a - MZV[{5, 3}]": lambda: mp.zeta(8),
    "HPL[{2}, HPL[{2}, 1/2]]": lambda: mp.polylog(2, mp.polylog(2, 0.5)),
    "HPL[{1}, 0.1]": lambda: mp.log(mp.mpf(10) / 9),
    f"{NOTHING} + 10^-900 Pi": lambda: mp.pi / mp.mpf(10) ** 900,
    "HPL[{2}, 1 - 10^-1200] - Zeta[2]": lambda: -(1 + 1200 * mp.log(10)) / mp.mpf(10) ** 1200,
    "Im[HPL[{2}, 1 + 10^-500]]": lambda: mp.pi / mp.mpf(10) ** 500,
    "HPL[{2}, Sin[1]^2 + Cos[1]^2]": lambda: mp.zeta(2),
}


@pytest.mark.parametrize("text", VALUES)
def test_values(text):
    assert_encloses(enclose(text), from_mpmath(VALUES[text]()), 29)


@pytest.mark.parametrize(
    "name", [f + h for f in ("Sin", "Cos", "Tan", "Cot", "Sec", "Csc") for h in ("", "h")]
)
def test_circular_and_hyperbolic_functions(name):
    assert_encloses(enclose(f"{name}[1/2 + 2 I]"), from_mpmath(getattr(mp, name.lower())(0.5 + 2j)), 29)


# Mathematica defines the inverse functions by these logarithms, on their cuts too.
INVERSES = {
    ("ArcSin", "ArcCsc"): lambda z: -1j * mp.log(1j * z + mp.sqrt(1 - z * z)),
    ("ArcCos", "ArcSec"): lambda z: mp.pi / 2 + 1j * mp.log(1j * z + mp.sqrt(1 - z * z)),
    ("ArcTan", "ArcCot"): lambda z: 0.5j * (mp.log(1 - 1j * z) - mp.log(1 + 1j * z)),
    ("ArcSinh", "ArcCsch"): lambda z: mp.log(z + mp.sqrt(1 + z * z)),
    ("ArcCosh", "ArcSech"): lambda z: mp.log(z + mp.sqrt(z + 1) * mp.sqrt(z - 1)),
    ("ArcTanh", "ArcCoth"): lambda z: (mp.log(1 + z) - mp.log(1 - z)) / 2,
}


@pytest.mark.parametrize("names", INVERSES)
def test_inverse_functions_on_their_cuts(names):
    for text, z in {"2": 2, "-2": -2, "1/2": 0.5, "-1/2": -0.5, "2 I": 2j, "-2 I": -2j, "I/2": 0.5j}.items():
        expected = from_mpmath(INVERSES[names](mp.mpc(z)))
        assert_encloses(enclose(f"{names[0]}[{text}]"), expected, 29)
        assert_encloses(enclose(f"{names[1]}[1/({text})]"), expected, 29)


@pytest.mark.parametrize(
    "text", ["PolyGamma[2, -5/2]", "Zeta[2, -1/2]", "PolyLog[1/2, -3]", "Cos[2]^3", "HPLs6"]
)
def test_real_values_are_exactly_real(text):
    assert enclose(text).imag.is_zero()


def test_each_part_has_its_digits():
    ball = enclose("HPL[{2, 1}, 3/10 + I/10^60]")
    assert_narrow(acb(ball.real), 30)
    assert_narrow(acb(ball.imag), 30)


@pytest.mark.parametrize("text", [NOTHING, "MZV[{2, 1}] - Zeta[3]", f"{NOTHING}^(3/2)"])
def test_zero_is_a_narrow_ball_around_zero(text):
    ball = enclose(text)
    assert ball.contains(0) and ball.rad() < arb(10) ** -limits.EXTRA_DIGITS.value


def test_a_costly_expression_gives_up_early_on_a_part_that_may_be_zero():
    ball = enclose(f"HPL[{{20, 20}}, 1/3] + I {NOTHING}")
    assert_narrow(acb(ball.real), 30)
    assert ball.imag.contains(0) and 1e-200 < ball.imag.rad() < 1e-60


@pytest.mark.parametrize("text", [f"Log[-1 + I {NOTHING}]", f"HPL[{{1}}, 2 + I {NOTHING}]", "Log[Exp[I Pi]]"])
def test_an_argument_that_may_be_on_a_cut_gets_both_sides(text):
    ball = enclose(text)
    assert ball.imag.contains(arb.pi()) and ball.imag.contains(-arb.pi())
    assert abs(ball.real) < 1e-30


def test_inexact_input_sets_the_radius():
    assert 0.999e-20 < enclose("Log[2.`20]", 50).real.rad() < 1.01e-20
    assert 0.999e-50 < enclose("Exp[0``50]", 80).real.rad() < 1.01e-50
    ball = enclose("CenteredInterval[0.1 + 2 I, 1/4 + 0.5 I]")
    assert (
        ball.contains(acb(arb("0.3499999999999"), 1.5))
        and ball.real.rad() < 0.2501
        and ball.imag.rad() < 0.5001
    )


@pytest.mark.parametrize(
    ("text", "kind", "words"),
    [
        ("Gamma[0]", DivergenceError, "Gamma"),
        ("Zeta[1]", DivergenceError, "Zeta"),
        ("Log[0]", DivergenceError, "Log"),
        ("MZV[{1, 2}]", DivergenceError, "MZV"),
        ("HPL[{1}, 1]", DivergenceError, "diverges"),
        ("HPL[{1}, Sin[1]^2 + Cos[1]^2]", DivergenceError, "diverges"),
        ("Infinity", DivergenceError, "Infinity"),
        (f"1/{NOTHING}", EvaluationError, "pole"),
        ("Tan[Pi/2]", EvaluationError, "pole"),
        ("Exp[Exp[Exp[100]]]", LimitError, "exponent"),
        ("Zeta[1/2 + 10^30 I]", LimitError, "parameter"),
        ("HPL[{10^9}, 1/3]", LimitError, "weight"),
        ("HPL[{1/2}, 1/3]", EvaluationError, "index"),
        ("HPL[{1}]", EvaluationError, "argument"),
        ("HPL[{1}, 2, AnalyticContinuationSign -> 3]", EvaluationError, "1 or -1"),
        ("MZV[{2, 0}]", EvaluationError, "not be 0"),
        ("PolyLog[1, 1/2, 1/3]", EvaluationError, "Nielsen"),
        ("CenteredInterval[1, -1]", EvaluationError, "radius"),
        ("PolyGamma[-2, 1]", UnsupportedError, "PolyGamma"),
        ("mystery[1]", UnsupportedError, "mystery"),
        ("1 + mystery", UnsupportedError, "mystery"),
        ('"text"', UnsupportedError, "text"),
    ],
)
def test_errors(text, kind, words):
    before = ctx.prec, ctx.cap
    with pytest.raises(kind, match=words):
        enclose(text)
    assert (ctx.prec, ctx.cap) == before


def test_a_long_sum():
    count = 20_000
    total = Call(S.Plus, [S.Log(rational(n + 1, n)) for n in range(1, count)])
    assert_encloses(ArbBackend().enclose([total], 30)[0], arb(count).log(), 30)


def test_shared_parts_are_visited_once():
    expr, expected = Integer(1), arb(1)
    for _ in range(200):
        expr, expected = S.Plus(S.Sin(expr), S.Cos(expr)), expected.sin() + expected.cos()
    assert_encloses(ArbBackend().enclose([expr], 30)[0], expected, 30)


TABLES = {*elementary.FUNCTIONS, *special.FUNCTIONS} - {("StieltjesGamma", 1)}
ONE_ARGUMENT = sorted(f"{name}[#]" for name, arity in TABLES if arity == 1)
OTHERS = [
    "#^(1/3)",
    "PolyLog[3/2, #]",
    "Hypergeometric2F1[1/3, 1/2, 1/4, #]",
    "Gamma[1/3, #]",
    "Zeta[5/2, #]",
]


@pytest.mark.parametrize(
    "function", [*ONE_ARGUMENT, *OTHERS, "ProductLog[-1, #]", "ArcTan[-1, #]", "Beta[#, 1/3, 1/2]"]
)
def test_a_ball_across_an_axis_holds_the_values_on_both_sides_or_is_refused(function):
    refusals = 0
    for centre, radius in product(("5/2", "-5/2", "1/4", "-1/4", "5 I/2", "-I/4"), ("1", "I")):
        try:
            ball = enclose(function.replace("#", f"CenteredInterval[{centre}, {radius}/2^20]"), 5)
        except EvaluationError as error:
            assert "no finite bound" in str(error)
            refusals += 1
            continue
        for step in (-1, 0, 1):
            assert ball.overlaps(enclose(function.replace("#", f"({centre} + {step} {radius}/2^20)"), 15))
    assert refusals <= 3
