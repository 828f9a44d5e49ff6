import pytest
import sympy
from sympy import Dummy, Function, I, Lambda, Rational, Symbol, log, pi, polylog, zeta
from sympy.abc import a, b, s, t

import hpl_sympy
from hpl_bridge import EvaluationError
from hpl_sympy import HPL, MZV, minus, plus

x = Symbol("x", positive=True)
f = Function("f")


def H(*indices, at=x):
    return HPL(indices, at)


CASES = [
    ("hpl_m_to_a", [(2, plus, -3)], (0, 1, plus, 0, 0, -1)),
    ("hpl_a_to_m", [[0, 1, 0]], (2, 0)),
    ("hpl_pm21m1", [H(minus)], H(1) - H(-1)),
    ("hpl_1m12pm", [(2,), f], (f(0, plus) + f(0, minus)) / 2),
    ("hpl_log_extract", [H(1, 2)], H(1) * H(2) - 2 * H(2, 1)),
    ("hpl_convert_to_known_functions", [H(3)], polylog(3, x)),
    ("to_hpl", [log(x) * polylog(2, -x)], -H(0) * H(-2)),
    ("hpl_product_expand", [H(1) * H(2)], H(1, 2) + 2 * H(2, 1)),
    ("hpl_product_expand", [H(a) * H(b)], H(a, b) + H(b, a)),
    ("hpl_convert_to_simpler_argument", [H(2, 1, at=1 - x)], zeta(3) - H(1, 0, 0)),
    ("hpl_arg_transform", [H(2, -1), -t], H(-2, 1, at=-x)),
    ("hpl_arg_transform", [H(2, -1), {t: -t}], H(-2, 1, at=-x)),
    ("hpl_arg_transform", [H(2, -1), Lambda(t, -t)], H(-2, 1, at=-x)),
    ("hpl_arg_transform", [H(1), (t, 1 / t), s], I * pi * s + H(0, at=1 / x) + H(1, at=1 / x)),
    ("hpl_reduce_to_minimal_set", [H(3, 1)], H(2) ** 2 / 4 - H(2, 2) / 2),
    ("hpl_analytic_continuation", [H(0, at=t), "m1to0", -1], H(0, at=-t) - I * pi),
    ("hpl_analytic_continuation", [H(0, at=-Rational(1, 3))], H(0, at=Rational(1, 3)) + I * pi),
    ("hpl_int", [H(1) / x, x], H(2)),
    ("hpl_simplify", [polylog(2, x) + polylog(2, 1 - x) + log(x) * log(1 - x)], pi**2 / 6),
    ("mzv_reduce", [MZV((7, 2)) + MZV((2, 7))], pi**2 * zeta(7) / 6 - zeta(9)),
]


@pytest.mark.parametrize(("name", "arguments", "expected"), CASES)
def test_twin(name, arguments, expected):
    assert getattr(hpl_sympy, name)(*arguments) == expected


def test_what_is_no_hpl_comes_back_as_it_was():
    symbols = [x, Symbol("x"), Dummy("x"), Symbol("E"), Symbol("I"), Symbol("x_1", integer=True)]
    calls = [Function("D", real=True)(x), sympy.besselj(1, x), sympy.sinc(x), f(x).diff(x)]
    expr = sum(n * item for n, item in enumerate(symbols + calls, 1))
    assert hpl_sympy.hpl_product_expand(expr) == expr


def test_a_message_is_a_warning():
    with pytest.warns(UserWarning, match="WrongWeight"):
        assert hpl_sympy.hpl_arg_transform(H(2, -1), 1 - t) == H(2, -1)


def test_bad_transformation():
    with pytest.raises(EvaluationError, match="one symbol"):
        hpl_sympy.hpl_arg_transform(H(2), a + b)
