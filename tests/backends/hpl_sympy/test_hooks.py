import pytest
from sympy import (
    Function,
    I,
    Integral,
    O,
    Rational,
    besselj,
    exp,
    integrate,
    limit,
    log,
    oo,
    pi,
    polylog,
    series,
    sin,
    sqrt,
    zeta,
)
from sympy.abc import t, x, y

from hpl_sympy import HPL, minus, plus

H0, H1, H2 = (HPL((n,), x) for n in range(3))
L = log(1 - x)


@pytest.mark.parametrize(
    ("integrand", "ranges", "expected"),
    [
        (H2 / (1 - x), [x], HPL((1, 2), x)),
        (H2, [x], x * H2 - x + (1 - x) * H1),
        (H1 / x + exp(x), [x], H2 + exp(x)),
        (besselj(0, y) * H1 / x, [x], besselj(0, y) * H2),
        (H2, [y], y * H2),
        (H2 / (1 + x), [(x, 0, t)], HPL((-1, 2), t)),
        (H0 / (1 + x), [(x, 0, 1)], -(pi**2) / 12),
        (H1 * polylog(2, x) / x, [(x, 0, 1)], pi**4 / 72),
        ((H2 - pi**2 / 6) / (1 - x), [(x, 0, 1)], -2 * zeta(3)),
        (y * H1 / x, [(y, 0, 1), (x, 0, 1)], pi**2 / 12),
        (H2 / (1 - x), [(x, 0, 1)], oo),
        (H0 / x, [(x, 0, 1)], -oo),
        (H2 / (2 + x), [x], Integral(H2 / (2 + x), x)),
        (H2 * sin(x), [x], Integral(H2 * sin(x), x)),
    ],
    ids=str,
)
def test_integrate(integrand, ranges, expected):
    result = integrate(integrand, *ranges)
    assert result == expected or (result - expected).expand() == 0


def test_equals_knows_the_product_rule():
    assert (H1**2).equals(2 * HPL((1, 1), x))
    assert not (H1**2).equals(HPL((1, 1), x))


def test_diff_undoes_integrate():
    integrand = x * H1 * HPL((plus, minus), x) / (1 + x) ** 2
    assert (
        abs((integrate(integrand, x).diff(x) - integrand).subs(x, Rational(2, 7)).evalf(30, chop=True)) == 0
    )


@pytest.mark.parametrize(
    ("expr", "point", "side", "expected"),
    [
        (HPL((2,), -x) / log(x) ** 2, oo, "+", Rational(-1, 2)),
        (H2 / x, 0, "+-", 1),
        (H0, 0, "+", -oo),
        (H1, 1, "-", oo),
        (H1 + L, 1, "-", 0),
        (HPL((1, 1), x) - H1**2 / 2, 1, "-", 0),
        (H1 + log(x - 1), 1, "+", I * pi),
        (HPL((2,), exp(-x)) * exp(x), oo, "+", 1),
        (H2 / besselj(1, x), 0, "+", 2),
    ],
    ids=str,
)
def test_limit(expr, point, side, expected):
    assert limit(expr, x, point, side) == expected


@pytest.mark.parametrize(
    ("expr", "point", "n", "side", "expected"),
    [
        (HPL((2, 1), x), 0, 4, "+", x**2 / 4 + x**3 / 6),
        (1 / H2, 0, 1, "+", 1 / x - Rational(1, 4)),
        (HPL((2,), sqrt(x)), 0, 1, "+", sqrt(x)),
        (HPL((2,), sin(x)), 0, 4, "+", x + x**2 / 4 - x**3 / 18),
        (H2 * besselj(0, x), 0, 4, "+", x + x**2 / 4 - 5 * x**3 / 36),
        (HPL((2,), x + y), 0, 2, "+", HPL((2,), y) + x * HPL((1,), y) / y),
        (H2, 1, 2, "-", pi**2 / 6 + (1 - x) * (L - 1)),
        (HPL((1, 1), x) / H1**2, 1, 2, "-", Rational(1, 2)),
        (HPL((-1,), x), -1, 2, "+", log(1 + x)),
        (HPL((2,), -x), oo, 2, "+", -(pi**2) / 6 - log(1 / x) ** 2 / 2 + 1 / x),
        (
            HPL((1, 2, 3), x),
            1,
            1,
            "-",
            -143 * pi**6 / 45360 + zeta(3) ** 2 + (pi**2 * zeta(3) / 3 - 9 * zeta(5) / 2) * L,
        ),
    ],
    ids=str,
)
def test_series(expr, point, n, side, expected):
    result = series(expr, x, point, n, side)
    assert result.getO().point == (point,)
    assert (result.removeO() - expected).expand() == 0


def test_symbolic_powers_are_refused():
    with pytest.raises(NotImplementedError):
        series(x**y * H2, x, 0, 2)


def test_the_remainder_holds_the_logarithms_left_out():
    assert series(HPL((1, 0), x) ** 2, x, 0, 3).getO() == O(x**3 * log(x) ** 2)


@pytest.mark.parametrize(
    ("point", "side", "step"), [(0, "-", -1), (1, "+", 1), (1, "-", -1), (-1, "-", -1), (2, "+", 1)]
)
@pytest.mark.parametrize("cut", [1, -1])
def test_the_error_of_a_series_shrinks_at_its_order(point, side, step, cut):
    function = HPL((-1, 1, 0), x, cut)
    error = function - series(function, x, point, 3, side).removeO()
    assert abs(error.subs(x, point + Rational(step, 10**6)).evalf(10)) < 1e-16


def test_sympy_can_build_on_the_expansion_of_one_function():
    f = Function("f")
    assert HPL((1, 0), x).nseries(x, 0, 2, logx=y) == x * (y - 1) + O(x**2)
    assert (H2 - x).as_leading_term(x) == x**2 / 4
    assert series(f(x) * H2, x, 0, 2) == x * f(0) + O(x**2)
