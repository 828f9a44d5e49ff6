"""Harmonic polylogarithms from Mathematica text, with proven digits.

With no arguments, hpl-bridge opens a prompt. The exit status is 0, 1 for a failed evaluation, or 2 for bad
syntax or usage.

example:
  hpl-bridge eval 'N[HPL[{3, -2, 1}, 13 + 7 I], 50]'
"""

import _thread
import argparse
import atexit
import gc
import io
import os
import sys
import threading
from collections.abc import Sequence
from importlib import import_module
from typing import Any

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError, HPLError

# Each is a module here with a docstring, `declare(parser)` and `run(arguments)`.
COMMANDS = ("eval", "run", "inspect", "convert", "verify", "table", "plot", "backends")
FAILED, BAD_USAGE, INTERRUPTED = 1, 2, 130


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(formatter_class=argparse.RawDescriptionHelpFormatter, allow_abbrev=False, **settings)

    def _parse_optional(self, word: str) -> Any:
        is_expression = word[:2] != "--" and word not in self._option_string_actions  # As `-x^2` is.
        return None if is_expression else super()._parse_optional(word)


def _described(docstring: str | None) -> dict[str, Any]:
    description, mark, example = (docstring or "").partition("\nexample")
    return {"description": description, "epilog": mark + example}


def build_parser(commands: Sequence[str] = COMMANDS) -> argparse.ArgumentParser:
    parser = _Parser(prog="hpl-bridge", **_described(__doc__))
    parser.add_argument("--version", action="store_true", help="print the version")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name in commands:
        module = import_module(f"{__name__}.{name}")
        summary = (module.__doc__ or "").partition("\n")[0]
        subparser = subparsers.add_parser(name, help=summary, **_described(module.__doc__))
        subparser.set_defaults(run=module.run)
        module.declare(subparser)
    return parser


def report(error: object) -> None:
    print(f"hpl-bridge: error: {error}", file=sys.stderr)


def _repeat_lost_interrupt(unraisable: Any) -> None:
    """Python drops a Ctrl-C that arrives during a finaliser; send it again once that is over."""
    if unraisable.exc_type is KeyboardInterrupt:
        threading.Timer(0.01, _thread.interrupt_main).start()
    else:
        sys.__unraisablehook__(unraisable)


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace", line_buffering=True)
    # Expressions hold no cycles, and the collector would walk the millions of a large file again and again.
    gc.set_threshold(200_000, 20, 100)
    atexit.register(gc.freeze)
    if argv is None:
        sys.unraisablehook = _repeat_lost_interrupt
    try:
        with limits.deep_stack():
            return _dispatch(words)
    except HPLError as error:
        report(error)
        return FAILED if isinstance(error, EvaluationError) else BAD_USAGE
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FAILED
    except OSError as error:
        report(f"{error.filename}: {error.strerror}" if error.filename else error)
        return FAILED
    except MemoryError:
        report("out of memory")
        return FAILED
    except KeyboardInterrupt:
        return INTERRUPTED


def _dispatch(words: list[str]) -> int:
    if not words:
        return import_module(f"{__name__}.prompt").run()
    # Only the chosen command is imported, for a quick start.
    parser = build_parser(words[:1] if words[0] in COMMANDS else COMMANDS)
    arguments = parser.parse_args(words)
    if arguments.version:
        from importlib.metadata import version

        print(f"hpl-bridge {version('hpl-bridge')}")
        return 0
    if "run" not in arguments:
        parser.error("a command is needed")
    return arguments.run(arguments)
