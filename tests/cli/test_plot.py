import subprocess
import sys

import pytest


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("words", "name", "start"),
    [
        ("HPL[{2,1},x] --over x=-5:5", "a.png", b"\x89PNG"),
        ("{x,x^2} --over x=1e-3:Pi --log --range -1:1 --title $", "a.SVG", b"<?xml"),
        ("Log[z] --over z=-2-2I:2+2I --complex", "a.pdf", b"%PDF"),
        ("x*y --over x=0:1 --over y=0:1", "a.png", b"\x89PNG"),
        ("x+I*y --over x=0:1 --over y=0:1 --complex", "a.png", b"\x89PNG"),
        ("Plot[x,{x,0,1}]", "a.png", b"\x89PNG"),
    ],
)
def test_formats_and_kinds(command, tmp_path, words, name, start):
    assert command("plot", *words.split(), "-o", name) == (0, "", "")
    assert (tmp_path / name).read_bytes().startswith(start)


def test_files_and_values(command, tmp_path):
    (tmp_path / "f.m").write_text("f[a_, x_] := a c[1] x\nx = 5")
    command("plot", "f[a, x]", "--load=f.m", "--at=a=2", "--at=c[1]=500", "--over=x=0:1", "-o", "a.svg")
    assert "<!-- 1000 -->" in (tmp_path / "a.svg").read_text()


@pytest.mark.parametrize(
    ("words", "status", "reason"),
    [
        ("x --over x=0:1 -o a.jpg", 2, "must end in"),
        ("x --over x=0:1 -o no/a.png", 2, "no folder"),
        ("x -o a.png", 2, "--over is needed"),
        ("x --over x=0 -o a.png", 2, "START:STOP"),
        ("x --over x=0:1 --at x=1 -o a.png", 2, "twice"),
        ("x --over x=0:1 --over y=0:1 --log -o a.png", 2, "two --over"),
        ("x*y --over x=0:1 -o a.png", 1, "y must be given a value"),
    ],
)
def test_a_refusal_keeps_the_old_file(command, tmp_path, words, status, reason):
    (tmp_path / "a.png").write_text("old")
    outcome = command("plot", *words.split())
    assert (outcome.status, reason in outcome.err) == (status, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


SCRIPT = """f[a_, x_] := a x
Plot[f[a, x], {x, 0, 1}, PlotLabel -> "../elsewhere"]
hidden = Plot[x, {x, 0, 1}];
Plot[x, {x, 0, 1}];
Do[Print[Plot[x^n, {x, 0, 1}]], {n, 2}]
Quit[]
1
"""


def test_run_puts_plots_in_the_named_folder(command, tmp_path):
    (tmp_path / "s.m").write_text(SCRIPT)
    outcome = command(
        "run", "s.m", "--plots", "new/out", "--plot-format", "svg", "--at", "a=2", "--at", "x=3"
    )
    assert outcome[:2] == (0, "-Graphics-\n" * 4)
    written = sorted(str(path.relative_to(tmp_path)) for path in tmp_path.rglob("*.*"))
    assert written == [*(f"new/out/s-{n}.svg" for n in (1, 2, 3, 4)), "s.m"]


def test_statement_with_a_plot_reports_its_own_error(command, tmp_path):
    (tmp_path / "s.m").write_text("Plot[a x, {x, 0, 1}]; 1/0")
    outcome = command("run", "s.m", "--at", "a=2")
    assert (outcome.status, "division by zero" in outcome.err) == (1, True)


def test_run_writes_nothing_without_a_folder(command, tmp_path):
    (tmp_path / "s.m").write_text(SCRIPT)
    outcome = command("run", "s.m")
    assert (outcome.status, "--plots DIR" in outcome.err) == (0, True)
    assert [path.name for path in tmp_path.iterdir()] == ["s.m"]


def test_eval_says_where_its_plot_is(command, tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    outcome = command("eval", "Plot[x, {x, 0, 1}]")
    [picture] = tmp_path.glob("*/*.png")
    assert outcome == (0, "-Graphics-\n", f"the plot is in {picture}\n")


def in_python(setup, check):
    plot = "main(['plot', 'HPL[{1, -1, 1, 0}, x]', '--over', 'x=-5:5', '-o', 'a.png'])"
    program = f"import sys; {setup}; from hpl_bridge.cli import main; status = {plot}; assert {check}"
    return subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)


def test_without_matplotlib_the_install_command_is_given():
    assert 'pip install ".[plot]"' in in_python("sys.modules['matplotlib'] = None", "status == 1").stderr


def test_pyplot_is_left_alone():
    in_python("pass", "status == 0 and 'matplotlib.pyplot' not in sys.modules")
