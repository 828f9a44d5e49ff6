"""A progress bar for long work, on a terminal only."""

import shutil
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from operator import length_hint
from typing import Any, TypeVar

_Item = TypeVar("_Item")
_QUIET_SECONDS = 1


def _bar(**settings: Any) -> Any:
    from tqdm import tqdm

    # On a terminal that reports no size, tqdm would draw nothing.
    columns, rows = shutil.get_terminal_size()
    return tqdm(leave=False, ncols=columns - 1, nrows=rows, **settings)


def progress(
    items: Iterable[_Item], unit: str, total: int | None = None, size: Callable[[_Item], int] = lambda item: 1
) -> Iterator[_Item]:
    """`items`, each of which advances the bar by its `size` once it has been dealt with."""
    if not sys.stderr.isatty():
        yield from items
        return
    with _bar(unit=f" {unit}", total=total or length_hint(items) or None, delay=_QUIET_SECONDS) as bar:
        for item in items:
            yield item
            bar.update(size(item))


@contextmanager
def busy(activity: str) -> Iterator[None]:
    """For work whose length is not known: the time that it has taken so far."""
    if not sys.stderr.isatty():
        yield
        return
    done = threading.Event()

    def tick() -> None:
        if not done.wait(_QUIET_SECONDS):
            with _bar(desc=activity, bar_format="{desc} [{elapsed}]") as bar:
                while not done.wait(_QUIET_SECONDS / 2):
                    bar.refresh()

    clock = threading.Thread(target=tick, daemon=True)
    clock.start()
    try:
        yield
    finally:
        done.set()
        clock.join()


def print_above_bar(line: object) -> None:
    """Print a result without tearing a bar on the same terminal."""
    if sys.stderr.isatty():
        from tqdm import tqdm

        tqdm.write(str(line))
    else:
        print(line)
