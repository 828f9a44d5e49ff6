"""List the installed backends.

example:
  hpl-bridge backends
"""

import argparse

from hpl_bridge import backend
from hpl_bridge.errors import HPLError


def declare(parser: argparse.ArgumentParser) -> None:
    """This command takes no arguments."""


def run(arguments: argparse.Namespace) -> int:
    names = sorted(backend.installed())
    for name in names:
        try:
            summary = backend.load(name).summary
        except HPLError as error:
            summary = f"unavailable: {error}"
        print(f"{name:<{max(map(len, names))}}  {summary}")
    return 0
