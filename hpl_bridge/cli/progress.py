"""A progress bar for long work, on a terminal only."""

import sys
from collections.abc import Iterable
from typing import TypeVar

_Item = TypeVar("_Item")
_QUIET_SECONDS = 1


def progress(items: Iterable[_Item], unit: str, total: int | None = None) -> Iterable[_Item]:
    if not sys.stderr.isatty():
        return items
    from tqdm import tqdm

    return tqdm(items, unit=f" {unit}", total=total, delay=_QUIET_SECONDS, leave=False)


def print_above_bar(line: object) -> None:
    """Print a result without tearing a bar on the same terminal."""
    if sys.stderr.isatty():
        from tqdm import tqdm

        tqdm.write(str(line))
    else:
        print(line)
