import copy
import pickle

import mpmath
import pytest
import sympy
from sympy import Catalan, Float, I, Rational, conjugate, exp, lambdify, log, pi, polylog, sqrt, zeta
from sympy.abc import n, s, x, y

import hpl_sympy
from hpl_bridge import EvaluationError, LimitError
from hpl_sympy import HPL, HPLI, MZV, HPLs6, HPLs7a, minus, nielsen, plus

HALF = Rational(1, 2)
# Neither of these reduces.
DEEP = MZV((6, 2, 1, 3))
AT_I = HPLI((0, minus, plus, minus))
OBJECTS = [
    HPL((2, 1), x),
    HPL((plus, 0), x, -1) ** 2,
    HPL((n, 1), x),
    DEEP,
    AT_I,
    HPLs7a,
    x * HPLs6,
    nielsen(2, 2, x),
]

EQUAL = [
    (lambda: HPL([0, 1, 1], x), lambda: HPL((2, 1), x)),
    (lambda: HPL(("plus", 0), x), lambda: HPL((plus, 0), x)),
    (lambda: HPL((), x), lambda: 1),
    (lambda: HPL((2, 1), 1), lambda: zeta(3)),
    (lambda: HPL((1, 0), 0), lambda: 0),
    (lambda: HPL((1, 1), 1), lambda: HPL((1,), 1) ** 2 / 2 - pi**2 / 12),
    (lambda: HPL((0,), -1, s), lambda: I * pi * s),
    (lambda: HPL((2,), -I), lambda: -(pi**2) / 48 - I * Catalan),
    (lambda: MZV((-2, 1)), lambda: zeta(3) / 8),
    (lambda: MZV((n, 2)).subs(n, 2), lambda: pi**4 / 120),
    (lambda: HPLI((plus, minus, plus)), lambda: 21 * zeta(3) / 8 - pi * Catalan),
    (lambda: sympy.floor(HPLs6), lambda: 0),
    (lambda: nielsen(2, 2, 1), lambda: pi**4 / 360),
    (lambda: HPL((2, 1), x**2).diff(x), lambda: 2 * HPL((1, 1), x**2) / x),
    (lambda: HPL((minus, 1), x, s).diff(x), lambda: 2 * x * HPL((1,), x, s) / (1 - x**2)),
    (lambda: (DEEP * HPL((2,), x)).diff(y), lambda: 0),
    (lambda: HPL((n,), x).diff(x), lambda: sympy.Derivative(HPL((n,), x), x)),
    (lambda: nielsen(1, 2, x).diff(x), lambda: log(1 - x) ** 2 / (2 * x)),
    (lambda: HPL((2, 1), x + 1, -1).subs(1, 2), lambda: HPL((2, 1), x + 2, -1)),
    (lambda: HPL((n, 1), x).subs(n, 2), lambda: HPL((2, 1), x)),
    (lambda: HPL((plus,), x).free_symbols, lambda: {x}),
    (lambda: sympy.nfloat(HPL((2, 1), x / 2, -1)), lambda: HPL((2, 1), 0.5 * x, -1)),
    (lambda: sympy.expand_func(HPL((1, 0), x)), lambda: -log(x) * log(1 - x) - polylog(2, x)),
    (lambda: HPL((2, 2), x).rewrite(polylog), lambda: polylog(2, x) ** 2 / 2 - 2 * nielsen(2, 2, x)),
    (lambda: (HPL((1, 1), x) + HPL((2,), x)).rewrite(log), lambda: log(1 - x) ** 2 / 2 + HPL((2,), x)),
    (lambda: HPL((1,), 2).rewrite(polylog), lambda: I * pi),
    (lambda: conjugate(HPL((1,), x)), lambda: HPL((1,), conjugate(x), -1)),
    (lambda: sympy.im(HPL((1, 0), HALF)), lambda: 0),
    (lambda: sympy.simplify((x + 1) * HPL((2,), x) / (x**2 - 1)), lambda: HPL((2,), x) / (x - 1)),
]


@pytest.mark.parametrize(("result", "expected"), EQUAL)
def test_exact(result, expected):
    assert result() == expected()


@pytest.mark.parametrize("digits", [15, 50, 300])
@pytest.mark.parametrize("point", [Rational(3, 10), Rational(-7, 2), 13 + 7 * I, sqrt(2) - 1])
def test_evalf_agrees_with_mpmath(point, digits):
    with mpmath.workdps(digits + 10):
        expected = mpmath.polylog(3, point._to_mpmath(mpmath.mp.prec))
        assert abs(HPL((3,), point).evalf(digits)._to_mpmath(mpmath.mp.prec) / expected - 1) < 10.0 ** (
            1 - digits
        )


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (lambda: HPL((1,), Rational(1, 10**30)).evalf(20), 1e-30),
        (lambda: HPL((1,), 1.9), 0.10536051565782623 + 3.141592653589793j),
        (lambda: HPL((1,), 1.9, -1), 0.10536051565782623 - 3.141592653589793j),
        (lambda: HPL((1, 0, 1), -0.08 - I), -0.2545429777203964 + 0.2786128522947660j),
        (lambda: HPL((2,), x).evalf(subs={x: 1}), 1.6449340668482264),
        (lambda: HPL((0,), sympy.besselj(0, 1)).evalf(), float(mpmath.log(mpmath.besselj(0, 1)))),
        (lambda: nielsen(1, 2, 0.5), float(zeta(3) / 8 - log(2) ** 3 / 6)),
        (lambda: HPLs6.evalf(), 0.98744142640329971377),
        (lambda: MZV((2, 5, 4, 3)).evalf(), 0.000097163968999849198),
    ],
)
def test_float(value, expected):
    assert value().atoms(sympy.Function) == set()
    assert complex(value()) == pytest.approx(expected, rel=3e-15, abs=0)


def test_a_float_argument_sets_the_precision():
    value = HPL((1,), Float("0.5", 40))
    assert value._prec == Float(1, 40)._prec
    assert abs(value - log(2).evalf(50)) < 1e-40


def test_a_divergence_stays():
    assert HPL((1,), 1).evalf() == HPL((1,), 1)


@pytest.mark.parametrize("digits", [15, 60])
def test_lambdify_follows_mpmath_precision(digits):
    function = lambdify(x, HPL((2,), x) + nielsen(1, 2, x) * HPLs6, "mpmath")
    constant = HPLs6.evalf(70)
    with mpmath.workdps(digits):
        z = mpmath.mpf(1) / 2
        expected = mpmath.polylog(2, z) + (mpmath.zeta(3) / 8 - mpmath.log(2) ** 3 / 6) * mpmath.mpf(constant)
        assert isinstance(function(z), mpmath.mpf)
        assert abs(function(z) - expected) < 10.0 ** (1 - digits)


@pytest.mark.parametrize("modules", [None, "numpy", "math", "mpmath", "sympy"])
def test_lambdify_keeps_the_side(modules):
    if modules in (None, "numpy"):
        pytest.importorskip("numba")
    value = lambdify(x, DEEP * HPL((plus,), x, -1), modules)(2.0)
    assert complex(value) == pytest.approx(complex(DEEP * (log(3) - I * pi)), rel=1e-14)


def test_lambdify_takes_arrays():
    pytest.importorskip("numba")
    numpy = pytest.importorskip("numpy")
    points = numpy.linspace(0.1, 0.9, 5)
    assert lambdify(x, exp(HPL((-1,), x)))(points) == pytest.approx(1 + points, rel=1e-14)


@pytest.mark.parametrize(
    ("expr", "text"),
    [
        (HPL((2, 1), x) ** 2, r"H_{2,1}^{2}\left(x\right)"),
        (HPL((plus, 0), x, -1), r"H_{+,0}\left(x - i0\right)"),
        (DEEP, r"\zeta\left(6,2,1,3\right)"),
        (HPLs7a, "s_{7a}"),
        (nielsen(2, 2, x), r"S_{2,2}\left(x\right)"),
    ],
)
def test_latex(expr, text):
    assert sympy.latex(expr) == text


def test_text():
    assert sympy.pretty(HPL((2, 1), x)) == str(HPL((2, 1), x)) == "HPL((2, 1), x)"


@pytest.mark.parametrize("expr", OBJECTS, ids=str)
def test_round_trips(expr):
    for printed in (str(expr), sympy.srepr(expr)):
        assert sympy.parse_expr(printed, dict(vars(hpl_sympy))) == expr
    assert pickle.loads(pickle.dumps(expr)) == copy.deepcopy(expr) == copy.copy(expr) == expr
    assert not expr.args or expr.func(*expr.args) == expr


@pytest.mark.parametrize("arguments", [(2, x), ((HALF,), x), ((1.0,), x), (("x",), x), ((1,), x, 0)])
def test_bad_arguments(arguments):
    with pytest.raises(EvaluationError):
        HPL(*arguments)


def test_limit_on_weight():
    with pytest.raises(LimitError):
        HPL((10**9,), x)


def test_text_is_never_run():
    with pytest.raises(sympy.SympifyError):
        HPL((1,), "x + 1")
