"""Editing input at a terminal: several lines, history and completion."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from platformdirs import user_data_path
from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.filters import is_searching
from prompt_toolkit.history import FileHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout.processors import HighlightMatchingBracketProcessor, TabsProcessor
from prompt_toolkit.output import create_output
from prompt_toolkit.output.vt100 import Vt100_Output
from prompt_toolkit.shortcuts import CompleteStyle

_NAME_SO_FAR = re.compile(r"(?:[^\W\d_]|\$)(?:[^\W_]|\$)*\Z")


class _History(FileHistory):
    """Kept in a file where the disk allows, and otherwise only for the session."""

    def load_history_strings(self) -> Iterable[str]:
        with suppress(OSError):
            return super().load_history_strings()
        return []

    def store_string(self, string: str) -> None:
        with suppress(OSError, UnicodeError):
            Path(str(self.filename)).parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            super().store_string(string)


class _Names(Completer):
    def __init__(self, names: Callable[[], list[str]]) -> None:
        self._names = names

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        if start := _NAME_SO_FAR.search(document.current_line_before_cursor[-200:]):
            for name in self._names():
                if name.startswith(start[0]):
                    yield Completion(name, -len(start[0]))


def editor(names: Callable[[], list[str]], is_complete: Callable[[str], bool]) -> Callable[[str], str]:
    """A function that shows a label and returns what is typed; Ctrl-C gives no text, and Ctrl-D EOFError."""
    keys = KeyBindings()

    @keys.add("enter", filter=~is_searching)
    def run_or_continue(event: KeyPressEvent) -> None:
        buffer = event.current_buffer
        if is_complete(buffer.text + "\n"):
            buffer.validate_and_handle()
        else:
            buffer.newline(copy_margin=False)

    @keys.add("escape", "enter")
    def continue_anyway(event: KeyPressEvent) -> None:
        event.current_buffer.newline(copy_margin=False)

    output = create_output()
    if isinstance(output, Vt100_Output):
        output.enable_cpr = (
            False  # Some terminals never say where their cursor is, and nothing here needs it.
        )
    session: PromptSession[str] = PromptSession(
        multiline=True,
        key_bindings=keys,
        history=_History(user_data_path("hpl-bridge") / "history"),
        completer=_Names(names),
        complete_style=CompleteStyle.READLINE_LIKE,
        complete_while_typing=False,
        input_processors=[HighlightMatchingBracketProcessor("[](){}"), TabsProcessor(char1=" ", char2=" ")],
        enable_suspend=True,
        output=output,
    )

    def read(label: str) -> str:
        with suppress(KeyboardInterrupt):
            return session.prompt(label)
        return ""

    return read
