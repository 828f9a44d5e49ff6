import json

import pytest

from tests.support import shared


@pytest.fixture
def verify(command, tmp_path):
    def run(text, *words):
        (tmp_path / "file.m").write_text(text)
        return command("verify", tmp_path / "file.m", *words)

    return run


@pytest.mark.parametrize(
    ("text", "outcomes"),
    [
        ("HPL[{1}, x] == -Log[1 - x]", "holds"),
        ("HPL[{1}, x] == -Log[1 - x] + 10^-25", "false"),
        ("HPL[{1}, x] == -Log[1 - y]", "false"),
        ("Abs[x - 1/2] == 1/2 - x", "false"),
        ("10^-80 HPL[{1}, x] == 10^-80 Log[1 - x]", "false"),
        ("HPL[{2}, x] == PolyLog[2, x] == -PolyLog[2, -x]", "holds false"),
        ("rules = {HPL[{1}, x_] :> -Log[1 - x], HPL[{-1}, x_] -> Log[1 - x], a -> 2};", "holds false"),
        ("f[x_, d_:-1] := f[x, d] = <|HPL[{1}, x] -> d Log[1 - x]|>", "holds"),
        ("HPL[{1}, x_] := Log[x]\nHPL[{1}, x] == Log[x]", "false false"),
        ("x = 5;\nHPL[{1}, x_] := -Log[1 - x]", "holds"),
        ("L[x_] := Log[1 - x]; HPL[{1}, x] == -L[x]", "holds"),
        ("g[x_] := Module[{y = 1 - x, z}, z = Log[y]; HPL[{1}, x] == -z]", "holds"),
        ("Table[HPL[{n}, x] == PolyLog[2, x], {n, 2, 3}]", "holds false"),
        ("f[n_] := If[n == 0, 1, 2]; Solve[x == 1, x]; HPL[{0}, x] == Log[x]", "holds"),
        ("HPL[{0}, x_] := Log[Abs[2 x - 1]/2 + 1/2] /; x > 1/2", "holds"),
        ("HPL[{0}, x_] := Log[x] /; x > 1", "undecided"),
        ("G[0, 1, x] -> -PolyLog[2, x]", "holds"),
        ("G[2, x] -> Log[1 - x/2]", "undecided"),
        ("HPL[{2}, x] == unknown[x]", "undecided"),
        ("HPL[{2}, 1] == someConstant", "undecided"),
        ("HPL[{1}, 1] == 3", "undecided"),
        ("HPL[{1, 1}, 1] == HPL[{1}, 1]^2/2 - Pi^2/12", "holds"),
        ("HPL[{2}, 1/2] == 0.5822405264650125", "holds"),
        ("HPL[{2}, 0.5] == 0.5822405", "false"),
        ("HPL[{2}, 1] == 1.64493406684823", "holds"),
        ("HPL[{2}, 1] == 1.64493406684825", "false"),
        ("Pi == 3.1415926535897932385`20", "holds"),
        ("Pi == 3.1415926535897932387`20", "false"),
        ("HPL[{2}, 1/2] == N[HPL[{2}, 1/2]]", "holds"),
        ("Pi == N[Pi] + 10^9 - N[10^9]", "undecided"),
        ("HPL[{1}, 2] == I Pi\n$HPLAnalyticContinuationSign = -1\nHPL[{1}, 2] == -I Pi", "holds holds"),
        ("HPL[{0}, x_] := Log[-x] + I Pi /; isNegative[x]", "undecided"),
        ("Sum[1/k, {k, n}] == HarmonicNumber[n]", "holds"),
        ("Sum[1/k, {k, n}] == HarmonicNumber[n + 1]", "false"),
        ("HPL[{n_Integer}, x_] := PolyLog[n, x]", "holds"),
        ("Do[Print[HPL[{n}, 1] == Zeta[n]], {n, 2, 3}]", "holds holds"),
        ("c = 1; c += 1; HPL[{0}, x^2] == c Log[x]", "holds"),
        ('Begin["A`"]\ny = 1 - x\nHPL[{1}, x] == -Log[y]\nEnd[]', "holds"),
        ("{HPL[{0}, x], x} == {Log[x], x^2}", "false"),
    ],
)
def test_verdicts(verify, text, outcomes):
    status, out, _ = verify(text, "--json")
    assert " ".join(identity["verdict"] for identity in json.loads(out)["identities"]) == outcomes
    assert status == (0 if set(outcomes.split()) == {"holds"} else 1)


def test_a_false_identity_gets_its_line_point_and_difference(verify):
    lines = verify(
        "{HPL[{0}, x] -> Log[x],\n HPL[{1}, x] -> 1 - Log[1 - x]}", "--at", "x=0.25"
    ).out.splitlines()
    assert "agree to 30 digits at x = 1/4 (evidence, not proof)" in lines[0]
    assert (
        ":2:2: false: HPL[{1}, x]: proved at x = 1/4: the difference is CenteredInterval[-1.00000" in lines[1]
    )
    assert lines[2:] == ["1 hold, 1 false, 0 undecided"]


def test_more_digits_find_a_smaller_error(verify):
    text = "HPL[{0}, x] == Log[x] + 10^-70"
    assert (verify(text).status, verify(text, "--digits", 80).status) == (0, 1)


def test_a_file_without_identities_does_not_pass(verify):
    assert verify("a = 1")[:2] == (1, "0 hold, 0 false, 0 undecided\n")


@pytest.mark.parametrize(
    ("file", "point", "counts"),
    [
        ("paper/identities.m", [], (111, 0)),
        ("paper/misprints.m", [], (0, 11)),
        ("corpus/g_plt_values_at_half.m", [], (360, 0)),
        ("corpus/hpl_identities_flip_w10.dat", ["x=2/5"], (99, 0)),
        ("corpus/hpl_identities_invert_w5.dat", ["x=3/10+I/5", r"\[Delta]=1"], (13, 53)),
        pytest.param("corpus/hs_hpoly_minus_x_w8.m", ["x=1/5"], (1318, 0), marks=pytest.mark.exhaustive),
    ],
)
def test_published_files(command, file, point, counts):
    outcome = command("verify", shared(file), *[f"--at={pair}" for pair in point])
    assert outcome.out.splitlines()[-1] == "{} hold, {} false, 0 undecided".format(*counts)


def test_the_two_published_errors_are_named(command):
    report = json.loads(command("verify", shared("corpus/hpl_identities_moebius_w5.dat"), "--json").out)
    false = [identity["left"] for identity in report["identities"] if identity["verdict"] == "false"]
    assert (report["hold"], false) == (12, ["HPL[{0, 0, 1, 0, 1}, x]", "HPL[{0, 1, 0, 1, 1}, x]"])
