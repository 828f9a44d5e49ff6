"""What tests need from outside the package."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent


def _missing(reason):
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def shared(name):
    """A path in the folder `shared` beside the checkout. Call it inside a test."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        _missing("the folder ../shared is absent")
    return folder / name


def tool(name):
    """The path of an outside program. Call it inside a test."""
    return shutil.which(name) or _missing(f"the program {name} is not installed")


def cli(*arguments, stdin=None, **options):
    """Run hpl-bridge as a process."""
    command = [sys.executable, "-m", "hpl_bridge", *map(str, arguments)]
    return subprocess.run(command, input=stdin, capture_output=True, text=True, timeout=300, **options)
