import base64
import re
import subprocess
import sys

import mpmath
import nbformat
import pytest
import sympy
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output
from nbclient import NotebookClient
from traitlets.config import Config

from hpl_bridge import evaluate
from tests.support import ROOT, tool


@pytest.fixture
def shell(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    config = Config({"HistoryManager": {"enabled": False}})
    shell = InteractiveShell.instance(ipython_dir=str(tmp_path), config=config)
    shell.run_cell("%load_ext hpl_bridge")
    yield shell
    shell.cleanup()
    InteractiveShell.clear_instance()


def value(shell, cell):
    outcome = shell.run_cell(cell)
    outcome.raise_error()
    return outcome.result


@pytest.mark.parametrize(
    ("cell", "result"),
    [
        ("m = 5\n%hpl HPL[{m}, $x]", "HPL[{m}, $x]"),
        ("%hpl {1 + 1}", "{2}"),
        ("%hpl f[x_?NumericQ] := 1; {f[2], f[y]}", "{1, f[y]}"),
        ("%%hpl\na = 2;\n{% + 1,\n a}", "{3, 2}"),
        ("%%hpl a = 3;\na", "3"),
        ("%%hpl\n1 + 1;", "None"),
        ("s = %hpl\ns.evaluate('b = 7')\n%hpl b", "7"),
        (
            "v = %hpl N[Pi, 30]\nfloat(v), int(v), complex(v)",
            "(3.141592653589793, 3, (3.141592653589793+0j))",
        ),
        ("v = %hpl 1/4 - 2 I\ncomplex(v)", "(0.25-2j)"),
    ],
)
def test_values(shell, cell, result):
    assert str(value(shell, cell)) == result


def test_a_value_goes_to_sympy(shell):
    from hpl_sympy import to_sympy

    assert to_sympy(value(shell, "%hpl HPL[{2}, 1]")) == sympy.pi**2 / 6


@pytest.mark.parametrize("text", ["I", "x", "{1}"])
def test_only_a_real_number_is_a_float(text):
    with pytest.raises(TypeError):
        float(evaluate(text))


def test_results_are_typeset_beside_their_input_form(shell):
    shown, _ = shell.display_formatter.format(value(shell, "%hpl HPL[{2, 1}, x]/Pi"))
    assert shown["text/plain"] == "HPL[{2, 1}, x]/Pi"
    assert r"\frac{H_{2,1}" in shown["text/latex"]


def test_a_series_is_typeset_in_rising_powers(shell):
    shown, _ = shell.display_formatter.format(value(shell, "%hpl Series[1/(x + x^2), {x, 0, 1}]"))
    assert re.sub("[{} ]", "", shown["text/latex"]) == r"$\displaystyle\frac1x-1+x+O(x^2)$"


@pytest.mark.parametrize("text", ['"$a$"', "Range[10^4]", "Function[x, x]", "Hold[1 + 1]"])
def test_code_and_huge_results_are_only_text(shell, text):
    shown, _ = shell.display_formatter.format(value(shell, f"%hpl {text}"))
    assert list(shown) == ["text/plain"]
    assert len(shown["text/plain"]) < 20_000


@pytest.mark.parametrize("cell", ["%hpl ?HPLInt", "%%hpl\n?HPLInt"])
def test_help(shell, cell, capsys):
    value(shell, cell)
    assert "Out= 2*HPL[{2, 1}, x]" in capsys.readouterr().out


def test_an_error_is_one_line_and_stops_the_cell(shell, capsys):
    assert not shell.run_cell("%%hpl\na = 1;\n1/0\na = 2").success
    assert capsys.readouterr().out.strip() == "DivergenceError: <cell>:2:1: division by zero"
    assert str(value(shell, "%hpl a")) == "1"


def test_plots_are_inline(shell):
    with capture_output() as captured:
        last = value(shell, "%%hpl\n{Plot[x, {x, 0, 1}]}\nPlot[x^2, {x, 0, 1}]")
    assert "image/png" in captured.outputs[0].data
    assert captured.outputs[1].data["text/plain"] == "{-Graphics-}"
    assert last.figure.axes[0].get_xlabel() == "x"


def test_the_example_notebook(tmp_path, monkeypatch):
    for name in ("IPYTHONDIR", "JUPYTER_RUNTIME_DIR"):
        monkeypatch.setenv(name, str(tmp_path))
    notebook = nbformat.read(ROOT / "examples" / "splitting.ipynb", 4)
    assert not any(cell.get("outputs") for cell in notebook.cells)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": str(tmp_path)}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    shown = [output.data for output in outputs if "data" in output]
    assert [base64.b64decode(data["image/png"])[1:4] for data in shown if "image/png" in data] == [b"PNG"] * 2
    assert sum("text/latex" in data for data in shown) == 4

    x = mpmath.mpf(3) / 10
    log = mpmath.log(x)
    s2 = log**2 / 2 - 2 * log * mpmath.log(1 + x) - 2 * mpmath.polylog(2, -x) - mpmath.zeta(2)
    expected = float(mpmath.re(-2 * (2 * (1 + x**2) / (1 + x) * s2 + 2 * (1 + x) * log + 4 * (1 - x)) / 9))
    printed = next(output.text for output in outputs if "zeta(3)" in output.get("text", ""))
    assert float(printed.split()[0]) == pytest.approx(expected, rel=1e-11)

    main = 'int main(void) { printf("%.17g", P_real(0.3, 3, 4 / 3.)); }'
    (tmp_path / "main.c").write_text(f'#include <stdio.h>\n#include "splitting.c"\n{main}\n')
    subprocess.run([tool("gcc"), "main.c", "-lm", "-o", "main"], cwd=tmp_path, check=True)
    assert float(subprocess.check_output([tmp_path / "main"])) == pytest.approx(expected, rel=1e-11)
