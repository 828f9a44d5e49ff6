import gc
from typing import NamedTuple

import pytest

from hpl_bridge.cli import main


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def command(capsys):
    """Run hpl-bridge in this process, which is quicker than `tests.support.cli`."""

    def run(*words):
        thresholds = gc.get_threshold()
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        gc.set_threshold(*thresholds)
        return Outcome(status, *capsys.readouterr())

    return run
