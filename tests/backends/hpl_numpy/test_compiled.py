import inspect
import math
import tracemalloc

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import hpl_bridge
from hpl_bridge.errors import DivergenceError, EvaluationError, UnsupportedError
from hpl_numpy.backend import NumpyBackend
from hpl_numpy.program import Kind, program_of
from tests.backends.hpl_numpy.cases import (
    CONDITIONS,
    FUNCTIONS,
    POINTS,
    TMD_SETTINGS,
    balls,
)
from tests.support import cli, shared

NAN = math.nan


@pytest.mark.parametrize(
    "text", [*FUNCTIONS, "Gamma[x] + PolyGamma[2, x/3]", "PolyLog[5/2, x]", "HPL[{2}, I x]"]
)
def test_function_is_on_mathematicas_branch(text):
    function = hpl_bridge.compile(text, ["x"])
    for points in POINTS, [2.5j, -2.5j, 0.5j, 0.25 - 3j, -2.5 + 0j]:
        assert_allclose(function(points), balls(text, x=points), rtol=1e-14, atol=1e-15)


@pytest.mark.parametrize(("text", "values"), CONDITIONS)
def test_condition(text, values):
    assert_array_equal(hpl_bridge.compile(text, ["x"])([-1.5, 0, 2, NAN]), [*values, NAN])


def test_type_of_the_result():
    function = hpl_bridge.compile("Log[x]", ["x"])
    assert type(function(2)) is np.float64
    assert function([0, 2, NAN]).dtype == np.float64
    assert function([2, -2]).dtype == function([2 + 0j]).dtype == np.complex128
    assert hpl_bridge.compile("Im[Log[x]]", ["x"])(-2).dtype == np.float64


def test_one_late_complex_value_leaves_the_others_as_they_were():
    function = hpl_bridge.compile("HPL[{1, 0}, x]/(1 - x) + Sqrt[x]", ["x"])
    x = np.linspace(0, 1, 400_000)
    values = function(np.append(x, -1), threads=2)
    assert_array_equal(values[:-1], function(x, threads=1))
    assert values[-1].imag != 0


def test_lists_and_broadcasting():
    function = hpl_bridge.compile("{{x + y, 1}, {y, x y}}", ["x", "y"])
    x, y = np.arange(3)[:, None], np.arange(2.0)
    assert_array_equal(function(x, y), np.reshape(np.broadcast_arrays(x + y, 1, y, x * y), (2, 2, 3, 2)))
    assert function([], 1).shape == (2, 2, 0)
    assert hpl_bridge.compile("Pi", [])() == math.pi


def test_constants_do_not_cancel_in_doubles():
    function = hpl_bridge.compile("x (Exp[Pi Sqrt[163]] - 262537412640768744)", ["x"])
    assert function(1) == pytest.approx(-7.499274028018143e-13, rel=1e-15, abs=0)


def test_shared_parts_are_computed_once():
    expr = hpl_bridge.evaluate("HPL[{2}, 1 - x]^2 + Log[x] Sin[HPL[{0, 1}, 1 - x] Log[x]]")
    kinds = [step.kind for step in program_of([expr], [hpl_bridge.parse("x")]).steps]
    assert (kinds.count(Kind.HPL), kinds.count(Kind.PRIMITIVE)) == (1, 2)


def test_memory_is_bounded():
    function = hpl_bridge.compile("Sum[Sin[k x] y^k, {k, 5}]", ["x", "y"])
    function(1, 1)
    tracemalloc.start()
    values = function(np.ones((1500, 1)), np.ones(1500), threads=1)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak - values.nbytes < 4e6


def test_session_settings_hold():
    session = hpl_bridge.Session()
    session.evaluate("$HPLAnalyticContinuationSign = -1; x = 5; f[z_] := HPL[{1}, z]")
    assert session.compile("f[x]", ["x"])(2) == pytest.approx(-math.pi * 1j)


def test_definitions_reach_every_branch():
    session = hpl_bridge.Session()
    session.evaluate("x = 9; a = 2; f[z_] := If[z > 1, a z, a]; r[z_] := If[z > 1, r[z - 1], z]")
    assert_array_equal(session.compile("Which[x < 0, f[-x], True, 7]", ["x"])([-3, -1, 1]), [6, 2, 7])
    for text in "r[x]", "If[x > 0, a++, a]":
        with pytest.raises(UnsupportedError):
            session.compile(text, ["x"])


def test_three_loop_result():
    session = hpl_bridge.Session()
    session.load(shared("corpus/hpl_tmdpdf_n3lo_quark.m"))
    function = session.compile("TMDpdfqg[z]", ["z", *TMD_SETTINGS])
    assert function(0.3, *TMD_SETTINGS.values()) == pytest.approx(7.111711187865990e-05, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("text", "variables", "error", "words"),
    [
        ("x + mass", ["x"], UnsupportedError, "mass"),
        ("f[x] + 1", ["x"], UnsupportedError, r"f\[x\]"),
        ("HPL[{m}, x]", ["x", "m"], EvaluationError, "index"),
        ('x + "text"', ["x"], UnsupportedError, "text"),
        ("x", ["x", "x"], EvaluationError, "twice"),
        ("{x, {x}}", ["x"], EvaluationError, "rectangular"),
        ("10^400 x", ["x"], EvaluationError, "too large"),
        ("HPL[{1}, 1] x", ["x"], DivergenceError, "diverge"),
    ],
)
def test_refusal(text, variables, error, words):
    with pytest.raises(error, match=words):
        hpl_bridge.compile(text, variables)


def test_arguments_have_names():
    function = hpl_bridge.compile("x + 2 as + 4 threads + 8 $y", ["x", "as", "threads", "$y"])
    assert list(inspect.signature(function).parameters) == ["x", "as_", "threads_", "_y"]
    assert function(1, _y=0, threads_=100, as_=10, threads=1) == 421
    with pytest.raises(TypeError, match="as_"):
        function(1)


def test_masks_are_joined():
    x, y = np.ma.array([1, 2], mask=[0, 1]), np.ma.array([[3], [4]], mask=[[1], [0]])
    assert hpl_bridge.compile("{x y}", ["x", "y"])(x, y).tolist() == [[[None, None], [4, None]]]


def test_logarithm_and_hpl_take_the_same_side():
    values = hpl_bridge.compile("{Log[x], HPL[{0}, x]}", ["x"])([complex(-1, 0.0), complex(-1, -0.0)])
    assert_allclose(values.imag, [[math.pi, -math.pi]] * 2)


def test_approximate():
    exprs = [
        hpl_bridge.parse(text) for text in ("HPL[{1}, 19/10]", "PolyLog[1, 19/10]", "MZV[{2}]", "Sqrt[-4]")
    ]
    expected = [-math.log(0.9) + math.pi * 1j, -math.log(0.9) - math.pi * 1j, math.pi**2 / 6, 2j]
    assert_allclose(NumpyBackend().approximate(exprs), expected, rtol=1e-15)
    with pytest.raises(DivergenceError):
        NumpyBackend().approximate([hpl_bridge.parse("HPL[{1}, 1]")])


def test_command_line():
    result = cli("eval", "N[HPL[{2}, 3/10]]", "--backend", "numpy")
    assert float(result.stdout) == pytest.approx(0.3261295100754761, rel=1e-15)
