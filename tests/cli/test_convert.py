import pytest

from tests.support import cli

FILE = """
eta = 1/n;
a = eta HPL[{0}, x] HPL[{1}, x];
f[x_] := HPL[{1}, x]^2;
t["q"] = 1; t["g"] = 2;
{g[1] -> HPL[{0}, x]^2, g[2] -> 0}
"""


@pytest.fixture
def convert(tmp_path, command):
    def run(text, *options, status=0):
        (tmp_path / "in.m").write_text(text)
        outcome = command("convert", tmp_path / "in.m", "--to", "mathematica", *options)
        assert outcome.status == status
        return outcome.err if status else [line for line in outcome.out.splitlines() if line]

    return run


@pytest.mark.parametrize(
    ("names", "lines"),
    [
        (["a"], ["eta = n^(-1)", "a = eta*HPL[{0}, x]*HPL[{1}, x]"]),
        (["f", 't["g"]'], ["f[x_] := HPL[{1}, x]^2", 't["g"] = 2']),
        (["t"], ['t["q"] = 1', 't["g"] = 2']),
        (["g[2]"], ["{g[2] -> 0}"]),
        (["f[1 - y]"], ["f[1 - y] = HPL[{1}, 1 - y]^2"]),
    ],
)
def test_select(convert, names, lines):
    assert convert(FILE, *[word for name in names for word in ("--select", name)]) == lines


def test_select_keeps_a_loop_that_defines_what_it_needs(convert):
    assert convert("Do[c[i] = i, {i, 2}]\nb = 1\na = c[1]", "--select", "a") == [
        "Do[c[i] = i, {i, 2}]",
        "a = c[1]",
    ]


def test_select_lists_the_names_there_are(convert):
    assert "does not define b; it defines eta, a, f, t" in convert(FILE, "--select", "b", status=1)


@pytest.mark.parametrize(
    ("text", "function", "lines"),
    [
        ("x = 1; f[x_] := HPL[{1}, x]^2", "HPLProductExpand", ["x = 1; f[x_] := 2*HPL[{1, 1}, x]"]),
        ("{HPL[{0}, x]^2 -> HPL[{0}, x]^2}", "HPLProductExpand", ["{HPL[{0}, x]^2 -> 2*HPL[{0, 0}, x]}"]),
        ("a = <|k -> {x^2, x^3}|>;", "D[#, x] &", ["a = <|k -> {2*x, 3*x^2}|>;"]),
        ("f[x_] := x g[x]\ng[x_] := x^2", "D[#, x] &", ["f[x_] := 3*x^2", "g[x_] := 2*x"]),
        ("a = x\nb = a\na = a^2", "2 # &", ["a = 2*x", "b = 2*x", "a = 2*x^2"]),
        ("f[x_] := f[x] = x /; x > 0", "2 # &", ["f[x_] := f[x] = 2*x /; x > 0"]),
        ("f[x__] := Length[{x}]", "Identity", ["f[x__] := Length[{x}]"]),
    ],
)
def test_apply(convert, text, function, lines):
    assert convert(text, "--apply", function) == lines


def test_apply_to_a_selection(convert):
    lines = convert(FILE, "--select", "a", "--apply", "HPLProductExpand[# n] &")
    assert lines == ["a = HPL[{2}, x] + HPL[{1, 0}, x]"]


def test_a_misspelt_function_is_refused(convert):
    assert "HPLReduce is neither built in" in convert(FILE, "--apply", "HPLReduce", status=1)


def test_a_failure_leaves_the_old_output(tmp_path):
    out = tmp_path / "out.ginsh"
    out.write_text("old")
    run = cli("convert", "-", "--to", "ginac", "-o", out, stdin="a = 1;\nb = delta[x];")
    assert run.returncode == 1
    assert "<stdin>:2:1: GiNaC cannot express delta[x]" in run.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_readings_go_to_standard_error():
    run = cli("convert", "-", "--to", "mathematica", stdin="L a = H(R(1,0),x) + H(R(1),x);")
    assert run.stdout == "a = HPL[{1, 0}, x] + HPL[{1}, x]\n"
    assert run.stderr.count("\n") == 1
