"""The package as a new user gets it: outside the checkout, with neither Java nor a compiler in reach."""

import subprocess
import sys
import venv

import pytest

from tests.support import ROOT, tool

pytestmark = pytest.mark.exhaustive


def wheel(folder):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True
    )
    return next(folder.glob("*.whl"))


def git_url(folder):
    tool("git")
    if not (ROOT / ".git").exists():
        pytest.skip("this copy is not a git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_a_fresh_installation_works(source, tmp_path):
    programs = tmp_path / "environment" / "bin"
    venv.create(programs.parent, with_pip=True)
    subprocess.run(
        [programs / "pip", "install", "-q", "--only-binary", ":all:", source(tmp_path)], check=True
    )

    def run(*words):
        environment = {"PATH": str(programs), "HPL_BRIDGE_CACHE": "off"}
        return subprocess.run(
            ["hpl-bridge", *words], cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    result = run("eval", "{N[HPL[{2}, 1], 10], MZV[{-2, -2}], Apart[1/(x^2 + x)]}")
    assert result.stdout == "{1.644934067`10., -Pi^4/480, x^(-1) - (1 + x)^(-1)}\n"
    without_extra = run("eval", "N[HPL[{2}, 1/3]]", "--backend", "numpy")
    assert without_extra.returncode
    assert 'pip install ".[arrays]"' in without_extra.stderr
    assert "Traceback" not in without_extra.stderr
