"""Writing files whole or not at all, and the folder for disposable ones."""

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch path that takes the place of `path` when the block succeeds, and vanishes otherwise."""
    if path.exists() and not path.is_file():  # A device or a pipe cannot be replaced.
        yield path
        return
    path = path.resolve()
    scratch = path.with_name(f".{uuid.uuid4().hex}{path.suffix}")
    try:
        yield scratch
        if path.exists():
            scratch.chmod(path.stat().st_mode)
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


def cache_folder(purpose: str) -> Path | None:
    """Where to cache, or None if `HPL_BRIDGE_CACHE` is "off". The folder may be absent or read-only."""
    setting = os.environ.get("HPL_BRIDGE_CACHE")
    if setting == "off":
        return None
    if setting:
        return Path(setting) / purpose
    from platformdirs import user_cache_path

    return user_cache_path("hpl-bridge") / purpose
