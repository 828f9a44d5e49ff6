import os
import pty
import subprocess
import sys

PROGRAM = """
import time
from hpl_bridge import progress
progress._QUIET_SECONDS = 0.01
with progress.busy("reading"):
    time.sleep(0.5)
for _ in progress.progress(range(3), "points"):
    time.sleep(0.15)
"""


def test_a_terminal_of_unknown_size_shows_progress():
    screen, terminal = pty.openpty()
    subprocess.run([sys.executable, "-c", PROGRAM], stderr=terminal, check=True)
    os.write(terminal, b"end")
    shown = ""
    while not shown.endswith("end"):
        shown += os.read(screen, 1 << 16).decode(errors="replace")
    os.close(screen), os.close(terminal)
    assert "reading [00:0" in shown
    assert "2/3" in shown


def test_a_pipe_shows_none():
    assert subprocess.run([sys.executable, "-c", PROGRAM], capture_output=True, check=True).stderr == b""
