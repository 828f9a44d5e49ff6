"""Every example in the README and the manual runs, and prints what it shows."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from docs.generate import generated_pages
from hpl_bridge import Session
from hpl_bridge.cli import COMMANDS
from tests.support import ROOT, cli

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
CHECKER = doctest.OutputChecker()
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


def pages_with(language):
    return pytest.mark.parametrize(
        "page", [p for p in PAGES if blocks(p, language)], ids=lambda page: page.name
    )


def run_in_shell(command, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = {**os.environ, "PATH": path}
    return subprocess.run(
        ["bash", "-c", command], cwd=folder, env=environment, capture_output=True, text=True
    )


@pages_with("mathematica")
def test_mathematica_examples(page):
    session = Session(on_message=lambda line: None)
    for block in blocks(page, "mathematica"):
        assert block.startswith("In:= ")
        for example in re.split(r"^In:= ", block, flags=re.MULTILINE)[1:]:
            text, _, expected = example.partition("\nOut= ")
            result = str(session.evaluate(text))
            assert CHECKER.check_output(expected or "Null", result, FLAGS), f"{text} gives {result}"


@pages_with("pycon")
def test_python_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    test = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, str(page), 0)
    report = []
    assert not doctest.DocTestRunner(optionflags=FLAGS).run(test, out=report.append).failed, "".join(report)


@pages_with("console")
def test_shell_examples(page, tmp_path):
    for block in blocks(page, "console"):
        for command, expected in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
            done = run_in_shell(command, tmp_path)
            assert done.returncode == 0 or (done.returncode == 1 and expected), done.stderr
            assert CHECKER.check_output(expected, done.stdout, FLAGS), f"{command} prints {done.stdout}"


@pytest.mark.parametrize("command", [[], *([name] for name in COMMANDS)], ids=str)
def test_the_help_has_an_example_that_runs(command, tmp_path):
    example = re.split(r"\nexamples?:\n", cli(*command, "--help").stdout)[1]
    done = run_in_shell(f"set -e\n{example}", tmp_path)
    assert "hpl-bridge" in example
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`.*?`", "", page.read_text("utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!http)([^)#]+)[^)]*\)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_generated_pages_are_current():
    for name, text in generated_pages().items():
        assert (ROOT / "docs" / name).read_text("utf-8") == text, "run python docs/generate.py"
