import csv
import io
import json
import os
import signal
import subprocess
import sys
from fractions import Fraction

import mpmath
import pytest

from hpl_bridge import evaluate
from tests.support import cli


def records(text):
    return list(csv.DictReader(io.StringIO(text)))


def test_radii_enclose_the_value_at_the_printed_point(command):
    rows = records(command("table", "HPL[{3}, x]", "--over", "x=-2:-1:4", "--digits", 40).out)
    assert [round(float(row["x"]), 9) for row in rows] == [-2, -1.666666667, -1.333333333, -1]
    with mpmath.workdps(70):
        for row in rows:
            true = Fraction(str(mpmath.polylog(3, mpmath.mpf(row["x"])).real))
            assert abs(Fraction(row["re"]) - true) <= Fraction(row["re_radius"]) < Fraction(1, 10**40)
            assert (row["im"], row["im_radius"], row["error"]) == ("0", "0", "")


@pytest.mark.parametrize("over", [["x=1e-3:10:5:log"], ["x=0.001:10:5", "--log"]])
def test_a_logarithmic_range(command, over):
    lines = command("table", "x^2", "--format", "jsonl", "--over", *over).out.splitlines()
    assert [(row["x"], row["re"]) for row in map(json.loads, lines)] == [
        (1e-3, 1e-6),
        (0.01, 1e-4),
        (0.1, 0.01),
        (1, 1),
        (10, 100),
    ]


def test_two_ranges_as_a_mathematica_list(command, tmp_path):
    assert (
        command(
            "table", "{x + y, x y}", "--over", "x=1:2:2", "--over", "y=3:4:2", "-o", tmp_path / "t.m"
        ).status
        == 0
    )
    expected = "N[{{1, 3, 4, 3}, {1, 4, 5, 4}, {2, 3, 5, 6}, {2, 4, 6, 8}}]"
    assert evaluate((tmp_path / "t.m").read_text()) is evaluate(expected)


@pytest.mark.parametrize("backend", ["arb", "numpy"])
def test_a_failing_point_is_reported_in_its_row(command, backend):
    status, out, err = command("table", "HPL[{1}, x]", "--over", "x=0.5:1.5:3", "--backend", backend)
    first, failed, last = records(out)
    assert (status, failed["re"]) == (1, "")
    assert "diverges" in failed["error"]
    assert "1 of 3 points failed" in err
    assert [float(first["re"]), float(last["im"])] == pytest.approx(
        [0.6931471805599453, 3.141592653589793], rel=1e-14
    )


def test_a_cell_that_is_a_formula_stays_text(command, tmp_path):
    (tmp_path / "points.csv").write_text("x;unused\n=1+1;a\n0,5;b\n")
    outcome = command("table", "2 x", "--points", tmp_path / "points.csv")
    assert [(row["x"], row["re"]) for row in records(outcome.out)] == [("'=1+1", ""), ("0.5", "1.0")]


def test_an_expression_that_needs_numbers(command):
    rows = records(command("table", "NIntegrate[c t^x, {t, 0, 1}]", "--over", "x=1:3:2", "--at", "c=4").out)
    assert [float(row["re"]) for row in rows] == pytest.approx([2, 1])


@pytest.mark.parametrize(
    ("words", "status", "complaint"),
    [
        (["x", "--over", "x=0:1"], 2, "START:STOP:COUNT"),
        (["x", "--over", "x=0:1:0"], 2, "START:STOP:COUNT"),
        (["x", "--over", "x=0:1:3:log"], 2, "same sign"),
        (["x", "--over", "x=0:a:3"], 2, "real number"),
        (["x", "--over", "x=0:1:3", "--at", "x=1"], 2, "twice"),
        (["a x", "--over", "x=0:1:3"], 1, "a must be given a value"),
        (["BesselJ[0, x]", "--over", "x=0:1:3"], 1, "BesselJ"),
    ],
)
def test_a_refusal_leaves_the_old_output(command, tmp_path, words, status, complaint):
    (tmp_path / "out.csv").write_text("old")
    outcome = command("table", *words, "-o", tmp_path / "out.csv")
    assert outcome.status == status
    assert complaint in outcome.err
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


GRID = ["table", "HPL[{2, -1, 1, 0}, x] + HPL[{3, 1}, 1 - x]", "--over", "x=0.01:3:300", "--digits", "80"]


def test_processes_give_the_same_output(command):
    assert cli(*GRID, "--jobs", 2).stdout == command(*GRID).out


def test_a_cluster_that_loses_a_worker_gives_the_same_output(command):
    from distributed import Client, LocalCluster

    settings = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
    }
    with LocalCluster(**settings, silence_logs=100) as cluster, Client(cluster) as client:
        victim = next(iter(client.run(os.getpid).values()))
        words = [sys.executable, "-m", "hpl_bridge", *GRID, "--scheduler", cluster.scheduler_address]
        with subprocess.Popen(words, stdout=subprocess.PIPE, text=True) as table:
            start = [table.stdout.readline() for _ in range(20)]
            os.kill(victim, signal.SIGKILL)
            assert table.poll() is None
            output = "".join(start) + table.stdout.read()
    assert (table.returncode, output) == (0, command(*GRID).out)
