import os
import subprocess
import sys
from fractions import Fraction

import mpmath
import pytest

from hpl_bridge import parse
from tests.support import cli, shared

COUPLINGS = [f"--at={pair}" for pair in ("as=1/100", "Lp=1/2", "Lh=1/3", "CA=3", "CF=4/3", "TF=1/2", "Nf=5")]


@pytest.mark.parametrize(
    ("words", "printed"),
    [
        (["-x^2/2"], "-x^2/2"),
        (["a = 1;"], None),
        (["x", "--at", "x=0.3"], "3/10"),
        (["x", "--at", "x=0.12345678901234567"], "12345678901234567/100000000000000000"),
        (["x", "--at", "x=1e-5"], "1/100000"),
        (["D[HPL[{2}, x], x]", "--at", "x=0.5"], "2*HPL[{1}, 1/2]"),
        (["N[HPL[{1}, x], 10]", "--at", "x=0.5"], "0.6931471806`10."),
        (["Sum[k, {k, n}]", "--at", "n=4"], "10"),
        (["g = x^2; If[x > 0, g, 0]", "--at", "x=2"], "4"),
        (["f[x_ /; x < 1] := a; f[x_] := b; f[x]", "--at", "x=0.5"], "a"),
        (["Series[HPL[{1}, x], {x, 0, 2}]", "--at", "x=0.5"], "5/8"),
        (["CF", "--at", "CF=(NC^2-1)/(2 NC)", "--at", "NC=3"], "4/3"),
        (["a[MS] b", "--at", "a[MS]=2"], "2*b"),
        (["a Pi", "--digits", "5"], "3.1416`5.*a"),
        (["H[1, 0, x]", "--from", "harmonicsums"], "HPL[{1, 0}, x]"),
    ],
)
def test_eval(command, words, printed):
    assert command("eval", *words)[:2] == (0, f"{printed}\n" if printed else "")


@pytest.mark.parametrize(
    ("words", "status", "complaint"),
    [
        (["1/0"], 1, "<input>:1:1: division by zero"),
        (["f[(1 + 2]"], 2, "<input>:1:3"),
        (["1", "--load", "absent.m"], 2, "absent.m"),
        (["1", "--at", "x"], 2, "--at needs a name"),
        (["1", "--digits", "0"], 2, "positive integer"),
        (["1", "--digits", "1000000000"], 1, "100,000"),
        (["1", "--backend", "absent"], 2, "no backend 'absent'"),
        (["HPL[{1, 1}, x] - HPL[{1}, x]^2/2", "--at", "x=1", "--digits", "9"], 1, "use Limit"),
        (["Exp[1000. + 1/3]", "--ball"], 1, "machine numbers"),
        (["HPL[{2}, 0.3]", "--ball"], 1, "machine numbers"),
        (["HPL[{1}, 1]", "--digits", "9"], 1, "diverge"),
        (["Pi", "--digits", "9", "--backend", "numpy"], 1, "proves no digits"),
        (["(" * 10**5], 1, "nesting"),
    ],
)
def test_refusal(command, words, status, complaint):
    outcome = command("eval", *words)
    assert (outcome.status, outcome.out) == (status, "")
    assert complaint in outcome.err


@pytest.mark.parametrize("digits", [1, 5, 30, 400])
def test_the_printed_ball_encloses_the_value_and_reads_back(command, digits):
    printed = command("eval", "HPL[{3}, 7/5]", "--digits", digits, "--ball").out
    middle, radius = parse(printed).args
    with mpmath.workdps(digits + 30):
        true = mpmath.conj(mpmath.polylog(3, mpmath.mpf(7) / 5))
        for part in ("real", "imag"):
            value = Fraction(str(getattr(true, part)))
            centre, bound = (Fraction(getattr(number, part).value) for number in (middle, radius))
            assert abs(value - centre) <= bound <= abs(value) / 10**digits
    assert command("eval", printed).out == printed


@pytest.mark.parametrize(
    ("file", "expression", "more", "value"),
    [
        (
            "hpl_tmdpdf_n3lo_quark.m",
            "zeta[n_] := Zeta[n]; TMDpdfqg[3/10]",
            [],
            "0.00007111711187865989768598550492314244964265`40.",
        ),
        ("hpl_tmdpdf_n3lo_quark.m", "TMDpdfqg[1 - 10^-12]", [], "12.19752338455056031412953072228`31."),
        (
            "hs_tmdpdf_n3lo_quark.m",
            'TMDpdf["qg"]',
            ["--at=z=0.3"],
            "0.00007111711187865989768598550492314244964265`40.",
        ),
    ],
)
def test_known_answers_of_the_corpus(command, file, expression, more, value):
    digits = value.split("`")[1].rstrip(".")
    outcome = command(
        "eval", expression, "--load", shared(f"corpus/{file}"), "--digits", digits, *COUPLINGS, *more
    )
    assert outcome[:2] == (0, f"{value}\n")


def test_known_answers_of_the_form_file(command):
    point = ["--at=x=3/10", "--at=cf=4/3", "--at=ca=3", "--at=nf=4"]
    outcome = command(
        "eval", "{Pqq1p, Pqq2p}", "--load", shared("corpus/form_mvv_Pns_3loop.h"), "--digits", 28, *point
    )
    assert outcome.out == "{49.98245461609279469053050879`28., 298.4290511735603484337540592`28.}\n"


def test_a_file_that_is_one_expression_is_the_last_result(command, tmp_path):
    (tmp_path / "bare.m").write_text("1 + x\n")
    assert command("eval", "2 %", "--load", tmp_path / "bare.m", "--at", "x=2").out == "6\n"


def test_run_prints_what_is_not_suppressed_and_goes_on_after_a_failure():
    done = cli("run", "-", stdin='a = 2;\nb = a^2\nf[x_] := x\n 1/0\nPrint["b is ", b]\n% ; a + b\n')
    assert (done.returncode, done.stdout) == (1, "4\nb is 4\n6\n")
    assert ":4:2: division by zero" in done.stderr


def test_a_numerical_run_imports_no_heavy_library():
    program = (
        "import sys; from hpl_bridge.cli import main; main(['eval', 'N[HPL[{2, 1}, 1/3] Zeta[3], 30]']);"
        "print(*[name for name in ('sympy', 'numpy', 'mpmath', 'tqdm') if name in sys.modules])"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    assert done.stdout.splitlines()[1:] == [""]


def test_an_outside_plug_in_is_listed_and_used(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    source.mkdir()
    (source / "stranger.py").write_text(
        "class Backend:\n"
        "    summary = 'always a quarter'\n"
        "    def approximate(self, expressions):\n"
        "        return [0.25 + 0j for _ in expressions]\n"
    )
    (source / "pyproject.toml").write_text(
        '[build-system]\nrequires = ["hatchling"]\nbuild-backend = "hatchling.build"\n'
        '[project]\nname = "stranger"\nversion = "1"\n'
        '[project.entry-points."hpl_bridge.backends"]\nquarter = "stranger:Backend"\n'
        '[tool.hatch.build]\ninclude = ["stranger.py"]\n'
    )
    install = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "-q",
        "--no-index",
        "--no-build-isolation",
        "--target",
        site,
    ]
    subprocess.run([*install, source], check=True, capture_output=True)
    environment = {**os.environ, "PYTHONPATH": str(site)}
    listed = [line.split()[0] for line in cli("backends", env=environment).stdout.splitlines()]
    assert listed == ["arb", "numpy", "quarter", "sympy"]
    assert cli("eval", "N[HPL[{2}, 1/3]]", "--backend", "quarter", env=environment).stdout == "0.25\n"


def test_a_file_that_is_got_goes_on_after_a_statement_that_fails(command, tmp_path):
    (tmp_path / "package.m").write_text("a = 1\nExport[]\nb = 2\n")
    status, printed, complaints = command("eval", f'Get["{tmp_path}/package.m"]; a + b')
    assert (status, printed) == (1, "3\n")
    assert "package.m:2:1" in complaints


def test_an_interrupt_during_a_finaliser_is_not_lost():
    program = """
import sys, time
from hpl_bridge import cli
class Doomed:
    def __del__(self):
        raise KeyboardInterrupt
def work(words):
    Doomed()
    for _ in range(500):
        time.sleep(0.01)
cli._dispatch = work
sys.exit(cli.main())
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (130, "")


@pytest.mark.exhaustive
def test_every_published_file_loads(command):
    files = [file for file in shared("corpus").iterdir() if file.suffix not in (".md", ".tsv")]
    assert {file.name: command("eval", "1", "--load", file).status for file in files} == {
        file.name: 0 for file in files
    }
