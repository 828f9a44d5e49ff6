"""Where the plots among a command's results go. Nothing that is evaluated has a say in it."""

import argparse
import os
import sys
from contextlib import suppress
from pathlib import Path

from hpl_bridge import plotting
from hpl_bridge.expr import Call
from hpl_bridge.session import to_standard_error


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--plots", type=Path, metavar="DIR", help="write each plot to a file in this folder")
    parser.add_argument("--plot-format", choices=plotting.FORMATS, default="png", help="default: png")


class Gallery:
    """Numbered files in the folder that `--plots` names, or else in a new temporary one."""

    def __init__(
        self, arguments: argparse.Namespace | None = None, stem: str = "plot", *, opens_viewer: bool = False
    ) -> None:
        self._folder: Path | None = arguments.plots if arguments else None
        self._form: str = arguments.plot_format if arguments else "png"
        self._backend: str | None = arguments.backend if arguments else None
        self._stem = stem
        self._opens_viewer = opens_viewer
        self._count = 0

    def show(self, graphics: Call) -> None:
        from tempfile import mkdtemp

        self._count += 1  # A plot that fails keeps its number, so that the others keep their names.
        picture = plotting.draw(graphics, to_standard_error, self._backend)
        self._folder = self._folder or Path(mkdtemp(prefix="hpl-bridge-"))
        self._folder.mkdir(parents=True, exist_ok=True)
        path = self._folder / f"{self._stem}-{self._count}.{self._form}"
        picture.save(path)
        to_standard_error(f"the plot is in {path}")
        if self._opens_viewer:
            _open_on_desktop(path)


def _open_on_desktop(path: Path) -> None:
    from subprocess import DEVNULL, Popen

    if sys.platform == "darwin" or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"):
        command = ["open" if sys.platform == "darwin" else "xdg-open", str(path)]
        with suppress(OSError):
            Popen(command, stdin=DEVNULL, stdout=DEVNULL, stderr=DEVNULL, start_new_session=True)
