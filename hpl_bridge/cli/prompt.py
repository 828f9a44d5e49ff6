"""The prompt that `hpl-bridge` opens when it has no arguments."""

import io
import os
import re
import sys
import traceback
from collections.abc import Callable
from functools import partial

from hpl_bridge.cli import report
from hpl_bridge.cli.gallery import Gallery
from hpl_bridge.dialogue import Dialogue, abridged
from hpl_bridge.errors import HPLError, ReadError
from hpl_bridge.language.builtins.help import Quitting
from hpl_bridge.language.declaration import NULL
from hpl_bridge.language.graphics import displayed
from hpl_bridge.readers.mathematica import read_statements
from hpl_bridge.readers.statement import IncompleteInputError, Statement

_GREETING = "hpl-bridge: ?HPL* lists names, ?HPLInt explains one, Tab completes, Quit leaves."
_SCREENFULS = 8_000
_LONG_INPUT = 2_000
_OPEN_END = re.compile(r"[-+*/^,]\s*\Z")


def run() -> int:
    if sys.stdin is None:
        raise ReadError("the prompt needs a standard input")
    at_terminal = sys.stdin.isatty()
    gallery = Gallery(opens_viewer=at_terminal)
    dialogue = Dialogue(gallery.show)
    read = _reader(dialogue)
    if at_terminal:
        print(_GREETING)
    while True:
        try:
            _respond(dialogue, gallery, read(f"In[{dialogue.line}]:= "))
        except KeyboardInterrupt:
            if not at_terminal:
                raise
            print("\n$Aborted\n")
        except EOFError:
            return 0
        except Quitting as quitting:
            return quitting.status


def is_complete(text: str) -> bool:
    """Whether `text` is ready to be run or to be refused."""
    # Reading a long statement again for each of its lines would take quadratic time.
    if len(text) > _LONG_INPUT:
        if _OPEN_END.search(text[-80:]) or sum(map(text.count, "([{")) > sum(map(text.count, ")]}")):
            return text.endswith("\n\n") and _is_finished(text)
    return _is_finished(text)


def _is_finished(text: str) -> bool:
    try:
        read_statements(text)
    except HPLError as error:
        return not isinstance(error, IncompleteInputError)
    return True


def _reader(dialogue: Dialogue) -> Callable[[str], str]:
    """A function that shows a label and returns the next input."""
    if sys.stdin.isatty() and sys.stdout.isatty() and os.environ.get("TERM") not in ("dumb", "unknown"):
        from hpl_bridge.cli.editor import editor

        return editor(dialogue.names, is_complete)
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")
    return partial(_read_plainly, labelled=sys.stdin.isatty())


def _read_plainly(label: str, labelled: bool) -> str:
    text = ""
    while not text or not is_complete(text):
        if labelled:
            print(" " * len(label) if text else label, end="", flush=True)
        line = sys.stdin.readline()
        if not line and not text:
            raise EOFError
        if not line:
            break
        text += line.removeprefix("\ufeff")
    return text


def _respond(dialogue: Dialogue, gallery: Gallery, text: str) -> None:
    try:
        statements = read_statements(text, f"In[{dialogue.line}]")
    except HPLError as error:
        report(error)
        statements = []
    for statement in statements:
        try:
            _answer(dialogue, gallery, statement)
        except (Quitting, BrokenPipeError):
            raise
        except (HPLError, OSError) as error:
            report(error)
        except MemoryError:
            report("out of memory")
        except Exception:  # noqa: BLE001 - A bug of ours is shown, but must not cost the user the session.
            traceback.print_exc()
    if text.strip() and sys.stdin.isatty():
        print()


def _answer(dialogue: Dialogue, gallery: Gallery, statement: Statement) -> None:
    line = dialogue.line
    result = displayed(dialogue.answer(statement), gallery.show)
    if result is not NULL:
        print(f"Out[{line}]= {abridged(result, _SCREENFULS) if sys.stdout.isatty() else result}")
