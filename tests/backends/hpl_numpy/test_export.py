import re
import subprocess

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import hpl_bridge
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import S, Symbol
from hpl_numpy.backend import NumpyBackend
from tests.backends.hpl_numpy.cases import CONDITIONS, FUNCTIONS, NAN, POINTS, TMD_SETTINGS, balls
from tests.support import cli, shared, tool

pytestmark = pytest.mark.parametrize("language", ["c", "fortran"])


def c_program(calls, source):
    lines = [
        f'z = {name}({", ".join(map(repr, row))}); printf("%.17g %.17g\\n", creal(z), cimag(z));'
        for name, row in calls
    ]
    body = "\n".join(lines).replace("nan", "NAN")
    return f"{source}\n#include <stdio.h>\nint main(void) {{\ndouble complex z;\n{body}\n}}\n"


def fortran_program(calls, source):
    lines = [
        f"z = {name}( &\n{', '.join(f'{x!r}_8' for x in row)})\nprint *, real(z), aimag(z)"
        for name, row in calls
    ]
    body = "\n".join(lines).replace("nan_8", "transfer(-1_8, 1.0_8)")
    module = re.search(r"^module (\w+)", source, re.MULTILINE)[1]
    return f"{source}\nprogram test\nuse {module}\nimplicit none\ncomplex(8) :: z\n{body}\nend program\n"


def run(language, source, calls, folder, optimisation="-O0"):
    """The values of the calls (function, arguments) of `source`, which must compile without a warning."""
    program, name, command = {
        "c": (c_program, "main.c", ["gcc", "-std=c99"]),
        "fortran": (fortran_program, "main.f90", ["gfortran", "-std=f2008"]),
    }[language]
    (folder / name).write_text(program([(f, list(map(float, row))) for f, row in calls], source), "ascii")
    flags = ["-Wall", "-Wextra", "-pedantic", "-Werror", optimisation]
    subprocess.run([tool(command[0]), command[1], *flags, name, "-lm", "-o", "main"], cwd=folder, check=True)
    return np.array(subprocess.check_output([folder / "main"]).split(), float).view(complex)


def export(language, texts, parameters=(S.x,)):
    functions = [(name, parameters, hpl_bridge.evaluate(text)) for name, text in texts.items()]
    return NumpyBackend().export(functions, language)


def test_functions_are_on_mathematicas_branches(language, tmp_path):
    source = export(language, {f"f{n}": text for n, text in enumerate(FUNCTIONS)})
    calls = [(f"f{n}_complex", [x]) for n in range(len(FUNCTIONS)) for x in POINTS]
    for text, values in zip(
        FUNCTIONS, run(language, source, calls, tmp_path).reshape(-1, len(POINTS)), strict=True
    ):
        assert_allclose(values, balls(text, x=POINTS), rtol=1e-14, atol=1e-15, err_msg=text)


def test_conditions(language, tmp_path):
    source = export(language, {f"f{n}": text for n, (text, _) in enumerate(CONDITIONS)})
    calls = [(f"f{n}_real", [x]) for n in range(len(CONDITIONS)) for x in (-1.5, 0, 2, NAN)]
    expected = [value for _, values in CONDITIONS for value in (*values, NAN)]
    assert_array_equal(run(language, source, calls, tmp_path, "-O2"), expected)


def test_real_function_and_special_points(language, tmp_path):
    source = export(language, {"f": "HPL[{1, 0}, x]", "g": "HPL[{1}, Sqrt[x]]"})
    calls = [("f_real", [x]) for x in (0, 1, 1e-30, -0.5, NAN)] + [("g_real", [x]) for x in (0.25, 1, -1)]
    expected = [0, -(np.pi**2) / 6, 1e-30 * (np.log(1e-30) - 1), NAN, NAN, np.log(2), np.inf, NAN]
    assert_allclose(run(language, source, calls, tmp_path, "-O2").real, expected, rtol=1e-15)


def test_names_and_the_order_of_parameters(language, tmp_path):
    long = "a" * 70
    texts = {"main": "nf + 2 Nf + 4 α + 8 int + 16 real", "Main": f"{long}b - {long}c", "*/ exit(1)": "Pi"}
    source = export(language, texts, [Symbol("unused")])
    second = {"c": "Main_real", "fortran": "Main_2_real"}[language]
    calls = [("main_real", [0, 1, 1e2, 1e4, 1e6, 1e8]), (second, [0, 5, 3]), ("exit_1_real", [0])]
    assert_array_equal(run(language, source, calls, tmp_path), [416020108, 2, np.pi])


def test_definitions_reach_every_branch(language, tmp_path):
    (tmp_path / "k.m").write_text("m = 3; g[x_] := m x; k[x_] := If[x > 0, g[x], m]")
    source = cli("convert", tmp_path / "k.m", "--to", language, "--select", "k").stdout
    assert_array_equal(run(language, source, [("k_real", [2]), ("k_real", [-2])], tmp_path), [6, 3])


def test_constant(language, tmp_path):
    source = export(language, {"one": "1", "c": "HPL[{1}, 2]"}, [])
    assert_allclose(run(language, source, [("one_real", []), ("c_complex", [])], tmp_path), [1, np.pi * 1j])


@pytest.mark.parametrize(
    ("text", "words"),
    [("delta[1 - x]", r"in f: delta\[1 - x\]"), ("Gamma[x]", "Gamma"), ("HPL[{2}, I x]", "real")],
)
def test_refusal(language, text, words):
    with pytest.raises(EvaluationError, match=words):
        export(language, {"f": text})


def test_refusal_names_the_results_that_can_be_written(language):
    with pytest.raises(EvaluationError, match=r"in g: .* if selected: f, h$"):
        export(language, {"f": "x", "g": "delta[x]", "h": "Log[x]"})


@pytest.mark.parametrize(
    ("file", "name", "call", "before", "after"),
    [
        ("form_mvv_Pns_3loop.h", "Pqq2p", "Pqq2p", {"ca": 3, "cf": 4 / 3, "nf": 4}, {}),
        pytest.param(
            "hpl_tmdpdf_n3lo_quark.m",
            "TMDpdfqg",
            "TMDpdfqg[x]",
            {},
            TMD_SETTINGS,
            marks=pytest.mark.exhaustive,
        ),
    ],
)
def test_three_loop_result(language, file, name, call, before, after, tmp_path):
    path = shared(f"corpus/{file}")
    source = cli("convert", path, "--to", language, "--select", name).stdout
    points = [1e-5, 0.3, 0.6, 0.999, 1.5, -0.25]
    calls = [(f"{name}_complex", [*before.values(), x, *after.values()]) for x in points]
    session = hpl_bridge.Session()
    session.load(path)
    columns = {symbol: [value] * len(points) for symbol, value in (before | after).items()}
    expected = balls(session.evaluate(f"{call} /. DiracDelta[_] -> 0"), x=points, **columns)
    assert_allclose(run(language, source, calls, tmp_path, "-O1"), expected, rtol=1e-11)
